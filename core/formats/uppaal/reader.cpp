#include "core/formats/uppaal/uppaal.h"

#include "core/formats/common/reading.h"
#include "core/formats/common/text_file.h"
#include "core/formats/uppaal/old_versions.h"
#include "core/formats/uppaal/remarks.h"
#include "core/language/lexer.h"
#include "core/layout/drawing.h"

#include <pugixml.hpp>

#include <algorithm>
#include <set>
#include <unordered_map>

namespace faultscope {
namespace {

/// Blanks the statements that instantiate one of `charts`, and keeps every other character in its place.
void blankInstantiations(std::string& system, std::set<std::string, std::less<>> charts) {
    const std::string original = system;
    for (const Span span : splitOutsideBrackets(original, {";"})) {
        const std::vector<Token> tokens = tokenize(std::string_view(original).substr(span.offset, span.length));
        const auto assignment = std::ranges::find(tokens, "=", &Token::text);
        if (assignment != tokens.end() && charts.contains(std::next(assignment)->text)) {
            charts.emplace(tokens.front().text);
            const auto end = system.begin() + std::min<std::ptrdiff_t>(span.end() + 1, std::ssize(system));
            std::replace_if(
                system.begin() + span.offset + tokens.front().span.offset, end, [](char c) { return c != '\n'; }, ' ');
        }
    }
}

class UppaalReader {
public:
    UppaalReader(std::string_view text, const std::string& file) : text_(text), places_(text, file), file_(file) {}

