// Follows docs/tutorial.md, a function for each of its sections. If FAULTSCOPE_PICTURES names a folder, the manual's
// pictures are saved there.

#include "tests/support/test.h"
#include "tests/support/window_asking.h"
#include "tests/support/window_dialogs.h"
#include "tests/support/window_drawing.h"
#include "ui/analysis/analysis_panel.h"
#include "ui/panels/events/events_panel.h"
#include "ui/panels/events/events_table.h"
#include "ui/traces/trace_page.h"
#include "ui/window/editor.h"
#include "ui/window/files/document_file.h"
#include "ui/window/page_tabs.h"

#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QListWidget>
#include <QScrollArea>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QTimer>
#include <QTreeView>

using namespace faultscope;
using namespace faultscope::test;
using namespace faultscope::ui;

namespace {

QString contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace

class TutorialTest : public QObject {
    Q_OBJECT

    std::unique_ptr<AskingWindow> window_;
    QString text_ = contentsOf(sourcePath("docs/tutorial.md")).simplified();
    QTemporaryDir folder_;

    Canvas& canvas() { return *window_->editor().tabs().currentCanvas(); }
    const Model& model() { return window_->document().model(); }

    /// The words, if the tutorial has them too.
    QString quoted(const QString& words) { return text_.contains(words) ? words : "Not in the tutorial: " + words; }
    QString typed(const QString& line) { return quoted('`' + line + '`').remove('`'); }

    QRect areaOf(const QWidget& part) { return {part.mapTo(window_.get(), QPoint()), part.size()}; }
    QRect middle() { return areaOf(*window_->editor().centralWidget()); }

    void picture(const QString& name, const QRect& area) {
        if (const QString folder = qEnvironmentVariable("FAULTSCOPE_PICTURES"); !folder.isEmpty()) {
            QTest::qWait(500);
            QVERIFY(window_->grab(area)
                        .toImage()
                        .convertToFormat(QImage::Format_RGB888)
                        .save(QDir(folder).filePath(name), "PNG", 0));
        }
    }

    /// Without a window manager, nothing gives the focus back when a popup or a dialog closes.
    void activate() {
        QCoreApplication::processEvents();
        window_->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
    }

    void clickSensor(const std::string& event) {
        const auto* list = window_->findChild<EventsPanel*>()->findChild<QTreeView*>();
        const QRect cell = list->visualRect(list->model()->index(window_->findChild<EventsTable*>()->rowOf(event), 0));
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {cell.left() + 10, cell.center().y()});
    }

    void chooseQuestion(const QString& title) {
        auto* questions = window_->visible<QComboBox>("question");
        questions->setFocus();
        window_->press(Qt::Key_Home);
        for (int row = questions->findText(quoted(title)); row > 0; --row) {
            window_->press(Qt::Key_Down);
        }
        QCOMPARE(questions->currentText(), title);
    }

    void takeStep(const QString& event, const QString& delay) {
        auto* steps = window_->visible<QListWidget>("steps");
        QTRY_COMPARE(steps->findItems(event, Qt::MatchStartsWith).size(), 1);
        const QRect row = steps->visualItemRect(steps->findItems(event, Qt::MatchStartsWith).front());
        QTest::mouseClick(steps->viewport(), Qt::LeftButton, {}, row.center());
        enterDelay(delay, "take");
    }

    void enterDelay(const QString& delay, const QString& button) {
        auto* field = window_->visible<QWidget>("stepDelay");
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, typed(delay));
        window_->click(button);
    }

