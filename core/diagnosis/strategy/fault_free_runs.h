#pragma once

#include "core/diagnosis/confusion.h"
#include "core/diagnosis/strategy/partial_spaces.h"

#include <boost/container_hash/hash.hpp>
#include <boost/unordered/unordered_flat_map.hpp>

namespace faultscope {

/// What one copy of a plant can do without a fault of one type. It is found bit by bit, and holds under every view.
class FaultFreeRuns {
public:
    FaultFreeRuns(TimedPlant& plant, FaultTypeId fault, const Tuning& tuning, Progress& progress);
    FaultFreeRuns(const FaultFreeRuns&) = delete;
    FaultFreeRuns& operator=(const FaultFreeRuns&) = delete;
    ~FaultFreeRuns();

    /// Goes on for about `budget` zones, and returns whether all states are known. Throws ModelError.
    bool explore(std::uint64_t budget);
    /// Whether that is proved.
    [[nodiscard]] bool faultImpossible() const;
    /// Once all states are known.
    [[nodiscard]] bool reaches(ConfigurationId id) const;
    [[nodiscard]] std::uint64_t zones() const;

    /// In dense time, the route of a run that goes on for ever or else lasts the longest. None while `budget` more
    /// zones have not been enough.
    const std::optional<Route>& longest(std::uint64_t budget);
    /// How long that run lasts, once it is known.
    [[nodiscard]] ZoneSearch::Age duration() const { return duration_; }

private:
    class UpToFault;
    class WithoutFault;

    TimedPlant& plant_;
    const Tuning& tuning_;
    Progress& progress_;
    View blind_;
    TimedView view_;
    TwinPlant untilFault_;
    TwinPlant timed_;
    std::unique_ptr<UpToFault> states_;
    std::unique_ptr<WithoutFault> runs_;
    std::optional<ZoneSearch> stateSearch_;
    std::unique_ptr<ConfusionSearch> runSearch_;
    std::optional<Route> longest_;
    ZoneSearch::Age duration_ = ZoneSearch::endless;
};

/// One copy of the plant, for as long as some fault-free run shows the same symbols, at whatever times. So it lasts at
/// least as long past the fault as any confusing pair, and in logical time exactly as long. State::second numbers the
/// set of states that the fault-free runs may be in, as in the subset construction.
class ImitatedSpace final : public PartialSpace {
public:
    enum class Precision : std::uint8_t {
        Symbols,  ///< It only asks whether fault-free runs ever show a symbol.
        Sequences ///< It follows their order too.
    };

    /// The product is of one copy, its view is fixed, and `normal` knows all its states.
    ImitatedSpace(const TwinPlant& product, const FaultFreeRuns& normal, Precision precision, Progress& progress);

    void prepare(const State& state) override;
    void transitions(const State& from, std::vector<Transition>& out) const override;
    [[nodiscard]] std::size_t probeShare() const override { return 16; }
    [[nodiscard]] std::uint64_t work() const override { return visited_ / 32; }

private:
    using Set = std::vector<ConfigurationId>;
    struct Subset {
        /// Per symbol, where its steps lead. That is emptied once its closure has a number.
        std::map<View::Symbol, Set> targets;
        std::map<View::Symbol, ConfigurationId> next;
    };

    /// With all that unseen steps lead to.
    ConfigurationId number(const Set& states);

    const FaultFreeRuns& normal_;
    const View::State& seen_;
    Precision precision_;
    Progress& progress_;
    std::vector<Subset> subsets_;
    boost::unordered_flat_map<Set, ConfigurationId> numbers_;
    std::vector<std::uint32_t> lastVisits_; ///< Per configuration, the last closure that it was in.
    std::uint32_t closures_ = 0;
    std::uint64_t visited_ = 0;
};

} // namespace faultscope
