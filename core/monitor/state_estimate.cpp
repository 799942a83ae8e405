#include "core/monitor/state_estimate.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace faultscope {
namespace {

/// For the estimates of all fault types together.
constexpr std::size_t mostCachedBytes = std::size_t{256} << 20U;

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

} // namespace

StateEstimate::StateEstimate(const Setting& setting, FaultTypeId fault, const View::State& view, Listener listener)
    : network_(setting.graph.network()), latency_(setting.options.latency), listener_(std::move(listener)),
      everyChange_(setting.everyChange),
      explorer_(setting.graph, fault,
                setting.foresight != nullptr && setting.foresight->knows(fault) ? setting.foresight : nullptr,
                setting.progress),
      cache_(std::min(mostCachedBytes, setting.progress.limits().memoryBytes.value_or(SIZE_MAX) / 4) /
             network_.faultTypes().size()),
      silence_(cache_.blank(view)) {
    refineTicks(latency_.get_den());
    if (setting.options.running) {
        restart(view);
        return;
    }
    std::shared_ptr<Silence> first = cache_.blank(view);
    explorer_.start(first->kernel);
    begin(std::move(first));
}

void StateEstimate::restart(const View::State& view) {
    std::shared_ptr<Silence> next = cache_.blank(view);
    explorer_.startAnywhere(next->kernel);
    ticksPassed_ = 0;
    begin(std::move(next));
}

void StateEstimate::begin(std::shared_ptr<Silence> silence) {
    offset_ = 0;
    if (!silence->changes.empty()) {
        silence_ = std::move(silence);
        return;
    }
    silence_ = cache_.recall(std::move(silence));
    lengthen(*silence_, 0);
    outlook_ = silence_->marks.front().outlook;
    if (!silence_->kernel.empty()) {
        lastFit_ = silence_;
        lastFitStart_ = ticksPassed_;
    }
}

void StateEstimate::lengthen(Silence& silence, WideInt length) {
    const WideInt before = silence.length;
    explorer_.lengthen(silence, length);
    if (silence.recurring && silence.length != before) {
        cache_.trim();
    }
}

void StateEstimate::see(View::Symbol symbol, const View::State& after) {
    if (outlook_.diagnosis == Diagnosis::Impossible) {
        return;
    }
    static const Rational noDelay;
    countIn(noDelay);
    std::shared_ptr<Silence> next = cache_.blank(after);
    explorer_.leave(*silence_, offset_, symbol, next->kernel);
    begin(std::move(next));
}

void StateEstimate::wait(const Rational& delay) {
    if (outlook_.diagnosis != Diagnosis::Impossible && sgn(delay) != 0) {
        countIn(delay);
        pass(true);
    }
}

void StateEstimate::sample(const Rational& delay, const std::vector<View::Symbol>& changes) {
    if (outlook_.diagnosis == Diagnosis::Impossible) {
        return;
    }
    countIn(delay);
    if (changes.empty()) {
        pass(false);
        return;
    }
    std::shared_ptr<Silence> next = cache_.blank(*silence_->view);
    explorer_.cut(*silence_, offset_, next->kernel);
    next->changes = changes;
    begin(std::move(next));
    pass(false);
    next = cache_.blank(*silence_->view);
    explorer_.cutAfterChanges(*silence_, offset_, next->kernel);
    begin(std::move(next));
}

/// Lets `ticksLeft_` pass. Once the kernels repeat, whole periods can be skipped; Brent's method finds the repetition.
void StateEstimate::pass(bool telling) {
    std::shared_ptr<Silence> remembered;
    mpz_class rememberedAt;
    bool told = false;
    for (std::uint64_t stretches = 1;; ++stretches) {
        const WideInt target = fitsInTicks(ticksLeft_) ? offset_ + toWide(ticksLeft_) : 2 * mostTicks;
        lengthen(*silence_, target);
        if (target <= silence_->length) {
            moveTo(target, telling);
            ticksPassed_ += ticksLeft_;
            ticksLeft_ = 0;
            return;
        }
        const mpz_class rest = fromWide(silence_->length - offset_);
        told = moveTo(silence_->length, telling) || told;
        ticksPassed_ += rest;
        ticksLeft_ -= rest;
        std::shared_ptr<Silence> next = cache_.blank(*silence_->view);
        explorer_.cut(*silence_, offset_, next->kernel);
        next->changes = silence_->changes;
        if (next->kernel.empty()) {
            return;
        }
        if (remembered && !told && remembered->kernel.sameAs(next->kernel)) {
            const mpz_class left = ticksLeft_ % (ticksPassed_ - rememberedAt);
            ticksPassed_ += ticksLeft_ - left;
            ticksLeft_ = left;
        }
        begin(std::move(next));
        if ((stretches & (stretches - 1)) == 0) {
            remembered = silence_;
            rememberedAt = ticksPassed_;
            told = false;
        }
    }
}

/// Moves on within the silence, and says whether the listener heard of anything.
bool StateEstimate::moveTo(WideInt offset, bool telling) {
    const std::vector<Silence::Mark>& marks = silence_->marks;
    bool told = false;
    for (auto mark = std::ranges::upper_bound(marks, 2 * offset_, {}, &Silence::Mark::moment);
         mark != marks.end() && mark->moment <= 2 * offset; ++mark) {
        const Outlook before = std::exchange(outlook_, mark->outlook);
        const bool settled = outlook_.diagnosis == Diagnosis::Faulty || outlook_.diagnosis == Diagnosis::Impossible;
        if (telling && (everyChange_ || settled || outlook_.foreseen != before.foreseen)) {
            told = true;
            listener_(Rational(ticksPassed_ + fromWide((mark->moment / 2) - offset_)) /
                          fromWide(explorer_.ticksPerUnit()),
                      mark->moment % 2 != 0, outlook_);
        }
    }
    offset_ = offset;
    return told;
}

