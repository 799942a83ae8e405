#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>

#include <cstdint>
#include <functional>

namespace faultscope::ui {

/// Colours by role. It is a value: painters take one, so that an export can force the light one.
struct Theme {
    bool dark = false;

    QColor window;  ///< Bars and the gaps between panels.
    QColor surface; ///< Panels, cards and fields.
    QColor raised;  ///< Chips, headers and hovered rows.
    QColor border;
    QColor text;
    QColor muted; ///< Secondary text and axes.
    QColor accent;
    QColor accentFill;
    QColor onAccent;

    QColor canvas;
    QColor grid;
    QColor locationFill;
    QColor locationOutline;
    QColor edge;
    QColor selection;

    QColor event;
    QColor select;
    QColor guard;
    QColor invariant;
    QColor update;
    QColor cost;

    QColor fault; ///< Fault edges and the faulty run.
    QColor faultFill;
    QColor normalRun;
    QColor normalRunFill;
    QColor sensor; ///< What is seen: watched events and sensors that are on.
    QColor sensorFill;
    QColor highlight; ///< The current location, the last edge, a cycle.
    QColor highlightFill;

    QColor good; ///< Verdicts and problems, each with a background for cards and bands.
    QColor goodFill;
    QColor bad;
    QColor badFill;
    QColor warning; ///< Also "unknown" and "uncertain".
    QColor warningFill;

    static const Theme& lightTheme();
    static const Theme& darkTheme();
    /// The one that the application shows now.
    static const Theme& current();
};

/// A colour that follows the theme, such as `&Theme::fault`.
using ThemeRole = QColor Theme::*;

enum class Appearance : std::uint8_t { System, Light, Dark };

/// Styles the whole application.
void applyAppearance(Appearance appearance);

/// Calls `changed` after each change of the current theme, for as long as `context` lives.
void onThemeChange(QObject* context, std::function<void()> changed);

/// resources/icons/NAME.svg, whose `currentColor` follows the theme. It is drawn afresh at every scale.
QIcon icon(const QString& name, ThemeRole role = &Theme::text);
/// The same in a fixed colour.
QIcon icon(const QString& name, const QColor& colour);

/// For text in the modelling language.
QFont codeFont();

/// Named looks that the application's style sheet knows.
enum class Look : std::uint8_t {
    Primary, ///< A button in the accent colour.
    Chip,    ///< A small rounded button.
    Title,   ///< Labels.
    Heading,
    Muted,
    Card, ///< Frames: rounded, plain or tinted.
    GoodCard,
    BadCard,
    WarningCard,
    InfoCard,
};

/// Replaces the widget's look. A card must be a QFrame.
void setLook(QWidget* widget, Look look);

} // namespace faultscope::ui
