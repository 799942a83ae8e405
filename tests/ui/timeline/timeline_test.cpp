#include "tests/support/test.h"
#include "ui/timeline/timeline_picture.h"

#include <QImage>
#include <QPainter>

#include <algorithm>
#include <cstdlib>

namespace faultscope::ui {
namespace {

QImage painted(const TimelinePicture& picture, int width) {
    QImage image(width, 120, QImage::Format_ARGB32);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    picture.paint(painter, Theme::current(), image.rect());
    return image;
}

int inkIn(const QImage& image, const QRect& area) {
    int ink = 0;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            ink += qAlpha(image.pixel(x, y));
        }
    }
    return ink;
}

Timeline twoLanes() {
    const Moment early{1, 1};
    const Moment late{9, 2};
    return {.lanes = {{.title = "A", .marks = {{early}}}, {.title = "B", .marks = {{late}}}},
            .stops = {{}, early, late}};
}

} // namespace

class TimelineTest : public QObject {
    Q_OBJECT

private slots:
    void theEdgeOfTheViewNeverCutsAFlag() {
        Timeline timeline = twoLanes();
        timeline.flags = {{timeline.stops.back(), "Fault + 50"}};
        TimelinePicture picture(timeline);
        picture.arrange({600, 120});
        const int whole = inkIn(painted(picture, 600), {0, 0, 600, 18});
        for (int width = qRound(picture.stopX(2)) + 3; width < 600; width += 5) {
            QVERIFY2(std::abs(inkIn(painted(picture, width), {0, 0, width, 18}) - whole) < whole / 20,
                     QByteArray::number(width));
        }
    }

    void marksOfDifferentTimesAreJoined() {
        Timeline timeline = twoLanes();
        const auto inkBetween = [&] {
            TimelinePicture picture(timeline);
            picture.arrange({600, 120});
            const int middle = qRound((picture.stopX(1) + picture.stopX(2)) / 2);
            return inkIn(painted(picture, 600), {middle, 52, 1, 18});
        };
        QCOMPARE(inkBetween(), 0);
        timeline.joins = {{0, timeline.stops[1], 1, timeline.stops[2]}};
        QVERIFY(inkBetween() > 0);
    }
};

FAULTSCOPE_TEST(TimelineTest)

} // namespace faultscope::ui

#include "timeline_test.moc"
