#pragma once

// One question about one fault type, and what is known of its answer. Several searches work on it in turns.

#include "core/diagnosis/strategy/fault_free_runs.h"

#include <deque>

namespace faultscope {

/// A network with the tables that all searches of it share, whatever their views.
class PreparedPlant {
public:
    PreparedPlant(const Network& network, std::int64_t scale, const Tuning& tuning, Progress& progress,
                  DiscreteGraph::Failures failures = DiscreteGraph::Failures::Report)
        : tuning_(tuning), progress_(progress), graph_(network, progress, failures), timed_(graph_, scale, tuning) {}

    [[nodiscard]] const Network& network() const { return graph_.network(); }
    [[nodiscard]] const DiscreteGraph& graph() const { return graph_; }
    [[nodiscard]] TimedPlant& timed() { return timed_; }
    [[nodiscard]] const Tuning& tuning() const { return tuning_; }
    [[nodiscard]] Progress& progress() const { return progress_; }

    FaultFreeRuns& faultFree(FaultTypeId fault);
    /// Throws ModelError if a step can fail before the fault, or with it.
    void requireNoFailureBefore(FaultTypeId fault);

    /// Whether a shortcut gave the last answer that the head start did not. The next views are likely to be alike.
    bool favoursShortcuts = false;
    bool shiftsZones = false; ///< Some search has said so; see ZoneSearch.

private:
    Tuning tuning_;
    Progress& progress_;
    DiscreteGraph graph_;
    TimedPlant timed_;
    std::map<FaultTypeId, FaultFreeRuns> faultFree_;
    std::optional<bool> mayFail_;
};

/// Times are in the product's units.
struct ConfusionBounds {
    ZoneSearch::Age lower = ZoneSearch::faultFree; ///< Some pair lasts so long past the fault.
    ZoneSearch::Age upper = ZoneSearch::endless;   ///< None lasts longer.
    std::optional<Lasso> lasso;                    ///< Of the twin plant.
    std::uint64_t states = 0;
    bool byShortcut = false; ///< The upper bound did not take a look at every pair.
};

struct Inquiry {
    PreparedPlant& plant;
    const TwinPlant& twin;
    std::optional<std::int64_t> limit;
    bool leastDelay = true; ///< Without a limit: whether the bounds must meet, or any upper one will do.
    ConfusionBounds& known;
    std::deque<Routes> leads;  ///< Where the pairs that last the longest may be.
    Inquiry* served = nullptr; ///< One under conditions, which gets the worst pairs of this one as leads.

    [[nodiscard]] bool answered() const;
    /// Takes in an upper bound that counts until the faulty run ends, which may be the latency before the log does.
    void boundWithoutLatency(ZoneSearch::Age upper);
};

/// A search that passes on what it finds, also when it is stopped.
class Attempt {
public:
    enum class Proves : std::uint8_t {
        Lower, ///< Its paths are the twin plant's.
        Upper, ///< Some path of its own lasts as long as any of the twin plant.
        Both,
    };

    Attempt(Inquiry& inquiry, std::unique_ptr<SearchSpace> space, Proves proves);

    /// Takes what it spends from `budget`, and returns whether it has ended.
    bool run(std::uint64_t& budget);
    /// After its end: the path that goes on for ever or too long, or else the longest, if any is past the fault.
    std::optional<TwinPlant::Path> worstPath();
    [[nodiscard]] const Confusion& found() const { return found_; }

private:
    void pass(Confusion found);

    Inquiry& inquiry_;
    std::unique_ptr<SearchSpace> space_;
    Proves proves_;
    std::unique_ptr<ConfusionSearch> search_;
    Confusion found_{.complete = false};
};

/// A way to bound confusion from one side that is often much cheaper than the search of all pairs.
class Shortcut {
public:
    Shortcut() = default;
    Shortcut(const Shortcut&) = delete;
    Shortcut& operator=(const Shortcut&) = delete;
    virtual ~Shortcut() = default;

    /// Works for about so many zones, and returns whether it may have more to give.
    virtual bool advance(std::uint64_t budget) = 0;
};

/// Works until the inquiry is answered, which it returns, or about `budget` zones have been stored.
bool pursue(Inquiry& inquiry, std::uint64_t budget);

} // namespace faultscope
