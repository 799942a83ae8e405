#include "ui/style/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPalette>

namespace faultscope::ui {

const Theme& Theme::lightTheme() {
    static const Theme theme{
        .dark = false,
        .window = 0xf3f4f7,
        .surface = 0xffffff,
        .raised = 0xe9ecf1,
        .border = 0xd5d9e0,
        .text = 0x1d2330,
        .muted = 0x626b7b,
        .accent = 0x2563eb,
        .accentFill = 0xe0eafe,
        .onAccent = 0xffffff,
        .canvas = 0xffffff,
        .grid = 0xdfe3ea,
        .locationFill = 0xeaf0fb,
        .locationOutline = 0x39465e,
        .edge = 0x465063,
        .selection = 0x2563eb,
        .event = 0x1d2330,
        .select = 0x8a6d00,
        .guard = 0x15803d,
        .invariant = 0x9333c4,
        .update = 0x1d4ed8,
        .cost = 0xb45309,
        .fault = 0xd12525,
        .faultFill = 0xfde8e8,
        .normalRun = 0x1f6fd0,
        .normalRunFill = 0xe1edfc,
        .sensor = 0x0b7a78,
        .sensorFill = 0xd8f3f0,
        .highlight = 0xd97706,
        .highlightFill = 0xfde9b8,
        .good = 0x15803d,
        .goodFill = 0xe2f6e8,
        .bad = 0xc62222,
        .badFill = 0xfdeaea,
        .warning = 0x9a5b00,
        .warningFill = 0xfdf2d8,
    };
    return theme;
}

const Theme& Theme::darkTheme() {
    static const Theme theme{
        .dark = true,
        .window = 0x191c22,
        .surface = 0x22262e,
        .raised = 0x2f343f,
        .border = 0x3a404d,
        .text = 0xe4e7ee,
        .muted = 0x9aa3b4,
        .accent = 0x6ea0ff,
        .accentFill = 0x293a5c,
        .onAccent = 0x0e1626,
        .canvas = 0x1d2027,
        .grid = 0x333945,
        .locationFill = 0x2d3648,
        .locationOutline = 0xb4c0d8,
        .edge = 0xa5afc2,
        .selection = 0x6ea0ff,
        .event = 0xe4e7ee,
        .select = 0xdcc465,
        .guard = 0x63d18c,
        .invariant = 0xd59cf7,
        .update = 0x8ab4ff,
        .cost = 0xf2ad5c,
        .fault = 0xff7b76,
        .faultFill = 0x4a272a,
        .normalRun = 0x74b0ff,
        .normalRunFill = 0x233754,
        .sensor = 0x55d3c8,
        .sensorFill = 0x1c4243,
        .highlight = 0xfbbf3c,
        .highlightFill = 0x5a4619,
        .good = 0x63d18c,
        .goodFill = 0x1e3a2b,
        .bad = 0xff8580,
        .badFill = 0x44262a,
        .warning = 0xf3bd5a,
        .warningFill = 0x41351c,
    };
    return theme;
}

const Theme& Theme::current() {
    constexpr int midGrey = 128;
    return QGuiApplication::palette().color(QPalette::Window).lightness() < midGrey ? darkTheme() : lightTheme();
}

QFont codeFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QApplication::font().pointSizeF());
    return font;
}

} // namespace faultscope::ui
