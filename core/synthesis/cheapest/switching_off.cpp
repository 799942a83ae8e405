#include "core/synthesis/cheapest/switching_off.h"

#include "core/diagnosis/check.h"
#include "core/explore/discrete_graph.h"
#include "core/synthesis/game/sensor_clauses.h"

#include <algorithm>
#include <functional>
#include <map>

namespace faultscope::cheapest {
namespace {

Strategy watchingUntil(const SensorSet& watched, const SensorSet& last) {
    Strategy strategy{{{.watched = watched}, {}}};
    for (const EventId event : watched) {
        strategy.states[0].moves.push_back({.event = event, .target = synthesis::watches(last, event) ? 1U : 0U});
    }
    return strategy;
}

/// The later an event first happens, the likelier that all doubt is over by then. Clocks are ignored.
std::deque<EventId> latestFirst(const Network& network, const SensorSet& events, Progress& progress) {
    constexpr std::size_t mostConfigurations = 2000;
    DiscreteGraph graph(network, progress);
    std::map<EventId, std::size_t> firstMet;
    for (std::size_t at = 0; at < std::min(graph.size(), mostConfigurations) && firstMet.size() < events.size(); ++at) {
        progress.poll();
        for (const DiscreteGraph::Arc& arc : graph.arcs(idAt<ConfigurationId>(at))) {
            if (synthesis::watches(events, arc.event)) {
                firstMet.try_emplace(arc.event, at);
            }
        }
    }
    std::deque<EventId> order(events.rbegin(), events.rend());
    std::ranges::stable_sort(order, std::greater{}, [&](EventId event) {
        return firstMet.contains(event) ? firstMet[event] : mostConfigurations;
    });
    return order;
}

} // namespace

SwitchingOff::SwitchingOff(const Network& network, std::int64_t delay, SensorSet watched, Progress& progress)
    : network_(network), delay_(delay), watched_(std::move(watched)),
      undecided_(latestFirst(network, watched_, progress)) {}

bool SwitchingOff::works(const SensorSet& watched, const SensorSet& last, Progress& progress) const {
    View view = View::sensors(network_, watched);
    view.states.push_back(View::sensors(network_, {}).states[0]);
    for (const EventId event : last) {
        std::ranges::for_each(view.states[0].moves[index(event)], [](View::Move& move) { move.target = 1; });
    }
    const CheckResult result =
        check(network_, view, {.delay = delay_, .warnings = false, .everyType = false}, progress);
    if (result.diagnosable == Answer::Unknown) {
        throw Stopped(result.stopped.value_or(outOfMemory()));
    }
    return result.diagnosable == Answer::Yes;
}

void SwitchingOff::offer(const BoundListener& listener, Progress& progress) {
    const bool best = listener.offer(watchingUntil(watched_, last_), progress);
    offered_ = last_.size();
    // Idle sensors cost nothing in the long run, but are harder to read. They are not worth a long wait.
    constexpr std::chrono::milliseconds tidying{300};
    Progress briefly(progress, {.time = tidying});
    runUntilStopped([&] {
        SensorSet needed = watched_;
        for (const EventId event : best ? watched_ : SensorSet()) {
            SensorSet fewer = needed;
            std::erase(fewer, event);
            if (!fewer.empty() && works(fewer, last_, briefly) &&
                listener.offer(watchingUntil(fewer, last_), briefly)) {
                needed = std::move(fewer);
            }
        }
    });
}

/// A confusing pair has one first event among those that end the watch, so each can be judged alone.
void SwitchingOff::search(const BoundListener& listener, Progress& progress) {
    while (!listener.satisfied() && (!undecided_.empty() || offered_ < last_.size())) {
        if (offered_ < last_.size() && (undecided_.empty() || 2 * offered_ <= last_.size())) {
            offer(listener, progress);
            continue;
        }
        // One hard check must not keep the others waiting.
        const EventId event = undecided_.front();
        const std::optional<std::chrono::milliseconds> time = progress.limits().time;
        Progress share(progress, {.time = time && undecided_.size() > 1 ? std::optional(*time / 3) : std::nullopt});
        const std::optional<Message> stopped = runUntilStopped([&] {
            if (works(watched_, {event}, share)) {
                last_.insert(std::ranges::lower_bound(last_, event), event);
            }
        });
        undecided_.pop_front();
        if (stopped && stopped->is("time-limit")) {
            undecided_.push_back(event);
        }
        progress.poll();
    }
}

} // namespace faultscope::cheapest
