// A stretch between two visits to one discrete state is a loop that lets time diverge if
// - it leads from a region to the same region and takes a whole time unit; or
// - it resets every clock that it bounds from above, and can be repeated for ever with some time in each round
//   (Herbreteau, Srivathsan and Walukiewicz, "Efficient emptiness check for timed Büchi automata", CAV 2010).
// The first test must succeed on a long enough run. The second finds shorter loops, whatever the constants.
//
// Under latency each copy has its own time. A region then relates the timestamps of both copies and both presents,
// and regions still map runs to runs, since all constraints bound differences by whole numbers. The second test asks
// for a whole time unit in every two rounds instead: a mere delay could be the log's alone, while the copies stand
// still.

#include "core/diagnosis/confusion.h"
#include "core/zones/zone.h"

#include <algorithm>
#include <map>

namespace faultscope {
namespace {

/// The hops from `first` up to `end`.
struct Stretch {
    std::size_t first = 0;
    std::size_t end = 0;
};

/// Calls visit(anchor, number) for one list of every component.
template <class Part, class Select, class Visit>
void forEachAnchored(const TwinPlant& product, const Components<Part>& parts, Select select, Visit visit) {
    for (std::size_t k = 0; k < parts.size(); ++k) {
        if (parts[k] != nullptr) {
            for (const Anchored& item : std::invoke(select, *parts[k])) {
                visit(product.bases()[k] + item.anchor, item.number);
            }
        }
    }
}

const std::vector<Anchored>& deadlines(const StateBounds& bounds) {
    return bounds.present.latest;
}

class LassoFinder {
public:
    LassoFinder(const TwinPlant& product, const TwinPlant::Path& path, const Schedule& schedule, Progress& progress)
        : product_(product), hops_(path.hops), times_{schedule.instants(0), schedule.instants(1)},
          faultMoment_(schedule.faultMoment()), progress_(progress), states_{path.start} {
        for (const TwinPlant::Hop& hop : hops_) {
            states_.push_back(product.after(states_.back(), hop));
        }
    }

    std::optional<Stretch> find() {
        for (std::size_t at = faultMoment_; at < states_.size(); ++at) {
            bool hurried = false;
            forEachAnchored(product_, product_.stateBounds(states_[at]), deadlines,
                            [&](Anchor, std::int64_t) { hurried = true; });
            if (!hurried) {
                return Stretch{at, at};
            }
        }
        const std::vector<Stretch> candidates = unblockedStretches();
        if (candidates.empty() && !truncated_) {
            return std::nullopt;
        }
        const std::optional<Stretch> stretch = repeatableAmong(candidates);
        return stretch ? stretch : regionCycle();
    }

private:
    [[nodiscard]] Components<Timing> timings(std::size_t hop) const {
        return product_.timings(states_[hop], hops_[hop]);
    }

    /// Shortest first among those that end at one place.
    std::vector<Stretch> unblockedStretches() {
        constexpr std::size_t visitsTried = 64;
        constexpr std::size_t keptPerEnd = 4;
        // Per anchor, one past the last hop that did so.
        std::vector<std::size_t> bounded(product_.anchors());
        std::vector<std::size_t> stamped(product_.anchors());
        std::map<TwinPlant::State, std::vector<std::size_t>> visits{{states_[faultMoment_], {faultMoment_}}};
        std::vector<Stretch> stretches;
        for (std::size_t end = faultMoment_ + 1; end < states_.size(); ++end) {
            const auto bind = [&](Anchor anchor, std::int64_t) { bounded[anchor] = end; };
            forEachAnchored(product_, product_.stateBounds(states_[end - 1]), deadlines, bind);
            forEachAnchored(product_, timings(end - 1), &Timing::latest, bind);
            forEachAnchored(product_, timings(end - 1), &Timing::stamps,
                            [&](Anchor anchor, std::int64_t) { stamped[anchor] = end; });
            std::vector<std::size_t>& earlier = visits[states_[end]];
            const std::size_t full = stretches.size() + keptPerEnd;
            truncated_ = truncated_ || earlier.size() > visitsTried;
            for (std::size_t back = 1; back <= std::min(earlier.size(), visitsTried) && stretches.size() < full;
                 ++back) {
                const std::size_t first = earlier[earlier.size() - back];
                if (std::ranges::equal(bounded, stamped,
                                       [&](std::size_t b, std::size_t s) { return b <= first || s > first; })) {
                    stretches.push_back({first, end});
                }
            }
            earlier.push_back(end);
        }
        return stretches;
    }

