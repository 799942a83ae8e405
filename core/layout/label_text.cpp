#include "core/layout/label_text.h"

#include "core/language/source.h"

#include <algorithm>
#include <map>

namespace faultscope {
namespace {

constexpr std::size_t wrapAfter = 30;
constexpr std::size_t longestLine = 64;
constexpr std::size_t mostLines = 12;
constexpr double widestInnerName = 150;

struct Spelling {
    std::string_view typed;
    std::string_view shown;
    bool endsPhrase = false;
};

/// An operator comes before those that it starts with.
constexpr auto spellings = std::to_array<Spelling>({
    {"<<=", " <<= "}, {">>=", " >>= "},     {"<<", " << "},       {">>", " >> "},     {"<?", " <? "}, {">?", " >? "},
    {"<=", " ≤ "},    {">=", " ≥ "},        {"!=", " ≠ "},        {"==", " == "},     {":=", " := "}, {"+=", " += "},
    {"-=", " -= "},   {"*=", " *= "},       {"/=", " /= "},       {"%=", " %= "},     {"&=", " &= "}, {"|=", " |= "},
    {"^=", " ^= "},   {"&&", " && ", true}, {"||", " || ", true}, {"|", " | ", true}, {"<", " < "},   {">", " > "},
    {"=", " = "},     {",", ", ", true},    {";", "; ", true},    {"\r", " "},        {"\t", " "},
});

bool startsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) != 0x80;
}

std::size_t characters(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter));
}

std::string cutShort(std::string_view line) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (startsCharacter(line[i]) && ++count > longestLine) {
            return std::string(line.substr(0, i)) + "…";
        }
    }
    return std::string(line);
}

/// The evenly spaced text, in the pieces between which a line may end.
std::vector<std::string> phrasesOf(std::string_view text) {
    std::vector<std::string> phrases(1);
    int brackets = 0;
    while (!text.empty()) {
        const auto* found = std::ranges::find_if(spellings, [&](const auto& s) { return text.starts_with(s.typed); });
        const Spelling spelling = found != spellings.end() ? *found : Spelling{text.substr(0, 1), text.substr(0, 1)};
        brackets += static_cast<int>(text.front() == '[') - static_cast<int>(text.front() == ']');
        for (const char byte : spelling.shown) {
            if (byte != ' ' || (!phrases.back().empty() && phrases.back().back() != ' ')) {
                phrases.back() += byte;
            }
        }
        if (spelling.endsPhrase && brackets == 0) {
            phrases.emplace_back();
        }
        text.remove_prefix(spelling.typed.size());
    }
    return phrases;
}

Extent measureLines(std::string_view text, const TextMeasure& measure) {
    Extent whole;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        const Extent line = measure(std::string(text.substr(start, end - start)));
        whole = {std::max(whole.width, line.width), whole.height + line.height};
        start = end + 1;
    }
    return whole;
}

/// Collects the labels of one item.
struct LabelList {
    const TextMeasure& measure;
    Point anchor;
    std::vector<LabelShape> shapes;

    void add(LabelShape shape, const std::optional<Point>& offset) {
        if (shape.text.empty() && !shape.sign) {
            return;
        }
        Extent extent = measureLines(shape.text, measure);
        extent.width += shape.sign ? labelSignWidth : 0;
        if (shape.field == Field::Watched) {
            extent = {std::max(extent.width + 12, extent.height + 4), extent.height + 2};
        }
        shape.pinned = offset.has_value();
        shape.box = Box::at(offset ? anchor + *offset : Point{}, extent);
        shapes.push_back(std::move(shape));
    }

    void add(Field field, const Label& label, const char* before = "", const char* after = "") {
        if (!trimmed(label.text).empty()) {
            const bool price = field == Field::Rate || field == Field::Cost;
            add({.field = field, .text = before + prettyText(label.text) + after, .sign = price}, label.offset);
        }
    }
};

void addWatchedLabels(LabelList& labels, const Location& location) {
    for (const std::string& event : location.watched) {
        labels.add({.field = Field::Watched, .key = event, .text = cutShort(event)}, {});
    }
    if (location.watched.empty()) {
        labels.add({.field = Field::Watched, .text = "∅"}, {});
    }
}

void addAlarmLabels(LabelList& labels, const Location& location) {
    for (const auto& [type, alarm] : location.alarms) {
        const std::string_view condition = trimmed(alarm.text);
        if (!condition.empty() && condition != "false") {
            const std::string text = condition == "true" ? type : type + ": " + prettyText(condition);
            labels.add({.field = Field::Alarm, .key = type, .text = text, .sign = true}, alarm.offset);
        }
    }
}

/// Of "c", "c[2]" or "c[i]", which may be any element.
EdgeLook lookOfEvent(const std::string& element, const DrawingContext& context) {
    const std::string array = eventName(element);
    if (element.find_first_not_of("[]0123456789 ", array.size()) != std::string::npos) {
        const auto fault = context.faults.lower_bound(array + '[');
        if (fault != context.faults.end() && fault->starts_with(array + '[')) {
            return EdgeLook::Fault;
        }
    }
    for (const std::string& name : {element, array}) {
        if (context.faults.contains(name)) {
            return EdgeLook::Fault;
        }
        if (context.seen.contains(name)) {
            return EdgeLook::Seen;
        }
        if (name.empty() || name == "tau" || context.unseen.contains(name)) {
            return EdgeLook::Unseen;
        }
    }
    return EdgeLook::Seen;
}

