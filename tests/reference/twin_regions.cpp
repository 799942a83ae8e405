#include "tests/reference/twin_regions.h"

#include "tests/reference/regions.h"
#include "tests/reference/tick_graph.h"

#include <algorithm>
#include <set>
#include <utility>

namespace faultscope::reference {
namespace {

struct RunState {
    Configuration at;
    int faults = 0;
    int specification = 0; ///< Negative once it is violated.
    std::set<View::Symbol> failed;

    auto operator<=>(const RunState&) const = default;
};

enum class TwinPhase : std::uint8_t { FaultFree, IndicatorDue, Counting };

struct TwinNode {
    std::vector<RunState> runs; ///< The first may have the fault.
    std::uint32_t view = 0;
    TwinPhase phase = TwinPhase::FaultFree;
    int ahead = 0; ///< Under latency, the first run's time less the second's.
    Region region;

    auto operator<=>(const TwinNode&) const = default;
};

using TwinGraph = TickGraph<TwinNode>;
using TwinSuccessors = std::vector<TwinGraph::Successor>;

/// The clocks are those of each run with its specification's, then the view's, and last a metronome that starts when
/// the delay does and ticks once per time unit.
class TwinRegions {
public:
    TwinRegions(const Network& network, const View& view, const Question& question, std::size_t limit)
        : network_(network), view_(view), question_(question), conditions_(question.conditions), limit_(limit),
          scale_(conditions_.latency > 0
                     ? static_cast<int>(conditions_.latency.get_den().get_si()) * question.refinement
                     : view.timescale),
          late_(static_cast<int>(mpz_class(conditions_.latency * scale_).get_si())),
          runs_(1 + std::max<std::size_t>(conditions_.sites.size(), 1)),
          clocks_(network.clocks().size() + (question.specification ? 1 : 0)),
          metronome_((runs_ * clocks_) + view.clocks.size()), ceilings_(ceilings()), space_(ceilings_) {}

    [[nodiscard]] std::optional<LeastDelay> leastDelay() const {
        const TwinGraph graph(starts(), limit_, [this](const TwinNode& node) { return successors(node, true); });
        if (!graph.whole()) {
            return std::nullopt;
        }
        if (std::ranges::count(graph.endless(), true) > 0) {
            return LeastDelay{};
        }
        const std::vector<int> ticks = graph.mostTicks();
        const int unit = late_ > 0 ? scale_ : 2;
        int longest = -1; // On the grid, or else in halves: odd for "a fraction more".
        for (std::size_t i = 0; i < graph.size(); ++i) {
            if (const TwinNode& node = graph.node(i); node.phase == TwinPhase::Counting) {
                longest =
                    std::max(longest, late_ > 0 ? ticks[i] + late_ - std::max(node.ahead, 0) : halves(node, ticks[i]));
            }
        }
        return LeastDelay{true, (std::max(longest, 0) + unit - 1) / unit, longest >= 0 && longest % unit == 0};
    }

    [[nodiscard]] std::optional<int> greatestLead() const {
        const TwinGraph alike(starts(), limit_, [this](const TwinNode& node) { return successors(node, false); });
        const auto alone = [this](const TwinNode& node) { return successorsAlone(node); };
        std::vector<TwinNode> seconds;
        for (std::size_t i = 0; i < alike.size(); ++i) {
            seconds.push_back(single(alike.node(i), 1));
        }
        const TwinGraph futures(seconds, limit_, alone);
        if (!alike.whole() || !futures.whole()) {
            return std::nullopt;
        }
        const std::vector<bool> healthy = futures.endless();
        std::vector<TwinNode> doubtful;
        for (std::size_t i = 0; i < alike.size(); ++i) {
            if (healthy[futures.positionOf(seconds[i])]) {
                doubtful.push_back(single(alike.node(i), 0));
            }
        }
        const TwinGraph onward(doubtful, limit_, alone);
        const std::vector<int> ticks = onward.fewestTicks();
        int lead = anyLead;
        for (std::size_t i = 0; i < onward.size(); ++i) {
            const TwinNode& node = onward.node(i);
            for (const Taken& taken : steps(node, node.runs[0].at.empty() ? 1 : 0)) {
                if (taken.fault && valid(taken.node)) {
                    lead = std::min(lead, ((halves(node, ticks[i]) + 1) / 2) - 1);
                }
            }
        }
        return onward.whole() ? std::optional(lead) : std::nullopt;
    }

private:
    struct Taken {
        TwinNode node;
        EventId event;
        bool fault; ///< Of the type in question.
    };

