#include "core/layout/label_placement.h"
#include "tests/ui/canvas/desk.h"
#include "ui/canvas/label_edit.h"
#include "ui/document/fingerprint.h"

#include <QContextMenuEvent>
#include <QMenu>

#include <algorithm>

using namespace faultscope;
using namespace faultscope::test;
using namespace faultscope::ui;

namespace {

bool hasErrors(Document& document) {
    document.findProblemsNow();
    return std::ranges::count(document.problems(), Problem::Severity::Error, &Problem::severity) > 0;
}

bool chooseFromMenu(const QString& text) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    for (QAction* action : menu != nullptr ? menu->actions() : QList<QAction*>()) {
        if (action->iconText() == text) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            menu->close();
            return true;
        }
    }
    return false;
}

bool chooseAt(Desk& desk, Point point, const QString& text) {
    const QPoint at = desk.canvas.toWidget(point).toPoint();
    QContextMenuEvent event(QContextMenuEvent::Mouse, at, desk.canvas.mapToGlobal(at));
    QApplication::sendEvent(&desk.canvas, &event);
    return chooseFromMenu(text);
}

} // namespace

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    void aBranchPointAndItsWeights() {
        Desk desk;
        const ItemId start = drawLocation(desk.canvas, {0, 0}, "start");
        const ItemId fork = drawLocation(desk.canvas, {160, 0}, "fork; false");
        const ItemId end = drawLocation(desk.canvas, {320, 0}, "end");
        drawEdge(desk.canvas, start, fork);
        const ItemId branch = drawEdge(desk.canvas, fork, end, "weight 9");
        const std::uint64_t before = fingerprintsOf(desk.document.model()).plant;
        QVERIFY(chooseAt(desk, desk.centreOf(fork), "Branch Point"));
        QVERIFY(desk.automaton().location(fork)->branchPoint && !hasErrors(desk.document));
        QVERIFY(desk.drawing().location(fork)->body.width() < desk.drawing().location(end)->body.width());
        QCOMPARE(desk.drawing().edge(branch)->labels.at(0).field, Field::Weight);
        QVERIFY(desk.automaton().edge(branch)->weight.text == "9");
        Model lighter = desk.document.model();
        lighter.automata[0].edge(branch)->weight.text = "0";
        const std::uint64_t after = fingerprintsOf(desk.document.model()).plant;
        QVERIFY(after != before && after != fingerprintsOf(lighter).plant);
    }

    void figure1AndItsObserver() {
        Desk desk;
        QVERIFY(drawFigure1(desk.canvas));
        QVERIFY(!hasErrors(desk.document));
        QCOMPARE(desk.automaton().edges.size(), 10U);
        QCOMPARE(desk.drawing().edges[0].look, EdgeLook::Fault);
        QCOMPARE(desk.drawing().edges[9].look, EdgeLook::Unseen);
        QVERIFY(clutteredItems(desk.drawing()).empty());

        desk.document.edit("Add", [](Model& model) { model.observers.push_back({{.name = "O"}}); });
        desk.canvas.setShown(DiagramRef::observer(0));
        QVERIFY(drawTimedObserver(desk.canvas));
        QVERIFY(!hasErrors(desk.document));
        clickAt(desk.canvas, desk.drawing().locations[0].labels.at(0).box.centre());
        QVERIFY(chooseFromMenu("c"));
        QCOMPARE(desk.automaton().locations[0].watched, (std::vector<std::string>{"a", "c"}));
        QCOMPARE(desk.drawing().locations[0].labels.size(), 2U);
    }

    void draggingToEmptySpaceMakesTheTargetInOneStep() {
        Desk desk;
        drawLocation(desk.canvas, {103, 96});
        dragBetween(desk.canvas, {118, 100}, {298, 204});
        QCOMPARE(desk.steps(), 2);
        QCOMPARE(desk.automaton().locations.at(1).position, (Point{300, 200}));
        QVERIFY(desk.automaton().locations[0].initial && !desk.automaton().locations[1].initial);
        desk.type("a; x <= 2; x = 0; cost 3");
        desk.press(Qt::Key_Return);
        const Edge& edge = desk.automaton().edges.at(0);
        QCOMPARE(edge.event.text + '|' + edge.guard.text + '|' + edge.update.text + '|' + edge.cost.text,
                 "a|x <= 2|x = 0|3");
        QCOMPARE(desk.drawing().edges[0].labels.size(), 4U);
        QCOMPARE(desk.steps(), 3);
    }

    void clickNailsClick() {
        Desk desk;
        desk.canvas.setTool(Tool::Location);
        clickAt(desk.canvas, {100, 100});
        clickAt(desk.canvas, {400, 100});
        desk.canvas.setTool(Tool::Edge);
        for (const Point point : {Point{100, 100}, {160, 200}, {340, 200}, {400, 100}}) {
            clickAt(desk.canvas, point);
        }
        QCOMPARE(desk.automaton().edges.at(0).nails, (std::vector<Point>{{160, 200}, {340, 200}}));
        clickAt(desk.canvas, {400, 100});
        clickAt(desk.canvas, {500, 200});
        desk.press(Qt::Key_Escape);
        desk.press(Qt::Key_Escape);
        QCOMPARE(desk.canvas.tool(), Tool::Select);
        QCOMPARE(desk.steps(), 3);
    }

    void typingCompletesUnderlinesAndCanBeDropped() {
        Desk desk;
        desk.document.edit("Declare", [](Model& model) { model.events = {{"open_valve"}}; });
        const ItemId location = drawLocation(desk.canvas, {100, 100}, "idle");
        drawEdge(desk.canvas, location, location);
        const int steps = desk.steps();
        desk.type("op");
        desk.press(Qt::Key_Tab);
        desk.type("; y > 1");
        QCOMPARE(desk.automaton().edges[0].event.text, "open_valve");
        const auto* line = desk.canvas.findChild<LabelEdit*>();
        QTRY_COMPARE(line->mistakes().size(), 1U);
        QCOMPARE(line->text().mid(line->mistakes()[0].offset, line->mistakes()[0].length), "y");
        desk.press(Qt::Key_Escape);
        QVERIFY(line->isHidden() && desk.automaton().edges[0].event.text.empty());
        QCOMPARE(desk.steps(), steps);
        // Enter keeps a new name that is the start of an old one.
        desk.type("open");
        desk.press(Qt::Key_Return);
        QVERIFY(line->isHidden());
        QCOMPARE(desk.automaton().edges[0].event.text, "open");
    }

    void nailsLabelsAndEndsAreDragged() {
        Desk desk;
        const ItemId a = drawLocation(desk.canvas, {100, 200});
        const ItemId b = drawLocation(desk.canvas, {400, 200});
        const ItemId c = drawLocation(desk.canvas, {400, 400});
        drawEdge(desk.canvas, a, b, "go; x > 1");
        const int steps = desk.steps();
        const auto edge = [&]() -> const Edge& { return desk.automaton().edges[0]; };
        const auto label = [&](int i) { return desk.drawing().edges[0].labels.at(i).box.centre(); };

        dragBetween(desk.canvas, {250, 200}, {250, 120});
        QCOMPARE(edge().nails, (std::vector<Point>{{250, 120}}));
        dragBetween(desk.canvas, {250, 120}, {260, 201});
        QVERIFY(edge().nails.empty());

        const Point guard = label(1);
        dragBetween(desk.canvas, label(0), label(0) + Point{30, -50});
        QCOMPARE(label(1), (guard + Point{30, -50}));
        dragBetween(desk.canvas, {400, 200}, {400, 120});
        QCOMPARE(rounded(label(1) - guard), (Point{30, -90}));

        clickAt(desk.canvas, {250, 160});
        dragBetween(desk.canvas, desk.drawing().edges[0].line.back(), {400, 400});
        QCOMPARE(edge().target, c);
        QCOMPARE(desk.steps(), steps + 5);
    }

    void gesturesThatChangeNothingAreNoSteps() {
        Desk desk;
        drawLocation(desk.canvas, {100, 100});
        const Drawing before = desk.drawing();
        clickAt(desk.canvas, {118, 100});
        dragBetween(desk.canvas, {100, 100}, {106, 104});
        pressAt(desk.canvas, {100, 100});
        moveTo(desk.canvas, {300, 300});
        QCOMPARE(desk.drawing().locations[0].body.centre(), (Point{300, 300}));
        desk.press(Qt::Key_Escape);
        releaseAt(desk.canvas, {300, 300});
        desk.canvas.align(Alignment::Row);
        desk.canvas.snapToGrid();
        QCOMPARE(desk.steps(), 1);
        QCOMPARE(desk.drawing().locations, before.locations);
    }

    void undoInTheMiddleOfADragEndsIt() {
        Desk desk;
        drawLocation(desk.canvas, {100, 100});
        pressAt(desk.canvas, {100, 100});
        moveTo(desk.canvas, {200, 200});
        desk.document.undoStack()->undo();
        moveTo(desk.canvas, {220, 200});
        releaseAt(desk.canvas, {220, 200});
        QVERIFY(desk.drawing().locations.empty() && desk.document.undoStack()->canRedo());
    }

    void selectingMovingAligningAndDeleting() {
        Desk desk;
        const ItemId a = drawLocation(desk.canvas, {100, 100});
        const ItemId b = drawLocation(desk.canvas, {300, 140});
        const ItemId c = drawLocation(desk.canvas, {500, 300});
        const ItemId edge = drawEdge(desk.canvas, a, b);
        dragBetween(desk.canvas, {20, 20}, {380, 200});
        QCOMPARE(desk.document.selection().items, (std::set{a, b, edge}));
        dragBetween(desk.canvas, {100, 100}, {100, 140});
        QCOMPARE(desk.centreOf(b), (Point{300, 180}));
        clickAt(desk.canvas, desk.centreOf(c), Qt::ControlModifier);
        clickAt(desk.canvas, desk.centreOf(a), Qt::ControlModifier);
        desk.canvas.align(Alignment::Top);
        QCOMPARE(desk.centreOf(c), (Point{500, 180}));
        QCOMPARE(desk.centreOf(a), (Point{100, 140}));
        desk.press(Qt::Key_Delete);
        QCOMPARE(allItems(desk.automaton()), std::set{a});
    }

    void theContextMenuMarksLocations() {
        Desk desk;
        drawLocation(desk.canvas, {100, 100});
        QVERIFY(chooseAt(desk, {300, 100}, "Add a Location\t+"));
        QVERIFY(chooseAt(desk, {300, 100}, "Initial"));
        QVERIFY(chooseAt(desk, {300, 100}, "Committed"));
        QVERIFY(!desk.drawing().locations[0].entry && desk.drawing().locations[1].entry);
        QCOMPARE(desk.drawing().locations[1].urgency, Urgency::Committed);
    }

    void theKeyboardAloneDraws() {
        Desk desk;
        desk.type("+idle");
        desk.press(Qt::Key_Return);
        desk.type(">");
        desk.press(Qt::Key_Right);
        desk.press(Qt::Key_Return);
        desk.type("start");
        desk.press(Qt::Key_Return, Qt::AltModifier);
        desk.press(Qt::Key_Return);
        QCOMPARE(desk.canvas.accessibleDescription(), "Edge from idle to L1: start");
        desk.press(Qt::Key_Right, Qt::ControlModifier);
        desk.type("busy");
        desk.press(Qt::Key_Return);
        const Point before = desk.centreOf(desk.canvas.edited().onlySelected());
        const int steps = desk.steps();
        desk.press(Qt::Key_Down);
        desk.press(Qt::Key_Down, Qt::ShiftModifier);
        QCOMPARE(desk.steps(), steps + 1);
        QCOMPARE(desk.automaton().locations[1].position, (before + Point{0, 21}));
        desk.type(">");
        desk.press(Qt::Key_Left);
        desk.press(Qt::Key_Return);
        desk.press(Qt::Key_Return);
        QCOMPARE(desk.canvas.accessibleDescription(), "Edge from busy to idle: ");
        QVERIFY(!hasErrors(desk.document));
    }
};

FAULTSCOPE_TEST(DrawingTest)
#include "drawing_test.moc"
