#include "ui/traces/state_table.h"

#include "ui/style/text.h"

#include <QAbstractTableModel>
#include <QCheckBox>
#include <QHeaderView>
#include <QScrollBar>
#include <QTreeView>
#include <QVBoxLayout>

#include <algorithm>
#include <numeric>

namespace faultscope::ui {

namespace {

constexpr int narrowestColumn = 64;

} // namespace

/// An "entry" is a position in a configuration or, numbered after those, a clock.
class StateTable::Rows : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTrace(const Trace* trace) {
        beginResetModel();
        trace_ = trace;
        shown_.clear();
        entries_.clear();
        if (trace != nullptr) {
            const Network& network = trace->plant.network;
            entries_ = trace->processOrder();
            const auto processes = std::ssize(entries_);
            entries_.resize(entries_.size() + network.variables().size() + network.clocks().size());
            std::iota(entries_.begin() + processes, entries_.end(), processes);
            for (auto variable = std::ssize(network.variables()) - 1; variable >= 0; --variable) {
                if (network.variables()[variable].hidden) {
                    entries_.erase(entries_.begin() + processes + variable);
                }
            }
        }
        endResetModel();
    }

    void show(std::size_t position, bool differencesOnly) {
        if (trace_ == nullptr) {
            return;
        }
        position_ = position;
        std::vector<std::size_t> shown = entries_;
        if (runs().front().configuration.empty()) {
            shown.resize(runs().front().possible ? trace_->plant.network.processes().size() : 0);
        }
        const auto same = std::ranges::stable_partition(shown, [this](std::size_t entry) { return differs(entry); });
        if (differencesOnly) {
            shown.erase(same.begin(), same.end());
        }
        if (shown.size() != shown_.size()) {
            beginResetModel();
            shown_ = std::move(shown);
            endResetModel();
        } else if (!shown.empty()) {
            shown_ = std::move(shown);
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        }
    }

    [[nodiscard]] bool isMarked(int row) const { return differs(shown_[row]); }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(shown_.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return trace_ == nullptr ? 0 : 1 + static_cast<int>(trace_->sides.size());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
        if (role != Qt::DisplayRole || trace_ == nullptr) {
            return {};
        }
        return (trace_->sides.size() > 1
                    ? QStringList{StateTable::tr("State"), StateTable::tr("Faulty"), StateTable::tr("Normal")}
                    : QStringList{StateTable::tr("State"), StateTable::tr("Value")})
            .value(section);
    }

    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override {
        const std::size_t entry = shown_.at(cell.row());
        const bool isName = cell.column() == 0;
        if (role == Qt::DisplayRole || role == Qt::ToolTipRole) {
            const QString text =
                isName ? (differs(entry) ? "≠ " : "") + nameOf(entry) : valueOf(entry, runs()[cell.column() - 1]);
            return role == Qt::ToolTipRole ? plainToolTip(text) : text;
        }
        if (role == Qt::FontRole && trace_->sides.size() == 1 && justChanged(entry)) {
            QFont bold;
            bold.setBold(true);
            return bold;
        }
        if (role == Qt::ForegroundRole && !isName && differs(entry)) {
            return Theme::current().*trace_->sides[cell.column() - 1].colour;
        }
        return {};
    }

private:
    [[nodiscard]] const std::vector<RunState>& runs() const { return trace_->frames[position_].runs; }

    [[nodiscard]] bool differs(std::size_t entry) const {
        const RunState& one = runs().front();
        const RunState& other = runs().back();
        const std::size_t discrete = one.configuration.size();
        if (&one == &other) {
            return false;
        }
        return entry < discrete ? one.configuration[entry] != other.configuration[entry]
                                : one.clocks[entry - discrete] != other.clocks[entry - discrete];
    }

    [[nodiscard]] bool justChanged(std::size_t entry) const {
        const Configuration& now = runs().front().configuration;
        return position_ > 0 && entry < now.size() &&
               now[entry] != trace_->frames[position_ - 1].runs.front().configuration[entry];
    }

