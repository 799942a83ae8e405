#include "core/diagnosis/check.h"
#include "core/formats/formats.h"
#include "core/network/marking.h"
#include "tests/reference/families.h"
#include "tests/support/test.h"
#include "tests/support/window_asking.h"
#include "tests/support/window_dialogs.h"
#include "ui/timeline/timeline_view.h"
#include "ui/traces/pair_page.h"
#include "ui/traces/runs_view.h"
#include "ui/traces/sequence_chart.h"
#include "ui/traces/state_table.h"
#include "ui/window/banners.h"
#include "ui/window/editor.h"
#include "ui/window/files/document_file.h"
#include "ui/window/page_tabs.h"

#include <QComboBox>
#include <QDockWidget>

namespace faultscope::ui {

using test::AskingWindow;

class PairPageTest : public QObject {
    Q_OBJECT

    static PairPage* askPump(AskingWindow& window) {
        window.file().start(test::example("Pump"));
        window.toggleSensor("pressure");
        window.ask("check");
        return window.visible<PairPage>();
    }

    static QStringList rowsOf(const AskingWindow& window) {
        QStringList rows;
        for (const QStringList& cells : window.visible<StateTable>()->cells()) {
            rows << cells.join('|');
        }
        return rows;
    }

    static std::vector<TracedPair> pairsUnder(const std::string& text, const ConditionChoice& conditions) {
        Model model = readModel(text, Format::TChecker).model;
        model.conditions = conditions;
        const ObservedPlant plant = ObservedPlant::underConditions(std::make_shared<const Model>(model));
        Progress progress;
        return tracedPerSite(
            {plant, check(plant.network, plant.view, {.conditions = plant.conditions}, progress).witness.value()});
    }

private slots:
    void itOpensOnTheCause() {
        AskingWindow window;
        const PairPage* page = askPump(window);
        QCOMPARE(window.text("mistaken"), "burns is mistaken for sticks.");
        QVERIFY(window.text("cause").startsWith("The runs part in Pump, which takes burns to dead"));
        QVERIFY(window.texts("row").contains("sticks: mistaken for burns"));
        QVERIFY(window.editor().banners().isVisible());
        QCOMPARE(page->position(), page->trace()->cause.value().parting + 1);
        QCOMPARE(page->trace()->timeline.lanes[2].marks.front().shape, Timeline::Shape::Fault);
        window.press(Qt::Key_End);
        window.click("parting");
        QCOMPARE(page->position(), page->trace()->cause.value().parting + 1);
    }

    void theStateTablePutsDifferencesFirst() {
        AskingWindow window;
        askPump(window);
        QCOMPARE(rowsOf(window).mid(0, 4), (QStringList{"State|Faulty|Normal", "≠ Pump|dead|off",
                                                        "≠ Valve|closed|stuck", "Controller|idle|idle"}));
        QVERIFY(rowsOf(window).contains("healthy|false|false"));
        window.click("differencesOnly");
        QCOMPARE(rowsOf(window).size(), 3);
    }

    void theSidesMatchAndStaySteady() {
        AskingWindow window(families::line(8));
        window.type("delay", "4");
        window.ask("check");
        const auto* page = window.visible<PairPage>();
        auto* view = page->findChild<RunsView*>();
        const std::size_t first = page->trace()->processOrder().front();
        const Process& station = page->shown().plant.network.processes()[first];
        QCOMPARE(station.name, "S1");
        const QPointF place = view->placeOf(first, 0, station.locations[0].id).value();
        window.press(Qt::Key_Home);
        for (const Frame& frame : page->trace()->frames) {
            QVERIFY(view->zoom() >= RunsView::leastReadableZoom);
            for (std::size_t side = 0; side < 2; ++side) {
                const QPointF shift(static_cast<int>(side) * (view->viewport()->width() >> 1), 0);
                QCOMPARE(view->placeOf(first, side, station.locations[0].id).value(), place + shift);
                const ItemId location = station.locations[frame.runs[side].configuration[first]].id;
                QVERIFY(view->drawings().lit(first, frame, side).items.contains(location));
            }
            window.press(Qt::Key_Right);
        }
    }

