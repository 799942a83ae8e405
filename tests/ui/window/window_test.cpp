#include "tests/support/test.h"
#include "tests/support/window_dialogs.h"
#include "ui/panels/code_edit.h"
#include "ui/panels/find_panel.h"
#include "ui/panels/inspector.h"
#include "ui/panels/problems_panel.h"
#include "ui/style/theme.h"
#include "ui/window/banners.h"
#include "ui/window/drawer.h"
#include "ui/window/editor.h"
#include "ui/window/files/document_file.h"
#include "ui/window/files/preferences.h"
#include "ui/window/help/manual.h"
#include "ui/window/help/welcome_page.h"
#include "ui/window/main_window.h"
#include "ui/window/page_tabs.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDir>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QSettings>
#include <QTabBar>
#include <QTextBlock>
#include <QToolBar>

using namespace faultscope;
using namespace faultscope::ui;
using test::example;

namespace {

void collectActions(const QWidget& menu, QSet<QAction*>& found) {
    for (QAction* action : menu.actions()) {
        action->menu() != nullptr ? collectActions(*action->menu(), found) : void(found.insert(action));
    }
}

QStringList titlesOf(const QTabWidget& tabs) {
    QStringList titles;
    for (int index = 0; index < tabs.count(); ++index) {
        titles << tabs.tabText(index);
    }
    return titles;
}

QList<QUrl> linksIn(const QTextDocument& page) {
    QList<QUrl> links;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            if (const QUrl url(range.format.anchorHref()); url.isRelative() && url.path().endsWith(".md")) {
                links << url;
            }
        }
    }
    return links;
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<MainWindow> window_;

    Document& document() { return window_->document(); }
    Editor& editor() { return window_->editor(); }
    PageTabs& tabs() { return editor().tabs(); }

    static void press(const QKeySequence& keys) { QTest::keySequence(QApplication::focusWidget(), keys); }

