#include "core/layout/graph_layout.h"

#include <algorithm>
#include <cmath>

namespace faultscope {
namespace {

using Column = std::vector<std::size_t>;

/// The distance between neighbouring nodes, across and down.
Extent pitchOf(const LayoutGraph& graph) {
    Extent node;
    Extent label;
    for (const Extent extent : graph.nodes) {
        node = {std::max(node.width, extent.width), std::max(node.height, extent.height)};
    }
    for (const LayoutGraph::Arc& arc : graph.arcs) {
        label = {std::max(label.width, arc.label.width), std::max(label.height, arc.label.height)};
    }
    return {std::min(node.width + label.width, 320.0) + 80, std::min(node.height + label.height, 200.0) + 50};
}

std::vector<Column> columnsOf(const LayoutGraph& graph) {
    const auto tallest = static_cast<std::size_t>(2 * std::sqrt(graph.nodes.size())) + 1;
    std::vector<Column> columns;
    for (const Column& layer : layersOf(graph)) {
        for (std::size_t i = 0; i < layer.size(); ++i) {
            if (i % tallest == 0) {
                columns.emplace_back();
            }
            columns.back().push_back(layer[i]);
        }
    }
    return columns;
}

} // namespace

std::vector<std::vector<std::size_t>> layersOf(const LayoutGraph& graph) {
    const std::size_t count = graph.nodes.size();
    std::vector<Column> neighbours(count);
    for (const LayoutGraph::Arc& arc : graph.arcs) {
        neighbours.at(arc.source).push_back(arc.target);
        neighbours.at(arc.target).push_back(arc.source);
    }
    std::vector<Column> layers;
    std::vector<bool> met(count);
    for (std::size_t i = 0; i < count; ++i) {
        Column candidates{(graph.root + i) % count};
        while (true) {
            Column layer;
            Column next;
            for (const std::size_t node : candidates) {
                if (!met[node]) {
                    met[node] = true;
                    layer.push_back(node);
                    next.insert(next.end(), neighbours[node].begin(), neighbours[node].end());
                }
            }
            if (layer.empty()) {
                break;
            }
            layers.push_back(std::move(layer));
            candidates = std::move(next);
        }
    }
    return layers;
}

GraphLayout placeQuickly(const LayoutGraph& graph) {
    GraphLayout layout{std::vector<Point>(graph.nodes.size())};
    const Extent pitch = pitchOf(graph);
    const std::vector<Column> columns = columnsOf(graph);
    std::size_t rows = 1;
    for (const Column& column : columns) {
        rows = std::max(rows, column.size());
    }
    // A long row of columns is folded to and fro into bands, to about the shape of a screen.
    const double bandHeight = static_cast<double>(rows) * pitch.height;
    const double fitting = std::sqrt(2 * static_cast<double>(columns.size()) * bandHeight / pitch.width);
    const std::size_t perBand = std::max<std::size_t>(8, static_cast<std::size_t>(fitting));
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const std::size_t band = i / perBand;
        const std::size_t place = band % 2 == 0 ? i % perBand : perBand - 1 - i % perBand;
        Point point{static_cast<double>(place) * pitch.width,
                    static_cast<double>(band) * bandHeight +
                        static_cast<double>(rows - columns[i].size()) * pitch.height / 2};
        for (const std::size_t node : columns[i]) {
            layout.nodes[node] = graph.topDown
                                     ? Point{point.y * pitch.width / pitch.height, point.x * pitch.height / pitch.width}
                                     : point;
            point.y += pitch.height;
        }
    }
    for (const LayoutGraph::Arc& arc : graph.arcs) {
        layout.arcs.push_back({.label = (layout.nodes[arc.source] + layout.nodes[arc.target]) * 0.5});
    }
    return layout;
}

} // namespace faultscope
