#include "core/formats/faudes/faudes.h"

#include "core/formats/common/reading.h"
#include "core/formats/faudes/generator.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace faultscope {
namespace {

std::vector<const FaudesNode*> faudesSections(const FaudesNode& root, std::string_view tag) {
    std::vector<const FaudesNode*> found;
    root.collect(tag, found);
    return found;
}

std::string faudesName(const FaudesNode& node) {
    return node.isName() ? node.text : node.attribute("name");
}

class FailureTypeReader {
public:
    FailureTypeReader(Model& model, const TextPlaces& places, std::vector<Message>& notes)
        : indicators_(model.conditions.indicators), places_(places), notes_(notes) {
        for (Event& event : model.events) {
            events_.emplace(event.name, &event);
        }
    }

    /// Each type's name is followed by its sections or, in XML form, encloses them.
    void read(const FaudesNode& map, std::string type = {}) {
        for (const FaudesNode& node : map.children) {
            if (node.isName()) {
                type = node.text;
            } else if (node.is("FailureEvents")) {
                mark(node, type);
            } else if (node.is("IndicatorEvents") && !node.children.empty()) {
                keepIndicators(node, type);
                noteOnce(notes_,
                         {phrase("faudes.indicators",
                                 "Indicator events were skipped: a fault must be detected whatever follows it."),
                          {},
                          places_.at(node.offset)});
            } else {
                read(node, node.attribute("name"));
            }
        }
    }

private:
    /// They count only on request.
    void keepIndicators(const FaudesNode& set, const std::string& type) {
        for (const FaudesNode& node : set.children) {
            const ConditionChoice::Indicator indicator{faudesName(node), type};
            if (node.kind != FaudesNode::Kind::Flags && std::ranges::count(indicators_, indicator) == 0) {
                indicators_.push_back(indicator);
            }
        }
    }

    void mark(const FaudesNode& set, const std::string& type) {
        for (const FaudesNode& node : set.children) {
            if (node.kind == FaudesNode::Kind::Flags) {
                continue;
            }
            const auto found = events_.find(faudesName(node));
            Event& event = found != events_.end() ? *found->second
                                                  : throw notDeclaredInFile(faudesName(node), places_.at(node.offset));
            if (!marked_.insert(event.name).second && event.faultType != type) {
                throw Error(phrase("faudes.two-types", "“%1” cannot be a fault of two types."), {event.name},
                            places_.at(node.offset));
            }
            event.kind = EventKind::Fault;
            event.faultType = type;
        }
    }

    std::unordered_map<std::string, Event*> events_;
    std::set<std::string> marked_;
    std::vector<ConditionChoice::Indicator>& indicators_;
    const TextPlaces& places_;
    std::vector<Message>& notes_;
};

/// The oldest files list the observable events after the generator.
void hideUnlisted(std::vector<Event>& events, const FaudesNode& root) {
    for (const FaudesNode* attributes : faudesSections(root, "EventAttributes")) {
        const FaudesNode* list = attributes->child("Observable");
        if (list != nullptr && !list->children.empty()) {
            std::set<std::string> listed;
            std::ranges::transform(list->children, std::inserter(listed, listed.end()), faudesName);
            for (Event& event : events) {
                event.kind = listed.contains(event.name) ? event.kind : EventKind::Hidden;
            }
            return;
        }
    }
}

/// In a parallel composition, a generator that has an event in its alphabet but on no transition forbids it.
void blockUnusedEvents(FaudesGenerator& generator) {
    Automaton& automaton = generator.automaton;
    std::set<std::string> used;
    for (const Edge& edge : automaton.edges) {
        used.insert(edge.event.text);
    }
    auto id = static_cast<std::uint32_t>(automaton.freshId());
    for (const Event& event : generator.alphabet) {
        if (!used.contains(event.name) && !automaton.locations.empty()) {
            const ItemId at = automaton.locations.front().id;
            automaton.edges.push_back(
                {.id = ItemId{id++}, .source = at, .target = at, .event = {event.name}, .guard = {"false"}});
        }
    }
}

void composeGenerators(Model& model, std::vector<FaudesGenerator> generators) {
    Identifiers names;
    std::unordered_map<std::string, std::size_t> rows;
    model.name = generators.front().automaton.name;
    for (FaudesGenerator& generator : generators) {
        if (generators.size() > 1) {
            blockUnusedEvents(generator);
        }
        for (const Event& event : generator.alphabet) {
            const auto [row, added] = rows.emplace(event.name, model.events.size());
            Event& shared = added ? model.events.emplace_back(event) : model.events[row->second];
            shared.kind = std::max(shared.kind, event.kind);
        }
        // A generated name spells out the whole computation that led to it.
        const std::string& name = generator.automaton.name;
        generator.automaton.name = names.fresh(name.empty() || name.size() > 32 ? "G" : name);
        model.automata.push_back(std::move(generator.automaton));
    }
}

} // namespace

LoadedModel readFaudes(std::string_view text, const std::string& file) {
    const TextPlaces places(text, file);
    const FaudesNode root = parseFaudes(text, places);
    if (const auto matrices = faudesSections(root, "AMatrix"); !matrices.empty()) {
        throw Error(phrase("faudes.hybrid", "Hybrid automata are not supported."), {}, places.at(matrices[0]->offset));
    }
    FaudesFile shared{
        .places = places, .greatestStates = 200'000 + text.size(), .countsStates = root.child("cGenerator") != nullptr};
    std::vector<FaudesGenerator> generators;
    for (const FaudesNode* section : faudesSections(root, "Generator")) {
        generators.push_back(readFaudesGenerator(*section, shared));
    }
    if (generators.empty()) {
        throw Error(phrase("faudes.no-generator", "The file has no <Generator> section."), {}, places.at(0));
    }
    LoadedModel loaded{.notes = std::move(shared.notes)};
    loaded.model.declarations.text = shared.declarations;
    composeGenerators(loaded.model, std::move(generators));
    hideUnlisted(loaded.model.events, root);
    FailureTypeReader failures(loaded.model, places, loaded.notes);
    for (const FaudesNode* map : faudesSections(root, "FailureTypes")) {
        failures.read(*map);
    }
    renameObservableTau(loaded, file);
    return loaded;
}

std::vector<Message> applyFailureTypes(Model& model, const std::filesystem::path& path) {
    const std::string text = decodeText(readBytes(path), path.string());
    const TextPlaces places(text, path.string());
    const FaudesNode root = parseFaudes(text, places);
    if (faudesSections(root, "FailureEvents").empty()) {
        throw expectedInFile("<FailureEvents>", {}, places.at(0));
    }
    Model marked{.events = model.events, .conditions = model.conditions};
    std::vector<Message> notes;
    FailureTypeReader(marked, places, notes).read(root);
    model.events = std::move(marked.events);
    model.conditions = std::move(marked.conditions);
    return notes;
}

} // namespace faultscope
