#pragma once

// Past one of these a model is refused at once. They are listed in docs/modelling.md.

#include "core/base/message.h"

namespace faultscope {

struct LanguageLimit {
    std::int64_t most = 0;
    Phrase refusal; ///< Its %1 is `most`.

    [[nodiscard]] Error error(Place place = {}) const {
        return Error(refusal, {std::to_string(most)}, std::move(place));
    }
};

namespace limits {

inline constexpr LanguageLimit nesting{
    400, phrase("limit-nesting", "Expressions, statements, types and calls cannot be nested more than %1 deep.")};
inline constexpr LanguageLimit integer{2'147'483'647,
                                       phrase("limit-integer", "An integer cannot be greater than %1 in magnitude.")};
inline constexpr LanguageLimit elements{
    1'000'000, phrase("limit-elements", "Arrays and structs cannot have more than %1 elements in all.")};
inline constexpr LanguageLimit variables{
    100'000, phrase("limit-variables", "A model cannot have more than %1 integer variables.")};
inline constexpr LanguageLimit clocks{1'000, phrase("limit-clocks", "A model cannot have more than %1 clocks.")};
inline constexpr LanguageLimit clockConstant{
    1'000'000'000, phrase("limit-clock-constant", "A clock cannot be compared with or set to more than %1.")};
inline constexpr LanguageLimit instances{
    10'000, phrase("limit-instances", "A model cannot have more than %1 instances of automata.")};
inline constexpr LanguageLimit choices{
    65'536, phrase("limit-choices", "A select or a quantifier cannot range over more than %1 values.")};
inline constexpr LanguageLimit alternatives{
    4'096, phrase("limit-alternatives", "A guard cannot have more than %1 alternatives between clock bounds.")};
inline constexpr LanguageLimit differenceBounds{
    1'000,
    phrase("limit-difference",
           "A difference of clocks cannot be compared with more than %1 values. Give the bound a smaller range.")};
inline constexpr LanguageLimit expansion{
    10'000'000, phrase("limit-expansion",
                       "With its templates, selects and quantifiers expanded, the model has more than %1 parts.")};
inline constexpr LanguageLimit operations{
    10'000'000, phrase("limit-operations", "This takes more than %1 operations. A loop may never end.")};
inline constexpr LanguageLimit branching{200'000,
                                         phrase("limit-branching", "A state cannot have more than %1 ways to go on.")};

} // namespace limits
} // namespace faultscope
