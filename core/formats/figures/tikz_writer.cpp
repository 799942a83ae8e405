// Locations are named nodes where the canvas has them. Edges run between those names and carry their labels, so an
// author who moves a node moves all that belongs to it.

#include "core/formats/common/strings.h"
#include "core/formats/figures/colours.h"
#include "core/formats/figures/figure.h"
#include "core/formats/figures/latex_text.h"
#include "core/formats/figures/tikz_paths.h"
#include "core/layout/arrange.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace faultscope {
namespace {

/// The 10 pt font and its lines, in canvas units of a fortieth of a centimetre.
constexpr double tikzEm = 14.1;
constexpr double tikzLineHeight = 16;

constexpr std::string_view tikzOpening = R"(% Compile with pdflatex. Each page is cut to its picture.
% To paste a tikzpicture into a paper, load the packages below. Add scale=0.8 to its options to shrink it.
\documentclass{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{tikz}
\usetikzlibrary{arrows.meta, shapes.misc}
)";

/// The standalone class would do this, but a basic TeX installation lacks it.
constexpr std::string_view tikzPages = R"(
\newsavebox{\figurebox}
\newenvironment{figurepage}{\begin{lrbox}{\figurebox}}{\end{lrbox}%
  \pdfpagewidth=\dimexpr\wd\figurebox+8pt\relax
  \pdfpageheight=\dimexpr\ht\figurebox+\dp\figurebox+8pt\relax
  \hoffset=\dimexpr4pt-1in\relax \voffset=\hoffset
  \shipout\box\figurebox}

\begin{document}
)";

struct TikzDefinition {
    std::string_view name;
    std::string_view body;
};

/// A picture gets those that it uses.
constexpr auto tikzStyles = std::to_array<TikzDefinition>({
    {"location", "circle, minimum size=9mm, draw=fsOutline, fill=fsFill, text=fsText"},
    {"wide", "rounded rectangle, inner sep=4pt, align=center"},
    {"square", "rectangle, inner sep=4pt, align=center"},
    {"faulty", "draw=fsFault, fill=fsFaultFill"},
    {"transition", "->, draw=fsEdge"},
    {"entry", "{Circle[length=4pt]}->, draw=fsOutline"},
    {"unseen", "dashed"},
    {"fault", "dashed, draw=fsFault"},
    {"lit", "draw=fsLit, line width=1.5pt"},
    {"chosen", "draw=fsLit, line width=1.5pt, fill=fsLitFill"},
    {"words", "align=left, text=fsText"},
    {"badge", R"(circle, minimum size=3.7mm, fill=fsOutline, text=white, font=\scriptsize\sffamily)"},
});

constexpr auto tikzSigns = std::to_array<TikzDefinition>({
    {"bolt", "(2,6.5) -- (-4.2,-1.2) -- (-0.6,-1.2) -- (-2,-6.5) -- (4.2,1.4) -- (0.6,1.4) -- cycle"},
    {"bell",
     "(-5,-3.4) .. controls (-2,-1) and (-5,5.5) .. (0,5.5) .. controls (5,5.5) and (2,-1) .. (5,-3.4) -- cycle "
     "(0,-5) circle (1.3)"},
    {"coin", "[even odd rule] circle (4.8) circle (3.7) circle (2.5)"},
});

/// Labels that are set as one node.
struct LabelBlock {
    Box box;
    std::string text;
};

class TikzPicture {
public:
    TikzPicture(const Figure& figure, FigureColours colours, LatexText& latex)
        : lit_(figure.lit), colours_(colours), latex_(latex), drawing_(drawingOf(figure)), paths_(drawing_.bounds()) {
        Identifiers names;
        for (const LocationShape& location : drawing_.locations) {
            names_.push_back('(' + names.fresh(nodeName(*figure.automaton.location(location.id))) + ')');
        }
    }

