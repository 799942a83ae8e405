#include "core/diagnosis/strategy/fault_free_runs.h"

#include <algorithm>
#include <utility>

namespace faultscope {

class FaultFreeRuns::UpToFault final : public SearchSpace {
public:
    using SearchSpace::SearchSpace;

    void prepare(const State& state) override {
        if (state.faulty == 0) {
            product().prepare(state);
            reached.resize(product().plant().graph().size());
            reached[index(state.first)] = true;
        }
    }
    void transitions(const State& from, std::vector<Transition>& out) const override {
        from.faulty == 0 ? product().transitions(from, out) : out.clear();
    }
    [[nodiscard]] std::optional<std::int64_t> closeness(const State& /*state*/) const override { return std::nullopt; }

    std::vector<bool> reached;
};

class FaultFreeRuns::WithoutFault final : public PartialSpace {
public:
    WithoutFault(const TwinPlant& product, FaultTypeId fault) : PartialSpace(product), fault_(fault) {}

    void transitions(const State& from, std::vector<Transition>& out) const override {
        product().transitions(from, out);
        std::erase_if(out, [this](const Transition& one) { return one.hop.first->fault == fault_; });
    }

private:
    FaultTypeId fault_;
};

FaultFreeRuns::FaultFreeRuns(TimedPlant& plant, FaultTypeId fault, const Tuning& tuning, Progress& progress)
    : plant_(plant), tuning_(tuning), progress_(progress), blind_(View::sensors(plant.network(), {})),
      view_(blind_, plant, tuning), untilFault_(plant, view_, false, fault, tuning),
      timed_(plant, view_, false, TwinPlant::faultyAtOnce, tuning), states_(std::make_unique<UpToFault>(untilFault_)),
      runs_(std::make_unique<WithoutFault>(timed_, fault)) {}

FaultFreeRuns::~FaultFreeRuns() = default;

bool FaultFreeRuns::explore(std::uint64_t budget) {
    ZoneSearch& search = stateSearch_ ? *stateSearch_ : stateSearch_.emplace(*states_, tuning_, progress_);
    search.exceed(ZoneSearch::endless, search.work() + std::min(budget, UINT64_MAX / 2));
    return search.finished();
}

bool FaultFreeRuns::faultImpossible() const {
    return stateSearch_ && stateSearch_->finished() && stateSearch_->greatestAge() == ZoneSearch::faultFree;
}

bool FaultFreeRuns::reaches(ConfigurationId id) const {
    return index(id) < states_->reached.size() && states_->reached[index(id)];
}

std::uint64_t FaultFreeRuns::zones() const {
    return stateSearch_ ? stateSearch_->zones() : 0;
}

const std::optional<Route>& FaultFreeRuns::longest(std::uint64_t budget) {
    if (longest_) {
        return longest_;
    }
    if (!runSearch_) {
        runSearch_ = ConfusionSearch::inDenseTime(*runs_, std::nullopt, tuning_, progress_);
    }
    const Confusion found = runSearch_->run(budget, ZoneSearch::endless);
    if (found.lasso || (found.complete && found.longest != ZoneSearch::faultFree)) {
        longest_.emplace(runs_->product(), found.lasso ? found.lasso->path : runSearch_->longestPath(), 0);
        duration_ = found.lasso ? ZoneSearch::endless : found.longest;
        runSearch_.reset();
    }
    return longest_;
}

ImitatedSpace::ImitatedSpace(const TwinPlant& product, const FaultFreeRuns& normal, Precision precision,
                             Progress& progress)
    : PartialSpace(product), normal_(normal), seen_(product.view().view().states.front()), precision_(precision),
      progress_(progress), lastVisits_(product.plant().graph().size()) {
    number(product.plant().graph().initial());
}

ConfigurationId ImitatedSpace::number(const Set& states) {
    ++closures_;
    Set closure;
    const auto add = [&](ConfigurationId id) {
        if (normal_.reaches(id) && std::exchange(lastVisits_[index(id)], closures_) != closures_) {
            closure.push_back(id);
        }
    };
    std::ranges::for_each(states, add);
    Subset subset;
    for (std::size_t k = 0; k < closure.size(); ++k) { // NOLINT(modernize-loop-convert): it grows
        if (++visited_ % 1024 == 0) {
            progress_.poll();
        }
        for (const TimedPlant::Move& move : product().plant().moves(closure[k])) {
            const View::Symbol symbol = seen_.symbol(move.event);
            if (product().isFault(&move) || !normal_.reaches(move.target)) {
                continue;
            }
            if (symbol != View::unseen && precision_ == Precision::Sequences) {
                subset.targets[symbol].push_back(move.target);
                continue;
            }
            subset.next.try_emplace(symbol);
            add(move.target);
        }
    }
    std::ranges::sort(closure);
    const auto [place, added] = numbers_.try_emplace(std::move(closure), idAt<ConfigurationId>(subsets_.size()));
    if (added) {
        subsets_.push_back(std::move(subset));
    }
    return place->second;
}

void ImitatedSpace::prepare(const State& state) {
    product().prepare(state);
    for (const TimedPlant::Move& move : product().plant().moves(state.first)) {
        if (auto targets = subsets_[index(state.second)].targets.extract(seen_.symbol(move.event))) {
            const ConfigurationId next = number(targets.mapped());
            subsets_[index(state.second)].next[targets.key()] = next;
        }
    }
}

void ImitatedSpace::transitions(const State& from, std::vector<Transition>& out) const {
    product().transitions(from, out);
    const std::map<View::Symbol, ConfigurationId>& next = subsets_[index(from.second)].next;
    const auto symbolOf = [this](const Transition& one) { return seen_.symbol(one.hop.first->event); };
    std::erase_if(
        out, [&](const Transition& one) { return symbolOf(one) != View::unseen && !next.contains(symbolOf(one)); });
    for (Transition& transition : out) {
        if (symbolOf(transition) != View::unseen) {
            transition.target.second = next.at(symbolOf(transition));
        }
    }
}

} // namespace faultscope
