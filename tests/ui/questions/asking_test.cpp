#include "core/formats/formats.h"
#include "tests/reference/families.h"
#include "tests/support/test.h"
#include "tests/support/window_asking.h"
#include "tests/support/window_drawing.h"
#include "ui/analysis/analysis_panel.h"
#include "ui/canvas/canvas.h"
#include "ui/jobs/limits.h"
#include "ui/questions/sensors/stair_chart.h"
#include "ui/traces/pair_page.h"
#include "ui/traces/state_table.h"
#include "ui/window/editor.h"
#include "ui/window/files/document_file.h"
#include "ui/window/page_tabs.h"

#include <QAction>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QProgressBar>
#include <QSettings>
#include <QTemporaryDir>

namespace faultscope::ui {
namespace {

using test::AskingWindow;
using Names = std::vector<std::string>;

/// With `early` and `other` watched a fault shows within 1; with `late` alone within 4.
constexpr auto twoSpeeds = R"(system:speeds
event:early
event:late
event:f{fault:}
clock:1:x
process:P
location:P:fine{initial:}
location:P:broken{invariant: x<=1}
location:P:left{invariant: x<=4}
location:P:done
event:other
edge:P:fine:broken:f{do: x=0}
edge:P:broken:left:early
edge:P:broken:left:other
edge:P:left:done:late
)";

} // namespace

class AskingTest : public QObject {
    Q_OBJECT

    static void loosenInvariants(Document& document) {
        document.edit("Edit", [](Model& model) {
            for (Location& location : model.automata[0].locations) {
                location.invariant.text = location.invariant.text.empty() ? "" : "x <= 5";
            }
        });
    }

