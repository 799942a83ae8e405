#include "core/formats/fscope/fscope.h"

#include "core/formats/common/json_tree.h"
#include "core/formats/common/reading.h"
#include "core/formats/fscope/schema.h"

#include <algorithm>
#include <limits>
#include <set>
#include <unordered_set>

namespace faultscope {
namespace {

class DocumentReader {
public:
    DocumentReader(std::string_view text, const std::string& file) : text_(text), places_(text, file) {}

    LoadedModel document() {
        JsonNode root = parseJsonTree(text_, places_);
        requireKnownVersion(root);
        std::erase_if(root.children,
                      [](const JsonNode& node) { return node.key == "format" || node.key == "version"; });
        read(root, loaded_.model);
        return std::move(loaded_);
    }

private:
    using Kind = JsonNode::Kind;

    void requireKnownVersion(const JsonNode& root) const {
        const JsonNode* format = root.member("format");
        const JsonNode* version = root.member("version");
        if (format == nullptr || format->text != "faultscope" || version == nullptr) {
            throw Error(phrase("fscope.foreign", "This is not a Faultscope document."), {}, places_.of(root.source));
        }
        if (number(*version, 1, std::numeric_limits<int>::max()) > documentVersion) {
            throw Error(phrase("fscope.newer", "This document has format version %1, from a newer Faultscope. This one "
                                               "reads up to version %2 and has left the file as it is."),
                        {std::string(version->source), std::to_string(documentVersion)}, places_.of(version->source));
        }
    }

    [[nodiscard]] Error mismatch(const JsonNode& node, std::string_view wanted) const {
        return expectedInFile(wanted, node.source, places_.of(node.source));
    }

    [[nodiscard]] const std::vector<JsonNode>& elements(const JsonNode& node) const {
        return node.kind == Kind::Array ? node.children : throw mismatch(node, "[…]");
    }

    [[nodiscard]] const std::vector<JsonNode>& members(const JsonNode& node) const {
        std::set<std::string_view> keys;
        for (const JsonNode& member : node.kind == Kind::Object ? node.children : throw mismatch(node, "{…}")) {
            if (!keys.insert(member.key).second) {
                throw declaredTwiceInFile(member.key, places_.of(member.source));
            }
        }
        return node.children;
    }

    [[nodiscard]] std::int64_t number(const JsonNode& node, std::int64_t lowest, std::int64_t highest) const {
        const auto value = wholeNumber(node.source);
        if (!value || *value < lowest || *value > highest) {
            throw wrongNumberInFile(node.source, lowest, highest, places_.of(node.source));
        }
        return *value;
    }

    template <fscope::Record Record>
    void read(const JsonNode& node, Record& record) {
        for (const JsonNode& member : members(node)) {
            const auto fill = [&](const auto& key) {
                if (key.name == member.key) {
                    read(member, record.*key.member);
                }
                return key.name == member.key;
            };
            if (!std::apply([&](const auto&... key) { return (fill(key) || ...); }, fscope::keys(record))) {
                throw Error(phrase("fscope.key", "The key “%1” is not known here."), {excerpt(member.key)},
                            places_.of(member.source));
            }
        }
        if constexpr (std::is_same_v<Record, Automaton>) {
            requireSoundIds(node, record);
        }
    }

    void requireSoundIds(const JsonNode& node, const Automaton& automaton) const {
        std::unordered_set<ItemId> ids;
        const auto name = [](ItemId id) { return "id " + std::to_string(static_cast<std::uint32_t>(id)); };
        const auto place = [&](std::string_view list, std::size_t i) {
            return places_.of(node.member(list)->children[i].source);
        };
        const auto declare = [&](ItemId id, std::string_view list, std::size_t i) {
            if (id == ItemId{} || !ids.insert(id).second) {
                throw id == ItemId{} ? expectedInFile("id", {}, place(list, i))
                                     : declaredTwiceInFile(name(id), place(list, i));
            }
        };
        for (std::size_t i = 0; i < automaton.locations.size(); ++i) {
            declare(automaton.locations[i].id, "locations", i);
        }
        const std::unordered_set<ItemId> locations = ids;
        for (std::size_t i = 0; i < automaton.edges.size(); ++i) {
            const Edge& edge = automaton.edges[i];
            declare(edge.id, "edges", i);
            for (const ItemId end : {edge.source, edge.target}) {
                if (!locations.contains(end)) {
                    throw notDeclaredInFile(name(end), place("edges", i));
                }
            }
        }
    }

    template <class Item>
    void read(const JsonNode& node, std::vector<Item>& items) {
        for (const JsonNode& element : elements(node)) {
            read(element, items.emplace_back());
        }
    }

    void read(const JsonNode& node, std::map<std::string, Label>& alarms) {
        for (const JsonNode& member : members(node)) {
            read(member, alarms[member.key]);
        }
    }

    void read(const JsonNode& node, std::map<std::string, std::string>& results) const {
        for (const JsonNode& member : members(node)) {
            results[member.key] = member.kind == Kind::String ? member.text : member.source;
        }
    }

    /// A string, or a list of lines.
    void read(const JsonNode& node, std::string& text) const {
        const std::span lines = node.kind == Kind::Array ? std::span(node.children) : std::span(&node, 1);
        for (const JsonNode& line : lines) {
            text += &line == lines.data() ? "" : "\n";
            text += line.kind == Kind::String ? line.text : throw mismatch(line, "\"…\"");
        }
    }

    void read(const JsonNode& node, Label& label) const {
        if (node.kind != Kind::Object) {
            const JsonNode& first = node.children.empty() ? node : node.children.front();
            label = places_.label({}, places_.offsetOf(first.source) + 1);
            read(node, label.text);
            return;
        }
        const JsonNode* text = node.member("text");
        read(text != nullptr ? *text : throw mismatch(node, "text"), label);
        if (const JsonNode* offset = node.member("offset")) {
            read(*offset, label.offset);
        }
    }

    void read(const JsonNode& node, Point& point) const {
        const bool pair = node.kind == Kind::Array && node.children.size() == 2;
        const auto x = pair ? coordinate(node.children[0].source) : std::nullopt;
        const auto y = pair ? coordinate(node.children[1].source) : std::nullopt;
        point = x && y ? Point{*x, *y} : throw mismatch(node, "[X, Y]");
    }

    void read(const JsonNode& node, std::optional<Point>& point) const { read(node, point.emplace()); }

    void read(const JsonNode& node, bool& value) const {
        value = node.kind == Kind::Boolean ? node.source == "true" : throw mismatch(node, "true | false");
    }

    void read(const JsonNode& node, ItemId& id) const {
        id = static_cast<ItemId>(number(node, 1, std::numeric_limits<std::int32_t>::max()));
    }

    template <std::signed_integral Number>
    void read(const JsonNode& node, Number& value) const {
        value =
            static_cast<Number>(number(node, std::numeric_limits<Number>::min(), std::numeric_limits<Number>::max()));
    }

    template <fscope::Choice Choice>
    void read(const JsonNode& node, Choice& value) const {
        const auto words = fscope::words(value);
        const auto found = std::ranges::find(words, node.text);
        if (found == words.end()) {
            throw mismatch(node, joined({words.begin(), words.end()}, " | "));
        }
        value = static_cast<Choice>(found - words.begin());
    }

    std::string_view text_;
    TextPlaces places_;
    LoadedModel loaded_;
};

} // namespace

LoadedModel readFscope(std::string_view text, const std::string& file) {
    return DocumentReader(text, file).document();
}

} // namespace faultscope
