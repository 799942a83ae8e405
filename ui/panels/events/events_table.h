#pragma once

#include "ui/panels/events/event_rows.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace faultscope::ui {

class Document;

/// The greatest rate or price that the window's fields take.
inline constexpr int greatestPrice = 1'000'000'000;

/// The document's events, a row each. Every change to a cell is one undo step.
class EventsTable : public QAbstractTableModel {
    Q_OBJECT

public:
    /// In the order in which they find room as the panel widens.
    enum Column : std::uint8_t { Name, Kind, MaskClass, Rate, SwitchCost, Sync, FaultType, ColumnCount };
    /// The words that a cell can choose from; its edit value is then a rank among them.
    static constexpr int choicesRole = Qt::UserRole;

    EventsTable(Document& document, QObject* parent);

    [[nodiscard]] const std::vector<EventRow>& rows() const { return rows_; }
    /// Negative if there is none.
    [[nodiscard]] int rowOf(const std::string& name) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void refused(const QString& reason);

private:
    [[nodiscard]] QVariant value(const EventRow& row, Column column) const;
    [[nodiscard]] QStringList choices(Column column) const;
    [[nodiscard]] QVariant text(const EventRow& row, Column column) const;
    [[nodiscard]] QVariant sign(const EventRow& row) const;
    [[nodiscard]] bool hasTick(const EventRow& row) const;
    void refresh();

    Document& document_;
    std::vector<EventRow> rows_;
};

/// Edits a choice in a list that opens at once, and a price within its range.
class EventDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

private:
    void commitChoice();
};

} // namespace faultscope::ui
