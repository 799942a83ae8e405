#include "core/formats/formats.h"
#include "tests/support/test.h"
#include "tests/support/window_asking.h"
#include "tests/support/window_dialogs.h"
#include "ui/questions/conditions/conditions_dialog.h"
#include "ui/questions/conditions/tick_table.h"
#include "ui/questions/sensors/stair_chart.h"
#include "ui/traces/pair_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QSettings>
#include <QTemporaryFile>

namespace faultscope::ui {

class WindowConditionsTest : public QObject {
    Q_OBJECT

    static ConditionsDialog& openDialog(test::AskingWindow& window) {
        window.click("editConditions");
        return *window.visible<ConditionsDialog>();
    }

    static void tick(ConditionsDialog& dialog, const QString& table, const QString& event, int set) {
        dialog.findChild<TickTable*>(table)
            ->findItems(event, Qt::MatchExactly)
            .first()
            ->setCheckState(set + 1, Qt::Checked);
    }

    static void stepToTheEnd(test::AskingWindow& window) {
        const auto* page = window.visible<PairPage>();
        QVERIFY(page);
        window.press(Qt::Key_Home);
        for (std::size_t step = 1; step < page->trace()->frames.size(); ++step) {
            window.press(Qt::Key_Right);
            QCOMPARE(page->position(), step);
        }
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void theConveyorsSitesDoAsItsNoteSays() {
        test::AskingWindow window;
        window.document().reset(test::example("Conveyor"));
        window.ask("check");
        QCOMPARE(window.text("verdict"), "A fault can stay undetected for ever.");
        QCOMPARE(window.text("conditions"), "Sites that do not talk to each other: {enter}, {leave}.");
        stepToTheEnd(window);

        ConditionsDialog& dialog = openDialog(window);
        tick(dialog, "sites", "enter", 1);
        dialog.accept();
        QVERIFY(window.visible<QWidget>("outOfDate"));
        window.click("ask");
        QCOMPARE(window.text("verdict"), "Every fault is detected within 4 time units.");
        window.document().undoStack()->undo();
        QCOMPARE(window.document().model().conditions, test::example("Conveyor").conditions);
    }

    void aQuestionNamesTheConditionsThatItCannotTake() {
        test::AskingWindow window;
        window.document().reset(test::example("Conveyor"));
        window.ask("margin");
        QCOMPARE(window.text("verdict"), "This question cannot be asked under these conditions.");
        QVERIFY(window.text("detail").startsWith("Sites"));
        window.click("leaveOut");
        QCOMPARE(window.text("verdict"), "Timestamps may be up to 0.9 late.");
        QVERIFY(window.text("conditions").startsWith("Left out:\nSites"));
        window.click("pair");
        stepToTheEnd(window);
    }

    void aPointOfTheMarginsChartIsCheckedUnderItsLatency() {
        Model model = test::example("Conveyor");
        model.conditions = {};
        test::AskingWindow window;
        window.document().reset(model);
        window.ask("margin");
        auto* chart = window.visible<StairChart>();
        QVERIFY(chart);
        QTest::mouseClick(chart, Qt::LeftButton, {}, chart->positionOf(3).toPoint());
        window.settle();
        QCOMPARE(window.document().model().conditions.latency, "0.9");
        QCOMPARE(window.text("verdict"), "Every fault is detected within 6 time units.");
        QCOMPARE(window.text("conditions"), "Latency: events reach the log up to 0.9 late.");
        window.ask("sensors");
        QCOMPARE(window.text("conditions"), "Latency: events reach the log up to 0.9 late.");
    }

    void theBearingsLeadIsWhatItsNoteSays() {
        test::AskingWindow window;
        window.document().reset(test::example("Worn bearing"));
        window.ask("predict");
        QCOMPARE(window.text("verdict"), "Every fault can be announced 6 time units before it happens.");
        const auto* chooser = window.visible<QComboBox>("question");
        QVERIFY(chooser->maxVisibleItems() >= chooser->count());
        window.click("pair");
        QVERIFY(window.text("cause").contains("cannot tell whether Bearing is in rattling or in sound"));
        for (const Timeline::Mark& mark : window.visible<PairPage>()->trace()->timeline.lanes[0].marks) {
            QCOMPARE(mark.shape == Timeline::Shape::Seen, mark.label == "knock" || mark.label == "hot");
        }
        stepToTheEnd(window);
        window.toggleSensor("knock");
        window.click("ask");
        QCOMPARE(window.text("row"), "seize: 2 ahead");
        window.toggleSensor("hot");
        window.click("ask");
        QCOMPARE(window.text("verdict"), "A fault can come without warning.");
    }

    void aWrongLatencyKeepsTheDialogOpen() {
        test::AskingWindow window(test::figure1Text);
        ConditionsDialog& dialog = openDialog(window);
        dialog.findChild<QLineEdit*>("latency")->setText("<b>soon");
        dialog.accept();
        QVERIFY(dialog.isVisible());
        QVERIFY(window.text("complaint").contains("“<b>soon”"));
        QCOMPARE(window.document().model().conditions, ConditionChoice{});
    }

    void aFailureTypeMapsIndicatorsCountOnRequest() {
        test::AskingWindow window(
            "system:s\nevent:f{hidden:}\nevent:a\nevent:use\nprocess:P\nlocation:P:well{initial:}\n"
            "location:P:ill\nedge:P:well:well:a\nedge:P:well:ill:f\nedge:P:ill:ill:a\nedge:P:ill:ill:use\n");
        QTemporaryFile map;
        QVERIFY(map.open());
        map.write(
            R"(<FailureTypes> "F" <FailureEvents> "f" </FailureEvents> <IndicatorEvents> "use" </IndicatorEvents> </FailureTypes>)");
        map.close();
        ConditionsDialog& dialog = openDialog(window);
        dialog.loadFailureTypes(map.fileName());
        dialog.accept();
        window.click("ask");
        QCOMPARE(window.text("row"), "F: can be missed");
        ConditionsDialog& again = openDialog(window);
        again.findChild<QCheckBox*>("useIndicators")->setChecked(true);
        again.accept();
        window.click("ask");
        QCOMPARE(window.text("row"), "F: within 0");
        QCOMPARE(window.text("conditions"), "The delay counts from an indicator: use (F).");
    }

    void aViolationIsSteppedThroughLikeAnyFault() {
        test::AskingWindow window(
            "system:s\nevent:a{hidden:}\nevent:b\nprocess:P\nlocation:P:l{initial:}\nedge:P:l:l:a\nedge:P:l:l:b\n");
        window.document().edit("Specify", [](Model& model) {
            model.observers = {readObserver(
                "system:s\nevent:a\nprocess:Once\nlocation:Once:x{initial:}\nlocation:Once:y\nedge:Once:x:y:a\n", "")};
            model.observers[0].specification = true;
            model.conditions.specification = model.observers[0].automaton.name;
        });
        window.ask("check");
        QCOMPARE(window.text("row"), "violation: can be missed");
        stepToTheEnd(window);
    }
};

FAULTSCOPE_TEST(WindowConditionsTest)

} // namespace faultscope::ui

#include "conditions_test.moc"
