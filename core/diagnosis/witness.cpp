#include "core/diagnosis/witness.h"

#include <algorithm>

namespace faultscope {
namespace {

std::size_t loopLength(const Lasso& lasso) {
    return lasso.loop ? lasso.path.hops.size() - *lasso.loop : 0;
}

TwinPlant::Path unrolled(const Lasso& lasso, std::size_t rounds) {
    TwinPlant::Path path = lasso.path;
    for (std::size_t round = 1; round < rounds; ++round) {
        path.hops.insert(path.hops.end(), lasso.path.hops.end() - static_cast<std::ptrdiff_t>(loopLength(lasso)),
                         lasso.path.hops.end());
    }
    return path;
}

/// The times of that many rounds, each lasting at least `round`, if they can last at least `lasting` past the fault.
std::optional<Schedule> scheduled(const TwinPlant& product, const Lasso& lasso, std::size_t rounds, Instant round,
                                  Instant lasting, Progress& progress) {
    Schedule schedule(product, unrolled(lasso, rounds), true);
    schedule.requireGap(schedule.faultMoment(), schedule.end(), lasting);
    const std::size_t length = loopLength(lasso);
    for (std::size_t start = lasso.loop.value_or(0); length > 0 && start + length < schedule.end(); start += length) {
        schedule.requireGap(start, start + length, round);
    }
    return schedule.solve(progress) ? std::optional(std::move(schedule)) : std::nullopt;
}

bool lastsBeyond(const TwinPlant& product, const Lasso& lasso, std::size_t rounds, std::int64_t beyond,
                 Progress& progress) {
    if (!product.plant().network().logicalTime()) {
        return scheduled(product, lasso, rounds, {}, {beyond, 1}, progress).has_value();
    }
    const TwinPlant::Path path = unrolled(lasso, rounds);
    const auto fault =
        std::ranges::find_if(path.hops, [&](const TwinPlant::Hop& hop) { return product.isFault(hop.first); });
    return std::count_if(fault + 1, path.hops.end(), [](const TwinPlant::Hop& hop) { return hop.first != nullptr; }) >
           beyond;
}

/// The least number that lasts beyond; none if that would make the witness too long.
std::optional<std::size_t> roundsNeeded(const TwinPlant& product, const Lasso& lasso, std::int64_t beyond,
                                        Progress& progress) {
    std::size_t enough = 1;
    for (; !lastsBeyond(product, lasso, enough, beyond, progress); enough *= 2) {
        if (loopLength(lasso) == 0 || 2 * enough * loopLength(lasso) > longestWitness) {
            return std::nullopt;
        }
    }
    for (std::size_t tooFew = enough / 2; tooFew + 1 < enough;) {
        const std::size_t middle = (tooFew + enough) / 2;
        (lastsBeyond(product, lasso, middle, beyond, progress) ? enough : tooFew) = middle;
    }
    return enough;
}

/// Prefers whole time units, and rounds that visibly take time.
std::vector<Rational> plainTimes(const TwinPlant& product, const Lasso& lasso, std::size_t rounds, std::int64_t beyond,
                                 Progress& progress) {
    const std::int64_t unit = product.plant().scale();
    for (const Instant round : {Instant{unit}, Instant{0, 1}, Instant{}}) {
        for (const Instant lasting : {Instant{beyond + unit}, Instant{beyond, 1}}) {
            if (const auto schedule = scheduled(product, lasso, rounds, round, lasting, progress)) {
                return schedule->times();
            }
        }
    }
    throw std::logic_error("a witness has no times");
}

ConfusingPair pairOf(const TwinPlant& product, const Lasso& lasso, std::size_t rounds, std::int64_t beyond,
                     Progress& progress) {
    const bool logical = product.plant().network().logicalTime();
    const TwinPlant::Path path = unrolled(lasso, rounds);
    const std::vector<Rational> times =
        logical ? std::vector<Rational>(path.hops.size() + 2) : plainTimes(product, lasso, rounds, beyond, progress);
    Run faulty = runOf(product, path, &TwinPlant::Hop::first, times);
    Run normal = runOf(product, path, &TwinPlant::Hop::second, times);
    ConfusingPair pair{
        .fault = product.fault(), .faultyStart = faulty.start, .normalStart = normal.start, .end = faulty.end};
    auto nextFaulty = faulty.steps.begin();
    auto nextNormal = normal.steps.begin();
    TwinPlant::State state = path.start;
    std::vector<Rational> viewClocks(product.view().view().clocks.size());
    for (std::size_t k = 0; k < path.hops.size(); ++k) {
        const TwinPlant::Hop& hop = path.hops[k];
        pair.faultMove = state.faulty == 0 ? k : pair.faultMove;
        state = product.after(state, hop);
        for (Rational& clock : viewClocks) {
            clock += times[k + 1] - times[k];
        }
        for (const ClockId clock : hop.view != nullptr ? hop.view->source->resets : std::vector<ClockId>()) {
            viewClocks[index(clock)] = 0;
        }
        pair.moves.push_back({hop.first != nullptr ? std::optional(std::move(*nextFaulty++)) : std::nullopt,
                              hop.second != nullptr ? std::optional(std::move(*nextNormal++)) : std::nullopt,
                              state.view, viewClocks});
    }
    if (lasso.loop) {
        pair.loop = {*lasso.loop, loopLength(lasso), rounds};
    }
    return pair;
}

/// How long a pair that can simply wait is shown waiting, per round.
std::int64_t visibleWait(const TwinPlant& product) {
    return product.greatestConstant() + product.plant().scale();
}

const TimedPlant::Move* moveOf(TimedPlant& plant, ConfigurationId source, const std::optional<RunStep>& step) {
    if (!step) {
        return nullptr;
    }
    const auto& moves = plant.prepare(source);
    return &*std::ranges::find(moves, step->choice, &TimedPlant::Move::choice);
}

/// The hops of a pair that has been replayed, up to the end of its first round.
Lasso lassoOf(const TwinPlant& product, DiscreteGraph& graph, const ConfusingPair& pair,
              const ConfusingPair::Loop& loop) {
    const View& view = product.view().view();
    Lasso lasso{{{graph.intern(pair.faultyStart), graph.intern(pair.normalStart), view.initial}, {}}, loop.first};
    TwinPlant::State state = lasso.path.start;
    std::vector<Rational> resetAt(view.clocks.size());
    for (std::size_t k = 0; k < loop.first + loop.length; ++k) {
        const ConfusingPair::Move& move = pair.moves[k];
        TwinPlant::Hop hop{moveOf(product.plant(), state.first, move.faulty),
                           moveOf(product.plant(), state.second, move.normal)};
        if (move.seen()) {
            const Rational now = graph.network().logicalTime() ? Rational(0) : move.time();
            const auto applies = [&](const ClockBound& atom) {
                return holdsAt({atom.clock, atom.relation, 0},
                               cmp((now - resetAt[index(atom.clock)]) * view.timescale, atom.value));
            };
            hop.view = &*std::ranges::find_if(
                product.view().moves(state.view, hop.first->event),
                [&](const TimedView::Move& reaction) { return std::ranges::all_of(reaction.source->guard, applies); });
            for (const ClockId clock : hop.view->source->resets) {
                resetAt[index(clock)] = now;
            }
        }
        lasso.path.hops.push_back(hop);
        state = product.after(state, hop);
    }
    return lasso;
}

} // namespace

ConfusingPair witnessOf(const TwinPlant& product, const Lasso& lasso, std::optional<std::int64_t> beyond,
                        Progress& progress) {
    if (const auto rounds = beyond ? roundsNeeded(product, lasso, *beyond, progress) : std::nullopt) {
        return pairOf(product, lasso, *rounds, beyond.value_or(0), progress);
    }
    return loopLength(lasso) == 0 ? pairOf(product, lasso, 1, visibleWait(product) - product.plant().scale(), progress)
                                  : pairOf(product, lasso, 2, 0, progress);
}

ConfusingPair withRounds(const Network& network, const View& view, const ConfusingPair& pair, std::size_t rounds) {
    if (!pair.loop || rounds == 0 || replayFlaw(network, view, pair)) {
        return pair;
    }
    Progress progress;
    const Tuning tuning;
    DiscreteGraph graph(network, progress, DiscreteGraph::Failures::Keep);
    TimedPlant plant(graph, view.timescale, tuning);
    const TimedView timedView(view, plant, tuning);
    const TwinPlant product(plant, timedView, true, pair.fault, tuning);
    const Lasso lasso = lassoOf(product, graph, pair, *pair.loop);
    if (pair.loop->length > 0) {
        return pairOf(product, lasso, rounds, 0, progress);
    }
    ConfusingPair longer = pair;
    longer.end += fraction(visibleWait(product), view.timescale) *
                  (static_cast<long>(rounds) - static_cast<long>(pair.loop->rounds));
    longer.loop = {pair.loop->first, 0, rounds};
    return rounds > pair.loop->rounds ? longer : pair;
}

} // namespace faultscope
