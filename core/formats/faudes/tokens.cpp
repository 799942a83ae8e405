#include "core/formats/faudes/tokens.h"

#include "core/formats/common/reading.h"

#include <algorithm>
#include <array>

namespace faultscope {
namespace {

std::string withoutEntities(std::string_view text) {
    static constexpr std::array<std::pair<std::string_view, char>, 5> entities{
        {{"&amp;", '&'}, {"&quot;", '"'}, {"&apos;", '\''}, {"&lt;", '<'}, {"&gt;", '>'}}};
    std::string plain;
    while (!text.empty()) {
        const auto* const entity =
            std::ranges::find_if(entities, [&](const auto& e) { return text.starts_with(e.first); });
        plain += entity != entities.end() ? entity->second : text.front();
        text.remove_prefix(entity != entities.end() ? entity->first.size() : 1);
    }
    return plain;
}

class FaudesParser {
public:
    FaudesParser(std::string_view text, const TextPlaces& places) : rest_(text), places_(places) {}

    void contents(FaudesNode& section, int depth) {
        if (depth > greatestFileNesting) {
            throw nestedTooDeeply(places_.at(section.offset));
        }
        for (skipComments(); !rest_.empty() && !rest_.starts_with("</"); skipComments()) {
            section.children.push_back(rest_.starts_with('<') && !rest_.starts_with("<![") ? tagged(depth) : word());
        }
        const std::string_view found = rest_;
        if (depth == 0 && !found.empty()) {
            throw unexpectedInFile(found, places_.of(found));
        }
        if (depth > 0 && (found.empty() || trimmed(between("</", ">")) != section.text)) {
            throw expectedInFile("</" + section.text + ">", found, places_.of(found));
        }
    }

private:
    void skipSpace() { rest_.remove_prefix(std::ranges::find_if_not(rest_, isAsciiSpace) - rest_.begin()); }

    void skipComments() {
        for (skipSpace(); !rest_.empty(); skipSpace()) {
            if (rest_.starts_with('%')) {
                takeUntil("\n");
            } else if (rest_.starts_with("<!--")) {
                between("<!--", "-->");
            } else if (rest_.starts_with("<?") || rest_.starts_with("<!D") || rest_.starts_with("<!d")) {
                between("<", ">");
            } else {
                return;
            }
        }
    }

    std::string_view takeUntil(std::string_view stops) {
        const std::string_view taken = rest_.substr(0, rest_.find_first_of(stops));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::string_view between(std::string_view opening, std::string_view closing) {
        const std::size_t end = rest_.find(closing, opening.size());
        if (end == std::string_view::npos) {
            throw expectedInFile(closing, {}, places_.of(rest_));
        }
        const std::string_view inner = rest_.substr(opening.size(), end - opening.size());
        rest_.remove_prefix(end + closing.size());
        return inner;
    }

    [[nodiscard]] bool atQuote() const { return rest_.starts_with('"') || rest_.starts_with('\''); }

    std::string quotedOrBare(std::string_view stops) {
        const std::string_view start = rest_;
        if (atQuote()) {
            return withoutEntities(between(start.substr(0, 1), start.substr(0, 1)));
        }
        const std::string_view bare = takeUntil(stops);
        return !bare.empty() ? withoutEntities(bare) : throw unexpectedInFile(start, places_.of(start));
    }

    FaudesNode word() {
        FaudesNode node{.kind = FaudesNode::Kind::Word, .offset = places_.offsetOf(rest_)};
        if (rest_.starts_with("<![")) {
            node.text = between(rest_.substr(0, std::string_view("<![CDATA[").size()), "]]>");
        } else if (rest_.starts_with('+')) {
            node.kind = FaudesNode::Kind::Flags;
            node.text = between("+", "+");
        } else {
            const bool bare = !atQuote();
            node.text = quotedOrBare(" \t\n<>");
            if (bare && std::ranges::all_of(node.text, isAsciiDigit)) {
                node.kind = FaudesNode::Kind::Index;
            } else if (bare && node.text.starts_with("0x")) {
                node.kind = FaudesNode::Kind::Flags;
            }
        }
        return node;
    }

    FaudesNode tagged(int depth) {
        FaudesNode node{.offset = places_.offsetOf(rest_)};
        rest_.remove_prefix(1);
        node.text = quotedOrBare(" \t\n/<>");
        for (skipSpace(); !rest_.starts_with('>') && !rest_.starts_with("/>"); skipSpace()) {
            std::string name = quotedOrBare(" \t\n=/<>");
            skipSpace();
            if (!rest_.starts_with('=')) {
                throw expectedInFile("=", rest_, places_.of(rest_));
            }
            rest_.remove_prefix(1);
            skipSpace();
            node.attributes.emplace_back(std::move(name), quotedOrBare(" \t\n/<>"));
        }
        const bool empty = rest_.starts_with('/');
        rest_.remove_prefix(empty ? 2 : 1);
        if (!empty) {
            contents(node, depth + 1);
        }
        return node;
    }

    std::string_view rest_;
    const TextPlaces& places_;
};

} // namespace

std::string FaudesNode::attribute(std::string_view name) const {
    const auto found = std::ranges::find_if(attributes, [&](const auto& entry) { return entry.first == name; });
    return found != attributes.end() ? found->second : "";
}

const FaudesNode* FaudesNode::child(std::string_view tag) const {
    const auto found = std::ranges::find_if(children, [&](const FaudesNode& node) { return node.is(tag); });
    return found != children.end() ? &*found : nullptr;
}

void FaudesNode::collect(std::string_view tag, std::vector<const FaudesNode*>& found) const {
    for (const FaudesNode& node : children) {
        if (node.is(tag)) {
            found.push_back(&node);
        } else {
            node.collect(tag, found);
        }
    }
}

FaudesNode parseFaudes(std::string_view text, const TextPlaces& places) {
    FaudesNode file;
    FaudesParser(text, places).contents(file, 0);
    return file;
}

} // namespace faultscope
