// Graphviz places the locations. Its routes become nails, and its label positions offsets, only where the edges and
// labels that place themselves are cluttered: a drawing with few nails is easier to go on editing.

#include "core/layout/arrange.h"

#include "core/layout/graph_layout.h"
#include "core/layout/label_placement.h"
#include "core/layout/label_text.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace faultscope {
namespace {

/// Above this many edges, looking for clutter takes too long to be worth it.
constexpr std::size_t mostTidiedEdges = 160;

/// One arc stands for all edges between two locations, and a node has room for its labels and loops.
struct Skeleton {
    LayoutGraph graph;
    std::vector<std::vector<std::size_t>> edgesOfArc;
    std::vector<std::size_t> sourceOfEdge;
};

void clearLayout(Automaton& automaton) {
    for (Location& location : automaton.locations) {
        clearOffsets(location);
    }
    for (Edge& edge : automaton.edges) {
        clearOffsets(edge);
        edge.nails.clear();
        edge.curved = false;
    }
}

/// Arcs point away from the initial location, so that a cycle is drawn as a ring and not as a row with a long way back.
void orientArcs(LayoutGraph& graph) {
    std::vector<std::size_t> depth(graph.nodes.size());
    std::size_t current = 0;
    for (const auto& layer : layersOf(graph)) {
        for (const std::size_t node : layer) {
            depth[node] = current;
        }
        ++current;
    }
    for (LayoutGraph::Arc& arc : graph.arcs) {
        if (depth[arc.source] > depth[arc.target]) {
            std::swap(arc.source, arc.target);
        }
    }
}

Skeleton skeletonOf(const Automaton& automaton, const DrawingContext& context) {
    Skeleton skeleton{.sourceOfEdge = std::vector<std::size_t>(automaton.edges.size())};
    LayoutGraph& graph = skeleton.graph;
    std::map<ItemId, std::size_t> ranks;
    for (const Location& location : automaton.locations) {
        const LocationShape shape = shapeOf(location, context);
        const Extent labels = stackExtent(shape.labels);
        graph.root = location.initial ? graph.nodes.size() : graph.root;
        ranks.emplace(location.id, graph.nodes.size());
        graph.nodes.push_back({std::max(shape.body.width(), labels.width), shape.body.height() + 1.5 * labels.height});
    }
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> arcs;
    for (std::size_t i = 0; i < automaton.edges.size(); ++i) {
        const Edge& edge = automaton.edges[i];
        if (!ranks.contains(edge.source) || !ranks.contains(edge.target)) {
            continue;
        }
        const std::size_t source = skeleton.sourceOfEdge[i] = ranks[edge.source];
        const std::size_t target = ranks[edge.target];
        const Extent label = stackExtent(labelsOf(edge, lookOf(edge, context, automaton.name), context));
        if (source == target) {
            Extent& node = graph.nodes[source];
            node = {std::max(node.width, label.width) + 16, std::min(node.height + 44 + label.height, 320.0)};
            continue;
        }
        const auto [arc, isNew] = arcs.try_emplace(std::minmax(source, target), graph.arcs.size());
        if (isNew) {
            graph.arcs.push_back({source, target});
            skeleton.edgesOfArc.emplace_back();
        }
        Extent& room = graph.arcs[arc->second].label;
        room = {std::max(room.width, label.width + 12), room.height + label.height + (isNew ? 0 : 20)};
        skeleton.edgesOfArc[arc->second].push_back(i);
    }
    orientArcs(graph);
    return skeleton;
}

void setPositions(Automaton& automaton, const GraphLayout& layout, double scale) {
    for (std::size_t i = 0; i < automaton.locations.size(); ++i) {
        automaton.locations[i].position = rounded(layout.nodes[i] * scale, gridStep);
    }
}

/// Douglas and Peucker's simplification, without the two ends.
void addCorners(std::span<const Point> line, std::vector<Point>& corners) {
    const auto distance = [&](Point point) { return distanceToSegment(point, line.front(), line.back()); };
    const auto furthest = std::ranges::max_element(line, {}, distance);
    if (distance(*furthest) > 14) {
        addCorners({line.begin(), furthest + 1}, corners);
        corners.push_back(*furthest);
        addCorners({furthest, line.end()}, corners);
    }
}

void followRoute(Automaton& automaton, const Skeleton& skeleton, const GraphLayout& layout, std::size_t arc,
                 double scale) {
    const LayoutGraph::Arc& ends = skeleton.graph.arcs[arc];
    std::vector<Point> line = flatten(layout.arcs[arc].curve);
    line.insert(line.begin(), layout.nodes[ends.source]);
    line.push_back(layout.nodes[ends.target]);
    std::vector<Point> corners;
    addCorners(line, corners);
    const std::vector<std::size_t>& edges = skeleton.edgesOfArc[arc];
    const Point apart = leftOf(line.back() - line.front()) * 28;
    Point shift = apart * (static_cast<double>(edges.size() - 1) / 2);
    for (const std::size_t index : edges) {
        Edge& edge = automaton.edges[index];
        for (const Point corner : corners) {
            edge.nails.push_back(rounded(corner * scale + shift));
        }
        if (skeleton.sourceOfEdge[index] != ends.source) {
            std::ranges::reverse(edge.nails);
        }
        edge.curved = !corners.empty();
        shift = shift - apart;
    }
}

/// Stacks the labels of an edge in the room that Graphviz kept for them.
void pinLabels(Automaton& automaton, const EdgeShape& shape, Point centre) {
    double top = centre.y - stackExtent(shape.labels).height / 2;
    for (const LabelShape& label : shape.labels) {
        findLabel(automaton, shape.id, label.field)->offset =
            rounded(Point{centre.x - label.box.width() / 2, top} - shape.anchor);
        top += label.box.height();
    }
}

struct Attempt {
    Automaton automaton;
    Drawing drawing;
    std::set<ItemId> cluttered;

