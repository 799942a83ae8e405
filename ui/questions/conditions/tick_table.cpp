#include "ui/questions/conditions/tick_table.h"

#include <QHeaderView>
#include <QSet>

namespace faultscope::ui {

TickTable::TickTable(const QString& name, const QString& accessibleName) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setSelectionBehavior(QAbstractItemView::SelectItems);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
}

void TickTable::setEvents(const QStringList& events) {
    clear();
    setColumnCount(1);
    headerItem()->setText(0, tr("Event"));
    for (const QString& event : events) {
        addRow(event);
    }
}

void TickTable::addRow(const QString& event) {
    auto* item = new QTreeWidgetItem(this, {event});
    for (int column = 1; column < columnCount(); ++column) {
        item->setCheckState(column, Qt::Unchecked);
    }
}

void TickTable::addSet(const QString& title, const QStringList& members) {
    const int column = columnCount();
    setColumnCount(column + 1);
    headerItem()->setText(column, title);
    QSet<QString> left(members.begin(), members.end());
    for (int row = 0; row < topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = topLevelItem(row);
        item->setCheckState(column, left.remove(item->text(0)) ? Qt::Checked : Qt::Unchecked);
    }
    for (const QString& member : members) {
        if (left.remove(member)) {
            addRow(member);
            topLevelItem(topLevelItemCount() - 1)->setCheckState(column, Qt::Checked);
        }
    }
}

void TickTable::removeLastSet() {
    setColumnCount(std::max(1, sets()));
}

std::vector<std::string> TickTable::members(int set) const {
    std::vector<std::string> names;
    for (int row = 0; row < topLevelItemCount(); ++row) {
        if (topLevelItem(row)->checkState(set + 1) == Qt::Checked) {
            names.push_back(topLevelItem(row)->text(0).toStdString());
        }
    }
    return names;
}

void TickTable::filter(const QString& text) {
    for (int row = 0; row < topLevelItemCount(); ++row) {
        topLevelItem(row)->setHidden(!topLevelItem(row)->text(0).contains(text, Qt::CaseInsensitive));
    }
}

} // namespace faultscope::ui
