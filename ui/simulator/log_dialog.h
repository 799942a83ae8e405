#pragma once

#include "core/formats/logs/log_preview.h"
#include "ui/jobs/job.h"

#include <QDialog>

#include <functional>
#include <memory>
#include <string>

class QLabel;
class QPushButton;
class QTableWidget;

namespace faultscope::ui {

class Document;
class LogForm;

/// Shows a log's first rows and what the settings make of them, as those are edited. Accepting it stores them in the
/// document.
class LogDialog : public QDialog {
    Q_OBJECT

public:
    LogDialog(Document& document, QString path, QWidget* parent = nullptr);

    void accept() override;

private:
    /// What need not be made again for each edit.
    struct Input {
        Network network;
        std::string bytes;
    };

    void refresh();
    void showRows(const LogPreview& preview);
    void showOutcome(const LogPreview& preview);
    void tell(const QString& text, bool refused);

    Document& document_;
    QString path_;
    std::shared_ptr<const Input> input_;
    LogForm* form_;
    QTableWidget* table_;
    QLabel* outcome_;
    QPushButton* fix_;
    std::function<void(LogSettings&)> remedy_;
    Job job_;
};

} // namespace faultscope::ui
