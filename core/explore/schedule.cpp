#include "core/explore/schedule.h"

#include <algorithm>
#include <deque>
#include <numeric>

namespace faultscope {
namespace {

/// The least value of b - a under a bound on a - b.
Instant oppositeOf(std::int64_t limit) {
    return {-bound::value(limit), bound::isStrict(limit) ? 1 : 0};
}

/// Whether following the parents from some moment leads back to it.
bool hasCycle(const std::vector<std::size_t>& parents) {
    const std::size_t none = parents.size();
    std::vector<std::size_t> walks(parents.size(), none);
    for (std::size_t start = 0; start < parents.size(); ++start) {
        std::size_t at = start;
        for (; at != none && walks[at] == none; at = parents[at]) {
            walks[at] = start;
        }
        if (at != none && walks[at] == start) {
            return true;
        }
    }
    return false;
}

/// The order of hops in which each copy's times never decrease, and neither copy is further ahead than it must be.
std::vector<std::size_t> orderOfTime(const std::vector<TwinPlant::Hop>& hops, const Schedule& schedule) {
    const auto timeOf = [&](std::size_t copy, std::size_t hop) { return schedule.instants(copy)[hop + 1]; };
    std::array<std::deque<std::size_t>, 2> own;
    for (std::size_t copy = 0; copy < 2; ++copy) {
        for (std::size_t hop = 0; hop < hops.size(); ++hop) {
            if ((copy == 0 ? hops[hop].first : hops[hop].second) != nullptr) {
                own[copy].push_back(hop);
            }
        }
        std::ranges::stable_sort(own[copy], {}, [&](std::size_t hop) { return timeOf(copy, hop); });
    }
    const auto alone = [&](std::size_t copy) {
        return !own[copy].empty() && (copy == 0 ? hops[own[0].front()].second : hops[own[1].front()].first) == nullptr;
    };
    const auto rank = [&](std::size_t copy) { return std::pair(timeOf(copy, own[copy].front()), own[copy].front()); };
    std::vector<std::size_t> order;
    while (order.size() < hops.size()) {
        const std::size_t copy = alone(1) && (!alone(0) || rank(1) < rank(0)) ? 1 : 0;
        order.push_back(own[copy].front());
        if (!alone(copy)) {
            own[1].pop_front();
        }
        own[copy].pop_front();
    }
    return order;
}

} // namespace

Schedule::Schedule(const TwinPlant& product, const TwinPlant::Path& path, bool inOrder)
    : scale_(product.plant().scale()), late_(product.latency() != nullptr), moments_(path.hops.size() + 2),
      stamps_(product.anchors()), times_(late_ ? (2 * moments_) + 2 : moments_) {
    TwinPlant::State state = path.start;
    for (std::size_t moment = 1; moment < end(); ++moment) {
        const TwinPlant::Hop& hop = path.hops[moment - 1];
        if (late_) {
            addLateHop(product, product.timings(state, hop), moment, inOrder);
        } else {
            addStep(product, product.timings(state, hop), moment);
            if (inOrder) {
                requireGap(moment, moment + 1, {});
            }
        }
        state = product.after(state, hop);
    }
    faultMoment_ = stamps_[product.stopwatch()].moment;
    Components<StateBounds> bounds = product.stateBounds(state);
    if (late_) {
        for (std::size_t copy = 0; copy < 2; ++copy) {
            addStep(product, product.latency()->presents(bounds)[copy], (2 * moments_) + copy);
        }
        bounds = {nullptr, nullptr, &product.latency()->lags(), nullptr};
        requireGap(end(), moments_ + end(), {});
    }
    Components<Timing> present{};
    std::ranges::transform(bounds, present.begin(),
                           [](const StateBounds* part) { return part != nullptr ? &part->present : nullptr; });
    addStep(product, present, end());
}

void Schedule::addStep(const TwinPlant& product, const Components<Timing>& timings, std::size_t moment) {
    for (std::size_t k = 0; k < timings.size(); ++k) {
        if (timings[k] == nullptr) {
            continue;
        }
        Stamp* const stamps = stamps_.data() + product.bases()[k];
        for (const Anchored& gap : timings[k]->earliest) {
            requireGap(stamps[gap.anchor].moment, moment, oppositeOf(gap.number) - Instant{stamps[gap.anchor].shift});
        }
        for (const Anchored& gap : timings[k]->latest) {
            requireGap(moment, stamps[gap.anchor].moment, oppositeOf(gap.number) + Instant{stamps[gap.anchor].shift});
        }
        for (const Anchored& stamp : timings[k]->stamps) {
            stamps[stamp.anchor] = {moment, stamp.number};
        }
    }
}

// In order, no step is more than the latency before one of the other copy that it follows.
void Schedule::addLateHop(const TwinPlant& product, const Components<Timing>& timings, std::size_t moment,
                          bool inOrder) {
    const std::array times{moment, moments_ + moment};
    if (timings[0] != nullptr && timings[1] != nullptr) {
        for (std::size_t copy = 0; copy < 2; ++copy) {
            addStep(product, product.latency()->split(timings)[copy], times[copy]);
        }
    } else {
        addStep(product, timings, moment);
        requireGap(times[0], times[1], {});
        requireGap(times[1], times[0], {});
    }
    for (std::size_t copy = 0; inOrder && copy < 2; ++copy) {
        if (timings[copy] != nullptr) {
            requireGap(latest_[copy], times[copy], {});
            requireGap(latest_[1 - copy], times[copy], {-product.latency()->most()});
            latest_[copy] = times[copy];
        }
    }
}

void Schedule::requireGap(std::size_t earlier, std::size_t later, Instant least) {
    gaps_.push_back({earlier, later, least});
}

// Yen's order: a sweep forwards through the path, then one backwards. A counting sort, as there may be millions.
void Schedule::sortGaps() {
    const auto position = [this](std::size_t time) {
        return time < moments_ ? 2 * time : time < 2 * moments_ ? (2 * (time - moments_)) + 1 : time;
    };
    const std::size_t turns = 4 * (moments_ + 1);
    const auto turnOf = [&](const Gap& gap) {
        const std::size_t from = position(gap.from);
        return from < position(gap.to) ? from : turns - 1 - from;
    };
    std::vector<std::size_t> starts(turns);
    for (const Gap& gap : gaps_) {
        ++starts[turnOf(gap)];
    }
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), std::size_t{0});
    for (const Gap& gap : std::vector(gaps_)) {
        gaps_[starts[turnOf(gap)]++] = gap;
    }
}

