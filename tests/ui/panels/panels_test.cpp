#include "core/network/view.h"
#include "tests/support/test.h"
#include "tests/support/window_dialogs.h"
#include "ui/canvas/label_edit.h"
#include "ui/panels/code_edit.h"
#include "ui/panels/events/event_rows.h"
#include "ui/panels/events/events_panel.h"
#include "ui/panels/events/events_table.h"
#include "ui/panels/inspector.h"
#include "ui/panels/model_tree.h"
#include "ui/panels/problems_panel.h"
#include "ui/panels/rename_dialog.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QCompleter>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QTemporaryDir>

using namespace faultscope;
using namespace faultscope::ui;
using test::DialogReplies;
using test::example;
using Names = std::vector<std::string>;

namespace {

void trigger(const QWidget& panel, const char* action) {
    panel.findChild<QAction*>(action)->trigger();
}

void choose(QComboBox* list, int rank) {
    list->setCurrentIndex(rank);
    emit list->activated(rank);
}

void typeOver(QWidget* field, const QString& text) {
    QTest::keySequence(field, QKeySequence::SelectAll);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

void activate(QWidget& widget) {
    widget.resize(300, 400);
    widget.show();
    QVERIFY(QTest::qWaitForWindowActive(&widget));
}

} // namespace

class PanelsTest : public QObject {
    Q_OBJECT

    Document document_;

    const Model& model() { return document_.model(); }
    int steps() { return document_.undoStack()->count(); }

private slots:
    void init() { document_.reset(example("Figure 1")); }

    void aClickTurnsASensorOff() {
        EventsPanel panel(document_);
        activate(panel);
        const auto* list = panel.findChild<QTreeView*>();
        const QRect cell = list->visualRect(list->model()->index(2, EventsTable::Name));
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {cell.left() + 10, cell.center().y()});
        QCOMPARE(model().view.sensorsOff, Names{"c"});
        QCOMPARE(steps(), 1);
        document_.undoStack()->undo();
        QCOMPARE(list->model()->index(2, 0).data(Qt::CheckStateRole).toInt(), Qt::Checked);
    }

    void anAutomatonsOwnChannelsAreListedAndCanBeUnticked() {
        document_.edit("", [](Model& draft) { draft.automata.front().declarations.text += " broadcast chan ping;"; });
        const std::string ping = model().automata.front().name + ".ping";
        EventsTable table(document_, nullptr);
        QVERIFY(table.rowOf(ping) >= 0);
        const std::size_t before = Network::compile(model()).observableEvents().size();
        table.setData(table.index(table.rowOf(ping), EventsTable::Name), Qt::Unchecked, Qt::CheckStateRole);
        QCOMPARE(model().view.sensorsOff, Names{ping});
        const Network network = Network::compile(model());
        QCOMPARE(network.observableEvents().size(), before);
        QCOMPARE(View::chosen(network, model()).states[0].symbol(findSensors(network, {ping}).front()), View::unseen);
    }

    void aFaultOfOneInstanceHasAFieldOfItsOwn() {
        document_.edit("", [](Model& draft) { draft.automata.front().locations.back().faultType = "leak@P(1)"; });
        const auto location = [this] { return model().automata.front().locations.back(); };
        QCOMPARE(faultTypes(model()), (Names{"f", "leak"}));
        Inspector inspector(document_);
        activate(inspector);
        document_.select({DiagramRef::automaton(0), {location().id}});
        auto* own = inspector.findChild<QLineEdit*>("faultType P(1)");
        QCOMPARE(own->text(), "leak");
        typeOver(own, "jam");
        typeOver(inspector.findChild<QLineEdit*>("faultType"), "wear");
        QCOMPARE(location().faultType, "wear; jam@P(1)");
    }

    void aMaskIsEditedByGrouping() {
        EventsPanel panel(document_);
        activate(panel);
        choose(panel.findChild<QComboBox*>("viewChoice"), 1);
        QVERIFY(model().view.mask == (std::vector<Names>{{"a"}, {"b"}, {"c"}}));
        auto* list = panel.findChild<QTreeView*>();
        list->selectAll();
        trigger(panel, "group");
        QVERIFY(model().view.mask == (std::vector<Names>{{"a", "b", "c"}}));
        panel.goTo("b");
        trigger(panel, "separate");
        list->model()->setData(list->model()->index(2, EventsTable::MaskClass), 2);
        list->model()->setData(list->model()->index(0, EventsTable::Name), Qt::Unchecked, Qt::CheckStateRole);
        QVERIFY(model().view.mask == (std::vector<Names>{{"b", "c"}}));
        choose(panel.findChild<QComboBox*>("viewChoice"), 3);
        QVERIFY(model().view.kind == ViewChoice::Kind::Observer && model().view.observer == "Timed");
    }

