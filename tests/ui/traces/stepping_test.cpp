#include "core/formats/formats.h"
#include "tests/support/test.h"
#include "tests/support/window_asking.h"
#include "ui/simulator/simulator_page.h"
#include "ui/timeline/timeline_view.h"
#include "ui/traces/pair_page.h"
#include "ui/traces/runs_view.h"
#include "ui/window/files/document_file.h"

#include <QAbstractButton>
#include <QJsonDocument>
#include <QListWidget>
#include <QPainter>
#include <QTemporaryDir>

namespace faultscope::ui {
namespace {

using test::AskingWindow;

/// A beat every 2 time units, which a fault may or may not silence.
std::string beating(bool silenced) {
    return std::string("system:s\nevent:beat\nevent:f{fault:}\nclock:1:x\nprocess:P\n"
                       "location:P:up{initial: : invariant: x<=2}\nedge:P:up:up:beat{provided: x==2 : do: x=0}\n") +
           (silenced ? "location:P:down\n"
                     : "location:P:down{invariant: x<=2}\nedge:P:down:down:beat{provided: x==2 : do: x=0}\n") +
           "edge:P:up:down:f\n";
}

/// No clocks: the normal run takes two hidden steps for each that is seen.
constexpr auto untimed = R"(system:s
event:a
event:h{hidden:}
event:f{fault:}
process:P
location:P:s{initial:}
location:P:t
location:P:u
location:P:bad
edge:P:s:t:h
edge:P:t:u:h
edge:P:u:s:a
edge:P:s:bad:f
edge:P:bad:bad:a
)";

} // namespace

class SteppingTest : public QObject {
    Q_OBJECT

    /// "label@time" for each band that lasts, or each flag.
    static QString bandsOf(const Timeline::Lane& lane) {
        QStringList bands;
        for (std::size_t i = 0; i < lane.bands.size(); ++i) {
            if (i + 1 == lane.bands.size() || lane.bands[i].from < lane.bands[i + 1].from) {
                bands << lane.bands[i].label + '@' + QString::fromStdString(toString(lane.bands[i].from.time));
            }
        }
        return bands.join(' ');
    }

    static QString flagsOf(const Timeline& timeline) {
        QStringList flags;
        for (const Timeline::Flag& flag : timeline.flags) {
            flags << flag.label + '@' + QString::fromStdString(toString(flag.at.time));
        }
        return flags.join(' ');
    }

    static SimulatorPage* simulate(AskingWindow& window) {
        window.press(Qt::Key_F6);
        return window.visible<SimulatorPage>();
    }

    static void take(AskingWindow& window, const QString& event, const QString& delay) {
        auto* list = window.visible<QListWidget>("steps");
        const QList<QListWidgetItem*> items = list->findItems(event + "  after", Qt::MatchStartsWith);
        QVERIFY2(!items.isEmpty(), qPrintable(event));
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(items.front()).center());
        window.type("stepDelay", delay);
    }

