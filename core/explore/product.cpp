#include "core/explore/product.h"

#include <algorithm>

namespace faultscope {

Product::Product(TimedPlant& plant, const TimedView& view, bool twin, FaultTypeId fault, const Tuning& tuning)
    : plant_(plant), view_(view), twin_(twin), symmetric_(twin && tuning.symmetry), fault_(fault),
      startStopwatch_{.stamps = {{0, 0}}},
      // More time since the strike is only ever worse, so the stopwatch has no upper ceiling.
      runningStopwatch_{.lowerCeilings = {{0, Stance::unlimited}}, .live = {0}} {
    bases_ = {0, static_cast<Anchor>(plant.anchors()), 0, view.lastAnchor() + 1};
}

std::int64_t Product::greatestConstant() const {
    return std::max(plant_.network().greatestConstant() * plant_.scale(), view_.greatestConstant());
}

std::vector<Product::State> Product::initial() const {
    std::vector<State> states;
    for (const ConfigurationId first : plant_.graph().initial()) {
        for (const ConfigurationId second : twin_ ? plant_.graph().initial() : std::vector{ConfigurationId{}}) {
            if (!symmetric_ || first <= second) {
                states.push_back({first, second, view_.view().initial, fault_ == struckAtOnce ? 1U : 0U});
            }
        }
    }
    return states;
}

void Product::prepare(const State& state) const {
    plant_.prepare(state.first);
    if (twin_) {
        plant_.prepare(state.second);
    }
}

bool Product::strikes(const TimedPlant::Move* move) const {
    return move != nullptr && (fault_ == noFault ? move->event == DiscreteGraph::failingEvent : move->fault == fault_);
}

Product::State Product::after(State state, const Hop& hop) const {
    state.first = hop.first != nullptr ? hop.first->target : state.first;
    state.second = hop.second != nullptr ? hop.second->target : state.second;
    state.view = hop.view != nullptr ? hop.view->source->target : state.view;
    state.struck |= strikes(hop.first) || strikes(hop.second) ? 1U : 0U;
    return state;
}

void Product::addTransition(const State& from, const Hop& hop, std::vector<Transition>& out) const {
    State target = after(from, hop);
    const bool mirrored = symmetric_ && (target.struck != 0 ? strikes(hop.second) : target.first > target.second);
    if (mirrored) {
        std::swap(target.first, target.second);
    }
    out.push_back({hop, target, mirrored});
}

void Product::transitions(const State& from, std::vector<Transition>& out) const {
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
    const bool mayStrike = symmetric_ && from.struck == 0;
    for (const TimedPlant::Move& other : plant_.moves(from.second)) {
        if (seen.symbol(other.event) == View::unseen && (mayStrike || !strikes(&other))) {
            addTransition(from, {.second = &other}, out);
        }
    }
}

Components<Timing> Product::timings(const State& from, const Hop& hop) const {
    const TimedPlant::Move* either = hop.first != nullptr ? hop.first : hop.second;
    return {hop.first != nullptr ? &hop.first->timing : nullptr, hop.second != nullptr ? &hop.second->timing : nullptr,
            hop.view != nullptr ? &hop.view->timing : view_.overlooking(either->event),
            from.struck == 0 && strikes(either) ? &startStopwatch_ : nullptr};
}

Components<Stance> Product::stances(const State& state) const {
    return {&plant_.stance(state.first), twin_ ? &plant_.stance(state.second) : nullptr, &view_.stance(state.view),
            state.struck != 0 ? &runningStopwatch_ : nullptr};
}

Product::Path Product::follow(State start, const std::vector<std::uint32_t>& choices) const {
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
