#include "core/diagnosis/witness.h"

#include <algorithm>

namespace faultscope {
namespace {

/// Per copy and moment.
using Times = std::array<std::vector<Rational>, 2>;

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
    for (std::size_t start = lasso.loop.value_or(0);
         length > 0 && round != Instant{} && start + length < schedule.end(); start += length) {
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
Times plainTimes(const TwinPlant& product, const Lasso& lasso, std::size_t rounds, std::int64_t beyond,
                 Progress& progress) {
    const std::int64_t unit = product.plant().scale();
    for (const Instant round : {Instant{unit}, Instant{0, 1}, Instant{}}) {
        for (const Instant lasting : {Instant{beyond + unit}, Instant{beyond, 1}}) {
            if (const auto schedule = scheduled(product, lasso, rounds, round, lasting, progress)) {
                return {schedule->times(0), schedule->times(1)};
            }
        }
    }
    throw std::logic_error("a witness has no times");
}

/// A path as the plant's own moves: those of the faulty run first, and those of one site's normal run second.
struct Projection {
    TwinPlant::Path path;
    Times times;
    std::vector<std::size_t> kept{0};   ///< Per beginning of the whole path, how many of its hops are left.
    std::optional<std::size_t> parting; ///< The hop of the whole path.
};

Projection projected(const TwinPlant& product, const TwinPlant::Path& path, const Times& times, std::size_t site) {
    const std::size_t faulty = product.predicts() ? 1 : 0;
    const std::array starts{product.side(0).plantState(path.start.first, 0),
                            product.side(1).plantState(path.start.second, site)};
    Projection result{{{starts[faulty], starts[1 - faulty], path.start.view}, {}}, {{{0}, {0}}}};
    const auto addTimes = [&](std::size_t moment) {
        result.times[0].push_back(times[faulty][moment]);
        result.times[1].push_back(times[1 - faulty][moment]);
    };
    for (std::size_t k = 0; k < path.hops.size(); ++k) {
        const TwinPlant::Hop& hop = path.hops[k];
        const std::array moves{hop.first != nullptr ? product.side(0).plantMove(*hop.first, 0) : nullptr,
                               hop.second != nullptr ? product.side(1).plantMove(*hop.second, site) : nullptr};
        if (moves[0] != nullptr || moves[1] != nullptr) {
            result.path.hops.push_back({moves[faulty], moves[1 - faulty], hop.view});
            addTimes(k + 1);
        } else if (hop.first != nullptr) {
            result.parting = k;
        }
        result.kept.push_back(result.path.hops.size());
    }
    addTimes(path.hops.size() + 1);
    return result;
}

/// Finds the fault, its indicator and the events that were missed.
void markMoves(const Network& network, const View& view, ConfusingPair& pair) {
    const Conditions& conditions = pair.conditions;
    const View shown = conditions.sites.empty() ? view : View::sensors(network, conditions.sites[pair.site]);
    bool faulted = false;
    for (std::size_t k = 0; k < pair.moves.size(); ++k) {
        ConfusingPair::Move& move = pair.moves[k];
        const RunStep& step = move.faulty ? *move.faulty : *move.normal;
        move.missed = !move.seen() && !(pair.parting && k >= pair.parting->moves) &&
                      shown.states[move.viewState].symbol(step.event) != View::unseen;
        if (move.faulty && !faulted) {
            faulted = conditions.isFault(network, pair.fault, step.event, step.edges);
            pair.faultMove = k;
        } else if (move.faulty && !pair.indicatorMove && conditions.indicates(pair.fault, step.event)) {
            pair.indicatorMove = k;
        }
    }
}

ConfusingPair pairAlong(const TwinPlant& product, const Projection& along) {
    const TwinPlant::Path& path = along.path;
    Run faulty = runOf(product, path, &TwinPlant::Hop::first, along.times[0]);
    Run normal = runOf(product, path, &TwinPlant::Hop::second, along.times[1]);
    ConfusingPair pair{.fault = product.fault(),
                       .faultyStart = faulty.start,
                       .normalStart = normal.start,
                       .end = faulty.end,
                       .conditions = product.conditions()};
    auto nextFaulty = faulty.steps.begin();
    auto nextNormal = normal.steps.begin();
    std::uint32_t viewState = path.start.view;
    std::vector<Rational> viewClocks(product.view().view().clocks.size());
    for (std::size_t k = 0; k < path.hops.size(); ++k) {
        const TwinPlant::Hop& hop = path.hops[k];
        for (Rational& clock : viewClocks) {
            clock += along.times[0][k + 1] - along.times[0][k];
        }
        if (hop.view != nullptr) {
            viewState = hop.view->source->target;
            for (const ClockId clock : hop.view->source->resets) {
                viewClocks[index(clock)] = 0;
            }
        }
        pair.moves.push_back({hop.first != nullptr ? std::optional(std::move(*nextFaulty++)) : std::nullopt,
                              hop.second != nullptr ? std::optional(std::move(*nextNormal++)) : std::nullopt, viewState,
                              viewClocks});
    }
    return pair;
}

/// One pair for each site, or just one.
std::vector<ConfusingPair> pairsOf(const TwinPlant& product, const Lasso& lasso, std::size_t rounds,
                                   std::int64_t beyond, Progress& progress) {
    const bool logical = product.plant().network().logicalTime();
    const TwinPlant::Path path = unrolled(lasso, rounds);
    const std::vector<Rational> none(logical ? path.hops.size() + 2 : 0);
    const Times times = logical ? Times{none, none} : plainTimes(product, lasso, rounds, beyond, progress);
    std::vector<ConfusingPair> pairs;
    while (pairs.empty() || pairs.size() < product.conditions().sites.size()) {
        const Projection along = projected(product, path, times, pairs.size());
        ConfusingPair& pair = pairs.emplace_back(pairAlong(product, along));
        pair.site = pairs.size() - 1;
        if (lasso.loop) {
            const std::size_t first = along.kept[*lasso.loop];
            pair.loop = {first, along.kept[lasso.path.hops.size()] - first, rounds};
        }
        if (along.parting) {
            const std::span before = std::span(pair.moves).first(along.kept[*along.parting]);
            const auto steps = std::ranges::count_if(before, [](const auto& move) { return move.faulty.has_value(); });
            pair.parting = {before.size(), logical ? Rational(steps) : times[0][*along.parting + 1]};
        }
    }
    return pairs;
}

ConfusingPair pairOf(const TwinPlant& product, const Lasso& lasso, std::size_t rounds, std::int64_t beyond,
                     Progress& progress) {
    std::vector<ConfusingPair> pairs = pairsOf(product, lasso, rounds, beyond, progress);
    for (ConfusingPair& pair : pairs) {
        markMoves(product.plant().network(), product.view().view(), pair);
    }
    ConfusingPair first = std::move(pairs.front());
    first.otherSites.assign(std::move_iterator(pairs.begin() + 1), std::move_iterator(pairs.end()));
    return first;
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
    if (!pair.loop || pair.parting || rounds == 0 || replayFlaw(network, view, pair)) {
        return pair;
    }
    Progress progress;
    const Tuning tuning;
    DiscreteGraph graph(network, progress, DiscreteGraph::Failures::Keep);
    const Conditions& conditions = pair.conditions;
    const View shown = viewUnder(network, view, conditions);
    TimedPlant plant(graph, conditions.timescale(shown), tuning);
    const TimedView timedView(shown, plant, tuning);
    // Of the conditions, only the latency bears on the times of given steps.
    const TwinPlant product(plant, timedView, true, pair.fault, tuning, {.latency = conditions.latency});
    const Lasso lasso = lassoOf(product, graph, pair, *pair.loop);
    if (pair.loop->length > 0) {
        ConfusingPair retimed = pairsOf(product, lasso, rounds, 0, progress).front();
        retimed.conditions = conditions;
        retimed.site = pair.site;
        markMoves(network, view, retimed);
        return retimed;
    }
    ConfusingPair longer = pair;
    longer.otherSites.clear();
    longer.end += fraction(visibleWait(product), plant.scale()) *
                  (static_cast<long>(rounds) - static_cast<long>(pair.loop->rounds));
    longer.loop = {pair.loop->first, 0, rounds};
    return rounds > pair.loop->rounds ? longer : pair;
}

} // namespace faultscope
