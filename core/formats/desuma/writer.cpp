#include "core/formats/desuma/desuma.h"

#include "core/formats/common/strings.h"
#include "core/formats/common/writing.h"
#include "core/formats/flatten/single_automaton.h"

#include <algorithm>
#include <map>

namespace faultscope {
namespace {

/// A field holds anything but tabs and line ends.
std::string desumaField(std::string name) {
    std::ranges::replace_if(name, [](char c) { return c != ' ' && isAsciiSpace(c); }, '_');
    return name;
}

} // namespace

std::string writeDesuma(const Model& model) {
    const Network network = Network::compile(model);
    if (!network.logicalTime()) {
        throw Error(phrase("fsm.timed", "A .fsm file cannot hold clocks or dense time. Save as .tck or .xml instead."));
    }
    Model product = productOf(model, network, false);
    Automaton& automaton = product.automata.front();
    if (std::ranges::count(automaton.locations, true, &Location::initial) != 1) {
        throw Error(phrase("fsm.initial", "A .fsm file must have exactly one initial state."));
    }
    std::map<std::string, EventKind> kinds;
    for (const Event& event : product.events) {
        kinds[event.name] = event.kind;
    }
    for (Location& location : automaton.locations) {
        location.name.text = desumaField(location.name.text);
    }
    const std::vector<std::string> names = distinctLocationNames(automaton);
    std::string text = std::to_string(names.size()) + "\n";
    auto edge = automaton.edges.begin(); // They come by source, and the initial state first.
    for (const Location& location : automaton.locations) {
        const auto end =
            std::find_if(edge, automaton.edges.end(), [&](const Edge& e) { return e.source != location.id; });
        const bool marked = std::ranges::count(location.tags, markedTag) > 0;
        text += "\n" + names[index(location.id) - 1] + (marked ? "\t1\t" : "\t0\t") + std::to_string(end - edge) + "\n";
        for (; edge != end; ++edge) {
            text += desumaField(edge->event.text) + "\t" + names[index(edge->target) - 1];
            text += kinds.at(edge->event.text) == EventKind::Observable ? "\tc\to\n" : "\tuc\tuo\n";
        }
    }
    return text;
}

std::vector<Message> droppedByDesuma(const Model& model) {
    return droppedAmong(model,
                        {Keepsake::Faults, Keepsake::Composition, Keepsake::Costs, Keepsake::Layout, Keepsake::Notes});
}

} // namespace faultscope
