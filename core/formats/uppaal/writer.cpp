#include "core/formats/uppaal/uppaal.h"

#include "core/formats/common/writing.h"
#include "core/formats/uppaal/dialect.h"
#include "core/formats/uppaal/remarks.h"
#include "core/layout/arrange.h"

#include <pugixml.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace faultscope {
namespace {

void setUppaalPosition(pugi::xml_node node, Point point) {
    node.append_attribute("x") = std::llround(point.x / uppaalScale);
    node.append_attribute("y") = std::llround(point.y / uppaalScale);
}

pugi::xml_node appendXmlText(pugi::xml_node parent, const char* tag, std::string text) {
    // XML 1.0 has no way to write other control characters.
    std::ranges::replace_if(text, [](char c) { return c >= 0 && c < ' ' && c != '\n' && c != '\t'; }, ' ');
    pugi::xml_node node = parent.append_child(tag);
    node.text() = text.c_str();
    return node;
}

void appendUppaalLabel(pugi::xml_node parent, const char* kind, const std::string& text, std::optional<Point> corner) {
    if (!trimmed(text).empty()) {
        pugi::xml_node node = appendXmlText(parent, "label", text);
        node.append_attribute("kind") = kind;
        if (corner) {
            setUppaalPosition(node, *corner);
        }
    }
}

/// UPPAAL's letters are as large as ours, but its coordinates are smaller.
Extent uppaalTextSize(const std::string& text) {
    const Extent ours = estimateText(text);
    return {ours.width * uppaalScale, ours.height * uppaalScale};
}

/// Where the canvas shows that label.
Point labelCorner(const std::vector<LabelShape>& labels, Field field, Point otherwise) {
    const auto found = std::ranges::find(labels, field, &LabelShape::field);
    return found != labels.end() ? found->box.topLeft() : otherwise;
}

/// UPPAAL draws straight pieces, so loops and bends that the canvas makes by itself need nails.
std::vector<Point> uppaalNails(const Edge& edge, const EdgeShape& shape) {
    const std::vector<Point>& line = shape.line;
    if (!edge.nails.empty() || line.size() < 3) {
        return edge.nails;
    }
    if (edge.source == edge.target) {
        return {line[line.size() / 3], line[line.size() - 1 - (line.size() / 3)]};
    }
    return shape.bend != 0 ? std::vector{line[line.size() / 2]} : std::vector<Point>{};
}

class UppaalTemplateWriter {
public:
    /// The ids of locations are unique in the whole file, so they count on from `firstId`.
    UppaalTemplateWriter(pugi::xml_node root, std::size_t firstId)
        : node_(root.append_child("template")), firstId_(firstId) {}

    void write(Automaton& automaton) {
        appendXmlText(node_, "name", automaton.name);
        if (!trimmed(automaton.parameters.text).empty()) {
            appendXmlText(node_, "parameter", automaton.parameters.text);
        }
        appendXmlText(node_, "declaration", automaton.declarations.text);
        const DrawingContext context{.measure = uppaalTextSize};
        placeMissing(automaton, context);
        const Drawing drawing = draw(automaton, context);
        for (const bool branchPoints : {false, true}) {
            for (std::size_t i = 0; i < automaton.locations.size(); ++i) {
                if (automaton.locations[i].branchPoint == branchPoints) {
                    location(automaton.locations[i], drawing.locations[i], i);
                }
            }
        }
        const auto initial = std::ranges::find(automaton.locations, true, &Location::initial);
        if (initial != automaton.locations.end()) {
            node_.append_child("init").append_attribute("ref") = id(initial - automaton.locations.begin()).c_str();
        }
        for (std::size_t i = 0; i < automaton.edges.size(); ++i) {
            transition(automaton.edges[i], drawing.edges[i]);
        }
    }

private:
    [[nodiscard]] std::string id(std::size_t position) const { return "id" + std::to_string(firstId_ + position); }

    void location(const Location& item, const LocationShape& shape, std::size_t position) {
        pugi::xml_node node = node_.append_child(item.branchPoint ? "branchpoint" : "location");
        node.append_attribute("id") = id(position).c_str();
        const Point centre = item.position.value_or(Point{});
        setUppaalPosition(node, centre);
        if (item.branchPoint) {
            return;
        }
        if (!item.name.text.empty()) {
            const Point above{-uppaalTextSize(item.name.text).width / 2, -2.6 * locationRadius};
            setUppaalPosition(appendXmlText(node, "name", item.name.text), centre + item.name.offset.value_or(above));
        }
        appendUppaalLabel(node, "invariant", item.invariant.text, labelCorner(shape.labels, Field::Invariant, centre));
        appendUppaalLabel(node, "comments", uppaalComment(item), std::nullopt);
        if (item.urgency != Urgency::Normal) {
            node.append_child(item.urgency == Urgency::Urgent ? "urgent" : "committed");
        }
    }

    void transition(const Edge& item, const EdgeShape& shape) {
        pugi::xml_node node = node_.append_child("transition");
        node.append_child("source").append_attribute("ref") = id(shape.source).c_str();
        node.append_child("target").append_attribute("ref") = id(shape.target).c_str();
        const auto label = [&](const char* kind, const Label& text, Field field) {
            appendUppaalLabel(node, kind, text.text, labelCorner(shape.labels, field, shape.anchor));
        };
        label("select", item.select, Field::Select);
        label("guard", item.guard, Field::Guard);
        label("synchronisation", item.event, Field::Event);
        label("assignment", item.update, Field::Update);
        label("probability", item.weight, Field::Weight);
        appendUppaalLabel(node, "comments", uppaalComment(item), std::nullopt);
        for (const Point nail : uppaalNails(item, shape)) {
            setUppaalPosition(node.append_child("nail"), nail);
        }
    }

    pugi::xml_node node_;
    std::size_t firstId_;
};

} // namespace

std::string writeUppaal(const Model& model) {
    auto [plain, remarks] = inUppaalDialect(model);
    pugi::xml_document document;
    const pugi::xml_node root = document.append_child("nta");
    appendXmlText(root, "declaration", plain.declarations.text + uppaalTrailer(remarks));
    std::size_t ids = 0;
    for (Automaton& automaton : plain.automata) {
        UppaalTemplateWriter(root, ids).write(automaton);
        ids += automaton.locations.size();
    }
    appendXmlText(root, "system", plain.system.text);
    std::ostringstream text;
    text << R"(<?xml version="1.0" encoding="utf-8"?>)" << '\n'
         << "<!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' "
            "'http://www.it.uu.se/research/group/darts/uppaal/flat-1_2.dtd'>\n";
    document.save(text, "\t", pugi::format_indent | pugi::format_no_declaration, pugi::encoding_utf8);
    return std::move(text).str();
}

std::vector<Message> droppedByUppaal(const Model& model) {
    std::vector<Message> losses = droppedAmong(model, {});
    const auto needsChannel = [](const Edge& edge) {
        const std::string_view event = trimmed(edge.event.text);
        return !event.empty() && event != "tau" && event.find_first_of("!?") == std::string_view::npos;
    };
    if (std::ranges::any_of(model.automata,
                            [&](const Automaton& a) { return std::ranges::any_of(a.edges, needsChannel); })) {
        losses.push_back(
            {phrase("dropped.events",
                    "Events become channels, which may need templates to be expanded and names to be changed.")});
    }
    return losses;
}

} // namespace faultscope
