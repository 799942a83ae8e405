#include "core/formats/faudes/generator.h"

#include "core/formats/common/reading.h"
#include "core/formats/desuma/desuma.h"

#include <algorithm>
#include <charconv>
#include <map>
#include <span>
#include <unordered_map>
#include <utility>

namespace faultscope {
namespace {

using FaudesNodes = std::span<const FaudesNode>;
constexpr std::int64_t greatestStateIndex = 4'294'967'295;

/// In token form, what follows an entry up to the next one describes it.
FaudesNodes takeDescription(FaudesNodes& rest) {
    const auto end = std::ranges::find_if(rest, [](const FaudesNode& node) {
        return node.isName() || node.is("Consecutive") || node.is("Event") || node.is("State") || node.is("Transition");
    });
    const FaudesNodes description(rest.begin(), end);
    rest = {end, rest.end()};
    return description;
}

const FaudesNode& takeNode(FaudesNodes& rest) {
    return std::exchange(rest, rest.subspan(1)).front();
}

bool isSwitchedOn(const FaudesNode& flag) {
    const std::string value = lowerCase(flag.attribute("value"));
    return value != "false" && value != "0";
}

class GeneratorReader {
public:
    explicit GeneratorReader(FaudesFile& file) : file_(file) {}

    FaudesGenerator read(const FaudesNode& generator) {
        automaton().name = generator.attribute("name");
        for (const FaudesNode& node : generator.children) {
            if (node.isName() && &node == generator.children.data()) {
                automaton().name = node.text;
            } else if (node.kind != FaudesNode::Kind::Section) {
                throw unexpectedInFile(node.text, place(node));
            } else {
                section(node);
            }
        }
        nameBareStates();
        return std::move(result_);
    }

private:
    /// In XML form a reference is an index if it looks like one.
    struct Reference {
        std::string text;
        bool isIndex = false;
        const FaudesNode* node = nullptr;
    };

    static Reference reference(const FaudesNode& node) {
        return {node.text, node.kind == FaudesNode::Kind::Index, &node};
    }
    static Reference reference(const FaudesNode& node, std::string_view attribute) {
        const std::string text = node.attribute(attribute);
        return {text, wholeNumber(text).has_value(), &node};
    }

    Automaton& automaton() { return result_.automaton; }
    [[nodiscard]] Place place(const FaudesNode& node) const { return file_.places.at(node.offset); }
    [[nodiscard]] Label label(std::string text, const FaudesNode& node) const {
        return file_.places.label(std::move(text), node.offset);
    }

    void section(const FaudesNode& node) {
        if (node.is("Alphabet") || node.is("A")) {
            alphabet(node.children);
        } else if (node.is("States") || node.is("S") || node.is("StateSet")) {
            states(node.children);
        } else if (node.is("TransRel") || node.is("T") || node.is("TransitionRelation")) {
            transitions(node.children);
        } else if (node.is("InitStates") || node.is("I") || node.is("MarkedStates") || node.is("M")) {
            stateSet(node.children, node.text.starts_with('I'));
        } else if (node.is("Clocks")) {
            clockNames(node);
        } else if (!node.is("FailureTypes")) {
            skip(node);
        }
    }

    void skip(const FaudesNode& node) {
        if (node.is("Priority")) {
            throw Error(phrase("faudes.priorities", "Priorities between events are not supported."), {}, place(node));
        }
        if (node.kind == FaudesNode::Kind::Section) {
            noteOnce(file_.notes, skippedInFile("<" + node.text + ">", place(node)));
        }
    }

    void alphabet(FaudesNodes rest) {
        while (!rest.empty()) {
            const FaudesNode& node = takeNode(rest);
            if (!node.isName() && !node.is("Event")) {
                throw unexpectedInFile(node.text, place(node));
            }
            Event& event = declareEvent(node.isName() ? node.text : node.attribute("name"), node);
            for (const FaudesNode& flag : node.isName() ? takeDescription(rest) : FaudesNodes(node.children)) {
                event.kind = observable(flag).value_or(event.kind == EventKind::Observable) ? EventKind::Observable
                                                                                            : EventKind::Hidden;
            }
        }
    }

    /// A small letter clears a flag, so +o+ means unobservable. In a number, that flag is bit 1.
    std::optional<bool> observable(const FaudesNode& flag) {
        const std::string text = flag.is("Flags") ? flag.attribute("value") : flag.text;
        if (flag.is("Observable")) {
            return isSwitchedOn(flag);
        }
        if (flag.kind != FaudesNode::Kind::Flags && !flag.is("Flags")) {
            skip(flag);
            return std::nullopt;
        }
        const bool hexadecimal = text.starts_with("0x");
        std::uint64_t bits = 0;
        const char* start = text.data() + (hexadecimal ? 2 : 0);
        if (std::from_chars(start, text.data() + text.size(), bits, hexadecimal ? 16 : 10).ec == std::errc{}) {
            return (bits & 2U) != 0;
        }
        return text.find('o') == std::string::npos;
    }

