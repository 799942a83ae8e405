#include "core/layout/arrange.h"
#include "tests/support/test.h"
#include "ui/canvas/automaton_edits.h"
#include "ui/document/document.h"

#include <QSignalSpy>

using namespace faultscope;
using namespace faultscope::ui;

namespace {

const DiagramRef firstPlant = DiagramRef::automaton(0);

Model unplacedModel() {
    const Automaton automaton{
        .name = "P",
        .locations = {{.id = ItemId{1}, .name = {"on"}, .initial = true}, {.id = ItemId{2}, .name = {"off"}}},
        .edges = {{.id = ItemId{3}, .source = ItemId{1}, .target = ItemId{2}, .event = {"a"}}}};
    return {.events = {{"a"}}, .automata = {automaton}};
}

bool typeGuard(Document& document, const char* text) {
    return document.edit("Type", firstPlant, [&](Automaton& a) { a.edges[0].guard.text = text; }, "guard");
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void openingArrangesWithoutModifying() {
        Document document;
        document.reset(unplacedModel(), "é a.tck");
        QVERIFY(isPlaced(document.model().automata[0]));
        QVERIFY(!document.isModified());
        QCOMPARE(document.undoStack()->count(), 0);
    }

    void anObserverIsArrangedInTheStepThatAddsIt() {
        Document document;
        document.edit("Add", [](Model& model) { model.observers.push_back({unplacedModel().automata[0]}); });
        QVERIFY(isPlaced(document.model().observers[0].automaton));
        document.undoStack()->undo();
        QCOMPARE(document.model(), Document::blankModel());
    }

    void anEditThatDoesNothingOrThrowsIsNoStep() {
        Document document;
        QVERIFY(!document.edit("Nothing", [](Model&) {}));
        QVERIFY_THROWS_EXCEPTION(Error, document.edit("Half", [](Model& model) {
            model.automata.clear();
            throw Error(Message{});
        }));
        QCOMPARE(document.undoStack()->count(), 0);
        QCOMPARE(document.model(), Document::blankModel());
    }

    void typingIsOneStepAndTypingBackIsNone() {
        Document document;
        document.reset(unplacedModel());
        const Model start = document.model();
        const QSignalSpy changes(&document, &Document::changed);
        typeGuard(document, "x");
        typeGuard(document, "x<1");
        QCOMPARE(document.undoStack()->count(), 1);
        typeGuard(document, "");
        QCOMPARE(document.undoStack()->count(), 0);
        QCOMPARE(changes.count(), 3);
        QVERIFY(!document.isModified());
        typeGuard(document, "y");
        typeGuard(document, "y>1");
        document.markSaved("saved.fscope");
        typeGuard(document, "y>12");
        QVERIFY(document.isModified());
        document.undoStack()->undo();
        QCOMPARE(document.model().automata[0].edges[0].guard.text, "y>1");
        document.undoStack()->undo();
        QCOMPARE(document.model(), start);
    }

    void theRevisionFollowsTheMeaningAlone() {
        Document document;
        document.reset(unplacedModel());
        const quint64 revision = document.revision();
        const quint64 plant = document.plantRevision();
        const auto snapshot = document.snapshot();
        document.edit("Move", firstPlant, [](Automaton& a) {
            a.locations[0].position = Point{500, 500};
            a.edges[0].event.offset = Point{1, 1};
            a.note = "note";
        });
        QCOMPARE(document.revision(), revision);
        QVERIFY(snapshot->automata[0].note.empty());
        document.edit("Untick", [](Model& model) { model.view.sensorsOff = {"a"}; });
        QVERIFY(document.revision() != revision && document.plantRevision() == plant);
        typeGuard(document, "false");
        QVERIFY(document.plantRevision() != plant);
        document.undoStack()->setIndex(0);
        QCOMPARE(document.revision(), revision);
    }

    void resultsAreNoStepAndSurviveUndo() {
        Document document;
        document.reset(unplacedModel());
        typeGuard(document, "true");
        document.storeResult("check", "{}");
        QCOMPARE(document.undoStack()->count(), 1);
        document.undoStack()->undo();
        QCOMPARE(document.snapshot()->results.at("check"), "{}");
    }

    void undoBringsBackTheSelection() {
        Document document;
        document.reset(unplacedModel());
        const Selection selection{firstPlant, {ItemId{2}}};
        document.select(selection);
        document.edit("Delete", firstPlant, [&](Automaton& a) { removeItems(a, selection.items); });
        QVERIFY(document.selection().items.empty());
        document.undoStack()->undo();
        QCOMPARE(document.selection(), selection);
    }

    void problemsArriveByThemselvesAndAreFixedOnce() {
        Document document;
        document.reset(unplacedModel());
        typeGuard(document, "x < 1");
        const auto hasFix = [&] { return !document.problems().empty() && !document.problems()[0].fixes.empty(); };
        QTRY_VERIFY(hasFix());
        const QuickFix fix = document.problems()[0].fixes[0];
        document.applyFix(fix);
        document.applyFix(fix);
        QCOMPARE(document.undoStack()->count(), 2);
        QVERIFY(!hasFix());
    }
};

FAULTSCOPE_TEST(DocumentTest)
#include "document_test.moc"