    [[nodiscard]] int halves(const TwinNode& node, int ticks) const {
        return (2 * ticks) + (node.region.halves[metronome_] > 0 ? 1 : 0);
    }

    [[nodiscard]] std::vector<int> ceilings() const {
        std::vector<int> result(runs_ * clocks_, network_.greatestConstant() * scale_);
        for (std::size_t run = 1; question_.specification && run <= runs_; ++run) {
            int& own = result[(run * clocks_) - 1] = 0;
            for (const auto& [from, entry] : question_.specification->entries) {
                for (const ClockBound& atom : entry.guard) {
                    own = std::max(own, atom.value * scale_);
                }
            }
        }
        result.resize(metronome_, greatestConstant(view_));
        result.push_back(scale_);
        return result;
    }

    [[nodiscard]] Region parked(const Region& region, std::size_t clock) const {
        return space_.set(region, clock, ceilings_[clock] + 1);
    }

    [[nodiscard]] std::vector<TwinNode> starts() const {
        std::vector<TwinNode> nodes{{.view = view_.initial, .region = parked(space_.origin(), metronome_)}};
        for (std::size_t run = 0; run < runs_; ++run) {
            for (const TwinNode& shorter : std::exchange(nodes, {})) {
                for (const Configuration& at : network_.initial()) {
                    nodes.emplace_back(shorter).runs.push_back({at});
                }
            }
        }
        std::erase_if(nodes, [this](const TwinNode& node) { return !valid(node); });
        return nodes;
    }

    /// Only that run, with the metronome started. The other has an empty configuration.
    [[nodiscard]] TwinNode single(TwinNode node, std::size_t run) const {
        node.runs[1 - run] = {};
        node.runs[run].failed.clear();
        node.view = 0;
        node.phase = TwinPhase::Counting;
        for (std::size_t clock = 0; clock < metronome_; ++clock) {
            if (clock < run * clocks_ || clock >= (run + 1) * clocks_) {
                node.region = parked(node.region, clock);
            }
        }
        node.region = space_.set(node.region, metronome_);
        return node;
    }

