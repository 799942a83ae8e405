#include "core/synthesis/estimator/estimator_diagram.h"

#include <algorithm>
#include <map>

namespace faultscope {
namespace {

constexpr std::size_t boxLineLength = 18;
constexpr std::size_t mostBoxLines = 5;

std::string boxText(const Estimator& estimator, std::size_t location, bool brief, bool numbered) {
    const std::vector<std::uint32_t>& states = estimator.locations[location].states;
    std::string text;
    std::size_t lines = 1;
    std::size_t lineStart = 0;
    for (std::size_t k = 0; k < states.size(); ++k) {
        const std::string& name = numbered ? estimator.states[states[k]].shortName : estimator.states[states[k]].name;
        if (k > 0 && text.size() - lineStart + name.size() > boxLineLength) {
            if (brief && ++lines > mostBoxLines) {
                return text + ",\n+" + std::to_string(states.size() - k);
            }
            text += ",\n";
            lineStart = text.size();
        } else if (k > 0) {
            text += ", ";
        }
        text += name;
    }
    return text;
}

/// Per target, the events that lead there.
std::map<ItemId, std::string> eventsFrom(const Estimator& estimator, ItemId box) {
    std::map<ItemId, std::string> events;
    for (const Estimator::Edge edge : estimator.locations[index(box) - 1].edges) {
        std::string& names = events[idAt<ItemId>(edge.target + 1)];
        names += (names.empty() ? "" : ", ") + estimator.symbolName(edge.symbol);
    }
    return events;
}

} // namespace

EstimatorDiagram estimatorDiagram(const Estimator& estimator, const std::optional<GraphFocus>& focus) {
    const auto successors = [&](ItemId box) {
        std::vector<ItemId> targets;
        for (const auto& [target, names] : eventsFrom(estimator, box)) {
            targets.push_back(target);
        }
        return targets;
    };
    const GraphPart part = graphPart(ItemId{1}, successors, focus);
    EstimatorDiagram diagram{.automaton = {.name = "Estimator"}, .context = observerContext(), .folded = part.folded};
    diagram.numbered = focus && std::ranges::any_of(estimator.states, [](const Estimator::State& state) {
                           return state.name.size() > state.shortName.size() + boxLineLength;
                       });
    std::size_t items = estimator.locations.size();
    for (const ItemId box : part.nodes) {
        const std::size_t at = index(box) - 1;
        Location location{.id = box,
                          .name = {boxText(estimator, at, focus.has_value(), diagram.numbered) +
                                   (part.folded.contains(box) ? " …" : "")},
                          .initial = at == 0};
        for (std::size_t type = 0; type < estimator.faultTypes.size(); ++type) {
            const Estimator::Certainty certainty = estimator.certainty(at, type);
            if (certainty == Estimator::Certainty::Certain) {
                location.alarms[estimator.faultTypes[type]].text = "true";
            } else if (certainty == Estimator::Certainty::Uncertain) {
                diagram.uncertain.insert(box);
            }
        }
        diagram.automaton.locations.push_back(std::move(location));
        diagram.context.square.insert(box);
        for (const auto& [target, names] : eventsFrom(estimator, box)) {
            if (part.links.contains({box, target})) {
                diagram.automaton.edges.push_back(
                    {.id = idAt<ItemId>(++items), .source = box, .target = target, .event = {names}});
            }
        }
    }
    return diagram;
}

} // namespace faultscope
