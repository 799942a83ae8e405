#pragma once

#include "core/diagnosis/tuned_check.h"
#include "core/formats/formats.h"

namespace faultscope::test {

inline Network compiledPlant(const std::string& text) {
    return Network::compile(readModel(text, Format::TChecker).model);
}

inline CheckResult checked(const Network& network, const View& view, const CheckOptions& options = {},
                           const Tuning& tuning = {}, unsigned threads = 1) {
    Progress progress({.threads = threads});
    return check(network, view, options, tuning, progress);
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
