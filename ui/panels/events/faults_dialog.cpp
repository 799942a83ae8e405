#include "ui/panels/events/faults_dialog.h"

#include "core/model/names.h"
#include "ui/document/document.h"
#include "ui/panels/events/event_rows.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace faultscope::ui {
namespace {

QTreeWidget* tickList(const QString& key, const QStringList& headers) {
    auto* list = new QTreeWidget;
    list->setObjectName(key);
    list->setAccessibleName(headers.first());
    list->setHeaderLabels(headers);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setSelectionBehavior(QAbstractItemView::SelectItems);
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    return list;
}

void setTicked(QTreeWidgetItem* item, int column, bool ticked) {
    item->setCheckState(column, ticked ? Qt::Checked : Qt::Unchecked);
}

bool isTicked(const QTreeWidgetItem* item, int column) {
    return item->checkState(column) == Qt::Checked;
}

FaultSuggestions suggestionsFor(const Model& model) {
    std::vector<std::string> names;
    for (const EventRow& row : eventRows(model)) {
        names.push_back(row.event.name);
    }
    return namesFault(model) ? FaultSuggestions{} : suggestFaults(model, names);
}

} // namespace

FaultsDialog::FaultsDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), events_(tickList("events", {tr("Event"), tr("Fault"), tr("Can be seen")})),
      locations_(tickList("locations", {tr("Location"), tr("Fault")})) {
    setWindowTitle(tr("Faults and Sensors"));
    resize(500, 500);
    const FaultSuggestions suggested = suggestionsFor(document.model());
    listEvents(suggested);
    listLocations(suggested);

    QLabel* question = plainLabel(tr("What are the faults, and what can be seen?"));
    setLook(question, Look::Title);
    const bool guessed = !suggested.faultEvents.empty() || !suggested.faultLocations.empty();
    QLabel* advice =
        plainLabel(guessed ? tr("Likely faults are ticked, going by their names. You can change all this later.")
                           : tr("A fault is an event, or the entering of a location. You can change all this later."));
    setLook(advice, Look::Muted);
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Filter by name"));
    search->setAccessibleName(search->placeholderText());
    connect(search, &QLineEdit::textChanged, this, &FaultsDialog::filter);
    auto* tabs = new QTabWidget;
    tabs->addTab(events_, tr("Events"));
    tabs->addTab(locations_, tr("Locations"));
    tabs->setCurrentIndex(suggested.faultLocations.empty() && events_->topLevelItemCount() > 0 ? 0 : 1);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Apply"));
    buttons->button(QDialogButtonBox::Cancel)->setText(tr("Not Now"));
    connect(buttons, &QDialogButtonBox::accepted, this, &FaultsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 16, 16, 16);
    for (QWidget* part : std::initializer_list<QWidget*>{question, advice, search, tabs, buttons}) {
        column->addWidget(part);
    }
}

void FaultsDialog::accept() {
    document_.edit(tr("Mark Faults and Sensors"), [this](Model& model) { apply(model); });
    QDialog::accept();
}

void FaultsDialog::listEvents(const FaultSuggestions& suggested) {
    for (const EventRow& row : eventRows(document_.model())) {
        const Event& event = row.event;
        const bool fault = event.kind == EventKind::Fault || std::ranges::count(suggested.faultEvents, event.name) > 0;
        auto* item = new QTreeWidgetItem(events_, {qt(event.name)});
        setTicked(item, Fault, fault);
        setTicked(item, Seen,
                  !fault && event.kind == EventKind::Observable &&
                      std::ranges::count(suggested.hiddenEvents, event.name) == 0);
    }
    connect(events_, &QTreeWidget::itemChanged, this, [](QTreeWidgetItem* item, int column) {
        if (isTicked(item, column)) { // Faults are never seen.
            setTicked(item, column == Fault ? Seen : Fault, false);
        }
    });
}

void FaultsDialog::listLocations(const FaultSuggestions& suggested) {
    for (const Automaton& automaton : document_.model().automata) {
        for (const Location& location : automaton.locations) {
            if (!location.name.text.empty() && !location.branchPoint) {
                sites_.push_back({automaton.name, location.id});
                setTicked(new QTreeWidgetItem(locations_, {qt(automaton.name + '.' + location.name.text)}), Fault,
                          !location.faultType.empty() ||
                              std::ranges::count(suggested.faultLocations, sites_.back()) > 0);
            }
        }
    }
}

void FaultsDialog::filter(const QString& text) {
    for (const QTreeWidget* list : {events_, locations_}) {
        for (int row = 0; row < list->topLevelItemCount(); ++row) {
            QTreeWidgetItem* item = list->topLevelItem(row);
            item->setHidden(!item->text(Name).contains(text, Qt::CaseInsensitive));
        }
    }
}

void FaultsDialog::apply(Model& model) const {
    for (int row = 0; row < events_->topLevelItemCount(); ++row) {
        const QTreeWidgetItem* item = events_->topLevelItem(row);
        const EventKind harmless = isTicked(item, Seen) ? EventKind::Observable : EventKind::Hidden;
        editEvent(model, item->text(Name).toStdString(),
                  [&](Event& event) { event.kind = isTicked(item, Fault) ? EventKind::Fault : harmless; });
    }
    for (int row = 0; row < locations_->topLevelItemCount(); ++row) {
        const QTreeWidgetItem* item = locations_->topLevelItem(row);
        Automaton* automaton = findAutomaton(model, sites_[row].automaton);
        Location* location = automaton == nullptr ? nullptr : automaton->location(sites_[row].location);
        if (location != nullptr && isTicked(item, Fault) == location->faultType.empty()) {
            location->faultType = isTicked(item, Fault) ? item->text(Name).toStdString() : "";
        }
    }
}

} // namespace faultscope::ui