    std::string text() {
        for (std::size_t i = 0; i < drawing_.locations.size(); ++i) {
            addLocation(drawing_.locations[i], names_[i]);
        }
        body_ += '\n';
        for (const EdgeShape& edge : drawing_.edges) {
            if (!edge.curve.empty()) {
                addEdge(edge);
            }
        }
        return opening() + '\n' + body_ + "\\end{tikzpicture}\n";
    }

private:
    static Drawing drawingOf(const Figure& figure) {
        DrawingContext context = figure.context;
        context.measure = [](const std::string& line) {
            return Extent{std::ceil(latexWidth(line) * tikzEm), tikzLineHeight};
        };
        Automaton automaton = figure.automaton;
        if (!isPlaced(automaton)) {
            placeMissing(automaton, context);
        }
        return draw(automaton, context);
    }

    static std::string nodeName(const Location& location) {
        constexpr std::size_t longest = 24;
        std::string name = location.name.text;
        std::erase_if(name, [](char c) { return !isAsciiWordCharacter(c); });
        name = name.empty() ? std::to_string(static_cast<std::uint32_t>(location.id)) : name.substr(0, longest);
        return isAsciiDigit(name.front()) ? 'n' + name : name;
    }

    [[nodiscard]] std::string opening() const {
        std::string text = "\\begin{tikzpicture}[transform shape, thick, >=Stealth, inner sep=0pt, "
                           "font=\\fontsize{10}{11.4}\\selectfont";
        if (paths_.shrink() < 1) {
            text += ",\n    every node/.append style={scale=" + coordinateText(std::max(paths_.shrink(), 0.01)) + '}';
        }
        for (const auto& [name, body] : tikzStyles) {
            if (used_.contains(name)) {
                text += ",\n    " + std::string(name) + "/.style={" + std::string(body) + '}';
            }
        }
        text += "]\n";
        for (const Colour& colour : colour::all) {
            if (text.find(colour.name) != std::string::npos || used_.contains(colour.name)) {
                text += std::string(R"(  \definecolor{)") + colour.name + "}{HTML}{" + colour.in(colours_) + "}\n";
            }
        }
        for (const auto& [name, body] : tikzSigns) {
            if (used_.contains(name)) {
                text += "  \\def\\" + std::string(name) + "{\\tikz[x=0.6pt, y=0.6pt, baseline=-2.6pt]\\fill " +
                        std::string(body) + ";}\n";
            }
        }
        return text;
    }

    /// Notes that the picture needs a style, a sign or a colour.
    std::string use(std::string_view name) { return std::string(*used_.insert(name).first); }

    template <class Convert>
    static std::string lines(std::string_view text, Convert convert) {
        std::vector<std::string> converted;
        for (std::size_t start = 0; start < text.size();) {
            const std::size_t end = std::min(text.find('\n', start), text.size());
            converted.push_back(convert(text.substr(start, end - start), converted.empty()));
            start = end + 1;
        }
        return joined(converted, R"(\\ )");
    }

    std::string labelText(const LabelShape& label, std::string_view text) {
        return lines(text, [&](std::string_view line, bool first) {
            std::string set = label.field == Field::Name ? latex_.name(line) : latex_.math(line, label.field);
            if (label.sign && first) {
                const char* sign = label.field == Field::Alarm ? "bell" : "coin";
                set = '\\' + use(label.field == Field::Event ? "bolt" : sign) + R"(\,)" + set;
            }
            const Colour colour = colour::of(label);
            const bool plain = colours_ == FigureColours::BlackAndWhite || colour.name == colour::text.name;
            return plain ? set : R"(\textcolor{)" + use(colour.name) + "}{" + set + '}';
        });
    }

    /// The watched events become one set, with the rows that their chips have.
    std::vector<LabelBlock> blocksOf(const std::vector<LabelShape>& labels) {
        std::vector<LabelBlock> blocks;
        for (std::size_t i = 0; i < labels.size(); ++i) {
            const LabelShape& label = labels[i];
            Box box = label.box;
            std::string text = label.text;
            if (label.field == Field::Watched && !label.key.empty()) {
                for (; i + 1 < labels.size() && labels[i + 1].field == Field::Watched; ++i) {
                    text += (labels[i + 1].box.top > labels[i].box.top + 1 ? ",\n" : ", ") + labels[i + 1].text;
                    box = box.united(labels[i + 1].box);
                }
                text = '{' + text + '}';
            }
            if (!blocks.empty() && std::abs(box.top - blocks.back().box.bottom) < 4 &&
                box.meets(blocks.back().box.grown(4))) {
                blocks.back() = {blocks.back().box.united(box), blocks.back().text + R"(\\ )" + labelText(label, text)};
            } else {
                blocks.push_back({box, labelText(label, text)});
            }
        }
        return blocks;
    }

