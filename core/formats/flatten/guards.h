#pragma once

#include "core/compile/labels/translator.h"
#include "core/formats/flatten/inliner.h"

namespace faultscope::compiled {

/// A conjunction in TChecker's syntax.
struct FlatGuard {
    struct Atom {
        std::string text;
        std::vector<std::string> opposites; ///< One of these holds exactly when it does not.
    };
    std::vector<Atom> atoms;

    [[nodiscard]] std::string text() const;
};

/// Where a term has one of its values.
struct FlatCase {
    std::int32_t value = 0;
    FlatGuard guard;
};

/// The condition holds exactly when one of these does.
std::vector<FlatGuard> flattenCondition(FlatContext context, const Condition& condition);

/// The values that a cost can have, or the addresses that a channel can.
std::vector<FlatCase> casesOfValue(FlatContext context, TermId term);
std::vector<FlatCase> casesOfAddress(FlatContext context, TermId term);

/// Each of the first with each of the second.
std::vector<FlatGuard> pairings(const std::vector<FlatGuard>& first, const std::vector<FlatGuard>& second);

/// One of these holds exactly when none of `guards` does.
std::vector<FlatGuard> complementOf(const std::vector<FlatGuard>& guards);

} // namespace faultscope::compiled
