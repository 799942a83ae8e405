// Compiling and validating must stay linear: both run as the user types.

#include "core/compile/validation.h"
#include "core/network/network.h"

#include <benchmark/benchmark.h>

using namespace faultscope;

namespace {

/// A ring with three edges from each location.
Model ring(std::size_t locations, bool timed) {
    Model model{.declarations = {timed ? "clock x, y; int[0,9] n;" : ""}, .events = {{"a"}, {"b"}, {"c"}}};
    Automaton& automaton = model.automata.emplace_back(Automaton{.name = "Ring"});
    for (std::size_t i = 0; i < locations; ++i) {
        automaton.locations.push_back({.id = idAt<ItemId>(i + 1),
                                       .name = {"L" + std::to_string(i)},
                                       .invariant = {timed ? "x <= 10" : ""},
                                       .initial = i == 0});
        for (std::size_t k = 0; k < model.events.size(); ++k) {
            automaton.edges.push_back({.id = idAt<ItemId>(locations + automaton.edges.size() + 1),
                                       .source = idAt<ItemId>(i + 1),
                                       .target = idAt<ItemId>(((i + k + 1) % locations) + 1),
                                       .event = {model.events[k].name},
                                       .guard = {timed ? "y > " + std::to_string(i % 7) + " && n < 5" : ""},
                                       .update = {timed ? "x = 0, n = (n + 1) % 10" : ""}});
        }
    }
    return model;
}

void compiling(benchmark::State& state) {
    const Model model = ring(state.range(0), state.range(1) != 0);
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(Network::compile(model));
    }
}

void validating(benchmark::State& state) {
    const Model model = ring(state.range(0), state.range(1) != 0);
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(validate(model));
    }
}

} // namespace

BENCHMARK(compiling)
    ->ArgNames({"locations", "timed"})
    ->ArgsProduct({{1000, 100'000}, {0, 1}})
    ->Unit(benchmark::kMillisecond);
BENCHMARK(validating)->ArgNames({"locations", "timed"})->Args({1000, 1})->Unit(benchmark::kMillisecond);
BENCHMARK_MAIN();