private slots:
    void initTestCase() { applyAppearance(Appearance::Light); }

    void init() {
        QSettings().clear();
        window_ = std::make_unique<MainWindow>();
        window_->resize(1280, 690);
        window_->show();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
        window_->file().start(example("Pump"));
    }

    void cleanup() { window_.reset(); }

    void theWelcomePageOpensAnExampleWithItsNote() {
        window_->closeModel();
        QVERIFY(!window_->isEditing());
        for (QAbstractButton* card : window_->findChild<WelcomePage*>()->findChildren<QAbstractButton*>()) {
            if (card->text() == "Level crossing") {
                QTest::mouseClick(card, Qt::LeftButton);
            }
        }
        QVERIFY(window_->isEditing() && !document().isModified());
        QCOMPARE(titlesOf(tabs()), (QStringList{"Barrier", "Train"}));
        QCOMPARE(editor().banners().text(Banners::Topic::Note).toStdString(), example("Level").note);
    }

    void theCanvasHasMostOfASmallScreen() {
        editor().banners().dismissAll();
        QTRY_VERIFY(tabs().currentCanvas()->width() >= 700 && tabs().currentCanvas()->height() >= 500);
        QCOMPARE(window_->size(), QSize(1280, 690));
    }

    void bannersLeaveTheTabsWhereTheyAre() {
        QTest::qWait(10);
        const QPoint place = tabs().mapTo(window_.get(), QPoint());
        editor().banners().dismissAll();
        QTest::qWait(10);
        QCOMPARE(tabs().mapTo(window_.get(), QPoint()), place);
    }

    void panelsKeepTheirHeightFromModelToModel() {
        const auto heights = [this] {
            QTest::qWait(10);
            return QList{editor().docks()[1]->height(), editor().docks()[3]->height()};
        };
        const QList<int> before = heights();
        for (int round = 0; round < 3; ++round) {
            window_->closeModel();
            QTest::qWait(10);
            window_->file().start(example("Pump"));
            QCOMPARE(heights(), before);
        }
    }

    void theFirstWindowFitsTheScreenWithItsFrame() {
        for (const QSize screen : {QSize(1440, 900), QSize(1280, 720), QSize(1440, 870)}) {
            QVERIFY(MainWindow::firstSize(screen).width() < screen.width());
            QVERIFY(MainWindow::firstSize(screen).height() + 40 <= screen.height());
        }
        QCOMPARE(MainWindow::firstSize({1920, 1080}), QSize(1440, 900));
    }

    void noneYetGoesWithTheFirstRecentFile() {
        const auto saysNone = [this] {
            return std::ranges::any_of(window_->findChild<WelcomePage*>()->findChildren<QLabel*>(),
                                       [](const QLabel* label) { return label->text().startsWith("None yet"); });
        };
        window_->closeModel();
        QVERIFY(saysNone());
        window_->file().open(test::sourcePath("resources/examples/1-figure1.fscope"));
        window_->closeModel();
        QVERIFY(!saysNone());
    }

    void theProblemsTabShowsTheWorstProblem() {
        const auto shows = [this](const char* name, ThemeRole colour) {
            document().findProblemsNow();
            const QIcon sign =
                editor().drawer().findChild<QTabBar*>()->tabIcon(static_cast<int>(Drawer::Tab::Problems));
            return sign.pixmap(16).toImage() == icon(name, colour).pixmap(16).toImage();
        };
        document().edit("twice", [](Model& model) { model.automata[0].locations[1].name.text = "off"; });
        QVERIFY(shows("warning", &Theme::warning));
        document().edit("mistake", [](Model& model) { model.automata[0].edges[0].guard.text = "?"; });
        QVERIFY(shows("error", &Theme::bad));
    }

    void undoingArrangeKeepsTheDrawingInView() {
        CanvasPage* canvas = tabs().currentCanvas();
        document().edit("move", canvas->shown(), [](Automaton& automaton) {
            for (Location& location : automaton.locations) {
                location.position = location.position.value_or(Point{}) * 3;
            }
        });
        const int steps = document().undoStack()->count();
        canvas->arrange();
        QTRY_COMPARE(document().undoStack()->count(), steps + 1);
        document().undoStack()->undo();
        QVERIFY(canvas->visibleArea().contains(canvas->diagram().bounds()));
    }

    void declarationsHaveLineNumbers() {
        const auto* code = editor().showText(TextPart::Declarations)->findChild<CodeEdit*>();
        auto* numbers = code->findChild<QWidget*>("lineNumbers");
        QTRY_VERIFY(numbers->isVisible() && numbers->geometry().right() < code->viewport()->x());
        const QImage two = numbers->grab().toImage();
        document().edit("more", [](Model& model) { model.declarations.text += "\nint n;"; });
        QVERIFY(numbers->grab().toImage() != two);
    }

    void tabsFollowRenamingAndDeleting() {
        const CanvasPage* valve = tabs().showDiagram(DiagramRef::automaton(1));
        document().edit("rename", [](Model& model) { model.automata[1].name = "A&B"; });
        QCOMPARE(titlesOf(tabs()), (QStringList{"Pump", "A&&B", "Controller"}));
        document().edit("delete", [](Model& model) { model.automata.erase(model.automata.begin()); });
        QCOMPARE(titlesOf(tabs()), (QStringList{"A&&B", "Controller"}));
        QCOMPARE(tabs().currentCanvas(), valve);
        QVERIFY(valve->shown() == DiagramRef::automaton(0) && document().selection().diagram == valve->shown());
        document().undoStack()->undo();
        QVERIFY(valve->shown() == DiagramRef::automaton(1));
    }

    void aPagesTimelineComesAndGoesWithIt() {
        QTest::qWait(10);
        const int fullHeight = tabs().height();
        const QPointer<QWidget> page = new QWidget;
        const QPointer<QWidget> timeline = new QLabel("timeline");
        editor().openPage("key", "Page", {}, page);
        editor().setTimeline(page, timeline);
        QVERIFY(timeline->isVisible() && editor().banners().isVisible());
        tabs().setCurrentIndex(0);
        QVERIFY(!timeline->isVisible() && editor().banners().isVisible());
        QTRY_COMPARE(tabs().height(), fullHeight);
        editor().raisePage("key");
        QVERIFY(timeline->isVisible());
        editor().openPage("key", "Other", {}, new QWidget);
        QCOMPARE(tabs().count(), 4);
        QTRY_VERIFY(page == nullptr && timeline == nullptr);
        editor().closePage("key");
        QVERIFY(editor().page("key") == nullptr && tabs().currentCanvas() != nullptr);
    }

    void aProblemLeadsToItsPlace() {
        document().edit("break", [](Model& model) { model.automata[2].edges[1].guard.text = "t >="; });
        document().findProblemsNow();
        press(QKeySequence("Alt+5"));
        auto* problems = window_->findChild<ProblemsPanel*>();
        QVERIFY(problems->hasFocus());
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {}, {40, 8});
        QCOMPARE(tabs().tabText(tabs().currentIndex()), "Controller");
        QVERIFY(document().selection().items == std::set{document().model().automata[2].edges[1].id});
    }

    void findLeadsIntoDeclarations() {
        document().edit("accent", [](Model& model) { model.automata[1].declarations.text += " // é\nint needle;"; });
        press(QKeySequence::Find);
        QTest::keyClicks(QApplication::focusWidget(), "NEEDLE");
        press(Qt::Key_Return);
        QCOMPARE(tabs().currentWidget()->findChild<CodeEdit*>()->textCursor().selectedText(), "needle");
    }

    void undoInAFieldIsTheDocumentsUndo() {
        const Model before = document().model();
        document().select({DiagramRef::automaton(0), {before.automata[0].edges[0].id}});
        auto* guard = window_->findChild<Inspector*>()->widget()->findChild<QLineEdit*>("guard");
        guard->setFocus();
        QTest::keyClicks(guard, "p > 1");
        QCOMPARE(document().model().automata[0].edges[0].guard.text, "p > 1");
        press(QKeySequence::Undo);
        QVERIFY(document().model() == before && !document().isModified());
        QCOMPARE(guard->text(), "");
    }

    void shortcutsReachTheCanvas() {
        CanvasPage* canvas = tabs().currentCanvas();
        press(QKeySequence("Ctrl+3"));
        QCOMPARE(canvas->tool(), Tool::Edge);
        press(QKeySequence("Ctrl+1"));
        press(QKeySequence::SelectAll);
        press(QKeySequence("Ctrl+D"));
        QCOMPARE(document().model().automata[0].locations.size(), 10U);
        press(QKeySequence("Ctrl+9"));
        QCOMPARE(canvas->zoom().value(), 1.0);
    }

    void noShortcutIsAmbiguous() {
        QSet<QAction*> actions;
        collectActions(*window_->menuBar(), actions);
        QSet<QKeySequence> taken;
        for (const QAction* action : actions) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(action->shortcutContext() == Qt::WidgetShortcut || !taken.contains(keys),
                         qPrintable(keys.toString()));
                taken << keys;
            }
        }
        QVERIFY(taken.size() > 30);
    }

    void theThemeChangesAfterFormsAndWindowsAreGone() {
        const QPointer<QWidget> form = window_->findChild<Inspector*>()->widget();
        document().select({DiagramRef::automaton(0), {ItemId{1}}});
        QTRY_VERIFY(form == nullptr);
        std::make_unique<MainWindow>()->show();
        chooseAppearance(Appearance::Dark);
        QCOMPARE(chosenAppearance(), Appearance::Dark);
        QCOMPARE(window_->menuBar()->grab().toImage().pixelColor(900, 8), Theme::darkTheme().window);
        chooseAppearance(Appearance::Light);
    }

    void theLayoutIsRemembered() {
        editor().docks().last()->close();
        QVERIFY(window_->close());
        MainWindow next;
        next.show();
        QVERIFY(next.editor().docks().first()->isVisible() && !next.editor().docks().last()->isVisible());
        next.editor().resetLayout();
        QVERIFY(next.editor().docks().last()->isVisible());
    }

    void anotherLanguageKeepsTheDocumentAndItsHistory() {
        document().edit("scribble", [](Model& model) { model.note = "mine"; });
        const QPointer<MainWindow> old = window_.release();
        chooseLanguage("fr");
        MainWindow::reopenAll();
        QTRY_VERIFY(old == nullptr);
        QCOMPARE(chosenLanguage(), "fr");
        chooseLanguage({});
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            if (auto* window = qobject_cast<MainWindow*>(widget)) {
                window_.reset(window);
            }
        }
        QVERIFY(window_ != nullptr && window_->isWindowModified());
        QCOMPARE(document().model().note, "mine");
        QVERIFY(document().undoStack()->canUndo());
    }

    void theToolBarStaysPutWhenTheThemeChanges() {
        const auto* bar = window_->findChild<QToolBar*>("mainToolBar");
        const auto place = [&] { return bar->widgetForAction(bar->actions().first())->mapTo(window_.get(), QPoint()); };
        const QPoint before = place();
        applyAppearance(Appearance::Dark);
        applyAppearance(Appearance::Light);
        QCoreApplication::processEvents();
        QCOMPARE(place(), before);
    }

    void theManualsLinksAndPicturesWork() {
        showManual(window_.get());
        auto* browser = window_->findChild<ManualBrowser*>();
        QCOMPARE(browser->source().fileName(), "tutorial.md");
        QStringList pictures;
        for (const QString& name : QDir(":/docs").entryList({"*.md"})) {
            browser->setSource(QUrl("qrc:/docs/" + name));
            for (const QTextFormat& format : browser->document()->allFormats()) {
                if (format.isImageFormat()) {
                    pictures << format.toImageFormat().name();
                    const QVariant picture =
                        browser->document()->resource(QTextDocument::ImageResource, pictures.last());
                    QVERIFY2(!picture.value<QImage>().isNull(), qPrintable(pictures.last()));
                }
            }
            for (const QUrl& link : linksIn(*browser->document())) {
                browser->setSource(QUrl("qrc:/docs/" + name).resolved(link));
                QCOMPARE(browser->source().fileName(), link.fileName());
                QVERIFY(browser->document()->firstBlock().blockFormat().headingLevel() == 1);
                const QString anchor = QString("name=\"%1\"").arg(link.fragment());
                QVERIFY2(!link.hasFragment() || browser->toHtml().contains(anchor), qPrintable(link.toString()));
            }
        }
        QVERIFY(pictures.size() >= 4);
    }
};

FAULTSCOPE_TEST(WindowTest)
#include "window_test.moc"
