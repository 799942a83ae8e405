#pragma once

#include "ui/workspace/workspace.h"

#include <QMenu>

namespace faultscope::ui {

/// Writes or copies what the page in front offers.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    /// `front` gives null if there is no page.
    ExportMenu(Workspace& workspace, std::function<Page*()> front, QWidget* parent);

private:
    [[nodiscard]] std::vector<Exportable> offered() const;
    /// None if the page offers fewer, which the status bar then says.
    [[nodiscard]] std::optional<Exportable> offer(std::size_t rank) const;
    void list();
    void preview(std::size_t rank);
    void save(std::size_t rank);
    void copy(std::size_t rank);
    void attempt(const std::function<void()>& work, const QString& success);

    Workspace& workspace_;
    std::function<Page*()> front_;
    QAction* saveMain_;
    QAction* copyMain_;
    QAction* copyHeading_;
    QList<QAction*> others_; ///< For the page's further exportables.
};

} // namespace faultscope::ui
