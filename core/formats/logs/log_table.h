#pragma once

#include "core/formats/common/json_tree.h"
#include "core/formats/logs/log_rows.h"

#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace faultscope {

/// The rows of a log as cells, whether it is CSV or has a JSON object per line. It knows nothing of their meaning.
class LogTable {
public:
    /// As the separator: each line is an object, and the paths of its keys, such as "data.depth", are the columns.
    static constexpr char jsonLines = '{';

    struct Row {
        std::string text;
        int line = 0;
    };

    LogTable(LogSource source, std::string file) : lines_(std::move(source), file), file_(std::move(file)) {}

    /// Moves to the next line that is neither blank nor a comment. False at the end. Throws Error.
    bool nextLine();
    /// Splits the line as it stands; false if it ends within quotes.
    bool trySplit(char separator);
    /// Splits it, with the further lines that a quoted cell runs over. Throws Error.
    void split(char separator);

    [[nodiscard]] const Row& row() const { return row_; }
    [[nodiscard]] const std::vector<LogCell>& cells() const { return cells_; }
    /// Empty past the end of the row.
    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells_.size() ? cells_[column].text : std::string_view();
    }
    [[nodiscard]] Place placeOf(std::size_t column) const;
    /// Of JSON lines, in the order in which they were first met.
    [[nodiscard]] const std::vector<std::string>& keys() const { return keys_; }

    /// These rows come next, before any that were put back earlier.
    void putBack(std::vector<Row> rows);

private:
    void splitObject();
    void addMembers(const JsonNode& node, const std::string& prefix);

    LogLines lines_;
    std::string file_;
    std::deque<Row> held_;
    Row row_;
    std::vector<LogCell> cells_;
    std::string unquoted_;
    JsonNode object_;
    std::vector<std::string> keys_;
    std::unordered_map<std::string, std::size_t> keyColumns_;
};

} // namespace faultscope
