#include "tests/support/test.h"
#include "tests/support/window_asking.h"
#include "ui/analysis/analysis_panel.h"
#include "ui/panels/problems_panel.h"
#include "ui/questions/answer_sheet.h"
#include "ui/style/mnemonics.h"
#include "ui/style/text.h"
#include "ui/window/editor.h"
#include "ui/window/files/preferences.h"
#include "ui/window/help/help.h"

#include <QApplication>
#include <QDockWidget>
#include <QMenuBar>
#include <QMutex>
#include <QScrollArea>
#include <QSettings>
#include <QTranslator>

namespace faultscope::ui {
namespace {

/// Installed first, it is asked last: it hears of every text that no catalogue has under the context asked for.
class MissedTexts : public QTranslator {
public:
    QString translate(const char* context, const char* source, const char* /*comment*/, int /*count*/) const override {
        if (const bool qtsOwn = *context == 'Q'; !qtsOwn && *source != '\0') {
            const QMutexLocker lock(&mutex_);
            texts_ << QString("%1: %2").arg(context, source);
        }
        return {};
    }

    [[nodiscard]] QString all() const {
        const QMutexLocker lock(&mutex_);
        return texts_.join('\n');
    }

private:
    mutable QMutex mutex_;
    mutable QStringList texts_;
};

QStringList clashingMnemonics(const QWidget& menu) {
    QStringList clashes;
    QSet<QKeySequence> taken;
    for (const QAction* action : menu.actions()) {
        const QKeySequence key = QKeySequence::mnemonic(action->text());
        if (!key.isEmpty() && taken.contains(key)) {
            clashes << action->text();
        }
        taken << key;
        if (action->menu() != nullptr) {
            clashes << clashingMnemonics(*action->menu());
        }
    }
    return clashes;
}

MainWindow* shownWindow() {
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (auto* window = qobject_cast<MainWindow*>(widget); window != nullptr && window->isVisible()) {
            return window;
        }
    }
    return nullptr;
}

void pickFromMenus(const QString& text) {
    for (QAction* action : shownWindow()->findChildren<QAction*>()) {
        if (action->text() == text) {
            action->trigger();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            return;
        }
    }
    QFAIL(qPrintable("No menu has " + text));
}

} // namespace

class LanguagesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { applyAppearance(Appearance::Light); }

    void cleanup() {
        delete shownWindow();
        chooseLanguage("en");
        QSettings().clear();
    }

    void theMenuSwitchesTheWindow_data() {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("menu");
        QTest::addColumn<QString>("toolTip");
        QTest::addColumn<QString>("panel");
        QTest::addColumn<QString>("problem");
        QTest::addColumn<QString>("example");
        QTest::newRow("en") << "English" << "&File" << "Save (Ctrl+S)" << "Events" << "“zork” is not declared."
                            << "Pump and valve";
        QTest::newRow("fr") << "Français" << "&Fichier" << "Enregistrer (Ctrl+S)" << "Événements"
                            << "«\u00a0zork\u00a0» n’est pas déclaré." << "Pompe et vanne";
        QTest::newRow("zh") << "简体中文" << "文件(&F)" << "保存 (Ctrl+S)" << "事件" << "“zork”未声明。" << "泵与阀";
    }

    void theMenuSwitchesTheWindow() {
        QFETCH(const QString, language);
        QFETCH(const QString, example);
        chooseLanguage(language == "English" ? "fr" : "en");
        MainWindow::openNew();
        pickFromMenus(language);
        pickFromMenus(example);
        const MainWindow& window = *shownWindow();
        QCOMPARE(qt(window.document().model().name), example);
        QTEST(window.menuBar()->actions().front()->text(), "menu");
        QTEST(window.findChild<QAction*>("save")->toolTip(), "toolTip");
        QTEST(window.editor().docks()[1]->windowTitle(), "panel");
        QCOMPARE(clashingMnemonics(*window.menuBar()).join(", "), "");

        window.document().edit("break", [](Model& model) { model.automata[0].edges[0].guard.text = "zork > 1"; });
        window.document().findProblemsNow();
        QTEST(window.findChild<ProblemsPanel*>()->topLevelItem(0)->text(0), "problem");
    }

    void pluralsFollowTheLanguage_data() {
        QTest::addColumn<QString>("durations");
        QTest::addColumn<QString>("verdict");
        QTest::newRow("en") << "0 time units, 1 time unit, 2 time units"
                            << "Every fault is detected within 3 time units.";
        QTest::newRow("fr") << "0 unité de temps, 1 unité de temps, 2 unités de temps"
                            << "Toute faute est détectée en 3 unités de temps au plus.";
        QTest::newRow("zh_CN") << "0 个时间单位, 1 个时间单位, 2 个时间单位"
                               << "每个故障都能在 3 个时间单位内被检测到。";
    }

    void pluralsFollowTheLanguage() {
        chooseLanguage(QTest::currentDataTag());
        const QStringList durations{durationText(0, false), durationText(1, false), durationText(2, false)};
        QTEST(durations.join(", "), "durations");
        test::AskingWindow window(test::figure1Text);
        window.ask("check");
        QTEST(window.text("verdict"), "verdict");
    }

    void thousandsAreGroupedAsInTheLanguage() {
        chooseLanguage("fr");
        QCOMPARE(QLocale().toString(5741), "5\u202f741");
    }

    void anotherLocaleGetsEnglishPlurals() {
        chooseLanguage("de");
        QCOMPARE(QCoreApplication::translate("faultscope::ui::Canvas", "%n item(s) selected", nullptr, 2),
                 "2 items selected");
    }

    void aCommandsNameHasNoMnemonic() {
        QCOMPARE(commandName(QAction("Save &As…")), "Save As…");
        QCOMPARE(commandName(QAction("另存为(&A)…")), "另存为…");
        QCOMPARE(commandName(QAction("R&&D")), "R&D");
    }

    void noTextIsMissedOnATour_data() {
        QTest::addColumn<QString>("language");
        QTest::newRow("fr") << "fr";
        QTest::newRow("zh") << "zh_CN";
    }

    void noTextIsMissedOnATour() {
        QFETCH(const QString, language);
        MissedTexts missed;
        QCoreApplication::installTranslator(&missed);
        chooseLanguage(language);
        test::AskingWindow window(test::figure1Text);
        window.resize(1280, 720);
        const auto* scroller = window.findChild<AnalysisPanel*>()->findChild<QScrollArea*>();
        for (const char* question : {"sensors", "mask", "trade-off", "margin", "predict", "diagnoser", "estimator",
                                     "cost", "synthesize", "permissive", "cheapest", "check"}) {
            window.ask(question);
            QVERIFY2(scroller->widget()->minimumSizeHint().width() <= scroller->viewport()->width(), question);
        }
        window.toggleSensor("a");
        window.toggleSensor("c");
        window.ask("check");
        QVERIFY(window.visible<QWidget>("next") != nullptr);
        window.press(Qt::Key_F6);
        window.click("take");
        showShortcuts(&window);
        QCOMPARE(missed.all(), "");
        translated(Message{.what = {"nowhere", "In no catalogue."}});
        QCOMPARE(missed.all(), "nowhere: In no catalogue.");
    }
};

FAULTSCOPE_TEST(LanguagesTest)

} // namespace faultscope::ui

#include "languages_test.moc"
