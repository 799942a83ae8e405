#pragma once

#include "ui/exporting/export_formats.h"

#include <QDialog>

class QButtonGroup;

namespace faultscope::ui {

/// Shows a picture as it will be exported, and asks for its style and where it is to go.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// What exec() returns, besides Rejected.
    static constexpr int toFile = QDialog::Accepted;
    static constexpr int toClipboard = toFile + 1;

    /// `picture` is not used once this returns.
    ExportDialog(const Exportable& picture, PictureStyle chosen, QWidget* parent);

    [[nodiscard]] PictureStyle pictureStyle() const;

private:
    QButtonGroup* styles_;
};

} // namespace faultscope::ui
