#include "core/formats/uppaal/remarks.h"

#include "core/formats/common/strings.h"
#include "core/formats/common/writing.h"
#include "core/formats/fscope/fscope.h"

#include <algorithm>
#include <map>
#include <set>

namespace faultscope {
namespace {

constexpr std::string_view trailerMark = "//@";
constexpr std::string_view trailerHeading =
    "// Faultscope reads the lines marked with @ back. Please leave them as they are.";

template <class Visit>
void forEachLine(std::string_view text, Visit visit) {
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        visit(text.substr(start, end - start));
        start = end + 1;
    }
}

std::string remarkLine(std::string_view key, std::string value) {
    std::ranges::replace(value, '\n', ' ');
    return value.empty() ? "" : "\n" + std::string(key) + value;
}

/// Moves the values of the given keys out of the text, and returns the rest.
std::string takeRemarks(std::string_view text, const std::map<std::string_view, std::string*>& targets) {
    std::string note;
    forEachLine(text, [&](std::string_view line) {
        const std::string_view key = line.substr(0, line.find(' ') + 1);
        if (const auto target = targets.find(key); target != targets.end()) {
            *target->second = trimmed(line.substr(key.size()));
        } else {
            note.append(line).append("\n");
        }
    });
    return std::string(trimmed(note));
}

/// Each channel of a vector becomes an event that only the vector names.
void rejoinChannels(Model& model, const std::vector<SyncVector>& vectors) {
    std::set<std::pair<std::string, std::string>> parts;
    for (const SyncVector& vector : vectors) {
        for (const SyncVector::Part& part : vector.parts) {
            parts.emplace(part.automaton, part.event);
        }
    }
    for (Automaton& automaton : model.automata) {
        for (Edge& edge : automaton.edges) {
            const std::string_view label = trimmed(edge.event.text);
            const std::string channel(trimmed(label.substr(0, label.find_first_of("!?"))));
            if (parts.contains({automaton.name, channel})) {
                edge.event.text = channel;
            }
        }
    }
    model.vectors = vectors;
}

void applyRemarks(Model& model, Model remarks) {
    model.name = std::move(remarks.name);
    model.note = std::move(remarks.note);
    model.denseTime = remarks.denseTime;
    model.events = std::move(remarks.events);
    if (trimmed(model.system.text) == systemOfAll(model)) {
        model.system = {};
    }
    rejoinChannels(model, remarks.vectors);
    std::map<std::string, std::string> notes;
    for (Automaton& automaton : remarks.automata) {
        notes[automaton.name] = automaton.note;
        if (!automaton.locations.empty()) {
            model.automata.push_back(std::move(automaton));
        }
    }
    for (Automaton& automaton : model.automata) {
        automaton.note = notes[automaton.name];
    }
}

} // namespace

std::string uppaalComment(const Location& location) {
    return std::string(trimmed(location.note + remarkLine("@rate ", location.rate.text) +
                               remarkLine("@fault ", location.faultType) +
                               remarkLine("@labels ", joined(location.tags, ","))));
}

std::string uppaalComment(const Edge& edge) {
    return std::string(trimmed(edge.note + remarkLine("@cost ", edge.cost.text)));
}

void readUppaalComment(std::string_view text, Location& location) {
    std::string tags;
    location.note =
        takeRemarks(text, {{"@rate ", &location.rate.text}, {"@fault ", &location.faultType}, {"@labels ", &tags}});
    location.tags = splitAt(tags, ",");
}

void readUppaalComment(std::string_view text, Edge& edge) {
    edge.note = takeRemarks(text, {{"@cost ", &edge.cost.text}});
}

std::string uppaalTrailer(const Model& remarks) {
    std::string text = "\n" + std::string(trailerHeading) + "\n";
    std::set<std::string> declared;
    for (const SyncVector& vector : remarks.vectors) {
        const bool handshake = vector.parts.size() == 3 && !vector.parts.back().weak;
        if (declared.insert(vector.parts.back().event).second) {
            text.append(handshake ? "chan " : "broadcast chan ").append(vector.parts.back().event);
            text.append("; ").append(trailerMark).append("\n");
        }
    }
    forEachLine(trimmed(writeFscope(remarks)),
                [&](std::string_view line) { text.append(trailerMark).append(line).append("\n"); });
    return text;
}

void readUppaalTrailer(Model& model, const std::string& file) {
    // Before it, a comment that starts with the mark is the user's own.
    const std::size_t heading = model.declarations.text.rfind(trailerHeading);
    if (heading == std::string::npos) {
        return;
    }
    std::string kept;
    std::string document(std::max(0, model.declarations.line - 1), '\n'); // So that its errors get the file's lines.
    forEachLine(model.declarations.text, [&](std::string_view line) {
        const std::string_view bare = trimmed(line);
        if (line.data() + line.size() <= model.declarations.text.data() + heading) {
            kept += line;
        } else if (bare.starts_with(trailerMark)) {
            document += bare.substr(trailerMark.size());
        } else if (bare != trailerHeading && !bare.ends_with("; " + std::string(trailerMark))) {
            kept += line;
        }
        document += '\n';
        kept += '\n';
    });
    kept.erase(kept.find_last_not_of('\n') + 1);
    model.declarations.text = kept.empty() ? kept : kept + "\n";
    applyRemarks(model, readFscope(document, file).model);
}

std::string systemOfAll(const Model& model) {
    return "system " + joined(namesOf(model.automata), ", ") + ";";
}

} // namespace faultscope
