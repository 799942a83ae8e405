// synthesis_bench                    the fixed instances
// synthesis_bench FAMILY [SECONDS]   growing sizes, until one takes longer than that (default 60)

#include "core/diagnosis/check.h"
#include "core/formats/formats.h"
#include "core/synthesis/synthesize.h"
#include "tests/reference/families.h"
#include "tests/reference/paper_example.h"

#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <cstdio>
#include <ctime>

using namespace faultscope;

namespace {

constexpr Resource benchClock{.clocks = 1, .greatestConstant = 12};

Network benchPlant(const std::string& text) {
    return Network::compile(readModel(text, Format::TChecker).model);
}

bool measureSynthesis(const std::string& name, const Network& network, const SynthesisOptions& options,
                      std::chrono::seconds limit) {
    Progress progress({.time = limit, .threads = 1});
    const std::clock_t start = std::clock();
    const SynthesisResult result = synthesize(network, options, progress);
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    const std::vector<Location> locations = result.observer.value_or(Observer{}).automaton.locations;
    std::size_t sensors = 0;
    for (const Location& location : locations) {
        sensors = std::max(sensors, location.watched.size());
    }
    constexpr std::array answers{"yes", "no", "unknown"};
    fmt::print("{:<14}{:>6}{:>7}{:>9}{:>10}{:>8}{:>8.2f}{:>17}\n", name, options.delay, options.resource.clocks,
               answers.at(index(result.exists)), locations.size(), sensors, seconds, usage.ru_maxrss / 1024);
    std::fflush(stdout);
    return result.exists != Answer::Unknown;
}

/// At the least delay, with no clock and with one.
bool measureFamily(const std::string& family, int size, std::chrono::seconds limit) {
    const Network network = benchPlant(families::model(family, size).value_or(""));
    Progress progress({.time = limit});
    const std::optional<std::int64_t> delay =
        check(network, View::everything(network), {.warnings = false}, progress).delay;
    const std::string name = fmt::format("{} {}", family, size);
    return delay && measureSynthesis(name, network, {.delay = *delay}, limit) &&
           measureSynthesis(name, network, {.delay = *delay, .resource = benchClock}, limit);
}

} // namespace

int main(int argc, char** argv) try {
    const std::vector<std::string> words(argv + 1, argv + argc);
    const std::chrono::seconds limit(words.size() > 1 ? std::stoi(words[1]) : 60);
    fmt::print("model          delay clocks   exists locations sensors   CPU s  peak MiB so far\n");
    if (!words.empty()) {
        for (int size = 2; measureFamily(words[0], size, limit);) {
            ++size;
        }
        return 0;
    }
    bool answered = measureSynthesis("figure1 x100", benchPlant(reference::paperFigure(100)),
                                     {.delay = 300, .resource = {1, 200}, .maxSensors = 1}, limit);
    for (const auto& [family, size] : {std::pair("fischer", 2), {"csma", 2}, {"line", 3}, {"heartbeat", 2}}) {
        answered = measureFamily(family, size, limit) && answered;
    }
    return answered ? 0 : 1;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\nusage: synthesis_bench [FAMILY [SECONDS]]\n", error.what());
    return 2;
}