    Event& declareEvent(const std::string& name, const FaudesNode& node) {
        if (trimmed(name).empty()) {
            throw missingNameInFile(place(node));
        }
        const auto [entry, added] = events_.emplace(name, result_.alphabet.size());
        return added ? result_.alphabet.emplace_back(Event{.name = name}) : result_.alphabet[entry->second];
    }

    [[nodiscard]] std::int64_t index(std::string_view text, const FaudesNode& node) const {
        const auto value = wholeNumber(text);
        return value && *value >= 1 && *value <= greatestStateIndex
                   ? *value
                   : throw wrongNumberInFile(text, 1, greatestStateIndex, place(node));
    }

    template <class Visit>
    void forEachConsecutive(const FaudesNode& node, Visit visit) {
        const bool tokens = node.children.size() == 2;
        const std::int64_t first = index(tokens ? node.children[0].text : node.attribute("from"), node);
        forEachIndex(first, index(tokens ? node.children[1].text : node.attribute("to"), node), node, visit);
    }

    template <class Visit>
    void forEachIndex(std::int64_t first, std::int64_t last, const FaudesNode& node, Visit visit) {
        file_.states += std::max<std::int64_t>(0, last - first + 1);
        if (file_.states > file_.greatestStates) {
            throw Error(phrase("faudes.states", "The ranges in a file of this size cannot hold more than %1 states."),
                        {std::to_string(file_.greatestStates)}, place(node));
        }
        for (std::int64_t i = first; i <= last; ++i) {
            visit(i);
        }
    }

    void states(FaudesNodes rest) {
        if (file_.countsStates && rest.size() == 1 && rest[0].kind == FaudesNode::Kind::Index) {
            forEachIndex(1, index(rest[0].text, rest[0]), rest[0], [&](std::int64_t i) { addState(i, "", rest[0]); });
            return;
        }
        while (!rest.empty()) {
            const FaudesNode& node = takeNode(rest);
            const std::size_t hash = node.text.find('#');
            if (node.is("Consecutive")) {
                forEachConsecutive(node, [&](std::int64_t i) { addState(i, "", node); });
            } else if (node.is("State")) {
                describeState(addState(index(node.attribute("id"), node), node.attribute("name"), node), node.children);
            } else if (node.kind == FaudesNode::Kind::Index) {
                describeState(addState(index(node.text, node), "", node), takeDescription(rest));
            } else if (node.kind == FaudesNode::Kind::Word) {
                const bool numbered = hash != std::string::npos && hash + 1 < node.text.size();
                const std::int64_t i = numbered ? index(node.text.substr(hash + 1), node) : nextIndex();
                describeState(addState(i, numbered ? node.text.substr(0, hash) : node.text, node),
                              takeDescription(rest));
            } else {
                throw unexpectedInFile(node.text, place(node));
            }
        }
    }

    /// A named state's index is its position. If that is taken, it gets one that no file can refer to.
    std::int64_t nextIndex() {
        const std::int64_t position = std::ssize(automaton().locations) + 1;
        return byIndex_.contains(position) ? -position : position;
    }

    Location& addState(std::int64_t i, const std::string& name, const FaudesNode& node) {
        const std::size_t position = automaton().locations.size();
        if (!name.empty() && !byName_.emplace(name, position).second) {
            throw declaredTwiceInFile(name, place(node));
        }
        if (!byIndex_.emplace(i, position).second) {
            throw declaredTwiceInFile(std::to_string(i), place(node));
        }
        return automaton().locations.emplace_back(Location{.id = ItemId{++lastId_}, .name = label(name, node)});
    }

    void nameBareStates() {
        for (const auto& [i, position] : byIndex_) {
            std::string& name = automaton().locations[position].name.text;
            if (name.empty()) {
                name = (byName_.contains(std::to_string(i)) ? "#" : "") + std::to_string(i);
            }
        }
    }

    static void flagState(Location& location, bool initial) {
        if (initial) {
            location.initial = true;
        } else {
            location.tags = {std::string(markedTag)};
        }
    }

    void describeState(Location& location, FaudesNodes description) {
        for (const FaudesNode& node : description) {
            if (node.is("Invariant")) {
                location.invariant = constraint(node);
            } else if (!node.is("Initial") && !node.is("Marked")) {
                skip(node);
            } else if (isSwitchedOn(node)) {
                flagState(location, node.is("Initial"));
            }
        }
    }

    Location& state(const Reference& wanted, bool mayAdd = false) {
        if (wanted.isIndex) {
            const std::int64_t i = index(wanted.text, *wanted.node);
            if (const auto found = byIndex_.find(i); found != byIndex_.end()) {
                return automaton().locations[found->second];
            }
        } else if (const auto found = byName_.find(wanted.text); found != byName_.end()) {
            return automaton().locations[found->second];
        }
        if (!mayAdd || wanted.text.empty()) {
            throw notDeclaredInFile(wanted.text, place(*wanted.node));
        }
        return wanted.isIndex ? addState(index(wanted.text, *wanted.node), "", *wanted.node)
                              : addState(nextIndex(), wanted.text, *wanted.node);
    }

