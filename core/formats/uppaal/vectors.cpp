// Each vector gets a channel. Two strong parts shake hands. More make a broadcast, whose sender checks that every
// strong receiver is ready, by that receiver's guards and a variable that follows its location.

#include "core/formats/uppaal/channels.h"

#include "core/formats/flatten/joint_steps.h"
#include "core/language/lexer.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace faultscope {
namespace {

constexpr std::size_t greatestSenderCopies = 1000;

std::string conjoinedGuards(const std::string& first, const std::string& second) {
    const auto operand = [](const std::string& text) {
        return splitOutsideBrackets(text, {"||"}).size() > 1 ? "(" + text + ")" : text;
    };
    return first.empty() || second.empty() ? first + second : operand(first) + " && " + operand(second);
}

class VectorChannels {
public:
    VectorChannels(const Model& flat, Identifiers& names) : flat_(flat), names_(names), result_{flat} {
        const std::vector<Token> tokens = tokenize(flat.declarations.text);
        for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
            if (tokens[i].is("clock")) {
                clocks_.insert(tokens[i + 1].text);
            }
        }
        for (std::size_t i = 0; i < flat.automata.size(); ++i) {
            order_[flat.automata[i].name] = i;
            result_.model.automata[i].edges.clear();
            for (const Edge& edge : flat.automata[i].edges) {
                edges_[{flat.automata[i].name, edge.event.text}].push_back(&edge);
            }
        }
    }

    ChannelModel convert() {
        std::map<std::string, std::vector<JointStep>> byEvent;
        for (JointStep& step : jointSteps(flat_)) {
            byEvent[step.event.name].push_back(std::move(step));
        }
        for (const Event& event : flat_.events) {
            convertEvent(event, byEvent[event.name]);
        }
        for (Automaton& automaton : result_.model.automata) {
            std::ranges::stable_sort(automaton.edges, {}, &Edge::id);
            auto id = static_cast<std::uint32_t>(automaton.freshId());
            for (Edge& edge : automaton.edges) {
                edge.id = ItemId{id++};
            }
            trackLocation(automaton);
        }
        return std::move(result_);
    }

private:
    using Part = SyncVector::Part;

    void convertEvent(const Event& event, std::vector<JointStep>& steps) {
        const auto alone = [](const JointStep& step) { return step.vector.parts.size() == 1; };
        if (std::ranges::all_of(steps, alone)) {
            const bool silent = event.name == "tau" && event.kind == EventKind::Hidden;
            const std::string channel = silent ? "" : names_.fresh(event.name);
            if (!silent) {
                result_.addChannel(channel, true, event);
            }
            for (const JointStep& step : steps) {
                copyEdges(step.vector.parts.front(), silent ? "" : channel + "!", {""});
            }
            return;
        }
        const bool spread = steps.size() > 1 && event.kind == EventKind::Observable;
        for (JointStep& step : steps) {
            std::vector<Part>& parts = step.vector.parts;
            putSenderFirst(parts, event);
            const bool handshake = parts.size() == 2 && !parts[1].weak;
            const std::string number = "_" + std::to_string(&step - steps.data() + 1);
            const std::string channel = names_.fresh(event.name + (steps.size() > 1 ? number : ""));
            copyEdges(parts[0], channel + "!", handshake ? std::vector<std::string>{""} : readiness(parts, event));
            for (std::size_t i = 1; i < parts.size(); ++i) {
                copyEdges(parts[i], channel + "?", {""});
            }
            if (spread) {
                rememberSpread(event, channel, parts);
            } else {
                result_.addChannel(channel, !handshake, event);
            }
        }
    }

    /// Several channels are several events to us. On reading, a vector that begins with the one event joins them again.
    void rememberSpread(Event event, const std::string& channel, std::vector<Part> parts) {
        Model& remarks = result_.remarks;
        if (remarks.automata.empty()) {
            remarks.automata.push_back(
                {.name = names_.fresh("Events"), .locations = {{.id = ItemId{1}, .initial = true}}});
        }
        Automaton& namer = remarks.automata.front();
        if (namer.edges.empty() || namer.edges.back().event.text != event.name) {
            const auto id = static_cast<ItemId>(namer.edges.size() + 2);
            namer.edges.push_back({.id = id, .source = ItemId{1}, .target = ItemId{1}, .event = {event.name}});
            remarks.events.push_back(event);
        }
        remarks.events.push_back(
            {.name = channel, .kind = EventKind::Hidden, .synchronisation = Synchronisation::Independent});
        for (Part& part : parts) {
            part.event = channel;
        }
        parts.insert(parts.begin(), {namer.name, std::move(event.name)});
        remarks.vectors.push_back({std::move(parts)});
    }

    static Error inexpressible(const Event& event) {
        return Error(phrase("xml.vector",
                            "UPPAAL's channels cannot express how automata synchronise on “%1”. Save as .tck instead."),
                     {event.name});
    }

