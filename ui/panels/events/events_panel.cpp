#include "ui/panels/events/events_panel.h"

#include "ui/document/document.h"
#include "ui/document/fresh_names.h"
#include "ui/panels/events/events_table.h"
#include "ui/style/controls.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QToolButton>
#include <QTreeView>

namespace faultscope::ui {
namespace {

constexpr int firstObserverRank = 2;

/// The arrow keys move from cell to cell, so that every cell can be edited from the keyboard.
class CellList : public QTreeView {
protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override {
        if (action != MoveLeft && action != MoveRight) {
            return QTreeView::moveCursor(action, modifiers);
        }
        QModelIndex next = currentIndex();
        do {
            next = next.siblingAtColumn(next.column() + (action == MoveLeft ? -1 : 1));
        } while (next.isValid() && isColumnHidden(next.column()));
        return next.isValid() ? next : currentIndex();
    }
};

} // namespace

EventsPanel::EventsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), table_(new EventsTable(document, this)), view_(new QComboBox),
      filter_(new QLineEdit), list_(new CellList), hint_(plainLabel()), maskTools_(new QWidget) {
    makeList();
    makeActions();
    view_->setObjectName("viewChoice");
    view_->setToolTip(tr("What the diagnosis gets to see"));
    view_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* caption = new QLabel(tr("Seen through"));
    caption->setBuddy(view_);
    setLook(caption, Look::Muted);
    auto* choice = new QHBoxLayout;
    choice->setContentsMargins(8, 6, 8, 2);
    choice->setSpacing(8);
    choice->addWidget(caption);
    choice->addWidget(view_, 1);

    filter_->setObjectName("eventFilter");
    filter_->setPlaceholderText(tr("Filter by name or kind"));
    filter_->setAccessibleName(filter_->placeholderText());
    filter_->setClearButtonEnabled(true);
    filter_->findChild<QToolButton*>()->setAccessibleName(tr("Clear the filter"));
    auto* filterRow = new QHBoxLayout;
    filterRow->setContentsMargins(8, 2, 8, 0);
    filterRow->addWidget(filter_);

    auto* maskRow = new QHBoxLayout(maskTools_);
    maskRow->setContentsMargins(8, 4, 8, 6);
    for (QAction* action : {group_, separate_}) {
        QToolButton* button = toolButton(action);
        setLook(button, Look::Chip);
        maskRow->addWidget(button);
    }
    maskRow->addStretch();
    hint_->setText(tr("No events yet. Type a name on an edge, or add one here."));
    hint_->setMargin(8);
    setLook(hint_, Look::Muted);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(choice);
    column->addLayout(filterRow);
    column->addWidget(hint_);
    column->addWidget(list_, 1);
    column->addWidget(maskTools_);
    setFocusProxy(list_);

    connect(view_, &QComboBox::activated, this, &EventsPanel::chooseView);
    connect(filter_, &QLineEdit::textChanged, this, &EventsPanel::refresh);
    connect(&document, &Document::wasReset, filter_, &QLineEdit::clear);
    connect(&document, &Document::changed, this, &EventsPanel::refresh);
    refresh();
}

void EventsPanel::makeList() {
    list_->setModel(table_);
    list_->setItemDelegate(new EventDelegate(list_));
    list_->setAccessibleName(tr("Events"));
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setIconSize({15, 15});
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionsMovable(false);
    list_->header()->setSectionResizeMode(QHeaderView::Fixed);
    connect(list_, &QAbstractItemView::clicked, this, &EventsPanel::announceCurrent);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        refresh();
        announceCurrent();
    });
    connect(
        table_, &EventsTable::refused, this,
        [this](const QString& reason) { showFailure(this, tr("The event could not be changed."), reason); },
        Qt::QueuedConnection);
}

void EventsPanel::makeActions() {
    add_ = command(this, "add", tr("Add Event"), {}, [this] { addEvent(); });
    remove_ = command(this, "delete", tr("Delete Event"), QKeySequence::Delete,
                      [this] { changeChosen(remove_->text(), false, removeEvent); });
    remove_->setShortcutContext(Qt::WidgetShortcut);
    group_ = command(this, "group", tr("Group"), {}, [this] {
        document_.edit(tr("Group Events"), [this](Model& model) { groupEvents(model, chosenEvents(true)); });
    });
    group_->setToolTip(tr("Make the selected events look alike. Ctrl-click selects several."));
    separate_ = command(this, "separate", tr("Separate"), {}, [this] {
        changeChosen(tr("Separate Events"), true,
                     [](Model& model, const std::string& name) { groupEvents(model, {name}); });
    });
    separate_->setToolTip(tr("Give each selected event a class of its own."));
    elements_ = command(this, "elements", tr("List the Array's Elements"), {},
                        [this] { changeChosen(elements_->text(), false, listElements); });
    list_->addActions({add_, remove_, group_, separate_, elements_});
}

void EventsPanel::goTo(const std::string& event) {
    filter_->clear();
    list_->setCurrentIndex(table_->index(table_->rowOf(event), EventsTable::Name));
    list_->setFocus();
    announceCurrent();
}

void EventsPanel::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    fitColumns();
}

