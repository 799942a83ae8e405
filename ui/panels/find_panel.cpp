#include "ui/panels/find_panel.h"

#include "ui/document/document.h"
#include "ui/panels/place_list.h"
#include "ui/style/text.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace faultscope::ui {
namespace {

using TextVisitor = std::function<void(const std::string&, const Place&)>;

void visitTexts(const Automaton& automaton, const TextVisitor& visit) {
    const auto at = [&](ItemId item, Field field, const std::string& text) {
        visit(text, {.automaton = automaton.name, .item = item, .field = field});
    };
    at({}, Field::Name, automaton.name);
    at({}, Field::Parameters, automaton.parameters.text);
    at({}, Field::Declarations, automaton.declarations.text);
    for (const Location& location : automaton.locations) {
        at(location.id, Field::Name, location.name.text);
        at(location.id, Field::Invariant, location.invariant.text);
        at(location.id, Field::Rate, location.rate.text);
        at(location.id, Field::Watched, qt(location.watched).join(", ").toStdString());
        for (const auto& [type, alarm] : location.alarms) {
            at(location.id, Field::Alarm, alarm.text);
        }
        at(location.id, Field::None, location.note);
    }
    for (const Edge& edge : automaton.edges) {
        at(edge.id, Field::Select, edge.select.text);
        at(edge.id, Field::Event, edge.event.text);
        at(edge.id, Field::Guard, edge.guard.text);
        at(edge.id, Field::Update, edge.update.text);
        at(edge.id, Field::Cost, edge.cost.text);
        at(edge.id, Field::Weight, edge.weight.text);
        at(edge.id, Field::None, edge.note);
    }
}

void visitTexts(const Model& model, const TextVisitor& visit) {
    for (const DiagramRef diagram : DiagramRef::all(model)) {
        visitTexts(*diagram.in(model), visit);
    }
    visit(model.declarations.text, {.field = Field::Declarations});
    visit(model.system.text, {.field = Field::System});
    for (std::size_t rank = 0; rank < model.events.size(); ++rank) {
        visit(model.events[rank].name, {.field = Field::Event, .offset = static_cast<int>(rank)});
    }
}

} // namespace

FindPanel::FindPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), wanted_(new QLineEdit), matches_(new PlaceList) {
    wanted_->setPlaceholderText(tr("Find in names, labels and declarations"));
    wanted_->setAccessibleName(wanted_->placeholderText());
    wanted_->setClearButtonEnabled(true);
    matches_->setAccessibleName(tr("Matches"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 6, 8, 0);
    column->setSpacing(4);
    column->addWidget(wanted_);
    column->addWidget(matches_);
    connect(wanted_, &QLineEdit::textChanged, this, &FindPanel::search);
    connect(wanted_, &QLineEdit::returnPressed, this, &FindPanel::goToNext);
    connect(matches_, &PlaceList::placeChosen, this, &FindPanel::placeChosen);
    connect(&document, &Document::changed, this, &FindPanel::search);
}

void FindPanel::startTyping() {
    wanted_->selectAll();
    wanted_->setFocus();
}

void FindPanel::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    search();
}

void FindPanel::search() {
    matches_->restart(wanted_->text().isEmpty() ? QString() : tr("Nothing found."));
    if (isVisible() && !wanted_->text().isEmpty()) {
        visitTexts(document_.model(), [this](const std::string& text, const Place& place) { searchIn(text, place); });
    }
}

void FindPanel::searchIn(const std::string& text, Place place) {
    constexpr int mostMatches = 500;
    const bool eventRow = place.field == Field::Event && place.automaton.empty();
    int lineStart = 0;
    for (const QString& line : qt(text).split('\n')) {
        const qsizetype found = line.indexOf(wanted_->text(), 0, Qt::CaseInsensitive);
        if (found >= 0 && matches_->topLevelItemCount() < mostMatches) {
            place.offset = eventRow ? place.offset : lineStart + static_cast<int>(line.left(found).toUtf8().size());
            place.length = static_cast<int>(wanted_->text().toUtf8().size());
            matches_->addPlace(document_.model(), place, {}, line.trimmed());
        }
        lineStart += static_cast<int>(line.toUtf8().size()) + 1;
    }
}

void FindPanel::goToNext() {
    if (const int count = matches_->topLevelItemCount(); count > 0) {
        QTreeWidgetItem* next = matches_->topLevelItem((matches_->currentIndex().row() + 1) % count);
        matches_->setCurrentItem(next);
        emit matches_->itemActivated(next, 0);
        wanted_->setFocus();
    }
}

} // namespace faultscope::ui
