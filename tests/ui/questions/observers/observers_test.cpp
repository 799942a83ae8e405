#include "core/formats/formats.h"
#include "tests/support/test.h"
#include "tests/support/window_asking.h"
#include "tests/support/window_dialogs.h"
#include "ui/analysis/analysis_panel.h"
#include "ui/jobs/limits.h"
#include "ui/questions/observers/estimator_page.h"
#include "ui/questions/observers/game_page.h"
#include "ui/traces/trace_page.h"
#include "ui/window/editor.h"

#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QStatusBar>

using namespace faultscope;
using namespace faultscope::test;
using namespace faultscope::ui;

namespace {

bool waitForObservers(AskingWindow& window, std::size_t count) {
    return QTest::qWaitFor([&] { return window.document().model().observers.size() == count; }, 60'000);
}

std::set<std::vector<std::string>> watchedSets(const Observer& observer) {
    std::set<std::vector<std::string>> sets;
    for (const Location& location : observer.automaton.locations) {
        sets.insert(location.watched);
    }
    sets.erase(std::vector<std::string>());
    return sets;
}

/// Waits until the game's picture is one that `wanted` accepts.
bool waitForGame(AskingWindow& window, const std::function<bool(const DiagramView&)>& wanted) {
    return QTest::qWaitFor(
        [&] {
            const auto* page = window.visible<GamePage>();
            return page != nullptr && wanted(*page->findChild<DiagramView*>());
        },
        60'000);
}

void chooseRow(QComboBox* box, int row) {
    box->setCurrentIndex(row);
    emit box->activated(row);
}

} // namespace

class ObserversTest : public QObject {
    Q_OBJECT

private slots:
    /// A time limit replaces the few seconds after which the search for the cheapest observer gives up.
    void initTestCase() {
        Limits limits = savedLimits();
        limits.time = std::chrono::minutes(5);
        saveLimits(limits);
    }

    void theSynthesizedObserverIsThePapersAndOpensForEditing() {
        AskingWindow window(figure1Text);
        window.editor().analysis().choose("synthesize");
        window.type("sensors", "1");
        window.ask("synthesize");
        QVERIFY(waitForObservers(window, 1));
        QCOMPARE(window.text("detail"), "Every fault is detected within 3 time units.");
        const Observer observer = window.document().model().observers.front();
        QCOMPARE(watchedSets(observer), (std::set<std::vector<std::string>>{{"a"}, {"b"}, {"c"}}));
        QVERIFY(observer.automaton.locations.size() <= 4);
        QVERIFY(observer.automaton.note.find("1 per time unit") != std::string::npos);

        window.click("applyObserver");
        QTRY_COMPARE(window.document().model().view.observer, observer.automaton.name);
        QCOMPARE(window.document().model().observers.size(), 1U);
        window.ask("cost");
        QVERIFY2(window.text("verdict").contains("1 per time unit"), qPrintable(window.text("verdict")));
        window.document().undoStack()->undo();
        window.document().undoStack()->undo();
        QVERIFY(window.document().model().observers.empty());
    }

    void whenThereIsNoneItSaysWhyAndSearchesUpward() {
        AskingWindow window(figure1Text);
        window.editor().analysis().choose("synthesize");
        window.type("sensors", "1");
        window.click("moreOptions");
        window.type("clocks", "0");
        window.ask("synthesize");
        QCOMPARE(window.text("verdict"), "There is no such observer.");
        window.click("moreResource");
        QVERIFY(waitForObservers(window, 1));
        const QJsonObject least = window.findChild<Question*>("synthesize")->options();
        QCOMPARE(least["clocks"].toInt(), 1);
        QCOMPARE(least["max"].toInt(), 2);

        window.type("delay", "2");
        window.ask("synthesize");
        QCOMPARE(window.text("verdict"), "There is no such observer.");
        QTRY_VERIFY(window.visible<TracePage>() != nullptr);
    }

    void pinnedChoicesGiveTheObserver() {
        AskingWindow window(figure1Text);
        window.ask("permissive");
        QVERIFY(waitForGame(window, [](const DiagramView& view) { return !view.diagram().context().square.empty(); }));
        auto* choices = window.visible<QComboBox>("gameChoice");
        window.visible<GraphView>()->setZoom(2);
        chooseRow(choices, choices->findText("{a, b, c}"));
        QTRY_VERIFY(window.visible<QPushButton>("unpin")->isEnabled());
        QCOMPARE(window.visible<GraphView>()->zoom(), 2);
        window.click("extract");
        QVERIFY(waitForObservers(window, 1));
        QCOMPARE(window.document().model().observers.front().automaton.locations.front().watched,
                 (std::vector<std::string>{"a", "b", "c"}));

        window.document().reset(
            readModel(writeModel(window.document().model(), Format::Faultscope), Format::Faultscope).model);
        window.editor().analysis().choose("permissive");
        window.click("openGame");
        QVERIFY(waitForGame(window, [](const DiagramView& view) { return !view.diagram().context().square.empty(); }));
        QMenu* observers = window.visible<QPushButton>("allows")->menu();
        emit observers->aboutToShow();
        observers->actions().front()->trigger();
        QTRY_COMPARE(window.text("remark"), "Extracted is one of its strategies.");
    }

    void aLargeGameUnfoldsOnDemand() {
        PermissiveObserver chain;
        for (std::size_t k = 0; k < 500; ++k) {
            const auto event = idAt<EventId>(k);
            chain.alphabet.events.push_back('e' + std::to_string(k));
            chain.observable.push_back(event);
            chain.squares.push_back({{{.round = idAt<RoundId>(k)}}});
            chain.rounds.push_back({{event}, {{.event = event, .square = idAt<SquareId>((k + 1) % 500)}}});
        }
        AskingWindow window(figure1Text);
        window.document().storeResult(permissiveResultName, toJson(chain));
        window.editor().analysis().choose("permissive");
        window.click("openGame");
        const auto size = [](const DiagramView& view) { return view.diagram().automaton().locations.size(); };
        QVERIFY(waitForGame(window, [&](const DiagramView& view) { return size(view) > 0; }));
        auto* view = window.visible<GamePage>()->findChild<DiagramView*>();
        const Location last = view->diagram().automaton().locations.back();
        QVERIFY(size(*view) < 20 && last.name.text.ends_with("…"));
        QTest::mouseClick(view, Qt::LeftButton, {}, view->toWidget(last.position.value()).toPoint());
        QVERIFY(waitForGame(
            window, [&](const DiagramView& now) { return now.diagram().automaton().locations.back().id > last.id; }));
        QVERIFY(size(*view) < 20 && view->diagram().automaton().locations.front().name.text.ends_with("…"));
    }

    void aGameOpensReadableWithItsNodeMarkedAndItsZoomShown() {
        AskingWindow window;
        window.document().reset(example("Steriliser"));
        window.ask("permissive");
        QVERIFY(waitForGame(window, [](const DiagramView& view) { return !view.diagram().context().square.empty(); }));
        const auto* view = window.visible<GraphView>();
        QVERIFY(view->zoom() >= 0.6);
        QVERIFY(view->visibleArea().contains(view->diagram().bounds()));
        QCOMPARE(view->selected(), std::set{itemOf(ObserverGame::start)});
        chooseRow(window.visible<QComboBox>("gameSquare"), 2);
        const ItemId node = *view->selected().begin();
        QVERIFY(node != itemOf(ObserverGame::start));
        QVERIFY(view->visibleArea().contains(toQt(view->diagram().drawing().location(node)->body)));
        window.findChild<QAction*>("actualSize")->trigger();
        QCOMPARE(window.statusBar()->findChildren<QLabel*>().last()->text(), "100%");
    }

    void aPinHoldsForAllCellsThatAreDrawnAsOne() {
        AskingWindow window;
        window.document().reset(example("Steriliser"));
        window.ask("permissive");
        QVERIFY(waitForGame(window, [](const DiagramView& view) { return !view.diagram().context().square.empty(); }));
        const std::size_t nodes = window.visible<GraphView>()->diagram().automaton().locations.size();
        chooseRow(window.visible<QComboBox>("gameSquare"), 1);
        auto* choices = window.visible<QComboBox>("gameChoice");
        chooseRow(choices, choices->findText("{vacuum, dry}, y = 0"));
        QTRY_VERIFY(window.visible<QPushButton>("unpin")->isEnabled());
        chooseRow(window.visible<QComboBox>("gameDetail"), 0);
        QVERIFY(waitForGame(window, [&](const DiagramView& view) {
            const std::vector<Location>& drawn = view.diagram().automaton().locations;
            const auto named = [&](const char* name) {
                return std::ranges::count(drawn, name, [](const Location& one) { return one.name.text; });
            };
            return drawn.size() <= nodes && named("{vacuum, dry}") == 1 && named("{vacuum}") == 0;
        }));
    }

    void theDiagnoserIsAQuestionOfItsOwn() {
        AskingWindow window(figure1Text);
        window.ask("diagnoser");
        QVERIFY(waitForObservers(window, 1));
        QVERIFY(window.text("verdict").startsWith("A diagnoser with"));
        QVERIFY(std::ranges::any_of(window.document().model().observers.front().automaton.locations,
                                    [](const Location& location) { return location.alarms.contains("f"); }));
    }

    void theEstimatorIsDrawnAndCanBecomeAnObserver() {
        AskingWindow window("system:s\nevent:a\nevent:b\nevent:f{fault: F1}\nprocess:A\nlocation:A:p{initial:}\n"
                            "location:A:q\nlocation:A:r\nedge:A:p:p:a\nedge:A:p:q:f\nedge:A:q:r:a\nedge:A:r:r:b\n");
        window.ask("estimator");
        QCOMPARE(window.text("verdict"), "The estimator has 3 locations and 4 edges.");
        QTRY_VERIFY(window.visible<GraphView>() != nullptr && !window.visible<GraphView>()->selected().empty());
        auto* view = window.visible<GraphView>();
        QCOMPARE(view->highlights().items, std::set{ItemId{2}});
        QTest::mouseClick(view, Qt::LeftButton, {},
                          view->toWidget(view->diagram().drawing().location(ItemId{2})->body.centre()).toPoint());
        QCOMPARE(window.text("members"), "q1: p N, r F1");
        QCOMPARE(window.visible<EstimatorPage>()->exportables().size(), 1U);
        window.click("addEstimator");
        QVERIFY(waitForObservers(window, 1));

        AskingWindow timed(figure1Text);
        timed.ask("estimator");
        QVERIFY(timed.visible<EstimatorPage>() == nullptr);
    }

    void aLongAnswerBorrowsTheInspectorsRoom() {
        AskingWindow window(figure1Text);
        // At 720 the Inspector has too little to spare, since it keeps room for its fields.
        window.resize(1280, 800);
        QCoreApplication::processEvents();
        const QDockWidget* inspector = window.editor().docks().last();
        const int usual = inspector->height();
        window.ask("cheapest");
        QVERIFY(waitForObservers(window, 1));
        QTRY_VERIFY(inspector->height() < usual);
        QTRY_COMPARE(window.editor().analysis().findChild<QScrollArea*>()->verticalScrollBar()->maximum(), 0);
        window.document().select({DiagramRef::automaton(0), {window.document().model().automata[0].edges[0].id}});
        QTRY_COMPARE(inspector->height(), usual);
    }

    void sensorsThatAreAlwaysOnShareALaneAndTheCycleCanBeZoomed() {
        AskingWindow window(figure1Text);
        window.ask("cost");
        QTRY_VERIFY(window.visible<TracePage>() != nullptr);
        const TracePage* page = window.visible<TracePage>();
        QCOMPARE(page->trace()->timeline.lanes.size(), 3U);
        QCOMPARE(page->trace()->timeline.lanes[1].bands.front().label, "a, b, c");
        const double before = page->zoom().value_or(0);
        window.findChild<QAction*>("zoom-in")->trigger();
        QVERIFY(page->zoom() > before);
    }

    void theCheapestObserverStandsBesideTheFixedSet() {
        AskingWindow window(figure1Text);
        window.ask("cheapest");
        QCOMPARE(window.text("verdict"), "The optimal observer costs 1 per time unit.");
        QCOMPARE(window.visible<QWidget>("costBars")->accessibleDescription(),
                 "Best fixed sensor set: 3\nBest observer found: 1\nProved lower bound: 1");
        QVERIFY(window.text("detail").contains("66%"));
        QVERIFY(waitForObservers(window, 1));
        window.click("dearest");
        QVERIFY(window.text("story").contains("1 per time unit"));
    }

    void aCycleOnAStrictBoundShowsTheSensorsThatItPaysFor() {
        AskingWindow window;
        window.document().reset(example("Steriliser"));
        window.ask("cheapest");
        QVERIFY(waitForObservers(window, 1));
        window.click("dearest");
        QVERIFY(window.text("notice").contains("strict bound"));
        QStringList lanes;
        for (const Timeline::Lane& lane : window.visible<TracePage>()->trace()->timeline.lanes) {
            lanes << lane.title;
        }
        QCOMPARE(lanes.join(' '), "Plant start vacuum hot dry Rate");
    }

    void theCycleIsLitAndAnInfiniteCostExplained() {
        AskingWindow window(
            "system:s\nevent:a\nevent:b\nclock:1:x\nprocess:A\nlocation:A:p{initial: : invariant: x<=2 : rate: 1}\n"
            "location:A:q{invariant: x<=2}\nedge:A:p:q:a{do: x=0 : cost: 3}\nedge:A:q:p:b{do: x=0}\n");
        window.editor().analysis().choose("cost");
        chooseRow(window.visible<QComboBox>("subject"), 1);
        window.ask("cost");
        QVERIFY(window.text("verdict").contains("no upper limit"));
        QTRY_VERIFY(window.text("story").contains("takes no time"));
        const TracePage* page = window.visible<TracePage>();
        QCOMPARE(page->trace()->frames[page->position()].runs.front().edges.size(), 2U);
    }
};

FAULTSCOPE_TEST(ObserversTest)
#include "observers_test.moc"