    void addBeside(const LocationShape& location, const std::string& name, Point at, const std::string& node) {
        body_ += "  \\path " + name + " +" + paths_.offset(at - location.body.centre()) + ' ' + node + ";\n";
    }

    void addLocation(const LocationShape& location, const std::string& name) {
        const Box& body = location.body;
        std::string options = use("location");
        options +=
            location.square || body.width() > body.height() ? ", " + use(location.square ? "square" : "wide") : "";
        options += location.fault ? ", " + use("faulty") : "";
        options += lit_.contains(location.id) ? ", " + use("chosen") : "";
        body_ += "  \\node[" + options + "] " + name + " at " + paths_.position(body.centre()) + " {" +
                 lines(location.name, [&](std::string_view line, bool) { return latex_.name(line); }) + "};\n";
        if (location.entry) {
            body_ += "  \\draw[" + use("entry") + "] " + name + " ++" +
                     paths_.offset(location.entry->points[0] - body.centre()) + " -- " + name + ";\n";
        }
        if (location.urgency != Urgency::Normal) {
            addBeside(location, name, {body.right - 3, body.top + 3},
                      "node[" + use("badge") + (location.urgency == Urgency::Urgent ? "] {U}" : "] {C}"));
        }
        if (location.fault) {
            addBeside(location, name, {body.left + 3, body.top + 3},
                      "node[" + use("badge") + ", fill=" + use(colour::fault.name) + "] {\\" + use("bolt") + '}');
        }
        for (const LabelBlock& block : blocksOf(location.labels)) {
            const TikzAnchor anchor = anchorFacing(block.box, body.centre());
            addBeside(location, name, anchor.point, "node[" + use("words") + anchor.option + "] {" + block.text + '}');
        }
    }

    void addEdge(const EdgeShape& edge) {
        std::string options = use("transition");
        options += lit_.contains(edge.id) ? ", " + use("lit") : "";
        options += edge.look == EdgeLook::Seen ? "" : ", " + use(edge.look == EdgeLook::Fault ? "fault" : "unseen");
        std::vector<TikzSegment> segments =
            paths_.segments(edge, drawing_.locations[edge.source], drawing_.locations[edge.target]);
        for (const LabelBlock& block : blocksOf(edge.labels)) {
            paths_.attach(segments, block.box, use("words"), block.text);
        }
        body_ += "  \\draw[" + options + "] " + names_[edge.source];
        for (const TikzSegment& segment : segments) {
            body_ += ' ' + segment.operation + segment.nodes + ' ' +
                     (segment.end.empty() ? names_[edge.target] : segment.end);
        }
        body_ += ";\n";
    }

    const std::set<ItemId>& lit_;
    FigureColours colours_;
    LatexText& latex_;
    Drawing drawing_;
    TikzPaths paths_;
    std::vector<std::string> names_; ///< Per location, in brackets.
    std::set<std::string_view> used_;
    std::string body_;
};

} // namespace

std::string writeTikz(std::span<const Figure> figures, FigureColours colours) {
    LatexText latex;
    std::string pages;
    for (const Figure& figure : figures) {
        pages += "\n% " + joined(splitAt(figure.title, "\r\n"), " ") + "\n\\begin{figurepage}\n";
        pages += TikzPicture(figure, colours, latex).text() + "\\end{figurepage}\n";
    }
    return std::string(tikzOpening) + latex.preamble() + std::string(tikzPages) + pages + "\n\\end{document}\n";
}

} // namespace faultscope
