#include "core/formats/uppaal/dialect.h"

#include "core/compile/validation.h"
#include "core/formats/common/writing.h"
#include "core/formats/flatten/flatten.h"
#include "core/formats/tchecker/tchecker.h"
#include "core/formats/uppaal/old_versions.h"
#include "core/formats/uppaal/remarks.h"
#include "core/formats/uppaal/rewriter.h"
#include "core/language/limits.h"
#include "core/language/parser.h"
#include "core/model/names.h"
#include "core/model/occurrences.h"
#include "core/model/rename.h"

#include <algorithm>
#include <functional>

namespace faultscope {
namespace {

void forEachLabel(Automaton& automaton, const std::function<void(Label&)>& visit) {
    visit(automaton.parameters);
    visit(automaton.declarations);
    for (Location& location : automaton.locations) {
        visit(location.invariant);
    }
    for (Edge& edge : automaton.edges) {
        for (Label* label : {&edge.select, &edge.guard, &edge.update, &edge.weight}) {
            visit(*label);
        }
    }
}

void reserveWords(Identifiers& names, const Label& label) {
    for (const Token& token : tokenize(label.text)) {
        if (token.isName()) {
            names.reserve(std::string(token.text));
        }
    }
}

/// An instance keeps its name if a row of the event table or a fault location goes by it.
void legaliseInstances(Model& model, Identifiers& names) {
    for (const Instantiation& made : parseSystem({model.system.text}).instantiations) {
        const auto namesIt = [&made](const Automaton& automaton) {
            return std::ranges::any_of(automaton.locations, [&made](const Location& location) {
                return location.faultType.find('@' + made.name) != std::string::npos;
            });
        };
        const auto isOfIt = [&made](const Event& row) {
            return row.name.starts_with(made.name + '.') || row.name.starts_with(made.name + '(');
        };
        if (uppaal::isFreeName(made.name) || std::ranges::any_of(model.automata, namesIt) ||
            std::ranges::any_of(model.events, isOfIt)) {
            continue;
        }
        const std::vector<Instantiation> now = parseSystem({model.system.text}).instantiations;
        std::vector<Span> spans = findAutomatonOccurrences(model.system.text, made.name);
        if (const auto own = std::ranges::find(now, made.name, &Instantiation::name); own != now.end()) {
            spans.push_back(own->span);
        }
        std::ranges::sort(spans, std::greater(), &Span::offset);
        const std::string legal = names.fresh(made.name);
        for (const Span span : spans) {
            model.system.text.replace(span.offset, span.length, legal);
        }
    }
}

/// Renames the variables and automata whose names UPPAAL would refuse, and returns the names that are then taken.
Identifiers legaliseNames(Model& model) {
    Identifiers names = uppaal::freeNames();
    names.reserve("tau");
    reserveWords(names, model.declarations);
    reserveWords(names, model.system);
    for (Automaton& automaton : model.automata) {
        forEachLabel(automaton, [&](const Label& label) { reserveWords(names, label); });
    }
    std::vector<std::string> scopes = namesOf(model.automata);
    scopes.insert(scopes.begin(), "");
    for (const std::string& scope : scopes) {
        for (const auto& [name, kind] : namesInScope(model, {.automaton = scope})) {
            const bool declared = kind != NameInScope::Kind::Event && kind != NameInScope::Kind::Automaton;
            if (declared && !uppaal::isFreeName(name, false)) {
                renameDeclared(model, scope, name, names.fresh(name));
            }
        }
    }
    for (const std::string& name : namesOf(model.automata)) {
        // A system definition mentions the automata, and has kept their names apart from all others.
        if (!uppaal::isFreeName(name, true)) {
            names.reserve(name);
        } else if (!trimmed(model.system.text).empty()) {
            names.reserve(name);
            continue;
        }
        if (const std::string legal = names.fresh(name); legal != name) {
            renameAutomaton(model, name, legal);
        }
    }
    legaliseInstances(model, names);
    return names;
}

/// A location's name hides any other within its template.
void legaliseLocations(Automaton& automaton) {
    if (std::ranges::none_of(automaton.locations, &Location::initial)) {
        throw Error(phrase("no-initial-location", "“%1” has no initial location."), {automaton.name},
                    {.automaton = automaton.name});
    }
    if (std::ranges::count(automaton.locations, true, &Location::initial) > 1) {
        throw Error(phrase("xml.initial", "UPPAAL allows one initial location, and “%1” has several."),
                    {automaton.name}, {.automaton = automaton.name});
    }
    Identifiers names = uppaal::freeNames(true);
    forEachLabel(automaton, [&](const Label& label) { reserveWords(names, label); });
    for (const Edge& edge : automaton.edges) {
        reserveWords(names, edge.event);
    }
    std::vector<std::string> wanted;
    wanted.reserve(automaton.locations.size());
    for (const Location& location : automaton.locations) {
        wanted.emplace_back(trimmed(location.name.text));
    }
    const std::vector<std::string> legal = names.freshAll(wanted);
    for (std::size_t i = 0; i < legal.size(); ++i) {
        automaton.locations[i].name.text = wanted[i].empty() ? "" : legal[i];
    }
}

void legaliseSyntax(ChannelModel& channels, Identifiers& names) {
    Model& model = channels.model;
    const std::vector<Token> system = tokenize(model.system.text);
    if (std::ranges::none_of(system, [](const Token& token) { return token.is("system"); })) {
        model.system.text += (model.system.text.empty() ? "" : "\n") + systemOfAll(model);
    }
    uppaal::Rewriter(names).rewrite(model, channels.remarks.vectors);
    for (Automaton& automaton : model.automata) {
        legaliseLocations(automaton);
    }
}

/// What only we cannot analyse is no reason to refuse.
void requireNoMistake(Model model) {
    model.observers.clear();
    for (const Problem& problem : validate(model)) {
        const std::string_view code = problem.message.what.code;
        if (problem.severity == Problem::Severity::Error && !code.starts_with("unsupported-") &&
            code != limits::clocks.refusal.code) {
            throw Error(problem.message);
        }
    }
}

/// With one automaton per process, and no function or select.
ChannelModel expanded(const Model& model) {
    if (const std::string watched = flatten(model).watched; !watched.empty()) {
        throw Error(phrase("xml.watched", "For UPPAAL this model must be expanded, which the urgent channel, "
                                          "conditional invariant or variable rate of “%1” does not allow."),
                    {watched});
    }
    Model flat = readTck(writeTck(model), {}).model;
    Identifiers names = legaliseNames(flat);
    ChannelModel result = vectorsAsChannels(flat, names);
    legaliseSyntax(result, names);
    return result;
}

ChannelModel withChannels(const Model& original) {
    Model model = original;
    markReferences(model, true);
    Identifiers names = legaliseNames(model);
    std::optional<ChannelModel> direct = eventsAsChannels(model, names);
    if (!direct) {
        return expanded(original);
    }
    try {
        legaliseSyntax(*direct, names);
        return std::move(*direct);
    } catch (const Error& broken) {
        if (!broken.message().is(uppaal::againstRules.code)) {
            throw;
        }
        try {
            return expanded(original);
        } catch (const Error&) {
            throw Error(broken.message());
        }
    }
}

} // namespace

ChannelModel inUppaalDialect(const Model& model) {
    requireNoMistake(model);
    ChannelModel result = withChannels(model);
    result.remarks.name = model.name;
    result.remarks.note = model.note;
    result.remarks.denseTime = model.denseTime;
    for (const Automaton& automaton : result.model.automata) {
        if (!automaton.note.empty()) {
            result.remarks.automata.push_back({.name = automaton.name, .note = automaton.note});
        }
    }
    return result;
}

} // namespace faultscope
