#include "core/layout/graph_layout.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include <gvc.h>

namespace faultscope {
namespace {

constexpr std::size_t mostNodes = 400;
constexpr std::size_t mostArcs = 600;
/// Graphviz's time grows steeply with the number of cycles, and it cannot be stopped.
constexpr std::size_t mostCycles = 220;
/// Graphviz keeps some sizes in 16 bits.
constexpr double largestSize = 2000;

/// From Graphviz 13 on, agstrfree is told whether the string is HTML.
template <class Graph>
void releaseHtml(Graph* graph, char* html) {
    if constexpr (requires { agstrfree(graph, html, true); }) {
        agstrfree(graph, html, true);
    } else {
        agstrfree(graph, html);
    }
}

std::string wholePoints(double size) {
    return std::to_string(std::lround(std::clamp(size, 1.0, largestSize)));
}

/// Written without a decimal point, so that it reads the same in every locale.
std::string inches(double size) {
    return std::to_string(std::lround(std::clamp(size, 1.0, largestSize) / 72 * 1000)) + "e-3";
}

void setAttribute(void* object, std::string name, std::string value) {
    std::string unset;
    agsafeset(object, name.data(), value.data(), unset.data());
}

Point fromGraphviz(pointf point) {
    return {point.x, -point.y};
}

GraphLayout::Route routeOf(Agedge_t* edge) {
    GraphLayout::Route route;
    const Point source = fromGraphviz(ND_coord(agtail(edge)));
    route.label = ED_label(edge) != nullptr ? fromGraphviz(ED_label(edge)->pos)
                                            : (source + fromGraphviz(ND_coord(aghead(edge)))) * 0.5;
    if (ED_spl(edge) != nullptr && ED_spl(edge)->size > 0) {
        const bezier& spline = ED_spl(edge)->list[0];
        const std::span points(spline.list, static_cast<std::size_t>(spline.size));
        for (std::size_t i = 0; i + 3 < points.size(); i += 3) {
            route.curve.push_back({{fromGraphviz(points[i]), fromGraphviz(points[i + 1]), fromGraphviz(points[i + 2]),
                                    fromGraphviz(points[i + 3])}});
        }
    }
    return route;
}

class DotGraph {
public:
    explicit DotGraph(const LayoutGraph& graph)
        : graph_(agopen(std::string("layout").data(), Agdirected, nullptr), agclose), nodes_(graph.nodes.size()) {
        setAttribute(graph_.get(), "rankdir", graph.topDown ? "TB" : "LR");
        setAttribute(graph_.get(), "nodesep", inches(44));
        setAttribute(graph_.get(), "ranksep", inches(56));
        if (graph.arcs.size() > 80) {
            setAttribute(graph_.get(), "nslimit", "2");
            setAttribute(graph_.get(), "mclimit", "3e-1");
        }
        // Graphviz breaks cycles by a search from the node that was made first.
        for (std::size_t i = 0; i < nodes_.size(); ++i) {
            const std::size_t node = (graph.root + i) % nodes_.size();
            nodes_[node] = addNode(node, graph.nodes[node]);
        }
        for (const LayoutGraph::Arc& arc : graph.arcs) {
            edges_.push_back(addEdge(arc));
        }
    }

    std::optional<GraphLayout> layOutIn(GVC_t* context) {
        std::optional<GraphLayout> layout;
        if (gvLayout(context, graph_.get(), "dot") == 0) {
            layout.emplace();
            for (Agnode_t* node : nodes_) {
                layout->nodes.push_back(fromGraphviz(ND_coord(node)));
            }
            std::ranges::transform(edges_, std::back_inserter(layout->arcs), routeOf);
            gvFreeLayout(context, graph_.get());
        }
        return layout;
    }

private:
    Agnode_t* addNode(std::size_t index, Extent extent) {
        Agnode_t* node = agnode(graph_.get(), std::to_string(index).data(), 1);
        setAttribute(node, "label", "");
        setAttribute(node, "shape", "ellipse");
        setAttribute(node, "fixedsize", "true");
        setAttribute(node, "width", inches(extent.width));
        setAttribute(node, "height", inches(extent.height));
        return node;
    }

    Agedge_t* addEdge(const LayoutGraph::Arc& arc) {
        Agedge_t* edge = agedge(graph_.get(), nodes_.at(arc.source), nodes_.at(arc.target), nullptr, 1);
        setAttribute(edge, "dir", "none");
        if (arc.label.width > 0) {
            // An empty table reserves exactly the room that the caller measured, and needs no font.
            std::string table = R"(<TABLE BORDER="0" CELLPADDING="0" CELLSPACING="0"><TR><TD WIDTH=")" +
                                wholePoints(arc.label.width) + R"(" HEIGHT=")" + wholePoints(arc.label.height) +
                                R"("></TD></TR></TABLE>)";
            char* html = agstrdup_html(graph_.get(), table.data());
            agsafeset(edge, std::string("label").data(), html, std::string().data());
            releaseHtml(graph_.get(), html);
        }
        return edge;
    }

    std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph_;
    std::vector<Agnode_t*> nodes_;
    std::vector<Agedge_t*> edges_;
};

} // namespace

GraphLayout layOut(const LayoutGraph& graph) {
    if (graph.nodes.empty() || graph.nodes.size() > mostNodes ||
        graph.arcs.size() > std::min({mostArcs, graph.nodes.size() + mostCycles, 2 * graph.nodes.size() + 40})) {
        return placeQuickly(graph);
    }
    static std::mutex graphviz;
    const std::scoped_lock lock(graphviz);
    // One context serves the whole process, since each would load the plug-ins again.
    static GVC_t* const context = gvContext();
    agseterr(AGMAX);
    std::optional<GraphLayout> layout = context != nullptr ? DotGraph(graph).layOutIn(context) : std::nullopt;
    return layout ? std::move(*layout) : placeQuickly(graph);
}

} // namespace faultscope
