#pragma once

#include "core/formats/logs/log_layout.h"
#include "core/model/log_settings.h"

#include <QWidget>

#include <string>
#include <vector>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QPlainTextEdit;

namespace faultscope::ui {

/// The fields for how a plant's logs are laid out, and for the latency.
class LogForm : public QWidget {
    Q_OBJECT

public:
    explicit LogForm(QWidget* parent = nullptr);

    void setSettings(const LogSettings& settings, const std::string& latency);
    [[nodiscard]] LogSettings settings() const;
    [[nodiscard]] std::string latency() const;
    /// Lists the log's columns as choices, and says which were found without a choice.
    void offerColumns(const LogLayout& layout);

signals:
    void edited();

private:
    void addHeading(const QString& text);
    QComboBox* addChoice(const char* name, const QString& label);
    QLineEdit* addText(const char* name, const QString& label, const QString& placeholder, const QString& tip);
    QCheckBox* addTick(const char* name, const QString& label, const QString& tip);
    void showRowsInUse();

    QFormLayout* form_;
    QComboBox* time_;
    QComboBox* secondTime_;
    std::vector<std::string> furtherTimes_; ///< The form has room for two, and keeps any others.
    QComboBox* event_;
    QComboBox* tag_;
    QComboBox* value_;
    QComboBox* mark_;
    QPlainTextEdit* rules_;
    QLineEdit* format_;
    QLineEdit* logUnit_;
    QLineEdit* timeUnit_;
    QLineEdit* start_;
    QLineEdit* latency_;
    QCheckBox* ignoreUnknown_;
    QCheckBox* running_;
    QCheckBox* resume_;
};

} // namespace faultscope::ui
