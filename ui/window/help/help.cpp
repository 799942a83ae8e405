#include "ui/window/help/help.h"

#include "ui/style/controls.h"
#include "ui/style/mnemonics.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QHeaderView>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QTreeWidget>

namespace faultscope::ui {
namespace {

class ShortcutSheet : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ShortcutSheet)

public:
    explicit ShortcutSheet(QMainWindow* window) : QDialog(window), list_(new QTreeWidget) {
        setWindowTitle(tr("Keyboard and Mouse"));
        setAttribute(Qt::WA_DeleteOnClose);
        resize(620, 580);
        list_->setAccessibleName(windowTitle());
        list_->setColumnCount(2);
        list_->setHeaderHidden(true);
        list_->setRootIsDecorated(false);
        list_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
        (new QVBoxLayout(this))->addWidget(list_);
        addGestures();
        for (const QAction* entry : window->menuBar()->actions()) {
            QTreeWidgetItem* section = addSection(commandName(*entry));
            addMenu(section, *entry->menu());
            section->setHidden(section->childCount() == 0);
        }
        list_->expandAll();
    }

private:
    QTreeWidgetItem* addSection(const QString& title) {
        auto* section = new QTreeWidgetItem(list_, {title});
        QFont bold = font();
        bold.setBold(true);
        section->setFont(0, bold);
        return section;
    }

    void addGestures() {
        QTreeWidgetItem* canvas = addSection(tr("On the canvas"));
        const std::initializer_list<QStringList> gestures{
            {tr("Add a location"), tr("Double-click empty space, or press +")},
            {tr("Add an edge"), tr("Drag from a location's rim, or press >")},
            {tr("Edit the labels of the selection"), tr("Type, or press Enter or F2")},
            {tr("Select several"), tr("Drag a band, or Ctrl-click")},
            {tr("Select a neighbour"), tr("Ctrl and an arrow key")},
            {tr("Select the next or previous item"), tr("Page Down, Page Up")},
            {tr("Nudge the selection"), tr("Arrow keys, finely with Shift")},
            {tr("Declare an unknown name"), tr("Alt+Enter")},
            {tr("Move off the grid"), tr("Hold Alt while dragging")},
            {tr("Zoom at the pointer"), tr("Ctrl and the wheel")},
            {tr("Pan"), tr("The wheel, the middle button, or Space and a drag")}};
        for (const QStringList& gesture : gestures) {
            canvas->addChild(new QTreeWidgetItem(gesture));
        }
    }

    static void addMenu(QTreeWidgetItem* section, const QMenu& menu) {
        for (const QAction* action : menu.actions()) {
            if (action->menu() != nullptr) {
                addMenu(section, *action->menu());
            } else if (!action->shortcut().isEmpty()) {
                section->addChild(
                    new QTreeWidgetItem({commandName(*action), action->shortcut().toString(QKeySequence::NativeText)}));
            }
        }
    }

    QTreeWidget* list_;
};

} // namespace

void showShortcuts(QMainWindow* window) {
    (new ShortcutSheet(window))->show();
}

void showAbout(QMainWindow* window) {
    QMessageBox box(window);
    box.setIconPixmap(icon("faultscope").pixmap({64, 64}, window->devicePixelRatioF()));
    setWording(
        box, "Faultscope " FAULTSCOPE_VERSION,
        QCoreApplication::translate(
            "About",
            "Fault diagnosis of timed systems, after F. Cassez, “Dynamic Observers for Fault Diagnosis of Timed Systems” (2010).\n\nBuilt with Qt %1, Graphviz, CaDiCaL and GMP.")
            .arg(qVersion()));
    box.exec();
}

} // namespace faultscope::ui
