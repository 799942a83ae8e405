#include "core/formats/desuma/desuma.h"

#include "core/formats/common/reading.h"
#include "core/formats/common/text_file.h"

#include <algorithm>
#include <limits>
#include <unordered_map>

namespace faultscope {
namespace {

class DesumaReader {
public:
    DesumaReader(std::string_view text, const std::string& file) : rest_(text), places_(text, file), file_(file) {}

    LoadedModel read() {
        loaded_.model.name = std::filesystem::path(file_).stem().string();
        const std::string_view first = nextLine();
        const std::int64_t stated = count(first);
        for (std::string_view line = nextLine(); !line.empty(); line = nextLine()) {
            if (line == "EVENTS") {
                unusedEvents();
            } else {
                state(line);
            }
        }
        if (stated != std::ssize(automaton_.locations)) {
            throw Error(phrase("fsm.states", "The first line announces %1 states, but the file has %2."),
                        {std::to_string(stated), std::to_string(automaton_.locations.size())}, places_.of(first));
        }
        linkTargets();
        loaded_.model.automata.push_back(std::move(automaton_));
        renameObservableTau(loaded_, file_);
        return std::move(loaded_);
    }

private:
    using Fields = std::vector<std::string_view>;

    /// The next one that is not blank; empty at the end.
    std::string_view nextLine() {
        rest_.remove_prefix(std::ranges::find_if_not(rest_, isAsciiSpace) - rest_.begin());
        const std::string_view line = rest_.substr(0, rest_.find('\n'));
        rest_.remove_prefix(line.size());
        return trimmed(line);
    }

    /// Tabs separate the fields. Where an editor has put spaces, those within brackets are part of a name.
    static Fields fieldsOf(std::string_view line, std::size_t least) {
        Fields fields = cut(line, false);
        return fields.size() >= least ? fields : cut(line, true);
    }

    static Fields cut(std::string_view line, bool atSpaces) {
        Fields fields;
        std::size_t start = 0;
        int depth = 0;
        for (std::size_t i = 0; i <= line.size(); ++i) {
            const char c = i < line.size() ? line[i] : '\t';
            depth += (c == '(' || c == '{' ? 1 : 0) - (c == ')' || c == '}' ? 1 : 0);
            if (c == '\t' || (c == ' ' && atSpaces && depth <= 0)) {
                if (const std::string_view field = trimmed(line.substr(start, i - start)); !field.empty()) {
                    fields.push_back(field);
                }
                start = i + 1;
            }
        }
        return fields;
    }

    [[nodiscard]] std::int64_t count(std::string_view text, std::int64_t most = std::numeric_limits<int>::max()) const {
        const auto value = wholeNumber(text);
        return value && *value >= 0 && *value <= most ? *value
                                                      : throw wrongNumberInFile(text, 0, most, places_.of(text));
    }

    void state(std::string_view line) {
        const Fields fields = fieldsOf(line, 3);
        if (fields.size() != 3 && fields.size() != 4) {
            throw expectedInFile("STATE MARKED TRANSITIONS", line, places_.of(line));
        }
        if (fields.size() == 4) {
            noteOnce(loaded_.notes, {phrase("fsm.fourth", "The fourth field of each state's line was skipped."),
                                     {},
                                     places_.of(fields[3])});
        }
        Location location{.id = ItemId{++lastId_},
                          .name = places_.label(std::string(fields[0]), places_.offsetOf(line)),
                          .initial = automaton_.locations.empty()};
        if (count(fields[1], 1) == 1) {
            location.tags.emplace_back(markedTag);
        }
        if (!states_.emplace(fields[0], location.id).second) {
            throw declaredTwiceInFile(fields[0], places_.of(line));
        }
        for (std::int64_t left = count(fields[2]); left > 0; --left) {
            transition(location.id, nextLine());
        }
        automaton_.locations.push_back(std::move(location));
    }

    void transition(ItemId source, std::string_view line) {
        const Fields fields = fieldsOf(line, 4);
        if (fields.size() != 4 && (fields.size() != 5 || !coordinate(fields[4]))) {
            throw expectedInFile("EVENT TARGET c|uc o|uo", line, places_.of(line));
        }
        if (fields.size() == 5) {
            noteOnce(loaded_.notes,
                     {phrase("fsm.probability", "Probabilities were skipped: every transition counts as possible."),
                      {},
                      places_.of(fields[4])});
        }
        event(fields[0], fields[2], fields[3]);
        automaton_.edges.push_back({.id = ItemId{++lastId_},
                                    .source = source,
                                    .event = places_.label(std::string(fields[0]), places_.offsetOf(line))});
        targets_.push_back(fields[1]);
    }

    void unusedEvents() {
        for (std::string_view line = nextLine(); !line.empty(); line = nextLine()) {
            const Fields fields = fieldsOf(line, 3);
            if (fields.size() != 3) {
                throw expectedInFile("EVENT c|uc o|uo", line, places_.of(line));
            }
            event(fields[0], fields[1], fields[2]);
        }
    }

    /// Whether the field is the negation of `letter`.
    [[nodiscard]] bool negated(std::string_view field, const std::string& letter) const {
        const std::string word = lowerCase(field);
        if (word != letter && word != "u" + letter) {
            throw expectedInFile(letter + "|u" + letter, field, places_.of(field));
        }
        return word != letter;
    }

    void event(std::string_view name, std::string_view control, std::string_view observation) {
        if (negated(control, "c")) {
            noteOnce(loaded_.notes, skippedInFile("uc", places_.of(control)));
        }
        const EventKind kind = negated(observation, "o") ? EventKind::Hidden : EventKind::Observable;
        std::vector<Event>& events = loaded_.model.events;
        const auto [entry, added] = events_.emplace(name, events.size());
        if (added) {
            events.push_back({.name = std::string(name), .kind = kind});
        } else if (events[entry->second].kind != kind) {
            events[entry->second].kind = EventKind::Hidden; // As MDESops does.
            noteOnce(
                loaded_.notes,
                {phrase("fsm.mixed", "“%1” is marked both observable and unobservable, and was taken as unobservable."),
                 {std::string(name)},
                 places_.of(observation)});
        }
    }

    void linkTargets() {
        for (std::size_t i = 0; i < targets_.size(); ++i) {
            const auto found = states_.find(targets_[i]);
            automaton_.edges[i].target =
                found != states_.end() ? found->second : throw notDeclaredInFile(targets_[i], places_.of(targets_[i]));
        }
    }

    std::string_view rest_;
    TextPlaces places_;
    std::string file_;
    LoadedModel loaded_;
    Automaton automaton_{.name = "G"};
    std::uint32_t lastId_ = 0;
    std::unordered_map<std::string_view, ItemId> states_;
    std::unordered_map<std::string_view, std::size_t> events_;
    std::vector<std::string_view> targets_; ///< Per edge.
};

} // namespace

LoadedModel readDesuma(std::string_view text, const std::string& file) {
    return DesumaReader(text, file).read();
}

} // namespace faultscope
