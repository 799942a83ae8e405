#include "tests/reference/twin_regions.h"

#include "tests/reference/regions.h"

#include <algorithm>
#include <map>

namespace faultscope::reference {
namespace {

struct TwinNode {
    Configuration faulty;
    Configuration normal;
    std::uint32_t view = 0;
    bool pastFault = false;
    Region region;

    auto operator<=>(const TwinNode&) const = default;
};

/// The clocks are those of the faulty copy, of the normal copy and of the view, and last a metronome that
/// starts with the first fault and ticks once per time unit.
class TwinRegionGraph {
public:
    TwinRegionGraph(const Network& network, const View& view, FaultTypeId type)
        : network_(network), view_(view), type_(type), clocks_(network.clocks().size()),
          metronome_((2 * clocks_) + view.clocks.size()), space_(ceilings()) {}

    bool explore(std::size_t limit) {
        const Region start = space_.set(space_.origin(), metronome_, view_.timescale + 1);
        for (const Configuration& faulty : network_.initial()) {
            for (const Configuration& normal : network_.initial()) {
                number({faulty, normal, view_.initial, false, start});
            }
        }
        for (from_ = 0; from_ < nodes_.size() && nodes_.size() <= limit; ++from_) {
            addDelay(*nodes_[from_]);
            addSteps(*nodes_[from_]);
        }
        return nodes_.size() <= limit;
    }

    /// Unless a tick can repeat, counts the most ticks on the way to each node.
    [[nodiscard]] LeastDelay solve() const {
        if (tickRepeats()) {
            return {};
        }
        std::vector<int> ticks(nodes_.size());
        for (bool changed = true; changed;) {
            changed = false;
            for (const Link& link : links_) {
                changed = changed || ticks[link.to] < ticks[link.from] + link.ticks;
                ticks[link.to] = std::max(ticks[link.to], ticks[link.from] + link.ticks);
            }
        }
        int longest = -1; // In halves: odd for "a fraction more".
        for (std::size_t i = 0; i < nodes_.size(); ++i) {
            if (nodes_[i]->pastFault) {
                longest = std::max(longest, (2 * ticks[i]) + (nodes_[i]->region.halves[metronome_] > 0 ? 1 : 0));
            }
        }
        return {true, (longest + 1) / 2, longest % 2 == 0};
    }

private:
    struct Link {
        std::size_t from;
        std::size_t to;
        int ticks;
    };

    [[nodiscard]] std::vector<int> ceilings() const {
        std::vector<int> result(2 * clocks_, network_.greatestConstant() * view_.timescale);
        result.resize(metronome_, greatestConstant(view_));
        result.push_back(view_.timescale);
        return result;
    }

    /// Emerson and Lei: keeps only the nodes from which a tick into a kept node can be reached.
    [[nodiscard]] bool tickRepeats() const {
        std::vector<std::vector<std::size_t>> sources(nodes_.size());
        for (const Link& link : links_) {
            sources[link.to].push_back(link.from);
        }
        std::vector<bool> kept(nodes_.size(), true);
        while (true) {
            std::vector<bool> reaches(nodes_.size());
            std::vector<std::size_t> waiting;
            for (const Link& link : links_) {
                if (link.ticks > 0 && kept[link.to]) {
                    waiting.push_back(link.from);
                }
            }
            const bool any = !waiting.empty();
            while (!waiting.empty()) {
                const std::size_t node = waiting.back();
                waiting.pop_back();
                if (!reaches[node]) {
                    reaches[node] = true;
                    waiting.insert(waiting.end(), sources[node].begin(), sources[node].end());
                }
            }
            if (!any || reaches == kept) {
                return any;
            }
            kept = reaches;
        }
    }

    std::optional<std::size_t> number(TwinNode node) {
        if (!node.region.meets(network_.invariant(node.faulty), 0, view_.timescale) ||
            !node.region.meets(network_.invariant(node.normal), clocks_, view_.timescale)) {
            return std::nullopt;
        }
        const auto [place, added] = numbers_.emplace(std::move(node), nodes_.size());
        if (added) {
            nodes_.push_back(&place->first);
        }
        return place->second;
    }

