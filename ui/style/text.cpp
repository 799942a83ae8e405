#include "ui/style/text.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLabel>

namespace faultscope::ui {
namespace {

struct PlaceWords {
    Q_DECLARE_TR_FUNCTIONS(Place)

public:
    static QString field(Field field) {
        switch (field) {
        case Field::None:
            return {};
        case Field::Name:
            return tr("name");
        case Field::Declarations:
            return tr("declarations");
        case Field::System:
            return tr("system");
        case Field::Parameters:
            return tr("parameters");
        case Field::Invariant:
            return tr("invariant");
        case Field::Rate:
            return tr("rate");
        case Field::Watched:
            return tr("watched events");
        case Field::Alarm:
            return tr("alarm");
        case Field::Select:
            return tr("select");
        case Field::Guard:
            return tr("guard");
        case Field::Event:
            return tr("event");
        case Field::Update:
            return tr("update");
        case Field::Cost:
            return tr("cost");
        case Field::Weight:
            return tr("weight");
        }
        return {};
    }

    static QString position(const Place& place) {
        if (place.line == 0) {
            return {};
        }
        return place.column == 0 ? tr("line %1").arg(place.line)
                                 : tr("line %1, column %2").arg(place.line).arg(place.column);
    }
};

} // namespace

QStringList qt(const std::vector<std::string>& texts) {
    QStringList list;
    for (const std::string& text : texts) {
        list << qt(text);
    }
    return list;
}

QString translated(const Message& message) {
    const QString pattern =
        QCoreApplication::translate(message.what.code, message.what.text, nullptr, message.count.value_or(-1));
    QString text = qt(fillIn(pattern.toStdString(), message));
    for (const Message& detail : message.details) {
        text += ' ' + translated(detail);
    }
    return text;
}

QString translated(const Place& place) {
    QStringList parts{QFileInfo(qt(place.file)).fileName(), PlaceWords::position(place), qt(place.automaton),
                      PlaceWords::field(place.field)};
    parts.removeAll(QString());
    return parts.join(", ");
}

QString translatedWithPlace(const Message& message) {
    const QString place = translated(message.place);
    return place.isEmpty() ? translated(message) : PlaceWords::tr("%1: %2").arg(place, translated(message));
}

QString exactText(const Rational& value) {
    constexpr int mostDecimals = 6;
    Rational scaled = abs(value);
    int decimals = 0;
    for (; scaled.get_den() != 1 && decimals < mostDecimals; ++decimals) {
        scaled *= 10;
    }
    if (decimals == 0 || scaled.get_den() != 1) {
        return qt(toString(value));
    }
    QString digits = qt(toString(scaled)).rightJustified(decimals + 1, '0');
    digits.insert(digits.size() - decimals, '.');
    return value < 0 ? '-' + digits : digits;
}

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString withoutMnemonics(QString text) {
    return text.replace('&', "&&");
}

} // namespace faultscope::ui
