#pragma once

// Users' text in a form that pdflatex prints as typed, under the OT1 and T1 font encodings alike.

#include "core/base/message.h"

#include <set>
#include <string>
#include <string_view>

namespace faultscope {

/// Escapes the texts of one document, and remembers what they need.
class LatexText {
public:
    /// For one line. A character for which pdflatex has no font is printed as its code point.
    std::string operator()(std::string_view text);
    /// One line of a label, as a formula: "x ≤ 3 && n == 1" as $x \leq 3 \wedge n = 1$.
    std::string math(std::string_view text, Field field);
    /// One line of a location's name: as a formula if it is like "l0" or "{a, b}", and otherwise as text.
    std::string name(std::string_view text);
    /// The preamble's lines for the texts so far.
    [[nodiscard]] std::string preamble() const;

private:
    std::set<char32_t> chinese_;
    std::set<std::string> chineseFonts_;
};

/// About the width of a line in Computer Modern, in ems.
double latexWidth(std::string_view line);

} // namespace faultscope