    [[nodiscard]] bool valid(const TwinNode& node) const {
        for (std::size_t run = 0; run < runs_; ++run) {
            const Configuration& at = node.runs[run].at;
            if (!at.empty() && !node.region.meets(network_.invariant(at), run * clocks_, scale_)) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] bool frozen(const RunState& run) const { return !run.at.empty() && network_.frozen(run.at); }

    void addDelay(TwinNode node, TwinSuccessors& out) const {
        if (network_.logicalTime() ||
            std::ranges::any_of(node.runs, [this](const RunState& run) { return frozen(run); })) {
            return;
        }
        node.region = space_.next(node.region);
        const bool tick = node.phase == TwinPhase::Counting && node.region.halves[metronome_] == 2 * scale_;
        if (tick) {
            node.region = space_.set(node.region, metronome_);
        }
        out.push_back({std::move(node), tick});
    }

    /// Either run moves on by one point of the grid. The latency is at least one, so they need not move together.
    void addLateDelays(const TwinNode& node, TwinSuccessors& out) const {
        for (std::size_t run = 0; run < 2; ++run) {
            TwinNode later = node;
            later.ahead += run == 0 ? 1 : -1;
            for (std::size_t clock = run * clocks_; clock < (run + 1) * clocks_; ++clock) {
                later.region = space_.set(later.region, clock, (node.region.halves[clock] / 2) + 1);
            }
            if (std::abs(later.ahead) <= late_ && !frozen(node.runs[run])) {
                out.push_back({std::move(later), run == 0 && node.phase == TwinPhase::Counting});
            }
        }
    }

    /// Whether the step is the violation.
    bool follow(TwinNode& node, std::size_t run, EventId event) const {
        int& state = node.runs[run].specification;
        if (!question_.specification || state < 0 || std::ranges::count(question_.specification->events, event) == 0) {
            return false;
        }
        const std::size_t clock = ((run + 1) * clocks_) - 1;
        const auto [first, last] = question_.specification->entries.equal_range({state, event});
        for (auto entry = first; entry != last; ++entry) {
            if (node.region.meets(entry->second.guard, clock, scale_)) {
                state = entry->second.target;
                node.region = entry->second.reset ? space_.set(node.region, clock) : node.region;
                return false;
            }
        }
        state = -1;
        return true;
    }

    [[nodiscard]] std::vector<Taken> steps(const TwinNode& node, std::size_t run) const {
        std::vector<Taken> result;
        for (const Step& step : network_.steps(node.runs[run].at).steps) {
            if (!node.region.meets(step.guard, run * clocks_, scale_)) {
                continue;
            }
            TwinNode next = node;
            const bool violation = follow(next, run, step.event);
            const FaultTypeId type = network_.faultTypeOf(step.event);
            if (conditions_.maxFaults && (violation || type != noFault) &&
                ++next.runs[run].faults > *conditions_.maxFaults) {
                continue;
            }
            next.runs[run].at = step.target;
            next.region = space_.set(next.region, step.resets, run * clocks_, scale_);
            result.push_back({std::move(next), step.event, question_.type ? type == question_.type : violation});
        }
        return result;
    }

    /// What the site of a normal run sees of an event. For the first run, any site.
    [[nodiscard]] View::Symbol symbol(const TwinNode& node, std::size_t run, EventId event) const {
        if (conditions_.sites.empty()) {
            return view_.states[node.view].symbol(event);
        }
        for (std::size_t site = 0; site < conditions_.sites.size(); ++site) {
            if ((run == 0 || run == site + 1) && std::ranges::count(conditions_.sites[site], event) > 0) {
                return static_cast<View::Symbol>(index(event));
            }
        }
        return View::unseen;
    }

    void addUnseen(Taken taken, std::size_t run, bool tick, TwinSuccessors& out) const {
        std::set<View::Symbol>& failed = taken.node.runs[run].failed;
        if (const View::Symbol shown = symbol(taken.node, run, taken.event); shown != View::unseen) {
            failed.insert(shown);
        }
        if (std::ssize(failed) <= conditions_.failingSensors) {
            out.push_back({std::move(taken.node), tick});
        }
    }

    [[nodiscard]] TwinNode afterView(TwinNode node, EventId event) const {
        if (!conditions_.sites.empty()) {
            return node;
        }
        const auto& moves = view_.states[node.view].moves[index(event)];
        const View::Move& move = *std::ranges::find_if(
            moves, [&](const View::Move& candidate) { return node.region.meets(candidate.guard, runs_ * clocks_); });
        node.view = move.target;
        for (const ClockId clock : move.resets) {
            node.region = space_.set(node.region, (runs_ * clocks_) + index(clock));
        }
        return node;
    }

    /// The normal runs from `run` on show what their sites see of the first run's event.
    void addMatches(const TwinNode& node, std::size_t run, EventId event, bool tick, TwinSuccessors& out) const {
        if (run == runs_) {
            out.push_back({afterView(node, event), tick});
        } else if (symbol(node, run, event) == View::unseen) {
            addMatches(node, run + 1, event, tick, out);
        } else {
            for (const Taken& other : steps(node, run)) {
                if (!other.fault && symbol(node, run, other.event) == symbol(node, run, event)) {
                    addMatches(other.node, run + 1, event, tick, out);
                }
            }
        }
    }

    void advancePhase(Taken& taken) const {
        const auto own = [this](const Conditions::Indicator& one) {
            return one.fault == noFault || one.fault == question_.type;
        };
        const auto now = [&](const Conditions::Indicator& one) { return own(one) && one.event == taken.event; };
        TwinPhase& phase = taken.node.phase;
        const TwinPhase before = phase;
        if (before == TwinPhase::FaultFree && taken.fault) {
            phase = std::ranges::any_of(conditions_.indicators, own) ? TwinPhase::IndicatorDue : TwinPhase::Counting;
        } else if (before == TwinPhase::IndicatorDue && std::ranges::any_of(conditions_.indicators, now)) {
            phase = TwinPhase::Counting;
        }
        if (phase != before && phase == TwinPhase::Counting) {
            taken.node.region = space_.set(taken.node.region, metronome_);
        }
    }

    [[nodiscard]] TwinSuccessors successors(const TwinNode& node, bool mayFault) const {
        TwinSuccessors out;
        if (late_ > 0) {
            addLateDelays(node, out);
        } else {
            addDelay(node, out);
        }
        for (std::size_t run = 1; run < runs_; ++run) {
            for (Taken& taken : steps(node, run)) {
                if (!taken.fault) {
                    addUnseen(std::move(taken), run, false, out);
                }
            }
        }
        const bool tick = network_.logicalTime() && node.phase == TwinPhase::Counting;
        for (Taken& taken : steps(node, 0)) {
            if (mayFault || !taken.fault) {
                advancePhase(taken);
                if (symbol(node, 0, taken.event) != View::unseen) {
                    addMatches(taken.node, 1, taken.event, tick, out);
                }
                addUnseen(std::move(taken), 0, tick, out);
            }
        }
        std::erase_if(out, [this](const TwinGraph::Successor& next) { return !valid(next.node); });
        return out;
    }

    [[nodiscard]] TwinSuccessors successorsAlone(const TwinNode& node) const {
        TwinSuccessors out;
        addDelay(node, out);
        for (Taken& taken : steps(node, node.runs[0].at.empty() ? 1 : 0)) {
            if (!taken.fault) {
                out.push_back({std::move(taken.node), network_.logicalTime()});
            }
        }
        std::erase_if(out, [this](const TwinGraph::Successor& next) { return !valid(next.node); });
        return out;
    }

    const Network& network_;
    const View& view_;
    const Question& question_;
    const Conditions& conditions_;
    std::size_t limit_;
    int scale_;
    int late_;
    std::size_t runs_;
    std::size_t clocks_; ///< Per run.
    std::size_t metronome_;
    std::vector<int> ceilings_;
    RegionSpace space_;
};

} // namespace

std::optional<LeastDelay> leastDelay(const Network& network, const View& view, const Question& question,
                                     std::size_t limit) {
    return TwinRegions(network, view, question, limit).leastDelay();
}

std::optional<int> greatestLead(const Network& network, const View& view, const Question& question, std::size_t limit) {
    return TwinRegions(network, view, question, limit).greatestLead();
}

int greatestConstant(const View& view) {
    int greatest = 0;
    const auto note = [&](const ClockConstraint& constraint) {
        for (const ClockBound& atom : constraint) {
            greatest = std::max(greatest, atom.value);
        }
    };
    for (const View::State& state : view.states) {
        for (const auto& moves : state.moves) {
            std::ranges::for_each(moves, note, &View::Move::guard);
        }
        for (const auto& conditions : state.alarms) {
            std::ranges::for_each(conditions, note);
        }
    }
    return greatest;
}

std::optional<LeastDelay> leastDelay(const Network& network, const View& view, std::size_t limit) {
    LeastDelay worst{.diagnosable = true};
    for (std::size_t type = 0; type < network.faultTypes().size(); ++type) {
        const std::optional<LeastDelay> found = leastDelay(network, view, {.type = idAt<FaultTypeId>(type)}, limit);
        if (!found || !found->diagnosable) {
            return found;
        }
        if (std::pair(found->delay, found->attained) > std::pair(worst.delay, worst.attained)) {
            worst = *found;
        }
    }
    return worst;
}

} // namespace faultscope::reference