    /// Numbers the anchors that some step or state constrains. The rest, such as most groups, need no clock.
    void numberClocks() {
        clocks_.assign(product_.anchors(), 0);
        const auto use = [&](Anchor anchor, std::int64_t) {
            clocks_[anchor] = clocks_[anchor] != 0 ? clocks_[anchor] : ++clockCount_;
        };
        for (std::size_t hop = 0; hop < hops_.size(); ++hop) {
            forEachAnchored(product_, product_.stateBounds(states_[hop]), deadlines, use);
            forEachAnchored(product_, timings(hop), &Timing::latest, use);
            forEachAnchored(product_, timings(hop), &Timing::earliest, [&](Anchor anchor, std::int64_t limit) {
                if (limit != bound::zero<std::int64_t>) {
                    use(anchor, limit);
                }
            });
        }
        if (product_.latency() != nullptr) {
            lags_ = clockCount_ + 1;
            clockCount_ += 3;
        }
        ++clockCount_; // The last one times a round.
    }

    /// A step that was taken as long ago as the clock `lag` says, where 0 is now. Only that copy's parts are given.
    bool takeStep(Zone& zone, const Components<StateBounds>& bounds, const Components<Timing>& parts, std::size_t lag) {
        const auto atMost = [&](Anchor anchor, std::int64_t limit) { zone.constrain(clocks_[anchor], lag, limit); };
        forEachAnchored(product_, bounds, deadlines, atMost);
        forEachAnchored(product_, parts, &Timing::latest, atMost);
        forEachAnchored(product_, parts, &Timing::earliest, [&](Anchor anchor, std::int64_t limit) {
            if (clocks_[anchor] != 0) {
                zone.constrain(lag, clocks_[anchor], limit);
            }
        });
        if (zone.empty()) {
            return false;
        }
        forEachAnchored(product_, parts, &Timing::stamps, [&](Anchor anchor, std::int64_t value) {
            if (clocks_[anchor] != 0) {
                setClock(zone, clocks_[anchor], lag, value);
            }
        });
        return true;
    }

    static void setClock(Zone& zone, std::size_t clock, std::size_t lag, std::int64_t value) {
        if (lag == 0) {
            zone.reset(clock, value);
        } else {
            zone.forget(clock);
            zone.constrain(clock, lag, bound::weak(value));
            zone.constrain(lag, clock, bound::weak(-value));
        }
    }

    bool takeHop(Zone& zone, std::size_t hop) {
        progress_.advance();
        zone.elapse();
        const Components<StateBounds> bounds = product_.stateBounds(states_[hop]);
        if (lags_ == 0) {
            return takeStep(zone, bounds, timings(hop), 0);
        }
        const std::size_t lag = lags_ + 2;
        for (std::size_t copy = 0; copy < 2; ++copy) {
            Components<StateBounds> own{};
            Components<Timing> step{};
            own[copy] = bounds[copy];
            step[copy] = timings(hop)[copy];
            if (step[copy] == nullptr) {
                continue;
            }
            zone.forget(lag);
            zone.constrain(lag, 0, bound::weak(product_.latency()->most()));
            zone.constrain(lag, lags_ + copy, bound::zero<std::int64_t>);
            if (!takeStep(zone, own, step, lag)) {
                return false;
            }
            setClock(zone, lags_ + copy, lag, 0);
        }
        return true;
    }

    /// Once a round's zone includes that of the round before, every later one does too.
    bool repeats(Zone zone, const Stretch& stretch, std::ptrdiff_t& effort) {
        std::vector<bool> reset(clockCount_ + 1);
        for (std::size_t hop = stretch.first; hop < stretch.end; ++hop) {
            forEachAnchored(product_, timings(hop), &Timing::stamps,
                            [&](Anchor anchor, std::int64_t) { reset[clocks_[anchor]] = true; });
            for (std::size_t copy = 0; lags_ != 0 && copy < 2; ++copy) {
                reset[lags_ + copy] = reset[lags_ + copy] || timings(hop)[copy] != nullptr;
            }
        }
        const std::size_t length = stretch.end - stretch.first;
        const std::int64_t least = lags_ != 0 ? bound::weak<std::int64_t>(-1) : bound::strict<std::int64_t>(0);
        std::optional<Zone> before;
        for (std::size_t round = 0; round < clockCount_ + 4; ++round) {
            zone.reset(clockCount_);
            for (std::size_t taken = 0; taken < (lags_ != 0 ? 2 : 1) * length; ++taken, --effort) {
                if (!takeHop(zone, stretch.first + (taken % length))) {
                    return false;
                }
            }
            if (!zone.constrain(0, clockCount_, least)) {
                return false;
            }
            // A clock that only grows has passed its lower bounds for good.
            for (std::size_t clock = 1; clock <= clockCount_; ++clock) {
                if (!reset[clock]) {
                    zone.forget(clock);
                }
            }
            if (before && zone.includes(*before)) {
                return true;
            }
            before = zone;
        }
        return false;
    }

