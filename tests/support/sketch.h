#pragma once

// Small models written in a few lines.

#include "core/model/label_line.h"

#include <QTest>

#include <algorithm>

/// So that a failed comparison shows both texts.
template <>
inline char* QTest::toString(const std::string& t) {
    return qstrdup(t.c_str());
}

namespace faultscope::test {

struct AutomatonSketch {
    std::string name;
    /// One-line labels. The first location is initial; "!B" is committed and "^B" urgent.
    std::vector<std::string> locations;
    std::vector<std::string> edges; ///< "A>B a; x <= 2; x = 0"
    std::string declarations;
    std::string parameters;
};

inline void drawSketch(Model& model, Automaton& automaton, const AutomatonSketch& sketch) {
    automaton = {sketch.name, {sketch.parameters}, {sketch.declarations}};
    for (const std::string& text : sketch.locations) {
        const bool marked = text.starts_with('!') || text.starts_with('^');
        const Urgency urgency = text.starts_with('!') ? Urgency::Committed : Urgency::Urgent;
        const LocationLine line = splitLocationLine(text.substr(marked ? 1 : 0));
        automaton.locations.push_back({automaton.freshId(),
                                       {line.name},
                                       {line.invariant},
                                       {line.rate},
                                       automaton.locations.empty(),
                                       marked ? urgency : Urgency::Normal});
    }
    const auto idOf = [&automaton](const std::string& name) {
        return std::ranges::find(automaton.locations, name, [](const Location& l) { return l.name.text; })->id;
    };
    for (const std::string& text : sketch.edges) {
        const std::size_t arrow = text.find('>');
        const std::size_t space = std::min(text.find(' '), text.size());
        const EdgeLine line = splitEdgeLine(model, sketch.name, text.substr(space));
        automaton.edges.push_back({automaton.freshId(),
                                   idOf(text.substr(0, arrow)),
                                   idOf(text.substr(arrow + 1, space - arrow - 1)),
                                   {line.select},
                                   {line.event},
                                   {line.guard},
                                   {line.update},
                                   {line.cost}});
    }
}

inline Model sketch(const std::string& declarations, const std::vector<AutomatonSketch>& automata,
                    const std::vector<Event>& events = {}, const std::string& system = {}) {
    Model model{.declarations = {declarations}, .system = {system}, .events = events};
    for (const AutomatonSketch& automaton : automata) {
        drawSketch(model, model.automata.emplace_back(), automaton);
    }
    return model;
}

/// The message of the Error that the work throws, or one with the code "none".
template <class Work>
Message refusalOf(Work work) {
    try {
        work();
    } catch (const Error& error) {
        return error.message();
    }
    return {{"none", ""}};
}

inline std::string repeated(const std::string& text, int times) {
    std::string result;
    for (int i = 0; i < times; ++i) {
        result += text;
    }
    return result;
}

} // namespace faultscope::test
