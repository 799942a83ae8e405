#include "ui/panels/problems_panel.h"

#include "ui/document/document.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QMenu>
#include <QPushButton>

namespace faultscope::ui {

ProblemsPanel::ProblemsPanel(Document& document, QWidget* parent) : PlaceList(parent), document_(document) {
    setAccessibleName(tr("Problems"));
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(this, &QWidget::customContextMenuRequested, this, &ProblemsPanel::offerFixes);
    connect(&document, &Document::problemsChanged, this, &ProblemsPanel::refresh);
    onThemeChange(this, [this] { refresh(); });
    refresh();
}

void ProblemsPanel::refresh() {
    restart(tr("No problems."));
    if (document_.model() == Document::blankModel()) {
        return; // Nobody has made a mistake yet.
    }
    for (const Problem& problem : document_.problems()) {
        const QIcon sign = problem.severity == Problem::Severity::Error ? icon("error", &Theme::bad)
                                                                        : icon("warning", &Theme::warning);
        QTreeWidgetItem* item = addPlace(document_.model(), problem.message.place, sign, translated(problem.message));
        if (!problem.fixes.empty()) {
            auto* button = new QPushButton(withoutMnemonics(translated(problem.fixes.front().title())));
            setLook(button, Look::Chip);
            connect(button, &QPushButton::clicked, this,
                    [this, fix = problem.fixes.front()] { document_.applyFix(fix); });
            setItemWidget(item, Extra, button);
            item->setSizeHint(Extra, button->sizeHint() + QSize(10, 8)); // The item's padding is taken from it.
        }
    }
}

void ProblemsPanel::offerFixes(QPoint position) {
    const int row = currentIndex().row();
    if (row < 0 || row >= std::ssize(document_.problems()) || document_.problems().at(row).fixes.empty()) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QuickFix& fix : document_.problems().at(row).fixes) {
        menu->addAction(withoutMnemonics(translated(fix.title())), this, [this, fix] { document_.applyFix(fix); });
    }
    menu->popup(viewport()->mapToGlobal(position));
}

} // namespace faultscope::ui
