#include "core/diagnosis/check.h"
#include "core/diagnosis/predict.h"
#include "core/formats/formats.h"
#include "tests/reference/families.h"

#include <benchmark/benchmark.h>

using namespace faultscope;

namespace {

struct Subject {
    const char* family;
    int size;
    std::vector<std::vector<std::string>> sites;
};

void timeUnder(benchmark::State& state, const Subject& subject, const ConditionChoice& choice, bool predicting) {
    Model model = readModel(families::model(subject.family, subject.size).value(), Format::TChecker).model;
    model.conditions = choice;
    const ConditionedPlant plant = compileConditioned(model);
    const View view = View::everything(plant.network);
    for ([[maybe_unused]] auto iteration : state) {
        Progress progress;
        if (predicting) {
            const PredictResult result = predict(plant.network, view, {}, progress);
            state.counters["lead"] = static_cast<double>(result.lead.value_or(-1));
        } else {
            const CheckResult result = check(plant.network, view, {.conditions = plant.conditions}, progress);
            state.counters["delay"] = static_cast<double>(result.delay.value_or(-1));
        }
    }
}

} // namespace

int main(int argc, char** argv) {
    const std::vector<Subject> subjects{
        {"fischer", 3, {{"enter1", "leave1", "enter2", "leave2"}, {"enter2", "leave2", "enter3", "leave3"}}},
        {"csma", 4, {{"begin", "end"}, {"begin", "collision"}}},
        {"line", 5, {{"pass0", "pass2"}, {"pass4", "pass5"}}}};
    for (const Subject& subject : subjects) {
        const auto add = [&](const char* question, const ConditionChoice& choice, bool predicting = false) {
            const std::string name = subject.family + std::to_string(subject.size) + '/' + question;
            benchmark::RegisterBenchmark(name.c_str(), timeUnder, subject, choice, predicting)
                ->Unit(benchmark::kMillisecond)
                ->MeasureProcessCPUTime()
                ->UseRealTime();
        };
        add("check", {});
        add("latency", {.latency = "1"});
        add("sites", {.sites = subject.sites});
        add("failing", {.failingSensors = 1});
        add("predict", {}, true);
    }
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
