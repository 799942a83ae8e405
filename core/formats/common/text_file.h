#pragma once

// Text files as people really save them.

#include "core/model/model.h"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace faultscope {

inline constexpr std::size_t greatestFileSize = std::size_t{256} << 20;
/// How deep brackets, blocks and elements may nest in any file.
inline constexpr int greatestFileNesting = 100;

/// Throws Error if the file cannot be read or is larger than greatestFileSize.
std::string readBytes(const std::filesystem::path& path);

/// UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16 (with or without a mark), UTF-32 with one,
/// the encoding that an XML declaration names, or else Windows-1252. Throws Error at binary data.
std::string decodeText(std::string_view bytes, const std::string& file = {});

/// Turns offsets into a decoded text, which must outlive it, into lines and columns. Columns count characters.
class TextPlaces {
public:
    TextPlaces(std::string_view text, std::string file);

    [[nodiscard]] Place at(std::size_t offset) const;
    /// The place of a view into the text.
    [[nodiscard]] Place of(std::string_view part) const { return at(offsetOf(part)); }
    [[nodiscard]] std::size_t offsetOf(std::string_view part) const { return part.data() - text_.data(); }
    /// A label with this text that starts at that offset.
    [[nodiscard]] Label label(std::string text, std::size_t offset) const;

private:
    /// The line and column at each multiple of the stride, so that one long line costs no more than many short ones.
    struct Mark {
        int line = 1;
        int column = 1;
    };
    static constexpr std::size_t stride = 64;

    static Mark advanced(Mark mark, std::string_view over);
    [[nodiscard]] Mark markAt(std::size_t offset) const;

    std::string_view text_;
    std::string file_;
    std::vector<Mark> marks_;
};

/// The refusal of a file that nests deeper than greatestFileNesting.
Error nestedTooDeeply(Place place);

} // namespace faultscope