    LoadedModel read() {
        const pugi::xml_node root = parse();
        Model& model = loaded_.model;
        model.name = std::filesystem::path(file_).stem().string();
        model.system = label(root.child("system"));
        if (const Label older = label(root.child("instantiation")); !trimmed(older.text).empty()) {
            const int gap = model.system.line - older.line - static_cast<int>(std::ranges::count(older.text, '\n'));
            model.system = {
                older.text + std::string(std::max(1, gap), '\n') + model.system.text, {}, older.line, older.column};
        }
        for (const pugi::xml_node node : root.children()) {
            topLevel(node);
        }
        if (!charts_.empty()) {
            blankInstantiations(model.system.text, charts_);
        }
        readUppaalTrailer(model, file_);
        allowForOldVersions(loaded_, file_);
        return std::move(loaded_);
    }

private:
    pugi::xml_node parse() {
        const pugi::xml_parse_result result = document_.load_buffer(
            text_.data(), text_.size(), pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
        if (!result) {
            throw Error(phrase("xml.malformed", "The XML is not well formed here."), {}, places_.at(result.offset));
        }
        for (const pugi::xml_node node : document_.children()) {
            if (node.type() == pugi::node_doctype &&
                std::string_view(node.value()).find("<!ENTITY") != std::string_view::npos) {
                throw Error(phrase("xml.entities", "Files that define XML entities are not read."), {}, place(node));
            }
        }
        const pugi::xml_node root = document_.document_element();
        if (!is(root, "nta") && !is(root, "project")) {
            throw expectedInFile("<nta>", tag(root), place(root));
        }
        return root;
    }

    static bool is(pugi::xml_node node, std::string_view name) { return name == node.name(); }
    static std::string tag(pugi::xml_node node) { return "<" + std::string(node.name()) + ">"; }

    /// The library points at an element's name; users look for its bracket.
    [[nodiscard]] Place place(pugi::xml_node node) const {
        return places_.at(std::max<std::ptrdiff_t>(1, node.offset_debug()) - 1);
    }

    /// Comments and CDATA sections cut an element's text into pieces.
    [[nodiscard]] Label label(pugi::xml_node node) const {
        Label whole;
        for (const pugi::xml_node piece : node.children()) {
            if (piece.type() == pugi::node_element) {
                throw unexpectedInFile(tag(piece), place(piece));
            }
            if (whole.line == 0) {
                whole = places_.label({}, piece.offset_debug());
            }
            whole.text += piece.value();
        }
        return whole;
    }

    [[nodiscard]] std::string name(pugi::xml_node owner) const {
        return std::string(trimmed(label(owner.child("name")).text));
    }

    static std::optional<Point> position(pugi::xml_node node) {
        const auto x = coordinate(node.attribute("x").value());
        const auto y = coordinate(node.attribute("y").value());
        return x && y ? std::optional(Point{*x, *y} * uppaalScale) : std::nullopt;
    }

    /// Several labels of one kind all count.
    void addLabel(Label& target, pugi::xml_node node, const std::optional<Point>& anchor,
                  std::string_view joiner) const {
        Label read = label(node);
        if (trimmed(read.text).empty()) {
            return;
        }
        if (target.text.empty()) {
            const std::optional<Point> corner = position(node);
            read.offset = corner && anchor ? std::optional(*corner - *anchor) : std::nullopt;
            target = std::move(read);
        } else if (joiner == ",") {
            target.text += "\n, " + read.text;
        } else {
            throw declaredTwiceInFile(node.attribute("kind").value(), place(node));
        }
    }

    void skip(pugi::xml_node node) {
        if (node.type() == pugi::node_element) {
            noteOnce(loaded_.notes,
                     skippedInFile(is(node, "label") ? node.attribute("kind").value() : tag(node), place(node)));
        }
    }

    void topLevel(pugi::xml_node node) {
        if (is(node, "declaration")) {
            Label& declarations = loaded_.model.declarations;
            declarations = declarations.text.empty() ? label(node) : throw declaredTwiceInFile(tag(node), place(node));
        } else if (is(node, "template")) {
            addTemplate(node);
        } else if (is(node, "lsc")) {
            charts_.insert(name(node));
            skip(node);
        } else if (!is(node, "system") && !is(node, "instantiation") && !is(node, "queries") &&
                   !node.first_child().empty()) {
            skip(node);
        }
    }

    void addTemplate(pugi::xml_node node) {
        Automaton automaton{.name = name(node),
                            .parameters = label(node.child("parameter")),
                            .declarations = label(node.child("declaration"))};
        if (automaton.name.empty()) {
            throw missingNameInFile(place(node));
        }
        locations_.clear();
        for (const pugi::xml_node child : node.children()) {
            if (!is(child, "location") && !is(child, "branchpoint")) {
                continue;
            }
            const std::string_view id = child.attribute("id").value();
            if (!locations_.emplace(id, automaton.locations.size()).second) {
                throw declaredTwiceInFile(id, place(child));
            }
            automaton.locations.push_back(location(child, static_cast<ItemId>(automaton.locations.size() + 1)));
        }
        for (const pugi::xml_node child : node.children("init")) {
            referred(automaton, child).initial = true;
        }
        for (const pugi::xml_node child : node.children("transition")) {
            automaton.edges.push_back(edge(automaton, child));
        }
        loaded_.model.automata.push_back(std::move(automaton));
    }

    Location& referred(Automaton& automaton, pugi::xml_node node) const {
        const std::string_view id = node.attribute("ref").value();
        const auto found = locations_.find(id);
        return found != locations_.end() ? automaton.locations[found->second]
                                         : throw notDeclaredInFile(id, place(node));
    }

    Location location(pugi::xml_node node, ItemId id) {
        Location item{.id = id, .position = position(node), .branchPoint = is(node, "branchpoint")};
        for (const pugi::xml_node child : node.children()) {
            const std::string_view kind = is(child, "label") ? child.attribute("kind").value() : "";
            if (is(child, "name")) {
                addLabel(item.name, child, item.position, {});
                item.name.text = std::string(trimmed(item.name.text));
            } else if (is(child, "urgent") || is(child, "committed")) {
                item.urgency = std::max(item.urgency, is(child, "urgent") ? Urgency::Urgent : Urgency::Committed);
            } else if (kind == "invariant") {
                addLabel(item.invariant, child, item.position, ",");
            } else if (kind == "comments") {
                readUppaalComment(label(child).text, item);
            } else {
                skip(child);
            }
        }
        return item;
    }

    Edge edge(Automaton& automaton, pugi::xml_node node) {
        for (const char* end : {"source", "target"}) {
            if (!node.child(end)) {
                throw expectedInFile("<" + std::string(end) + ">", {}, place(node));
            }
        }
        const Location& source = referred(automaton, node.child("source"));
        const Location& target = referred(automaton, node.child("target"));
        Edge item{.id = static_cast<ItemId>(automaton.locations.size() + automaton.edges.size() + 1),
                  .source = source.id,
                  .target = target.id};
        std::optional<Point> anchor;
        if (source.position && target.position) {
            for (const pugi::xml_node nail : node.children("nail")) {
                item.nails.push_back(position(nail).value_or(*source.position));
            }
            anchor = edgeAnchor(*source.position, item.nails, *target.position);
        }
        if (!node.attribute("controllable").as_bool(true)) {
            noteOnce(loaded_.notes, skippedInFile("controllable", place(node)));
        }
        for (const pugi::xml_node child : node.children("label")) {
            edgeLabel(item, child, anchor, source.branchPoint);
        }
        return item;
    }

    void edgeLabel(Edge& item, pugi::xml_node node, const std::optional<Point>& anchor, bool branch) {
        const std::string_view kind = node.attribute("kind").value();
        if (kind == "select") {
            addLabel(item.select, node, anchor, ",");
        } else if (kind == "guard") {
            addLabel(item.guard, node, anchor, ",");
        } else if (kind == "synchronisation" || kind == "synchronization") {
            addLabel(item.event, node, anchor, {});
        } else if (kind == "assignment") {
            addLabel(item.update, node, anchor, ",");
        } else if (kind == "probability" && branch) {
            addLabel(item.weight, node, anchor, {});
        } else if (kind == "comments") {
            readUppaalComment(label(node).text, item);
        } else {
            skip(node);
        }
    }

    std::string_view text_;
    TextPlaces places_;
    std::string file_;
    pugi::xml_document document_;
    LoadedModel loaded_;
    std::set<std::string, std::less<>> charts_; ///< Live sequence charts are queries.
    std::unordered_map<std::string_view, std::size_t> locations_;
};

} // namespace

LoadedModel readUppaal(std::string_view text, const std::string& file) {
    return UppaalReader(text, file).read();
}

} // namespace faultscope