    void graphvizLaysOutThePageAlone() {
        AskingWindow window;
        RunDrawings& drawings = askPump(window)->findChild<RunsView*>()->drawings();
        const Model before = window.document().model();
        const Automaton own = drawings.diagram(0).automaton();
        window.click("show:arrange");
        QTRY_VERIFY(drawings.diagram(0).automaton() != own);
        window.click("show:arrange");
        QVERIFY(drawings.diagram(0).automaton() == own && window.document().model() == before);
    }

    void aDoubleClickOnAStepGoesToItsEdge() {
        AskingWindow window;
        PairPage* page = askPump(window);
        const std::size_t sticks = page->position();
        window.press(Qt::Key_Home);
        window.click("show:sequence");
        auto* chart = window.visible<SequenceChart>();
        QVERIFY(chart != nullptr && window.visible<RunsView>() == nullptr);
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->placeOf(sticks, 1));
        QCOMPARE(page->position(), sticks);
        QTest::mouseDClick(chart->viewport(), Qt::LeftButton, {}, chart->placeOf(sticks, 1));
        const Selection selection = window.document().selection();
        QCOMPARE(window.editor().tabs().currentCanvas()->diagram().automaton().name, "Valve");
        QCOMPARE(selection.diagram.in(window.document().model())->edge(*selection.items.begin())->event.text, "sticks");
    }

    void thePageCanTakeTheWholeWindow() {
        AskingWindow window;
        const PairPage* page = askPump(window);
        const QSize inspector = window.editor().docks()[3]->size();
        window.press(Qt::Key_F11);
        QTRY_VERIFY(page->width() > 1250);
        QVERIFY(page->isAncestorOf(window.visible<StateTable>()));
        window.editor().reveal({.automaton = "Pump"});
        QTRY_COMPARE(window.editor().docks()[3]->width(), inspector.width());
        QVERIFY(window.editor().docks()[3]->isVisible() && window.visible<StateTable>() == nullptr);
    }

    void eachInstanceShowsItsOwnFault() {
        Model model{
            .declarations = {"broadcast chan burn1, burn2;"},
            .system = {"one = Part(burn1); two = Part(burn2); system one, two;"},
            .automata = {{.name = "Part",
                          .parameters = {"broadcast chan &burn"},
                          .locations = {{.id = ItemId{1}, .name = {"ok"}, .initial = true}},
                          .edges = {{.id = ItemId{2}, .source = ItemId{1}, .target = ItemId{1}, .event = {"burn!"}}}}}};
        markFault(model, "burn2");
        RunDrawings drawings;
        drawings.setPlant(ObservedPlant::compile(model, {}));
        QCOMPARE(drawings.diagram(0).drawing().edges[0].look, EdgeLook::Seen);
        QCOMPARE(drawings.diagram(1).drawing().edges[0].look, EdgeLook::Fault);
        QCOMPARE(Diagram(model.automata[0], plantContext(model)).drawing().edges[0].look, EdgeLook::Fault);
    }

    void conditionsShowOnThePage() {
        const std::string late = R"(system:s
event:a
event:b
event:f{fault:}
clock:1:x
process:P
location:P:s{initial: : invariant: x<=2}
location:P:bad{invariant: x<=3}
location:P:done
edge:P:s:bad:f
edge:P:s:done:a{provided: x==2}
edge:P:bad:done:a{provided: x==3}
)";
        const Trace delayed = pairsUnder(late, {.latency = "1"}).front().trace;
        QCOMPARE(delayed.timeline.joins.size(), 2U);
        QVERIFY(delayed.timeline.lanes[0].marks.back().at.time == 3 &&
                delayed.timeline.lanes[2].marks.back().at.time == 2);
        const Trace failing = pairsUnder(late, {.failingSensors = 1}).front().trace;
        QCOMPARE(failing.timeline.lanes[0].marks.back().label, "a (missed)");

        PairPage page;
        page.setPairs(pairsUnder(test::figure1Text, {.sites = {{"b"}, {"c"}}}));
        QCOMPARE(page.shown().plant.sensorsOn(0), "b");
        QTest::keyClick(page.findChild<QComboBox*>("pairChoice"), Qt::Key_Down);
        QCOMPARE(page.shown().plant.sensorsOn(0), "c");
    }
};

FAULTSCOPE_TEST(PairPageTest)

} // namespace faultscope::ui

#include "pair_page_test.moc"
