#include "core/formats/formats.h"
#include "core/formats/logs/log_reader.h"
#include "tests/reference/families.h"

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <random>

using namespace faultscope;

namespace {

/// Two healthy detectors' reports at Unix times with microseconds, made as they are read so that they take no memory.
class HeartbeatLog {
public:
    static constexpr std::int64_t start = 1'700'000'000;

    explicit HeartbeatLog(std::int64_t events) : left_(events) {
        schedule(0);
        schedule(1);
    }

    std::string_view operator()() {
        text_.clear();
        for (; left_ > 0 && text_.size() < 4096; --left_) {
            const std::size_t detector = due_[0] <= due_[1] ? 0 : 1;
            fmt::format_to(std::back_inserter(text_), "{}.{:06},beat{}\n", start + (due_[detector] / second),
                           due_[detector] % second, detector + 1);
            schedule(detector);
        }
        return text_;
    }

private:
    static constexpr std::int64_t second = 1'000'000;

    void schedule(std::size_t detector) {
        const int periods = random_() % 10 == 0 ? 2 : 1; // A report may be skipped.
        for (int period = 0; period < periods; ++period) {
            due_[detector] += static_cast<std::int64_t>(((9 + detector) * second) + (random_() % (3 * second)));
        }
    }

    std::int64_t left_;
    std::mt19937_64 random_;
    std::array<std::int64_t, 2> due_{};
    std::string text_;
};

void monitorHeartbeat(benchmark::State& state) {
    const Network network = Network::compile(readModel(families::heartbeat(2), Format::TChecker).model);
    for ([[maybe_unused]] auto iteration : state) {
        Progress progress;
        Monitor monitor(network, View::everything(network), progress);
        LogReader reader(network, HeartbeatLog(state.range(0)), {.start = std::to_string(HeartbeatLog::start)});
        while (const LogEntry* entry = reader.next()) {
            monitor.observe(*entry);
        }
        if (monitor.diagnosis(FaultTypeId{}) != Diagnosis::Uncertain) {
            state.SkipWithError("The log should leave the fault open.");
        }
    }
    state.SetItemsProcessed(state.iterations() * state.range(0));
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak KiB"] = static_cast<double>(usage.ru_maxrss);
}

} // namespace

BENCHMARK(monitorHeartbeat)->Arg(10'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK_MAIN();
