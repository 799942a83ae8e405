#include "core/formats/logs/log_table.h"

#include "core/formats/common/reading.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

namespace faultscope {
namespace {

/// Keys that keep changing, such as serial numbers, must not fill the memory.
constexpr std::size_t mostJsonKeys = 4096;

} // namespace

bool LogTable::nextLine() {
    if (!held_.empty()) {
        row_ = std::move(held_.front());
        held_.pop_front();
        return true;
    }
    while (const std::optional<std::string_view> line = lines_.next()) {
        const std::string_view text = trimmed(*line);
        if (!text.empty() && text != "#" && !text.starts_with("##") && text != "[" && text != "]") {
            row_.text = *line;
            row_.line = lines_.number();
            return true;
        }
    }
    return false;
}

bool LogTable::trySplit(char separator) {
    const std::string_view text = row_.text;
    return splitLogRow(separator == ' ' ? text.substr(0, text.find_last_not_of(" \t") + 1) : text, separator, cells_,
                       unquoted_);
}

void LogTable::split(char separator) {
    if (separator == jsonLines) {
        splitObject();
        return;
    }
    while (!trySplit(separator)) {
        std::optional<std::string_view> more;
        do { // Splitting anew for each line of a long cell would take quadratic time.
            more = lines_.next();
            if (!more) {
                throw expectedInFile("\"", {}, placeOf(cells_.size() - 1));
            }
            if (row_.text.append("\n").append(*more).size() > greatestLogRow) {
                throw lines_.rowTooLong(row_.line);
            }
        } while (std::ranges::count(*more, '"') % 2 == 0);
    }
}

void LogTable::splitObject() {
    // The objects may be the lines of an array.
    const std::string_view text = std::string_view(row_.text).substr(0, row_.text.find_last_not_of(", \t") + 1);
    try {
        const TextPlaces places(text, file_);
        object_ = parseJsonTree(text, places);
        if (object_.kind != JsonNode::Kind::Object) {
            throw expectedInFile("{", text, places.at(0));
        }
    } catch (const Error& error) {
        Message message = error.message();
        message.place.line = row_.line;
        throw Error(std::move(message));
    }
    cells_.assign(keys_.size(), {});
    addMembers(object_, {});
}

void LogTable::addMembers(const JsonNode& node, const std::string& prefix) {
    for (const JsonNode& member : node.children) {
        const std::string key =
            prefix + (node.kind == JsonNode::Kind::Object ? member.key
                                                          : '[' + std::to_string(&member - node.children.data()) + ']');
        if (member.kind == JsonNode::Kind::Object || member.kind == JsonNode::Kind::Array) {
            addMembers(member, member.kind == JsonNode::Kind::Object ? key + '.' : key);
            continue;
        }
        if (keys_.size() < mostJsonKeys && keyColumns_.try_emplace(key, keys_.size()).second) {
            keys_.push_back(key);
            cells_.emplace_back();
        }
        if (const auto column = keyColumns_.find(key); column != keyColumns_.end()) {
            const std::string_view text = member.kind == JsonNode::Kind::String ? trimmed(member.text) : member.source;
            cells_[column->second] = {member.kind == JsonNode::Kind::Null ? std::string_view() : text,
                                      static_cast<std::size_t>(member.source.data() - row_.text.data())};
        }
    }
}

Place LogTable::placeOf(std::size_t column) const {
    Place place = TextPlaces(row_.text, file_).at(column < cells_.size() ? cells_[column].offset : row_.text.size());
    place.line += row_.line - 1;
    return place;
}

void LogTable::putBack(std::vector<Row> rows) {
    held_.insert(held_.begin(), std::make_move_iterator(rows.begin()), std::make_move_iterator(rows.end()));
}

} // namespace faultscope
