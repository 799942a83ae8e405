#include "ui/timeline/timeline_picture.h"

#include "ui/style/text.h"

#include <QFontMetricsF>
#include <QGuiApplication>
#include <QHash>
#include <QPainter>

#include <algorithm>
#include <span>

namespace faultscope::ui {
namespace {

constexpr double flagRow = 20;
constexpr double axisRow = 26;
constexpr double bracketRow = 18;
constexpr double bandRow = 21;
constexpr double markRadius = 5;
constexpr double labelIndent = 7;
constexpr double widestLabel = 260;

double labelWidth(const QString& text, bool bold = false) {
    // A long run has a few labels many times over.
    constexpr qsizetype mostRemembered = 4096;
    static QHash<std::pair<QString, bool>, double> widths;
    if (widths.size() > mostRemembered) {
        widths.clear();
    }
    double& width = widths[{text, bold}];
    if (width == 0) {
        width = std::min(widestLabel, QFontMetricsF(chartFont(bold)).horizontalAdvance(text));
    }
    return width;
}

/// Digits are equally wide, and a long log has few patterns of them.
double timeWidth(QString time) {
    std::replace_if(time.begin(), time.end(), [](QChar c) { return c.isDigit(); }, QChar('0'));
    return labelWidth(time);
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

std::vector<Moment> momentsOf(const Timeline& timeline) {
    std::vector<Moment> moments = timeline.stops;
    // In a long log nearly all are stops already.
    const auto addOthers = [&](const auto& items, auto at) {
        auto stop = timeline.stops.begin();
        for (const auto& item : items) {
            stop = std::find_if(stop, timeline.stops.end(), [&](const Moment& one) { return !(one < item.*at); });
            if (stop == timeline.stops.end() || *stop != item.*at) {
                moments.push_back(item.*at);
            }
        }
    };
    for (const Timeline::Lane& lane : timeline.lanes) {
        addOthers(lane.marks, &Timeline::Mark::at);
        addOthers(lane.bands, &Timeline::Band::from);
    }
    std::ranges::transform(timeline.flags, std::back_inserter(moments), &Timeline::Flag::at);
    return moments;
}

QPolygonF boltAt(QPointF centre) {
    return QPolygonF({{2.5, -9}, {-5.5, 1.5}, {-0.8, 1.5}, {-2.5, 9}, {5.5, -2}, {0.8, -2}}).translated(centre);
}

} // namespace

QFont chartFont(bool bold) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(12);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

struct TimelinePicture::Brush {
    QPainter& painter;
    const Theme& theme;
    QRectF visible;

    /// Of items in order, those in view and the one before, which may reach into it.
    template <class Item, class Projection>
    [[nodiscard]] std::span<const Item> inView(const std::vector<Item>& items, const TimeAxis& axis,
                                               Projection at) const {
        const auto from = [&](double x) {
            return std::ranges::partition_point(items,
                                                [&](const Item& item) { return axis.x(std::invoke(at, item)) < x; });
        };
        const auto first = from(visible.left() - widestLabel);
        return {first == items.begin() ? first : first - 1, from(visible.right() + widestLabel)};
    }

    /// `y` is the middle of the line.
    void text(double x, double y, const QString& words, const QColor& colour, bool bold = false,
              double room = widestLabel) const {
        const QFontMetricsF metrics(chartFont(bold));
        painter.setFont(chartFont(bold));
        painter.setPen(colour);
        painter.drawText(QPointF(x, y + metrics.capHeight() / 2), metrics.elidedText(words, Qt::ElideRight, room + 1));
    }

    /// Painters overflow on shapes that are millions of pixels wide.
    [[nodiscard]] double near(double x) const {
        return std::clamp(x, visible.left() - widestLabel, visible.right() + widestLabel);
    }

