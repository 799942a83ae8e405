#pragma once

#include <QWidget>

#include <cstdint>
#include <map>

class QAction;

namespace faultscope::ui {

/// Notices beneath the pages, which stay until they are dismissed and never block.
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
    /// Leaves out the line that sums the model's note up, for a page that needs the room.
    void setBrief(bool brief);
    [[nodiscard]] QString text(Topic topic) const;

private:
    std::map<Topic, QWidget*> shown_;
    bool brief_ = false;
};

} // namespace faultscope::ui
