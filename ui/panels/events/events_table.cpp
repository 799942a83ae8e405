#include "ui/panels/events/events_table.h"

#include "core/model/rename.h"
#include "ui/document/document.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QSpinBox>
#include <QTimer>

namespace faultscope::ui {
namespace {

/// Rank 0 is no class, and the rank past the last class is a new one.
void moveToClass(Model& model, const std::string& name, std::size_t rank) {
    if (rank == 0 || rank > model.view.mask.size()) {
        setSeen(model, name, rank != 0);
    } else if (maskClassOf(model, name) != rank - 1) {
        std::vector<std::string> members = model.view.mask[rank - 1];
        members.push_back(name);
        groupEvents(model, members);
    }
}

void setCell(Event& event, int column, const QVariant& value) {
    if (column == EventsTable::Kind) {
        event.kind = static_cast<EventKind>(value.toInt());
    } else if (column == EventsTable::Sync) {
        event.synchronisation = static_cast<Synchronisation>(value.toInt());
    } else if (column == EventsTable::FaultType) {
        event.faultType = value.toString().trimmed().toStdString();
    } else {
        (column == EventsTable::Rate ? event.rate : event.switchCost) = std::max(0LL, value.toLongLong());
    }
}

bool appliesTo(const EventRow& row, int column) {
    switch (column) {
    case EventsTable::MaskClass:
    case EventsTable::Rate:
    case EventsTable::SwitchCost:
        return row.event.kind == EventKind::Observable;
    case EventsTable::FaultType:
        return row.event.kind == EventKind::Fault;
    case EventsTable::Sync:
        return !row.channel;
    default:
        return true;
    }
}

} // namespace

EventsTable::EventsTable(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document), rows_(eventRows(document.model())) {
    connect(&document, &Document::changed, this, &EventsTable::refresh);
}

int EventsTable::rowOf(const std::string& name) const {
    const auto found = std::ranges::find_if(rows_, [&](const EventRow& row) { return row.event.name == name; });
    return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
}

int EventsTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int EventsTable::columnCount(const QModelIndex& /*parent*/) const {
    return ColumnCount;
}

QVariant EventsTable::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (role == Qt::DisplayRole) {
        return QStringList{tr("Event"),  tr("Kind"),  tr("Class"),     tr("Rate"),
                           tr("Switch"), tr("Taken"), tr("Fault type")}
            .value(section);
    }
    if (role == Qt::ToolTipRole) {
        return QStringList{
            tr("Tick an event to put a sensor on it."),      tr("Only an observable event can have a sensor."),
            tr("Events of one class look alike."),           tr("What its sensor costs per time unit."),
            tr("What it costs to turn its sensor on."),      tr("How the automata that use the event take it."),
            tr("Faults of one type need not be told apart.")}
            .value(section);
    }
    return {};
}

Qt::ItemFlags EventsTable::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (index.isValid()) {
        flags.setFlag(Qt::ItemIsEditable, appliesTo(rows_[index.row()], index.column()));
        flags.setFlag(Qt::ItemIsUserCheckable, index.column() == Name && hasTick(rows_[index.row()]));
    }
    return flags;
}

QVariant EventsTable::data(const QModelIndex& index, int role) const {
    const EventRow& row = rows_.at(index.row());
    const auto column = static_cast<Column>(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return text(row, column);
    case Qt::EditRole:
        return value(row, column);
    case choicesRole:
        return choices(column);
    case Qt::ToolTipRole:
        return column == Name ? plainToolTip(qt(row.event.name)) : QVariant();
    case Qt::DecorationRole:
        return column == Name ? sign(row) : QVariant();
    case Qt::CheckStateRole:
        if (column == Name && hasTick(row)) {
            return isSeen(document_.model(), row.event.name) ? Qt::Checked : Qt::Unchecked;
        }
        return {};
    case Qt::ForegroundRole:
        if (column == Kind) {
            return row.event.kind == EventKind::Fault ? Theme::current().fault : Theme::current().muted;
        }
        return {};
    default:
        return {};
    }
}

