#include "ui/simulator/log_form.h"

#include "core/formats/common/strings.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSignalBlocker>

#include <algorithm>
#include <optional>

namespace faultscope::ui {
namespace {

/// A choice's data is what the settings hold: empty for the first item.
std::string chosenIn(const QComboBox* choice) {
    return choice->currentData().toString().toStdString();
}

void chooseIn(QComboBox* choice, const std::string& value) {
    if (!value.empty() && choice->findData(qt(value)) < 0) {
        choice->addItem(qt(value), qt(value));
    }
    choice->setCurrentIndex(value.empty() ? 0 : choice->findData(qt(value)));
}

std::string typedIn(const QLineEdit* field) {
    return field->text().trimmed().toStdString();
}

} // namespace

LogForm::LogForm(QWidget* parent) : QWidget(parent), form_(new QFormLayout(this)), rules_(new QPlainTextEdit) {
    form_->setContentsMargins(0, 0, 8, 0);
    form_->setVerticalSpacing(4);

    addHeading(tr("Events"));
    event_ = addChoice("eventColumn", tr("Column"));
    rules_->setObjectName("rules");
    rules_->setPlaceholderText(tr("For sampled signals, a rule per line:") + "\nfull=rises(depth > 20)");
    rules_->setToolTip(tr("An event, then rises, falls or changes of a condition on the log's columns"));
    rules_->setAccessibleName(tr("Rules"));
    rules_->setTabChangesFocus(true);
    rules_->setLineWrapMode(QPlainTextEdit::NoWrap);
    rules_->setFixedHeight((5 * fontMetrics().lineSpacing()) + 8);
    form_->addRow(rules_);
    connect(rules_, &QPlainTextEdit::textChanged, this, &LogForm::edited);
    tag_ = addChoice("tagColumn", tr("Tags"));
    value_ = addChoice("valueColumn", tr("Values"));
    ignoreUnknown_ = addTick("ignoreUnknown", tr("Ignore events that the model does not have"),
                             tr("Of such a row only the time counts"));

    addHeading(tr("Times"));
    time_ = addChoice("timeColumn", tr("Column"));
    secondTime_ = addChoice("secondTimeColumn", tr("Joined with"));
    format_ = addText("timeFormat", tr("Format"), tr("automatic"),
                      tr("As for strptime, such as %1").arg("%d/%m/%Y %H:%M:%S.%f"));
    mark_ = addChoice("decimalMark", tr("Decimal mark"));
    mark_->addItem("2.5", ".");
    mark_->addItem("2,5", ",");
    logUnit_ =
        addText("logUnit", tr("Log's unit"), tr("as its header says"), tr("What the log's numbers count, such as ms"));
    timeUnit_ =
        addText("timeUnit", tr("Model's unit"), tr("such as %1").arg("100ms"), tr("One time unit of the model"));

    addHeading(tr("Plant"));
    start_ = addText("logStart", tr("Start"), tr("0, a date, or “%1”").arg("first"),
                     tr("When the plant started: a number, a date such as 2024-01-31 08:00:00, or the first row"));
    latency_ = addText("logLatency", tr("Latency"), "0",
                       tr("An event reaches the log at most this many of the model's time units after it happens"));
    running_ =
        addTick("running", tr("It is at work when the log starts"), tr("It may be in any state that it can reach"));
    resume_ = addTick("resume", tr("Go on after a row that does not fit"),
                      tr("It may then be in any state that it can reach"));
}

void LogForm::addHeading(const QString& text) {
    QLabel* heading = plainLabel(text);
    setLook(heading, Look::Heading);
    heading->setContentsMargins(0, form_->rowCount() > 0 ? 6 : 0, 0, 0);
    heading->setWordWrap(false);
    heading->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    form_->addRow(heading);
}

QComboBox* LogForm::addChoice(const char* name, const QString& label) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(label);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->addItem(tr("automatic"));
    form_->addRow(label, choice);
    connect(choice, &QComboBox::activated, this, &LogForm::edited);
    return choice;
}

QLineEdit* LogForm::addText(const char* name, const QString& label, const QString& placeholder, const QString& tip) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(placeholder);
    field->setToolTip(tip);
    form_->addRow(label, field);
    connect(field, &QLineEdit::textEdited, this, &LogForm::edited);
    return field;
}

