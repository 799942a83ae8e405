#include "core/layout/edge_curves.h"
#include "core/layout/label_placement.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace faultscope {
namespace {

constexpr double eighth = std::numbers::pi / 4;
constexpr double leastGap = 32;
/// Above this many pairs of an edge and a location, edges no longer look for a way round locations.
constexpr std::size_t mostDetourChecks = 200'000;

Point compass(int eighths) {
    return {std::cos(eighths * eighth), std::sin(eighths * eighth)};
}

/// Edges without nails between the same two locations.
class Bundle {
public:
    Bundle(Drawing& drawing, const Automaton& automaton, std::vector<std::size_t> edges)
        : drawing_(drawing), automaton_(automaton), edges_(std::move(edges)), from_(shape(0).source),
          to_(shape(0).target) {
        std::ranges::stable_partition(edges_, [&](std::size_t edge) { return drawing.edges[edge].source == from_; });
        spread();
    }

    void bendBy(double shift) {
        for (std::size_t i = 0; i < edges_.size(); ++i) {
            shape(i).bend = (bows_[i] + shift) * (shape(i).source == from_ ? 1 : -1);
            traceEdge(shape(i), automaton_.edges[edges_[i]], drawing_.locations[shape(i).source],
                      drawing_.locations[shape(i).target]);
        }
    }

    void goRoundLocations() {
        for (const double shift : {0, 40, -40, 64, -64, 96, -96}) {
            bendBy(shift);
            if (std::ranges::none_of(edges_, [&](std::size_t edge) { return isBlocked(drawing_.edges[edge]); })) {
                return;
            }
        }
        bendBy(0);
    }

private:
    EdgeShape& shape(std::size_t i) { return drawing_.edges[edges_[i]]; }

    [[nodiscard]] bool isBlocked(const EdgeShape& edge) const {
        const Box reach = Box::holding(edge.line).grown(4);
        for (std::size_t i = 0; i < drawing_.locations.size(); ++i) {
            const LocationShape& location = drawing_.locations[i];
            if (i != from_ && i != to_ && reach.meets(location.body) && runsOver(edge.line, location)) {
                return true;
            }
        }
        return false;
    }

    /// From the middle outwards. Labels stand on the outer side of their edge, so each gap holds that of its inner
    /// edge.
    void spread() {
        const std::size_t count = edges_.size();
        bows_.assign(count, 0);
        if (count % 2 == 0) {
            bows_[count / 2 - 1] = leastGap / 2;
            bows_[count / 2] = -leastGap / 2;
        }
        for (std::size_t i = (count - 1) / 2; i > 0; --i) {
            bows_[i - 1] = bowBeyond(bows_[i], stackExtent(shape(i).labels));
        }
        for (std::size_t i = count / 2; i + 1 < count; ++i) {
            bows_[i + 1] = -bowBeyond(-bows_[i], stackExtent(shape(i).labels));
        }
    }

    /// The next edge must clear the corners of the label, where it has already begun to come back.
    [[nodiscard]] double bowBeyond(double inner, Extent label) const {
        const Point chord = drawing_.locations[to_].body.centre() - drawing_.locations[from_].body.centre();
        const Point ahead{std::abs(unit(chord).x), std::abs(unit(chord).y)};
        const double across = ahead.y * label.width + ahead.x * label.height;
        const double share = (ahead.x * label.width + ahead.y * label.height) / std::max(norm(chord), 1.0);
        const double bow = inner + std::clamp(across + 14, leastGap, 150.0);
        return bow + std::min(48.0, bow * share * share * 1.2);
    }

