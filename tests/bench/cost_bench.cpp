// Mean costs on large corner-point graphs, and the search for the cheapest observer.

#include "core/formats/formats.h"
#include "core/synthesis/cheapest.h"
#include "tests/reference/families.h"

#include <benchmark/benchmark.h>
#include <sys/resource.h>

using namespace faultscope;

namespace {

/// A model of a family with uneven prices on all its locations. Only steps that need time are priced, so that the
/// greatest cost stays finite and the search for it has to finish.
Network priced(const std::string& text) {
    Model model = readModel(text, Format::TChecker).model;
    int count = 0;
    for (Automaton& automaton : model.automata) {
        for (Location& location : automaton.locations) {
            location.rate.text = std::to_string(1 + 7 * ++count % 11);
        }
        for (Edge& edge : automaton.edges) {
            const bool waits = edge.guard.text.find('>') != std::string::npos && !edge.update.text.empty();
            edge.cost.text = waits ? std::to_string(5 * ++count % 13) : "";
        }
    }
    return Network::compile(model);
}

void costOf(benchmark::State& state, const std::string& text) {
    const Network network = priced(text);
    for ([[maybe_unused]] auto round : state) {
        Progress progress;
        const MeanCostResult result = meanCost(network, progress);
        state.counters["nodes"] = static_cast<double>(result.states);
        state.SetLabel(result.least ? toString(result.least->cost) + " to " + toString(result.greatest->cost) : "none");
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak_MiB"] = static_cast<double>(usage.ru_maxrss) / 1024;
}

void cheapestOf(benchmark::State& state, const Model& model, const CheapestOptions& options) {
    const Network network = Network::compile(model);
    for ([[maybe_unused]] auto round : state) {
        Progress progress;
        const CheapestResult result = cheapestObserver(network, options, progress);
        if (result.upper && result.fixed) {
            state.SetLabel(toString(*result.lower) + " to " + toString(*result.upper) + ", fixed " +
                           std::to_string(result.fixed->rate));
        }
    }
}

Model familyModel(const std::string& text) {
    return readModel(text, Format::TChecker).model;
}

} // namespace

// The peak is that of the process: pick one with --benchmark_filter to get its own.
BENCHMARK_CAPTURE(costOf, fischer3x3, families::fischer(3, 3))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(costOf, fischer4, families::fischer(4))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(costOf, csma3, families::csma(3))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(costOf, heartbeat3, families::heartbeat(3))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(costOf, heartbeat2x40, families::heartbeat(2, 40))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(costOf, line5, families::line(5))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(costOf, ring3, families::ring(3))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(cheapestOf, steriliser, readModel(SOURCE_DIR "/resources/examples/6-steriliser.fscope").model,
                  {.delay = 5, .resource = {1, 7, 1}})
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(cheapestOf, fischer2, familyModel(families::fischer(2)), {.delay = 8})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(cheapestOf, line3, familyModel(families::line(3)), {.delay = 13})->Unit(benchmark::kMillisecond);

BENCHMARK_MAIN();