    [[nodiscard]] QString nameOf(std::size_t entry) const {
        const Network& network = trace_->plant.network;
        const std::size_t processes = network.processes().size();
        const std::size_t discrete = processes + network.variables().size();
        if (entry < processes) {
            return qt(network.processes()[entry].name);
        }
        return qt(entry < discrete ? network.variables()[entry - processes].name : network.clocks()[entry - discrete]);
    }

    [[nodiscard]] QString valueOf(std::size_t entry, const RunState& run) const {
        const Network& network = trace_->plant.network;
        const std::size_t processes = network.processes().size();
        if (entry < processes) {
            QStringList names;
            for (const std::uint32_t location : run.locationsOf(entry)) {
                names << qt(network.processes()[entry].locations[location].name);
            }
            return names.join(", ");
        }
        if (entry < run.configuration.size()) {
            return qt(valueText(network.variables()[entry - processes], run.configuration[entry]));
        }
        return exactText(run.clocks[entry - run.configuration.size()]);
    }

    const Trace* trace_ = nullptr;
    std::size_t position_ = 0;
    std::vector<std::size_t> entries_;
    std::vector<std::size_t> shown_;
};

StateTable::StateTable(QWidget* parent)
    : QWidget(parent), rows_(new Rows(this)), list_(new QTreeView),
      differencesOnly_(new QCheckBox(tr("Differences only"))) {
    list_->setModel(rows_);
    list_->setAccessibleName(tr("State"));
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setSelectionMode(QAbstractItemView::NoSelection);
    list_->setFocusPolicy(Qt::TabFocus);
    list_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->header()->setSectionsMovable(false);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::Fixed);
    differencesOnly_->setObjectName("differencesOnly");
    differencesOnly_->setFocusPolicy(Qt::TabFocus);
    connect(differencesOnly_, &QCheckBox::toggled, this, [this] { showFrame(position_); });
    auto* foot = new QHBoxLayout;
    foot->setContentsMargins(8, 2, 8, 4);
    foot->addWidget(differencesOnly_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(list_, 1);
    column->addLayout(foot);
    setFocusProxy(list_);
}

void StateTable::setTrace(const Trace* trace) {
    rows_->setTrace(trace);
    const bool paired = trace != nullptr && trace->sides.size() > 1;
    differencesOnly_->setVisible(paired);
    widths_.assign(rows_->columnCount({}), narrowestColumn);
}

void StateTable::showFrame(std::size_t position) {
    position_ = position;
    rows_->show(position, differencesOnly_->isChecked());
    fitColumns();
}

void StateTable::resizeEvent(QResizeEvent* /*event*/) {
    std::ranges::fill(widths_, narrowestColumn);
    fitColumns();
}

/// They only grow, so that they are steady from step to step. Rows that do not differ get only the room that is left.
void StateTable::fitColumns() {
    constexpr int rowsMeasured = 16;
    constexpr int padding = 14;
    const int room = width() - list_->verticalScrollBar()->sizeHint().width() - 4;
    for (int row = 0; row < std::min(rowsMeasured, rows_->rowCount({})); ++row) {
        for (int column = 0; column < std::ssize(widths_); ++column) {
            const QString text = rows_->data(rows_->index(row, column), Qt::DisplayRole).toString();
            const int wanted = fontMetrics().horizontalAdvance(text) + padding;
            const int spare = room - std::reduce(widths_.begin(), widths_.end());
            widths_[column] =
                std::max(widths_[column], rows_->isMarked(row) ? wanted : std::min(wanted, widths_[column] + spare));
        }
    }
    for (int column = 0; column < std::ssize(widths_); ++column) {
        list_->setColumnWidth(column, widths_[column]);
    }
}

std::vector<QStringList> StateTable::cells() const {
    std::vector<QStringList> lines(1 + rows_->rowCount({}));
    for (int column = 0; column < rows_->columnCount({}); ++column) {
        lines[0] << rows_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        for (int row = 0; row < rows_->rowCount({}); ++row) {
            lines[row + 1] << rows_->data(rows_->index(row, column), Qt::DisplayRole).toString();
        }
    }
    return lines;
}

} // namespace faultscope::ui
