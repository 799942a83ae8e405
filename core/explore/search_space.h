#pragma once

#include "core/explore/twin_plant.h"

namespace faultscope {

/// What a search explores of a product: by default all of it. Derived classes leave transitions out.
class SearchSpace {
public:
    using State = TwinPlant::State;
    using Transition = TwinPlant::Transition;

    explicit SearchSpace(const TwinPlant& product) : product_(product) {}
    SearchSpace(const SearchSpace&) = delete;
    SearchSpace& operator=(const SearchSpace&) = delete;
    virtual ~SearchSpace() = default;

    [[nodiscard]] const TwinPlant& product() const { return product_; }

    virtual std::vector<State> initial() { return product_.initial(); }
    /// Call it before transitions(), which is then safe on any thread.
    virtual void prepare(const State& state) { product_.prepare(state); }
    virtual void transitions(const State& from, std::vector<Transition>& out) const { product_.transitions(from, out); }
    /// The product's path that takes these positions in transitions().
    [[nodiscard]] virtual TwinPlant::Path follow(State start, const std::vector<std::uint32_t>& choices) const {
        return product_.follow(start, choices);
    }

    /// How close a state is to what is looked for. Probes start from the closest, and among those from the oldest.
    [[nodiscard]] virtual std::optional<std::int64_t> closeness(const State& state) const {
        return state.faulty != 0 ? std::optional(0) : std::nullopt;
    }
    /// Probes get one in so many expansions.
    [[nodiscard]] virtual std::size_t probeShare() const { return 16; }
    /// What prepare() has cost beyond the usual, in the search's zones.
    [[nodiscard]] virtual std::uint64_t work() const { return 0; }

private:
    const TwinPlant& product_;
};

} // namespace faultscope
