#pragma once

#include <QLayout>

#include <vector>

namespace faultscope::ui {

/// Sets widgets in a row that wraps like text. Qt has no such layout.
class FlowLayout : public QLayout {
public:
    explicit FlowLayout(QWidget* parent);
    ~FlowLayout() override;

    /// Removes the widgets too, but late enough for one of them to have asked for this.
    void clear();

    void addItem(QLayoutItem* item) override { items_.push_back(item); }
    [[nodiscard]] int count() const override { return static_cast<int>(items_.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override { return index < count() ? items_[index] : nullptr; }
    QLayoutItem* takeAt(int index) override;
    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize sizeHint() const override;
    void setGeometry(const QRect& area) override;

private:
    [[nodiscard]] std::vector<QRect> places(int width) const;
    [[nodiscard]] int rowHeight() const;

    std::vector<QLayoutItem*> items_;
};

} // namespace faultscope::ui
