// A few automata often bound the delay by themselves. It starts with those that have the fault, and adds those that
// the worst path of the abstraction has leant on, as in refinement by counterexamples (Clarke and others, CAV 2000).

#include "core/diagnosis/strategy/shortcuts.h"
#include "core/reduce/abstraction.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace faultscope {
namespace {

struct Abstraction {
    Abstraction(Inquiry& inquiry, const Network& network)
        : plant(network, inquiry.plant.timed().scale(), inquiry.plant.tuning(), inquiry.plant.progress(),
                DiscreteGraph::Failures::Drop),
          view(inquiry.twin.view().view(), plant.timed(), plant.tuning()),
          twin(plant.timed(), view, true, inquiry.twin.fault(), plant.tuning(), addingPairs(inquiry.twin.conditions())),
          attempt(inquiry, std::make_unique<SearchSpace>(twin), Attempt::Proves::Upper) {}

    PreparedPlant plant;
    TimedView view;
    TwinPlant twin;
    Attempt attempt;
    int turns = 0;
};

class GrowingAbstractions final : public Shortcut {
public:
    GrowingAbstractions(Inquiry& inquiry, Network network, bool upToAll)
        : inquiry_(inquiry), network_(std::move(network)), upToAll_(upToAll), kept_(firstKept()) {}

    bool advance(std::uint64_t budget) override {
        while (budget > 0 && !inquiry_.answered()) {
            if (!current_ && !start()) {
                return false;
            }
            const ZoneSearch::Age before = inquiry_.known.upper;
            if (current_->attempt.run(budget)) {
                if (!inquiry_.answered() && !conclude(inquiry_.known.upper < before)) {
                    return startAgain();
                }
                budget -= std::min(budget, workToStart);
            } else if (++current_->turns == mostTurns && !keepsAll()) {
                // More automata allow fewer runs, so the next may well be easier.
                gaveUp_ = true;
                return grow({}) || startAgain();
            }
        }
        return true;
    }

private:
    static constexpr int mostTurns = 5;
    static constexpr std::uint64_t workToStart = 200;

    [[nodiscard]] bool keepsAll() const { return std::ranges::count(kept_, false) == 0; }

    [[nodiscard]] std::vector<bool> firstKept() const {
        return inquiry_.plant.tuning().fewAutomata ? faultProcesses(network_, inquiry_.twin.fault())
                                                   : std::vector(network_.processes().size(), true);
    }

    bool start() {
        if (keepsAll() && !upToAll_) {
            return false;
        }
        const std::optional<Network> network =
            keepsAll() ? network_ : keepingOnly(network_, inquiry_.twin.view().view(), kept_);
        if (network) {
            current_ = std::make_unique<Abstraction>(inquiry_, *network);
        }
        return network.has_value();
    }

    /// Turns are longer by now.
    bool startAgain() {
        current_.reset();
        kept_ = firstKept();
        return std::exchange(gaveUp_, false);
    }

    /// Returns whether there is a next abstraction.
    bool conclude(bool improved) {
        const std::optional<TwinPlant::Path> path = current_->attempt.worstPath();
        std::vector<ProcessId> leantOn;
        if (path) {
            std::vector<std::size_t> parts;
            for (std::size_t process = 0; process < kept_.size() && !keepsAll(); ++process) {
                parts.insert(parts.end(), kept_[process] ? 1 : 0, process);
            }
            if (improved || keepsAll()) {
                const TwinPlant& twin = current_->twin;
                inquiry_.leads.push_back({Route(twin, *path, 0, parts), Route(twin, *path, 1, parts)});
            }
            for (const TwinPlant::Hop& hop : std::views::reverse(path->hops)) {
                addTakers(0, hop.first, leantOn);
                addTakers(1, hop.second, leantOn);
            }
        }
        return grow(std::move(leantOn));
    }

    void addTakers(std::size_t side, const TimedPlant::Move* move, std::vector<ProcessId>& takers) const {
        for (std::size_t run = 0; move != nullptr && run < current_->twin.runs(side); ++run) {
            if (const TimedPlant::Move* own = current_->twin.side(side).plantMove(*move, run)) {
                std::ranges::transform(own->arc->edges, std::back_inserter(takers), &EdgeRef::process);
            }
        }
    }

    /// By half, with these first and then the neighbours. Returns whether there is a next abstraction.
    bool grow(std::vector<ProcessId> candidates) {
        current_.reset();
        if (keepsAll()) {
            return false;
        }
        std::ranges::copy(neighbours(network_, kept_), std::back_inserter(candidates));
        const std::ptrdiff_t before = std::ranges::count(kept_, true);
        std::ptrdiff_t added = 0;
        for (const ProcessId process : candidates) {
            if (!kept_[index(process)] && added <= before / 2) {
                kept_[index(process)] = true;
                ++added;
            }
        }
        if (added == 0) {
            kept_.assign(kept_.size(), true);
        }
        return upToAll_ || !keepsAll();
    }

    Inquiry& inquiry_;
    Network network_;
    bool upToAll_;
    std::vector<bool> kept_; ///< Per process.
    std::unique_ptr<Abstraction> current_;
    bool gaveUp_ = false;
};

} // namespace

std::unique_ptr<Shortcut> growingAbstractions(Inquiry& inquiry, const Network& network, bool upToAll) {
    return std::make_unique<GrowingAbstractions>(inquiry, network, upToAll);
}

} // namespace faultscope
