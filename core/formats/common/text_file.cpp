#include "core/formats/common/text_file.h"

#include "core/formats/common/strings.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace faultscope {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> recoded(std::string_view bytes, const char* from, const char* to = "UTF-8") {
    iconv_t opened = iconv_open(to, from);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text;
    std::array<char, 16384> buffer{};
    char* input = const_cast<char*>(bytes.data()); // iconv only reads it.
    for (std::size_t left = bytes.size(); left > 0;) {
        char* output = buffer.data();
        std::size_t room = buffer.size();
        if (iconv(converter.get(), &input, &left, &output, &room) == static_cast<std::size_t>(-1) && errno != E2BIG) {
            return std::nullopt;
        }
        text.append(buffer.data(), output);
    }
    return text;
}

bool isUtf8(std::string_view bytes) {
    return std::ranges::none_of(bytes, [](char c) { return (c & 0x80) != 0; }) ||
           recoded(bytes, "UTF-8", "UTF-16LE").has_value();
}

/// Without a mark, UTF-16 shows in the zero halves of its ASCII characters.
const char* wideEncoding(std::string_view bytes) {
    for (const auto& [mark, name] : {std::pair{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                     {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                     {"\xFF\xFE"sv, "UTF-16LE"},
                                     {"\xFE\xFF"sv, "UTF-16BE"}}) {
        if (bytes.starts_with(mark)) {
            return name;
        }
    }
    const std::string_view start = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i) {
        zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) * 16 <= start.size()) {
        return nullptr;
    }
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

std::string declaredEncoding(std::string_view bytes) {
    const std::string_view head = bytes.substr(0, std::min(bytes.find("?>"), std::size_t{200}));
    const std::size_t key = head.find("encoding");
    if (!head.starts_with("<?xml") || key == std::string_view::npos) {
        return {};
    }
    const std::vector<std::string> words = splitAt(head.substr(key), "=\"' /");
    return words.size() > 1 ? lowerCase(words[1]) : "";
}

/// Valid UTF-8 outranks a declaration: editors convert a file without updating it.
std::optional<std::string> asUtf8(std::string_view bytes) {
    if (const char* wide = wideEncoding(bytes)) {
        return recoded(bytes, wide);
    }
    if (isUtf8(bytes)) {
        return std::string(bytes);
    }
    const std::string declared = declaredEncoding(bytes);
    if (!declared.empty() && !declared.starts_with("utf") && declared != "iso-8859-1") {
        if (auto text = recoded(bytes, declared.c_str())) {
            return text;
        }
    }
    auto text = recoded(bytes, "CP1252");
    return text ? text : recoded(bytes, "ISO-8859-1");
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r' || text[i + 1] != '\n') {
            text[kept++] = text[i] == '\r' ? '\n' : text[i];
        }
    }
    text.resize(kept);
}

Error unreadable(const std::filesystem::path& path) {
    return Error(phrase("file.unreadable", "The file cannot be read: %1."), {std::generic_category().message(errno)},
                 {.file = path.string()});
}

} // namespace

std::string readBytes(const std::filesystem::path& path) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
    if (!file) {
        throw unreadable(path);
    }
    std::error_code noSize; // Pipes have none.
    const std::uintmax_t stated = std::filesystem::file_size(path, noSize);
    std::string bytes;
    std::array<char, 65536> buffer{};
    while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), file.get())) {
        if ((!noSize && stated > greatestFileSize) || bytes.size() + count > greatestFileSize) {
            throw Error(phrase("file.too-large", "The file is larger than the limit of %1 MiB."),
                        {std::to_string(greatestFileSize >> 20)}, {.file = path.string()});
        }
        bytes.append(buffer.data(), count);
    }
    if (std::ferror(file.get()) != 0) {
        throw unreadable(path);
    }
    return bytes;
}

std::string decodeText(std::string_view bytes, const std::string& file) {
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    std::optional<std::string> text = asUtf8(bytes.starts_with(mark) ? bytes.substr(mark.size()) : bytes);
    if (!text || text->find('\0') != std::string::npos) {
        throw Error(phrase("file.binary", "This is not a text file, or it is damaged."), {}, {.file = file});
    }
    if (text->starts_with(mark)) {
        text->erase(0, mark.size());
    }
    if (text->ends_with('\x1A')) { // The end-of-file mark of DOS.
        text->pop_back();
    }
    unifyLineEnds(*text);
    return std::move(*text);
}

TextPlaces::TextPlaces(std::string_view text, std::string file) : text_(text), file_(std::move(file)), marks_(1) {
    for (std::size_t start = 0; start + stride <= text.size(); start += stride) {
        marks_.push_back(advanced(marks_.back(), text.substr(start, stride)));
    }
}

TextPlaces::Mark TextPlaces::advanced(Mark mark, std::string_view over) {
    for (const char c : over) {
        if (c == '\n') {
            mark = {mark.line + 1, 1};
        } else if ((c & 0xC0) != 0x80) {
            ++mark.column;
        }
    }
    return mark;
}

TextPlaces::Mark TextPlaces::markAt(std::size_t offset) const {
    offset = std::min(offset, text_.size());
    return advanced(marks_[offset / stride], text_.substr(offset - (offset % stride), offset % stride));
}

Place TextPlaces::at(std::size_t offset) const {
    const Mark mark = markAt(offset);
    return {.file = file_, .line = mark.line, .column = mark.column};
}

Label TextPlaces::label(std::string text, std::size_t offset) const {
    const Mark mark = markAt(offset);
    return {.text = std::move(text), .line = mark.line, .column = mark.column};
}

Error nestedTooDeeply(Place place) {
    return Error(phrase("file.too-deep", "This is nested deeper than the limit of %1 levels."),
                 {std::to_string(greatestFileNesting)}, std::move(place));
}

} // namespace faultscope
