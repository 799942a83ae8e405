#include "ui/window/menus.h"

#include "ui/analysis/analysis_panel.h"
#include "ui/exporting/export_menu.h"
#include "ui/panels/model_tree.h"
#include "ui/panels/rename_dialog.h"
#include "ui/style/controls.h"
#include "ui/style/mnemonics.h"
#include "ui/style/text.h"
#include "ui/window/banners.h"
#include "ui/window/drawing_commands.h"
#include "ui/window/editor.h"
#include "ui/window/files/document_file.h"
#include "ui/window/files/examples.h"
#include "ui/window/files/preferences.h"
#include "ui/window/help/help.h"
#include "ui/window/help/manual.h"
#include "ui/window/main_window.h"
#include "ui/window/page_tabs.h"

#include <QApplication>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace faultscope::ui {
namespace {

class Menus : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    explicit Menus(MainWindow& window)
        : QObject(&window), window_(window), editor_(window.editor()),
          drawing_(new DrawingCommands(window.document(), editor_.tabs(), &editor_)),
          bar_(window.addToolBar(tr("Tool Bar"))) {
        addFile(window.menuBar()->addMenu(tr("&File")));
        addEdit(editingMenu(tr("&Edit")));
        addModel(editingMenu(tr("&Model")));
        drawing_->addDrawing(editingMenu(tr("&Draw")));
        editingMenu(tr("&Analysis"))->addActions(editor_.analysis().menuActions());
        addView(window.menuBar()->addMenu(tr("&View")));
        addHelp(window.menuBar()->addMenu(tr("&Help")));
        finishToolBar();
        connect(&window, &MainWindow::editingChanged, this, [this](bool editing) {
            bar_->setVisible(editing);
            for (QAction* action : whileEditing_) {
                action->setEnabled(editing);
            }
        });
    }

private:
    QMenu* editingMenu(const QString& title) {
        QMenu* menu = window_.menuBar()->addMenu(title);
        whileEditing_ << menu->menuAction();
        return menu;
    }

    QAction* add(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                 std::function<void()> run) {
        QAction* action = command(this, name, text, keys, std::move(run));
        menu->addAction(action);
        return action;
    }

    void addFile(QMenu* menu) {
        DocumentFile* file = &window_.file();
        bar_->addAction(
            add(menu, "new", tr("&New"), QKeySequence::New, [file] { file->start(Document::blankModel()); }));
        add(menu, "newWindow", tr("New &Window"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, [] { MainWindow::openNew(); });
        bar_->addAction(add(menu, "open", tr("&Open…"), QKeySequence::Open, [file] { file->askToOpen(); }));
        QMenu* recent = menu->addMenu(tr("Open &Recent"));
        connect(menu, &QMenu::aboutToShow, this, [this, recent] { listRecent(recent); });
        QMenu* shipped = menu->addMenu(tr("Open E&xample"));
        for (const Model& original : examples()) {
            const Model example = translatedExample(original);
            shipped->addAction(withoutMnemonics(qt(example.name)), this, [file, example] { file->start(example); });
        }
        menu->addSeparator();
        whileEditing_ << add(menu, "save", tr("&Save"), QKeySequence::Save, [file] { file->save(); });
        bar_->addAction(whileEditing_.last());
        whileEditing_ << add(menu, "saveAs", tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                             [file] { file->askToSaveAs(); });
        whileEditing_ << menu->addMenu(
            new ExportMenu(editor_, [this] { return editor_.tabs().currentPage(); }, &window_));
        menu->addSeparator();
        whileEditing_ << add(menu, "closeTab", tr("Close &Tab"), Qt::CTRL | Qt::Key_W,
                             [this] { editor_.tabs().closeTab(editor_.tabs().currentIndex()); });
        whileEditing_ << add(menu, "closeModel", tr("&Close Model"), Qt::CTRL | Qt::SHIFT | Qt::Key_W,
                             [this] { window_.closeModel(); });
        add(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [] { QApplication::closeAllWindows(); });
    }

    void listRecent(QMenu* menu) {
        menu->clear();
        menu->setToolTipsVisible(true);
        for (const QString& path : recentFiles()) {
            menu->addAction(withoutMnemonics(QFileInfo(path).fileName()), this,
                            [this, path] { window_.file().open(path); })
                ->setToolTip(plainToolTip(path));
        }
        menu->setEnabled(!menu->isEmpty());
        menu->addSeparator();
        menu->addAction(tr("&Clear the List"), this, [] { clearRecentFiles(); });
    }

    void addEdit(QMenu* menu) {
        const QUndoStack* history = window_.document().undoStack();
        QAction* undo = history->createUndoAction(this, tr("&Undo"));
        QAction* redo = history->createRedoAction(this, tr("&Redo"));
        undo->setIcon(icon("undo"));
        redo->setIcon(icon("redo"));
        undo->setShortcut(QKeySequence::Undo);
        redo->setShortcuts({QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z), QKeySequence(Qt::CTRL | Qt::Key_Y)});
        for (QAction* step : {undo, redo}) {
            step->setToolTip(commandName(*step));
            connect(step, &QAction::changed, step, [step] { step->setToolTip(commandName(*step)); });
        }
        menu->addActions({undo, redo});
        bar_->addSeparator();
        bar_->addActions({undo, redo});
        menu->addSeparator();
        drawing_->addClipboard(menu);
        menu->addSeparator();
        add(menu, "find", tr("&Find…"), QKeySequence::Find, [this] { editor_.startFinding(); });
        add(menu, "rename", tr("Rename &Everywhere…"), Qt::CTRL | Qt::SHIFT | Qt::Key_R,
            [this] { RenameDialog(window_.document(), &window_).exec(); });
    }

