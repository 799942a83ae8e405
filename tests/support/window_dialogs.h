#pragma once

#include "core/model/model.h"

#include <QStringList>
#include <QTimer>

namespace faultscope::test {

/// Plays the user in the modal dialogs that come up while it lives. Each reply is the text of a message box's button,
/// or the path to type into a file dialog. A dialog for which no reply is left fails the test.
class DialogReplies {
public:
    explicit DialogReplies(QStringList replies);

    /// The plain text of each message box so far.
    [[nodiscard]] const QStringList& messages() const { return messages_; }
    [[nodiscard]] bool allUsed() const { return replies_.isEmpty(); }

private:
    void reply();

    QStringList replies_;
    QStringList messages_;
    QTimer timer_;
};

/// The shipped example whose name starts so.
Model example(const std::string& name);

} // namespace faultscope::test
