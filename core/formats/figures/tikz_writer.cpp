// Coordinates are the canvas's, from the drawing's top left corner and with y upwards.

#include "core/formats/common/strings.h"
#include "core/formats/figures/colours.h"
#include "core/formats/figures/figure.h"
#include "core/formats/figures/latex_text.h"
#include "core/layout/arrange.h"

#include <algorithm>
#include <cmath>

namespace faultscope {
namespace {

/// The 10 pt font and its lines, in canvas units of 0.7 pt.
constexpr double tikzEm = 10 / 0.7;
constexpr double tikzLineHeight = 16;
/// TeX cannot count beyond 16,383.
constexpr double tikzGreatestSide = 16000;

constexpr std::string_view tikzOpening = R"(% Compile with pdflatex. Each page is cut to its picture.
% To paste a tikzpicture into a paper, load the packages below. Add scale=0.8 to its options to shrink it.
\documentclass{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{tikz}
\usetikzlibrary{arrows.meta}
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

constexpr std::string_view tikzStyles =
    R"(\begin{tikzpicture}[x=0.7pt, y=0.7pt, transform shape, line width=0.9pt, line join=round,
  font=\fontsize{10}{11.2}\sffamily, text=fsText, >={Stealth[length=6.5pt, width=5.5pt]},
  every node/.style={inner sep=0pt, outer sep=0pt},
  location/.style={draw=fsOutline, fill=fsFill}, initial/.style={line width=1.4pt},
  faulty/.style={draw=fsFault, fill=fsFaultFill}, lit/.style={draw=fsLit, line width=1.3pt},
  transition/.style={->, draw=fsEdge}, unseen/.style={dash pattern=on 4pt off 3pt}, fault/.style={unseen, draw=fsFault},
  words/.style={anchor=base}, chip/.style={line width=0.6pt, draw=fsSensor!50, fill=fsSensorFill},
  badge/.style={line width=0.8pt, draw=white, text=white, font=\fontsize{7}{7}\sffamily},
  bolt/.pic={\fill (2,6.5) -- (-4.2,-1.2) -- (-0.6,-1.2) -- (-2,-6.5) -- (4.2,1.4) -- (0.6,1.4) -- cycle;},
  bell/.pic={\fill (-5,-3.4) .. controls (-2,-1) and (-5,5.5) .. (0,5.5) .. controls (5,5.5) and (2,-1) .. (5,-3.4)
    -- cycle (0,-5) circle (1.3);},
  coin/.pic={\fill[even odd rule] circle (4.8) circle (3.7) circle (2.5);})";

class TikzPicture {
public:
    TikzPicture(const Figure& figure, LatexText& latex) : lit_(figure.lit), latex_(latex) {
        DrawingContext context = figure.context;
        context.measure = [](const std::string& line) {
            return Extent{std::ceil(latexWidth(line) * tikzEm), tikzLineHeight};
        };
        Automaton automaton = figure.automaton;
        if (!isPlaced(automaton)) {
            placeMissing(automaton, context);
        }
        drawing_ = draw(automaton, context);
        const Box bounds = drawing_.bounds();
        origin_ = bounds.topLeft();
        shrink_ = tikzGreatestSide / std::max({tikzGreatestSide, bounds.width(), bounds.height()});
    }

    std::string text() {
        text_ = tikzStyles;
        if (shrink_ < 1) {
            const std::string scale = "/.append style={scale=" + coordinateText(std::max(shrink_, 0.01)) + '}';
            text_ += ",\n  every node" + scale + ", every pic" + scale;
        }
        text_ += "]\n";
        for (const Colour& colour : colour::all) {
            text_ += std::string(R"(  \definecolor{)") + colour.name + "}{HTML}{" + colour.hex + "}\n";
        }
        for (const EdgeShape& edge : drawing_.edges) {
            addEdge(edge);
        }
        for (const LocationShape& location : drawing_.locations) {
            addLocation(location);
        }
        for (const EdgeShape& edge : drawing_.edges) {
            if (!edge.curve.empty()) {
                addLabels(edge.labels);
            }
        }
        return text_ + "\\end{tikzpicture}\n";
    }

private:
    [[nodiscard]] std::string length(double units) const {
        return coordinateText(std::round(units * shrink_ * 10) / 10);
    }

    [[nodiscard]] std::string at(Point point) const {
        return '(' + length(point.x - origin_.x) + ',' + length(origin_.y - point.y) + ')';
    }

    [[nodiscard]] std::string disc(Point centre, double radius) const {
        return at(centre) + " circle (" + length(radius) + ')';
    }

