#include "core/formats/common/reading.h"

#include <algorithm>
#include <utility>

namespace faultscope {

Error expectedInFile(std::string_view wanted, std::string_view found, Place place) {
    if (found.empty()) {
        return Error(phrase("file.missing", "“%1” is missing here."), {std::string(wanted)}, std::move(place));
    }
    return Error(phrase("file.expected", "Expected “%1” but found “%2”."), {std::string(wanted), excerpt(found)},
                 std::move(place));
}

Error unexpectedInFile(std::string_view found, Place place) {
    if (found.empty()) {
        return Error(phrase("file.cut-short", "The text ends too early."), {}, std::move(place));
    }
    return Error(phrase("file.unexpected", "“%1” is not expected here."), {excerpt(found)}, std::move(place));
}

Error notDeclaredInFile(std::string_view name, Place place) {
    return Error(phrase("file.undeclared", "“%1” is not declared."), {excerpt(name)}, std::move(place));
}

Error declaredTwiceInFile(std::string_view name, Place place) {
    return Error(phrase("file.declared-twice", "“%1” is declared twice."), {excerpt(name)}, std::move(place));
}

Error missingNameInFile(Place place) {
    return Error(phrase("file.no-name", "A name is missing here."), {}, std::move(place));
}

Error wrongNumberInFile(std::string_view text, std::int64_t lowest, std::int64_t highest, Place place) {
    return Error(phrase("file.number", "Expected a whole number from %1 to %2 but found “%3”."),
                 {std::to_string(lowest), std::to_string(highest), excerpt(text)}, std::move(place));
}

Message skippedInFile(std::string_view name, Place place) {
    return {
        phrase("file.skipped", "“%1” is not used by any analysis and was skipped."), {excerpt(name)}, std::move(place)};
}

Message renamedInFile(std::string_view from, std::string_view to, Place place) {
    return {phrase("file.renamed", "“%1” cannot be used as a name here and became “%2”."),
            {std::string(from), std::string(to)},
            std::move(place)};
}

void noteOnce(std::vector<Message>& notes, Message note) {
    const auto alike = [&](const Message& other) {
        return other.is(note.what.code) && other.arguments == note.arguments;
    };
    if (notes.size() < 50 && std::ranges::none_of(notes, alike)) {
        notes.push_back(std::move(note));
    }
}

void renameObservableTau(LoadedModel& loaded, const std::string& file) {
    Model& model = loaded.model;
    const auto tau = std::ranges::find(model.events, "tau", &Event::name);
    // A hidden tau that automata share would lose its synchronisation.
    if (tau == model.events.end() || (tau->kind == EventKind::Hidden && model.automata.size() == 1)) {
        return;
    }
    Identifiers names;
    for (const Event& event : model.events) {
        names.reserve(event.name);
    }
    tau->name = names.fresh("tau_");
    for (Automaton& automaton : model.automata) {
        for (Edge& edge : automaton.edges) {
            edge.event.text = edge.event.text == "tau" ? tau->name : edge.event.text;
        }
    }
    loaded.notes.push_back(renamedInFile("tau", tau->name, {.file = file}));
}

} // namespace faultscope