    Attempt(Automaton arranged, const DrawingContext& context)
        : automaton(std::move(arranged)), drawing(draw(automaton, context)), cluttered(clutteredItems(drawing)) {}

    /// The zoom at which it fills a small window.
    [[nodiscard]] double fit() const {
        const Box box = drawing.bounds();
        return std::min({1.0, 760 / box.width(), 480 / box.height()});
    }

    /// Lower is better: a drawing may be a tenth smaller on the screen for each item that it frees from clutter.
    [[nodiscard]] double badness() const { return 0.1 * static_cast<double>(cluttered.size()) - std::log(fit()); }

    void improveWith(Attempt other, double handicap = 0) {
        if (other.badness() + handicap < badness()) {
            *this = std::move(other);
        }
    }
};

Attempt tidied(Automaton automaton, const Skeleton& skeleton, const GraphLayout& layout, double scale,
               const DrawingContext& context) {
    setPositions(automaton, layout, scale);
    Attempt best(automaton, context);
    Automaton routed = automaton;
    for (std::size_t arc = 0; arc < layout.arcs.size(); ++arc) {
        followRoute(routed, skeleton, layout, arc, scale);
        for (const std::size_t edge : skeleton.edgesOfArc[arc]) {
            if (best.cluttered.contains(automaton.edges[edge].id)) {
                automaton.edges[edge] = routed.edges[edge];
            }
        }
    }
    if (best.cluttered.empty()) {
        return best;
    }
    best.improveWith({automaton, context});
    const Attempt followed(routed, context);
    for (std::size_t arc = 0; arc < layout.arcs.size(); ++arc) {
        const EdgeShape& shape = followed.drawing.edges[skeleton.edgesOfArc[arc].front()];
        if (skeleton.edgesOfArc[arc].size() == 1 && followed.cluttered.contains(shape.id)) {
            pinLabels(routed, shape, layout.arcs[arc].label * scale);
        }
    }
    best.improveWith(followed);
    best.improveWith({routed, context});
    return best;
}

Attempt arrangedOneWay(const Automaton& automaton, const Skeleton& skeleton, const DrawingContext& context) {
    const GraphLayout layout = layOut(skeleton.graph);
    Attempt best = tidied(automaton, skeleton, layout, 1, context);
    for (const double scale : {1.15, 1.35}) {
        if (!best.cluttered.empty()) {
            best.improveWith(tidied(automaton, skeleton, layout, scale, context));
        }
    }
    return best;
}

} // namespace

bool isPlaced(const Automaton& automaton) {
    return std::ranges::all_of(automaton.locations, [](const Location& l) { return l.position.has_value(); });
}

void arrange(Automaton& automaton, const DrawingContext& context) {
    clearLayout(automaton);
    Skeleton skeleton = skeletonOf(automaton, context);
    if (automaton.locations.empty() || automaton.edges.size() > mostTidiedEdges ||
        automaton.locations.size() > mostTidiedEdges) {
        setPositions(automaton, layOut(skeleton.graph), 1);
        return;
    }
    Attempt best = arrangedOneWay(automaton, skeleton, context);
    // Left to right is the habit, so top down has to be clearly better.
    constexpr double habit = 0.15;
    if (best.badness() > habit) {
        skeleton.graph.topDown = true;
        best.improveWith(arrangedOneWay(automaton, skeleton, context), habit);
    }
    automaton = std::move(best.automaton);
}

void arrangeQuickly(Automaton& automaton, const DrawingContext& context) {
    clearLayout(automaton);
    setPositions(automaton, placeQuickly(skeletonOf(automaton, context).graph), 1);
}

void placeMissing(Automaton& automaton, const DrawingContext& context,
                  void (*arrangeAll)(Automaton&, const DrawingContext&)) {
    std::vector<Point> placed;
    for (const Location& location : automaton.locations) {
        if (location.position) {
            placed.push_back(*location.position);
        }
    }
    if (placed.empty()) {
        arrangeAll(automaton, context);
        return;
    }
    const Box taken = Box::holding(placed);
    Point next{taken.left, taken.bottom + 140};
    for (Location& location : automaton.locations) {
        if (!location.position) {
            location.position = rounded(next, gridStep);
            next = next.x > taken.left + std::max(taken.width(), 600.0) ? Point{taken.left, next.y + 140}
                                                                        : next + Point{180, 0};
        }
    }
}

} // namespace faultscope
