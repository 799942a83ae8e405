#pragma once

#include "core/language/source.h"

namespace faultscope {

struct Token {
    enum class Kind : std::uint8_t {
        Name, ///< Keywords too.
        Number,
        Symbol,
        Decimal, ///< "1.5", "1e-3"
        Invalid, ///< A stray character, or a comment that is never closed.
        End,
    };

    Kind kind = Kind::End;
    std::string_view text; ///< For a symbol its usual spelling: "<=" for "≤", "=" for ":=".
    Span span;

    [[nodiscard]] bool is(std::string_view word) const { return text == word; }
    [[nodiscard]] bool isName() const { return kind == Kind::Name; }
};

/// Skips comments and white space, never fails, and ends with an End token. The tokens point into `text`.
std::vector<Token> tokenize(std::string_view text);

/// Cuts the text at each of these symbols that is outside all brackets. Empty parts are kept.
std::vector<Span> splitOutsideBrackets(std::string_view text, std::initializer_list<std::string_view> separators);

/// Whether the language keeps this word for itself. Events, locations and automata may still be named so.
bool isKeyword(std::string_view word);

/// Whether a variable could have this name.
bool isIdentifier(std::string_view text);

} // namespace faultscope