    /// Tries the earliest stretches, which give short witnesses, then the latest, which are past any transient.
    std::optional<Stretch> repeatableAmong(std::vector<Stretch> stretches) {
        constexpr std::ptrdiff_t triedAtEachEnd = 128;
        if (std::ssize(stretches) > 2 * triedAtEachEnd) {
            stretches.erase(stretches.begin() + triedAtEachEnd, stretches.end() - triedAtEachEnd);
        }
        numberClocks();
        std::map<std::size_t, Zone> zones;
        for (const Stretch& stretch : stretches) {
            zones.try_emplace(stretch.first);
        }
        Zone zone = Zone::zero(clockCount_);
        std::size_t hop = 0;
        for (auto& [first, known] : zones) {
            for (; hop < first; ++hop) {
                takeHop(zone, hop);
            }
            known = zone;
        }
        for (int side = 0; side < 2 && !stretches.empty(); ++side, std::ranges::reverse(stretches)) {
            std::ptrdiff_t effort = 1000 + (8 * std::ssize(hops_));
            std::size_t tried = 0;
            for (; tried < stretches.size() && effort > 0; ++tried) {
                if (repeats(zones[stretches[tried].first], stretches[tried], effort)) {
                    return stretches[tried];
                }
            }
            stretches.erase(stretches.begin(), stretches.begin() + static_cast<std::ptrdiff_t>(tried));
        }
        return std::nullopt;
    }

    /// Per clock its whole part and the rank of its fraction, given when each anchor was stamped and each copy's time.
    [[nodiscard]] std::vector<std::int64_t> regionAt(std::size_t at, const std::vector<Instant>& stamps,
                                                     const std::array<Instant, 2>& presents) const {
        const Instant now = std::max(presents[0], presents[1]);
        std::vector<Instant> values{now - presents[0], now - presents[1]};
        const auto add = [&](Anchor anchor, std::int64_t) {
            const Instant value = now - stamps[anchor];
            const Instant top{product_.greatestConstant()};
            if (anchor != product_.stopwatch()) {
                values.push_back(value > top ? Instant{-1} : value);
            }
        };
        forEachAnchored(product_, product_.stateBounds(states_[at]), &StateBounds::lowerCeilings, add);
        forEachAnchored(product_, product_.stateBounds(states_[at]), &StateBounds::upperCeilings, add);
        std::vector<std::int64_t> region;
        for (const Instant& value : values) {
            region.push_back(value.whole);
            region.push_back(std::clamp<std::int64_t>(value.slivers, -1, 1));
            region.push_back(
                std::ranges::count_if(values, [&](const Instant& other) { return other.slivers < value.slivers; }));
        }
        return region;
    }

    std::optional<Stretch> regionCycle() {
        std::vector<Instant> stamps(product_.anchors());
        std::map<std::pair<TwinPlant::State, std::vector<std::int64_t>>, std::pair<std::size_t, Instant>> firstVisits;
        const Instant latency{product_.latency() != nullptr ? product_.latency()->most() : 0};
        std::array<Instant, 2> presents;
        for (std::size_t at = 1; at < states_.size(); ++at) {
            progress_.advance();
            const Components<Timing> parts = timings(at - 1);
            for (std::size_t k = 0; k < parts.size(); ++k) {
                const Instant time = times_[k == 1 ? 1 : 0][at];
                for (const Anchored& stamp :
                     parts[k] != nullptr ? std::span(parts[k]->stamps) : std::span<const Anchored>()) {
                    stamps[product_.bases()[k] + stamp.anchor] = time - Instant{stamp.number};
                }
                if (k < 2 && parts[k] != nullptr) {
                    presents[k] = time;
                    presents[1 - k] = std::max(presents[1 - k], time - latency);
                }
            }
            if (at >= faultMoment_) {
                const Instant now = std::max(presents[0], presents[1]);
                const auto [first, then] =
                    firstVisits.try_emplace({states_[at], regionAt(at, stamps, presents)}, at, now).first->second;
                if (now - then >= Instant{1}) {
                    return Stretch{first, at};
                }
            }
        }
        return std::nullopt;
    }

    const TwinPlant& product_;
    const std::vector<TwinPlant::Hop>& hops_;
    std::array<std::span<const Instant>, 2> times_;
    std::size_t faultMoment_;
    Progress& progress_;
    std::vector<TwinPlant::State> states_; ///< Before each hop, and after the last.
    std::vector<std::size_t> clocks_;
    std::size_t clockCount_ = 0;
    /// Under latency, the first of three clocks: since each copy's last step, and since the step that is being taken.
    std::size_t lags_ = 0;
    bool truncated_ = false;
};

} // namespace

std::optional<Lasso> findLasso(const TwinPlant& product, const TwinPlant::Path& path, const Schedule& schedule,
                               Progress& progress) {
    const std::optional<Stretch> stretch = LassoFinder(product, path, schedule, progress).find();
    if (!stretch) {
        return std::nullopt;
    }
    Lasso lasso{path, stretch->first};
    lasso.path.hops.resize(stretch->end);
    return lasso;
}

} // namespace faultscope