// Bellman-Ford.
bool Schedule::solve(Progress& progress) {
    sortGaps();
    std::ranges::fill(times_, Instant{});
    std::vector<std::size_t> parents(times_.size(), times_.size());
    for (bool changed = true; changed;) {
        progress.poll();
        changed = false;
        for (const Gap& gap : gaps_) {
            if (const Instant time = times_[gap.from] + gap.least; time > times_[gap.to]) {
                times_[gap.to] = time;
                parents[gap.to] = gap.from;
                changed = true;
            }
        }
        if (times_[0] != Instant{} || hasCycle(parents)) {
            return false;
        }
    }
    return true;
}

std::vector<Rational> Schedule::times(std::size_t copy) const {
    // A sliver of 1/n units is small enough if no gap loses more slivers than n times its whole slack.
    std::int64_t needed = 1;
    for (const Gap& gap : gaps_) {
        const Instant slack = times_[gap.to] - times_[gap.from] - gap.least;
        if (slack.slivers < 0) {
            needed = std::max(needed, (slack.whole - 1 - slack.slivers) / slack.whole);
        }
    }
    std::int64_t parts = 1;
    for (int i = 0; parts < needed; ++i) {
        parts = i % 3 == 1 ? parts * 5 / 2 : parts * 2; // 1, 2, 5, 10, 20, ...
    }
    std::vector<Rational> times;
    times.reserve(moments_);
    for (const Instant& time : instants(copy)) {
        times.emplace_back((time.whole + fraction(time.slivers, parts)) / scale_);
    }
    return times;
}

TwinPlant::Path inTimeOrder(const TwinPlant& product, const TwinPlant::Path& path, Instant least, Progress& progress) {
    Schedule schedule(product, path, false);
    schedule.requireGap(schedule.faultMoment(), schedule.end(), least);
    if (!schedule.solve(progress)) {
        throw std::logic_error("a path of the search has no times");
    }
    std::vector<std::size_t> order(path.hops.size());
    if (product.latency() != nullptr) {
        order = orderOfTime(path.hops, schedule);
    } else {
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t hop) { return schedule.instants()[hop + 1]; });
    }
    const auto counterpart = [&](std::size_t side, ConfigurationId source, const TimedPlant::Move* move) {
        return move != nullptr ? &product.side(side).counterpart(source, *move) : nullptr;
    };
    TwinPlant::Path ordered{path.start, {}};
    TwinPlant::State state = path.start;
    for (const std::size_t position : order) {
        const TwinPlant::Hop& hop = path.hops[position];
        ordered.hops.push_back(
            {counterpart(0, state.first, hop.first), counterpart(1, state.second, hop.second), hop.view});
        state = product.after(state, ordered.hops.back());
    }
    return ordered;
}

Run runOf(const TwinPlant& product, const TwinPlant::Path& path, const TimedPlant::Move* TwinPlant::Hop::* copy,
          const std::vector<Rational>& times) {
    const DiscreteGraph& graph = product.plant().graph();
    const bool logical = graph.network().logicalTime();
    Run run{.start = graph.node(copy == &TwinPlant::Hop::first ? path.start.first : path.start.second).configuration};
    std::vector<Rational> clocks(graph.network().clocks().size());
    Rational now;
    for (std::size_t k = 0; k < path.hops.size(); ++k) {
        const TimedPlant::Move* move = path.hops[k].*copy;
        if (move == nullptr) {
            continue;
        }
        const Rational delay = logical ? Rational(1) : Rational(times[k + 1] - now);
        now += delay;
        for (Rational& clock : clocks) {
            clock += delay;
        }
        for (const ClockReset& reset : move->arc->resets) {
            clocks[index(reset.clock)] = reset.value;
        }
        run.steps.push_back(
            {now, move->event, move->arc->edges, move->choice, graph.node(move->target).configuration, clocks});
    }
    run.end = logical ? now : times.back();
    return run;
}

} // namespace faultscope