    void anEventIsRenamedEverywhereOrNotAtAll() {
        EventsPanel panel(document_);
        QAbstractItemModel* table = panel.findChild<EventsTable*>();
        QVERIFY(table->setData(table->index(0, EventsTable::Name), "ask"));
        QCOMPARE(model().automata[0].edges[1].event.text, "ask");
        QCOMPARE(model().observers[0].automaton.locations[0].watched, Names{"ask"});
        const DialogReplies replies({"OK"});
        QVERIFY(!table->setData(table->index(0, EventsTable::Name), "b"));
        QTRY_VERIFY(replies.allUsed());
        QCOMPARE(steps(), 1);
    }

    void anEventThatIsNoLongerObservableLeavesTheView() {
        Model plant = model();
        setSeen(plant, "a", false);
        editEvent(plant, "a", [](Event& event) { event.kind = EventKind::Hidden; });
        QVERIFY(plant.view.sensorsOff.empty());
    }

    void channelsAndTheirElementsAreListed() {
        Model plant = model();
        plant.declarations.text += " chan go[3];";
        QCOMPARE(observableEvents(plant), (Names{"a", "b", "c", "go"}));
        setSeen(plant, "go", false);
        listElements(plant, "go");
        QVERIFY(!isSeen(plant, "go[1]"));
        setSeen(plant, "go[1]", true);
        QCOMPARE(plant.view.sensorsOff, (Names{"go[0]", "go[2]"}));
        editEvent(plant, "go[1]", [](Event& event) { event.rate = 7; });
        const Network network = Network::compile(plant);
        QCOMPARE(network.events()[index(network.findEvent("go[1]").value())].rate, 7);
    }

    void theInspectorEditsCostsAndUnderlinesMistakes() {
        Inspector inspector(document_);
        activate(inspector);
        document_.select({DiagramRef::automaton(0), {model().automata[0].edges[0].id}});
        auto* cost = inspector.widget()->findChild<LabelEdit*>("cost");
        QTest::keyClicks(cost, "12 +");
        document_.findProblemsNow();
        QCOMPARE(cost->mistakes().size(), 1U);
        QTest::keyClicks(cost, " 1");
        document_.findProblemsNow();
        QVERIFY(cost->mistakes().empty());
        QCOMPARE(model().automata[0].edges[0].cost.text, "12 + 1");
        QCOMPARE(steps(), 1);

        inspector.inspectEvent("b");
        typeOver(inspector.widget()->findChild<QSpinBox*>("rate"), "25");
        typeOver(inspector.widget()->findChild<QLineEdit*>("name"), "bell");
        QVERIFY(model().events[1] == (Event{.name = "bell", .rate = 25}));
        choose(inspector.widget()->findChild<QComboBox*>("kind"), 2);
        QTest::keyClicks(inspector.widget()->findChild<QLineEdit*>("faultType"), "f");
        QCOMPARE(faultTypes(model()), Names{"f"});
    }

    void theInspectorEditsWhatAnObserverWatches() {
        Inspector inspector(document_);
        document_.select({DiagramRef::observer(1), {ItemId{2}}});
        inspector.widget()->findChild<QListWidget*>("watched")->item(2)->setCheckState(Qt::Checked);
        QTest::keyClicks(inspector.widget()->findChild<QLineEdit*>("alarm f"), "y > 3");
        const Location& early = model().observers[1].automaton.locations[1];
        QCOMPARE(early.watched, (Names{"b", "c"}));
        QCOMPARE(early.alarms.at("f").text, "y > 3");
    }

    void lookingChangesNothing() {
        Model odd = model();
        odd.declarations.text = "clock x;\r\n// no\u00a0break\r\n";
        document_.reset(odd);
        Inspector inspector(document_);
        TextPage page(document_, TextPart::Declarations);
        activate(page);
        for (const DiagramRef diagram : DiagramRef::all(odd)) {
            page.goTo({.automaton = diagram.in(odd)->name});
            for (ItemId id{1}; id < diagram.in(odd)->freshId(); id = ItemId{index(id) + 1}) {
                document_.select({diagram, {id}});
            }
        }
        page.goTo({});
        QTest::qWait(20);
        QCOMPARE(steps(), 0);
    }

