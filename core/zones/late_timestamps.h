#pragma once

// Zones of a twin plant whose events reach the log late. Each copy has a time of its own, and the two are never more
// than the latency apart (local times of bounded spread: Govind, Herbreteau, Srivathsan and Walukiewicz, LICS 2022).
// A seen step so has two timestamps, and any number of events can be on their way.
//
// Zones are compared at the log's time, with each copy's present at most the latency before it. Clocks are measured
// up to the log's time too, so they read up to the latency too much, and their ceilings are raised by as much. Then
// aLU simulation of these readings, with equal lags, implies it for each copy's true clocks.

#include "core/zones/timestamps.h"

#include <optional>

namespace faultscope {

/// A latency compiled for Timestamps. It takes the place of the third component, whose base must be 0.
class Latency {
public:
    /// It uses two anchors from `first` on, for the last seen step of each copy.
    Latency(std::int64_t most, Anchor first);

    [[nodiscard]] std::int64_t most() const { return most_; }
    [[nodiscard]] Anchor anchor() const { return first_; }
    /// A step of both copies as a step of the first and then one of the second. Seen steps keep their order in each.
    [[nodiscard]] std::array<Components<Timing>, 2> split(const Components<Timing>& both) const {
        return {{{both[0], nullptr, seen_.data(), both[3]}, {nullptr, both[1], &seen_[1], nullptr}}};
    }
    /// The steps that bring each copy to a present of its own.
    [[nodiscard]] std::array<Components<Timing>, 2> presents(const Components<StateBounds>& bounds) const {
        return split({&bounds[0]->present, &bounds[1]->present});
    }
    /// After those, the log's time.
    [[nodiscard]] const StateBounds& lags() const { return lags_; }

private:
    std::int64_t most_;
    Anchor first_;
    std::array<Timing, 2> seen_;
    StateBounds lags_;
};

/// Timestamps, under a latency if there is one.
template <class Int>
class LateTimestamps : public Timestamps<Int> {
    using Base = Timestamps<Int>;

public:
    /// `latency` may be null, and must outlive this.
    LateTimestamps(const AnchorBases& bases, std::size_t anchors, const Kernels<Int>& kernels, const Latency* latency)
        : Base(bases, anchors, kernels, latency != nullptr ? latency->most() : 0), latency_(latency) {
        if (latency != nullptr) {
            second_.emplace(bases, anchors, kernels, latency->most());
            present_.emplace(bases, anchors, kernels, latency->most());
        }
    }

    bool step(const Components<Timing>& timings) {
        joint_ = latency_ != nullptr && timings[0] != nullptr && timings[1] != nullptr;
        return joint_ ? stepApart(*this, *second_, latency_->split(timings)) : Base::step(timings);
    }

    void mirror() {
        stepped().mirror();
        if (latency_ != nullptr) {
            stepped().exchange(latency_->anchor(), latency_->anchor() + 1);
            present_->mirror();
            present_->exchange(latency_->anchor(), latency_->anchor() + 1);
        }
    }

    bool settle(const Components<StateBounds>& bounds) {
        if (latency_ == nullptr) {
            return Base::settle(bounds);
        }
        present_->follow(stepped());
        return stepApart(*present_, *present_, latency_->presents(bounds)) &&
               present_->settle({nullptr, nullptr, &latency_->lags(), nullptr});
    }

    [[nodiscard]] Int age(Anchor anchor) const { return present_ ? present_->age(anchor) : Base::age(anchor); }

    std::span<const Int> key(const Components<StateBounds>& bounds) {
        return present_ ? present_->key(withLags(bounds)) : Base::key(bounds);
    }

    void store(const Components<StateBounds>& bounds, std::vector<Int>& out) {
        stepped().store(latency_ != nullptr ? withLags(bounds) : bounds, out);
    }

private:
    Base& stepped() { return joint_ ? *second_ : *this; }

    static bool stepApart(Base& first, Base& second, const std::array<Components<Timing>, 2>& steps) {
        if (!first.step(steps[0])) {
            return false;
        }
        second.follow(first);
        return second.step(steps[1]);
    }

    [[nodiscard]] Components<StateBounds> withLags(Components<StateBounds> bounds) const {
        bounds[2] = &latency_->lags();
        return bounds;
    }

    const Latency* latency_;
    std::optional<Base> second_;  ///< For the second copy's share of a seen step.
    std::optional<Base> present_; ///< For the presents, which are not stored.
    bool joint_ = false;
};

} // namespace faultscope
