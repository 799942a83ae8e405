#include "tests/core/monitor/plants.h"
#include "tests/support/test.h"
#include "tests/support/window_asking.h"
#include "tests/support/window_dialogs.h"
#include "ui/document/document.h"
#include "ui/simulator/log_dialog.h"
#include "ui/simulator/simulator_page.h"
#include "ui/timeline/timeline_view.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QFile>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollBar>
#include <QTableWidget>
#include <QTemporaryDir>

namespace faultscope::ui {

using test::AskingWindow;

class LogReplayTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static SimulatorPage* simulate(AskingWindow& window) {
        window.press(Qt::Key_F6);
        return window.visible<SimulatorPage>();
    }

    QString write(const QByteArray& log) {
        QFile file(folder_.filePath("log.csv"));
        return file.open(QIODevice::WriteOnly) && file.write(log) == log.size() ? file.fileName() : QString();
    }

    SimulatorPage* load(AskingWindow& window, const QByteArray& log) {
        SimulatorPage* page = simulate(window);
        page->loadLog(write(log));
        window.settle();
        return page;
    }

    /// For scripts/screenshots.
    static void picture(QWidget* widget, const QString& name) {
        if (const QString folder = qEnvironmentVariable("FAULTSCOPE_PICTURES"); !folder.isEmpty()) {
            QTest::qWait(300);
            QVERIFY(
                widget->grab().toImage().convertToFormat(QImage::Format_RGB888).save(folder + '/' + name, "PNG", 0));
        }
    }

    static QString litIn(const Trace& trace, std::size_t frame) {
        QStringList names;
        for (const std::uint32_t location : trace.frames[frame].runs[0].possible->front()) {
            names << QString::fromStdString(trace.plant.network.processes()[0].locations[location].name);
        }
        return names.join(' ');
    }

private slots:
    void followsALogAndLightsWhereThePlantMayBe() {
        AskingWindow window(test::pump);
        const SimulatorPage* page = load(window, "time,event\n2,beat\n4,beat\n");
        QCOMPARE(window.text("summary"), "No alarm for stall. Last verdict: uncertain.");
        window.type("logEnd", "9");
        QCOMPARE(window.text("summary"), "stall has happened: the alarm is at 7.");
        QCOMPARE(litIn(*page->trace(), 2), "on off");
        QCOMPARE(litIn(*page->trace(), 3), "off");
        window.document().edit("Edit", [](Model& model) { model.conditions.latency = "0.5"; });
        window.settle();
        QVERIFY(window.text("summary").startsWith("stall has happened: the alarm is at 7.5."));
        window.click("leaveLog");
        QCOMPARE(window.visible<QListWidget>("steps")->count(), 2);
    }

    void aRefusedLogLeavesNothingOfTheLast() {
        AskingWindow window(test::pump);
        const SimulatorPage* page = load(window, "time,event\n2,beat\n9,\n");
        QVERIFY(!window.visible<TimelineView>()->timeline().flags.empty());
        load(window, "time,event\n2,beat\n4,bleat\n");
        QVERIFY(window.text("notice").startsWith("log.csv, line 3"));
        QVERIFY(page->trace() == nullptr && window.visible<TimelineView>()->timeline().flags.empty());
        QCOMPARE(window.text("summary"), "The log could not be diagnosed.");
        QCOMPARE(window.text("story"), "");
    }

    void aLongLogIsWholeAndCanGoOnAfterAMisfit() {
        AskingWindow window(test::pump);
        QByteArray log = "time,event\n";
        for (int beat = 1; beat <= 5000; ++beat) {
            log += QByteArray::number(beat == 3000 ? 5999 : 2 * beat) + ",beat\n";
        }
        const SimulatorPage* page = load(window, log);
        QVERIFY2(window.text("summary").contains(
                     "on line 3001.\nWhat could have come: beat in [6000, 6001]; Reset in (6003, "),
                 qPrintable(window.text("summary")));
        const auto* timeline = window.visible<TimelineView>();
        QCOMPARE(timeline->timeline().lanes[0].marks.size(), 5000U);
        QCOMPARE(page->position(), 3000U);
        QVERIFY(timeline->exportable().size.width() <= timeline->width());
        QCOMPARE(timeline->timeline().lanes.back().bands.back().label, "impossible");
        window.click("resumeLog");
        QVERIFY(window.text("summary").contains("Rows that do not fit: 1."));
        QCOMPARE(timeline->timeline().lanes.back().bands.back().label, "uncertain");
    }

