#include "ui/style/theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace faultscope::ui {
namespace {

/// Picks its colour when it is drawn, so that no icon has to be replaced when the theme changes.
class TintedIcon : public QIconEngine {
public:
    TintedIcon(QString name, std::function<QColor()> colour) : name_(std::move(name)), colour_(std::move(colour)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        constexpr double disabledOpacity = 0.35;
        QFile file(":/icons/" + name_ + ".svg");
        if (!file.open(QIODevice::ReadOnly)) {
            qWarning("There is no icon named %s.", qPrintable(name_));
            return;
        }
        const int side = std::min(rect.width(), rect.height());
        QRectF square(0, 0, side, side);
        square.moveCenter(QRectF(rect).center());
        painter->save();
        painter->setOpacity(painter->opacity() * (mode == QIcon::Disabled ? disabledOpacity : 1));
        QSvgRenderer(file.readAll().replace("currentColor", colour_().name().toLatin1())).render(painter, square);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QString key =
            QString("%1 %2 %3 %4 %5").arg(name_, colour_().name()).arg(size.width()).arg(size.height()).arg(mode);
        QPixmap picture;
        if (!size.isEmpty() && !QPixmapCache::find(key, &picture)) {
            picture = QPixmap(size);
            picture.fill(Qt::transparent);
            QPainter painter(&picture);
            paint(&painter, picture.rect(), mode, state);
            painter.end();
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(name_, colour_); }

private:
    QString name_;
    std::function<QColor()> colour_;
};

} // namespace

QIcon icon(const QString& name, ThemeRole role) {
    return QIcon(new TintedIcon(name, [role] { return Theme::current().*role; }));
}

QIcon icon(const QString& name, const QColor& colour) {
    return QIcon(new TintedIcon(name, [colour] { return colour; }));
}

} // namespace faultscope::ui
