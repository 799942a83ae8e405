#include "ui/panels/place_list.h"

#include "core/model/names.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QHeaderView>
#include <QPainter>

namespace faultscope::ui {
namespace {

/// "Pump, idle → on, guard". The file's line is left out: it is wrong after the first edit.
QString whereabouts(const Model& model, const Place& place) {
    QStringList parts{qt(place.automaton)};
    if (const Automaton* automaton = findAutomaton(model, place.automaton)) {
        const auto name = [automaton](ItemId id) {
            const Location* location = automaton->location(id);
            return location == nullptr ? QString() : qt(location->name.text);
        };
        const Edge* edge = automaton->edge(place.item);
        parts << (edge == nullptr ? name(place.item) : name(edge->source) + " → " + name(edge->target));
    }
    parts << translated(Place{.field = place.field});
    parts.removeAll(QString());
    return parts.join(", ");
}

} // namespace

PlaceList::PlaceList(QWidget* parent) : QTreeWidget(parent) {
    setColumnCount(Extra + 1);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setWordWrap(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(Text, QHeaderView::Stretch);
    const auto choose = [this](QTreeWidgetItem* item) {
        emit placeChosen(Place(places_.at(indexOfTopLevelItem(item))));
    };
    connect(this, &QTreeWidget::itemClicked, this, choose);
    connect(this, &QTreeWidget::itemActivated, this, choose);
}

QTreeWidgetItem* PlaceList::addPlace(const Model& model, const Place& place, const QIcon& icon, const QString& text) {
    constexpr int widestPlace = 220;
    const QString where = whereabouts(model, place);
    auto* item = new QTreeWidgetItem(this, {text, fontMetrics().elidedText(where, Qt::ElideMiddle, widestPlace)});
    item->setIcon(Text, icon);
    item->setToolTip(Text, plainToolTip(text));
    item->setToolTip(Where, plainToolTip(where));
    item->setForeground(Where, Theme::current().muted);
    places_.push_back(place);
    return item;
}

void PlaceList::restart(const QString& whenEmpty) {
    clear();
    places_.clear();
    whenEmpty_ = whenEmpty;
    viewport()->update();
}

void PlaceList::paintEvent(QPaintEvent* event) {
    QTreeWidget::paintEvent(event);
    if (places_.empty()) {
        QPainter painter(viewport());
        painter.setPen(Theme::current().muted);
        painter.drawText(viewport()->rect(), Qt::AlignCenter, whenEmpty_);
    }
}

} // namespace faultscope::ui
