#include "core/synthesis/synthesize.h"

#include "core/diagnosis/check.h"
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

/// Hands over a first observer before looking for a nicer one, so that a limit met on the way loses no answer.
void extractObservers(const Network& network, const SynthesisOptions& options, GamePortfolio& portfolio,
                      std::vector<SensorSet> choices, SynthesisResult& result) {
    Progress& progress = portfolio.effort().progress();
    const auto handOver = [&](const Win& win) {
        Observer observer = readableObserver(win.strategy, Alphabet::of(network), win.resource, progress);
        if (!win.checked && observer != result.observer) {
            requireSound(network, observer, options.delay, options.diagnoser, progress);
        }
        result.observer = std::move(observer);
    };
    progress.setStage({phrase("stage-observer", "Simplifying the observer")});
    Win win = portfolio.win(choices[0]);
    win.strategy = simplified(win.strategy, win.resource, portfolio.effort());
    handOver(win);
    result.exists = Answer::Yes;
    result.initialChoices = std::move(choices);
    handOver(polished(portfolio, options, std::move(win), result.initialChoices[0].size()));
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
        result.found = diagnosable && search(result.options) ? Answer::Yes : Answer::No;
    });
    addWhatToReduce(result.stopped, result.options);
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
        GamePortfolio portfolio(network, options, progress);
        std::vector<SensorSet> choices =
            plant.diagnosable == Answer::Yes ? portfolio.firstChoices() : std::vector<SensorSet>{};
        if (choices.empty()) {
            explainAbsence(network, options, result);
        } else {
            extractObservers(network, options, portfolio, std::move(choices), result);
        }
    });
    if (result.exists == Answer::Unknown) {
        result.stopped = stopped;
        addWhatToReduce(result.stopped, options);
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
    return searchUpward(network, options, progress, [&](SynthesisOptions& tried) {
        for (int bound = 0; bound <= std::ssize(network.observableEvents()); ++bound) {
            tried.maxSensors = bound;
            if (observerExists(network, tried, progress)) {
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
    return searchUpward(network, options, progress, [&](SynthesisOptions& tried) {
        tried.resource = {};
        if (observerExists(network, tried, progress)) {
            return true;
        }
        for (int clocks = 1; clocks <= mostClocks; ++clocks) {
            for (std::int32_t granularity = 1; granularity <= finest; ++granularity) {
                tried.resource = {.clocks = clocks, .granularity = granularity};
                if (findLeastConstant(network, tried, ceiling, progress)) {
                    return true;
                }
            }
        }
        return false;
    });
}

} // namespace faultscope