    void stateSet(FaudesNodes rest, bool initial) {
        while (!rest.empty()) {
            const FaudesNode& node = takeNode(rest);
            if (node.is("Consecutive")) {
                forEachConsecutive(
                    node, [&](std::int64_t i) { flagState(state({std::to_string(i), true, &node}), initial); });
            } else if (node.is("State")) {
                flagState(state(reference(node, node.attribute("id").empty() ? "name" : "id")), initial);
            } else if (node.isName()) {
                flagState(state(reference(node)), initial);
            }
        }
    }

    /// The short form declares neither states nor events.
    void transitions(FaudesNodes rest) {
        const bool addStates = automaton().locations.empty();
        const bool addEvents = result_.alphabet.empty();
        while (!rest.empty()) {
            const FaudesNode& first = takeNode(rest);
            const bool tokens = !first.is("Transition");
            if (tokens && (!first.isName() || rest.size() < 2 || !rest[0].isName() || !rest[1].isName())) {
                throw expectedInFile("STATE EVENT STATE", first.text, place(first));
            }
            Edge edge{.source = state(tokens ? reference(first) : reference(first, "x1"), addStates).id};
            const Reference event = tokens ? reference(takeNode(rest)) : reference(first, "event");
            edge.target = state(tokens ? reference(takeNode(rest)) : reference(first, "x2"), addStates).id;
            if (!addEvents && !events_.contains(event.text)) {
                throw notDeclaredInFile(event.text, place(*event.node));
            }
            edge.event = label(declareEvent(event.text, *event.node).name, *event.node);
            describeTransition(edge, tokens ? takeDescription(rest) : FaudesNodes(first.children));
            edge.id = ItemId{++lastId_};
            automaton().edges.push_back(std::move(edge));
        }
    }

    void describeTransition(Edge& edge, FaudesNodes description) {
        for (const FaudesNode& node : description) {
            if (node.is("Timing")) {
                describeTransition(edge, node.children);
            } else if (node.is("Guard")) {
                edge.guard = constraint(node);
            } else if (node.is("Resets")) {
                const std::vector<std::string> clocks = clockNames(node);
                edge.update = label(clocks.empty() ? "" : joined(clocks, " = 0, ") + " = 0", node);
            } else {
                skip(node);
            }
        }
    }

    const std::string& clock(const FaudesNode& node) {
        const std::string name = node.isName() ? node.text : node.attribute("name");
        if (name.empty()) {
            throw missingNameInFile(place(node));
        }
        const auto [entry, added] = clocks_.try_emplace(name);
        if (added) {
            entry->second = file_.clocks.fresh(name);
            file_.declarations += "clock " + entry->second + ";\n";
            if (entry->second != name) {
                noteOnce(file_.notes, renamedInFile(name, entry->second, place(node)));
            }
        }
        return entry->second;
    }

    std::vector<std::string> clockNames(const FaudesNode& set) {
        std::vector<std::string> names;
        names.reserve(set.children.size());
        for (const FaudesNode& node : set.children) {
            names.push_back(clock(node));
        }
        return names;
    }

    Label constraint(const FaudesNode& section) {
        static const std::map<std::string, std::string> relations{{"LT", "<"}, {"LE", "<="}, {"GE", ">="}, {"GT", ">"}};
        std::vector<std::string> bounds;
        for (FaudesNodes rest = section.children; !rest.empty(); rest = rest.subspan(3)) {
            if (rest.size() < 3 || !relations.contains(rest[1].text)) {
                throw expectedInFile("CLOCK LT|LE|GE|GT NUMBER", rest[0].text, place(rest[0]));
            }
            const std::string& name = clock(rest[0]);
            if (rest[2].text == "inf" && rest[1].text.starts_with('L')) {
                continue;
            }
            const auto value = coordinate(rest[2].text);
            if (!value || *value < 0 || *value != static_cast<double>(static_cast<std::int64_t>(*value))) {
                throw wrongNumberInFile(rest[2].text, 0, 1'000'000'000, place(rest[2]));
            }
            bounds.push_back(name + " " + relations.at(rest[1].text) + " " + coordinateText(*value));
        }
        return label(joined(bounds, " && "), section);
    }

    FaudesFile& file_;
    FaudesGenerator result_;
    std::uint32_t lastId_ = 0;
    std::unordered_map<std::string, std::size_t> events_;
    std::unordered_map<std::string, std::size_t> byName_;
    std::unordered_map<std::int64_t, std::size_t> byIndex_;
    std::unordered_map<std::string, std::string> clocks_;
};

} // namespace

FaudesGenerator readFaudesGenerator(const FaudesNode& section, FaudesFile& file) {
    return GeneratorReader(file).read(section);
}

} // namespace faultscope
