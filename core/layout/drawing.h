#pragma once

// Where everything in the picture of an automaton is. The canvas, the image exports and TikZ all draw from this.
//
// A location is a capsule with its name inside, or a circle when the name has an offset. A label's offset leads from
// its owner's anchor to the label's top left corner. Labels without one are placed where they hide least.

#include "core/layout/geometry.h"

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace faultscope {

inline constexpr double locationRadius = 18;
inline constexpr double gridStep = 20;
/// The room left for the bolt before a fault's event, the bell before an alarm and the coin before a cost.
inline constexpr double labelSignWidth = 13;

/// The size of one line of text.
using TextMeasure = std::function<Extent(const std::string& text)>;

/// A measure for where there are no fonts.
Extent estimateText(const std::string& text);

enum class EdgeLook : std::uint8_t { Seen, Unseen, Fault };

/// What the picture of an automaton depends on besides the automaton.
struct DrawingContext {
    TextMeasure measure = estimateText;
    std::set<std::string> faults; ///< Event names.
    std::set<std::string> unseen;
    std::set<std::string> seen; ///< Elements of channel arrays, "c[2]", that are seen whatever holds for "c".
    bool observer = false;      ///< Locations show what they watch.
    std::set<ItemId> square;    ///< Locations drawn with corners, as the observer's turns in a game.
    bool namesInside = false;   ///< Round locations too grow to hold their names, as square ones do.
    /// Per template and parameter, the names that its instances pass: "c" or "c[2]".
    std::map<std::pair<std::string, std::string>, std::set<std::string>> arguments;
    std::map<ItemId, EdgeLook> looks; ///< Edges whose look is known, as for one instance of a template.
};

/// For an automaton of the plant, seen through the model's view.
DrawingContext plantContext(const Model& model);
DrawingContext observerContext();

struct LabelShape {
    Field field = Field::None; ///< Watched is one chip; a location that watches nothing has one with an empty key.
    std::string key;           ///< The chip's event or the alarm's fault type.
    std::string text;          ///< As shown: "[x ≤ 3]". It may hold several lines.
    bool sign = false;         ///< Whether the box starts with a bolt, a bell or a coin.
    bool pinned = false;       ///< Whether its place comes from an offset.
    Box box;

    bool operator==(const LabelShape&) const = default;
};

struct LocationShape {
    ItemId id{};
    Box body; ///< Its centre is the anchor.
    bool square = false;
    std::string name; ///< Empty if the name is among the labels.
    Urgency urgency = Urgency::Normal;
    bool fault = false;
    std::optional<Bezier> entry; ///< The straight arrow into an initial location.
    std::vector<LabelShape> labels;
    Box bounds;
    int slot = 0; ///< Which of the possible places its automatic labels took.

    /// From its rim; negative inside.
    [[nodiscard]] double distanceTo(Point point) const;

    bool operator==(const LocationShape&) const = default;
};

struct EdgeShape {
    ItemId id{};
    std::size_t source = 0; ///< Indices into the drawing's locations.
    std::size_t target = 0;
    EdgeLook look = EdgeLook::Seen;
    std::vector<Bezier> curve;  ///< From rim to rim; empty if an end of the edge does not exist.
    std::vector<Point> line;    ///< The curve, flattened.
    std::array<Point, 3> arrow; ///< The head, tip first.
    Point anchor;
    std::vector<LabelShape> labels;
    Box bounds;
    double bend = 0; ///< Without nails: how far it bows to its left or, for a loop, the angle at which it stands.
    int slot = 0;

    /// Whether its line or one of its labels is partly in the area.
    [[nodiscard]] bool reaches(const Box& area) const;

    bool operator==(const EdgeShape&) const = default;
};

/// Locations and edges are in the automaton's order.
struct Drawing {
    std::vector<LocationShape> locations;
    std::vector<EdgeShape> edges;

    [[nodiscard]] const LocationShape* location(ItemId id) const;
    [[nodiscard]] const EdgeShape* edge(ItemId id) const;
    /// Holds every stroke and label.
    [[nodiscard]] Box bounds() const;
};

/// The same automaton always gives the same drawing. Locations without a position are at the origin: see arrange.h.
Drawing draw(const Automaton& automaton, const DrawingContext& context);

/// Follows a drag: redraws the `moved` items and the edges at them, keeping every bend and the side of every label.
/// The automaton must have the items that it was drawn with. Nails must go along when both ends move together.
void redraw(Drawing& drawing, const Automaton& automaton, const DrawingContext& context, const std::set<ItemId>& moved);

/// The anchor of an edge's labels: halfway along the straight pieces from centre to centre through the nails.
/// An edge without nails that bends by itself takes its anchor along.
Point edgeAnchor(Point source, const std::vector<Point>& nails, Point target);

} // namespace faultscope
