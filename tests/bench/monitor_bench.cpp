#include "core/formats/formats.h"
#include "core/formats/logs/log_reader.h"
#include "tests/reference/families.h"

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <random>
#include <string>
#include <utility>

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

void reportRate(benchmark::State& state) {
    state.SetItemsProcessed(state.iterations() * state.range(0));
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak KiB"] = static_cast<double>(usage.ru_maxrss);
}

void monitorHeartbeat(benchmark::State& state) {
    const Network network = Network::compile(readModel(families::heartbeat(2), Format::TChecker).model);
    for ([[maybe_unused]] auto iteration : state) {
        Progress progress;
        Monitor monitor(network, View::everything(network), progress);
        LogReader reader(network, HeartbeatLog(state.range(0)),
                         {.settings = {.start = std::to_string(HeartbeatLog::start)}});
        while (const LogEntry* entry = reader.next()) {
            monitor.observe(*entry);
        }
        if (monitor.diagnosis(FaultTypeId{}) != Diagnosis::Uncertain) {
            state.SkipWithError("The log should leave the fault open.");
        }
    }
    reportRate(state);
}

/// Random processes enter and leave at times with microseconds. The second argument is the latency in tenths.
void monitorFischer(benchmark::State& state) {
    constexpr std::int64_t second = 1'000'000;
    const Network network = Network::compile(readModel(families::fischer(6), Format::TChecker).model);
    for ([[maybe_unused]] auto iteration : state) {
        Progress progress;
        Monitor monitor(network, View::everything(network), {.latency = fraction(state.range(1), 10)}, progress);
        std::mt19937_64 random;
        std::int64_t time = 0;
        for (std::int64_t events = 0; events < state.range(0); events += 2) {
            const std::uint64_t process = 1 + (random() % 6);
            time += (10 * second) + 1 + static_cast<std::int64_t>(random() % (30 * second));
            monitor.observe({fraction(time, second), network.findEvent(fmt::format("enter{}", process)).value()});
            time += static_cast<std::int64_t>(random() % (8 * second));
            monitor.observe({fraction(time, second), network.findEvent(fmt::format("leave{}", process)).value()});
        }
        if (monitor.diagnosis(FaultTypeId{}) != Diagnosis::Normal) {
            state.SkipWithError("The log should rule out the fault.");
        }
    }
    reportRate(state);
}

/// Six axes, each of which moves for 1 to 4 s whenever its control word says so. The first may jam.
std::string conveyorModel() {
    std::string text = "system:conveyor\nevent:jam{fault:}\n";
    for (int axis = 0; axis < 6; ++axis) {
        text += fmt::format("event:word{0}\nclock:1:x{0}\nprocess:A{0}\nlocation:A{0}:rest{{initial:}}\n"
                            "location:A{0}:move{{invariant: x{0}<=4}}\nedge:A{0}:rest:move:word{0}{{do: x{0}=0}}\n"
                            "edge:A{0}:move:rest:word{0}{{provided: x{0}>=1}}\n",
                            axis);
    }
    return text + "location:A0:stuck\nedge:A0:move:stuck:jam\n";
}

/// A row every 50 to 60 ms with six control words among 38 signals. The axes move in pairs, so changes come in twos.
class ConveyorLog {
public:
    explicit ConveyorLog(std::int64_t rows) : left_(rows), text_("timestamp") {
        for (int signal = 0; signal < signals; ++signal) {
            text_ += fmt::format(",{}{}", signal % 6 == 0 && signal < 36 ? "control" : "reading",
                                 signal / 6 + (signal % 6 * 10));
        }
        text_ += '\n';
        for (std::string& readings : readings_) { // Made once, so that it is the reader that is measured.
            for (int reading = 0; reading < 5; ++reading) {
                readings += fmt::format(",{}", random_() % 20000);
            }
        }
    }

    std::string_view operator()() {
        text_.resize(std::exchange(begun_, true) ? 0 : text_.size());
        for (; left_ > 0 && text_.size() < 32768; --left_) {
            fmt::format_to(std::back_inserter(text_), "{}.{:03}", 63'601'502'741 + (now_ / 1000), now_ % 1000);
            for (std::size_t pair = 0; pair < due_.size(); ++pair) {
                if (now_ >= due_[pair]) {
                    moving_[pair] = !moving_[pair];
                    due_[pair] = now_ + 1200 + static_cast<std::int64_t>(random_() % 2500);
                }
                for (int axis = 0; axis < 2; ++axis) {
                    text_.append(moving_[pair] ? ",2048" : ",0").append(readings_[random_() % readings_.size()]);
                }
            }
            text_ += ",26,217877\n";
            now_ += 50 + static_cast<std::int64_t>(random_() % 11);
        }
        return text_;
    }

private:
    static constexpr int signals = 38;

    std::int64_t left_;
    std::string text_;
    bool begun_ = false;
    std::mt19937_64 random_;
    std::array<std::string, 256> readings_;
    std::int64_t now_ = 0;
    std::array<std::int64_t, 3> due_{500, 900, 1300};
    std::array<bool, 3> moving_{};
};

void monitorConveyor(benchmark::State& state) {
    const Network network = Network::compile(readModel(conveyorModel(), Format::TChecker).model);
    LogSettings settings{.start = "first"};
    for (int axis = 0; axis < 6; ++axis) {
        settings.signalRules.push_back(fmt::format("word{0}=changes(control{0})", axis));
    }
    for ([[maybe_unused]] auto iteration : state) {
        Progress progress;
        Monitor monitor(network, View::everything(network), {.foresight = MonitorOptions::Foresight::IfQuick},
                        progress);
        LogReader reader(network, ConveyorLog(state.range(0)), {.settings = settings});
        while (const LogEntry* entry = reader.next()) {
            monitor.observe(*entry);
        }
        if (monitor.impossibleSince() || monitor.alarm(FaultTypeId{})) {
            state.SkipWithError("The recording should be healthy.");
        }
    }
    reportRate(state);
}

} // namespace

BENCHMARK(monitorHeartbeat)->Arg(10'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK(monitorConveyor)->Arg(10'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK(monitorFischer)->Args({100'000, 0})->Args({100'000, 5})->Unit(benchmark::kMillisecond);
BENCHMARK_MAIN();
