#pragma once

#include "core/model/model.h"

#include <QTreeWidget>

namespace faultscope::ui {

/// Lines that each lead to a place in the model.
class PlaceList : public QTreeWidget {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Text, Where, Extra };

    explicit PlaceList(QWidget* parent = nullptr);

    QTreeWidgetItem* addPlace(const Model& model, const Place& place, const QIcon& icon, const QString& text);
    /// `whenEmpty` is shown until a line is added.
    void restart(const QString& whenEmpty);

signals:
    void placeChosen(const faultscope::Place& place);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Place> places_;
    QString whenEmpty_;
};

} // namespace faultscope::ui