    void thePreviewLeadsToTheSettings() {
        AskingWindow window(test::pump);
        simulate(window);
        {
            const test::DialogReplies replies(
                {write("No;Stamp;Text\n7;01.03.2024 08:00:10;door\n8;01.03.2024 08:00:12;beat\n")});
            window.click("loadLog");
        }
        QTRY_VERIFY(window.text("outcome").endsWith("Choose the column of the times."));
        const auto* table = window.visible<QTableWidget>("preview");
        QCOMPARE(table->rowCount(), 2);
        QTest::keyClicks(window.visible<QComboBox>("timeColumn"), "St");
        QTest::keyClicks(window.visible<QComboBox>("eventColumn"), "Te");
        for (const char* fix : {"Ignore such events", "Start at the first row"}) {
            QTRY_VERIFY(window.visible<QAbstractButton>("fixLog") &&
                        window.visible<QAbstractButton>("fixLog")->text() == fix);
            window.click("fixLog");
        }
        QTRY_COMPARE(table->item(1, 0)->text() + table->item(1, 1)->text(), "2beat");
        window.click("diagnoseLog");
        const LogSettings stored{
            .timeColumns = {"Stamp"}, .eventColumn = "Text", .start = "first", .ignoreUnknown = true};
        QVERIFY(window.document().model().log == stored);
        QCOMPARE(window.text("summary"), "No alarm for stall. Last verdict: uncertain.");
    }

    void theExampleGoesFromItsRecordingToTheAlarm() {
        AskingWindow window;
        window.resize(1280, 720);
        window.document().reset(test::example("Drilling"));
        simulate(window);
        window.click("recording");
        QTRY_VERIFY(window.text("outcome").startsWith("These rows can be read."));
        picture(window.visible<LogDialog>(), "log-preview.png");
        window.click("diagnoseLog");
        picture(&window, "log-alarm.png");
        QVERIFY2(window.text("summary").contains("the alarm is at 26"), qPrintable(window.text("summary")));
        const SimulatorPage* page = window.visible<SimulatorPage>();
        QCOMPARE(litIn(*page->trace(), page->position()), "labouring");
        window.click("logSettings");
        window.type("logLatency", "0");
        QVERIFY2(window.text("summary").contains("the alarm is at 127"), qPrintable(window.text("summary")));
    }

    void aSimulationSaysWhenAFaultIsForeseen() {
        AskingWindow window(
            "system:s\nevent:a\nevent:f{fault:}\nclock:1:x\nprocess:P\nlocation:P:up{initial: : invariant: x<=9}\n"
            "location:P:down\nedge:P:up:up:a{provided: x<=2 : do: x=0}\nedge:P:up:down:f{provided: x>=8}\n");
        const SimulatorPage* page = simulate(window);
        window.type("stepDelay", "5");
        window.click("wait");
        const Timeline& timeline = page->trace()->timeline;
        QVERIFY(timeline.flags.size() == 1 && timeline.flags[0].label == "Foreseen" && timeline.flags[0].at.time == 2);
        QCOMPARE(timeline.lanes.back().bands.back().label, "normal, foreseen");
    }

    void aLargePlantIsForeseenOnRequest() {
        AskingWindow window(
            "system:s\nevent:a\nevent:f{fault:}\nclock:1:x\nclock:120:y\nint:1:0:300:0:n\nprocess:P\n"
            "location:P:up{initial: : invariant: x<=1}\nlocation:P:down\n"
            "edge:P:up:up:a{provided: x==1 && n<300 : do: x=0; n=n+1}\nedge:P:up:down:f{provided: n==300}\n");
        load(window, "time,event\n1,a\n");
        QVERIFY(!window.text("summary").contains("foreseen"));
        window.click("foresee");
        QVERIFY(window.text("summary").startsWith("f is foreseen at 0."));
    }
};

FAULTSCOPE_TEST(LogReplayTest)

} // namespace faultscope::ui

#include "log_replay_test.moc"
