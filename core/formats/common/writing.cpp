#include "core/formats/common/writing.h"

#include "core/formats/common/fault_suggestions.h"
#include "core/formats/common/strings.h"
#include "core/language/lexer.h"

#include <algorithm>
#include <unordered_set>

namespace faultscope {
namespace {

template <class OfLocation, class OfEdge>
bool anyItem(const Model& model, OfLocation ofLocation, OfEdge ofEdge) {
    return std::ranges::any_of(model.automata, [&](const Automaton& automaton) {
        return std::ranges::any_of(automaton.locations, ofLocation) || std::ranges::any_of(automaton.edges, ofEdge);
    });
}

bool declaresMoreThanVariables(const Label& declarations) {
    return std::ranges::any_of(tokenize(declarations.text), [](const Token& token) {
        return token.is("const") || token.is("typedef") || token.is("struct") || token.is("chan") || token.is("(");
    });
}

bool hasStructure(const Model& model) {
    const auto isTemplate = [](const Automaton& automaton) {
        return !automaton.parameters.text.empty() || declaresMoreThanVariables(automaton.declarations);
    };
    return declaresMoreThanVariables(model.declarations) || std::ranges::any_of(model.automata, isTemplate) ||
           anyItem(
               model, [](const Location& location) { return !location.faultType.empty(); },
               [](const Edge& edge) { return !edge.select.text.empty(); });
}

bool hasComposition(const Model& model) {
    return model.automata.size() > 1 || !model.declarations.text.empty() ||
           std::ranges::any_of(model.automata, [](const Automaton& automaton) {
               return !automaton.parameters.text.empty() || !automaton.declarations.text.empty();
           });
}

bool hasCosts(const Model& model) {
    return std::ranges::any_of(model.events,
                               [](const Event& event) { return event.rate != 1 || event.switchCost != 0; }) ||
           anyItem(
               model, [](const Location& location) { return !location.rate.text.empty(); },
               [](const Edge& edge) { return !edge.cost.text.empty(); });
}

bool hasLabelPlaces(const Model& model) {
    return anyItem(
        model, [](const Location& l) { return l.name.offset || l.invariant.offset || l.rate.offset; },
        [](const Edge& e) { return e.event.offset || e.guard.offset || e.update.offset || e.cost.offset; });
}

bool hasItemNotes(const Model& model) {
    const auto noted = [](const auto& item) { return !item.note.empty(); };
    return std::ranges::any_of(model.automata, noted) || anyItem(model, noted, noted);
}

std::optional<Phrase> lossOf(const Model& model, Keepsake keepsake) {
    const auto when = [](bool present, Phrase loss) { return present ? std::optional(loss) : std::nullopt; };
    switch (keepsake) {
    case Keepsake::Structure:
        return when(
            hasStructure(model),
            phrase("dropped.structure",
                   "Templates, functions, constants, channels and fault locations are expanded into plain edges."));
    case Keepsake::Composition:
        return when(hasComposition(model),
                    phrase("dropped.composition", "Automata and variables are multiplied out into one automaton."));
    case Keepsake::Faults:
        return when(namesFault(model),
                    phrase("dropped.faults", "Faults become hidden events and must be named again after opening."));
    case Keepsake::Costs:
        return when(hasCosts(model), phrase("dropped.costs", "The costs of the plant and its sensors are not kept."));
    case Keepsake::Layout:
        return when(anyItem(
                        model, [](const Location& location) { return location.position.has_value(); },
                        [](const Edge& edge) { return !edge.nails.empty(); }),
                    phrase("dropped.layout", "The layout is not kept."));
    case Keepsake::LabelPlaces:
        return when(hasLabelPlaces(model), phrase("dropped.labels", "The places of labels are not kept."));
    case Keepsake::Notes:
        return when(hasItemNotes(model),
                    phrase("dropped.notes", "Notes on automata, locations and edges will not be there after opening."));
    case Keepsake::Observers:
        return when(!std::ranges::all_of(model.observers, &Observer::specification),
                    phrase("dropped.observers", "Observers are not kept."));
    case Keepsake::Specifications:
        return when(std::ranges::any_of(model.observers, &Observer::specification),
                    phrase("dropped.specifications", "Specifications are not kept."));
    case Keepsake::Conditions:
        return when(model.conditions != ConditionChoice{},
                    phrase("dropped.conditions",
                           "Latency, sites, indicators and the other conditions of questions are not kept."));
    case Keepsake::LogSettings:
        return when(model.log != LogSettings{}, phrase("dropped.log", "The settings for logs are not kept."));
    case Keepsake::Results:
        return when(!model.results.empty() || model.view != ViewChoice{},
                    phrase("dropped.results", "The choice of sensors and saved results are not kept."));
    }
    return std::nullopt;
}

} // namespace

std::vector<std::string> distinctLocationNames(const Automaton& automaton) {
    Identifiers madeUp;
    for (const Location& location : automaton.locations) {
        madeUp.reserve(std::string(trimmed(location.name.text)));
    }
    std::unordered_set<std::string_view> used;
    std::vector<std::string> names;
    for (const Location& location : automaton.locations) {
        const std::string_view name = trimmed(location.name.text);
        if (name.empty()) {
            names.push_back(madeUp.fresh("l" + std::to_string(names.size())));
        } else {
            names.push_back(used.insert(name).second ? std::string(name) : madeUp.fresh(name));
        }
    }
    return names;
}

std::vector<Message> droppedAmong(const Model& model, std::initializer_list<Keepsake> lacking) {
    std::vector<Keepsake> all(lacking);
    all.insert(all.end(), {Keepsake::Observers, Keepsake::Specifications, Keepsake::Results, Keepsake::Conditions,
                           Keepsake::LogSettings});
    std::vector<Message> losses;
    for (const Keepsake keepsake : all) {
        if (const auto loss = lossOf(model, keepsake)) {
            losses.push_back({*loss});
        }
    }
    return losses;
}

} // namespace faultscope