private slots:
    void stepsByButtonKeyAndClick() {
        AskingWindow window(beating(false));
        window.ask("check");
        const auto* page = window.visible<PairPage>();
        QVERIFY(page);
        const std::size_t last = page->trace()->frames.size() - 1;
        window.click("first");
        window.click("next");
        QCOMPARE(page->position(), 1U);
        window.click("last");
        QCOMPARE(page->position(), last);
        window.press(Qt::Key_Left);
        QCOMPARE(page->position(), last - 1);
        window.press(Qt::Key_Home);
        window.press(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(window.text("story"), "Both runs take beat. The sensors show beat.");

        auto* timeline = window.visible<TimelineView>();
        QVERIFY(timeline);
        for (std::size_t stop = 0; stop <= last; ++stop) {
            QTest::mouseClick(timeline->viewport(), Qt::LeftButton, {}, timeline->stopPosition(stop));
            QCOMPARE(page->position(), stop);
        }
        window.press(Qt::Key_Left);
        window.press(Qt::Key_Left);
        window.press(Qt::Key_Space);
        QTRY_COMPARE(page->position(), last);
    }

    void theLoopGoesRoundAgain() {
        AskingWindow window(beating(false));
        window.ask("check");
        const auto* page = window.visible<PairPage>();
        const std::size_t rounds = page->trace()->timeline.brackets.size();
        const Rational end = page->shown().pair.end;
        QVERIFY(rounds >= 1);
        window.press(Qt::Key_End);
        window.press(Qt::Key_Right);
        QTRY_COMPARE(page->trace()->timeline.brackets.size(), rounds + 1);
        QVERIFY(page->shown().pair.end > end);
        QVERIFY(page->trace()->frames[page->position()].moment == page->trace()->timeline.brackets.back().from);
        QVERIFY(!replayFlaw(page->shown().plant.network, page->shown().plant.view, page->shown().pair));
    }

    void theTimeSinceTheFaultIsShadedAgainstTheBound() {
        AskingWindow window(beating(false));
        window.type("delay", "5");
        window.ask("check");
        const Timeline& timeline = window.visible<TimelineView>()->timeline();
        QCOMPARE(timeline.lanes.size(), 3U);
        const auto fault = std::ranges::find(timeline.lanes[0].marks, Timeline::Shape::Fault, &Timeline::Mark::shape);
        const auto overdue = std::ranges::find(timeline.shades, true, &Timeline::Shade::overdue);
        QVERIFY(fault != timeline.lanes[0].marks.end() && overdue != timeline.shades.end());
        QVERIFY(overdue->from.time == fault->at.time + 5);
        QVERIFY(overdue->to == timeline.stops.back());
    }

    void logicalTimeCountsTheFaultyRunsSteps() {
        AskingWindow window(untimed);
        window.type("delay", "2");
        window.ask("check");
        QCOMPARE(window.text("verdict"), "A fault can stay undetected for more than 2 steps.");
        const Timeline& timeline = window.visible<TimelineView>()->timeline();
        QVERIFY(std::ranges::is_sorted(timeline.stops, std::less<>()));
        QVERIFY(timeline.stops.back().time == std::ssize(timeline.lanes[0].marks));
        QVERIFY(timeline.lanes[2].marks.size() > timeline.lanes[0].marks.size());
        QCOMPARE(timeline.lanes[2].marks.front().shape, Timeline::Shape::Unseen);
    }

    void aLargeAutomatonIsFollowedCloseUp() {
        std::string chain = "system:s\nevent:a\nprocess:P\nlocation:P:l0{initial: : pos: 0,0}\n";
        for (int i = 1; i < 100; ++i) {
            chain +=
                QString("location:P:l%1{pos: %2,0}\nedge:P:l%3:l%1:a\n").arg(i).arg(150 * i).arg(i - 1).toStdString();
        }
        AskingWindow window(chain);
        auto* view = simulate(window)->findChild<RunsView*>();
        for (int i = 1; i < 10; ++i) {
            window.click("take");
            QVERIFY(view->zoom() >= RunsView::leastReadableZoom);
            QVERIFY(view->placeOf(0, 0, window.document().model().automata[0].locations[i].id));
        }
    }

    void manyEventsAtOneInstantKeepApart() {
        Timeline timeline{.lanes = {{.title = "Run"}}};
        const QString label = "a_rather_long_event";
        for (std::size_t i = 0; i < 200; ++i) {
            timeline.lanes[0].marks.push_back({timeline.stops.emplace_back(Moment{i < 199 ? 0 : 1'000'000, i}), label});
        }
        TimelinePicture picture(timeline);
        picture.arrange({600, 170});
        for (std::size_t i = 1; i < timeline.stops.size(); ++i) {
            QVERIFY(picture.stopX(i) - picture.stopX(i - 1) > QFontMetricsF(chartFont(true)).horizontalAdvance(label));
            QCOMPARE(picture.stopNear(picture.stopX(i) - 3), i);
        }
    }

    void timeIsToScaleWhereThereIsRoom() {
        TimelinePicture picture(Timeline{.stops = {{0, 0}, {1, 1}, {4, 2}}});
        picture.arrange({900, 170});
        QCOMPARE(picture.stopX(2) - picture.stopX(1), 3 * (picture.stopX(1) - picture.stopX(0)));
        QCOMPARE(picture.size().width(), 900.0);
    }

    void picturesAndTracesCanBeExported() {
        AskingWindow window(beating(false));
        window.ask("check");
        const std::vector<Exportable> parts = window.visible<PairPage>()->exportables();
        QCOMPARE(parts.size(), 2U);
        for (const Exportable& part : parts) {
            // Nothing may fall outside the size that is announced.
            constexpr int margin = 30;
            QImage image(part.size.toSize() + QSize(2 * margin, 2 * margin), QImage::Format_ARGB32);
            image.fill(Qt::transparent);
            const QImage blank = image.copy();
            QPainter painter(&image);
            painter.translate(margin, margin);
            part.paint(painter, Theme::lightTheme());
            QVERIFY(image != blank);
            painter.setCompositionMode(QPainter::CompositionMode_Source);
            painter.fillRect(QRectF({0, 0}, part.size).adjusted(-1, -1, 1, 1).toAlignedRect(), Qt::transparent);
            QCOMPARE(image, blank);
        }
        QCOMPARE(parts[0].texts[0].suffix, "csv");
        QVERIFY(parts[0].texts[0].write().find("beat") != std::string::npos);
        QCOMPARE(QJsonDocument::fromJson(QByteArray::fromStdString(parts[0].texts[1].write()))["fault"], "f");
    }

    void theSimulatorShowsAnAlarmBetweenEvents() {
        AskingWindow window(beating(true));
        const SimulatorPage* page = simulate(window);
        take(window, "beat", "1");
        QCOMPARE(page->trace()->frames.size(), 1U);
        QCOMPARE(window.text("hint"), "This step needs the delay 2.");
        take(window, "beat", "2");
        take(window, "f", "1/2");
        QCOMPARE(window.text("story"), "The fault f happens. The sensors show nothing. Verdict: uncertain.");
        window.type("stepDelay", "5");
        window.click("wait");
        QCOMPARE(bandsOf(page->trace()->timeline.lanes.back()), "uncertain@0 faulty@4");
        QCOMPARE(bandsOf(page->trace()->timeline.lanes[2]), "beat@0");
        QCOMPARE(flagsOf(page->trace()->timeline), "Alarm@4");

        window.click("first");
        window.click("next");
        take(window, "beat", "2");
        QCOMPARE(page->trace()->frames.size(), 3U);
        QCOMPARE(flagsOf(page->trace()->timeline), "");
        window.click("restart");
        QCOMPARE(page->trace()->frames.size(), 1U);
    }

    void aDiagnoserRaisesItsOwnAlarm() {
        AskingWindow window(beating(true));
        window.document().edit("Observe", [](Model& model) {
            model.observers.push_back(readObserver("system:d\nevent:beat\nclock:1:y\nprocess:D\n"
                                                   "location:D:w{initial: : observe: beat : alarm.f: y>3}\n"
                                                   "edge:D:w:w:beat{do: y=0}\n",
                                                   "d.tck"));
            model.view = {.kind = ViewChoice::Kind::Observer, .observer = model.observers[0].automaton.name};
        });
        const SimulatorPage* page = simulate(window);
        take(window, "f", "0");
        window.type("stepDelay", "4");
        window.click("wait");
        QCOMPARE(flagsOf(page->trace()->timeline), "Alarm@2 Diagnoser's own alarm@3");
        QCOMPARE(bandsOf(page->trace()->timeline.lanes[2]), "w: beat@0");
    }

    void runsAtRandomUntilStopped() {
        AskingWindow window(untimed);
        const SimulatorPage* page = simulate(window);
        window.click("randomFaults");
        window.click("runAtRandom");
        QTRY_VERIFY(page->trace()->frames.size() > 3);
        window.click("runAtRandom");
        const std::vector<Timeline::Mark>& marks = page->trace()->timeline.lanes[0].marks;
        QCOMPARE(marks[0].label + marks[1].label + marks[2].label, "hha");
        QCOMPARE(bandsOf(page->trace()->timeline.lanes.back()), "uncertain@0");
    }

    void theRunFollowsEditsAndSurvivesReopening() {
        const QTemporaryDir folder;
        AskingWindow window(test::figure1Text);
        const SimulatorPage* page = simulate(window);
        take(window, "f", "1");
        take(window, "a", "0.5");
        take(window, "b", "1");
        QCOMPARE(flagsOf(page->trace()->timeline), "Alarm@5/2");
        window.toggleSensor("a");
        window.settle();
        QCOMPARE(page->trace()->frames.size(), 4U);
        QCOMPARE(flagsOf(page->trace()->timeline), "");

        QVERIFY(window.file().saveAs(folder.filePath("run.fscope")));
        window.file().open(folder.filePath("run.fscope"));
        QTRY_VERIFY(!window.visible<SimulatorPage>());
        page = simulate(window);
        QCOMPARE(window.text("whereabouts"), "Step 3 of 3  ·  time 2.5");
        window.document().edit("Edit", [](Model& model) { model.automata[0].edges[1].guard.text = "x <= 1"; });
        window.settle();
        QCOMPARE(page->trace()->frames.size(), 2U);
        QVERIFY(!window.text("notice").isEmpty());
    }
};

FAULTSCOPE_TEST(SteppingTest)

} // namespace faultscope::ui

#include "stepping_test.moc"