    void theTreeAddsRenamesCopiesAndDeletes() {
        ModelTree tree(document_);
        activate(tree);
        trigger(tree, "add-automaton");
        QTest::keyClicks(QApplication::focusWidget(), "Val");
        document_.findProblemsNow();
        QTest::keyClicks(QApplication::focusWidget(), "ve\r");
        QTRY_COMPARE(model().automata.back().name, "Valve");
        tree.mark(DiagramRef::observer(1));
        trigger(tree, "sensor");
        trigger(tree, "duplicate");
        QCOMPARE(model().observers.back().automaton.name, "Timed2");
        tree.mark(DiagramRef::observer(1));
        trigger(tree, "delete");
        QCOMPARE(model().observers.size(), 2U);
        QVERIFY(model().view == ViewChoice{});
        trigger(tree, "add-observer");
        QCOMPARE(View::observer(Network::compile(example("Figure 1")), model().observers.back()).states.at(0).rate, 3);
    }

    void anObserverSurvivesExportAndImport() {
        const QTemporaryDir folder;
        DiagramCommands commands(document_, nullptr);
        const DialogReplies replies({folder.filePath("timed"), folder.filePath("timed.tck")});
        commands.exportObserver(DiagramRef::observer(1));
        const Automaton* copy = commands.importObserver().in(model());
        QVERIFY(copy != nullptr);
        QCOMPARE(copy->name, "Timed2");
        QCOMPARE(copy->locations.at(2).watched, Names{"c"});
        QCOMPARE(copy->edges.size(), 2U);
    }

    void declarationsCompleteNamesAndUnderlineMistakes() {
        document_.edit("declare", [](Model& plant) { plant.declarations.text += "\nconst int LIMIT = 3;\n"; });
        TextPage page(document_, TextPart::Declarations);
        activate(page);
        auto* code = page.findChild<CodeEdit*>();
        code->setFocus();
        code->moveCursor(QTextCursor::End);
        QTest::keyClicks(code, "int n = LI");
        QAbstractItemView* popup = code->findChild<QCompleter*>()->popup();
        QVERIFY(popup->isVisible());
        QTest::keyClick(popup, Qt::Key_Return);
        QTest::keyClicks(code, " + oops;");
        QVERIFY(model().declarations.text.ends_with("\nint n = LIMIT + oops;"));
        document_.findProblemsNow();
        QCOMPARE(code->extraSelections().size(), 1);
        QCOMPARE(code->extraSelections().first().cursor.selectedText(), "oops");
    }

    void vectorsAreTyped() {
        TextPage page(document_, TextPart::System);
        auto* code = page.findChild<CodeEdit*>("vectors");
        QTest::keyClicks(code, "P(1,2)@a:Q@b?");
        QCOMPARE(code->toPlainText(), "P(1,2)@a:Q@b?");
        QVERIFY(model().vectors == (std::vector<SyncVector>{{{{"P(1,2)", "a"}, {"Q", "b", true}}}}));
        document_.findProblemsNow();
        QCOMPARE(code->extraSelections().value(0).cursor.selectedText(), code->toPlainText());
        QVERIFY(parseVectors(vectorsText(model().vectors)) == model().vectors);
        document_.undoStack()->undo();
        QCOMPARE(code->toPlainText(), "");
    }

    void aProblemIsFixedInOneClick() {
        ProblemsPanel panel(document_);
        document_.edit("type", [](Model& plant) { plant.automata[0].edges[1].event.text = "newcomer"; });
        document_.findProblemsNow();
        QCOMPARE(panel.topLevelItemCount(), 1);
        panel.findChild<QPushButton*>()->click();
        document_.findProblemsNow();
        QCOMPARE(model().events.back().name, "newcomer");
        QCOMPARE(panel.topLevelItemCount(), 0);
    }

    void aClockIsRenamedEverywhere() {
        RenameDialog dialog(document_, nullptr);
        dialog.findChild<QComboBox*>()->setCurrentText("x");
        dialog.findChild<QLineEdit*>()->setText("not a name");
        dialog.accept();
        QCOMPARE(steps(), 0);
        dialog.findChild<QLineEdit*>()->setText("age");
        dialog.accept();
        QCOMPARE(model().automata[0].locations[1].invariant.text, "age <= 3");
    }
};

FAULTSCOPE_TEST(PanelsTest)
#include "panels_test.moc"