bool EventsTable::setData(const QModelIndex& index, const QVariant& value, int role) {
    const std::string name = rows_.at(index.row()).event.name;
    if (role == Qt::CheckStateRole) {
        const bool on = value.toInt() == Qt::Checked;
        return document_.edit(on ? tr("Turn Sensor On") : tr("Turn Sensor Off"),
                              [&](Model& model) { setSeen(model, name, on); });
    }
    if (value == data(index, Qt::EditRole)) {
        return false;
    }
    try {
        return document_.edit(tr("Change Event"), [&](Model& model) {
            if (index.column() == Name) {
                renameEvent(model, name, value.toString().trimmed().toStdString());
            } else if (index.column() == MaskClass) {
                moveToClass(model, name, value.toUInt());
            } else {
                editEvent(model, name, [&](Event& event) { setCell(event, index.column(), value); });
            }
        });
    } catch (const Error& error) {
        emit refused(translated(error.message()));
        return false;
    }
}

QVariant EventsTable::value(const EventRow& row, Column column) const {
    switch (column) {
    case Name:
        return qt(row.event.name);
    case Kind:
        return static_cast<int>(row.event.kind);
    case Rate:
        return static_cast<qlonglong>(row.event.rate);
    case SwitchCost:
        return static_cast<qlonglong>(row.event.switchCost);
    case Sync:
        return static_cast<int>(row.event.synchronisation);
    case FaultType:
        return qt(row.event.faultType.empty() ? row.event.name : row.event.faultType);
    default: {
        const std::optional<std::size_t> rank = maskClassOf(document_.model(), row.event.name);
        return rank ? static_cast<int>(*rank) + 1 : 0;
    }
    }
}

QStringList EventsTable::choices(Column column) const {
    if (column == MaskClass) {
        QStringList classes{"–"};
        for (std::size_t rank = 1; rank <= document_.model().view.mask.size() + 1; ++rank) {
            classes << QString::number(rank);
        }
        return classes;
    }
    if (column == Kind) {
        return eventKindWords();
    }
    return column == Sync ? synchronisationWords() : QStringList();
}

QVariant EventsTable::text(const EventRow& row, Column column) const {
    if (!appliesTo(row, column)) {
        return column == Sync ? tr("channel") : QString();
    }
    const QStringList words = choices(column);
    return words.isEmpty() ? value(row, column).toString() : words.value(value(row, column).toInt());
}

QVariant EventsTable::sign(const EventRow& row) const {
    if (row.event.kind == EventKind::Fault) {
        return icon("fault", &Theme::fault);
    }
    if (hasTick(row)) {
        return {};
    }
    const bool seen = row.event.kind == EventKind::Observable && isSeen(document_.model(), row.event.name);
    return seen ? icon("sensor", &Theme::sensor) : icon("hidden", &Theme::muted);
}

bool EventsTable::hasTick(const EventRow& row) const {
    return row.event.kind == EventKind::Observable && document_.model().view.kind != ViewChoice::Kind::Observer;
}

void EventsTable::refresh() {
    std::vector<EventRow> rows = eventRows(document_.model());
    if (rows.size() != rows_.size()) {
        beginResetModel();
        rows_ = std::move(rows);
        endResetModel();
    } else if (!rows.empty()) {
        rows_ = std::move(rows);
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, ColumnCount - 1));
    }
}

QWidget* EventDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                     const QModelIndex& index) const {
    if (const QStringList words = index.data(EventsTable::choicesRole).toStringList(); !words.isEmpty()) {
        auto* list = new QComboBox(parent);
        list->addItems(words);
        list->view()->setMinimumWidth(list->sizeHint().width());
        connect(list, &QComboBox::activated, this, &EventDelegate::commitChoice);
        QTimer::singleShot(0, list, &QComboBox::showPopup);
        return list;
    }
    if (index.column() == EventsTable::Rate || index.column() == EventsTable::SwitchCost) {
        auto* price = new QSpinBox(parent);
        price->setRange(0, greatestPrice);
        price->setButtonSymbols(QAbstractSpinBox::NoButtons);
        return price;
    }
    return QStyledItemDelegate::createEditor(parent, option, index);
}

void EventDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    if (auto* list = qobject_cast<QComboBox*>(editor)) {
        list->setCurrentIndex(index.data(Qt::EditRole).toInt());
    } else {
        QStyledItemDelegate::setEditorData(editor, index);
    }
}

void EventDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    if (const auto* list = qobject_cast<QComboBox*>(editor)) {
        model->setData(index, list->currentIndex());
    } else {
        QStyledItemDelegate::setModelData(editor, model, index);
    }
}

void EventDelegate::commitChoice() {
    auto* list = qobject_cast<QWidget*>(sender());
    emit commitData(list);
    emit closeEditor(list);
}

} // namespace faultscope::ui
