#include "ui/questions/conditions/conditions_dialog.h"

#include "core/formats/faudes/faudes.h"
#include "core/network/conditions.h"
#include "ui/document/document.h"
#include "ui/panels/events/event_rows.h"
#include "ui/questions/bound_field.h"
#include "ui/questions/conditions/tick_table.h"
#include "ui/style/file_dialogs.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

#include <algorithm>

namespace faultscope::ui {
namespace {

QLabel* adviceLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    setLook(label, Look::Muted);
    return label;
}

QPushButton* sideButton(const QString& name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

QLayout* labelledRow(const QString& text, const QString& tip, QWidget* field) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    label->setToolTip(tip);
    field->setToolTip(tip);
    field->setAccessibleName(text);
    auto* row = new QHBoxLayout;
    row->addWidget(label, 1);
    row->addWidget(field);
    return row;
}

/// A table with a line of advice above it, and a filter and the given controls below.
QWidget* tablePage(const QString& advice, TickTable* table, const QList<QWidget*>& controls) {
    auto* search = new QLineEdit;
    search->setPlaceholderText(ConditionsDialog::tr("Filter by name"));
    search->setAccessibleName(search->placeholderText());
    QObject::connect(search, &QLineEdit::textChanged, table, &TickTable::filter);
    auto* row = new QHBoxLayout;
    row->addWidget(search, 1);
    for (QWidget* control : controls) {
        row->addWidget(control);
    }
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->addWidget(adviceLabel(advice));
    column->addWidget(table, 1);
    column->addLayout(row);
    return page;
}

} // namespace

ConditionsDialog::ConditionsDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), draft_(document.model()), latency_(new QLineEdit),
      failing_(new BoundField("failingSensors", tr("Sensors that may fail"),
                              tr("In each run so many sensors may miss any of their events, and nobody knows which"),
                              1)),
      faults_(new BoundField("maxFaults", tr("Faults in a run, at most"),
                             tr("Runs with more fault steps, of all types together, do not count"), 1)),
      specification_(new QComboBox), sites_(new TickTable("sites", tr("Sites"))),
      removeSite_(sideButton("removeSite", tr("Remove Site"))), useIndicators_(new QCheckBox(tr("Use indicators"))),
      indicators_(new TickTable("indicators", tr("Indicators"))), complaint_(plainLabel()) {
    setWindowTitle(tr("Conditions"));
    resize(560, 560);
    auto* tabs = new QTabWidget;
    tabs->addTab(createSites(), tr("Sites"));
    tabs->addTab(createIndicators(), tr("Indicators"));
    tabs->setCurrentIndex(draft_.conditions.sites.empty() && !draft_.conditions.indicators.empty() ? 1 : 0);
    complaint_->setObjectName("complaint");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::Reset);
    buttons->button(QDialogButtonBox::Reset)->setText(tr("No Conditions"));
    connect(buttons->button(QDialogButtonBox::Reset), &QPushButton::clicked, this,
            [this] { present({.indicators = chosen().indicators}); });
    connect(buttons, &QDialogButtonBox::accepted, this, &ConditionsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 16, 16, 16);
    column->addWidget(adviceLabel(tr("What the questions assume. Conditions are saved with the document.")));
    column->addLayout(createFields());
    column->addWidget(tabs, 1);
    column->addWidget(complaint_);
    column->addWidget(buttons);
    present(draft_.conditions);
}

QLayout* ConditionsDialog::createFields() {
    latency_->setObjectName("latency");
    latency_->setPlaceholderText("0");
    latency_->setFixedWidth(fontMetrics().horizontalAdvance("0000000") + 30);
    specification_->setObjectName("specification");
    specification_->addItem(tr("None", "specification"));
    for (const Observer& observer : draft_.observers) {
        if (observer.specification) {
            specification_->addItem(qt(observer.automaton.name), qt(observer.automaton.name));
        }
    }
    auto* fields = new QVBoxLayout;
    fields->addLayout(labelledRow(tr("Latency, in time units"),
                                  tr("How late an event may reach the log, such as 0.5 or 1/3"), latency_));
    fields->addWidget(failing_);
    fields->addWidget(faults_);
    fields->addLayout(labelledRow(tr("Specification"),
                                  tr("A step that it cannot follow is a fault. Add or import one in the Model panel"),
                                  specification_));
    return fields;
}

QWidget* ConditionsDialog::createSites() {
    QPushButton* add = sideButton("addSite", tr("Add Site"));
    connect(add, &QPushButton::clicked, this, [this] { addSite({}); });
    connect(removeSite_, &QPushButton::clicked, this, [this] {
        sites_->removeLastSet();
        removeSite_->setEnabled(sites_->sets() > 0);
    });
    return tablePage(
        tr("Each site sees its own events and talks to no other. Sites take the place of the ticked sensors."), sites_,
        {add, removeSite_});
}

