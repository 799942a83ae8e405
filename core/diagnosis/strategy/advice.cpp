#include "core/diagnosis/strategy/advice.h"

#include "core/reduce/abstraction.h"

#include <algorithm>
#include <set>

namespace faultscope {
namespace {

/// Per entry of a configuration, how many values it has in a sample. It runs after Cancel, so the sample is small.
std::vector<std::size_t> valuesMet(const DiscreteGraph& graph) {
    constexpr std::size_t mostEntries = 100'000;
    std::vector<std::set<std::int32_t>> values(graph.node({}).configuration.size());
    for (std::size_t id = 0; id < graph.size(); id += 1 + (graph.size() * values.size() / mostEntries)) {
        for (std::size_t k = 0; k < values.size(); ++k) {
            values[k].insert(graph.node(idAt<ConfigurationId>(id)).configuration[k]);
        }
    }
    std::vector<std::size_t> counts(values.size());
    std::ranges::transform(values, counts.begin(), &std::set<std::int32_t>::size);
    return counts;
}

} // namespace

std::optional<Message> whatToReduce(const DiscreteGraph& graph, bool metShortCycles) {
    constexpr std::size_t manyValues = 16;
    const Network& network = graph.network();
    if (graph.size() == 0) {
        return std::nullopt;
    }
    const std::vector<std::size_t> counts = valuesMet(graph);
    const auto variables = counts.begin() + std::ssize(network.processes());
    if (const auto widest = std::max_element(variables, counts.end());
        widest != counts.end() && *widest >= manyValues) {
        return Message{
            phrase("reduce-variable", "The variable %1 has taken at least %2 values. A smaller range would help."),
            {network.variables()[widest - variables].name, std::to_string(*widest)}};
    }
    const std::vector<bool> isShort = shortClocks(network);
    if (const auto clock = std::ranges::find(isShort, true); metShortCycles && clock != isShort.end()) {
        return Message{
            phrase(
                "reduce-ratio",
                "The constants of the clock %1 are far below the greatest, %2. Constants that are closer together would help."),
            {network.clocks()[clock - isShort.begin()], std::to_string(network.greatestConstant())}};
    }
    const auto moving = std::count_if(counts.begin(), variables, [](std::size_t count) { return count > 1; });
    if (moving < 2) {
        return std::nullopt;
    }
    return Message{
        phrase("reduce-automata", "%1 automata move side by side. Fewer of them, or more sensors, would help."),
        {std::to_string(moving)}};
}

} // namespace faultscope