    Drawing& drawing_;
    const Automaton& automaton_;
    std::vector<std::size_t> edges_;
    std::size_t from_;
    std::size_t to_;
    std::vector<double> bows_;
};

/// The first of the directions, in eighths of a turn, that is well clear of those taken, or else the clearest.
int freeDirection(const std::array<int, 8>& preferred, const std::vector<Point>& taken, double clearCosine) {
    int best = preferred[0];
    double bestCosine = HUGE_VAL;
    for (const int direction : preferred) {
        double cosine = clearCosine;
        for (const Point other : taken) {
            cosine = std::max(cosine, dot(compass(direction), other));
        }
        if (cosine < bestCosine - 1e-6) {
            best = direction;
            bestCosine = cosine;
        }
    }
    return best;
}

Bezier entryArrow(const LocationShape& location, Point direction) {
    Point tip = location.body.centre();
    while (location.distanceTo(tip) < 0.5 && norm(tip - location.body.centre()) < location.body.width()) {
        tip = tip + direction * 0.5;
    }
    return Bezier::line(tip + direction * 28, tip);
}

/// Shares `count` loops among the gaps between the directions taken, each to the gap where it has most room.
/// Loops too close to stand side by side reach out to different lengths.
std::vector<double> spreadLoops(std::size_t count, const std::vector<Point>& taken) {
    struct Gap {
        double start = 0;
        double width = 8 * eighth;
        int loops = 0;

        [[nodiscard]] double roomForNext() const { return width / (loops + 2); }
    };
    std::vector<Gap> gaps(std::max<std::size_t>(taken.size(), 1));
    std::ranges::transform(taken, gaps.begin(), [](Point to) { return Gap{std::atan2(to.y, to.x)}; });
    std::ranges::sort(gaps, {}, &Gap::start);
    for (std::size_t i = 0; i < gaps.size(); ++i) {
        gaps[i].width = (i + 1 < gaps.size() ? gaps[i + 1].start : gaps[0].start + 8 * eighth) - gaps[i].start;
    }
    for (std::size_t i = 0; i < count; ++i) {
        ++std::ranges::max_element(gaps, {}, &Gap::roomForNext)->loops;
    }
    std::vector<double> bends;
    for (const Gap& gap : gaps) {
        const double step = gap.width / (gap.loops + 0.6);
        for (int i = 0; i < gap.loops; ++i) {
            const int lengths = static_cast<int>(std::min(4.0, 1 + 0.9 * eighth / step));
            bends.push_back(std::fmod(gap.start + step * (i + 0.8) + 8 * eighth, 8 * eighth) +
                            8 * eighth * (i % lengths));
        }
    }
    return bends;
}

/// One or two loops look best upright, or at least in a direction of the compass.
std::vector<double> loopBends(std::size_t count, std::vector<Point> taken) {
    if (count > 2) {
        return spreadLoops(count, taken);
    }
    std::vector<double> bends;
    while (bends.size() < count) {
        const int direction = freeDirection({6, 2, 0, 4, 7, 1, 5, 3}, taken, 0.6);
        bends.push_back(direction * eighth);
        taken.push_back(compass(direction));
    }
    return bends;
}

/// For each location, the directions in which the edges traced so far and its pinned labels lie.
std::vector<std::vector<Point>> takenDirections(const Drawing& drawing) {
    std::vector<std::vector<Point>> taken(drawing.locations.size());
    const auto take = [&](std::size_t location, Point point) {
        taken[location].push_back(unit(point - drawing.locations[location].body.centre()));
    };
    for (const EdgeShape& edge : drawing.edges) {
        if (!edge.line.empty()) {
            take(edge.source, edge.line.front());
            take(edge.target, edge.line.back());
        }
    }
    for (std::size_t i = 0; i < drawing.locations.size(); ++i) {
        for (const LabelShape& label : drawing.locations[i].labels) {
            if (label.pinned) {
                take(i, label.box.centre());
            }
        }
    }
    return taken;
}

} // namespace

void chooseBends(Drawing& drawing, const Automaton& automaton) {
    const std::size_t count = drawing.locations.size();
    std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> bundles;
    std::vector<std::vector<std::size_t>> loops(count);
    for (std::size_t i = 0; i < drawing.edges.size(); ++i) {
        EdgeShape& shape = drawing.edges[i];
        if (shape.source >= count || shape.target >= count) {
            continue;
        }
        if (!automaton.edges[i].nails.empty()) {
            traceEdge(shape, automaton.edges[i], drawing.locations[shape.source], drawing.locations[shape.target]);
        } else if (shape.source == shape.target) {
            loops[shape.source].push_back(i);
        } else {
            bundles[std::minmax(shape.source, shape.target)].push_back(i);
        }
    }
    for (auto& [ends, edges] : bundles) {
        Bundle bundle(drawing, automaton, std::move(edges));
        if (count * bundles.size() <= mostDetourChecks) {
            bundle.goRoundLocations();
        } else {
            bundle.bendBy(0);
        }
    }
    std::vector<std::vector<Point>> taken = takenDirections(drawing);
    for (std::size_t i = 0; i < count; ++i) {
        if (automaton.locations[i].initial) {
            taken[i].push_back(compass(freeDirection({4, 5, 6, 3, 2, 0, 7, 1}, taken[i], 0.8)));
            drawing.locations[i].entry = entryArrow(drawing.locations[i], taken[i].back());
        }
        const std::vector<double> bends = loopBends(loops[i].size(), std::move(taken[i]));
        for (std::size_t k = 0; k < bends.size(); ++k) {
            EdgeShape& loop = drawing.edges[loops[i][k]];
            loop.bend = bends[k];
            traceEdge(loop, automaton.edges[loops[i][k]], drawing.locations[i], drawing.locations[i]);
        }
    }
}

} // namespace faultscope
