#include "core/explore/twin_plant.h"

#include "core/explore/conditioned_copy.h"
#include "core/explore/site_copies.h"

#include <algorithm>
#include <utility>

namespace faultscope {

TwinPlant::TwinPlant(TimedPlant& plant, const TimedView& view, bool twin, FaultTypeId fault, const Tuning& tuning,
                     Conditions conditions)
    : plant_(plant), view_(view), twin_(twin), symmetric_(twin && tuning.symmetry), fault_(fault),
      conditions_(std::move(conditions)), sides_{&plant, &plant}, startStopwatch_{.stamps = {{0, 0}}},
      // More time since the fault is only ever worse, so the stopwatch has no upper ceiling.
      runningStopwatch_{.lowerCeilings = {{0, StateBounds::unlimited}}, .live = {0}} {
    bases_ = {0, static_cast<Anchor>(plant.anchors()), 0, view.lastAnchor() + 1};
    anchors_ = stopwatch() + 1;
    applyConditions();
}

Anchor TwinPlant::addAnchors(std::size_t count) {
    return static_cast<Anchor>(std::exchange(anchors_, anchors_ + count));
}

void TwinPlant::applyConditions() {
    if (twin_ && conditions_.latency > 0) {
        latency_.emplace(mpz_class(conditions_.latency * plant_.scale()).get_si(), addAnchors(2));
    }
    if (Conditions{.latency = conditions_.latency} == conditions_) {
        return;
    }
    using Role = ConditionedCopy::Role;
    const auto copy = [this](Role role, Anchor spare) {
        return std::make_unique<ConditionedCopy>(plant_, view_.view(), conditions_,
                                                 ConditionedCopy::Rules{role, fault_, spare});
    };
    symmetric_ = false;
    ownSides_[0] = copy(Role::Faulty, addAnchors(1));
    if (conditions_.sites.empty()) {
        ownSides_[1] = copy(Role::Normal, 0);
    } else {
        std::vector<Anchor> offsets{0};
        while (offsets.size() < conditions_.sites.size()) {
            offsets.push_back(addAnchors(plant_.anchors()) - bases_[1]);
        }
        ownSides_[1] = std::make_shared<SiteCopies>(copy(Role::Normal, 0), conditions_.sites, offsets);
    }
    sides_ = {ownSides_[0].get(), ownSides_[1].get()};
}

TwinPlant TwinPlant::predicting(TimedPlant& plant, const TimedView& view, FaultTypeId fault, const Tuning& tuning,
                                const Conditions& conditions, std::optional<std::int64_t> lead) {
    using Role = ConditionedCopy::Role;
    TwinPlant product(plant, view, true, fault, tuning);
    const Anchor spare = product.addAnchors(2);
    const auto healthy = std::make_shared<ConditionedCopy>(plant, view.view(), conditions,
                                                           ConditionedCopy::Rules{Role::Healthy, fault, spare});
    const auto doomed = std::make_shared<ConditionedCopy>(
        plant, view.view(), conditions,
        ConditionedCopy::Rules{Role::Doomed, fault, spare + 1 - product.bases_[1], lead});
    product.symmetric_ = false;
    product.conditions_ = conditions;
    product.lead_ = lead.value_or(0);
    product.ownSides_ = {healthy, doomed};
    product.sides_ = {healthy.get(), doomed.get()};
    product.healthy_ = healthy.get();
    product.doomed_ = doomed.get();
    return product;
}

std::int64_t TwinPlant::greatestConstant() const {
    return std::max({plant_.network().greatestConstant() * plant_.scale(), view_.greatestConstant(), lead_}) +
           (latency_ ? 2 * latency_->most() : 0);
}

std::vector<TwinPlant::State> TwinPlant::initial() const {
    std::vector<State> states;
    for (const ConfigurationId first : sides_[0]->initial()) {
        for (const ConfigurationId second : twin_ ? sides_[1]->initial() : std::vector{ConfigurationId{}}) {
            if (!symmetric_ || first <= second) {
                states.push_back({first, second, view_.view().initial, fault_ == faultyAtOnce ? 1U : 0U});
            }
        }
    }
    return states;
}

void TwinPlant::prepare(const State& state) const {
    sides_[0]->prepare(state.first);
    if (twin_) {
        sides_[1]->prepare(state.second);
    }
}

bool TwinPlant::isFault(const TimedPlant::Move* move) const {
    return move != nullptr && (fault_ == noFault ? move->event == DiscreteGraph::failingEvent : move->fault == fault_);
}

TwinPlant::State TwinPlant::after(State state, const Hop& hop) const {
    state.first = hop.first != nullptr ? hop.first->target : state.first;
    state.second = hop.second != nullptr ? hop.second->target : state.second;
    state.view = hop.view != nullptr ? hop.view->source->target : state.view;
    state.faulty |= isFault(hop.first) || isFault(hop.second) ? 1U : 0U;
    return state;
}

void TwinPlant::addTransition(const State& from, const Hop& hop, std::vector<Transition>& out) const {
    State target = after(from, hop);
    const bool mirrored = symmetric_ && (target.faulty != 0 ? isFault(hop.second) : target.first > target.second);
    if (mirrored) {
        std::swap(target.first, target.second);
    }
    out.push_back({hop, target, mirrored});
}

void TwinPlant::transitions(const State& from, std::vector<Transition>& out) const {
    out.clear();
    const View::State& seen = view_.view().states[from.view];
    for (const TimedPlant::Move& move : sides_[0]->moves(from.first)) {
        const View::Symbol symbol = twin_ ? seen.symbol(move.event) : View::unseen;
        if (symbol == View::unseen) {
            addTransition(from, {.first = &move}, out);
            continue;
        }
        for (const TimedPlant::Move& other : sides_[1]->moves(from.second)) {
            if (seen.symbol(other.event) == symbol) {
                for (const TimedView::Move& reaction : view_.moves(from.view, move.event)) {
                    addTransition(from, {&move, &other, &reaction}, out);
                }
            }
        }
    }
    if (!twin_) {
        return;
    }
    if (predicts() && healthy_->parting(from.first) != nullptr) {
        addTransition(from, {healthy_->parting(from.first), doomed_->parting(from.second)}, out);
    }
    const bool mayFault = predicts() || (symmetric_ && from.faulty == 0);
    for (const TimedPlant::Move& other : sides_[1]->moves(from.second)) {
        if (seen.symbol(other.event) == View::unseen && (mayFault || !isFault(&other))) {
            addTransition(from, {.second = &other}, out);
        }
    }
}

Components<Timing> TwinPlant::timings(const State& from, const Hop& hop) const {
    const TimedPlant::Move* either = hop.first != nullptr ? hop.first : hop.second;
    // Under latency the view is fixed, and must not order the two copies.
    const Timing* view = hop.view != nullptr ? &hop.view->timing : view_.overlooking(either->event);
    return {hop.first != nullptr ? hop.first->timing : nullptr, hop.second != nullptr ? hop.second->timing : nullptr,
            latency_ ? nullptr : view, from.faulty == 0 && isFault(either) ? &startStopwatch_ : nullptr};
}

Components<StateBounds> TwinPlant::stateBounds(const State& state) const {
    return {&sides_[0]->stateBounds(state.first), twin_ ? &sides_[1]->stateBounds(state.second) : nullptr,
            latency_ ? nullptr : &view_.stateBounds(state.view), state.faulty != 0 ? &runningStopwatch_ : nullptr};
}

TwinPlant::Path TwinPlant::follow(State start, const std::vector<std::uint32_t>& choices) const {
    std::vector<Transition> taken;
    std::vector<Transition> possible;
    for (const std::uint32_t choice : choices) {
        transitions(taken.empty() ? start : taken.back().target, possible);
        taken.push_back(possible[choice]);
    }
    Path path{start, std::vector<Hop>(taken.size())};
    bool exchanged = false;
    for (std::size_t i = taken.size(); i-- > 0;) {
        exchanged = exchanged != taken[i].mirrored;
        const Hop& hop = taken[i].hop;
        path.hops[i] = exchanged ? Hop{hop.second, hop.first, hop.view} : hop;
    }
    if (exchanged) {
        std::swap(path.start.first, path.start.second);
    }
    return path;
}

} // namespace faultscope
