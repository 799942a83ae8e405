#include "core/explore/schedule.h"

#include <algorithm>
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

/// The move from `source` that does to its own groups what `move` did from elsewhere.
const TimedPlant::Move* counterpart(TimedPlant& plant, ConfigurationId source, const TimedPlant::Move* move) {
    if (move == nullptr || move->source == source) {
        return move;
    }
    const Configuration& before = plant.graph().node(move->source).configuration;
    const Configuration& after = plant.graph().node(move->target).configuration;
    Configuration target = plant.graph().node(source).configuration;
    for (std::size_t k = 0; k < target.size(); ++k) {
        target[k] = before[k] != after[k] ? after[k] : target[k];
    }
    for (const TimedPlant::Move& other : plant.prepare(source)) {
        if (other.event == move->event && other.arc->edges == move->arc->edges &&
            other.arc->guard == move->arc->guard && other.arc->resets == move->arc->resets &&
            plant.graph().node(other.target).configuration == target) {
            return &other;
        }
    }
    throw std::logic_error("independent steps do not commute");
}

} // namespace

Schedule::Schedule(const TwinPlant& product, const TwinPlant::Path& path, bool inOrder)
    : scale_(product.plant().scale()), times_(path.hops.size() + 2) {
    struct Stamp {
        std::size_t moment = 0;
        std::int64_t shift = 0;
    };
    std::vector<Stamp> stamps(product.anchors());
    const auto constrain = [&](const Timing& timing, Anchor base, std::size_t moment) {
        for (const Anchored& gap : timing.earliest) {
            const Stamp& stamp = stamps[base + gap.anchor];
            requireGap(stamp.moment, moment, oppositeOf(gap.number) - Instant{stamp.shift});
        }
        for (const Anchored& gap : timing.latest) {
            const Stamp& stamp = stamps[base + gap.anchor];
            requireGap(moment, stamp.moment, oppositeOf(gap.number) + Instant{stamp.shift});
        }
    };
    TwinPlant::State state = path.start;
    for (std::size_t moment = 1; moment < end(); ++moment) {
        const TwinPlant::Hop& hop = path.hops[moment - 1];
        const Components<Timing> timings = product.timings(state, hop);
        for (std::size_t k = 0; k < timings.size(); ++k) {
            if (timings[k] != nullptr) {
                constrain(*timings[k], product.bases()[k], moment);
                for (const Anchored& stamp : timings[k]->stamps) {
                    stamps[product.bases()[k] + stamp.anchor] = {moment, stamp.number};
                }
            }
        }
        if (inOrder) {
            requireGap(moment, moment + 1, {});
        }
        state = product.after(state, hop);
    }
    faultMoment_ = stamps[product.stopwatch()].moment;
    const Components<StateBounds> bounds = product.stateBounds(state);
    for (std::size_t k = 0; k < bounds.size(); ++k) {
        if (bounds[k] != nullptr) {
            constrain(bounds[k]->present, product.bases()[k], end());
        }
    }
}

void Schedule::requireGap(std::size_t earlier, std::size_t later, Instant least) {
    gaps_.push_back({earlier, later, least});
}

// Bellman-Ford in Yen's order: a sweep forwards through the path, then one backwards.
bool Schedule::solve(Progress& progress) {
    const auto sweepOrder = [](const Gap& gap) {
        const auto from = static_cast<std::ptrdiff_t>(gap.from);
        return gap.from < gap.to ? std::pair(0, from) : std::pair(1, -from);
    };
    std::ranges::stable_sort(gaps_, {}, sweepOrder);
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

std::vector<Rational> Schedule::times() const {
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
    times.reserve(times_.size());
    for (const Instant& time : times_) {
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
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t hop) { return schedule.instants()[hop + 1]; });
    TwinPlant::Path ordered{path.start, {}};
    TwinPlant::State state = path.start;
    for (const std::size_t position : order) {
        const TwinPlant::Hop& hop = path.hops[position];
        ordered.hops.push_back({counterpart(product.plant(), state.first, hop.first),
                                counterpart(product.plant(), state.second, hop.second), hop.view});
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
