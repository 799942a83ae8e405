#pragma once

// The lines and cells of a CSV stream.

#include "core/base/message.h"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace faultscope {

inline constexpr std::size_t greatestLogRow = std::size_t{1} << 20U;

/// Gives the next bytes, as few as it likes, valid until the next call; none at the end.
using LogSource = std::function<std::string_view()>;

/// Decodes a stream in any encoding that decodeText knows, and hands out each line as soon as it is complete.
class LogLines {
public:
    LogLines(LogSource source, std::string file) : source_(std::move(source)), file_(std::move(file)) {}

    /// Without its line end, and valid until the next call. Throws Error.
    std::optional<std::string_view> next();
    /// Of the line last handed out.
    [[nodiscard]] int number() const { return number_; }
    [[nodiscard]] Error rowTooLong(int line) const;

private:
    bool decodeMore();
    void detectEncoding();
    [[nodiscard]] char unitAt(std::size_t offset) const;
    [[nodiscard]] std::size_t completeLines(std::size_t scanned) const;

    LogSource source_;
    std::string file_;
    bool ended_ = false;
    std::string bytes_;     ///< Not decoded yet.
    std::size_t width_ = 0; ///< Bytes per code unit; 0 until it is known.
    std::string mark_;      ///< The byte-order mark of a wide encoding.
    bool afterReturn_ = false;
    std::string text_;
    std::size_t position_ = 0;
    int number_ = 0;
};

struct LogCell {
    std::string_view text; ///< Trimmed and without its quotes.
    std::size_t offset = 0;
};

/// A space as the separator stands for any run of blanks. False if the row ends within quotes.
/// The cells point into the row or, if they were quoted, into `unquoted`.
bool splitLogRow(std::string_view row, char separator, std::vector<LogCell>& cells, std::string& unquoted);

} // namespace faultscope
