#pragma once

// Translates TChecker's expressions and statements into the modelling language. The text keeps its spacing, and
// plain text its length, so that columns in later messages are right.

#include "core/formats/common/strings.h"
#include "core/formats/common/text_file.h"

#include <map>

namespace faultscope {

/// The clocks and integers of a file.
struct TckScope {
    struct Variable {
        std::string name; ///< In the modelling language.
        bool isArray = false;
    };

    std::map<std::string, Variable, std::less<>> variables;
    Identifiers identifiers;
    std::string functions; ///< What statements with `if`, `while` or `local` have become.
};

/// `text` is a view into the text of `places`.
std::string translateTckExpression(std::string_view text, TckScope& scope, const TextPlaces& places);
/// Gives a list of assignments or, for anything more, the call of a new function named like `functionName`.
std::string translateTckStatement(std::string_view text, std::string_view functionName, TckScope& scope,
                                  const TextPlaces& places);

} // namespace faultscope
