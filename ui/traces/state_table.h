#pragma once

#include "ui/traces/trace.h"

#include <QWidget>

class QCheckBox;
class QTreeView;

namespace faultscope::ui {

/// Every location, variable and clock of a frame, with a column per run. What differs is marked, and comes first.
class StateTable : public QWidget {
    Q_OBJECT

public:
    explicit StateTable(QWidget* parent = nullptr);

    /// The trace must live until the next call. Null shows nothing.
    void setTrace(const Trace* trace);
    void showFrame(std::size_t position);
    /// As shown, the heading first.
    [[nodiscard]] std::vector<QStringList> cells() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Rows;

    void fitColumns();

    Rows* rows_;
    QTreeView* list_;
    QCheckBox* differencesOnly_;
    std::vector<int> widths_;
    std::size_t position_ = 0;
};

} // namespace faultscope::ui
