#include "core/synthesis/strategy/observer_check.h"

#include "core/diagnosis/check.h"
#include "core/explore/discrete_graph.h"
#include "core/zones/active_clocks.h"

#include <algorithm>
#include <deque>
#include <map>

namespace faultscope {
namespace {

/// Explores the plant under a diagnoser for one fault type. Zones hold the diagnoser's clocks, the time since the
/// fault, which in logical time counts steps, and the plant's active clocks.
class AlarmSearch {
public:
    AlarmSearch(DiscreteGraph& graph, const View& view, FaultTypeId type, std::int64_t delay, Progress& progress)
        : graph_(graph), view_(view), type_(type), scale_(view.timescale), delay_(delay * scale_),
          age_(firstOwn + view.clocks.size()), ceilings_(age_ + 1, -1), progress_(progress) {
        for (const View::State& state : view.states) {
            for (const std::vector<View::Move>& moves : state.moves) {
                std::ranges::for_each(moves, [&](const View::Move& move) { raiseCeilings(move.guard); });
            }
            std::ranges::for_each(alarmsOf(state), [&](const ClockConstraint& guard) { raiseCeilings(guard); });
        }
    }

    bool run() {
        for (const ConfigurationId start : graph_.initial()) {
            arrive({start, view_.initial, false}, Zone::zero(clocksAt(start).end() - 1));
        }
        for (; !waiting_.empty(); waiting_.pop_front()) {
            const auto& [spot, zone] = waiting_.front();
            progress_.advance();
            if (const std::vector<Zone>& kept = passed_[spot]; std::ranges::find(kept, zone) == kept.end()) {
                continue;
            }
            if (!alarmIsRight(spot, zone)) {
                return false;
            }
            for (const DiscreteGraph::Arc& arc : graph_.arcs(spot.configuration)) {
                take(spot, zone, arc);
            }
        }
        return true;
    }

private:
    struct Spot {
        ConfigurationId configuration{};
        std::uint32_t location = 0;
        bool faulty = false;

        auto operator<=>(const Spot&) const = default;
    };

    [[nodiscard]] std::span<const ClockConstraint> alarmsOf(const View::State& state) const {
        return index(type_) < state.alarms.size() ? state.alarms[index(type_)] : std::span<const ClockConstraint>();
    }

    const ActiveClocks& clocksAt(ConfigurationId at) {
        return clocks_.try_emplace(at, graph_.node(at).ceilings, age_ + 1, scale_).first->second;
    }

    void raiseCeilings(const ClockConstraint& guard) {
        for (const ClockBound& bound : guard) {
            std::int64_t& ceiling = ceilings_[firstOwn + index(bound.clock)];
            ceiling = std::max<std::int64_t>(ceiling, bound.value);
        }
    }

    [[nodiscard]] bool alarmIsRight(const Spot& spot, Zone zone) const {
        if (spot.faulty && !zone.constrain(0, age_, bound::strict(-delay_))) {
            return true;
        }
        std::vector<Zone> silent{zone};
        for (const ClockConstraint& guard : alarmsOf(view_.states[spot.location])) {
            Zone ringing = zone;
            if (!ringing.constrain(guard, firstOwn)) {
                continue;
            }
            if (!spot.faulty) {
                return false;
            }
            for (const Zone& part : std::exchange(silent, {})) {
                std::ranges::move(part.minus(ringing), std::back_inserter(silent));
            }
        }
        return !spot.faulty || silent.empty();
    }

    void take(const Spot& from, Zone zone, const DiscreteGraph::Arc& arc) {
        if (!clocksAt(from.configuration).constrain(zone, arc.guard)) {
            return;
        }
        zone = clocksAt(arc.target).after(zone, clocksAt(from.configuration), arc.resets);
        if (!from.faulty) {
            zone.reset(age_);
        } else if (graph_.network().logicalTime()) {
            zone.shift(age_, scale_);
        }
        const bool faulty = from.faulty || arc.fault == type_;
        const View::State& state = view_.states[from.location];
        if (state.symbol(arc.event) == View::unseen) {
            arrive({arc.target, from.location, faulty}, std::move(zone));
            return;
        }
        for (const View::Move& move : state.moves[index(arc.event)]) {
            if (Zone next = zone; next.constrain(move.guard, firstOwn)) {
                std::ranges::for_each(move.resets, [&](ClockId clock) { next.reset(firstOwn + index(clock)); });
                arrive({arc.target, move.target, faulty}, std::move(next));
            }
        }
    }

    void arrive(const Spot& spot, Zone zone) {
        const DiscreteGraph::Node& node = graph_.node(spot.configuration);
        const ActiveClocks& clocks = clocksAt(spot.configuration);
        if (!clocks.constrain(zone, node.invariant)) {
            return;
        }
        if (!node.frozen && !graph_.network().logicalTime()) {
            zone.elapse();
            clocks.constrain(zone, node.invariant);
        }
        std::vector<std::int64_t> lower = ceilings_;
        std::vector<std::int64_t> upper = ceilings_;
        clocks.appendCeilings(lower, upper);
        lower[age_] = spot.faulty ? delay_ : -1;
        zone.extrapolate(lower, upper);
        std::vector<Zone>& kept = passed_[spot];
        if (std::ranges::none_of(kept, [&](const Zone& other) { return other.simulates(zone, lower, upper); })) {
            std::erase_if(kept, [&](const Zone& other) { return zone.simulates(other, lower, upper); });
            kept.push_back(zone);
            waiting_.emplace_back(spot, std::move(zone));
        }
    }

    static constexpr std::size_t firstOwn = 1;

    DiscreteGraph& graph_;
    const View& view_;
    FaultTypeId type_;
    std::int64_t scale_;
    std::int64_t delay_;
    std::size_t age_;
    std::vector<std::int64_t> ceilings_;
    Progress& progress_;
    std::map<ConfigurationId, ActiveClocks> clocks_;
    std::map<Spot, std::vector<Zone>> passed_;
    std::deque<std::pair<Spot, Zone>> waiting_;
};

} // namespace

bool alarmsAreRight(const Network& network, const View& diagnoser, std::int64_t delay, Progress& progress) {
    DiscreteGraph graph(network, progress);
    for (std::size_t type = 0; type < network.faultTypes().size(); ++type) {
        if (!AlarmSearch(graph, diagnoser, idAt<FaultTypeId>(type), delay, progress).run()) {
            return false;
        }
    }
    return true;
}

void requireSound(const Network& network, const Observer& observer, std::int64_t delay, bool diagnoser,
                  Progress& progress) {
    const View view = View::observer(network, observer);
    const CheckResult result = check(network, view, {.delay = delay, .warnings = false, .everyType = false}, progress);
    if (result.diagnosable == Answer::Unknown && result.stopped) {
        throw Stopped(*result.stopped);
    }
    if (result.diagnosable != Answer::Yes || (diagnoser && !alarmsAreRight(network, view, delay, progress))) {
        throw Stopped({phrase("observer-check-failed",
                              "The observer that was found failed its final check, which is a defect of Faultscope.")});
    }
}

} // namespace faultscope
