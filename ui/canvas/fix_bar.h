#pragma once

#include "core/compile/validation.h"

#include <QFrame>

#include <set>

namespace faultscope::ui {

class Canvas;

/// A way to repair a mistake, as a button or a menu shows it.
struct Repair {
    QuickFix fix;
    EventKind kind = EventKind::Observable;
    QString text;
    QString role; ///< Not translated: "observable", "hidden", "fault", "clock", "integer" or "replace".
};

/// An unknown event of the plant can be declared as any of the three kinds.
std::vector<Repair> repairsOf(const Problem& problem, bool observer);

/// Floats at the bottom of a canvas while its diagram has unknown names, and offers to declare them.
class FixBar : public QFrame {
    Q_OBJECT

public:
    explicit FixBar(Canvas& canvas);

    void refresh();
    void keepAtBottom();
    void applyFirst();

private:
    void addRow(const std::string& name, const std::vector<Repair>& repairs);

    Canvas& canvas_;
    QWidget* rows_ = nullptr;
    std::vector<Repair> offered_;
    std::set<std::string> dismissed_;
};

} // namespace faultscope::ui