    static bool jobThreadsLive() {
        return std::ranges::any_of(QDir("/proc/self/task").entryInfoList(), [](const QFileInfo& thread) {
            QFile name(thread.filePath() + "/comm");
            return name.open(QIODevice::ReadOnly) && name.readAll() == "job\n";
        });
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void figure1FromAnEmptyCanvasToItsPair() {
        AskingWindow window;
        QVERIFY(test::drawFigure1(*window.visible<Canvas>()));
        window.click("ask");
        QCOMPARE(window.text("verdict"), "Every fault is detected within 3 time units.");
        QCOMPARE(window.text("row"), "f: within 3");

        window.toggleSensor("a");
        window.toggleSensor("c");
        QCOMPARE(window.text("view"), "Seen through all sensors but a, c");
        QVERIFY(window.visible<QWidget>("outOfDate"));
        window.click("ask");
        QCOMPARE(window.text("verdict"), "A fault can stay undetected for ever.");
        QVERIFY(!window.visible<QWidget>("outOfDate"));

        const auto* page = window.visible<PairPage>();
        QVERIFY(page);
        window.press(Qt::Key_Home);
        QStringList stories{window.text("story")};
        while (page->position() + 1 < page->trace()->frames.size()) {
            window.press(Qt::Key_Right);
            QCOMPARE(page->position(), stories.size());
            stories << window.text("story");
        }
        QVERIFY(stories.front().startsWith("Both runs start."));
        QCOMPARE(stories.filter("The fault f happens. The sensors show nothing.").size(), 1);
        QVERIFY(stories.back().endsWith("The runs can look alike for ever."));
    }

    void theDrawnTimedObserverIsDiagnosableWithin3() {
        AskingWindow window(test::figure1Text);
        window.document().edit("Add", [](Model& model) { model.observers.push_back({{.name = "O"}}); });
        QVERIFY(test::drawTimedObserver(*window.editor().tabs().showDiagram(DiagramRef::observer(0))));
        QTest::keyClick(window.visible<QComboBox>("viewChoice"), Qt::Key_End);
        QCOMPARE(window.text("view"), "Seen through the observer O");
        window.ask("check");
        QCOMPARE(window.text("verdict"), "Every fault is detected within 3 time units.");

        window.type("delay", "2");
        window.ask("check");
        QCOMPARE(window.text("verdict"), "A fault can stay undetected for more than 2 time units.");
        QVERIFY(window.text("whereabouts").endsWith("observer in start  ·  y = 0  ·  sensors on: a"));
    }

    void aSensorButtonAddsItAndChecksAgain() {
        AskingWindow window(test::figure1Text);
        window.toggleSensor("a");
        window.ask("check");
        window.click("add:a");
        QCOMPARE(window.document().model().view.sensorsOff, Names());
        QCOMPARE(window.text("verdict"), "Every fault is detected within 3 time units.");
        QVERIFY(!window.visible<PairPage>());
        window.document().undoStack()->undo();
        QCOMPARE(window.document().model().view.sensorsOff, Names{"a"});
    }

    void checksAsIDrawWithoutLeavingTheCanvas() {
        AskingWindow window(test::figure1Text);
        window.click("asIDraw");
        QTRY_COMPARE(window.text("row"), "f: within 3");
        loosenInvariants(window.document());
        QVERIFY(window.visible<QWidget>("outOfDate"));
        QTRY_COMPARE(window.text("row"), "f: within 5");
        window.toggleSensor("b");
        QTRY_COMPARE(window.text("row"), "f: can be missed");
        window.settle();
        QVERIFY(window.visible<Canvas>());
    }

    void onlyMeaningOutdatesAnAnswer() {
        AskingWindow window(test::figure1Text);
        window.ask("check");
        window.document().edit("Move", [](Model& model) { model.automata[0].locations[0].position = Point{-90, 40}; });
        QVERIFY(!window.visible<QWidget>("outOfDate"));
        loosenInvariants(window.document());
        QVERIFY(window.visible<QWidget>("outOfDate"));
        window.document().undoStack()->undo();
        QVERIFY(!window.visible<QWidget>("outOfDate"));
    }

    void cancelEndsALongAnalysis() {
        AskingWindow window(families::csma(14));
        AnalysisPanel& panel = window.editor().analysis();
        panel.runAction()->trigger();
        QTRY_VERIFY(panel.findChild<QProgressBar*>()->isVisible());
        QVERIFY(jobThreadsLive());
        QVERIFY(window.document().edit("Note", [](Model& model) { model.note = "Drawing goes on."; }));
        QVERIFY(panel.running());
        window.press(Qt::Key_F5, Qt::ShiftModifier);
        QCOMPARE(window.text("verdict"), "The answer is unknown.");
        QVERIFY(window.text("detail").startsWith("The analysis was cancelled."));
        QTRY_VERIFY(!jobThreadsLive());
        QVERIFY(!panel.cancelAction()->isEnabled());
    }

    void aMemoryLimitEndsInUnknown() {
        AskingWindow window(families::csma(14));
        saveLimits({.memoryBytes = std::size_t{1} << 20U});
        window.ask("check");
        QCOMPARE(window.text("verdict"), "The answer is unknown.");
        QVERIFY(window.text("detail").startsWith("The memory limit of 1 MiB was reached."));
        saveLimits({});
        window.document().reset(readModel(test::figure1Text, Format::TChecker).model);
        window.ask("check");
        QCOMPARE(window.text("row"), "f: within 3");
    }

    void aMistakeLinksToItsItem() {
        AskingWindow window(test::figure1Text);
        const ItemId edge = window.document().model().automata[0].edges[2].id;
        window.document().edit("Edit", [&](Model& model) { model.automata[0].edge(edge)->guard.text = "z > 2"; });
        window.ask("check");
        QCOMPARE(window.text("verdict"), "The model needs a correction.");
        auto* link = window.visible<QLabel>("place");
        QVERIFY(link);
        QTest::mouseClick(link, Qt::LeftButton, {}, {10, link->height() / 2});
        QCOMPARE(window.document().selection().items, std::set{edge});
    }

    void anOverflowComesWithItsRun() {
        AskingWindow window("system:s\nevent:a\nevent:f{fault:}\nint:1:0:2:0:n\nprocess:P\nlocation:P:l{initial:}\n"
                            "edge:P:l:l:a{do: n=n+1}\nedge:P:l:l:f\n");
        window.ask("check");
        window.click("errorRun");
        QCOMPARE(std::ranges::count(window.visible<StateTable>()->cells(), QStringList{"n", "2"}), 1);
        QVERIFY(!window.text("notice").isEmpty());
    }

    void anEmptyVerdictIsWarnedOf() {
        AskingWindow window("system:s\nevent:f{fault:}\nclock:1:x\nprocess:P\nlocation:P:l{initial:}\nlocation:P:m\n"
                            "edge:P:m:m:f\n");
        for (const char* question : {"check", "sensors", "trade-off", "mask"}) {
            window.ask(question);
            QCOMPARE(window.texts("warning").size(), 1);
        }
    }

    void figure1NeedsAllThreeSensors() {
        AskingWindow window(test::figure1Text);
        window.toggleSensor("b");
        window.ask("sensors");
        QCOMPARE(window.text("verdict"), "It takes 3 sensors, and no fewer.");
        QCOMPARE(window.text("row"), "{a, b, c}");
        window.click("apply");
        QCOMPARE(window.document().model().view.sensorsOff, Names());
        QVERIFY(!window.visible<QWidget>("outOfDate"));

        window.click("why:c");
        QVERIFY(window.visible<PairPage>());
        QCOMPARE(window.visible<PairPage>()->shown().plant.sensorsOn(0), "a, b");

        window.type("size", "2");
        window.ask("sensors");
        QCOMPARE(window.text("verdict"), "It cannot be done with 2 sensors.");
    }

    void listsMinimalAndCheapestSets() {
        AskingWindow window(twoSpeeds);
        window.document().edit("Price",
                               [](Model& model) { std::ranges::find(model.events, "late", &Event::name)->rate = 9; });
        window.editor().analysis().choose("sensors");
        QTest::keyClick(window.visible<QComboBox>("goal"), Qt::Key_Down);
        window.ask("sensors");
        QCOMPARE(window.text("verdict"), "The cheapest set has 2 sensors and costs 2.");
        QTest::keyClick(window.visible<QComboBox>("goal"), Qt::Key_Down);
        window.ask("sensors");
        QCOMPARE(window.texts("row"), QStringList({"{late}", "{early, other}"}));
    }

    void whenNothingWorksThePairOpens() {
        AskingWindow window(test::figure1Text);
        window.editor().analysis().choose("sensors");
        window.type("delay", "2");
        window.ask("sensors");
        QCOMPARE(window.text("verdict"), "Even all sensors together are not enough.");
        QVERIFY(window.visible<PairPage>());
        QVERIFY(window.visible<PairPage>()->shown().pair.lasts() > 2);
    }

    void aClickOnTheChartAppliesThatSet() {
        AskingWindow window(twoSpeeds);
        window.ask("trade-off");
        QCOMPARE(window.texts("row"), QStringList({"Δ = 4:  {late}", "Δ = 1:  {early, other}"}));
        auto* chart = window.visible<StairChart>();
        QTest::mouseClick(chart, Qt::LeftButton, {}, chart->positionOf(1).toPoint());
        QCOMPARE(window.document().model().view.sensorsOff, Names{"late"});
        window.ask("check");
        QCOMPARE(window.text("verdict"), "Every fault is detected within 1 time unit.");
    }

    void figure1NeedsOneClass() {
        AskingWindow window(test::figure1Text);
        window.ask("mask");
        QCOMPARE(window.text("verdict"), "It takes 1 class of events, and no fewer.");
        window.click("apply");
        QCOMPARE(window.document().model().view.kind, ViewChoice::Kind::Mask);
        QCOMPARE(window.document().model().view.mask.size(), 1U);
        window.ask("check");
        QCOMPARE(window.text("row"), "f: within 3");
    }

    void answersAndPairsSurviveReopening() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("figure é.fscope");
        AskingWindow first(test::figure1Text);
        first.ask("mask");
        first.editor().analysis().choose("check");
        first.type("delay", "2");
        first.ask("check");
        const Rational end = first.visible<PairPage>()->shown().pair.end;
        QVERIFY(first.file().saveAs(path));

        AskingWindow window;
        window.file().open(path);
        QTRY_COMPARE(window.text("row"), "f: not within 2");
        QVERIFY(!window.visible<QWidget>("outOfDate"));
        window.click("pair");
        QVERIFY(window.visible<PairPage>() && window.visible<PairPage>()->shown().pair.end == end);
        window.editor().analysis().choose("mask");
        QCOMPARE(window.text("verdict"), "It takes 1 class of events, and no fewer.");

        // The pair stays with the model that it was found in, until the document is closed.
        window.document().edit("Edit", [](Model& model) { model.automata[0].edges[0].guard.text = "x > 7"; });
        QVERIFY(window.text("notice").startsWith("Out of date"));
        QVERIFY(window.file().save());
        window.file().open(path);
        QTRY_COMPARE(window.text("row"), "f: not within 2");
        QVERIFY(window.visible<QWidget>("outOfDate"));
        window.click("pair");
        QVERIFY(!window.visible<PairPage>());
    }