private slots:
    void initTestCase() { window_ = std::make_unique<AskingWindow>(); }
    void cleanupTestCase() { window_.reset(); }

    void drawThePlant() {
        window_->closeModel();
        window_->click("new");
        const ItemId idle = drawLocation(canvas(), {100, 80}, typed("idle"));
        const ItemId filling = drawLocation(canvas(), {340, 80}, typed("filling; x <= 5"));
        QVERIFY(declare(canvas(), "x", "clock"));
        const ItemId ready = drawLocation(canvas(), {340, 240}, typed("ready"));
        const ItemId leaking = drawLocation(canvas(), {580, 80}, typed("leaking"));
        drawEdge(canvas(), idle, filling, typed("fill; x = 0"));
        QVERIFY(declare(canvas(), "fill", "observable"));
        drawEdge(canvas(), filling, ready, typed("full; x >= 3"));
        QVERIFY(declare(canvas(), "full", "observable"));
        drawEdge(canvas(), ready, idle, typed("pour"));
        QVERIFY(declare(canvas(), "pour", "observable"));
        drawEdge(canvas(), filling, leaking, typed("leak"));
        QVERIFY(declare(canvas(), "leak", "fault"));
        clickSensor("full");
        clickAt(canvas(), {580, 240});

        QVERIFY(model().automata.front().location(idle)->initial);
        QCOMPARE(model().view.sensorsOff, std::vector<std::string>{"full"});
        QTRY_VERIFY(window_->document().problems().empty());
        picture("tutorial-plant.png", QRect(areaOf(canvas()).topLeft(), QSize(680, 300)));
    }

    void seeWhyTheLeakIsMissed() {
        activate();
        window_->press(Qt::Key_F5);
        QCOMPARE(window_->text("verdict"), quoted("A fault can stay undetected for ever."));
        QTRY_VERIFY(window_->visible<TracePage>() != nullptr);
        QCOMPARE(window_->text("mistaken"), quoted("leak is mistaken for normal behaviour."));
        window_->press(Qt::Key_Home);
        for (const char* event : {"fill", "leak", "full", "for ever"}) {
            window_->press(Qt::Key_Right);
            QVERIFY2(window_->text("story").contains(event), qPrintable(window_->text("story")));
        }
        QCOMPARE(window_->visible<TracePage>()->trace()->timeline.lanes[1].marks.size(), 1U);
        picture("tutorial-pair.png", middle());
    }

    void fixIt() {
        window_->click("add:full");
        QTRY_COMPARE(window_->text("verdict"), quoted("Every fault is detected within 5 time units."));
        QVERIFY(model().view.sensorsOff.empty());
        chooseQuestion("Fewest sensors");
        window_->press(Qt::Key_F5);
        QCOMPARE(window_->text("verdict"), quoted("It takes 2 sensors, and no fewer."));
        QVERIFY(window_->texts("row").contains(quoted("{fill, full}")));
    }

    void synthesizeADiagnoser() {
        chooseQuestion("Diagnoser");
        window_->click("sensorsGiven");
        window_->press(Qt::Key_F5);
        QTRY_COMPARE(model().observers.size(), 1U);
        QCOMPARE(window_->text("verdict"), quoted("A diagnoser with 2 locations does it."));
        QVERIFY(window_->text("row").contains(quoted("costs 1 per time unit")));
        const Automaton& diagnoser = canvas().diagram().automaton();
        QCOMPARE(diagnoser.locations.front().watched, std::vector<std::string>{"fill"});
        QCOMPARE(diagnoser.locations.back().watched, std::vector<std::string>{"full"});
        QCOMPARE(QString::fromStdString(diagnoser.locations.back().alarms.at("leak").text), typed("y > 5").remove(' '));
        QCOMPARE(diagnoser.edges.front().update.text, "y = 0");
        QTRY_COMPARE(window_->editor().analysis().findChild<QScrollArea*>()->verticalScrollBar()->maximum(), 0);
        picture("tutorial-diagnoser.png", {middle().topLeft(), areaOf(window_->editor().analysis()).bottomRight()});
    }

    void tryIt() {
        window_->click("applyObserver");
        QTRY_COMPARE(model().view.observer, "Diagnoser");
        window_->press(Qt::Key_F6);
        QTRY_VERIFY(window_->visible<QListWidget>("steps") != nullptr);
        takeStep("fill", "1");
        takeStep("leak", "2");
        enterDelay("5", "wait");
        const auto alarms = [this] {
            QStringList times;
            for (const Timeline::Flag& flag : window_->visible<TracePage>()->trace()->timeline.flags) {
                if (flag.label.contains("alarm", Qt::CaseInsensitive)) {
                    times << QString::fromStdString(flag.at.time.get_str());
                }
            }
            times.removeDuplicates();
            return times;
        };
        QTRY_COMPARE(alarms(), QStringList{"6"});
        picture("tutorial-simulator.png", middle());
    }

    void exportIt() {
        window_->press(Qt::Key_W, Qt::ControlModifier);
        QCOMPARE(canvas().diagram().automaton().name, "Diagnoser");
        const DialogReplies replies({folder_.filePath(typed("diagnoser.svg")), folder_.filePath(typed("diagnoser.tex")),
                                     folder_.filePath(typed("tank"))});
        for (const Qt::Key key : {Qt::Key_E, Qt::Key_E, Qt::Key_S}) {
            activate();
            if (key == Qt::Key_E) {
                QTimer::singleShot(0, [] { QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return); });
            }
            window_->press(key, Qt::ControlModifier);
        }
        QVERIFY(replies.allUsed());
        QVERIFY(contentsOf(folder_.filePath("diagnoser.svg")).contains("<svg"));
        QVERIFY(contentsOf(folder_.filePath("diagnoser.tex")).contains("tikzpicture"));
        QTRY_VERIFY(contentsOf(folder_.filePath(typed("tank.fscope"))).contains("Diagnoser"));
    }

    void askingTooEarlyGetsAdviceForTheWindow() {
        window_ = std::make_unique<AskingWindow>();
        drawLocation(canvas(), {100, 80}, "idle");
        activate();
        window_->press(Qt::Key_F5);
        QCOMPARE(window_->text("detail"), "It has no fault. Set an event's kind to “fault” in the Events panel.");
    }

    void theFrontPicture() {
        window_ = std::make_unique<AskingWindow>();
        window_->file().start(example("Pump"));
        QCoreApplication::processEvents();
        clickSensor("pressure");
        window_->press(Qt::Key_F5);
        QTRY_VERIFY(window_->visible<TracePage>() != nullptr);
        QVERIFY(window_->visible<QWidget>("add:pressure") != nullptr);
        QCOMPARE(window_->text("mistaken"), "burns is mistaken for sticks.");
        picture("window.png", window_->rect());
    }
};

FAULTSCOPE_TEST(TutorialTest)
#include "tutorial_test.moc"
