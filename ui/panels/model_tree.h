#pragma once

#include "ui/panels/diagram_commands.h"
#include "ui/panels/text_pages.h"

#include <QTreeWidget>

namespace faultscope::ui {

/// The automata, the observers and the model's texts.
class ModelTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit ModelTree(Document& document, QWidget* parent = nullptr);

    /// For the dock's title bar. The widget's own `actions()` are for menus.
    [[nodiscard]] QList<QAction*> tools() const { return tools_; }
    /// Marks what the page in front shows, without asking for it again.
    void mark(DiagramRef diagram);
    void mark(TextPart part);

signals:
    void diagramChosen(faultscope::ui::DiagramRef diagram);
    void textChosen(faultscope::ui::TextPart part);

private:
    void makeActions();
    void rebuild();
    void markMistakes();
    void enableActions();
    void choose(const QTreeWidgetItem* item);
    void showNew(DiagramRef diagram);
    [[nodiscard]] DiagramRef diagramOf(const QTreeWidgetItem* item) const;

    Document& document_;
    DiagramCommands commands_;
    std::map<DiagramRef, QTreeWidgetItem*> diagrams_;
    std::map<TextPart, QTreeWidgetItem*> texts_;
    QList<QAction*> tools_;
    QList<QAction*> onDiagram_;
    QList<QAction*> onObserver_;
    QAction* remove_ = nullptr;
    bool quiet_ = false;
};

} // namespace faultscope::ui
