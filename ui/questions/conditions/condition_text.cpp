#include "ui/questions/conditions/condition_text.h"

#include "core/base/rational.h"
#include "core/formats/common/strings.h"
#include "core/language/source.h"

#include <algorithm>

namespace faultscope::ui {

ConditionChoice restricted(ConditionChoice choice, ConditionKinds kinds) {
    const auto keep = [&](ConditionKind kind, auto member) {
        if (!kinds.testFlag(kind)) {
            choice.*member = ConditionChoice{}.*member;
        }
    };
    keep(ConditionKind::Latency, &ConditionChoice::latency);
    keep(ConditionKind::Sites, &ConditionChoice::sites);
    keep(ConditionKind::FailingSensors, &ConditionChoice::failingSensors);
    keep(ConditionKind::MaxFaults, &ConditionChoice::maxFaults);
    keep(ConditionKind::Indicators, &ConditionChoice::useIndicators);
    keep(ConditionKind::Specification, &ConditionChoice::specification);
    return choice;
}

std::vector<Message> conditionSentences(const ConditionChoice& choice, ConditionKinds kinds) {
    const ConditionChoice kept = restricted(choice, kinds);
    std::vector<Message> sentences;
    const auto addCounted = [&](Phrase what, int count) {
        sentences.push_back({.what = what, .arguments = {std::to_string(count)}, .count = count});
    };
    if (const std::string latency(trimmed(kept.latency)); !latency.empty() && parseRational(latency) != 0) {
        sentences.push_back({phrase("under-latency", "Latency: events reach the log up to %1 late."), {latency}});
    }
    if (!kept.sites.empty()) {
        std::vector<std::string> sites;
        for (const std::vector<std::string>& site : kept.sites) {
            sites.push_back('{' + joined(site, ", ") + '}');
        }
        sentences.push_back(
            {phrase("under-sites", "Sites that do not talk to each other: %1."), {joined(sites, ", ")}});
    }
    if (kept.failingSensors > 0) {
        addCounted(pluralPhrase("under-failing", "Up to %1 sensor(s) may miss events."), kept.failingSensors);
    }
    if (kept.maxFaults >= 0) {
        addCounted(pluralPhrase("under-faults", "A run has at most %1 fault(s)."), kept.maxFaults);
    }
    if (kept.useIndicators && !kept.indicators.empty()) {
        std::vector<std::string> names;
        for (const auto& [event, type] : kept.indicators) {
            names.push_back(type.empty() ? event : event + " (" + type + ')');
        }
        sentences.push_back(
            {phrase("under-indicators", "The delay counts from an indicator: %1."), {joined(names, ", ")}});
    }
    if (!kept.specification.empty()) {
        sentences.push_back(
            {phrase("under-specification", "A step that the specification %1 cannot follow is a fault."),
             {kept.specification}});
    }
    return sentences;
}

} // namespace faultscope::ui