/// Starts a wait: makes the ticks fine enough for the delay, and counts it in them.
void StateEstimate::countIn(const Rational& delay) {
    ticksPassed_ = 0;
    assignWide(ticksLeft_, explorer_.ticksPerUnit());
    if (mpz_divisible_p(ticksLeft_.get_mpz_t(), delay.get_den_mpz_t()) == 0) {
        refineTicks(delay.get_den());
        assignWide(ticksLeft_, explorer_.ticksPerUnit());
    }
    mpz_divexact(ticksLeft_.get_mpz_t(), ticksLeft_.get_mpz_t(), delay.get_den_mpz_t());
    ticksLeft_ *= delay.get_num();
    assignWide(lastFitStart_, offset_);
    lastFitStart_ = -lastFitStart_;
}

void StateEstimate::refineTicks(const mpz_class& denominator) {
    const Rational greatest = std::max<Rational>(latency_, std::max(network_.greatestConstant(), 1));
    const mpz_class finest(Rational(fromWide(mostTicks) / greatest));
    const auto needed = [&] { return mpz_class(lcm(fromWide(explorer_.ticksPerUnit()), denominator)); };
    const bool coarsening = needed() > finest;
    // The silence's start is worth keeping, since the events that were expected are listed from there.
    const bool moving = coarsening || fromWide(offset_) * (needed() / fromWide(explorer_.ticksPerUnit())) > finest;
    std::shared_ptr<Silence> next = cache_.blank(*silence_->view);
    explorer_.cut(*silence_, moving ? offset_ : 0, next->kernel);
    const WideInt offset = moving ? 0 : offset_;
    silence_ = std::move(next);
    if (coarsening) {
        coarsenTicks();
    }
    if (needed() > finest) {
        throw Stopped({phrase("monitor.too-fine",
                              "The times are too finely divided: more than %1 parts of a time unit would be needed."),
                       {finest.get_str()}});
    }
    const WideInt factor = toWide(needed()) / explorer_.ticksPerUnit();
    setTicks(toWide(needed()));
    for (PossibleStates::State& state : silence_->kernel.all()) {
        state.zone.scale(state.covered ? 1 : factor);
    }
    begin(silence_);
    assignWide(ticksLeft_, offset * factor);
    pass(false);
    ticksPassed_ = 0;
}

/// Forgets the denominators of times that no clock of the kernel remembers.
void StateEstimate::coarsenTicks() {
    const WideInt perUnit = explorer_.ticksPerUnit();
    const mpz_class forLatency = fromWide(perUnit) / gcd(fromWide(perUnit), latency_.get_den());
    WideInt common = toWide(forLatency);
    for (const PossibleStates::State& state : silence_->kernel.all()) {
        for (const WideInt limit : state.zone.bounds()) {
            common = state.covered || limit == bound::infinity<WideInt> ? common : wideGcd(common, bound::value(limit));
        }
    }
    setTicks(perUnit / common);
    for (PossibleStates::State& state : silence_->kernel.all()) {
        if (!state.covered) {
            state.zone = dividedBy(state.zone, common);
        }
    }
}

void StateEstimate::setTicks(WideInt perUnit) {
    explorer_.setTicks(perUnit, toWide(mpz_class(Rational(latency_ * fromWide(perUnit)))));
    cache_.clear();
}

std::vector<ExpectedEvent> StateEstimate::expected(const Rational& time) {
    std::vector<ExpectedEvent> events;
    if (!lastFit_) {
        return events;
    }
    // An event may have come too early, so this looks past the present.
    const mpz_class perUnit = fromWide(explorer_.ticksPerUnit());
    const mpz_class wanted =
        ticksPassed_ + ticksLeft_ - lastFitStart_ + ((2 * mpz_class(network_.greatestConstant())) + 1) * perUnit;
    WideInt horizon = fitsInTicks(wanted) ? toWide(wanted) : mostTicks;
    lengthen(*lastFit_, network_.logicalTime() ? 0 : horizon);
    horizon = std::min(horizon, lastFit_->length);

    using Chance = SilenceExplorer::Chance;
    std::vector<Chance> chances = explorer_.chances(*lastFit_);
    std::ranges::sort(chances, {}, [](const Chance& chance) { return std::tie(chance.event, chance.first); });
    std::vector<Chance> merged;
    for (const Chance& chance : chances) {
        if (!merged.empty() && merged.back().event == chance.event && chance.first <= merged.back().end) {
            merged.back().end = std::max(merged.back().end, chance.end);
        } else if (chance.first <= 2 * horizon) {
            merged.push_back(chance);
        }
    }
    std::ranges::sort(merged, {}, [](const Chance& chance) { return std::tie(chance.first, chance.event); });
    const auto timeAt = [&](WideInt moment) {
        return Rational(time + (Rational(lastFitStart_ + fromWide(moment / 2)) / perUnit));
    };
    for (const Chance& chance : merged) {
        const WideInt end = std::min(chance.end, (2 * horizon) + 1);
        events.push_back(
            {chance.event, timeAt(chance.first), timeAt(end), chance.first % 2 != 0, end % 2 == 0, end > 2 * horizon});
    }
    return events;
}

std::vector<ConfigurationId> StateEstimate::configurations() const {
    std::vector<ConfigurationId> found;
    for (const PossibleStates::State& state : silence_->states.all()) {
        if (explorer_.fits(state, offset_)) {
            found.push_back(state.configuration);
        }
    }
    return found;
}

} // namespace faultscope
