#include "ui/exporting/picture_style.h"

#include "ui/style/theme.h"

#include <initializer_list>

namespace faultscope::ui {
namespace {

/// Black lines and text. Only what is lit and the bands of a timeline, which have their words too, are grey.
Theme blackAndWhiteTheme() {
    Theme theme = Theme::lightTheme();
    const auto paint = [&](std::initializer_list<ThemeRole> roles, QRgb colour) {
        for (const ThemeRole role : roles) {
            theme.*role = colour;
        }
    };
    paint({&Theme::text, &Theme::accent, &Theme::locationOutline, &Theme::edge, &Theme::selection, &Theme::event,
           &Theme::select, &Theme::guard, &Theme::invariant, &Theme::update, &Theme::cost, &Theme::fault,
           &Theme::normalRun, &Theme::sensor, &Theme::good, &Theme::bad, &Theme::warning},
          0x000000);
    paint({&Theme::muted, &Theme::highlight}, 0x555555);
    paint({&Theme::border, &Theme::grid, &Theme::badFill}, 0xc8c8c8);
    paint({&Theme::raised, &Theme::accentFill, &Theme::highlightFill, &Theme::warningFill, &Theme::faultFill},
          0xe2e2e2);
    paint({&Theme::window, &Theme::normalRunFill, &Theme::sensorFill, &Theme::goodFill}, 0xf4f4f4);
    paint({&Theme::locationFill}, 0xffffff);
    return theme;
}

} // namespace

const Theme& themeOf(PictureStyle style) {
    static const Theme blackAndWhite = blackAndWhiteTheme();
    if (style == PictureStyle::BlackAndWhite) {
        return blackAndWhite;
    }
    return style == PictureStyle::Dark ? Theme::darkTheme() : Theme::lightTheme();
}

} // namespace faultscope::ui