QWidget* ConditionsDialog::createIndicators() {
    useIndicators_->setObjectName("useIndicators");
    connect(indicators_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item, int column) {
        if (item->checkState(column) == Qt::Checked) {
            useIndicators_->setChecked(true);
        }
    });
    QPushButton* load = sideButton("loadMap", tr("Load Map…"));
    load->setToolTip(tr("Take the faults and their indicators from a libFAUDES failure-type map"));
    connect(load, &QPushButton::clicked, this, [this] {
        const QString title = tr("libFAUDES failure-type map");
        if (const QString path = askFileToOpen(this, title, {{title, {".txt", ".xml", ".gen", ".ftm"}}});
            !path.isEmpty()) {
            loadFailureTypes(path);
        }
    });
    return tablePage(tr("A fault need only be detected once one of its indicator events has followed it."), indicators_,
                     {useIndicators_, load});
}

void ConditionsDialog::addSite(const QStringList& members) {
    sites_->addSet(tr("Site %1").arg(sites_->sets() + 1), members);
    removeSite_->setEnabled(true);
}

void ConditionsDialog::present(const ConditionChoice& choice) {
    latency_->setText(qt(choice.latency));
    failing_->setValue(choice.failingSensors > 0 ? std::optional(choice.failingSensors) : std::nullopt);
    faults_->setValue(choice.maxFaults >= 0 ? std::optional(choice.maxFaults) : std::nullopt);
    specification_->setCurrentIndex(std::max(0, specification_->findData(qt(choice.specification))));
    sites_->setEvents(qt(observableEvents(draft_)));
    removeSite_->setEnabled(false);
    for (const std::vector<std::string>& site : choice.sites) {
        addSite(qt(site));
    }
    presentIndicators(choice);
    complain({});
}

void ConditionsDialog::presentIndicators(const ConditionChoice& choice) {
    QStringList events;
    for (const EventRow& row : eventRows(draft_)) {
        events << qt(row.event.name);
    }
    types_ = faultTypes(draft_);
    types_.insert(types_.begin(), "");
    for (const ConditionChoice::Indicator& indicator : choice.indicators) {
        if (std::ranges::count(types_, indicator.faultType) == 0) {
            types_.push_back(indicator.faultType);
        }
    }
    indicators_->setEvents(events);
    for (const std::string& type : types_) {
        QStringList members;
        for (const ConditionChoice::Indicator& indicator : choice.indicators) {
            if (indicator.faultType == type) {
                members << qt(indicator.event);
            }
        }
        indicators_->addSet(type.empty() ? tr("Every fault") : qt(type), members);
    }
    useIndicators_->setChecked(choice.useIndicators);
}

ConditionChoice ConditionsDialog::chosen() const {
    ConditionChoice choice{.latency = latency_->text().trimmed().toStdString(),
                           .failingSensors = static_cast<int>(failing_->value().value_or(0)),
                           .maxFaults = static_cast<int>(faults_->value().value_or(-1)),
                           .useIndicators = useIndicators_->isChecked(),
                           .specification = specification_->currentData().toString().toStdString()};
    for (int site = 0; site < sites_->sets(); ++site) {
        choice.sites.push_back(sites_->members(site));
    }
    for (int type = 0; type < indicators_->sets(); ++type) {
        for (const std::string& event : indicators_->members(type)) {
            choice.indicators.push_back({event, types_[type]});
        }
    }
    if (std::ranges::is_permutation(choice.indicators, draft_.conditions.indicators)) {
        choice.indicators = draft_.conditions.indicators;
    }
    return choice;
}

void ConditionsDialog::complain(const QString& text) {
    complaint_->setText(text);
    complaint_->setVisible(!text.isEmpty());
}

void ConditionsDialog::loadFailureTypes(const QString& path) {
    try {
        draft_.conditions = chosen();
        applyFailureTypes(draft_, toPath(path));
        present(draft_.conditions);
    } catch (const Error& error) {
        complain(translatedWithPlace(error.message()));
    }
}

void ConditionsDialog::accept() {
    const ConditionChoice choice = chosen();
    try {
        if (!choice.latency.empty()) {
            parseLatency(choice.latency);
        }
    } catch (const Error& error) {
        complain(translated(error.message()));
        latency_->setFocus();
        return;
    }
    document_.edit(tr("Change Conditions"), [&](Model& model) {
        model.events = draft_.events;
        model.conditions = choice;
    });
    QDialog::accept();
}

} // namespace faultscope::ui
