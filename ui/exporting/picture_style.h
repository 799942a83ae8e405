#pragma once

#include <cstdint>

namespace faultscope::ui {

struct Theme;

enum class PictureStyle : std::uint8_t { Colour, BlackAndWhite, Dark };

const Theme& themeOf(PictureStyle style);

} // namespace faultscope::ui
