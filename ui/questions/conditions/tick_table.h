#pragma once

#include <QTreeWidget>

namespace faultscope::ui {

/// A row per event, and a column of tick boxes per set that events can be in.
class TickTable : public QTreeWidget {
    Q_OBJECT

public:
    explicit TickTable(const QString& name, const QString& accessibleName);

    /// Removes all sets.
    void setEvents(const QStringList& events);
    /// A member that has no row gets one, so that it can be seen and unticked.
    void addSet(const QString& title, const QStringList& members);
    void removeLastSet();
    [[nodiscard]] int sets() const { return columnCount() - 1; }
    [[nodiscard]] std::vector<std::string> members(int set) const;
    void filter(const QString& text);

private:
    void addRow(const QString& event);
};

} // namespace faultscope::ui