    void line(QPointF from, QPointF to, const QPen& pen) const {
        painter.setPen(pen);
        painter.drawLine(from, to);
    }
};

TimelinePicture::TimelinePicture(Timeline timeline) : timeline_(std::move(timeline)), axis_(momentsOf(timeline_)) {
    gutter_ = labelWidth(timeline_.axisTitle);
    for (const Timeline::Lane& lane : timeline_.lanes) {
        gutter_ = std::max(gutter_, labelWidth(lane.title, true));
    }
    gutter_ += 20;
    for (const Timeline::Join& join : timeline_.joins) {
        joinColumns_.emplace_back(axis_.column(join.from), axis_.column(join.to));
    }
    mergeFlags();
    findInstants();
    makeRoom();
    arrange({});
}

void TimelinePicture::mergeFlags() {
    std::ranges::stable_sort(timeline_.flags, std::less<>(), &Timeline::Flag::at);
    std::vector<Timeline::Flag> merged;
    for (const Timeline::Flag& flag : timeline_.flags) {
        if (!merged.empty() && merged.back().at == flag.at) {
            merged.back().label += " · " + flag.label;
        } else {
            merged.push_back(flag);
        }
    }
    timeline_.flags = std::move(merged);
}

void TimelinePicture::findInstants() {
    const std::vector<Moment>& moments = axis_.moments();
    for (std::size_t i = 0; i < moments.size(); ++i) {
        if (i > 0 && moments[i].time == moments[i - 1].time) {
            instants_.back().last = i;
        } else {
            instants_.push_back({i, i, exactText(moments[i].time)});
        }
    }
}

void TimelinePicture::makeRoom() {
    for (const Timeline::Lane& lane : timeline_.lanes) {
        makeRoom(lane);
    }
    const std::vector<Timeline::Flag>& flags = timeline_.flags;
    for (std::size_t i = 0; i < flags.size(); ++i) {
        axis_.keepApart(axis_.column(flags[i].at), i + 1 < flags.size() ? axis_.column(flags[i + 1].at) : axis_.edge(),
                        labelWidth(flags[i].label, true) + 2 * labelIndent);
    }
    for (std::size_t i = 0; i < instants_.size(); ++i) {
        const double next = i + 1 < instants_.size() ? timeWidth(instants_[i + 1].label) : 0;
        axis_.keepApart(instants_[i].last, instants_[i].last + 1, (timeWidth(instants_[i].label) + next) / 2 + 14);
    }
    const std::vector<Timeline::Bracket>& brackets = timeline_.brackets;
    for (std::size_t i = 0; i < brackets.size(); ++i) {
        axis_.keepApart(axis_.column(brackets[i].from),
                        i + 1 < brackets.size() ? axis_.column(brackets[i + 1].from) : axis_.edge(),
                        labelWidth(brackets[i].label) + 2 * labelIndent);
    }
}

void TimelinePicture::makeRoom(const Timeline::Lane& lane) {
    for (const Timeline::Mark& mark : lane.marks) {
        const std::size_t column = axis_.column(mark.at);
        axis_.keepApart(column, column + 1, labelWidth(mark.label, true) + 2 * labelIndent);
    }
    for (std::size_t i = 0; i < lane.bands.size(); ++i) {
        axis_.keepApart(axis_.column(lane.bands[i].from),
                        i + 1 < lane.bands.size() ? axis_.column(lane.bands[i + 1].from) : axis_.edge(),
                        labelWidth(lane.bands[i].label) + 2 * labelIndent + 2);
    }
}

void TimelinePicture::arrange(QSizeF room) {
    const double left = gutter_ + 12;
    axis_.stretch(left, room.width() - left - 10);
    const auto bandLanes = static_cast<double>(
        std::ranges::count_if(timeline_.lanes, [](const Timeline::Lane& lane) { return !lane.bands.empty(); }));
    const double markLanes = std::max(1.0, static_cast<double>(timeline_.lanes.size()) - bandLanes);
    const double fixed = flagRow + axisRow + (timeline_.brackets.empty() ? 0 : bracketRow) + bandLanes * bandRow;
    const double markRow = std::clamp(std::floor((room.height() - fixed) / markLanes), 25.0, 42.0);
    laneTops_ = {flagRow};
    for (const Timeline::Lane& lane : timeline_.lanes) {
        laneTops_.push_back(laneTops_.back() + (lane.bands.empty() ? markRow : bandRow));
    }
}

QSizeF TimelinePicture::size() const {
    return {axis_.x(axis_.edge()) + 10, laneTops_.back() + axisRow + (timeline_.brackets.empty() ? 0 : bracketRow)};
}

std::size_t TimelinePicture::stopNear(double x) const {
    const auto after = std::ranges::partition_point(timeline_.stops, [&](const Moment& at) { return axis_.x(at) < x; });
    const std::size_t stop = std::min<std::size_t>(after - timeline_.stops.begin(), timeline_.stops.size() - 1);
    return stop > 0 && x - stopX(stop - 1) < stopX(stop) - x ? stop - 1 : stop;
}

double TimelinePicture::markY(std::size_t lane) const {
    const double middle = (laneTops_[lane] + laneTops_[lane + 1]) / 2;
    return timeline_.lanes[lane].bands.empty() ? std::floor(middle) + 4.5 : middle;
}

void TimelinePicture::paint(QPainter& painter, const Theme& theme, const QRectF& visible,
                            std::optional<std::size_t> cursor) const {
    if (axis_.moments().empty()) {
        return;
    }
    const Brush brush{painter, theme, visible};
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintTitles(brush);
    painter.setClipRect(visible.adjusted(gutter_, 0, 0, 0), Qt::IntersectClip);
    paintShades(brush);
    paintLines(brush);
    paintJoins(brush);
    paintFlags(brush);
    paintAxis(brush);
    paintBrackets(brush);
    for (std::size_t lane = 0; lane < timeline_.lanes.size(); ++lane) {
        paintBands(brush, lane);
    }
    if (cursor) {
        paintCursor(brush, stopX(*cursor));
    }
    for (std::size_t lane = 0; lane < timeline_.lanes.size(); ++lane) {
        paintMarks(brush, lane, cursor ? &timeline_.stops[*cursor] : nullptr);
    }
    painter.restore();
}

void TimelinePicture::paintTitles(const Brush& brush) const {
    const double x = brush.visible.left() + 12;
    for (std::size_t i = 0; i < timeline_.lanes.size(); ++i) {
        brush.text(x, markY(i), timeline_.lanes[i].title, brush.theme.*timeline_.lanes[i].colour, true);
    }
    brush.text(x, axisY() + 12, timeline_.axisTitle, brush.theme.muted);
}

void TimelinePicture::paintShades(const Brush& brush) const {
    for (const Timeline::Shade& shade : timeline_.shades) {
        const QRectF area(QPointF(axis_.x(shade.from), flagRow), QPointF(axis_.x(shade.to), axisY()));
        brush.painter.fillRect(area, faded(brush.theme.fault, shade.overdue ? 0.2 : 0.07));
    }
}

void TimelinePicture::paintLines(const Brush& brush) const {
    std::vector<double> ys;
    for (std::size_t i = 0; i < timeline_.lanes.size(); ++i) {
        if (timeline_.lanes[i].bands.empty()) {
            ys.push_back(markY(i));
            brush.line({brush.near(axis_.x(0)), ys.back()}, {brush.near(axis_.x(axis_.edge() - 1)), ys.back()},
                       QPen(faded(brush.theme.*timeline_.lanes[i].colour, 0.4), 1));
        }
    }
    for (const Moment& link : brush.inView(timeline_.links, axis_, std::identity())) {
        if (const double x = axis_.x(link); !ys.empty()) {
            brush.line({x, ys.front()}, {x, ys.back()}, QPen(faded(brush.theme.sensor, 0.55), 1.5));
        }
    }
}

void TimelinePicture::paintFlags(const Brush& brush) const {
    double taken = brush.visible.left() + gutter_;
    for (const Timeline::Flag& flag : timeline_.flags) {
        const double x = axis_.x(flag.at);
        if (x > brush.visible.right()) {
            break;
        }
        brush.line({x, 4}, {x, axisY()}, QPen(brush.theme.*flag.colour, 1.2, Qt::DashLine));
        // A label that the edge of the view would cut goes to the other side of its line, or else is shortened.
        const double width = labelWidth(flag.label, true);
        const double room = brush.visible.right() - x - labelIndent - 2;
        const bool turned = width > room && x - labelIndent - width >= taken;
        const double left = turned ? x - labelIndent - width : x + labelIndent;
        brush.text(left, flagRow / 2, flag.label, brush.theme.*flag.colour, true,
                   turned ? width : std::min(width, room));
        taken = std::max(taken, left + width + labelIndent);
    }
}

void TimelinePicture::paintJoins(const Brush& brush) const {
    const QPen pen(faded(brush.theme.sensor, 0.55), 1.5);
    for (std::size_t i = 0; i < joinColumns_.size(); ++i) {
        const double from = axis_.x(joinColumns_[i].first);
        const double to = axis_.x(joinColumns_[i].second);
        if (std::max(from, to) >= brush.visible.left() && std::min(from, to) <= brush.visible.right()) {
            brush.line({from, markY(timeline_.joins[i].fromLane)}, {to, markY(timeline_.joins[i].toLane)}, pen);
        }
    }
}

void TimelinePicture::paintBands(const Brush& brush, std::size_t lane) const {
    const std::vector<Timeline::Band>& bands = timeline_.lanes[lane].bands;
    for (const Timeline::Band& band : brush.inView(bands, axis_, &Timeline::Band::from)) {
        const double from = brush.near(axis_.x(band.from));
        const double to = brush.near(&band != &bands.back() ? axis_.x(std::next(&band)->from) : axis_.x(axis_.edge()));
        if (to <= from || band.label.isEmpty()) {
            continue;
        }
        brush.painter.setPen(QPen(faded(brush.theme.*band.ink, 0.35), 1));
        brush.painter.setBrush(brush.theme.*band.fill);
        brush.painter.drawRoundedRect(QRectF(from + 0.5, laneTops_[lane] + 2.5, to - from - 1.5, bandRow - 5), 4, 4);
        // The label of a long band stays in view while its start scrolls away.
        const double x = std::max(from, brush.visible.left() + gutter_) + labelIndent;
        brush.text(x, markY(lane), band.label, brush.theme.*band.ink, false, to - x - 4);
    }
}

void TimelinePicture::paintMarks(const Brush& brush, std::size_t lane, const Moment* current) const {
    QPainter& painter = brush.painter;
    for (const Timeline::Mark& mark : brush.inView(timeline_.lanes[lane].marks, axis_, &Timeline::Mark::at)) {
        const QPointF at(axis_.x(mark.at), markY(lane));
        const bool fault = mark.shape == Timeline::Shape::Fault;
        const QColor colour = fault ? brush.theme.fault : brush.theme.*timeline_.lanes[lane].colour;
        const bool lit = current != nullptr && mark.at == *current;
        if (lit) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(brush.theme.highlightFill);
            painter.drawEllipse(at, markRadius + 4.5, markRadius + 4.5);
        }
        painter.setPen(QPen(colour, fault ? 1 : 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(mark.shape == Timeline::Shape::Unseen ? brush.theme.surface : colour);
        if (fault) {
            painter.drawPolygon(boltAt(at));
        } else {
            painter.drawEllipse(at, markRadius, markRadius);
        }
        const QColor ink = mark.shape == Timeline::Shape::Unseen && !lit ? brush.theme.muted : brush.theme.text;
        brush.text(at.x() + labelIndent + 1, at.y() - 9, mark.label, fault ? colour : ink, lit);
    }
}

void TimelinePicture::paintAxis(const Brush& brush) const {
    const double y = axisY() + 0.5;
    brush.line({brush.near(axis_.x(0)), y}, {brush.near(axis_.x(axis_.edge() - 1)), y}, QPen(brush.theme.muted, 1));
    for (const Instant& instant : brush.inView(instants_, axis_, &Instant::first)) {
        const double from = axis_.x(instant.first);
        const double to = axis_.x(instant.last);
        // A thick stretch of the axis is one instant.
        if (instant.first == instant.last) {
            brush.line({from, y - 3}, {from, y + 3}, QPen(brush.theme.muted, 1));
        } else {
            brush.line({from, y}, {to, y}, QPen(brush.theme.muted, 4, Qt::SolidLine, Qt::RoundCap));
        }
        const double middle =
            (std::clamp(brush.visible.left() + gutter_, from, to) + std::clamp(brush.visible.right(), from, to)) / 2;
        brush.text(middle - labelWidth(instant.label) / 2, y + 12, instant.label, brush.theme.muted);
    }
}

void TimelinePicture::paintBrackets(const Brush& brush) const {
    const double y = laneTops_.back() + axisRow + 2.5;
    for (const Timeline::Bracket& bracket : brush.inView(timeline_.brackets, axis_, &Timeline::Bracket::from)) {
        const double from = axis_.x(bracket.from) - 6;
        const double to = axis_.x(bracket.to) + 6;
        brush.painter.setPen(QPen(brush.theme.accent, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        brush.painter.drawPolyline(QPolygonF({{from, y - 4}, {from, y}, {to, y}, {to, y - 4}}));
        brush.text(std::max(from, (from + to - labelWidth(bracket.label)) / 2), y + 8, bracket.label,
                   brush.theme.accent);
    }
}

void TimelinePicture::paintCursor(const Brush& brush, double x) const {
    brush.line({x, flagRow}, {x, axisY()}, QPen(brush.theme.highlight, 2));
    brush.painter.setPen(Qt::NoPen);
    brush.painter.setBrush(brush.theme.highlight);
    brush.painter.drawPolygon(QPolygonF({{x - 5, flagRow - 2}, {x + 5, flagRow - 2}, {x, flagRow + 5}}));
}

} // namespace faultscope::ui
