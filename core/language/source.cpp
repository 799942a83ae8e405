#include "core/language/source.h"

#include <algorithm>

namespace faultscope {

Place Source::place(Span span) const {
    Place result = origin;
    result.offset += span.offset;
    result.length = span.length;
    if (result.line == 0) {
        return result;
    }
    result.column = std::max(result.column, 1);
    for (const char byte : std::string_view(text).substr(0, span.offset)) {
        if (byte == '\n') {
            ++result.line;
            result.column = 1;
        } else if ((static_cast<unsigned char>(byte) & 0xC0U) != 0x80U) {
            ++result.column;
        }
    }
    return result;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n\f\v";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

} // namespace faultscope
