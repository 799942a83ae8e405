#include "ui/document/fingerprint.h"

#include <algorithm>
#include <iterator>
#include <type_traits>

namespace faultscope::ui {
namespace {

/// Fowler, Noll and Vo's hash, a whole number at a time. Documents store it beside their results, so a field that
/// older ones lack counts only where it is set.
class MeaningHash {
public:
    template <class... Parts>
    std::uint64_t add(const Parts&... parts) {
        (mix(parts), ...);
        return hash_;
    }

private:
    template <class Number>
        requires std::is_scalar_v<Number>
    void mix(Number number) {
        hash_ = (hash_ ^ static_cast<std::uint64_t>(number)) * 0x100000001b3;
        hash_ ^= hash_ >> 32U;
    }

    template <class List>
        requires requires(const List& list) { list.size(); }
    void mix(const List& list) {
        mix(list.size());
        for (const auto& element : list) {
            mix(element);
        }
    }

    void mix(char byte) { mix(static_cast<unsigned char>(byte)); }
    void mix(const Label& label) { mix(label.text); }
    void mix(const std::pair<const std::string, Label>& alarm) { add(alarm.first, alarm.second); }
    void mix(const Location& l) {
        add(l.id, l.name, l.invariant, l.rate, l.initial, l.urgency, l.faultType, l.watched, l.alarms);
        if (l.branchPoint) {
            mix(l.branchPoint);
        }
    }
    void mix(const Edge& e) {
        add(e.id, e.source, e.target, e.select, e.event, e.guard, e.update, e.cost);
        if (!e.weight.text.empty()) {
            mix(e.weight);
        }
    }
    void mix(const ConditionChoice::Indicator& indicator) { add(indicator.event, indicator.faultType); }
    void mix(const Automaton& a) { add(a.name, a.parameters, a.declarations, a.locations, a.edges); }
    void mix(const Event& e) { add(e.name, e.kind, e.faultType, e.synchronisation, e.rate, e.switchCost); }
    void mix(const SyncVector::Part& part) { add(part.automaton, part.event, part.weak); }
    void mix(const SyncVector& vector) { mix(vector.parts); }
    void mix(const Observer& observer) { add(observer.automaton, observer.timescale); }

    std::uint64_t hash_ = 0xcbf29ce484222325;
};

} // namespace

Fingerprints fingerprintsOf(const Model& model) {
    const auto observersNamed = [&](const std::string& name) {
        std::vector<Observer> found;
        std::ranges::copy_if(model.observers, std::back_inserter(found),
                             [&](const Observer& observer) { return observer.automaton.name == name; });
        return found;
    };
    MeaningHash plant;
    plant.add(model.declarations, model.system, model.events, model.automata, model.vectors, model.denseTime);
    if (const ConditionChoice& asked = model.conditions; asked != ConditionChoice()) {
        plant.add(asked.latency, asked.sites, asked.failingSensors, asked.maxFaults, asked.indicators,
                  asked.useIndicators, observersNamed(asked.specification));
    }
    const auto withView = [&](const std::vector<Observer>& observers, const ViewChoice& view) {
        return MeaningHash(plant).add(observers, view.kind, view.sensorsOff, view.mask, view.observer);
    };
    ViewChoice used{.kind = model.view.kind};
    if (used.kind == ViewChoice::Kind::Sensors) {
        used.sensorsOff = model.view.sensorsOff;
        std::ranges::sort(used.sensorsOff);
    } else if (used.kind == ViewChoice::Kind::Mask) {
        used.mask = model.view.mask;
    } else {
        used.observer = model.view.observer;
    }
    return {plant.add(), withView(observersNamed(used.observer), used), withView(model.observers, model.view)};
}

} // namespace faultscope::ui
