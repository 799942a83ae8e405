#pragma once

#include "core/base/message.h"

#include <string_view>

namespace faultscope {

/// A stretch of a text, in bytes.
struct Span {
    int offset = 0;
    int length = 0;

    [[nodiscard]] int end() const { return offset + length; }
    /// From the start of this one to the end of `last`.
    [[nodiscard]] Span through(Span last) const { return {offset, last.end() - offset}; }
};

/// A text in the modelling language, and the place where it starts.
struct Source {
    std::string text;
    Place origin;

    /// The origin moved on to a stretch of the text. Columns count characters.
    [[nodiscard]] Place place(Span span) const;
    [[nodiscard]] Span whole() const { return {0, static_cast<int>(text.size())}; }
    [[nodiscard]] std::string excerpt(Span span) const { return text.substr(span.offset, span.length); }
};

/// Without the white space at both ends.
std::string_view trimmed(std::string_view text);

} // namespace faultscope
