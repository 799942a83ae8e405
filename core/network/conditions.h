#pragma once

// What a question assumes beyond its view. Each condition changes how a step is seen or which pairs count.

#include "core/base/rational.h"
#include "core/network/view.h"

namespace faultscope {

struct Conditions {
    struct Indicator {
        EventId event{};
        FaultTypeId fault = noFault; ///< noFault: every type.

        bool operator==(const Indicator&) const = default;
    };

    /// A specification runs as one of the network's processes. In a step that it cannot follow, it takes an edge
    /// without an id, and that step is a fault whatever its event.
    struct Violation {
        ProcessId process{};
        FaultTypeId type{};

        bool operator==(const Violation&) const = default;
    };

    Rational latency; ///< A seen event reaches the log at most this long after it happens.
    /// Sensor sets that do not talk to each other. If there are any, they take the place of the view.
    std::vector<std::vector<EventId>> sites;
    int failingSensors = 0;       ///< So many sensors may miss events, in each run.
    std::optional<int> maxFaults; ///< Only runs with at most so many fault steps count.
    /// A pair counts from the first indicator of its type that follows the fault, if the type has any.
    std::vector<Indicator> indicators;
    std::optional<Violation> violation; ///< As compileConditioned gives it.

    /// The paper's setting: no condition at all.
    [[nodiscard]] bool plain() const { return *this == Conditions{}; }
    /// Whether a step is a fault of that type or, without one, of any.
    [[nodiscard]] bool isFault(const Network& network, std::optional<FaultTypeId> type, EventId event,
                               const std::vector<EdgeRef>& edges) const;
    [[nodiscard]] bool hasIndicators(FaultTypeId type) const;
    [[nodiscard]] bool indicates(FaultTypeId type, EventId event) const;
    /// Into how many parts a time unit is cut, so that the view's constants and the latency are whole.
    [[nodiscard]] std::int64_t timescale(const View& view) const;

    bool operator==(const Conditions&) const = default;
};

/// A plant with the conditions that it is asked about under.
struct ConditionedPlant {
    Network network; ///< With the specification, if there is one.
    Conditions conditions;
    std::vector<Message> warnings;
};

/// Compiles a model under Model::conditions, which Network::compile leaves aside. The files go into the places of
/// messages; the specification is by default in the model's. Throws Error.
ConditionedPlant compileConditioned(const Model& model, const std::string& file = {},
                                    const std::string& specificationFile = {});

/// What is seen under these conditions: the view, or the sensors of all sites together.
/// Throws Error at conditions that make no sense, or that do not go with the plant, the view or each other.
View viewUnder(const Network& network, const View& view, const Conditions& conditions);

/// A decimal or a fraction, not negative. Throws Error.
Rational parseLatency(const std::string& text);

} // namespace faultscope
