#include "core/monitor/silence.h"

#include <algorithm>
#include <utility>

namespace faultscope {
namespace {

/// Each round of a hidden loop leaves a zone of its own. A silence is cut shorter once it has had more states of one
/// kind than this, and a run in it has more unseen steps than one per process and a few.
constexpr std::size_t crowd = 4;
constexpr std::size_t spareSteps = 6;

/// A silence that has been too short once is likely to be so again.
constexpr int lookAhead = 4;

static_assert(mostChangesInRow <= 16);

Diagnosis diagnosisOf(bool someNormal, bool someFaulty) {
    if (someNormal) {
        return someFaulty ? Diagnosis::Uncertain : Diagnosis::Normal;
    }
    return someFaulty ? Diagnosis::Faulty : Diagnosis::Impossible;
}

/// The bit of the first change with that symbol that has not been taken, or 0.
std::uint16_t openChange(const std::vector<View::Symbol>& changes, std::uint16_t taken, View::Symbol symbol) {
    for (std::size_t i = 0; i < changes.size(); ++i) {
        if (const auto bit = static_cast<std::uint16_t>(1U << i); changes[i] == symbol && (taken & bit) == 0) {
            return bit;
        }
    }
    return 0;
}

} // namespace

SilenceExplorer::SilenceExplorer(DiscreteGraph& graph, FaultTypeId fault, Foresight* foresight, Progress& progress)
    : graph_(graph), fault_(fault), foresight_(foresight), progress_(progress),
      stopwatch_(graph.network().clocks().size() + 1), mostSteps_(graph.network().processes().size() + spareSteps),
      lower_(stopwatch_ + 1), upper_(stopwatch_ + 1) {}

void SilenceExplorer::setTicks(WideInt perUnit, WideInt latency) {
    ticksPerUnit_ = perUnit;
    latency_ = latency;
    anywhere_.reset();
}

void SilenceExplorer::start(PossibleStates& kernel) {
    for (const ConfigurationId configuration : graph_.initial()) {
        candidate_ = {.configuration = configuration, .zone = FineZone::zero(stopwatch_)};
        candidate_.zone.reset(stopwatch_, latency_);
        loadCeilings(configuration, latency_);
        kernel.add(candidate_, lower_, upper_);
    }
}

void SilenceExplorer::startAnywhere(PossibleStates& kernel) {
    if (!anywhere_) {
        PossibleStates reached;
        for (const ConfigurationId configuration : graph_.initial()) {
            candidate_ = {.configuration = configuration, .zone = FineZone::zero(stopwatch_)};
            enter(reached, endless);
        }
        for (std::size_t position = 0; position < reached.all().size(); ++position) {
            progress_.advance();
            for (const DiscreteGraph::Arc& arc : graph_.arcs(reached.all()[position].configuration)) {
                if (!reached.all()[position].covered && take(reached.all()[position], arc)) {
                    enter(reached, endless);
                }
            }
        }
        anywhere_ = std::move(reached);
    }
    for (State& state : anywhere_->all()) {
        if (!state.covered) {
            state.zone.forget(stopwatch_);
            keepFitting(state, 0, kernel);
        }
    }
}

WideInt SilenceExplorer::stride() const {
    const WideInt unit = ticksPerUnit_ * graph_.network().commonFactor();
    return std::max(latency_, unit <= (mostTicks >> strideExponent_) ? unit << strideExponent_ : mostTicks);
}

void SilenceExplorer::lengthen(Silence& silence, WideInt length) {
    while (silence.length < length && !silence.longest) {
        const WideInt most = stride();
        const WideInt wanted = std::min(most, silence.length > 0 || silence.recurring ? lookAhead * length : length);
        silence.longest = wanted <= silence.length || (explore(silence, wanted) && wanted == most);
    }
}

/// False if it gave up and shortened the stride instead.
bool SilenceExplorer::explore(Silence& silence, WideInt length) {
    const WideInt unit = ticksPerUnit_ * graph_.network().commonFactor();
    const WideInt horizon = length + latency_;
    ahead_.clear();
    for (const State& state : silence.kernel.all()) {
        if (!state.covered) {
            candidate_ = state;
            candidate_.depth = 0;
            enter(ahead_, horizon);
        }
    }
    std::size_t deepest = 0;
    for (std::size_t position = 0; position < ahead_.all().size(); ++position) {
        const std::size_t ofOneKind = expand(silence, position, horizon);
        const State& state = ahead_.all()[position];
        deepest = std::max(deepest, state.depth);
        if (ofOneKind <= crowd || state.depth <= mostSteps_ || length <= std::max(unit, latency_)) {
            continue;
        }
        const WideInt earliest = -bound::value(state.zone.at(0, stopwatch_));
        const WideInt latest = bound::value(state.zone.at(stopwatch_, 0));
        // Steps that neither need time nor gain any would be in a shorter stretch too.
        if (earliest > 0 || (latest > 0 && latest < horizon)) {
            const WideInt crowded = std::min(length, earliest > 0 ? earliest : latest);
            for (strideExponent_ = 0; (unit << strideExponent_) <= crowded / 4;) {
                ++strideExponent_;
            }
            return false;
        }
    }
    if (length > 0 && 2 * deepest < mostSteps_) {
        strideExponent_ = std::min(strideExponent_ + 1, tickBits);
    }
    std::swap(silence.states, ahead_);
    silence.length = length;
    silence.exits.clear();
    if (silence.recurring) {
        silence.states.shrink();
    }
    mark(silence);
    return true;
}

/// Adds a state's successors to `ahead_`, and returns the most states of one kind that this made.
std::size_t SilenceExplorer::expand(const Silence& silence, std::size_t position, WideInt horizon) {
    std::size_t most = 0;
    if (const std::uint16_t taken = ahead_.all()[position].taken; (taken & (taken - 1)) != 0) {
        ahead_.merge(position);
    }
    if (ahead_.all()[position].covered) {
        return most;
    }
    progress_.advance();
    for (const DiscreteGraph::Arc& arc : graph_.arcs(ahead_.all()[position].configuration)) {
        const State& state = ahead_.all()[position];
        const View::Symbol symbol = silence.view->symbol(arc.event);
        const std::uint16_t change = symbol == View::unseen ? 0 : openChange(silence.changes, state.taken, symbol);
        if ((symbol == View::unseen || change != 0) && take(state, arc)) {
            candidate_.taken |= change;
            candidate_.depth += change == 0 ? 1 : 0;
            most = std::max(most, enter(ahead_, horizon));
        }
    }
    return most;
}

/// Makes `candidate_` the state just after the step, if that can happen.
bool SilenceExplorer::take(const State& state, const DiscreteGraph::Arc& arc) {
    candidate_ = state;
    if (!candidate_.zone.constrain(arc.guard, 1, ticksPerUnit_)) {
        return false;
    }
    candidate_.zone.reset(arc.resets, 1, ticksPerUnit_);
    candidate_.configuration = arc.target;
    candidate_.faulted = candidate_.faulted || arc.fault == fault_;
    return candidate_.zone.constrain(graph_.node(arc.target).invariant, 1, ticksPerUnit_);
}

/// Adds `candidate_`, with all the waiting that it allows until the stopwatch shows `horizon`.
std::size_t SilenceExplorer::enter(PossibleStates& into, WideInt horizon) {
    const DiscreteGraph::Node& node = graph_.node(candidate_.configuration);
    FineZone& zone = candidate_.zone;
    if (horizon != 0 && !node.frozen) {
        zone.elapse();
        zone.constrain(stopwatch_, 0, horizon == endless ? bound::infinity<WideInt> : bound::weak(horizon));
    }
    if (!zone.constrain(node.invariant, 1, ticksPerUnit_)) {
        return 0;
    }
    loadCeilings(candidate_.configuration, horizon);
    return into.add(candidate_, lower_, upper_);
}

void SilenceExplorer::loadCeilings(ConfigurationId configuration, WideInt horizon) {
    std::size_t clock = 1;
    for (const ClockCeiling& ceiling : graph_.node(configuration).ceilings) {
        lower_[clock] = ceiling.lower * ticksPerUnit_;
        upper_[clock++] = ceiling.upper * ticksPerUnit_;
    }
    lower_[stopwatch_] = upper_[stopwatch_] = horizon;
}

/// Below 0 where the zone's runs end before the silence starts.
WideInt SilenceExplorer::firstMoment(const FineZone& zone) const {
    return bound::complement(zone.at(0, stopwatch_)) - (2 * latency_);
}

bool SilenceExplorer::fits(const State& state, WideInt offset) const {
    return !state.covered && firstMoment(state.zone) <= 2 * offset && 2 * offset < state.zone.at(stopwatch_, 0);
}

/// Adds the part of a state that fits at that offset to the kernel of a silence that starts there.
void SilenceExplorer::keepFitting(const State& state, WideInt offset, PossibleStates& kernel) {
    if (!fits(state, offset)) {
        return;
    }
    candidate_ = state;
    FineZone& zone = candidate_.zone;
    zone.constrain(0, stopwatch_, bound::weak(-offset));
    zone.constrain(stopwatch_, 0, bound::weak(offset + latency_));
    zone.shift(stopwatch_, -offset);
    loadCeilings(state.configuration, latency_);
    zone.extrapolate(lower_, upper_);
    zone.constrain(graph_.node(state.configuration).invariant, 1, ticksPerUnit_);
    kernel.add(candidate_, lower_, upper_);
}

void SilenceExplorer::cut(const Silence& silence, WideInt offset, PossibleStates& kernel) {
    for (const State& state : (offset == 0 && silence.changes.empty() ? silence.kernel : silence.states).all()) {
        keepFitting(state, offset, kernel);
    }
}

void SilenceExplorer::cutAfterChanges(Silence& silence, WideInt offset, PossibleStates& kernel) {
    for (State& state : silence.states.all()) {
        if (state.taken + 1U == 1U << silence.changes.size()) {
            state.taken = 0;
            keepFitting(state, offset, kernel);
        }
    }
}

void SilenceExplorer::leave(Silence& silence, WideInt offset, View::Symbol symbol, PossibleStates& kernel) {
    PossibleStates* exits = &ahead_;
    bool unknown = true;
    if (silence.recurring) {
        const auto [entry, isNew] = silence.exits.try_emplace(symbol);
        exits = &entry->second;
        unknown = isNew;
    }
    if (unknown) {
        exits->clear();
        for (const State& state : silence.states.all()) {
            if (silence.recurring ? state.covered : !fits(state, offset)) {
                continue;
            }
            progress_.advance();
            for (const DiscreteGraph::Arc& arc : graph_.arcs(state.configuration)) {
                if (silence.view->symbol(arc.event) == symbol && take(state, arc)) {
                    loadCeilings(arc.target, silence.length + latency_);
                    exits->add(candidate_, lower_, upper_);
                }
            }
        }
    }
    progress_.advance();
    for (const State& state : exits->all()) {
        keepFitting(state, offset, kernel);
    }
}

std::vector<SilenceExplorer::Chance> SilenceExplorer::chances(const Silence& silence) {
    std::vector<Chance> found;
    for (const State& state : silence.states.all()) {
        for (const DiscreteGraph::Arc& arc : graph_.arcs(state.configuration)) {
            if (!state.covered && silence.view->symbol(arc.event) != View::unseen && take(state, arc)) {
                const FineZone& zone = candidate_.zone;
                found.push_back({arc.event, std::max<WideInt>(firstMoment(zone), 0), zone.at(stopwatch_, 0)});
            }
        }
    }
    return found;
}

/// The end of the moments at which a run without the fault has such values. None is later than `end`.
WideInt SilenceExplorer::endWithin(const Silence& silence, Foresight::Values Foresight::Prospect::* values,
                                   WideInt end) {
    WideInt found = 0;
    const std::span<const State> states = silence.states.all();
    for (auto state = states.begin(); state != states.end() && found < end; ++state) {
        if (state->faulted || state->covered || state->zone.at(stopwatch_, 0) <= found) {
            continue;
        }
        prospects_.resize(graph_.size());
        const Foresight::Prospect*& prospect = prospects_[index(state->configuration)];
        if (prospect == nullptr) {
            prospect = &foresight_->prospect(fault_, graph_.node(state->configuration).configuration);
        }
        for (const std::vector<Foresight::Difference>& differences : prospect->*values) {
            FineZone& zone = candidate_.zone = state->zone;
            const auto meets = [&](const Foresight::Difference& one) {
                return zone.constrain(one.left, one.right,
                                      bound::make(bound::value(one.bound) * ticksPerUnit_, bound::isStrict(one.bound)));
            };
            found = std::ranges::all_of(differences, meets) ? std::max(found, zone.at(stopwatch_, 0)) : found;
        }
    }
    return found;
}

/// Runs without the fault fill an interval from the start, since a prefix of one is one too. So do those among them
/// that are healthy, and those that can reach the fault.
void SilenceExplorer::mark(Silence& silence) {
    silence.marks.clear();
    if (!silence.changes.empty()) {
        return;
    }
    WideInt normalEnd = 0;
    bounds_.clear();
    for (const State& state : silence.states.all()) {
        if (!state.faulted) {
            normalEnd = std::max(normalEnd, state.zone.at(stopwatch_, 0));
        } else if (!state.covered) {
            bounds_.emplace_back(std::max<WideInt>(firstMoment(state.zone), 0), 1);
            bounds_.emplace_back(state.zone.at(stopwatch_, 0), -1);
        }
    }
    normalEnd = std::min(normalEnd, (2 * silence.length) + 1);
    const WideInt healthyEnd =
        foresight_ != nullptr ? endWithin(silence, &Foresight::Prospect::healthy, normalEnd) : normalEnd;
    const WideInt closeEnd = healthyEnd < normalEnd ? endWithin(silence, &Foresight::Prospect::close, normalEnd) : 0;
    bounds_.insert(bounds_.end(), {{0, 0}, {normalEnd, 0}, {healthyEnd, 0}, {closeEnd, 0}});
    std::ranges::sort(bounds_);
    int faulty = 0;
    for (auto next = bounds_.begin(); next != bounds_.end() && next->first <= 2 * silence.length;) {
        const WideInt moment = next->first;
        for (; next != bounds_.end() && next->first == moment; ++next) {
            faulty += next->second;
        }
        const Outlook outlook{diagnosisOf(moment < normalEnd, faulty > 0), healthyEnd <= moment && moment < closeEnd};
        if (silence.marks.empty() || silence.marks.back().outlook != outlook) {
            silence.marks.push_back({moment, outlook});
        }
    }
}

} // namespace faultscope