std::vector<std::string> EventsPanel::chosenEvents(bool onlyObservable) const {
    QModelIndexList chosen = list_->selectionModel()->selectedRows();
    std::ranges::sort(chosen, {}, &QModelIndex::row);
    std::vector<std::string> names;
    for (const QModelIndex& index : chosen) {
        const Event& event = table_->rows()[index.row()].event;
        if (!list_->isRowHidden(index.row(), {}) && (!onlyObservable || event.kind == EventKind::Observable)) {
            names.push_back(event.name);
        }
    }
    return names;
}

void EventsPanel::announceCurrent() {
    if (const std::vector<std::string> names = chosenEvents(false); names.size() == 1) {
        emit eventChosen(names.front());
    }
}

void EventsPanel::addEvent() {
    const std::string name = unusedName(document_.model(), "event");
    document_.edit(add_->text(), [&](Model& model) { model.events.push_back({.name = name}); });
    goTo(name);
    list_->edit(list_->currentIndex());
}

void EventsPanel::chooseView(int rank) {
    document_.edit(tr("Change View"), [rank, name = view_->itemText(rank).toStdString()](Model& model) {
        if (rank == 1 && model.view.kind != ViewChoice::Kind::Mask && model.view.mask.empty()) {
            for (const std::string& event : observableEvents(model)) {
                if (isSeen(model, event)) {
                    groupEvents(model, {event});
                }
            }
        }
        model.view.kind = static_cast<ViewChoice::Kind>(std::min(rank, firstObserverRank));
        if (rank >= firstObserverRank) {
            model.view.observer = name;
        }
    });
}

void EventsPanel::changeChosen(const QString& text, bool onlyObservable, void (*change)(Model&, const std::string&)) {
    try {
        document_.edit(text, [&, names = chosenEvents(onlyObservable)](Model& model) {
            for (const std::string& name : names) {
                change(model, name);
            }
        });
    } catch (const Error& error) {
        showFailure(this, tr("The event could not be changed."), translatedWithPlace(error.message()));
    }
}

void EventsPanel::refresh() {
    const Model& model = document_.model();
    applyFilter();
    view_->clear();
    view_->addItem(icon("sensor", &Theme::sensor), tr("Sensors"));
    view_->addItem(icon("mask", &Theme::sensor), tr("A mask"));
    int rank = model.view.kind == ViewChoice::Kind::Observer ? -1 : static_cast<int>(model.view.kind);
    for (const Observer& observer : model.observers) {
        if (observer.specification) {
            continue;
        }
        rank = rank < 0 && observer.automaton.name == model.view.observer ? view_->count() : rank;
        view_->addItem(icon("observer", &Theme::sensor), qt(observer.automaton.name));
    }
    view_->setCurrentIndex(rank);

    const bool masked = model.view.kind == ViewChoice::Kind::Mask;
    const std::vector<std::string> chosen = chosenEvents(false);
    maskTools_->setVisible(masked);
    group_->setVisible(masked);
    separate_->setVisible(masked);
    group_->setEnabled(chosenEvents(true).size() > 1);
    separate_->setEnabled(!chosenEvents(true).empty());
    remove_->setEnabled(!chosen.empty());
    elements_->setVisible(chosen.size() == 1 && table_->rows()[table_->rowOf(chosen.front())].channel);
    hint_->setVisible(table_->rows().empty());
    filter_->setVisible(!table_->rows().empty());
    list_->setHeaderHidden(table_->rows().empty());
    fitColumns();
}

void EventsPanel::applyFilter() {
    const QStringList words = filter_->text().split(' ', Qt::SkipEmptyParts);
    const QStringList kinds = eventKindWords();
    for (int row = 0; row < std::ssize(table_->rows()); ++row) {
        const Event& event = table_->rows()[row].event;
        const bool hidden = std::ranges::any_of(words, [&](const QString& word) {
            return !qt(event.name).contains(word, Qt::CaseInsensitive) &&
                   kinds[static_cast<int>(event.kind)].compare(word, Qt::CaseInsensitive) != 0;
        });
        if (hidden != list_->isRowHidden(row, {})) {
            list_->setRowHidden(row, {}, hidden);
        }
    }
}

void EventsPanel::fitColumns() {
    // Names are never cut, since they often differ only at the end. Columns that find no room beside them are left to
    // the inspector, which has every field.
    constexpr int tickWidth = 36;
    constexpr int padding = 14;
    int nameWidth = 90;
    for (const EventRow& row : table_->rows()) {
        nameWidth = std::max(nameWidth, fontMetrics().horizontalAdvance(qt(row.event.name)) + tickWidth);
    }
    const bool masked = document_.model().view.kind == ViewChoice::Kind::Mask;
    int room = width() - list_->verticalScrollBar()->sizeHint().width() - nameWidth;
    int spare = room;
    for (int column = EventsTable::Kind; column < EventsTable::ColumnCount; ++column) {
        QStringList words = table_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toStringList();
        words += column == EventsTable::Kind ? eventKindWords() : QStringList();
        words += column == EventsTable::Sync ? synchronisationWords() : QStringList();
        const int needed = fontMetrics().size(0, words.join('\n')).width() + padding;
        const bool wanted = column != EventsTable::MaskClass || masked;
        room -= wanted ? needed : 0;
        list_->setColumnHidden(column, !wanted || (room < 0 && column > EventsTable::MaskClass));
        list_->setColumnWidth(column, needed);
        spare -= list_->isColumnHidden(column) ? 0 : needed;
    }
    list_->setColumnWidth(EventsTable::Name, nameWidth + std::max(0, spare));
}

} // namespace faultscope::ui