    void aVeryLongPairIsShownButNotKept() {
        AskingWindow window("system:s\nevent:a\nevent:f{fault:}\nprocess:P\nlocation:P:l{initial:}\n"
                            "edge:P:l:l:a\nlocation:P:m\nedge:P:l:m:f\nedge:P:m:m:a\n");
        window.type("delay", "1500");
        window.ask("check");
        QVERIFY(window.visible<PairPage>() && window.visible<PairPage>()->shown().pair.moves.size() > 1500);
        QVERIFY(window.document().model().results.at("check").size() < 1000);
        window.document().reset(Model(window.document().model()));
        QCOMPARE(window.text("row"), "f: not within 1500");
    }

    void damagedResultsAreHarmless() {
        AskingWindow window;
        Model model = readModel(test::figure1Text, Format::TChecker).model;
        model.results = {{"check", R"({"answer": {"faults": [7, {"witness": {"pair": 1}}], "warnings": [[]]}})"},
                         {"sensors", "[1"},
                         {"trade-off", R"({"answer": {"points": [null, 3]}})"}};
        window.document().reset(model);
        QCOMPARE(window.text("verdict"), "The answer is unknown.");
        window.click("pair");
        QVERIFY(!window.visible<PairPage>());
        window.editor().analysis().choose("trade-off");
        QVERIFY(window.visible<QWidget>("outOfDate") && !window.grab().isNull());
    }
};

FAULTSCOPE_TEST(AskingTest)

} // namespace faultscope::ui

#include "asking_test.moc"
