#pragma once

// JSON whose values remember where they are, so that a mistake in a document gets its line and column.

#include "core/formats/common/text_file.h"

namespace faultscope {

struct JsonNode {
    enum class Kind : std::uint8_t { Null, Boolean, Number, String, Array, Object };

    Kind kind = Kind::Null;
    std::string_view source; ///< The value as written.
    std::string key;         ///< In its parent, if that is an object.
    std::string text;        ///< A string's value.
    std::vector<JsonNode> children;

    [[nodiscard]] const JsonNode* member(std::string_view name) const;
};

/// Throws Error at wrong syntax.
JsonNode parseJsonTree(std::string_view text, const TextPlaces& places);

/// A JSON string. Bytes that are not UTF-8 become U+FFFD.
std::string quotedJson(std::string_view text);

} // namespace faultscope