    void addModel(QMenu* menu) {
        menu->addActions(editor_.tree().actions());
        menu->addSeparator();
        for (const TextPart part : {TextPart::Declarations, TextPart::System, TextPart::Note}) {
            menu->addAction(iconOf(part), titleOf(part), this, [this, part] { editor_.showText(part)->setFocus(); });
        }
        add(menu, "fault", tr("&Faults and Sensors…"), {}, [this] { window_.askForFaults(); });
    }

    void addView(QMenu* menu) {
        drawing_->addZoom(menu);
        menu->addSeparator();
        addGoTo(menu->addMenu(tr("&Go To")));
        QMenu* panels = menu->addMenu(tr("&Panels"));
        for (const QDockWidget* dock : editor_.docks()) {
            panels->addAction(dock->toggleViewAction());
        }
        panels->addSeparator();
        panels->addAction(editor_.wholeWindow());
        add(panels, "resetLayout", tr("&Reset the Layout"), {}, [this] { editor_.resetLayout(); });
        whileEditing_ << panels->menuAction();
        menu->addSeparator();
        addAppearances(menu->addMenu(tr("&Appearance")));
        addLanguages(menu->addMenu(tr("&Language")));
    }

    void addGoTo(QMenu* menu) {
        const auto turn = [this](int by) {
            PageTabs& tabs = editor_.tabs();
            if (tabs.count() > 0) {
                tabs.setCurrentIndex((tabs.currentIndex() + by + tabs.count()) % tabs.count());
                tabs.currentWidget()->setFocus();
            }
        };
        add(menu, "goToPage", tr("Page in Front"), Qt::ALT | Qt::Key_0, [turn] { turn(0); });
        int digit = 0;
        for (QDockWidget* dock : editor_.docks()) {
            add(menu, "goToPanel", dock->windowTitle(), QKeySequence(QString("Alt+%1").arg(++digit)), [dock] {
                dock->show();
                dock->raise();
                dock->setFocus();
            });
        }
        add(menu, "goToProblems", tr("Problems"), Qt::ALT | Qt::Key_5, [this] { editor_.showProblems(); });
        menu->addSeparator();
        add(menu, "nextTab", tr("Next Tab"), Qt::CTRL | Qt::Key_PageDown, [turn] { turn(1); });
        add(menu, "previousTab", tr("Previous Tab"), Qt::CTRL | Qt::Key_PageUp, [turn] { turn(-1); });
        whileEditing_ << menu->menuAction();
    }

    /// Another window may have changed the choice, so it is looked up each time that the menu opens.
    void addOption(QMenu* menu, const QString& text, const std::function<bool()>& chosen,
                   std::function<void()> choose) {
        QAction* option = menu->addAction(text, this, std::move(choose));
        option->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, option, [option, chosen] { option->setChecked(chosen()); });
    }

    void addAppearances(QMenu* menu) {
        const std::initializer_list<std::pair<Appearance, QString>> appearances{
            {Appearance::System, tr("Like the &System")},
            {Appearance::Light, tr("&Light")},
            {Appearance::Dark, tr("&Dark")}};
        for (const auto& entry : appearances) {
            addOption(
                menu, entry.second, [entry] { return chosenAppearance() == entry.first; },
                [entry] { chooseAppearance(entry.first); });
        }
    }

    void addLanguages(QMenu* menu) {
        const std::initializer_list<std::pair<QString, QString>> languages{
            {"", tr("Like the &System")}, {"en", "English"}, {"fr", "Français"}, {"zh_CN", "简体中文"}};
        for (const auto& entry : languages) {
            addOption(
                menu, entry.second, [entry] { return chosenLanguage() == entry.first; },
                [entry] {
                    chooseLanguage(entry.first);
                    MainWindow::reopenAll();
                });
        }
    }

    void addHelp(QMenu* menu) {
        add(menu, "manual", tr("&Manual"), Qt::Key_F1, [this] { showManual(&window_); });
        add(menu, "keyboard", tr("&Keyboard and Mouse"), Qt::CTRL | Qt::Key_Slash, [this] { showShortcuts(&window_); });
        QAction* note = add(menu, "tip", tr("Show the Model's &Note"), {}, [this] {
            editor_.banners().post(Banners::Topic::Note, qt(window_.document().model().note).trimmed());
        });
        connect(menu, &QMenu::aboutToShow, this,
                [this, note] { note->setEnabled(!window_.document().model().note.empty()); });
        menu->addSeparator();
        add(menu, "info", tr("&About Faultscope"), {}, [this] { showAbout(&window_); });
    }

    void finishToolBar() {
        bar_->setObjectName("mainToolBar");
        // It takes its margins from the style sheet only when told that the style has changed.
        QEvent restyled(QEvent::StyleChange);
        bar_->ensurePolished();
        QCoreApplication::sendEvent(bar_, &restyled);
        bar_->setMovable(false);
        bar_->setIconSize({20, 20});
        bar_->addSeparator();
        drawing_->addTo(bar_);
        bar_->addSeparator();
        const AnalysisPanel& analysis = editor_.analysis();
        bar_->addActions({analysis.runAction(), analysis.cancelAction(), analysis.simulateAction()});
        for (QAction* named : {analysis.runAction(), analysis.simulateAction()}) {
            static_cast<QToolButton*>(bar_->widgetForAction(named))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        }
    }

    MainWindow& window_;
    Editor& editor_;
    DrawingCommands* drawing_;
    QToolBar* bar_;
    QList<QAction*> whileEditing_;
};

} // namespace

void addMenus(MainWindow& window) {
    new Menus(window);
}

} // namespace faultscope::ui