    /// Made of arcs, since TikZ's rounded corners would not follow the picture's scale.
    [[nodiscard]] std::string capsule(const Box& box) const {
        const double radius = box.height() / 2;
        if (box.width() <= box.height()) {
            return disc(box.centre(), radius);
        }
        return at({box.left + radius, box.top}) + " arc (90:270:" + length(radius) + ") -- " +
               at({box.right - radius, box.bottom}) + " arc (-90:90:" + length(radius) + ") -- cycle";
    }

    void add(const char* command, const std::string& options, const std::string& rest) {
        text_ += std::string("  \\") + command + '[' + options + "] " + rest + ";\n";
    }

    /// A node for each line, so that the lines stand exactly where the drawing has room for them.
    void addWords(std::string_view words, const std::string& options, Point middle) {
        constexpr double belowMiddle = 4.4;
        for (std::size_t start = 0; start < words.size(); middle.y += tikzLineHeight) {
            const std::size_t end = std::min(words.find('\n', start), words.size());
            add("node", options,
                "at " + at(middle + Point{0, belowMiddle}) + " {" + latex_(words.substr(start, end - start)) + '}');
            start = end + 1;
        }
    }

    void addEdge(const EdgeShape& edge) {
        if (edge.curve.empty()) {
            return;
        }
        std::string path = at(edge.curve.front().points[0]);
        for (const Bezier& piece : edge.curve) {
            path += piece.bulge() < 0.01
                        ? " -- "
                        : " .. controls " + at(piece.points[1]) + " and " + at(piece.points[2]) + " .. ";
            path += at(piece.points[3]);
        }
        std::string options = lit_.contains(edge.id) ? "transition, lit" : "transition";
        if (edge.look != EdgeLook::Seen) {
            options += edge.look == EdgeLook::Fault ? ", fault" : ", unseen";
        }
        add("draw", options, path);
    }

    void addLocation(const LocationShape& location) {
        const Box& body = location.body;
        std::string options = location.fault ? "location, faulty" : "location";
        options += lit_.contains(location.id) ? ", lit, fill=fsLitFill" : "";
        if (location.entry) {
            options += ", initial";
            add("draw", "->, fsOutline", at(location.entry->points[0]) + " -- " + at(location.entry->points[3]));
            add("fill", "fsOutline", disc(location.entry->points[0], 3));
        }
        add("path", options,
            location.square ? at(body.topLeft()) + " rectangle " + at({body.right, body.bottom}) : capsule(body));
        addWords(location.name, "words", body.centre());
        constexpr double badgeRadius = 7.4;
        if (location.urgency != Urgency::Normal) {
            add("path", "badge, fill=fsOutline",
                disc({body.right - 3, body.top + 3}, badgeRadius) +
                    (location.urgency == Urgency::Urgent ? " node {U}" : " node {C}"));
        }
        if (location.fault) {
            add("path", "badge, fill=fsFault", disc({body.left + 3, body.top + 3}, badgeRadius));
            add("pic", "white", "at " + at({body.left + 3, body.top + 3}) + " {bolt}");
        }
        addLabels(location.labels);
    }

    void addLabels(const std::vector<LabelShape>& labels) {
        for (const LabelShape& label : labels) {
            const std::string colour = colour::of(label).name;
            if (label.field == Field::Watched) {
                add("path", label.key.empty() ? "chip, draw=fsMuted!50, fill=white" : "chip", capsule(label.box));
                addWords(label.text, "words, text=" + colour, label.box.centre());
                continue;
            }
            const Point start = label.box.topLeft() + Point{0, tikzLineHeight / 2};
            if (label.sign) {
                const char* sign = label.field == Field::Alarm ? " {bell}" : " {coin}";
                add("pic", colour, "at " + at(start + Point{5, 0}) + (label.field == Field::Event ? " {bolt}" : sign));
            }
            addWords(label.text, "anchor=base west, text=" + colour, start + Point{label.sign ? labelSignWidth : 0, 0});
        }
    }

    const std::set<ItemId>& lit_;
    LatexText& latex_;
    Drawing drawing_;
    Point origin_;
    double shrink_ = 1;
    std::string text_;
};

} // namespace

std::string writeTikz(std::span<const Figure> figures) {
    LatexText latex;
    std::string pages;
    for (const Figure& figure : figures) {
        pages += "\n% " + joined(splitAt(figure.title, "\r\n"), " ") + "\n\\begin{figurepage}\n";
        pages += TikzPicture(figure, latex).text() + "\\end{figurepage}\n";
    }
    return std::string(tikzOpening) + latex.preamble() + std::string(tikzPages) + pages + "\n\\end{document}\n";
}

} // namespace faultscope
