// What a command works on: the model, the view and the limits.

#include "app/cli/conditions.h"
#include "app/cli/invocation.h"
#include "core/formats/faudes/faudes.h"
#include "core/formats/formats.h"
#include "core/language/suggestion.h"
#include "core/network/marking.h"

#include <unistd.h>

#include <algorithm>
#include <filesystem>

namespace faultscope::cli {
namespace {

Limits limitsOf(const Arguments& arguments) {
    constexpr std::int64_t mostThreads = 1024;
    Limits limits{.threads = static_cast<unsigned>(arguments.number("--threads", 1, mostThreads).value_or(0))};
    if (const auto mebibytes = arguments.number("--memory-limit", 1, greatestClockConstant)) {
        limits.memoryBytes = static_cast<std::size_t>(*mebibytes) << 20U;
    }
    if (const auto text = arguments.text("--time-limit")) {
        const Rational seconds = parseRational(*text).value_or(-1);
        if (seconds < 0 || seconds > greatestClockConstant) {
            throw Error({"bad-seconds", "--time-limit needs a number of seconds, not “%1”."}, {*text});
        }
        limits.time = std::chrono::milliseconds(mpz_class(seconds * 1000).get_si());
    }
    return limits;
}

void applyMarks(Model& model, const Arguments& arguments) {
    for (const std::string& event : arguments.list("--hide")) {
        markHidden(model, event);
    }
    for (const std::string& event : arguments.list("--fault")) {
        markFault(model, event);
    }
    for (const std::string& location : arguments.list("--fault-location")) {
        markFaultLocation(model, location);
    }
    if (const auto time = arguments.text("--time")) {
        if (*time != "dense") {
            throw Error({"bad-time", "--time can only be “dense”, not “%1”."}, {*time});
        }
        model.denseTime = true;
    }
}

View maskView(const Network& network, const std::string& text) {
    std::vector<std::vector<EventId>> classes;
    std::vector<bool> used(network.events().size());
    for (const std::string& members : splitList(text, ';')) {
        for (const EventId event : classes.emplace_back(findSensors(network, splitList(members, ',')))) {
            if (used[index(event)]) {
                throw Error({"mask-overlap", "“%1” is in two classes of the mask."},
                            {network.events()[index(event)].name});
            }
            used[index(event)] = true;
        }
    }
    return View::mask(network, classes);
}

} // namespace

std::string Invocation::modelFile() const {
    return arguments_.text("MODEL").value_or("");
}

const Model& Invocation::model() {
    if (!model_) {
        const std::filesystem::path path(modelFile());
        const auto format = arguments_.text("--format");
        LoadedModel loaded = format ? readModelAs(path, formatNamed(*format)) : readModel(path);
        if (const auto map = arguments_.text("--failure-types")) {
            std::ranges::copy(applyFailureTypes(loaded.model, *map), std::back_inserter(loaded.notes));
        }
        for (const Message& note : loaded.notes) {
            if (!note.is("faudes.indicators") || !arguments_.has("--use-indicators")) {
                warn(note);
            }
        }
        applyMarks(loaded.model, arguments_);
        model_ = std::move(loaded.model);
    }
    return *model_;
}

const ConditionedPlant& Invocation::plant() {
    if (!plant_) {
        plant_ = plantUnderOptions(model(), modelFile(), arguments_);
        for (const Message& warning : plant_->warnings) {
            warn(warning);
        }
    }
    return *plant_;
}

const View& Invocation::view() {
    if (!view_) {
        view_ = chooseView();
    }
    return *view_;
}

View Invocation::chooseView() {
    const auto given = [&](const char* option) { return arguments_.has(option); };
    if (std::ranges::count_if(std::array{"--observe", "--mask", "--observer"}, given) > 1) {
        throw Error(Phrase{"two-views", "Give only one of --observe, --mask and --observer."});
    }
    if (const auto observer = arguments_.text("--observer")) {
        return observerView(*observer);
    }
    if (const auto mask = arguments_.text("--mask")) {
        return maskView(network(), *mask);
    }
    return given("--observe") ? View::sensors(network(), findSensors(network(), arguments_.list("--observe")))
                              : View::everything(network());
}

View Invocation::observerView(const std::string& nameOrFile) {
    std::vector<std::string> names;
    for (const Observer& observer : model().observers) {
        if (observer.automaton.name == nameOrFile && !observer.specification) {
            return View::observer(network(), observer, modelFile());
        }
        names.push_back(observer.automaton.name);
    }
    if (std::error_code ignored; !names.empty() && !std::filesystem::exists(nameOrFile, ignored)) {
        throw unknownName({"no-such-observer", "“%1” is neither a file nor an observer in the document."}, nameOrFile,
                          names);
    }
    return View::observer(network(), readObserver(std::filesystem::path(nameOrFile)), nameOrFile);
}

Progress& Invocation::progress() {
    if (!progress_) {
        Progress::Listener listener;
        if (isatty(STDERR_FILENO) != 0) {
            listener = [this](const Progress::Report& report) { showProgress(report); };
        }
        progress_.emplace(limitsOf(arguments_), interrupt_, listener);
    }
    return *progress_;
}

} // namespace faultscope::cli
