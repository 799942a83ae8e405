#pragma once

#include "core/diagnosis/tuned_check.h"
#include "core/formats/formats.h"

#include <QtGlobal>

namespace faultscope::test {

inline Network compiledPlant(const std::string& text) {
    return Network::compile(readModel(text, Format::TChecker).model);
}

inline CheckResult checked(const Network& network, const View& view, const CheckOptions& options = {},
                           const Tuning& tuning = {}, unsigned threads = 1) {
    Progress progress({.threads = threads});
    return check(network, view, options, tuning, progress);
}

/// The search of all pairs alone, on the model as it is.
inline Tuning withoutShortcuts() {
    return {.acceleration = false,
            .unusedVariables = false,
            .deadVariables = false,
            .equivalentStates = false,
            .lockStep = false,
            .oneCopy = false,
            .normalRun = false,
            .fewAutomata = false,
            .shortCycles = false,
            .withoutConditions = false};
}

/// FAULTSCOPE_SEEDS=100 tries a hundred times as many models.
inline std::uint32_t seedCount(std::uint32_t usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("FAULTSCOPE_SEEDS"));
}

/// "never", "unknown: why", "yes", "3" for a least delay that is attained, or "<3".
inline std::string summary(const CheckResult& result) {
    if (result.diagnosable == Answer::Unknown) {
        return "unknown: " + english(result.stopped.value_or(Message{}));
    }
    if (result.diagnosable == Answer::No) {
        return "never";
    }
    return result.delay ? (result.attained ? "" : "<") + std::to_string(*result.delay) : "yes";
}

} // namespace faultscope::test
