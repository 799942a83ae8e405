#include "ui/style/flow_layout.h"

#include <QWidget>

namespace faultscope::ui {

FlowLayout::FlowLayout(QWidget* parent) : QLayout(parent) {
    setContentsMargins(0, 0, 0, 0);
    setSpacing(5);
}

FlowLayout::~FlowLayout() {
    qDeleteAll(items_);
}

void FlowLayout::clear() {
    for (QLayoutItem* item : std::exchange(items_, {})) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    invalidate();
}

QLayoutItem* FlowLayout::takeAt(int index) {
    QLayoutItem* item = itemAt(index);
    std::erase(items_, item);
    return item;
}

int FlowLayout::rowHeight() const {
    int height = 0;
    for (const QLayoutItem* item : items_) {
        height = std::max(height, item->sizeHint().height());
    }
    return height;
}

std::vector<QRect> FlowLayout::places(int width) const {
    const int height = rowHeight();
    std::vector<QRect> found;
    QPoint next;
    for (const QLayoutItem* item : items_) {
        const QSize size = item->sizeHint().boundedTo({width, height});
        if (next.x() > 0 && next.x() + size.width() > width) {
            next = {0, next.y() + height + spacing()};
        }
        found.emplace_back(next, QSize(size.width(), height));
        next.rx() += size.width() + spacing();
    }
    return found;
}

int FlowLayout::heightForWidth(int width) const {
    return items_.empty() ? 0 : places(width).back().bottom() + 1;
}

QSize FlowLayout::sizeHint() const {
    return {0, rowHeight()};
}

void FlowLayout::setGeometry(const QRect& area) {
    QLayout::setGeometry(area);
    const std::vector<QRect> found = places(area.width());
    for (std::size_t i = 0; i < items_.size(); ++i) {
        items_[i]->setGeometry(found[i].translated(area.topLeft()));
    }
}

} // namespace faultscope::ui