/// Evenly spaced, in the lines that the author chose or, if there is only one, broken where it grows long.
std::vector<std::string> linesOf(std::string_view text) {
    const bool ownBreaks = text.find('\n') != std::string_view::npos;
    std::vector<std::string> lines;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        if (lines.empty() || !lines.back().empty()) {
            lines.emplace_back();
        }
        for (const std::string& piece : phrasesOf(text.substr(start, end - start))) {
            if (!lines.back().empty() && !piece.empty() &&
                characters(lines.back()) + characters(piece) > (ownBreaks ? longestLine : wrapAfter)) {
                lines.emplace_back();
            }
            lines.back() += piece;
        }
        start = end + 1;
    }
    return lines;
}

} // namespace

Extent estimateText(const std::string& text) {
    return {7.2 * static_cast<double>(characters(text)), 16};
}

std::string prettyText(std::string_view text) {
    const std::vector<std::string> lines = linesOf(trimmed(text));
    std::string shown = cutShort(trimmed(lines.front()));
    for (std::size_t i = 1; i < std::min(lines.size(), mostLines); ++i) {
        shown += '\n' + cutShort(trimmed(lines[i]));
    }
    return lines.size() > mostLines ? shown + " …" : shown;
}

std::string eventName(std::string_view label) {
    return std::string(trimmed(label.substr(0, label.find_first_of("[!?"))));
}

EdgeLook lookOf(const Edge& edge, const DrawingContext& context, const std::string& automaton) {
    if (const auto known = context.looks.find(edge.id); known != context.looks.end()) {
        return known->second;
    }
    if (context.observer) {
        return EdgeLook::Seen;
    }
    const std::string_view label = edge.event.text;
    const std::string element(trimmed(label.substr(0, label.find_first_of("!?"))));
    const std::string name = eventName(label);
    const auto passed = context.arguments.find({automaton, name});
    if (passed == context.arguments.end()) {
        return lookOfEvent(element, context);
    }
    EdgeLook look = EdgeLook::Unseen;
    for (const std::string& argument : passed->second) {
        const EdgeLook own = lookOfEvent(argument + element.substr(name.size()), context);
        look = look == EdgeLook::Fault || own == EdgeLook::Unseen ? look : own;
    }
    return look;
}

LocationShape shapeOf(const Location& location, const DrawingContext& context) {
    const Point centre = location.position.value_or(Point{});
    LocationShape shape{.id = location.id,
                        .square = context.square.contains(location.id),
                        .urgency = location.urgency,
                        .fault = !location.faultType.empty()};
    LabelList labels{context.measure, centre};
    const double nameWidth = context.measure(location.name.text).width;
    double width = 2 * locationRadius;
    double height = width;
    if (location.branchPoint) {
        width = height = locationRadius; // Small and nameless, as in UPPAAL.
    } else if (shape.square || context.namesInside) {
        shape.name = location.name.text;
        const Extent lines = measureLines(shape.name, context.measure);
        height = std::max(height, lines.height + 12);
        width = shape.square ? std::max(width, lines.width + 16) : std::max(height, lines.width + (height / 2));
    } else if (location.name.offset || nameWidth > widestInnerName ||
               location.name.text.find('\n') != std::string::npos) {
        labels.add({.field = Field::Name, .text = cutShort(trimmed(location.name.text))}, location.name.offset);
    } else {
        shape.name = location.name.text;
        width = nameWidth + 10 <= width ? width : nameWidth + 22;
    }
    shape.body = Box::around(centre, {width, height});
    labels.add(Field::Invariant, location.invariant, "[", "]");
    if (context.observer && !shape.square) {
        addWatchedLabels(labels, location);
    }
    if (context.observer) {
        addAlarmLabels(labels, location);
    }
    labels.add(Field::Rate, location.rate, "", "/t");
    shape.labels = std::move(labels.shapes);
    return shape;
}

std::vector<LabelShape> labelsOf(const Edge& edge, EdgeLook look, const DrawingContext& context) {
    LabelList labels{context.measure};
    labels.add(Field::Select, edge.select);
    labels.add(Field::Weight, edge.weight, "weight ");
    labels.add({.field = Field::Event,
                .text = trimmed(edge.event.text) == "tau" ? "τ" : prettyText(edge.event.text),
                .sign = look == EdgeLook::Fault},
               edge.event.offset);
    labels.add(Field::Guard, edge.guard);
    labels.add(Field::Update, edge.update);
    labels.add(Field::Cost, edge.cost, "+");
    return std::move(labels.shapes);
}

Label* findLabel(Automaton& automaton, ItemId item, Field field, const std::string& key) {
    std::map<Field, Label*> labels;
    if (Location* location = automaton.location(item)) {
        const auto alarm = location->alarms.find(key);
        labels = {{Field::Name, &location->name},
                  {Field::Invariant, &location->invariant},
                  {Field::Rate, &location->rate},
                  {Field::Alarm, alarm == location->alarms.end() ? nullptr : &alarm->second}};
    } else if (Edge* edge = automaton.edge(item)) {
        labels = {{Field::Select, &edge->select}, {Field::Event, &edge->event}, {Field::Guard, &edge->guard},
                  {Field::Update, &edge->update}, {Field::Cost, &edge->cost},   {Field::Weight, &edge->weight}};
    }
    return labels[field];
}

void clearOffsets(Location& location) {
    for (Label* label : {&location.name, &location.invariant, &location.rate}) {
        label->offset.reset();
    }
    for (auto& [type, alarm] : location.alarms) {
        alarm.offset.reset();
    }
}

void clearOffsets(Edge& edge) {
    for (Label* label : {&edge.select, &edge.event, &edge.guard, &edge.update, &edge.cost, &edge.weight}) {
        label->offset.reset();
    }
}

} // namespace faultscope
