#pragma once

#include <QWidget>

#include <cstdint>
#include <map>

class QAction;

namespace faultscope::ui {

/// Notices above the pages, which stay until they are dismissed and never block.
class Banners : public QWidget {
    Q_OBJECT

public:
    /// There is at most one notice on each.
    enum class Topic : std::uint8_t { Note, Import, Disk, Autosave };

    explicit Banners(QWidget* parent = nullptr);

    /// Takes ownership of `action`, which gets a button. An empty text dismisses.
    void post(Topic topic, const QString& text, QAction* action = nullptr);
    void dismiss(Topic topic);
    void dismissAll();
    /// Puts the model's note aside, or brings it back, without dismissing it.
    void setNoteAside(bool aside);
    [[nodiscard]] QString text(Topic topic) const;

private:
    void fitToContent();

    std::map<Topic, QWidget*> shown_;
};

} // namespace faultscope::ui
