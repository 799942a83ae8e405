#include "core/synthesis/strategy/graph_part.h"

#include <algorithm>
#include <unordered_map>

namespace faultscope {
namespace {

constexpr std::size_t mostNodesOfAWhole = 30;
constexpr std::size_t mostLinksOfAWhole = 44;
constexpr std::size_t mostNodesOfAPart = 14;
constexpr std::size_t mostLinksOfAPart = 20;
constexpr std::size_t successorsPerPage = 6;
constexpr std::size_t stepsShownBefore = 2;

class PartBuilder {
public:
    explicit PartBuilder(ItemId root) : part_{.nodes = {root}}, parents_{{root, ItemId{}}} {}

    void link(ItemId from, ItemId to) {
        part_.links.emplace(from, to);
        if (parents_.try_emplace(to, from).second) {
            part_.nodes.push_back(to);
        }
    }

    /// Only if the part stays readable.
    void tryToOpen(ItemId node, const std::vector<ItemId>& targets) {
        const std::size_t fresh = std::ranges::count_if(targets, [&](ItemId target) { return !has(target); });
        if (part_.nodes.size() + fresh <= mostNodesOfAPart && part_.links.size() + targets.size() <= mostLinksOfAPart) {
            std::ranges::for_each(targets, [&](ItemId target) { link(node, target); });
        }
    }

    [[nodiscard]] bool has(ItemId node) const { return parents_.contains(node); }
    [[nodiscard]] ItemId parentOf(ItemId node) const { return parents_.at(node); }
    [[nodiscard]] const GraphPart& part() const { return part_; }

private:
    GraphPart part_;
    std::unordered_map<ItemId, ItemId> parents_;
};

GraphPart partAround(const std::vector<ItemId>& way, std::size_t page, const SuccessorNodes& successors) {
    PartBuilder builder(way.front());
    for (std::size_t step = 1; step < way.size(); ++step) {
        builder.link(way[step - 1], way[step]);
    }
    const std::vector<ItemId> next = successors(way.back());
    const std::size_t pages = std::max<std::size_t>(1, (next.size() + successorsPerPage - 1) / successorsPerPage);
    const std::size_t first = page % pages * successorsPerPage;
    for (std::size_t k = first; k < std::min(next.size(), first + successorsPerPage); ++k) {
        builder.link(way.back(), next[k]);
    }
    for (std::size_t k = way.size(); k < builder.part().nodes.size(); ++k) {
        const ItemId node = builder.part().nodes[k];
        builder.tryToOpen(node, successors(node));
    }
    GraphPart part = builder.part();
    for (const ItemId node : part.nodes) {
        if (!std::ranges::all_of(successors(node),
                                 [&](ItemId target) { return part.links.contains({node, target}); })) {
            part.folded.insert(node);
        }
    }
    return part;
}

} // namespace

GraphPart graphPart(ItemId start, const SuccessorNodes& successors, const std::optional<GraphFocus>& focus) {
    PartBuilder whole(start);
    const auto tooLarge = [&] {
        return focus &&
               (whole.part().nodes.size() > mostNodesOfAWhole || whole.part().links.size() > mostLinksOfAWhole);
    };
    const ItemId wanted = focus && focus->centre != ItemId{} ? focus->centre : start;
    for (std::size_t k = 0; k < whole.part().nodes.size() && !(tooLarge() && whole.has(wanted)); ++k) {
        const ItemId node = whole.part().nodes[k];
        std::ranges::for_each(successors(node), [&](ItemId target) { whole.link(node, target); });
    }
    if (!focus || !tooLarge()) {
        return whole.part();
    }
    std::vector<ItemId> way{whole.has(wanted) ? wanted : start};
    while (way.size() <= stepsShownBefore && way.front() != start) {
        way.insert(way.begin(), whole.parentOf(way.front()));
    }
    GraphPart part = partAround(way, focus->page, successors);
    if (way.front() != start) {
        part.folded.insert(way.front());
    }
    return part;
}

} // namespace faultscope
