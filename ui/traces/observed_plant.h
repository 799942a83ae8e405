#pragma once

#include "core/network/conditions.h"
#include "core/network/view.h"

#include <QCoreApplication>
#include <QString>
#include <QStringList>

#include <memory>

namespace faultscope::ui {

/// A snapshot of the model, compiled, with the view that it names, and the words for what is in them.
struct ObservedPlant {
    Q_DECLARE_TR_FUNCTIONS(ObservedPlant)

public:
    std::shared_ptr<const Model> model;
    Network network;
    View view;
    Conditions conditions; ///< Plain, unless it was compiled under the model's.

    /// Throws Error. It can take long, so call it in a job.
    static ObservedPlant compile(std::shared_ptr<const Model> model);
    /// The same under another view.
    static ObservedPlant compile(const Model& model, ViewChoice view);

    /// With the model's conditions, and its specification as the last process.
    static ObservedPlant underConditions(std::shared_ptr<const Model> model);

    /// The observer that is the view, if one is.
    [[nodiscard]] const Observer* observer() const;
    [[nodiscard]] QString eventName(EventId event) const;
    /// What the view shows of an event that it sees: its name or, under a mask, its class.
    [[nodiscard]] QString observation(std::uint32_t viewState, EventId event) const;
    /// "a, b", or a word for none.
    [[nodiscard]] QString sensorsOn(std::uint32_t viewState) const;
    /// "idle → running" or, in a network, "Pump: idle → running, Valve: shut → open".
    [[nodiscard]] QString edgesText(const std::vector<EdgeRef>& edges) const;
    /// "Pump, Controller"; empty if the plant is one automaton.
    [[nodiscard]] QString takers(const std::vector<EdgeRef>& edges) const;
    [[nodiscard]] const Automaton* automatonOf(ProcessId process) const;
};

/// The view in which just these sensors are on. The rest of `view`, such as its mask, is kept for later.
ViewChoice withSensors(ViewChoice view, const Network& network, const std::vector<EventId>& sensors);

} // namespace faultscope::ui
