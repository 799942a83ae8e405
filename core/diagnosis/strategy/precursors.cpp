// Some symbols are shown before the fault in every run. The normal run of a pair has shown them too, so the pair
// lasts no longer than a fault-free run can go on after one. That bounds a fault that a seen event makes inevitable.

#include "core/diagnosis/strategy/shortcuts.h"

#include <algorithm>

namespace faultscope {
namespace {

/// The fault-free runs of one copy, whose stopwatch starts when they first show a symbol.
class AfterSymbolSpace final : public SearchSpace {
public:
    AfterSymbolSpace(const TwinPlant& product, View::Symbol symbol)
        : SearchSpace(product), seen_(product.view().view().states.front()), symbol_(symbol) {}

    void prepare(const State& state) override {
        product().prepare(state);
        for (const TimedPlant::Move& move : product().plant().moves(state.first)) {
            if (state.faulty == 0 && seen_.symbol(move.event) == symbol_) {
                starting_.try_emplace(&move, move).first->second.fault = product().fault();
            }
        }
    }

    void transitions(const State& from, std::vector<Transition>& out) const override {
        product().transitions(from, out);
        std::erase_if(out, [this](const Transition& one) { return product().isFault(one.hop.first); });
        for (Transition& transition : out) {
            if (from.faulty == 0 && seen_.symbol(transition.hop.first->event) == symbol_) {
                transition.hop.first = &starting_.at(transition.hop.first);
                transition.target.faulty = 1;
            }
        }
    }

    /// Only ages matter here.
    [[nodiscard]] TwinPlant::Path follow(State start, const std::vector<std::uint32_t>& /*choices*/) const override {
        return {start, {}};
    }
    [[nodiscard]] std::size_t probeShare() const override { return 2; }

private:
    const View::State& seen_;
    View::Symbol symbol_;
    std::map<const TimedPlant::Move*, TimedPlant::Move> starting_; ///< The same moves, passed off as the fault.
};

/// The symbols on a shortest way to the fault that never shows `avoided`, whatever the times. None if there is no way.
std::optional<std::vector<View::Symbol>> symbolsBeforeFault(const TwinPlant& alone, const FaultFreeRuns& normal,
                                                            std::optional<View::Symbol> avoided) {
    const View::State& seen = alone.view().view().states.front();
    std::vector<bool> met(alone.plant().graph().size());
    std::vector<const TimedPlant::Move*> arrivals(met.size());
    std::vector<ConfigurationId> waiting = alone.plant().graph().initial();
    for (const ConfigurationId start : waiting) {
        met[index(start)] = true;
    }
    for (std::size_t k = 0; k < waiting.size(); ++k) { // NOLINT(modernize-loop-convert): it grows
        for (const TimedPlant::Move& move : alone.plant().moves(waiting[k])) {
            if (alone.isFault(&move)) {
                std::vector<View::Symbol> symbols;
                for (const auto* step = arrivals[index(move.source)]; step != nullptr;
                     step = arrivals[index(step->source)]) {
                    symbols.push_back(seen.symbol(step->event));
                }
                std::erase(symbols, View::unseen);
                return symbols;
            }
            if (seen.symbol(move.event) != avoided && normal.reaches(move.target) && !met[index(move.target)]) {
                met[index(move.target)] = true;
                arrivals[index(move.target)] = &move;
                waiting.push_back(move.target);
            }
        }
    }
    return std::nullopt;
}

class Precursors final : public Shortcut {
public:
    explicit Precursors(Inquiry& inquiry)
        : inquiry_(inquiry),
          alone_(inquiry.plant.timed(), inquiry.twin.view(), false, inquiry.twin.fault(), inquiry.plant.tuning()) {}

    bool advance(std::uint64_t budget) override {
        if (!search_ && !start()) {
            return !sought_;
        }
        // No loop is looked for. A run that lasts this long is taken to go on for ever, which only loses the bound.
        constexpr std::int64_t patience = 32;
        const std::int64_t longest =
            std::min(alone_.greatestConstant() + 1, ZoneSearch::endless / 4 / patience) * patience;
        const std::uint64_t before = search_->zones();
        const bool tooLong = search_->exceed(bound::weak(longest), search_->work() + (2 * budget)).has_value();
        inquiry_.known.states += search_->zones() - before;
        if (!tooLong && search_->finished()) {
            inquiry_.known.upper = std::min(inquiry_.known.upper, search_->greatestAge());
        }
        return !tooLong && !search_->finished();
    }

private:
    /// With the last precursor, which leaves the least time.
    bool start() {
        constexpr std::size_t mostTried = 8;
        FaultFreeRuns& normal = inquiry_.plant.faultFree(alone_.fault());
        if (!normal.explore(0)) {
            return false;
        }
        sought_ = true;
        std::set<View::Symbol> tried;
        for (const View::Symbol symbol :
             symbolsBeforeFault(alone_, normal, std::nullopt).value_or(std::vector<View::Symbol>())) {
            inquiry_.plant.progress().poll();
            if (tried.size() < mostTried && tried.insert(symbol).second &&
                !symbolsBeforeFault(alone_, normal, symbol)) {
                search_.emplace(space_.emplace(alone_, symbol), inquiry_.plant.tuning(), inquiry_.plant.progress());
                return true;
            }
        }
        return false;
    }

    Inquiry& inquiry_;
    TwinPlant alone_;
    bool sought_ = false;
    std::optional<AfterSymbolSpace> space_;
    std::optional<ZoneSearch> search_;
};

} // namespace

std::unique_ptr<Shortcut> precursors(Inquiry& inquiry) {
    return std::make_unique<Precursors>(inquiry);
}

} // namespace faultscope
