#include "app/cli/command_line.h"
#include "app/cli/commands.h"
#include "app/cli/invocation.h"

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <thread>

namespace faultscope::cli {
namespace {

/// The first Ctrl-C cancels, so that what was found is still reported; the second ends the program.
/// A thread waits for it because requesting a stop is not allowed in a signal handler.
std::stop_token watchForInterrupt() {
    struct sigaction inherited{};
    sigaction(SIGINT, nullptr, &inherited);
    if (inherited.sa_handler == SIG_IGN) {
        return {};
    }
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    const std::stop_source source;
    std::thread([signals, source] {
        int received = 0;
        sigwait(&signals, &received);
        source.request_stop();
        sigwait(&signals, &received);
        std::_Exit(128 + received);
    }).detach();
    return source.get_token();
}

/// Lets the frame report a wrong command line as it does any other error, in JSON if that was asked for.
ExitStatus refuse(const std::vector<std::string>& words, const Error& error) {
    Arguments arguments;
    if (std::ranges::find(words, "--json") != words.end()) {
        arguments.add("--json", {});
    }
    return Invocation(arguments, {}).run({.run = [&](Invocation&) -> ExitStatus { throw error; }});
}

ExitStatus runProgram(const std::vector<std::string>& words) {
    const std::vector<Command> known = commands();
    try {
        const Request request = parseCommandLine(known, words);
        if (request.command == nullptr) {
            std::fputs(request.help.c_str(), words.empty() ? stderr : stdout);
            return words.empty() ? ExitStatus::WrongInput : ExitStatus::Yes;
        }
        return Invocation(request.arguments, watchForInterrupt()).run(*request.command);
    } catch (const Error& error) {
        return refuse(words, error);
    }
}

} // namespace
} // namespace faultscope::cli

int main(int argc, char** argv) {
    return static_cast<int>(faultscope::cli::runProgram({argv + 1, argv + argc}));
}
