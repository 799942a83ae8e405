#include "core/explore/twin_plant.h"

#include <algorithm>

namespace faultscope {

TwinPlant::TwinPlant(TimedPlant& plant, const TimedView& view, bool twin, FaultTypeId fault, const Tuning& tuning,
                     Conditions conditions)
    : plant_(plant), view_(view), twin_(twin), symmetric_(twin && tuning.symmetry), fault_(fault),
      conditions_(std::move(conditions)), startStopwatch_{.stamps = {{0, 0}}},
      // More time since the fault is only ever worse, so the stopwatch has no upper ceiling.
      runningStopwatch_{.lowerCeilings = {{0, StateBounds::unlimited}}, .live = {0}} {
    bases_ = {0, static_cast<Anchor>(plant.anchors()), 0, view.lastAnchor() + 1};
}

std::int64_t TwinPlant::greatestConstant() const {
    return std::max(plant_.network().greatestConstant() * plant_.scale(), view_.greatestConstant());
}

std::vector<TwinPlant::State> TwinPlant::initial() const {
    std::vector<State> states;
    for (const ConfigurationId first : plant_.graph().initial()) {
        for (const ConfigurationId second : twin_ ? plant_.graph().initial() : std::vector{ConfigurationId{}}) {
            if (!symmetric_ || first <= second) {
                states.push_back({first, second, view_.view().initial, fault_ == faultyAtOnce ? 1U : 0U});
            }
        }
    }
    return states;
}

void TwinPlant::prepare(const State& state) const {
    plant_.prepare(state.first);
    if (twin_) {
        plant_.prepare(state.second);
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
    for (const TimedPlant::Move& move : plant_.moves(from.first)) {
        const View::Symbol symbol = twin_ ? seen.symbol(move.event) : View::unseen;
        if (symbol == View::unseen) {
            addTransition(from, {.first = &move}, out);
            continue;
        }
        for (const TimedPlant::Move& other : plant_.moves(from.second)) {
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
    const bool mayFault = symmetric_ && from.faulty == 0;
    for (const TimedPlant::Move& other : plant_.moves(from.second)) {
        if (seen.symbol(other.event) == View::unseen && (mayFault || !isFault(&other))) {
            addTransition(from, {.second = &other}, out);
        }
    }
}

Components<Timing> TwinPlant::timings(const State& from, const Hop& hop) const {
    const TimedPlant::Move* either = hop.first != nullptr ? hop.first : hop.second;
    return {hop.first != nullptr ? &hop.first->timing : nullptr, hop.second != nullptr ? &hop.second->timing : nullptr,
            hop.view != nullptr ? &hop.view->timing : view_.overlooking(either->event),
            from.faulty == 0 && isFault(either) ? &startStopwatch_ : nullptr};
}

Components<StateBounds> TwinPlant::stateBounds(const State& state) const {
    return {&plant_.stateBounds(state.first), twin_ ? &plant_.stateBounds(state.second) : nullptr,
            &view_.stateBounds(state.view), state.faulty != 0 ? &runningStopwatch_ : nullptr};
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
