#pragma once

// What a timeline shows, apart from how it is laid out and painted.

#include "core/base/rational.h"
#include "ui/style/theme.h"

#include <QString>

#include <tuple>
#include <vector>

namespace faultscope::ui {

/// A point of a run: a time, and how many steps have been taken, which orders what happens at one instant.
struct Moment {
    Rational time;
    std::size_t steps = 0;

    bool operator==(const Moment&) const = default;
    bool operator<(const Moment& other) const { return std::tie(time, steps) < std::tie(other.time, other.steps); }
};

struct Timeline {
    enum class Shape : std::uint8_t { Seen, Unseen, Fault };

    struct Mark {
        Moment at;
        QString label;
        Shape shape = Shape::Seen;
    };

    /// It lasts until the lane's next band, or to the end. One without a label is a gap.
    struct Band {
        Moment from;
        QString label;
        ThemeRole ink = &Theme::sensor;
        ThemeRole fill = &Theme::sensorFill;
    };

    /// A row of marks or of bands, each in order.
    struct Lane {
        QString title;
        ThemeRole colour = &Theme::text;
        std::vector<Mark> marks;
        std::vector<Band> bands;
    };

    /// A dashed line across all lanes, labelled above them.
    struct Flag {
        Moment at;
        QString label;
        ThemeRole colour = &Theme::fault;
    };

    /// The time since a fault, behind all lanes.
    struct Shade {
        Moment from;
        Moment to;
        bool overdue = false; ///< Past the bound.
    };

    /// Below the axis, such as one round of a loop.
    struct Bracket {
        Moment from;
        Moment to;
        QString label;
    };

    /// A line between two marks that are one observation although their times differ, as under latency.
    struct Join {
        std::size_t fromLane = 0;
        Moment from;
        std::size_t toLane = 0;
        Moment to;
    };

    QString axisTitle;
    std::vector<Lane> lanes;
    std::vector<Flag> flags;
    std::vector<Shade> shades;
    std::vector<Bracket> brackets; ///< In order.
    std::vector<Moment> links;     ///< Where the marks of several lanes are one observation, in order.
    std::vector<Moment> stops;     ///< Where the cursor can stand, in order.
    std::vector<Join> joins;
};

} // namespace faultscope::ui
