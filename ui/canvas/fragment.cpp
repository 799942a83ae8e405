#include "ui/canvas/fragment.h"

#include "core/formats/formats.h"
#include "core/language/lexer.h"
#include "core/language/parser.h"
#include "core/layout/arrange.h"
#include "core/layout/label_text.h"
#include "core/model/names.h"
#include "ui/canvas/automaton_edits.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

#include <algorithm>

namespace faultscope::ui {
namespace {

const char* const fragmentType = "application/x-faultscope-fragment";

using Names = std::set<std::string, std::less<>>;

void addNamesIn(std::string_view text, Names& names) {
    for (const Token& token : tokenize(text)) {
        if (token.isName()) {
            names.emplace(token.text);
        }
    }
}

Names namesUsedBy(const Automaton& automaton) {
    Names names;
    for (const Location& location : automaton.locations) {
        addNamesIn(location.invariant.text + ' ' + location.rate.text, names);
        for (const std::string& event : location.watched) {
            names.insert(eventName(event));
        }
        for (const auto& [type, alarm] : location.alarms) {
            addNamesIn(alarm.text, names);
        }
    }
    for (const Edge& edge : automaton.edges) {
        names.insert(eventName(edge.event.text));
        for (const Label* label : {&edge.select, &edge.event, &edge.guard, &edge.update, &edge.cost, &edge.weight}) {
            addNamesIn(label->text, names);
        }
    }
    return names;
}

/// Cuts declarations after each semicolon, and each function body, that is outside all braces.
std::vector<std::string> statementsOf(std::string_view text) {
    std::vector<std::string> statements;
    const std::vector<Token> tokens = tokenize(text);
    std::size_t first = 0;
    int depth = 0;
    bool inBody = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].is("{") && depth++ == 0) {
            inBody = i > 0 && tokens[i - 1].is(")");
        }
        depth -= static_cast<int>(tokens[i].is("}"));
        if (depth == 0 && (tokens[i].is(";") || (inBody && tokens[i].is("}")))) {
            const Span span = tokens[first].span.through(tokens[i].span);
            statements.emplace_back(text.substr(span.offset, span.length));
            first = i + 1;
        }
    }
    return statements;
}

/// Appends to `target` the declarations of `source` that give the needed names, and whatever those need in turn.
void carryDeclarations(const Label& source, Label& target, Names& needed, Names& known) {
    std::vector<std::string> statements = statementsOf(source.text);
    std::ranges::reverse(statements);
    std::string carried;
    for (const std::string& statement : statements) {
        std::vector<Message> mistakes;
        const std::vector<Declaration> declared = parseDeclarations({statement}, mistakes);
        const auto isKnown = [&](const Declaration& one) { return known.contains(one.name); };
        const auto isWanted = [&](const Declaration& one) { return needed.contains(one.name) && !isKnown(one); };
        const auto start = [&](std::size_t i) { return static_cast<std::size_t>(declared[i].span.offset); };
        std::string wanted;
        for (std::size_t i = 0; i < declared.size(); ++i) {
            if (isWanted(declared[i])) {
                // Of `clock x, y;` only the missing ones are taken: each with the type before the first name.
                const std::size_t end = i + 1 < declared.size() ? statement.rfind(',', start(i + 1)) : statement.size();
                const std::string part = statement.substr(0, start(0)) + statement.substr(start(i), end - start(i));
                wanted += part + (i + 1 < declared.size() ? ";\n" : "\n");
                known.insert(declared[i].name);
                addNamesIn(part, needed);
            }
        }
        carried.insert(0, wanted);
    }
    if (!carried.empty()) {
        target.text += (target.text.empty() || target.text.ends_with('\n') ? "" : "\n") + carried;
    }
}

void declareMissing(Model& model, DiagramRef diagram, const Model& fragment) {
    Automaton& target = *diagram.in(model);
    Names needed = namesUsedBy(fragment.automata.front());
    Names known;
    for (const NameInScope& name : namesInScope(model, {.automaton = target.name})) {
        known.insert(name.name);
    }
    for (const Event& event : fragment.events) {
        const bool hasRow = std::ranges::find(model.events, event.name, &Event::name) != model.events.end();
        if (needed.contains(eventName(event.name)) && !known.contains(eventName(event.name)) && !hasRow) {
            model.events.push_back(event);
        }
    }
    carryDeclarations(fragment.automata.front().declarations, target.declarations, needed, known);
    carryDeclarations(fragment.declarations, diagram.isObserver() ? target.declarations : model.declarations, needed,
                      known);
}

} // namespace

Model fragmentOf(const Model& model, DiagramRef diagram, const std::set<ItemId>& items) {
    const Automaton& whole = *diagram.in(model);
    Automaton piece{.name = whole.name, .declarations = whole.declarations};
    std::set<ItemId> locations = items;
    for (const Edge& edge : whole.edges) {
        if (items.contains(edge.id) || (items.contains(edge.source) && items.contains(edge.target))) {
            piece.edges.push_back(edge);
            locations.insert({edge.source, edge.target});
        }
    }
    std::ranges::copy_if(whole.locations, std::back_inserter(piece.locations),
                         [&](const Location& location) { return locations.contains(location.id); });
    return {.declarations = model.declarations, .events = model.events, .automata = {std::move(piece)}};
}

std::set<ItemId> insertFragment(Model& model, DiagramRef diagram, const Model& fragment, Point shift) {
    declareMissing(model, diagram, fragment);
    Automaton& target = *diagram.in(model);
    Automaton piece = fragment.automata.front();
    shiftItems(piece, fragment.automata.front(), sameShift(allItems(piece), shift));
    const bool hasInitial = std::ranges::any_of(target.locations, &Location::initial);
    const std::set<std::string> ownNames = locationNames(target);
    std::set<std::string> names = locationNames(piece);
    names.insert(ownNames.begin(), ownNames.end());
    std::map<ItemId, ItemId> ids;
    auto next = static_cast<std::uint32_t>(target.freshId());
    for (Location& location : piece.locations) {
        location.id = ids[location.id] = ItemId{next++};
        location.initial = location.initial && !hasInitial;
        if (!location.name.text.empty() && ownNames.contains(location.name.text)) {
            location.name.text = *names.insert(freeName(names, location.name.text)).first;
        }
        if (!diagram.isObserver()) {
            location.watched.clear();
            location.alarms.clear();
        }
    }
    for (Edge& edge : piece.edges) {
        edge.id = ItemId{next++};
        edge.source = ids[edge.source];
        edge.target = ids[edge.target];
    }
    target.locations.insert(target.locations.end(), piece.locations.begin(), piece.locations.end());
    target.edges.insert(target.edges.end(), piece.edges.begin(), piece.edges.end());
    return allItems(piece);
}

void putOnClipboard(const Model& fragment) {
    auto* data = new QMimeData;
    data->setData(fragmentType, QByteArray::fromStdString(writeModel(fragment, Format::Faultscope)));
    QGuiApplication::clipboard()->setMimeData(data);
}

bool clipboardHasFragment() {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    return data != nullptr && data->hasFormat(fragmentType);
}

std::optional<Model> fragmentOnClipboard() {
    if (!clipboardHasFragment()) {
        return std::nullopt;
    }
    try {
        const std::string text = QGuiApplication::clipboard()->mimeData()->data(fragmentType).toStdString();
        Model fragment = readModel(text, Format::Faultscope).model;
        if (fragment.automata.size() == 1 && !fragment.automata[0].locations.empty() &&
            isPlaced(fragment.automata[0])) {
            return fragment;
        }
        return std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace faultscope::ui