    /// A sender must be strong. Its update runs first, and the others in the order of their automata.
    void putSenderFirst(std::vector<Part>& parts, const Event& event) {
        for (const Part& sender : parts) {
            const auto rank = [&](const Part& part) { return part == sender ? 0 : 1 + order_.at(part.automaton); };
            bool fits = !sender.weak;
            for (std::size_t i = 0; fits && i < parts.size(); ++i) {
                fits = std::ranges::none_of(std::span(parts).first(i), [&](const Part& earlier) {
                    return rank(earlier) > rank(parts[i]) && mayInterfere(earlier, parts[i]);
                });
            }
            if (fits) {
                std::vector<Part> sorted = parts;
                std::ranges::sort(sorted, {}, rank);
                parts = std::move(sorted);
                return;
            }
        }
        throw inexpressible(event);
    }

    std::set<std::string_view> wordsOfUpdates(const Part& part) {
        std::set<std::string_view> words;
        for (const Edge* edge : edgesOf(part)) {
            const std::vector<Token> tokens = tokenize(edge->update.text);
            for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
                if (tokens[i].isName()) {
                    words.insert(tokens[i + 1].is("(") ? "(" : tokens[i].text);
                }
            }
        }
        return words;
    }

    bool mayInterfere(const Part& one, const Part& other) {
        const std::set<std::string_view> first = wordsOfUpdates(one);
        const std::set<std::string_view> second = wordsOfUpdates(other);
        const auto inSecond = [&](std::string_view word) { return word == "(" || second.contains(word); };
        return !first.empty() && !second.empty() && (second.contains("(") || std::ranges::any_of(first, inSecond));
    }

    const std::vector<const Edge*>& edgesOf(const Part& part) { return edges_[{part.automaton, part.event}]; }

    /// Conditions of which one holds iff the part has an enabled edge. Clock bounds cannot stand in a disjunction.
    std::set<std::string> waysToBeReady(const Part& part) {
        const auto [tracker, added] = trackers_.try_emplace(part.automaton);
        if (added) {
            tracker->second = names_.fresh(part.automaton + "_at");
        }
        std::set<std::string> timed;
        std::set<std::string> untimed;
        for (const Edge* edge : edgesOf(part)) {
            const auto isClock = [&](const Token& token) { return clocks_.contains(token.text); };
            const std::string at = tracker->second + " == " + std::to_string(static_cast<std::uint32_t>(edge->source));
            (std::ranges::any_of(tokenize(edge->guard.text), isClock) ? timed : untimed)
                .insert(conjoinedGuards(at, edge->guard.text));
        }
        if (!untimed.empty()) {
            timed.insert(joined({untimed.begin(), untimed.end()}, " || "));
        }
        return timed;
    }

    std::vector<std::string> readiness(const std::vector<Part>& parts, const Event& event) {
        std::vector<std::string> conditions{""};
        for (std::size_t i = 1; i < parts.size(); ++i) {
            std::vector<std::string> longer;
            for (const std::string& way : parts[i].weak ? std::set<std::string>{""} : waysToBeReady(parts[i])) {
                for (const std::string& condition : conditions) {
                    longer.push_back(conjoinedGuards(condition, way));
                }
                if (longer.size() > greatestSenderCopies) {
                    throw inexpressible(event);
                }
            }
            conditions = std::move(longer);
        }
        return conditions;
    }

    void copyEdges(const Part& part, const std::string& label, const std::vector<std::string>& conditions) {
        for (const Edge* edge : edgesOf(part)) {
            for (const std::string& condition : conditions) {
                Edge& copy = result_.model.automata[order_.at(part.automaton)].edges.emplace_back(*edge);
                copy.event.text = label;
                copy.guard.text = conjoinedGuards(copy.guard.text, condition);
            }
        }
    }

    void trackLocation(Automaton& automaton) {
        const auto tracker = trackers_.find(automaton.name);
        if (tracker == trackers_.end()) {
            return;
        }
        const auto number = [](ItemId id) { return std::to_string(static_cast<std::uint32_t>(id)); };
        const auto start = std::ranges::find(automaton.locations, true, &Location::initial);
        result_.model.declarations.text += "int[0," + number(automaton.locations.back().id) + "] " + tracker->second +
                                           " = " + number(start->id) + ";\n";
        for (Edge& edge : automaton.edges) {
            if (edge.source != edge.target) {
                edge.update.text +=
                    (edge.update.text.empty() ? "" : ", ") + tracker->second + " = " + number(edge.target);
            }
        }
    }

    const Model& flat_;
    Identifiers& names_;
    ChannelModel result_;
    std::set<std::string_view> clocks_;
    std::map<std::string, std::size_t> order_;
    std::map<std::pair<std::string, std::string>, std::vector<const Edge*>> edges_;
    std::map<std::string, std::string> trackers_; ///< Per automaton, the variable that holds its location.
};

} // namespace

ChannelModel vectorsAsChannels(const Model& flat, Identifiers& names) {
    return VectorChannels(flat, names).convert();
}

} // namespace faultscope