QCheckBox* LogForm::addTick(const char* name, const QString& label, const QString& tip) {
    auto* tick = new QCheckBox(label);
    tick->setObjectName(name);
    tick->setToolTip(tip);
    form_->addRow(tick);
    connect(tick, &QCheckBox::clicked, this, &LogForm::edited);
    return tick;
}

void LogForm::setSettings(const LogSettings& settings, const std::string& latency) {
    const QSignalBlocker quiet(rules_);
    std::vector<std::string> times = settings.timeColumns;
    times.resize(std::max<std::size_t>(times.size(), 2));
    chooseIn(time_, times[0]);
    chooseIn(secondTime_, times[1]);
    furtherTimes_.assign(times.begin() + 2, times.end());
    chooseIn(event_, settings.eventColumn);
    chooseIn(tag_, settings.tagColumn);
    chooseIn(value_, settings.valueColumn);
    chooseIn(mark_, settings.decimalMark);
    rules_->setPlainText(qt(settings.signalRules).join('\n'));
    format_->setText(qt(settings.timeFormat));
    logUnit_->setText(qt(settings.logUnit));
    timeUnit_->setText(qt(settings.timeUnit));
    start_->setText(qt(settings.start));
    latency_->setText(qt(latency));
    ignoreUnknown_->setChecked(settings.ignoreUnknown);
    running_->setChecked(settings.running);
    resume_->setChecked(settings.resume);
    showRowsInUse();
}

LogSettings LogForm::settings() const {
    LogSettings settings{.timeUnit = typedIn(timeUnit_),
                         .eventColumn = chosenIn(event_),
                         .timeFormat = typedIn(format_),
                         .start = typedIn(start_),
                         .signalRules = splitAt(rules_->toPlainText().toStdString(), "\n"),
                         .ignoreUnknown = ignoreUnknown_->isChecked(),
                         .running = running_->isChecked(),
                         .resume = resume_->isChecked(),
                         .logUnit = typedIn(logUnit_),
                         .tagColumn = chosenIn(tag_),
                         .valueColumn = chosenIn(value_),
                         .decimalMark = chosenIn(mark_)};
    if (!chosenIn(time_).empty()) {
        settings.timeColumns = {chosenIn(time_)};
    }
    if (!chosenIn(time_).empty() && !chosenIn(secondTime_).empty()) {
        settings.timeColumns.push_back(chosenIn(secondTime_));
        settings.timeColumns.insert(settings.timeColumns.end(), furtherTimes_.begin(), furtherTimes_.end());
    }
    return settings;
}

std::string LogForm::latency() const {
    return typedIn(latency_);
}

void LogForm::offerColumns(const LogLayout& layout) {
    const std::vector<std::string>& headings = layout.headings;
    const auto offer = [&](QComboBox* choice, const std::vector<std::optional<std::size_t>>& found) {
        const std::string chosen = chosenIn(choice);
        QStringList names;
        for (const std::optional<std::size_t>& column : found) {
            names << (column && chosen.empty() ? QStringList(qt(headings[*column])) : QStringList());
        }
        choice->clear();
        choice->addItem(names.isEmpty() ? tr("automatic") : tr("automatic: %1").arg(names.join(" + ")));
        for (std::size_t i = 0; i < headings.size(); ++i) {
            // A heading that is missing or not unique cannot stand for its column.
            const bool plain = !headings[i].empty() && std::ranges::count(headings, headings[i]) == 1;
            choice->addItem(plain ? qt(headings[i]) : QString("%1 %2").arg(i + 1).arg(qt(headings[i])),
                            plain ? qt(headings[i]) : QString::number(i + 1));
        }
        chooseIn(choice, chosen);
    };
    offer(time_, {layout.date, layout.time.empty() ? std::nullopt : std::optional(layout.time.front())});
    offer(secondTime_, {});
    secondTime_->setItemText(0, tr("no other"));
    offer(event_, {layout.event});
    offer(tag_, {layout.tag});
    offer(value_, {layout.value});
    showRowsInUse();
}

void LogForm::showRowsInUse() {
    const bool sampled = !rules_->toPlainText().trimmed().isEmpty();
    form_->setRowVisible(tag_, sampled);
    form_->setRowVisible(value_, sampled);
    form_->setRowVisible(secondTime_, !chosenIn(time_).empty());
    form_->setRowVisible(ignoreUnknown_, !sampled || !chosenIn(event_).empty());
    if (sampled) {
        event_->setItemText(0, tr("none: by rules"));
    }
}

} // namespace faultscope::ui
