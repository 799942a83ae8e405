#pragma once

// The outer syntax of a TChecker file: `kind:field:field{key: value : key: value}`, one to a line.

#include "core/formats/common/text_file.h"

namespace faultscope {

/// All views point into the file's text, so that each knows its place.
struct TckDeclaration {
    struct Attribute {
        std::string_view key;
        std::string_view value;
    };

    std::string_view kind;
    std::vector<std::string_view> fields;
    std::vector<Attribute> attributes;
};

class TckScanner {
public:
    TckScanner(std::string_view text, const TextPlaces& places) : rest_(text), places_(places) {}

    /// The comment with which the file begins. Call it first.
    std::string heading();
    /// None at the end of the file.
    std::optional<TckDeclaration> next();

private:
    std::string_view takeUntil(std::string_view stops);
    bool skip(char c);
    void skipBlankLines();
    void readAttributes(TckDeclaration& declaration);

    std::string_view rest_;
    const TextPlaces& places_;
};

} // namespace faultscope
