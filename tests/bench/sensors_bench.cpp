#include "core/formats/formats.h"
#include "core/sensors/masks.h"
#include "core/sensors/sensor_sets.h"
#include "tests/reference/families.h"

#include <benchmark/benchmark.h>

using namespace faultscope;

namespace {

template <class Result, class Options>
void timeSearch(benchmark::State& state, const std::string& text,
                Result (*search)(const Network&, const Options&, Progress&)) {
    const Network network = Network::compile(readModel(text, Format::TChecker).model);
    for ([[maybe_unused]] auto iteration : state) {
        Progress progress;
        const auto result = search(network, {}, progress);
        state.counters["least"] = result.optimal ? static_cast<double>(result.lowerBound) : -1;
        state.counters["checks"] = static_cast<double>(result.checks);
    }
}

void sensorsOfCover(benchmark::State& state) {
    timeSearch(state, families::cover(static_cast<int>(state.range(0))), &findSensorSets);
}

void maskOfColour(benchmark::State& state) {
    timeSearch(state, families::colour(static_cast<int>(state.range(0))), &findMask);
}

} // namespace

BENCHMARK(sensorsOfCover)->DenseRange(5, 6)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->UseRealTime();
BENCHMARK(maskOfColour)->DenseRange(4, 5)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime()->UseRealTime();
BENCHMARK_MAIN();