    void link(TwinNode target, bool tick) {
        if (const auto to = number(std::move(target))) {
            links_.push_back({from_, *to, tick ? 1 : 0});
        }
    }

    void addDelay(TwinNode node) {
        if (network_.logicalTime() || network_.frozen(node.faulty) || network_.frozen(node.normal)) {
            return;
        }
        node.region = space_.next(node.region);
        const bool tick = node.pastFault && node.region.halves[metronome_] == 2 * view_.timescale;
        if (tick) {
            node.region = space_.set(node.region, metronome_);
        }
        link(std::move(node), tick);
    }

    [[nodiscard]] std::vector<Step> enabled(const Configuration& from, const Region& region, std::size_t first) const {
        std::vector<Step> steps = network_.steps(from).steps;
        std::erase_if(steps, [&](const Step& step) { return !region.meets(step.guard, first, view_.timescale); });
        return steps;
    }

    [[nodiscard]] TwinNode afterFaulty(TwinNode node, const Step& step) const {
        node.faulty = step.target;
        node.region = space_.set(node.region, step.resets, 0, view_.timescale);
        if (!node.pastFault && network_.faultTypeOf(step.event) == type_) {
            node.pastFault = true;
            node.region = space_.set(node.region, metronome_);
        }
        return node;
    }

    [[nodiscard]] TwinNode afterNormal(TwinNode node, const Step& step) const {
        node.normal = step.target;
        node.region = space_.set(node.region, step.resets, clocks_, view_.timescale);
        return node;
    }

    [[nodiscard]] TwinNode afterView(TwinNode node, EventId event) const {
        const auto& moves = view_.states[node.view].moves[index(event)];
        const View::Move& move = *std::ranges::find_if(
            moves, [&](const View::Move& candidate) { return node.region.meets(candidate.guard, 2 * clocks_); });
        node.view = move.target;
        for (const ClockId clock : move.resets) {
            node.region = space_.set(node.region, (2 * clocks_) + index(clock));
        }
        return node;
    }

    void addSteps(const TwinNode& node) {
        const View::State& seen = view_.states[node.view];
        const bool tick = network_.logicalTime() && node.pastFault;
        std::vector<Step> others = enabled(node.normal, node.region, clocks_);
        std::erase_if(others, [&](const Step& step) { return network_.faultTypeOf(step.event) == type_; });
        for (const Step& other : others) {
            if (seen.symbol(other.event) == View::unseen) {
                link(afterNormal(node, other), false);
            }
        }
        for (const Step& step : enabled(node.faulty, node.region, 0)) {
            if (seen.symbol(step.event) == View::unseen) {
                link(afterFaulty(node, step), tick);
                continue;
            }
            for (const Step& other : others) {
                if (seen.symbol(other.event) == seen.symbol(step.event)) {
                    link(afterNormal(afterFaulty(afterView(node, step.event), step), other), tick);
                }
            }
        }
    }

    const Network& network_;
    const View& view_;
    FaultTypeId type_;
    std::size_t clocks_;
    std::size_t metronome_;
    RegionSpace space_;
    std::map<TwinNode, std::size_t> numbers_;
    std::vector<const TwinNode*> nodes_;
    std::vector<Link> links_;
    std::size_t from_ = 0;
};

} // namespace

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
        TwinRegionGraph graph(network, view, idAt<FaultTypeId>(type));
        if (!graph.explore(limit)) {
            return std::nullopt;
        }
        const LeastDelay found = graph.solve();
        if (!found.diagnosable) {
            return found;
        }
        if (std::pair(found.delay, found.attained) > std::pair(worst.delay, worst.attained)) {
            worst = found;
        }
    }
    return worst;
}

} // namespace faultscope::reference
