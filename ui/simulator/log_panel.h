#pragma once

#include "ui/style/theme.h"

#include <QScrollArea>

class QLabel;
class QLineEdit;
class QPushButton;

namespace faultscope::ui {

/// Beside a log that is replayed: what it comes to, and what can be done next.
class LogPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit LogPanel(QWidget* parent = nullptr);

    /// With `stuck` it offers to go on after the row that does not fit.
    void summarise(const QString& text, Look card, bool stuck = false);
    /// Until when nothing more was seen, as typed.
    [[nodiscard]] QString end() const;

signals:
    void endChanged();
    void resumeWanted();
    void settingsWanted();
    void anotherWanted();
    void left();

private:
    QLabel* summary_;
    QPushButton* resume_;
    QLineEdit* end_;
};

} // namespace faultscope::ui
