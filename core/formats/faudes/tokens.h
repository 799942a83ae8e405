#pragma once

// libFAUDES files look like XML but are not: they have % comments, bare words and unescaped characters.

#include "core/formats/common/text_file.h"

namespace faultscope {

struct FaudesNode {
    enum class Kind : std::uint8_t {
        Word,    ///< Quoted or bare.
        Index,   ///< A bare whole number.
        Flags,   ///< +Co+ or 0x2.
        Section, ///< `text` is its tag.
    };

    Kind kind = Kind::Section;
    std::string text;
    std::size_t offset = 0;
    std::vector<std::pair<std::string, std::string>> attributes;
    std::vector<FaudesNode> children;

    [[nodiscard]] bool is(std::string_view tag) const { return kind == Kind::Section && text == tag; }
    [[nodiscard]] bool isName() const { return kind == Kind::Word || kind == Kind::Index; }
    /// Empty if there is none.
    [[nodiscard]] std::string attribute(std::string_view name) const;
    [[nodiscard]] const FaudesNode* child(std::string_view tag) const;
    /// The sections with this tag at any depth, but not within each other.
    void collect(std::string_view tag, std::vector<const FaudesNode*>& found) const;
};

/// A section without a tag that holds the whole file. Throws Error.
FaudesNode parseFaudes(std::string_view text, const TextPlaces& places);

} // namespace faultscope
