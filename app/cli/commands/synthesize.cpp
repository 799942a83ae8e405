#include "app/cli/commands/synthesize.h"

#include "app/cli/commands.h"
#include "app/cli/invocation.h"
#include "app/cli/wording.h"
#include "core/diagnosis/check.h"
#include "core/formats/common/atomic_file.h"
#include "core/formats/figures/figure.h"
#include "core/formats/formats.h"
#include "core/synthesis/permissive/permissive.h"
#include "core/synthesis/synthesize.h"

#include <algorithm>

namespace faultscope::cli {
namespace {

constexpr std::size_t mostLocationsShown = 40;
constexpr std::size_t mostChoicesShown = 12;

std::string resourceFlags(const Resource& resource) {
    std::string text = "--clocks " + std::to_string(resource.clocks);
    text += resource.clocks > 0 ? " --max " + std::to_string(resource.greatestConstant) : "";
    return text + (resource.granularity > 1 ? " --granularity " + std::to_string(resource.granularity) : "");
}

std::vector<std::string> locationRow(const Location& location) {
    std::string watched;
    for (const std::string& event : location.watched) {
        watched += (watched.empty() ? "" : ", ") + event;
    }
    std::string alarms;
    for (const auto& [type, condition] : location.alarms) {
        alarms += (alarms.empty() ? "" : "; ") + type + (condition.text == "true" ? "" : " while " + condition.text);
    }
    return {location.name.text, '{' + watched + '}', alarms, "", "", "", ""};
}

void dropEmptyColumns(std::vector<std::vector<std::string>>& rows) {
    for (std::size_t column = rows[0].size(); column-- > 0;) {
        if (std::all_of(rows.begin() + 1, rows.end(), [&](const auto& row) { return row[column].empty(); })) {
            for (std::vector<std::string>& row : rows) {
                row.erase(row.begin() + static_cast<std::ptrdiff_t>(column));
            }
        }
    }
}

void reportObserver(Invocation& call, const SynthesisOptions& options, const SynthesisResult& result,
                    const Observer& observer) {
    const Network& network = call.network();
    const Automaton& automaton = observer.automaton;
    call.json().update({{"locations", automaton.locations.size()},
                        {"edges", automaton.edges.size()},
                        {"observer", writeObserver(observer)}});
    call.say(std::string(options.diagnoser ? "A diagnoser" : "An observer") + " with " +
             counted(std::ssize(automaton.locations), "location") + " makes the plant " +
             diagnosableWords(network, options.delay) + '.');
    if (automaton.locations.size() <= mostLocationsShown) {
        call.say('\n' + observerTable(observer) + '\n');
    }
    std::string choices;
    for (std::size_t shown = 0; shown < std::min(mostChoicesShown, result.initialChoices.size()); ++shown) {
        choices += (shown == 0 ? "" : " or ") + eventSet(network, result.initialChoices[shown]);
    }
    if (result.initialChoices.size() > mostChoicesShown) {
        choices +=
            " or one of " + counted(std::ssize(result.initialChoices) - std::int64_t{mostChoicesShown}, "other set");
    }
    if (!result.allInitialChoices && !choices.empty()) {
        call.say("Such an automaton can start by watching " + choices + ", and perhaps other sets.");
    } else if (result.allInitialChoices && !options.staticSensors) {
        call.say(result.initialChoices[0].empty() ? "No sensor is needed at all."
                                                  : "Any such automaton starts by watching at least " + choices + '.');
    }
    if (const auto file = call.arguments().text("--output")) {
        saveObserverOrFigure(observer, *file, figureColours(call.arguments()));
    }
}

std::optional<Message> reportUpwardSearch(Invocation& call, const SynthesisOptions& options, Obstacle obstacle) {
    if (obstacle == Obstacle::SensorBound) {
        const UpwardResult bound = leastSensorBound(call.network(), options, call.progress());
        if (bound.stopped) {
            return bound.stopped;
        }
        const int least = bound.options.maxSensors.value_or(0);
        call.json()["least_max_sensors"] = bound.found == Answer::Yes ? Json(least) : Json();
        call.say(bound.found == Answer::Yes
                     ? "With this resource, the least bound that works is --max-sensors " + std::to_string(least) + '.'
                     : "With this resource, no bound on the sensors works.");
    }
    const UpwardResult larger = leastResource(call.network(), options, call.progress());
    const Resource& resource = larger.options.resource;
    if (larger.found == Answer::Yes) {
        call.json()["least_resource"] = {
            {"clocks", resource.clocks}, {"max", resource.greatestConstant}, {"granularity", resource.granularity}};
        call.say("With these sensors, the least resource that works is " + resourceFlags(resource) + '.');
    } else if (larger.found == Answer::No) {
        call.json()["least_resource"] = nullptr;
        call.say("With these sensors, no resource up to " + resourceFlags(resource) + " works.");
    }
    return larger.stopped;
}

GameDetail drawnChoices(const Arguments& arguments) {
    return gameDetailNamed(arguments.text("--choices").value_or("all"));
}

void savePermissive(Invocation& call, const PermissiveObserver& permissive, const std::filesystem::path& path) {
    if (findFormat(path) == Format::Faultscope) {
        Model document = call.model();
        document.results[permissiveResultName] = toJson(permissive);
        saveModel(document, path);
    } else if (figureWriter(path) != nullptr) {
        saveFigure(figureOf(permissive, drawnChoices(call.arguments())), path, figureColours(call.arguments()));
    } else {
        writeFileAtomically(path, toJson(permissive) + '\n');
    }
}

Observer namedObserver(Invocation& call, const std::string& nameOrFile) {
    const std::vector<Observer>& observers = call.model().observers;
    const auto found = std::ranges::find(observers, nameOrFile, [](const Observer& one) { return one.automaton.name; });
    return found != observers.end() ? *found : readObserver(std::filesystem::path(nameOrFile));
}

ExitStatus reportPermissive(Invocation& call, const SynthesisOptions& options) {
    const PermissiveResult result = mostPermissive(call.network(), options, call.progress());
    if (!result.observer) {
        return result.stopped ? call.stopped(*result.stopped) : exitStatus(result.exists);
    }
    const PermissiveObserver& permissive = *result.observer;
    call.json()["permissive"] = {{"rounds", permissive.rounds.size()}, {"squares", permissive.squares.size()}};
    call.say("The most permissive observer has " + counted(std::ssize(permissive.rounds), "round node") + " and " +
             counted(std::ssize(permissive.squares), "square node") + '.');
    if (const auto file = call.arguments().text("--permissive")) {
        savePermissive(call, permissive, *file);
    }
    const auto asked = call.arguments().text("--allows");
    if (!asked) {
        return ExitStatus::Yes;
    }
    const std::optional<Message> flaw = whyNotAStrategy(permissive, call.network(), namedObserver(call, *asked));
    call.json().update({{"allows", !flaw}, {"why_not_allowed", flaw ? Json(english(*flaw)) : Json()}});
    call.say(*asked + (flaw ? " is not one of its strategies. " + english(*flaw) : " is one of its strategies."));
    return flaw ? ExitStatus::No : ExitStatus::Yes;
}

ExitStatus reportAbsence(Invocation& call, const SynthesisOptions& options, const SynthesisResult& result) {
    if (result.witness) {
        call.json()["obstacle"] = "not-diagnosable";
        call.showHopeless(*result.witness, options.delay);
        return ExitStatus::No;
    }
    call.json()["obstacle"] = result.obstacle == Obstacle::SensorBound ? "sensor-bound" : "resource";
    if (result.whyNone) {
        call.say(english(*result.whyNone));
    }
    if (!call.arguments().has("--search")) {
        call.say("Add --search to look for the least that works.");
    } else if (const std::optional<Message> stopped = reportUpwardSearch(call, options, result.obstacle)) {
        call.warn(*stopped);
    }
    return ExitStatus::No;
}

ExitStatus runSynthesis(Invocation& call, const SynthesisOptions& options) {
    const SynthesisResult result = synthesize(call.network(), options, call.progress());
    call.json().update({{"exists", toJson(result.exists)},
                        {"delay", options.delay},
                        {"all_initial_choices", result.allInitialChoices && !result.stopped},
                        {"states", call.progress().states()}});
    for (const SensorSet& choice : result.initialChoices) {
        call.json()["initial_choices"].push_back(eventNames(call.network(), choice));
    }
    for (const Message& warning : result.warnings) {
        call.warn(warning);
    }
    if (result.stopped) {
        return call.stopped(*result.stopped);
    }
    if (!result.observer) {
        return reportAbsence(call, options, result);
    }
    reportObserver(call, options, result, *result.observer);
    if (!result.allInitialChoices) {
        // Exit status 0 promises every initial choice.
        return call.stopped(result.warnings.back().details.front());
    }
    const bool wholeGame = call.arguments().has("--permissive") || call.arguments().has("--allows");
    return wholeGame ? reportPermissive(call, options) : ExitStatus::Yes;
}

ExitStatus runSynthesize(Invocation& call) {
    SynthesisOptions options = synthesisOptions(call.arguments());
    // Mistakes are better reported before the long search.
    drawnChoices(call.arguments());
    if (const auto asked = call.arguments().text("--allows")) {
        call.observerView(*asked);
    }
    call.json().update({{"exists", nullptr}, {"initial_choices", Json::array()}});
    if (const std::optional<ExitStatus> ended = settleDelay(call, options.delay)) {
        return *ended;
    }
    return runSynthesis(call, options);
}

} // namespace

std::optional<ExitStatus> settleDelay(Invocation& call, std::int64_t& delay) {
    if (call.arguments().has("--delay")) {
        return std::nullopt;
    }
    const CheckResult plant =
        check(call.network(), View::everything(call.network()), {.warnings = false}, call.progress());
    if (plant.witness) {
        call.json().update({{"exists", false}, {"obstacle", "not-diagnosable"}});
        call.showHopeless(*plant.witness, std::nullopt);
        return ExitStatus::No;
    }
    if (!plant.delay) {
        return call.stopped(plant.stopped.value_or(outOfMemory()));
    }
    delay = *plant.delay;
    return std::nullopt;
}

std::vector<Option> withResourceOptions(const std::vector<Option>& others) {
    std::vector<Option> options{{"--clocks", "K", "The observer may have K clocks (default 0)"},
                                {"--max", "M", "Its greatest constant (default 0)"},
                                {"--granularity", "m", "Its constants are multiples of 1/m (default 1)"},
                                {"--max-sensors", "N", "At most N sensors are on at a time"}};
    options.insert(options.end(), others.begin(), others.end());
    return options;
}

SynthesisOptions synthesisOptions(const Arguments& arguments) {
    const auto number = [&](const char* name, int least) {
        return static_cast<std::int32_t>(arguments.number(name, least, greatestClockConstant).value_or(least));
    };
    return {.delay = number("--delay", 0),
            .resource = {number("--clocks", 0), number("--max", 0), number("--granularity", 1)},
            .diagnoser = arguments.has("--diagnoser"),
            .staticSensors = arguments.has("--static"),
            .maxSensors = arguments.has("--max-sensors") ? std::optional(number("--max-sensors", 0)) : std::nullopt};
}

Option blackAndWhiteOption() {
    return {"--black-and-white", "", "For .dot and .tex: use no colours"};
}

FigureColours figureColours(const Arguments& arguments) {
    return arguments.has("--black-and-white") ? FigureColours::BlackAndWhite : FigureColours::Full;
}

std::string observerTable(const Observer& observer) {
    const Automaton& automaton = observer.automaton;
    std::vector<std::vector<std::string>> rows{{"location", "watches", "alarm", "on", "if", "do", "go to"}};
    for (const Location& location : automaton.locations) {
        rows.push_back(locationRow(location));
        for (const Edge& edge : automaton.edges) {
            if (edge.source != location.id) {
                continue;
            }
            std::vector<std::string>& row = rows.back().back().empty() ? rows.back() : rows.emplace_back();
            row.resize(3);
            row.insert(row.end(), {edge.event.text, edge.guard.text, edge.update.text,
                                   automaton.location(edge.target)->name.text});
        }
    }
    dropEmptyColumns(rows);
    const std::string units = "\n\nIts constants count units of 1/" + std::to_string(observer.timescale) + '.';
    return table(rows) + (observer.timescale > 1 ? units : "");
}

Command synthesizeCommand() {
    return {.name = "synthesize",
            .summary = "Find an observer that switches sensors, or a diagnoser",
            .options = withResourceOptions(
                {{"--delay", "N", "Every fault must be detected within N (default: the least possible)"},
                 {"--diagnoser", "", "Find an automaton that raises the alarm by itself"},
                 {"--static", "", "Keep every sensor on"},
                 {"--output", "FILE", "Write the observer: .tck, or a figure as .dot or .tex"},
                 {"--permissive", "FILE", "Write the most permissive observer: .json, .fscope, .dot or .tex"},
                 {"--choices", "WHICH",
                  "For its figure: the chosen observer, those with few sensors, or all (chosen, few, all)"},
                 blackAndWhiteOption(),
                 {"--allows", "OBSERVER", "Ask whether this is one of the most permissive observer's strategies"},
                 {"--search", "", "If there is none, look for the least resource or sensor bound that works"}}),
            .run = runSynthesize};
}

} // namespace faultscope::cli
