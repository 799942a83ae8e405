#include "core/diagnosis/tuned_check.h"
#include "core/formats/formats.h"
#include "tests/reference/families.h"

#include <benchmark/benchmark.h>

using namespace faultscope;

namespace {

void timeCheck(benchmark::State& state, const std::string& text, const Tuning& tuning, unsigned threads) {
    const Network network = Network::compile(readModel(text, Format::TChecker).model);
    for ([[maybe_unused]] auto iteration : state) {
        Progress progress({.threads = threads});
        const CheckResult result = check(network, View::everything(network), {}, tuning, progress);
        state.counters["delay"] = static_cast<double>(result.delay.value_or(-1));
        state.counters["zones"] = static_cast<double>(result.states);
    }
}

void checkOf(benchmark::State& state, const char* family) {
    timeCheck(state, families::model(family, static_cast<int>(state.range(0))).value_or(""), {}, 1);
}

/// Without the shortcuts, which may leave the threads nothing to share.
void allPairsOf(benchmark::State& state, const char* family) {
    timeCheck(state, families::model(family, static_cast<int>(state.range(0))).value_or(""),
              {.lockStep = false, .oneCopy = false, .normalRun = false, .fewAutomata = false, .shortCycles = false},
              static_cast<unsigned>(state.range(1)));
}

} // namespace

BENCHMARK_CAPTURE(checkOf, scan, "scan")->Arg(500)->Arg(5000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(checkOf, drift, "drift")->Arg(4)->Arg(8)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(checkOf, fischer, "fischer")->Arg(5)->Arg(8)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(checkOf, csma, "csma")->Arg(6)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(allPairsOf, fischer, "fischer")
    ->ArgsProduct({{5}, {1, 2}})
    ->ArgNames({"size", "threads"})
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(allPairsOf, csma, "csma")
    ->ArgsProduct({{6}, {1, 2}})
    ->ArgNames({"size", "threads"})
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
// Two separate searches at once: no sharing of one search can gain more from the second core.
BENCHMARK_CAPTURE(allPairsOf, csma, "csma")
    ->Name("sideBySide/csma")
    ->Args({6, 1})
    ->Threads(2)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_MAIN();
