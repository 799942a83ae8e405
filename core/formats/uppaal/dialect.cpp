#include "core/formats/uppaal/dialect.h"

#include "core/formats/common/writing.h"
#include "core/formats/tchecker/tchecker.h"
#include "core/formats/uppaal/remarks.h"
#include "core/language/lexer.h"
#include "core/model/names.h"
#include "core/model/rename.h"

#include <algorithm>
#include <functional>

namespace faultscope {
namespace {

/// The words that UPPAAL keeps for itself and the modelling language does not.
constexpr std::string_view uppaalKeywords =
    "IO abs acos acosh after_update asin asinh assert assign atan atan2 atanh before_update branchpoint cbrt ceil commit "
    "copysign cos cosh default dynamic erf erfc exit exp exp2 expm1 fabs fdim fint floor fma fmax fmin fmod fpclassify "
    "gantt guard hypot ilogb import init isfinite isinf isnan isnormal isunordered ldexp lgamma ln location log log10 "
    "log1p log2 logb nextafter pow priority probability process progress query random round select signbit sin sinh "
    "spawn sqrt state string sum sync tan tanh tgamma trans trunc";
/// Those of its queries, which templates and locations must avoid too.
constexpr std::string_view uppaalQueryWords = "Pmax Pr X bounds control deadlock foreach inf numOf sat simulate sup";

bool suitsUppaal(const std::string& name, bool inQueries) {
    static const std::vector<std::string> keywords = splitAt(uppaalKeywords, " ");
    static const std::vector<std::string> queryWords = splitAt(uppaalQueryWords, " ");
    return isIdentifier(name) && std::ranges::all_of(name, isAsciiWordCharacter) &&
           std::ranges::count(keywords, name) == 0 && !(inQueries && std::ranges::count(queryWords, name) > 0);
}

void forEachLabel(Automaton& automaton, const std::function<void(Label&)>& visit) {
    visit(automaton.parameters);
    visit(automaton.declarations);
    for (Location& location : automaton.locations) {
        visit(location.invariant);
    }
    for (Edge& edge : automaton.edges) {
        for (Label* label : {&edge.select, &edge.guard, &edge.update}) {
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

/// Renames the variables and automata whose names UPPAAL would refuse, and returns the names that are then taken.
Identifiers legaliseNames(Model& model) {
    Identifiers names(uppaalKeywords);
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
            if (declared && name != "abs" && !suitsUppaal(name, false)) {
                renameDeclared(model, scope, name, names.fresh(name));
            }
        }
    }
    for (const std::string& name : namesOf(model.automata)) {
        // A system definition mentions the automata, and has kept their names apart from all others.
        if (!suitsUppaal(name, true)) {
            names.reserve(name);
        } else if (!trimmed(model.system.text).empty()) {
            names.reserve(name);
            continue;
        }
        if (const std::string legal = names.fresh(name); legal != name) {
            renameAutomaton(model, name, legal);
        }
    }
    return names;
}

/// A location's name hides any other within its template.
void legaliseLocations(Automaton& automaton) {
    if (std::ranges::count(automaton.locations, true, &Location::initial) > 1) {
        throw Error(phrase("xml.initial", "UPPAAL allows one initial location, and “%1” has several."),
                    {automaton.name}, {.automaton = automaton.name});
    }
    Identifiers names(std::string(uppaalKeywords).append(" ").append(uppaalQueryWords));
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

/// Spells signs such as ≤ in ASCII.
void respell(Label& label) {
    std::string text;
    std::size_t copied = 0;
    for (const Token& token : tokenize(label.text)) {
        if (token.kind == Token::Kind::Symbol && (label.text[token.span.offset] & 0x80) != 0) {
            text.append(label.text, copied, token.span.offset - copied).append(token.text);
            copied = token.span.end();
        }
    }
    label.text = text + label.text.substr(copied);
}

void repunctuate(Label& label, std::string_view separator, std::string_view joiner) {
    const std::vector<Span> spans = splitOutsideBrackets(label.text, {separator});
    if (spans.size() < 2) {
        return;
    }
    std::vector<std::string> parts;
    for (const Span span : spans) {
        const std::string part = label.text.substr(span.offset, span.length);
        const bool loose = splitOutsideBrackets(part, {"||", "or", "imply", "not", "?", ":"}).size() > 1;
        if (tokenize(part).size() > 1) {
            parts.push_back(loose && separator == "," ? "(" + part + ")" : part);
        }
    }
    label.text = joined(parts, joiner);
}

void legaliseSyntax(Model& model) {
    respell(model.declarations);
    respell(model.system);
    for (Automaton& automaton : model.automata) {
        legaliseLocations(automaton);
        forEachLabel(automaton, respell);
        for (Location& location : automaton.locations) {
            repunctuate(location.invariant, ",", " &&");
        }
        for (Edge& edge : automaton.edges) {
            repunctuate(edge.guard, ",", " &&");
            repunctuate(edge.update, ";", ",");
        }
    }
    if (tokenize(model.system.text).size() == 1) {
        model.system.text += (model.system.text.empty() ? "" : "\n") + systemOfAll(model);
    }
}

ChannelModel withChannels(Model model) {
    Identifiers names = legaliseNames(model);
    if (auto direct = eventsAsChannels(model, names)) {
        return std::move(*direct);
    }
    Model flat = readTck(writeTck(model), {}).model;
    names = legaliseNames(flat);
    return vectorsAsChannels(flat, names);
}

} // namespace

ChannelModel inUppaalDialect(const Model& model) {
    ChannelModel result = withChannels(model);
    legaliseSyntax(result.model);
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
