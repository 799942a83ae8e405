#pragma once

#include <QTimer>
#include <QWidget>

#include <functional>
#include <optional>
#include <vector>

class QAction;

namespace faultscope::ui {

/// First, previous, play, next, next seen, last and round again: the position in a trace and the ways to move it.
class StepBar : public QWidget {
    Q_OBJECT

public:
    explicit StepBar(QWidget* parent = nullptr);

    /// Per position, whether the step that leads there is seen. The position stays, as far as it can; nothing is
    /// emitted.
    void setStops(std::vector<bool> seen);
    /// Whether stepping past the end asks for another round.
    void setLooping(bool looping);
    /// The position at which the runs of a pair have parted, which gets a button.
    void setParting(std::optional<std::size_t> position);
    /// Makes the arrow keys, Home, End and Space work while the focus is in `widget`.
    void takeKeysOf(QWidget* widget);

    [[nodiscard]] std::size_t position() const { return position_; }
    /// Stops playing and goes there, or to the end if that comes first.
    void goTo(std::size_t position);

signals:
    void moved(std::size_t position);
    void roundWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QAction* addStep(const char* name, const QString& text, const QKeySequence& key, const std::function<void()>& act);
    void moveTo(std::size_t position);
    void setPlaying(bool playing);
    [[nodiscard]] bool atEnd() const { return position_ + 1 >= seen_.size(); }
    [[nodiscard]] std::size_t nextSeen() const;
    void enableSteps();

    std::vector<bool> seen_{false};
    std::size_t position_ = 0;
    std::size_t partingAt_ = 0;
    QTimer player_;
    QAction* first_;
    QAction* previous_;
    QAction* play_;
    QAction* next_;
    QAction* nextSeen_;
    QAction* last_;
    QAction* round_;
    QAction* parting_;
};

} // namespace faultscope::ui
