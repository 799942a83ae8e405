#include "ui/simulator/log_dialog.h"

#include "core/network/conditions.h"
#include "ui/document/document.h"
#include "ui/simulator/log_form.h"
#include "ui/simulator/log_replay.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTableWidget>

#include <algorithm>
#include <utility>

namespace faultscope::ui {
namespace {

constexpr std::size_t previewRows = 200;
constexpr std::size_t previewColumns = 100;

/// Those that are read come first, so that they are in view among dozens.
std::pair<std::vector<std::size_t>, std::size_t> columnsByUse(const LogLayout& layout) {
    std::vector<std::size_t> columns;
    const auto add = [&](std::optional<std::size_t> column) {
        if (column && columns.size() < previewColumns && std::ranges::count(columns, *column) == 0) {
            columns.push_back(*column);
        }
    };
    if (!layout.flaw) {
        add(layout.date);
        std::ranges::for_each(layout.time, add);
        std::ranges::for_each(std::vector{layout.event, layout.tag, layout.value}, add);
        std::ranges::for_each(layout.sampled, add);
    }
    const std::size_t used = layout.flaw ? layout.headings.size() : columns.size();
    for (std::size_t column = 0; column < layout.headings.size(); ++column) {
        add(column);
    }
    return {columns, used};
}

QStringList eventsOf(const Network& network, const LogEntry& entry) {
    QStringList names;
    for (const EventId event : entry.event != idleEvent ? std::vector{entry.event} : entry.changes) {
        names << qt(network.events()[index(event)].name);
    }
    return names;
}

} // namespace

LogDialog::LogDialog(Document& document, QString path, QWidget* parent)
    : QDialog(parent), document_(document), path_(std::move(path)), form_(new LogForm), table_(new QTableWidget),
      outcome_(plainLabel()), fix_(new QPushButton) {
    setWindowTitle(tr("Load “%1”").arg(QFileInfo(path_).fileName()));
    resize(1040, 580);
    form_->setSettings(document.model().log, document.model().conditions.latency);
    auto* scroller = new QScrollArea;
    scroller->setWidget(form_);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFixedWidth(std::max(350, form_->minimumSizeHint().width() + 20));
    table_->setObjectName("preview");
    table_->setAccessibleName(tr("First rows"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->horizontalHeader()->setMaximumSectionSize(260);
    outcome_->setObjectName("outcome");
    outcome_->setMargin(8);
    outcome_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    fix_->setObjectName("fixLog");
    fix_->setAutoDefault(false);
    fix_->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Diagnose"));
    buttons->button(QDialogButtonBox::Ok)->setObjectName("diagnoseLog");

    auto* last = new QHBoxLayout;
    last->addWidget(fix_);
    last->addWidget(buttons, 1);
    auto* right = new QVBoxLayout;
    right->addWidget(table_, 1);
    right->addWidget(outcome_);
    right->addLayout(last);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 12, 14, 12);
    row->addWidget(scroller);
    row->addLayout(right, 1);

    connect(buttons, &QDialogButtonBox::accepted, this, &LogDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(form_, &LogForm::edited, this, &LogDialog::refresh);
    connect(fix_, &QPushButton::clicked, this, [this] {
        LogSettings settings = form_->settings();
        remedy_(settings);
        form_->setSettings(settings, form_->latency());
        refresh();
    });
    connect(&job_, &Job::failed, this,
            [this](const JobFailure& failure) { tell(translatedWithPlace(failure.message), true); });
    tell(tr("Reading the log…"), false);
    refresh();
}

void LogDialog::accept() {
    try {
        parseLatency(form_->latency().empty() ? "0" : form_->latency());
    } catch (const Error& error) { // Every question is asked under it.
        tell(translated(error.message()), true);
        return;
    }
    document_.edit(tr("Change Log Settings"), [this](Model& model) {
        model.log = form_->settings();
        model.conditions.latency = form_->latency();
    });
    QDialog::accept();
}

void LogDialog::refresh() {
    job_.start(
        {},
        [known = input_, model = document_.snapshot(), path = path_, settings = form_->settings()](Progress& progress) {
            auto input = known ? known : std::make_shared<const Input>(Input{Network::compile(*model), logBytes(path)});
            LogPreview preview =
                previewLog(input->network, input->bytes, {path.toStdString(), settings, true}, previewRows, progress);
            return std::pair(std::move(input), std::move(preview));
        },
        [this](const std::pair<std::shared_ptr<const Input>, LogPreview>& read) {
            input_ = read.first;
            form_->offerColumns(read.second.layout);
            showRows(read.second);
            showOutcome(read.second);
        });
}

void LogDialog::showRows(const LogPreview& preview) {
    const Theme& theme = Theme::current();
    const auto [columns, used] = columnsByUse(preview.layout);
    QStringList headings{tr("Model's time"), tr("Events")};
    for (const std::size_t column : columns) {
        headings << qt(preview.layout.headings[column]);
    }
    table_->clear();
    table_->setColumnCount(static_cast<int>(headings.size()));
    table_->setRowCount(static_cast<int>(preview.rows.size()));
    table_->setHorizontalHeaderLabels(headings);
    table_->setColumnHidden(0, input_->network.logicalTime());
    for (int at = 0; at < table_->rowCount(); ++at) {
        const LogPreview::Row& row = preview.rows[at];
        const bool refused = preview.error && preview.error->place.line == row.line;
        table_->setVerticalHeaderItem(at, new QTableWidgetItem(QString::number(row.line)));
        QStringList texts{row.entry ? exactText(row.entry->time) : QString(),
                          row.entry ? eventsOf(input_->network, *row.entry).join(", ") : QString()};
        for (const std::size_t column : columns) {
            texts << (column < row.cells.size() ? qt(row.cells[column]) : QString());
        }
        for (int i = 0; i < texts.size(); ++i) {
            auto* item = new QTableWidgetItem(texts[i]);
            item->setForeground(std::cmp_less(i, used + 2) ? theme.text : theme.muted);
            if (refused || i < 2) {
                item->setBackground(refused ? theme.badFill : theme.sensorFill);
            }
            table_->setItem(at, i, item);
        }
    }
    table_->resizeColumnsToContents();
}

void LogDialog::showOutcome(const LogPreview& preview) {
    if (preview.error) {
        Message error = *preview.error;
        std::erase_if(error.details,
                      [](const Message& detail) { return detail.is("log.columns"); }); // They are in view.
        tell(translatedWithPlace(error), true);
        if (preview.error->is("log.needs-start")) {
            fix_->setText(tr("Start at the first row"));
            remedy_ = [](LogSettings& settings) { settings.start = "first"; };
            fix_->show();
        } else if (preview.error->is("log.unknown-event") && preview.error->place.line > 0) {
            fix_->setText(tr("Ignore such events"));
            remedy_ = [](LogSettings& settings) { settings.ignoreUnknown = true; };
            fix_->show();
        }
        return;
    }
    qsizetype events = 0;
    for (const LogPreview::Row& row : preview.rows) {
        events += row.entry ? eventsOf(input_->network, *row.entry).size() : 0;
    }
    QStringList lines{tr("These rows can be read. Events in them: %1.").arg(events)};
    for (const Message& warning : preview.warnings) {
        lines << translated(warning);
    }
    tell(lines.join('\n'), false);
}

void LogDialog::tell(const QString& text, bool refused) {
    outcome_->setText(text);
    setLook(outcome_, refused ? Look::WarningCard : Look::InfoCard);
    fix_->hide();
}

} // namespace faultscope::ui
