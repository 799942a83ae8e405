#pragma once

#include "app/cli/command.h"
#include "core/base/progress.h"
#include "core/diagnosis/confusing_pair.h"

#include <nlohmann/json.hpp>

#include <optional>
#include <string>

namespace faultscope::cli {

using Json = nlohmann::ordered_json;

/// One run of a command: its input, loaded when first asked for, and its answer.
/// A command gives both forms of the answer, with json() and say(); the user gets one.
class Invocation {
public:
    Invocation(Arguments arguments, std::stop_token interrupt);

    [[nodiscard]] const Arguments& arguments() const { return arguments_; }
    [[nodiscard]] std::string modelFile() const;
    /// With --fault, --hide, --fault-location, --failure-types and --time applied.
    const Model& model();
    /// With the specification, if one is given.
    const Network& network() { return plant().network; }
    const Conditions& conditions() { return plant().conditions; }
    /// As --observe, --mask or --observer says; by default every observable event is seen.
    const View& view();
    /// The one of that name in the document, or else the one in that file.
    View observerView(const std::string& nameOrFile);
    /// Has the limits, Ctrl-C and the progress line.
    Progress& progress();

    [[nodiscard]] bool wantsJson() const { return wantsJson_; }
    /// The object that is printed at the end with --json.
    Json& json() { return json_; }
    /// Prints a line or several, unless JSON is wanted.
    void say(const std::string& text);
    /// Goes to standard error and into `warnings`.
    void warn(const Message& warning);
    /// Says why the answer is unknown or incomplete, in words and as `stopped`.
    ExitStatus stopped(const Message& reason);
    /// Prints the pair as a table, and stores it as `witness`.
    void showWitness(const ConfusingPair& pair, const View& view);
    /// The same for a pair that is confusing although every observable event is seen.
    void showHopeless(const ConfusingPair& pair, std::optional<std::int64_t> delay);
    /// For a member too large to hold in memory: `write` prints its JSON value to standard output at the end.
    void streamJson(std::string key, std::function<void()> write);

    /// Runs the command, reports whatever it throws, and prints the JSON.
    ExitStatus run(const Command& command);

private:
    const ConditionedPlant& plant();
    View chooseView();
    void showProgress(const Progress::Report& report);
    void clearProgress();
    void tell(const std::string& text);
    ExitStatus fail(const Message& error);
    void printJson();

    Arguments arguments_;
    bool wantsJson_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    bool said_ = false;
    bool progressShown_ = false;
    std::stop_token interrupt_;
    std::optional<Progress> progress_;
    std::optional<Model> model_;
    std::optional<ConditionedPlant> plant_;
    std::optional<View> view_;
    Json json_ = Json::object();
    std::vector<std::pair<std::string, std::function<void()>>> streamed_;
};

ExitStatus exitStatus(Answer answer);

/// `code`, `message`, and as much of the place as is known.
Json toJson(const Message& message);

/// true, false or null.
Json toJson(Answer answer);

} // namespace faultscope::cli
