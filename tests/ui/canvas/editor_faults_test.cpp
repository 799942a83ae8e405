// What users have reported against comparable editors.

#include "core/formats/formats.h"
#include "core/layout/label_placement.h"
#include "tests/ui/canvas/desk.h"
#include "ui/style/theme.h"

#include <QDir>
#include <QPainter>
#include <QWheelEvent>

#include <algorithm>
#include <random>

using namespace faultscope;
using namespace faultscope::test;
using namespace faultscope::ui;

namespace {

Model reopened(const Model& model) {
    return readModel(writeModel(model, Format::Faultscope), Format::Faultscope).model;
}

bool showsEverything(const DiagramView& view) {
    return view.visibleArea().contains(view.diagram().bounds());
}

/// One gesture or command, at a random item or a random place.
void doAnything(Desk& desk, std::mt19937& random) {
    Canvas& canvas = desk.canvas;
    const auto below = [&](std::size_t bound) { return static_cast<int>(random() % bound); };
    const auto anywhere = [&]() -> Point {
        const std::set<ItemId> items = allItems(desk.automaton());
        if (items.empty() || below(4) == 0) {
            return {below(700) + 0.3, below(500) + 0.7};
        }
        return desk.centreOf(*std::next(items.begin(), below(items.size()))) + Point{below(3) * 9.0, below(2) * -11.0};
    };
    const std::array lines{"a; x <= 2; x = 0", "idle; x < 4", "b!", "x > 1 &&", "", "n = 1; cost 2"};
    const std::vector<std::function<void()>> actions{
        [&] { doubleClickAt(canvas, anywhere()); },
        [&] { dragBetween(canvas, anywhere(), anywhere()); },
        [&] { dragBetween(canvas, anywhere(), anywhere(), Qt::AltModifier); },
        [&] { clickAt(canvas, anywhere(), below(2) == 0 ? Qt::ControlModifier : Qt::NoModifier); },
        [&] {
            // Enter would first finish an edge that the Edge tool has begun, which is a gesture of its own.
            canvas.setTool(Tool::Select);
            typeLine(canvas, lines.at(below(lines.size())));
        },
        [&] { canvas.setTool(static_cast<Tool>(below(6) % 4 % 3)); },
        [&] { canvas.nudge({20, -1}); },
        [&] { canvas.align(static_cast<Alignment>(below(8))); },
        [&] { canvas.snapToGrid(); },
        [&] { canvas.cut(); },
        [&] { canvas.paste(); },
        [&] { canvas.duplicate(); },
        [&] { canvas.applyFirstFix(); },
        [&] { canvas.zoomAt(0.5 + below(15) / 10.0, {100, 100}); },
    };
    actions[below(actions.size())]();
}

} // namespace

class EditorFaultsTest : public QObject {
    Q_OBJECT

private slots:
    void arrangingIsOneStepThatCanBeUndone() {
        Desk desk;
        QVERIFY(drawFigure1(desk.canvas));
        const Model drawn = desk.document.model();
        const quint64 revision = desk.document.revision();
        const int steps = desk.steps();
        desk.canvas.arrange();
        QTRY_COMPARE(desk.steps(), steps + 1);
        QCOMPARE(desk.document.revision(), revision);
        QVERIFY(showsEverything(desk.canvas) && clutteredItems(desk.drawing()).empty());
        desk.document.undoStack()->undo();
        QCOMPARE(desk.document.model(), drawn);
    }

    void zoomKeepsThePointerAndTheCoordinates() {
        Desk desk;
        const ItemId location = drawLocation(desk.canvas, {200, 100});
        const Model drawn = desk.document.model();
        const QPointF pointer = desk.canvas.toWidget({200, 100});
        for (const int turn : {120, 360, -120, 240}) {
            QWheelEvent wheel(pointer, pointer, {}, {0, turn}, {}, Qt::ControlModifier, Qt::NoScrollPhase, false);
            QApplication::sendEvent(&desk.canvas, &wheel);
            QCOMPARE(desk.canvas.toWidget({200, 100}), pointer);
        }
        QVERIFY(desk.canvas.zoom() > 2);
        QCOMPARE(desk.document.model(), drawn);
        dragBetween(desk.canvas, {200, 100}, {233.3, 107.4}, Qt::AltModifier);
        QCOMPARE(desk.centreOf(location), (Point{233, 107}));
    }

    void fitNeverClips() {
        Desk desk;
        QVERIFY(drawFigure1(desk.canvas));
        for (const double far : {300.0, -4000.0, 900000.0}) {
            desk.canvas.edited().edit("Move", [&](Automaton& a) { a.edges[0].event.offset = Point{far, far / 3}; });
            desk.canvas.fit();
            for (const QSize size : {QSize(800, 560), QSize(200, 600), QSize(900, 120)}) {
                desk.canvas.resize(size);
                QApplication::processEvents();
                QVERIFY(showsEverything(desk.canvas));
            }
        }
    }

    void labelsStayThroughOtherEditsUndoAndReopening() {
        Desk desk;
        QVERIFY(drawFigure1(desk.canvas));
        const Drawing drawn = desk.drawing();
        drawLocation(desk.canvas, {660, 420}, "elsewhere");
        QCOMPARE(desk.drawing().edges, drawn.edges);
        dragBetween(desk.canvas, {180, 140}, {180, 400});
        desk.document.undoStack()->undo();
        QCOMPARE(desk.drawing().edges, drawn.edges);
        desk.document.reset(reopened(desk.document.model()));
        QCOMPARE(desk.drawing().edges, drawn.edges);
    }

