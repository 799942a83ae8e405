#include "core/monitor/state_estimate.h"

#include <algorithm>
#include <array>
#include <utility>

namespace faultscope {
namespace {

/// No constant and no stretch of silence is longer in ticks, so that sums of bounds cannot overflow.
constexpr int tickBits = 120;
constexpr WideInt mostTicks = WideInt{1} << tickBits;

/// Each round of a hidden loop leaves a zone of its own. A stretch of silence is cut shorter once it has had more
/// states of one kind than this, and a run in it has more unseen steps than one per process and a few.
constexpr std::size_t crowd = 4;
constexpr std::size_t spareSteps = 6;

static_assert(GMP_LIMB_BITS == 64);

bool fitsInTicks(const mpz_class& natural) {
    return mpz_size(natural.get_mpz_t()) < 2 || mpz_sizeinbase(natural.get_mpz_t(), 2) <= tickBits;
}

WideInt toWide(const mpz_class& natural) {
    return (WideInt{mpz_getlimbn(natural.get_mpz_t(), 1)} << GMP_LIMB_BITS) + mpz_getlimbn(natural.get_mpz_t(), 0);
}

void assignWide(mpz_class& target, WideInt natural) {
    mp_limb_t* limbs = mpz_limbs_write(target.get_mpz_t(), 2);
    limbs[0] = static_cast<mp_limb_t>(natural);
    limbs[1] = static_cast<mp_limb_t>(natural >> GMP_LIMB_BITS);
    mpz_limbs_finish(target.get_mpz_t(), 2);
}

mpz_class fromWide(WideInt natural) {
    mpz_class value;
    assignWide(value, natural);
    return value;
}

WideInt wideGcd(WideInt a, WideInt b) {
    while (b != 0) {
        a = std::exchange(b, a % b);
    }
    return a < 0 ? -a : a;
}

FineZone dividedBy(const FineZone& zone, WideInt divisor) {
    FineZone result = FineZone::everything(zone.dimension() - 1);
    for (std::size_t i = 0; i < zone.dimension(); ++i) {
        for (std::size_t j = 0; j < zone.dimension(); ++j) {
            if (const WideInt limit = zone.at(i, j); limit != bound::infinity<WideInt>) {
                result.constrain(i, j, bound::make(bound::value(limit) / divisor, bound::isStrict(limit)));
            }
        }
    }
    return result;
}

Diagnosis diagnosisOf(bool someNormal, bool someFaulty) {
    if (someNormal) {
        return someFaulty ? Diagnosis::Uncertain : Diagnosis::Normal;
    }
    return someFaulty ? Diagnosis::Faulty : Diagnosis::Impossible;
}

} // namespace

StateEstimate::StateEstimate(DiscreteGraph& graph, FaultTypeId fault, const View::State& view, Progress& progress,
                             Listener listener, bool everyChange)
    : graph_(graph), fault_(fault), view_(&view), progress_(progress), listener_(std::move(listener)),
      everyChange_(everyChange), stopwatch_(graph.network().clocks().size() + 1),
      mostSteps_(graph.network().processes().size() + spareSteps), strideExponent_(tickBits), lower_(stopwatch_ + 1),
      upper_(stopwatch_ + 1) {
    for (const ConfigurationId start : graph_.initial()) {
        candidate_ = {.configuration = start, .zone = FineZone::zero(stopwatch_)};
        enter(0);
    }
    settle();
}

void StateEstimate::see(View::Symbol symbol, const View::State& after) {
    ahead_.clear();
    for (std::size_t position = 0; position < now_.all().size(); ++position) {
        follow(now_, position, 0, [&](EventId event) { return view_->symbol(event) == symbol; });
    }
    view_ = &after;
    settle();
}

/// Makes `ahead_`, with all unseen steps that take no time, the present.
void StateEstimate::settle() {
    explore(0);
    std::swap(now_, ahead_);
    std::array<bool, 2> some{};
    for (const State& state : now_.all()) {
        some[state.faulted ? 1 : 0] = true;
    }
    diagnosis_ = diagnosisOf(some[0], some[1]);
}

void StateEstimate::wait(const Rational& delay) {
    if (diagnosis_ == Diagnosis::Impossible || sgn(delay) == 0) {
        return;
    }
    countIn(delay);
    // Once the states repeat, whole periods can be skipped. Brent's method finds the repetition.
    PossibleStates::Snapshot remembered;
    mpz_class rememberedAt;
    for (std::uint64_t stretches = 1; diagnosis_ != Diagnosis::Impossible; ++stretches) {
        WideInt length = nextStretch();
        while (!passStretch(length)) {
            length = nextStretch();
        }
        if (fitsInTicks(ticksLeft_) && toWide(ticksLeft_) == length) {
            return;
        }
        ticksLeft_ -= fromWide(length);
        ticksPassed_ += fromWide(length);
        PossibleStates::Snapshot present = now_.snapshot();
        if (present == remembered && !changed_ && stretches > 1) {
            const mpz_class rest = ticksLeft_ % (ticksPassed_ - rememberedAt);
            ticksPassed_ += ticksLeft_ - rest;
            ticksLeft_ = rest;
        }
        if ((stretches & (stretches - 1)) == 0) {
            remembered = std::move(present);
            rememberedAt = ticksPassed_;
            changed_ = false;
        }
    }
}

/// Makes the ticks fine enough for the delay, and counts it in them.
void StateEstimate::countIn(const Rational& delay) {
    assignWide(ticksLeft_, ticksPerUnit_);
    if (mpz_divisible_p(ticksLeft_.get_mpz_t(), delay.get_den_mpz_t()) == 0) {
        const WideInt finest = mostTicks / std::max(graph_.network().greatestConstant(), 1);
        if (lcm(ticksLeft_, delay.get_den()) > fromWide(finest)) {
            coarsenTicks();
        }
        ticksLeft_ = lcm(fromWide(ticksPerUnit_), delay.get_den());
        if (ticksLeft_ > fromWide(finest)) {
            throw Stopped(
                {phrase("monitor.too-fine",
                        "The times are too finely divided: more than %1 parts of a time unit would be needed."),
                 {fromWide(finest).get_str()}});
        }
        const WideInt factor = toWide(ticksLeft_) / ticksPerUnit_;
        ticksPerUnit_ *= factor;
        for (State& state : now_.all()) {
            state.zone.scale(state.covered ? 1 : factor);
        }
    }
    mpz_divexact(ticksLeft_.get_mpz_t(), ticksLeft_.get_mpz_t(), delay.get_den_mpz_t());
    ticksLeft_ *= delay.get_num();
    ticksPassed_ = 0;
}

/// Forgets the denominators of times that no clock remembers.
void StateEstimate::coarsenTicks() {
    WideInt common = ticksPerUnit_;
    for (const auto& [kind, zone] : now_.snapshot()) {
        for (const WideInt limit : zone.bounds()) {
            common = limit == bound::infinity<WideInt> ? common : wideGcd(common, bound::value(limit));
        }
    }
    ticksPerUnit_ /= common;
    for (State& state : now_.all()) {
        if (!state.covered) {
            state.zone = dividedBy(state.zone, common);
        }
    }
}

WideInt StateEstimate::nextStretch() const {
    const WideInt unit = ticksPerUnit_ * graph_.network().commonFactor();
    const WideInt stride = unit <= (mostTicks >> strideExponent_) ? unit << strideExponent_ : mostTicks;
    return fitsInTicks(ticksLeft_) ? std::min(stride, toWide(ticksLeft_)) : stride;
}

/// False if it gave up and shortened the stride instead.
bool StateEstimate::passStretch(WideInt length) {
    ahead_.clear();
    for (const State& state : now_.all()) {
        if (!state.covered) {
            candidate_ = state;
            candidate_.depth = 0;
            enter(length);
        }
    }
    if (!explore(length)) {
        return false;
    }
    reportChanges(length);

    now_.clear();
    std::size_t deepest = 0;
    std::array<bool, 2> some{};
    for (State& state : ahead_.all()) {
        deepest = std::max(deepest, state.depth);
        if (!state.covered && state.zone.constrain(0, stopwatch_, bound::weak(-length))) {
            some[state.faulted ? 1 : 0] = true;
            state.zone.reset(stopwatch_);
            loadCeilings(state.configuration, 0);
            state.zone.extrapolate(lower_, upper_);
            candidate_ = state;
            now_.add(candidate_, lower_, upper_);
        }
    }
    diagnosis_ = diagnosisOf(some[0], some[1]);
    if (2 * deepest < mostSteps_) {
        strideExponent_ = std::min(strideExponent_ + 1, tickBits);
    }
    return true;
}

/// Closes `ahead_` under unseen steps and delays up to `length`, or else shortens the stride and returns false.
bool StateEstimate::explore(WideInt length) {
    const WideInt unit = ticksPerUnit_ * graph_.network().commonFactor();
    for (std::size_t position = 0; position < ahead_.all().size(); ++position) {
        const std::size_t ofOneKind =
            follow(ahead_, position, length, [&](EventId event) { return view_->symbol(event) == View::unseen; });
        const State& state = ahead_.all()[position];
        if (ofOneKind <= crowd || state.depth <= mostSteps_ || length <= unit) {
            continue;
        }
        const WideInt earliest = -bound::value(state.zone.at(0, stopwatch_));
        const WideInt latest = bound::value(state.zone.at(stopwatch_, 0));
        // Steps that neither need time nor gain any would be in a shorter stretch too.
        if (earliest > 0 || (latest > 0 && latest < length)) {
            for (strideExponent_ = 0; (unit << strideExponent_) <= (earliest > 0 ? earliest : latest) / 4;) {
                ++strideExponent_;
            }
            return false;
        }
    }
    return true;
}

/// Adds a state's successors to `ahead_`, and returns the most states of one kind that this made.
template <class Wanted>
std::size_t StateEstimate::follow(PossibleStates& states, std::size_t position, WideInt length, Wanted wanted) {
    std::size_t most = 0;
    if (states.all()[position].covered) {
        return most;
    }
    progress_.advance();
    for (const DiscreteGraph::Arc& arc : graph_.arcs(states.all()[position].configuration)) {
        if (!wanted(arc.event)) {
            continue;
        }
        candidate_ = states.all()[position];
        if (candidate_.zone.constrain(arc.guard, 1, ticksPerUnit_)) {
            candidate_.zone.reset(arc.resets, 1, ticksPerUnit_);
            candidate_.configuration = arc.target;
            candidate_.faulted = candidate_.faulted || arc.fault == fault_;
            ++candidate_.depth;
            most = std::max(most, enter(length));
        }
    }
    return most;
}

/// Adds `candidate_` to `ahead_`, with all the waiting that it allows until the stopwatch shows `length`.
std::size_t StateEstimate::enter(WideInt length) {
    const DiscreteGraph::Node& node = graph_.node(candidate_.configuration);
    FineZone& zone = candidate_.zone;
    if (!zone.constrain(node.invariant, 1, ticksPerUnit_)) {
        return 0;
    }
    if (length > 0 && !node.frozen) {
        zone.elapse();
        zone.constrain(stopwatch_, 0, bound::weak(length));
        zone.constrain(node.invariant, 1, ticksPerUnit_);
    }
    loadCeilings(candidate_.configuration, length);
    return ahead_.add(candidate_, lower_, upper_);
}

void StateEstimate::loadCeilings(ConfigurationId configuration, WideInt length) {
    std::size_t clock = 1;
    for (const ClockCeiling& ceiling : graph_.node(configuration).ceilings) {
        lower_[clock] = ceiling.lower * ticksPerUnit_;
        upper_[clock++] = ceiling.upper * ticksPerUnit_;
    }
    lower_[stopwatch_] = upper_[stopwatch_] = length;
}

/// A moment is 2t at tick t and 2t + 1 just after it, which makes a zone's bounds a half-open interval of moments.
/// Runs without the fault fill an interval from the start, since a prefix of one is one too.
void StateEstimate::reportChanges(WideInt length) {
    WideInt normalEnd = 0;
    for (const State& state : ahead_.all()) {
        normalEnd = std::max(normalEnd, state.faulted ? 0 : state.zone.at(stopwatch_, 0));
    }
    if (!everyChange_ && normalEnd > 2 * length) {
        return;
    }
    std::vector<std::pair<WideInt, int>> marks{{normalEnd, 0}};
    for (const State& state : ahead_.all()) {
        if (state.faulted && !state.covered) {
            marks.emplace_back(bound::complement(state.zone.at(0, stopwatch_)), 1);
            marks.emplace_back(state.zone.at(stopwatch_, 0), -1);
        }
    }
    std::ranges::sort(marks);
    int faulty = 0;
    Diagnosis last = diagnosis_;
    for (auto mark = marks.begin(); mark != marks.end() && mark->first <= 2 * length;) {
        const WideInt moment = mark->first;
        for (; mark != marks.end() && mark->first == moment; ++mark) {
            faulty += mark->second;
        }
        const Diagnosis verdict = diagnosisOf(moment < normalEnd, faulty > 0);
        if (std::exchange(last, verdict) != verdict && (everyChange_ || moment >= normalEnd)) {
            changed_ = true;
            listener_(Rational(ticksPassed_ + fromWide(moment / 2)) / fromWide(ticksPerUnit_), moment % 2 != 0,
                      verdict);
        }
    }
}

} // namespace faultscope
