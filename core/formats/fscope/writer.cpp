#include "core/formats/fscope/fscope.h"

#include "core/formats/common/json_tree.h"
#include "core/formats/common/strings.h"
#include "core/formats/fscope/schema.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace faultscope {
namespace {

/// So that documents diff well, each location, edge, event and line of text gets a line of its own.
class DocumentWriter {
public:
    std::string document(const Model& model) {
        std::vector<std::string> members{R"("format": "faultscope")",
                                         "\"version\": " + std::to_string(documentVersion)};
        addMembers(members, model, 1);
        return enclosed("{}", members, 0) + "\n";
    }

private:
    static constexpr int oneLine = -1000; ///< A depth that stays negative however deep its contents nest.

    static std::string enclosed(std::string_view brackets, const std::vector<std::string>& items, int depth) {
        if (depth < 0 || items.empty()) {
            return brackets[0] + joined(items, ", ") + brackets[1];
        }
        const std::string indent = "\n" + std::string(static_cast<std::size_t>(depth) * 2, ' ');
        return brackets[0] + indent + "  " + joined(items, "," + indent + "  ") + indent + brackets[1];
    }

    template <class Record>
    void addMembers(std::vector<std::string>& members, const Record& record, int depth) {
        static const Record defaults{};
        const auto add = [&](const auto& key) {
            if (record.*key.member != defaults.*key.member) {
                members.push_back("\"" + std::string(key.name) + "\": " + json(record.*key.member, depth));
            }
        };
        std::apply([&](const auto&... key) { (add(key), ...); }, fscope::keys(record));
    }

    template <fscope::Record Record>
    std::string json(const Record& record, int depth) {
        if (std::is_same_v<Record, Location> || std::is_same_v<Record, Edge> || std::is_same_v<Record, Event> ||
            std::is_same_v<Record, SyncVector>) {
            depth = oneLine;
        }
        std::vector<std::string> members;
        addMembers(members, record, depth + 1);
        return enclosed("{}", members, depth);
    }

    template <class Item>
    std::string json(const std::vector<Item>& items, int depth) {
        depth = std::is_same_v<Item, std::string> ? oneLine : depth;
        std::vector<std::string> texts;
        texts.reserve(items.size());
        for (const Item& item : items) {
            texts.push_back(json(item, depth + 1));
        }
        return enclosed("[]", texts, depth);
    }

    template <class Value>
    std::string json(const std::map<std::string, Value>& entries, int depth) {
        std::vector<std::string> members;
        members.reserve(entries.size());
        for (const auto& [name, value] : entries) {
            members.push_back(quotedJson(name) + ": " + entry(value));
        }
        return enclosed("{}", members, depth);
    }

    static std::string entry(const Label& alarm) { return json(alarm, oneLine); }

    /// A result is embedded as it is if it will read back the same, and as a string otherwise.
    static std::string entry(const std::string& result) {
        try {
            const std::string nested = "[[" + result + "]]";
            const JsonNode tree = parseJsonTree(nested, TextPlaces(nested, {}));
            const std::vector<JsonNode>& values = tree.children.front().children;
            if (values.size() == 1 && values.front().kind >= JsonNode::Kind::Array && values.front().source == result &&
                result.find('\r') == std::string::npos) {
                return result;
            }
        } catch (const Error&) {
            return quotedJson(result);
        }
        return quotedJson(result);
    }

    static std::string json(const std::string& text, int depth) {
        if (depth < 0 || text.find('\n') == std::string::npos) {
            return quotedJson(text);
        }
        std::vector<std::string> lines;
        for (std::size_t start = 0; start <= text.size();) {
            const std::size_t end = std::min(text.find('\n', start), text.size());
            lines.push_back(quotedJson(std::string_view(text).substr(start, end - start)));
            start = end + 1;
        }
        return enclosed("[]", lines, depth);
    }

    static std::string json(const Label& label, int depth) {
        if (!label.offset) {
            return json(label.text, depth);
        }
        return "{\"text\": " + quotedJson(label.text) + ", \"offset\": " + json(*label.offset, depth) + "}";
    }

    static std::string exact(double value) {
        std::array<char, 32> digits{};
        value = std::isnan(value) ? 0 : std::clamp(value, -1e9, 1e9);
        return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
    }

    static std::string json(Point point, int /*depth*/) { return "[" + exact(point.x) + ", " + exact(point.y) + "]"; }
    static std::string json(const std::optional<Point>& point, int depth) {
        return json(point.value_or(Point{}), depth);
    }
    static std::string json(bool value, int /*depth*/) { return value ? "true" : "false"; }
    static std::string json(ItemId id, int /*depth*/) { return std::to_string(static_cast<std::uint32_t>(id)); }
    static std::string json(std::signed_integral auto value, int /*depth*/) { return std::to_string(value); }
    static std::string json(fscope::Choice auto value, int /*depth*/) {
        return quotedJson(fscope::words(value).at(static_cast<std::size_t>(value)));
    }
};

} // namespace

std::string writeFscope(const Model& model) {
    return DocumentWriter().document(model);
}

} // namespace faultscope
