#pragma once

#include "ui/timeline/time_axis.h"
#include "ui/timeline/timeline.h"

#include <QFont>
#include <QRectF>

#include <optional>

class QPainter;

namespace faultscope::ui {

/// The font of timelines and charts. Its size is in pixels, so that it is the same on every paint device.
QFont chartFont(bool bold = false);

/// A timeline laid out, to be painted on any device.
class TimelinePicture {
public:
    TimelinePicture() = default;
    explicit TimelinePicture(Timeline timeline);

    /// Fills the room as far as it sensibly can; it may need more.
    void arrange(QSizeF room);
    [[nodiscard]] const Timeline& timeline() const { return timeline_; }
    [[nodiscard]] QSizeF size() const;
    /// The width of the lanes' titles.
    [[nodiscard]] double gutter() const { return gutter_; }
    [[nodiscard]] double stopX(std::size_t stop) const { return axis_.x(timeline_.stops[stop]); }
    /// There must be a stop.
    [[nodiscard]] std::size_t stopNear(double x) const;

    /// Paints what lies in `visible`, with the titles at its left side and no background.
    void paint(QPainter& painter, const Theme& theme, const QRectF& visible,
               std::optional<std::size_t> cursor = {}) const;

private:
    struct Brush;

    /// The columns of one time.
    struct Instant {
        std::size_t first = 0;
        std::size_t last = 0;
        QString label;
    };

    void mergeFlags();
    void findInstants();
    void makeRoom();
    void makeRoom(const Timeline::Lane& lane);
    [[nodiscard]] double axisY() const { return laneTops_.back() + 5; }
    void paintShades(const Brush& brush) const;
    void paintBands(const Brush& brush, std::size_t lane) const;
    void paintMarks(const Brush& brush, std::size_t lane, const Moment* current) const;
    void paintLines(const Brush& brush) const;
    void paintJoins(const Brush& brush) const;
    void paintFlags(const Brush& brush) const;
    void paintAxis(const Brush& brush) const;
    void paintBrackets(const Brush& brush) const;
    void paintCursor(const Brush& brush, double x) const;
    void paintTitles(const Brush& brush) const;
    [[nodiscard]] double markY(std::size_t lane) const;

    Timeline timeline_;
    TimeAxis axis_;
    std::vector<Instant> instants_;
    std::vector<std::pair<std::size_t, std::size_t>> joinColumns_; ///< Per join, where it starts and ends.
    std::vector<double> laneTops_{0};                              ///< And the bottom of the last.
    double gutter_ = 0;
};

} // namespace faultscope::ui
