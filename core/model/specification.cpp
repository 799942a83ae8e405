#include "core/model/specification.h"

#include "core/language/lexer.h"
#include "core/model/names.h"

#include <algorithm>
#include <set>

namespace faultscope {
namespace {

/// The plant's events take the place of channels, so their declarations are blanked out, and their names collected.
std::string withoutChannels(const std::string& text, std::vector<std::string>& channels) {
    const std::vector<Token> tokens = tokenize(text);
    std::string rest = text;
    int depth = 0;
    bool within = false;
    for (std::size_t k = 0; k + 1 < tokens.size(); ++k) {
        const Token& token = tokens[k];
        within = within || (depth == 0 && (token.is("chan") || token.is("urgent") || token.is("broadcast")));
        depth += static_cast<int>(token.is("(") || token.is("[") || token.is("{")) -
                 static_cast<int>(token.is(")") || token.is("]") || token.is("}"));
        if (within) {
            if (depth == 0 && token.isName() && !isKeyword(token.text)) {
                channels.emplace_back(token.text);
            }
            rest.replace(token.span.offset, token.span.length, token.span.length, ' ');
            within = !token.is(";");
        }
    }
    return rest;
}

} // namespace

Observer specificationFrom(const Model& model, const std::string& file) {
    if (model.automata.size() != 1 || model.automata.front().locations.empty()) {
        throw Error(
            phrase("specification-one-automaton", "A specification is one automaton, with at least one location."), {},
            {.file = file});
    }
    Automaton automaton = model.automata.front();
    std::vector<std::string> declared;
    std::ranges::transform(model.events, std::back_inserter(declared), &Event::name);
    const std::string own = withoutChannels(automaton.declarations.text, declared);
    if (!model.declarations.text.empty()) {
        automaton.declarations = model.declarations;
    }
    automaton.declarations.text = withoutChannels(model.declarations.text, declared) +
                                  (own.empty() || model.declarations.text.empty() ? "" : "\n") + own;

    std::set<std::string> used{"tau"};
    for (Edge& edge : automaton.edges) {
        std::string name(trimmed(edge.event.text));
        if ((name.ends_with('!') || name.ends_with('?')) && std::ranges::count(declared, name) == 0) {
            name = trimmed(std::string_view(name).substr(0, name.size() - 1));
        }
        used.insert(edge.event.text = name);
    }
    for (const std::string& name : declared) {
        if (used.insert(name).second) {
            automaton.locations.front().watched.push_back(name);
        }
    }
    return {.automaton = std::move(automaton), .specification = true};
}

void addSpecification(Model& model, Observer specification) {
    std::string& name = specification.automaton.name;
    const std::string wanted = name.empty() || findAutomaton(model, name) != nullptr ? "Specification" : name;
    name = wanted;
    for (int suffix = 2; findAutomaton(model, name) != nullptr; ++suffix) {
        name = wanted + std::to_string(suffix);
    }
    model.conditions.specification = name;
    model.observers.push_back(std::move(specification));
}

} // namespace faultscope
