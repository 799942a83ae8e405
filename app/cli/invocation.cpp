#include "app/cli/invocation.h"

#include "app/cli/wording.h"
#include "core/diagnosis/explain/simplest.h"
#include "core/formats/traces/pair_json.h"

#include <algorithm>
#include <cstdio>
#include <utility>

namespace faultscope::cli {
namespace {

void printText(const std::string& text, std::FILE* stream) {
    std::fwrite(text.data(), 1, text.size(), stream);
}

/// Writes U+007F to U+009F, which some terminals obey too, as JSON's escapes.
std::string withUpperControlsEscaped(std::string_view text) {
    constexpr std::string_view digits = "0123456789abcdef";
    std::string result;
    result.reserve(text.size());
    for (const char byte : text) {
        const auto code = static_cast<unsigned char>(byte);
        const bool second = code >= 0x80 && code <= 0x9F && result.ends_with('\xC2');
        if (second) {
            result.pop_back();
        }
        if (second || code == 0x7F) {
            result.append("\\u00").append({digits[code / 16], digits[code % 16]});
        } else {
            result += byte;
        }
    }
    return result;
}

/// Text from a file must not be able to steer the terminal.
std::string printableLine(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char c) { return (c < ' ' && c != '\n' && c != '\t') || c == 0x7F; }, '?');
    return withUpperControlsEscaped(text) + '\n';
}

} // namespace

Invocation::Invocation(Arguments arguments, std::stop_token interrupt)
    : arguments_(std::move(arguments)), wantsJson_(arguments_.has("--json")), interrupt_(std::move(interrupt)) {
    // An ordered object that grows copies all its members, and a witness can be large.
    json_.get_ref<Json::object_t&>().reserve(32);
}

void Invocation::say(const std::string& text) {
    if (!wantsJson_) {
        said_ = true;
        clearProgress();
        printText(printableLine(text), stdout);
    }
}

void Invocation::tell(const std::string& text) {
    clearProgress();
    std::fflush(stdout);
    printText(printableLine(text), stderr);
}

void Invocation::warn(const Message& warning) {
    tell("warning: " + describe(warning));
    json_["warnings"].push_back(toJson(warning));
}

ExitStatus Invocation::stopped(const Message& reason) {
    say((said_ ? "Incomplete: " : "Unknown: ") + english(reason));
    json_["stopped"] = toJson(reason);
    return ExitStatus::Unknown;
}

void Invocation::showWitness(const ConfusingPair& pair, const View& view) {
    if (wantsJson_) {
        json_["witness"] = pairJson(network(), pair);
    } else {
        say(pairTable(network(), view, pair));
    }
}

void Invocation::showHopeless(const ConfusingPair& pair, std::optional<std::int64_t> delay) {
    say("The plant is not " + diagnosableWords(network(), delay) + ", even with every observable event seen.");
    const View everything = View::everything(network());
    showWitness(simplest(network(), everything, pair, {.delay = delay}, progress()), everything);
}

void Invocation::streamJson(std::string key, std::function<void()> write) {
    streamed_.emplace_back(std::move(key), std::move(write));
}

void Invocation::showProgress(const Progress::Report& report) {
    const auto elapsed = std::chrono::steady_clock::now() - start_;
    if (elapsed < std::chrono::milliseconds(500)) {
        return;
    }
    const std::string stage = english(report.stage);
    // Wrapping is turned off meanwhile, so that a long line can still be overwritten.
    printText("\r\033[K\033[?7l" + std::to_string(elapsed / std::chrono::seconds(1)) + " s, " +
                  counted(static_cast<std::int64_t>(report.states), "state") + (stage.empty() ? "" : ". " + stage) +
                  "\033[?7h",
              stderr);
    progressShown_ = true;
}

void Invocation::clearProgress() {
    if (std::exchange(progressShown_, false)) {
        printText("\r\033[K", stderr);
    }
}

ExitStatus Invocation::fail(const Message& error) {
    tell(error.place.file.empty() && error.place.automaton.empty() ? "faultscope-cli: " + describe(error)
                                                                   : describe(error));
    json_["error"] = toJson(error);
    return ExitStatus::WrongInput;
}

ExitStatus Invocation::run(const Command& command) {
    ExitStatus status = ExitStatus::Unknown;
    try {
        const auto reason = runUntilStopped([&] {
            progress(); // The time limit counts the loading too.
            status = command.run(*this);
        });
        status = reason ? stopped(*reason) : status;
    } catch (const ModelError& error) {
        status = fail(error.message());
        tell("This run leads to it:\n" + runTable(network(), error.run()));
        json_["error"]["run"] = runJson(network(), error.run());
    } catch (const Error& error) {
        status = fail(error.message());
    } catch (const std::exception& error) {
        fail({{"internal-error", "Internal error, no answer: %1"}, {error.what()}});
        status = ExitStatus::Unknown;
    }
    clearProgress();
    if (wantsJson_) {
        printJson();
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        return fail({{"cannot-print", "The answer could not be written to standard output."}});
    }
    return status;
}

void Invocation::printJson() {
    json_.emplace("warnings", Json::array());
    std::string text = json_.dump(2, ' ', false, Json::error_handler_t::replace);
    text.resize(text.size() - std::string_view("\n}").size());
    printText(withUpperControlsEscaped(text), stdout);
    for (const auto& [key, write] : streamed_) {
        printText(",\n  " + Json(key).dump() + ": ", stdout);
        write();
    }
    printText("\n}\n", stdout);
}

ExitStatus exitStatus(Answer answer) {
    if (answer == Answer::Unknown) {
        return ExitStatus::Unknown;
    }
    return answer == Answer::Yes ? ExitStatus::Yes : ExitStatus::No;
}

Json toJson(const Message& message) {
    Json json{{"code", message.what.code}, {"message", english(message)}};
    const Place& place = message.place;
    if (!place.file.empty()) {
        json["file"] = place.file;
    }
    if (place.line > 0) {
        json["line"] = place.line;
        json["column"] = std::max(place.column, 1);
    }
    if (!place.automaton.empty()) {
        json["automaton"] = place.automaton;
    }
    return json;
}

Json toJson(Answer answer) {
    return answer == Answer::Unknown ? Json() : Json(answer == Answer::Yes);
}

} // namespace faultscope::cli
