#include "core/synthesis/synthesize.h"

#include "core/diagnosis/check.h"
#include "core/explore/reduced_runs.h"
#include "core/synthesis/game/advice.h"
#include "core/synthesis/readable/polish.h"
#include "core/synthesis/strategy/observer_check.h"
#include "core/synthesis/strategy/simplify.h"

namespace faultscope {
namespace {

using namespace synthesis;

CheckResult checkWithEverySensor(const Network& network, std::int64_t delay, bool warnings, Progress& progress) {
    progress.setStage({phrase("stage-every-sensor", "Checking the plant with every sensor")});
    CheckResult result =
        check(network, View::everything(network), {.delay = delay, .warnings = warnings, .everyType = false}, progress);
    if (result.diagnosable == Answer::Unknown) {
        throw Stopped(result.stopped.value_or(outOfMemory()));
    }
    progress.setStage({phrase("stage-game", "Solving the game")});
    return result;
}

void explainAbsence(const Network& network, const SynthesisOptions& options, SynthesisResult& result) {
    result.exists = Answer::No;
    if (result.witness) {
        result.obstacle = Obstacle::NotDiagnosable;
        result.whyNone = {
            phrase("no-observer-plant",
                   "Even with every sensor on, a fault can go undetected for longer than the delay of %1."),
            {std::to_string(options.delay)}};
    } else if (boundsSensors(network, options)) {
        result.obstacle = Obstacle::SensorBound;
        result.whyNone = {
            .what = pluralPhrase(
                "no-observer-bound",
                "The plant is diagnosable, but not with this resource and at most %n sensor(s) at a time."),
            .count = options.maxSensors};
    } else {
        result.obstacle = Obstacle::Resource;
        result.whyNone = {
            phrase("no-observer-resource",
                   "The plant is diagnosable, but no automaton with this resource can raise the alarm in time.")};
    }
}

/// Hands over a first observer before it lists the other first choices and looks for a nicer one, so that a limit met
/// on the way loses no answer.
void playGame(const Network& network, const SynthesisOptions& options, GamePortfolio& portfolio,
              SynthesisResult& result) {
    Progress& progress = portfolio.effort().progress();
    const auto handOver = [&](const Win& win) {
        Observer observer = readableObserver(win.strategy, Alphabet::of(network), win.resource, progress);
        if (!win.checked && observer != result.observer) {
            requireSound(network, observer, options.delay, options.diagnoser, progress);
        }
        result.observer = std::move(observer);
        result.exists = Answer::Yes;
    };
    const auto winWith = [&](const SensorSet& first) {
        Win win = portfolio.win(first);
        win.strategy = simplified(win.strategy, win.resource, portfolio.effort());
        return win;
    };
    if (!options.diagnoser && !options.staticSensors) {
        if (const std::optional<SensorSet> fixed =
                boundsSensors(network, options) ? portfolio.fixedSet() : network.observableEvents()) {
            handOver(fixedSensors(*fixed));
        }
    }
    std::optional<Win> win;
    std::vector<SensorSet> first;
    if (!result.observer) {
        first = portfolio.firstChoices(1);
        if (first.empty()) {
            explainAbsence(network, options, result);
            return;
        }
        handOver(win.emplace(winWith(first[0])));
    }
    result.allInitialChoices = false;
    const SensorSet smallest = portfolio.firstChoices().at(0);
    result.allInitialChoices = true;
    progress.setStage({phrase("stage-observer", "Simplifying the observer")});
    handOver(polished(portfolio, options, win && smallest == first[0] ? std::move(*win) : winWith(smallest),
                      smallest.size()));
}

/// For a plant that is diagnosable with every sensor. Returns why it stopped, if it did.
std::optional<Message> findObserver(const Network& network, const SynthesisOptions& options, SynthesisResult& result,
                                    Progress& progress) {
    GamePortfolio portfolio(network, options, progress);
    std::optional<Message> stopped = runUntilStopped([&] { playGame(network, options, portfolio, result); });
    if (result.observer) {
        result.initialChoices = portfolio.knownChoices();
    } else if (stopped) {
        stopped->details.push_back(
            {phrase(
                 "game-so-far",
                 "With every sensor on, the plant is diagnosable within the delay. First choices of sensors found to lose: %1."),
             {std::to_string(portfolio.losingChoices())}});
    }
    return stopped;
}

/// For a plant that is diagnosable with every sensor.
bool observerExists(const Network& network, const SynthesisOptions& options, Progress& progress) {
    if (!options.diagnoser && !boundsSensors(network, options)) {
        return true;
    }
    SynthesisOptions question = options;
    question.staticSensors = options.staticSensors || !boundsSensors(network, options);
    return !GamePortfolio(network, question, progress).firstChoices(1).empty();
}

/// `search` changes the options until they work, and says whether they do.
template <class Search>
UpwardResult searchUpward(const Network& network, const SynthesisOptions& options, Progress& progress, Search search) {
    UpwardResult result{.options = options};
    result.stopped = runUntilStopped([&] {
        const bool diagnosable =
            checkWithEverySensor(network, options.delay, false, progress).diagnosable == Answer::Yes;
        const ReducedPlant plant = reducePlant(network, progress);
        const bool found =
            diagnosable && withOriginalErrors(plant, [&] { return search(plant.network(), result.options); });
        result.found = found ? Answer::Yes : Answer::No;
    });
    addWhatToReduce(result.stopped, result.options, progress);
    return result;
}

/// Doubles the greatest constant up to `ceiling` until it works, since small ones are the cheapest to try, then
/// bisects.
bool findLeastConstant(const Network& network, SynthesisOptions& options, std::int32_t ceiling, Progress& progress) {
    const auto works = [&](std::int32_t constant) {
        options.resource.greatestConstant = constant;
        return observerExists(network, options, progress);
    };
    std::int32_t failing = -1;
    std::int32_t working = 0;
    while (!works(working)) {
        if (working == ceiling) {
            return false;
        }
        failing = working;
        working = std::min(ceiling, std::max(1, 2 * working));
    }
    while (working - failing > 1) {
        const std::int32_t middle = failing + ((working - failing) / 2);
        (works(middle) ? working : failing) = middle;
    }
    options.resource.greatestConstant = working;
    return true;
}

} // namespace

SynthesisResult synthesize(const Network& network, const SynthesisOptions& options, Progress& progress) {
    requireValid(network, options);
    SynthesisResult result;
    const std::optional<Message> stopped = runUntilStopped([&] {
        CheckResult plant = checkWithEverySensor(network, options.delay, true, progress);
        result.warnings = std::move(plant.warnings);
        result.witness = std::move(plant.witness);
        if (plant.diagnosable == Answer::No) {
            explainAbsence(network, options, result);
            return;
        }
        const ReducedPlant reduced = reducePlant(network, progress);
        if (const auto cut = withOriginalErrors(
                reduced, [&] { return findObserver(reduced.network(), options, result, progress); })) {
            throw Stopped(*cut);
        }
    });
    if (result.exists == Answer::Unknown) {
        result.stopped = stopped;
        addWhatToReduce(result.stopped, options, progress);
    } else if (stopped && !result.allInitialChoices) {
        result.warnings.push_back(
            {.what = phrase(
                 "observer-choices-cut",
                 "The observer is right, but the search for the least sensor sets to start with, and for a simpler observer, was cut short."),
             .details = {*stopped}});
    } else if (stopped) {
        result.warnings.push_back(
            {.what = phrase("observer-unpolished",
                            "The observer is right, but the search for a simpler one was cut short."),
             .details = {*stopped}});
    }
    return result;
}

UpwardResult leastSensorBound(const Network& network, const SynthesisOptions& options, Progress& progress) {
    requireValid(network, options);
    return searchUpward(network, options, progress, [&](const Network& plant, SynthesisOptions& tried) {
        for (int bound = 0; bound <= std::ssize(network.observableEvents()); ++bound) {
            tried.maxSensors = bound;
            if (observerExists(plant, tried, progress)) {
                return true;
            }
        }
        return false;
    });
}

UpwardResult leastResource(const Network& network, const SynthesisOptions& options, Progress& progress) {
    requireValid(network, options);
    const Resource given = options.resource;
    // What an observer must measure is often a sum: a wait in the plant, and the delay after it.
    const std::int64_t span = std::min(2 * (network.greatestConstant() + options.delay), greatestScaledConstant);
    const std::int32_t ceiling = std::max(given.greatestConstant, static_cast<std::int32_t>(span));
    const int mostClocks = network.logicalTime() ? 0 : std::max(2, std::min(given.clocks + 1, mostGameClocks));
    const std::int64_t finest =
        std::min(2 * std::int64_t{given.granularity}, greatestScaledConstant / std::max(1, ceiling));
    return searchUpward(network, options, progress, [&](const Network& plant, SynthesisOptions& tried) {
        tried.resource = {};
        if (observerExists(plant, tried, progress)) {
            return true;
        }
        for (int clocks = 1; clocks <= mostClocks; ++clocks) {
            for (std::int32_t granularity = 1; granularity <= finest; ++granularity) {
                tried.resource = {.clocks = clocks, .granularity = granularity};
                if (findLeastConstant(plant, tried, ceiling, progress)) {
                    return true;
                }
            }
        }
        return false;
    });
}

} // namespace faultscope
