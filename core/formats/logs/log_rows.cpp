#include "core/formats/logs/log_rows.h"

#include "core/formats/common/strings.h"
#include "core/formats/common/text_file.h"

#include <algorithm>
#include <limits>

namespace faultscope {
namespace {

/// Reads from the opening quote to after the closing one. False if there is none.
bool readQuotedCell(std::string_view row, std::size_t& position, std::string& text) {
    ++position;
    for (std::size_t quote = row.find('"', position); quote != std::string_view::npos;
         quote = row.find('"', position)) {
        text += row.substr(position, quote - position);
        position = quote + 1;
        if (position == row.size() || row[position] != '"') {
            return true;
        }
        text += row[position++];
    }
    return false;
}

/// Word processors and web pages pad with no-break and ideographic spaces.
std::string_view trimmedCell(std::string_view text) {
    if (text.empty() || (isAsciiWordCharacter(text.back()) && (isAsciiWordCharacter(text[0]) || text[0] == '-'))) {
        return text;
    }
    text = trimmed(text);
    for (std::size_t before = 0; !text.empty() && before != text.size();) {
        before = text.size();
        for (const std::string_view blank : {"\u00A0", "\u3000"}) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
        text = trimmed(text);
    }
    return text;
}

} // namespace

std::optional<std::string_view> LogLines::next() {
    while (position_ >= text_.size()) {
        if (!decodeMore()) {
            return std::nullopt;
        }
    }
    const std::size_t end = std::min(text_.find('\n', position_), text_.size());
    const std::string_view line = std::string_view(text_).substr(position_, end - position_);
    position_ = end + 1;
    number_ += static_cast<int>(number_ < std::numeric_limits<int>::max() - 1);
    return line;
}

Error LogLines::rowTooLong(int line) const {
    return Error(phrase("log.long-row", "This row is longer than the limit of %1 MiB."),
                 {std::to_string(greatestLogRow >> 20U)}, {.file = file_, .line = line});
}

bool LogLines::decodeMore() {
    if (ended_) {
        return false;
    }
    const std::string_view more = source_();
    ended_ = more.empty();
    const std::size_t scanned = width_ == 0 ? 0 : bytes_.size();
    bytes_ += more;
    if (width_ == 0) {
        detectEncoding();
    }
    const std::size_t length = ended_ ? bytes_.size() : completeLines(scanned);
    if (length == 0) {
        if (bytes_.size() > greatestLogRow) {
            throw rowTooLong(number_ + 1);
        }
        return !ended_;
    }
    try {
        text_ = decodeText(mark_ + bytes_.substr(0, length), file_);
    } catch (const Error& error) {
        Message message = error.message();
        const std::string_view before = std::string_view(bytes_).substr(0, width_ == 1 ? bytes_.find('\0') : 0);
        message.place.line = number_ + 1 + static_cast<int>(std::ranges::count(before, '\n'));
        throw Error(std::move(message));
    }
    // A CR LF may have been cut in two.
    position_ = afterReturn_ && unitAt(0) == '\n' ? 1 : 0;
    afterReturn_ = length >= width_ && unitAt(length - width_) == '\r';
    bytes_.erase(0, length);
    return true;
}

void LogLines::detectEncoding() {
    using namespace std::string_view_literals;
    if (bytes_.size() < 4 && !ended_ &&
        (bytes_.size() < 2 || bytes_.back() != '\n' || bytes_.find('\0') != std::string::npos)) {
        return;
    }
    for (const std::string_view mark : {"\xFF\xFE\0\0"sv, "\0\0\xFE\xFF"sv, "\xFF\xFE"sv, "\xFE\xFF"sv}) {
        if (bytes_.starts_with(mark)) {
            mark_ = mark;
            width_ = mark.size();
            bytes_.erase(0, width_);
            return;
        }
    }
    const std::size_t zero = std::string_view(bytes_).substr(0, 4).find('\0');
    width_ = zero == std::string_view::npos ? 1 : 2;
    if (width_ == 2) {
        mark_ = zero % 2 == 1 ? "\xFF\xFE" : "\xFE\xFF";
    }
}

/// The code unit there if it fits in a byte, and otherwise 0.
char LogLines::unitAt(std::size_t offset) const {
    const std::string_view unit = std::string_view(bytes_).substr(offset, width_);
    if (unit.size() < width_ || std::ranges::count(unit, '\0') + 1 < std::ssize(unit)) {
        return 0;
    }
    return mark_.starts_with('\xFF') ? unit.front() : unit.back();
}

/// Their length in bytes. No line ends within the first `scanned`.
std::size_t LogLines::completeLines(std::size_t scanned) const {
    for (std::size_t end = width_ == 0 ? 0 : bytes_.size() - (bytes_.size() % width_); end > scanned; end -= width_) {
        if (const char last = unitAt(end - width_); last == '\n' || last == '\r') {
            return end;
        }
    }
    return 0;
}

bool splitLogRow(std::string_view row, char separator, std::vector<LogCell>& cells, std::string& unquoted) {
    cells.clear();
    unquoted.clear();
    unquoted.reserve(row.size()); // So that it never moves.
    const char other = separator == ' ' ? '\t' : separator;
    for (std::size_t position = 0; position <= row.size(); ++position) {
        while (position < row.size() && (row[position] == ' ' || (row[position] == '\t' && separator != '\t'))) {
            ++position;
        }
        LogCell& cell = cells.emplace_back(LogCell{.offset = position});
        const std::size_t start = unquoted.size();
        const bool quoted = position < row.size() && row[position] == '"';
        if (quoted && !readQuotedCell(row, position, unquoted)) {
            return false;
        }
        const std::size_t rest = position;
        while (position < row.size() && row[position] != separator && row[position] != other) {
            ++position;
        }
        const std::string_view text = row.substr(rest, position - rest);
        cell.text = trimmedCell(quoted ? std::string_view(unquoted.append(text)).substr(start) : text);
    }
    return true;
}

} // namespace faultscope