    void pastingKeepsNamesApartAndBringsDeclarations() {
        Desk from;
        from.document.edit("Declare", [](Model& model) {
            model.declarations.text =
                "const int N = 2, M = 3;\nclock y, x;\nint[0,N] n;\nint unused;\nvoid bump() { n = 1; }";
            model.events = {{"f", EventKind::Fault}, {"other"}};
        });
        const ItemId idle = drawLocation(from.canvas, {100, 100}, "idle; x <= 3");
        drawEdge(from.canvas, idle, drawLocation(from.canvas, {300, 100}, "idle2"), "f; y > 1; bump()");
        from.canvas.selectAll();
        from.canvas.copy();

        Desk to;
        to.document.edit("Declare", [](Model& model) { model.declarations.text = "clock y;"; });
        to.canvas.paste();
        to.canvas.paste();
        QCOMPARE(to.steps(), 3);
        QCOMPARE(locationNames(to.automaton()), (std::set<std::string>{"idle", "idle2", "idle3", "idle1"}));
        QCOMPARE(allItems(to.automaton()).size(), 6U);
        QCOMPARE(std::ranges::count_if(to.automaton().locations, &Location::initial), 1);
        QCOMPARE(to.document.model().events, (std::vector<Event>{{"f", EventKind::Fault}}));
        QCOMPARE(to.document.model().declarations.text,
                 "clock y;\nconst int N = 2;\nclock x;\nint[0,N] n;\nvoid bump() { n = 1; }\n");
        QVERIFY(to.automaton().locations[0].position != to.automaton().locations[2].position);
    }

    void picturesStayWithinTheirBounds() {
        Desk desk;
        QVERIFY(drawFigure1(desk.canvas));
        desk.canvas.edited().edit("Mark", [](Automaton& a) {
            a.locations[2].urgency = Urgency::Urgent;
            a.edges[8].guard.text = "a_long_guard_at_the_very_edge >= 100 && 温度 > 1";
        });
        const Diagram& diagram = desk.canvas.diagram();
        QImage image((diagram.bounds().size() + QSizeF(80, 80)).toSize(), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        const QImage blank = image.copy();
        QPainter painter(&image);
        painter.translate(QPointF(40, 40) - diagram.bounds().topLeft());
        diagram.paint(painter, Theme::lightTheme(), {allItems(desk.automaton())});
        QVERIFY(image != blank);
        painter.setCompositionMode(QPainter::CompositionMode_Clear);
        painter.fillRect(diagram.bounds(), Qt::black);
        painter.end();
        QCOMPARE(image, blank);
    }

    void examplesHaveNoOverlappingLabels() {
        const QFileInfoList files = QDir(sourcePath("resources/examples")).entryInfoList({"*.fscope"});
        QVERIFY(!files.isEmpty());
        QStringList cluttered;
        for (const QFileInfo& file : files) {
            const Model model = readModel(file.filesystemFilePath()).model;
            for (const DiagramRef ref : DiagramRef::all(model)) {
                for (const ItemId item : clutteredItems(Diagram(*ref.in(model), ref.contextIn(model)).drawing())) {
                    cluttered << QString("%1 %2 %3")
                                     .arg(file.fileName(), ref.in(model)->name.c_str())
                                     .arg(static_cast<int>(item));
                }
            }
        }
        QCOMPARE(cluttered.join(", "), "");
    }

    void randomEditsUndoRedoSaveAndReopen() {
        for (std::uint32_t seed = 1; seed <= 6; ++seed) {
            std::mt19937 random(seed);
            Desk desk;
            QUndoStack& stack = *desk.document.undoStack();
            std::vector<Model> history{desk.document.model()};
            int steps = 0;
            for (int round = 0; round < 300; ++round) {
                if (round % 120 == 119) {
                    desk.document.reset(reopened(desk.document.model()));
                    history = {history.at(steps)};
                } else if (random() % 8 == 0) {
                    stack.setIndex(std::max(0, stack.count() - static_cast<int>(random() % 4)));
                } else {
                    desk.document.endMerging();
                    doAnything(desk, random);
                    const bool changed = desk.document.model() != history.at(steps);
                    QVERIFY2(stack.index() == steps + static_cast<int>(changed),
                             qPrintable(QString("seed %1, round %2: %3, %4")
                                            .arg(seed)
                                            .arg(round)
                                            .arg(stack.text(steps), stack.text(steps + 1))));
                    if (changed) {
                        history.resize(steps + 1);
                        history.push_back(desk.document.model());
                    }
                }
                steps = stack.index();
                QCOMPARE(desk.document.model(), history.at(steps));
                QCOMPARE(desk.canvas.diagram().automaton(), desk.automaton());
                QCOMPARE(allItems(desk.automaton()).size(),
                         desk.automaton().locations.size() + desk.automaton().edges.size());
            }
            QVERIFY(history.size() > 3);
            stack.setIndex(0);
            QCOMPARE(desk.document.model(), history.front());
        }
    }
};

FAULTSCOPE_TEST(EditorFaultsTest)
#include "editor_faults_test.moc"
