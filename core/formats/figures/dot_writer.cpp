// Labels are Graphviz's HTML-like ones, the only kind that can have a colour per line.

#include "core/formats/common/strings.h"
#include "core/formats/figures/colours.h"
#include "core/formats/figures/figure.h"
#include "core/layout/label_text.h"

#include <map>

namespace faultscope {
namespace {

std::string dotText(std::string_view text) {
    std::string escaped;
    for (const char byte : text) {
        switch (byte) {
        case '&':
            escaped += "&amp;";
            break;
        case '<':
            escaped += "&lt;";
            break;
        case '>':
            escaped += "&gt;";
            break;
        case '"':
            escaped += "&quot;";
            break;
        case '\\': // Even here, \N would stand for the node's name.
            escaped += "\\\\";
            break;
        case '\n':
            escaped += "<br/>";
            break;
        default:
            escaped += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
        }
    }
    return escaped;
}

std::string dotLabel(const std::vector<std::string>& lines) {
    return lines.empty() ? "label=\"\"" : "label=<" + joined(lines, "<br/>") + '>';
}

class DotWriter {
public:
    explicit DotWriter(FigureColours colours) : colours_(colours) {}

    [[nodiscard]] std::string graph(std::span<const Figure> figures) const {
        const std::string font = "fontname=\"Helvetica\", fontsize=11, fontcolor=" + dotColour(colour::text);
        std::string text = "digraph {\n  graph [rankdir=LR, nodesep=0.3, ranksep=0.35, " + font + "];\n";
        text += "  node [shape=ellipse, style=filled, width=0.45, height=0.45, margin=0.03, color=" +
                dotColour(colour::outline) + ", fillcolor=" + dotColour(colour::fill) + ", " + font + "];\n";
        text += "  edge [arrowsize=0.7, color=" + dotColour(colour::edge) + ", " + font + "];\n";
        if (figures.size() == 1) {
            return text + dotStatements(figures.front(), "n", "  ") + "}\n";
        }
        for (std::size_t rank = 0; rank < figures.size(); ++rank) {
            const Figure& figure = figures[rank];
            const std::string name = 'a' + std::to_string(rank + 1);
            text += "  subgraph cluster_" + name + " {\n    graph [label=<<b>" + dotText(figure.title) +
                    " </b>>, labeljust=l, style=rounded, color=\"#D9D9D9\"];\n";
            text += dotStatements(figure, name + "_n", "    ") + "  }\n";
        }
        return text + "}\n";
    }

private:
    [[nodiscard]] std::string dotColour(Colour colour) const { return std::string("\"#") + colour.in(colours_) + '"'; }

    [[nodiscard]] std::string dotLine(std::string_view text, Colour colour) const {
        return "<font color=" + dotColour(colour) + '>' + dotText(text) + "</font>";
    }

    [[nodiscard]] std::vector<std::string> dotLocationLines(const Location& location,
                                                            const LocationShape& shape) const {
        std::vector<std::string> lines;
        if (!trimmed(location.name.text).empty()) {
            lines.push_back(dotText(location.name.text));
        }
        if (location.urgency != Urgency::Normal) {
            lines.push_back(dotLine(location.urgency == Urgency::Urgent ? "(U)" : "(C)", colour::muted));
        }
        bool watchedShown = false;
        for (const LabelShape& label : shape.labels) {
            if (label.field == Field::Watched && !watchedShown) {
                watchedShown = true;
                lines.push_back(dotLine(label.key.empty() ? label.text : '{' + joined(location.watched, ", ") + '}',
                                        colour::of(label)));
            } else if (label.field != Field::Watched && label.field != Field::Name) {
                lines.push_back(dotLine((label.field == Field::Alarm ? "⚠ " : "") + label.text, colour::of(label)));
            }
        }
        return lines;
    }

    [[nodiscard]] std::string dotLocation(const Figure& figure, const Location& location) const {
        const LocationShape shape = shapeOf(location, figure.context);
        std::string attributes = dotLabel(dotLocationLines(location, shape));
        attributes += shape.square ? ", shape=box, width=0.4, height=0.4" : "";
        attributes += location.initial ? ", penwidth=1.6" : "";
        if (figure.lit.contains(location.id)) {
            attributes += ", penwidth=2, color=" + dotColour(colour::lit) + ", fillcolor=" + dotColour(colour::litFill);
        } else if (shape.fault) {
            attributes += ", color=" + dotColour(colour::fault) + ", fillcolor=" + dotColour(colour::faultFill);
        }
        return " [" + attributes + "];\n";
    }

    [[nodiscard]] std::string dotEdge(const Figure& figure, const Edge& edge, const Location& target) const {
        const EdgeLook look =
            target.faultType.empty() ? lookOf(edge, figure.context, figure.automaton.name) : EdgeLook::Fault;
        std::vector<std::string> lines;
        for (const LabelShape& label : labelsOf(edge, look, figure.context)) {
            const bool bolt = colours_ == FigureColours::BlackAndWhite && label.sign && label.field == Field::Event;
            lines.push_back(dotLine((bolt ? "↯ " : "") + label.text, colour::of(label)));
        }
        std::string attributes = dotLabel(lines) + (look == EdgeLook::Seen ? "" : ", style=dashed");
        if (look == EdgeLook::Fault) {
            attributes += ", color=" + dotColour(colour::fault);
        } else if (figure.lit.contains(edge.id)) {
            attributes += ", penwidth=1.6, color=" + dotColour(colour::lit);
        }
        return " [" + attributes + "];\n";
    }

    /// Nodes are named by number, since locations need not have names, nor different ones.
    [[nodiscard]] std::string dotStatements(const Figure& figure, const std::string& prefix,
                                            const std::string& indent) const {
        const auto node = [&](ItemId id) { return prefix + std::to_string(static_cast<std::uint32_t>(id)); };
        std::string text;
        std::map<ItemId, const Location*> present;
        for (const Location& location : figure.automaton.locations) {
            present[location.id] = &location;
            text += indent + node(location.id) + dotLocation(figure, location);
            if (location.initial) {
                text += indent + node(location.id) +
                        "_start [shape=point, width=0.06, height=0.06, fillcolor=" + dotColour(colour::outline) +
                        "];\n";
                text += indent + node(location.id) + "_start -> " + node(location.id) + ";\n";
            }
        }
        for (const Edge& edge : figure.automaton.edges) {
            if (present.contains(edge.source) && present.contains(edge.target)) {
                text += indent + node(edge.source) + " -> " + node(edge.target) +
                        dotEdge(figure, edge, *present[edge.target]);
            }
        }
        return text;
    }

    FigureColours colours_;
};

} // namespace

std::string writeDot(std::span<const Figure> figures, FigureColours colours) {
    return DotWriter(colours).graph(figures);
}

} // namespace faultscope
