#pragma once

#include "core/base/message.h"
#include "core/base/rational.h"

#include <QString>
#include <QStringList>

class QLabel;
class QWidget;

namespace faultscope::ui {

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}
QStringList qt(const std::vector<std::string>& texts);

/// The message and its details in the user's language, without the place.
QString translated(const Message& message);
/// "pump.tck, line 3, column 7" or "Pump, guard"; empty if nothing is known.
QString translated(const Place& place);
/// The place, if there is one, then the message.
QString translatedWithPlace(const Message& message);

/// "3", "3.25" where the decimals end soon, and otherwise "7/3". Always exact.
QString exactText(const Rational& value);

/// A wrapping label that never takes its text for markup.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// A tool tip that shows `text` as it is, line breaks included.
QString plainToolTip(const QString& text);
/// For buttons, tabs and menus, where & would mark a shortcut.
QString withoutMnemonics(QString text);

} // namespace faultscope::ui
