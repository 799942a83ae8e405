#pragma once

#include "core/explore/timed_plant.h"
#include "core/explore/timed_view.h"
#include "core/network/conditions.h"
#include "core/zones/late_timestamps.h"

namespace faultscope {

class ConditionedCopy;

/// What the search explores: a plant alone, or the twin plant, in which two copies take together the steps that
/// a view sees and alone those that it does not. The fault starts a stopwatch, and only the first copy takes
/// it. The construction is Tripakis's (FTRTFT 2002), as in section III of the paper.
///
/// Conditions change its two sides, whose states then have numbers of their own, and leave the search as it is.
class TwinPlant {
public:
    struct State {
        ConfigurationId first{};
        ConfigurationId second{};
        std::uint32_t view = 0;
        std::uint32_t faulty = 0;

        auto operator<=>(const State&) const = default;
    };

    /// One copy's move, or one of each with the view's.
    struct Hop {
        const TimedPlant::Move* first = nullptr;
        const TimedPlant::Move* second = nullptr;
        const TimedView::Move* view = nullptr;
    };

    struct Transition {
        Hop hop;
        State target;
        bool mirrored = false; ///< The copies change places after the hop.
    };

    struct Path {
        State start;
        std::vector<Hop> hops;
    };

    /// In place of a fault type: the stopwatch runs from the start.
    static constexpr FaultTypeId faultyAtOnce{index(noFault) - 1};

    /// Without a fault type, a failing step stands for the fault. The plant's scale is the
    /// conditions' timescale, and the view is viewUnder() them.
    TwinPlant(TimedPlant& plant, const TimedView& view, bool twin, FaultTypeId fault, const Tuning& tuning,
              Conditions conditions = {});

    /// For prediction. The first copy is healthy, and the second has the fault at most `lead` after they stop looking
    /// alike, in the product's units. So confusion goes on for ever exactly if the fault is not predictable that early.
    static TwinPlant predicting(TimedPlant& plant, const TimedView& view, FaultTypeId fault, const Tuning& tuning,
                                const Conditions& conditions, std::optional<std::int64_t> lead);

    /// The same product, with the same states and moves, in which the copies keep their places.
    [[nodiscard]] TwinPlant unmirrored() const {
        TwinPlant copy = *this;
        copy.symmetric_ = false;
        return copy;
    }

    [[nodiscard]] TimedPlant& plant() const { return plant_; }
    [[nodiscard]] const TimedView& view() const { return view_; }
    [[nodiscard]] bool twin() const { return twin_; }
    [[nodiscard]] FaultTypeId fault() const { return fault_; }
    [[nodiscard]] const Conditions& conditions() const { return conditions_; }
    [[nodiscard]] bool predicts() const { return doomed_ != nullptr; }
    /// 0 is the first copy and 1 the second.
    [[nodiscard]] TimedGraph& side(std::size_t which) const { return *sides_[which]; }
    /// How many runs of the plant a side follows.
    [[nodiscard]] std::size_t runs(std::size_t which) const {
        return which == 0 || conditions_.sites.empty() ? 1 : conditions_.sites.size();
    }
    /// Null for none.
    [[nodiscard]] const Latency* latency() const { return latency_ ? &*latency_ : nullptr; }
    [[nodiscard]] const AnchorBases& bases() const { return bases_; }
    [[nodiscard]] Anchor stopwatch() const { return bases_.back(); }
    [[nodiscard]] std::size_t anchors() const { return anchors_; }
    [[nodiscard]] std::int64_t greatestConstant() const;

    [[nodiscard]] std::vector<State> initial() const;
    /// Call it before transitions(), which is then safe on any thread.
    void prepare(const State& state) const;
    void transitions(const State& from, std::vector<Transition>& out) const;
    /// Whether the state's zones stand for their mirror images in this same state.
    [[nodiscard]] bool selfMirroring(const State& state) const {
        return symmetric_ && state.faulty == 0 && state.first == state.second;
    }

    [[nodiscard]] Components<Timing> timings(const State& from, const Hop& hop) const;
    [[nodiscard]] Components<StateBounds> stateBounds(const State& state) const;
    [[nodiscard]] bool isFault(const TimedPlant::Move* move) const;
    /// With the copies left in their places.
    [[nodiscard]] State after(State state, const Hop& hop) const;
    /// The path that takes these positions in transitions(), with the mirrorings undone.
    [[nodiscard]] Path follow(State start, const std::vector<std::uint32_t>& choices) const;

private:
    void applyConditions();
    /// The first of so many new ones.
    Anchor addAnchors(std::size_t count);
    void addTransition(const State& from, const Hop& hop, std::vector<Transition>& out) const;

    TimedPlant& plant_;
    const TimedView& view_;
    bool twin_;
    bool symmetric_;
    FaultTypeId fault_;
    Conditions conditions_;
    AnchorBases bases_{};
    std::size_t anchors_ = 0;
    std::array<TimedGraph*, 2> sides_;
    std::array<std::shared_ptr<TimedGraph>, 2> ownSides_;
    const ConditionedCopy* healthy_ = nullptr;
    const ConditionedCopy* doomed_ = nullptr;
    std::int64_t lead_ = 0;
    std::optional<Latency> latency_;
    Timing startStopwatch_;
    StateBounds runningStopwatch_;
};

inline std::size_t hash_value(const TwinPlant::State& state) { // NOLINT(readability-identifier-naming): Boost's name
    return (((std::uint64_t{index(state.first)} << 32U) | index(state.second)) * 0x9E3779B97F4A7C15ULL) +
           (2ULL * state.view) + state.faulty;
}

} // namespace faultscope
