#pragma once

// Parts of the twin plant that are much smaller than all of it. A confusing pair in one of them is one of the plant.

#include "core/explore/search_space.h"

#include <map>
#include <set>

namespace faultscope {

/// Its product must be without symmetry.
class PartialSpace : public SearchSpace {
public:
    using SearchSpace::SearchSpace;

    [[nodiscard]] TwinPlant::Path follow(State start, const std::vector<std::uint32_t>& choices) const override;
    [[nodiscard]] std::size_t probeShare() const override { return 2; }
};

/// The pairs whose runs take the same steps at the same times until the fault. That costs no more than one copy.
/// It takes no conditions.
class LockStepSpace final : public PartialSpace {
public:
    using PartialSpace::PartialSpace;

    std::vector<State> initial() override;
    void transitions(const State& from, std::vector<Transition>& out) const override;
};

/// The places that one run visits, and the steps between them. A place is a part of a configuration.
class Route {
public:
    /// `parts` are positions in a configuration; none stands for all. With sites, it joins their normal runs.
    Route(const TwinPlant& product, const TwinPlant::Path& path, std::size_t copy, std::vector<std::size_t> parts = {});

    /// Places are numbered by their last visits. None if the configuration is off the route.
    [[nodiscard]] std::optional<std::int32_t> placeOf(const Configuration& configuration) const;
    [[nodiscard]] bool leads(std::int32_t from, std::int32_t to) const {
        return from == to || steps_.contains({from, to});
    }

private:
    [[nodiscard]] Configuration partOf(const Configuration& configuration) const;

    std::vector<std::size_t> parts_;
    std::map<Configuration, std::int32_t> places_;
    std::set<std::pair<std::int32_t, std::int32_t>> steps_;
};

/// Per copy. One without a route is free.
using Routes = std::array<std::optional<Route>, 2>;

/// The pairs whose runs keep to routes, at any times and as often round their loops as they like.
class RoutedSpace final : public PartialSpace {
public:
    RoutedSpace(const TwinPlant& product, Routes routes) : PartialSpace(product), routes_(std::move(routes)) {}

    std::vector<State> initial() override;
    void prepare(const State& state) override;
    void transitions(const State& from, std::vector<Transition>& out) const override;
    [[nodiscard]] std::optional<std::int64_t> closeness(const State& state) const override;

private:
    static constexpr std::int32_t off = -1;
    static constexpr std::int32_t notLocated = -2;

    /// Returns whether all runs of that side's state are on its route.
    bool locate(std::size_t copy, ConfigurationId id);
    [[nodiscard]] std::int32_t placeOf(std::size_t copy, ConfigurationId id, std::size_t run = 0) const;
    [[nodiscard]] bool strays(std::size_t copy, const TimedPlant::Move* move) const;

    Routes routes_;
    std::array<std::vector<std::int32_t>, 2> places_; ///< Per copy and configuration.
};

} // namespace faultscope
