#pragma once

// The colours of figures, which are those of the window's light theme, and what they become in black and white.

#include "core/formats/figures/figure.h"

#include <array>

namespace faultscope {

struct Colour {
    const char* name;
    const char* hex;
    const char* grey = "000000";

    [[nodiscard]] const char* in(FigureColours colours) const { return colours == FigureColours::Full ? hex : grey; }
};

namespace colour {

inline constexpr Colour text{"fsText", "1D2330"};
inline constexpr Colour muted{"fsMuted", "626B7B"};
inline constexpr Colour outline{"fsOutline", "39465E"};
inline constexpr Colour fill{"fsFill", "EAF0FB", "FFFFFF"};
inline constexpr Colour edge{"fsEdge", "465063"};
inline constexpr Colour select{"fsSelect", "8A6D00"};
inline constexpr Colour guard{"fsGuard", "15803D"};
inline constexpr Colour invariant{"fsInvariant", "9333C4"};
inline constexpr Colour update{"fsUpdate", "1D4ED8"};
inline constexpr Colour cost{"fsCost", "B45309"};
inline constexpr Colour fault{"fsFault", "D12525"};
inline constexpr Colour faultFill{"fsFaultFill", "FDE8E8", "FFFFFF"};
inline constexpr Colour sensor{"fsSensor", "0B7A78"};
inline constexpr Colour lit{"fsLit", "D97706"};
inline constexpr Colour litFill{"fsLitFill", "F6DEC3", "D9D9D9"};

inline constexpr std::array all{text,   muted, outline, fill,      edge,   select, guard,  invariant,
                                update, cost,  fault,   faultFill, sensor, lit,    litFill};

inline Colour of(const LabelShape& label) {
    switch (label.field) {
    case Field::Invariant:
        return invariant;
    case Field::Guard:
        return guard;
    case Field::Update:
        return update;
    case Field::Select:
        return select;
    case Field::Rate:
    case Field::Cost:
        return cost;
    case Field::Watched:
        return label.key.empty() ? muted : sensor;
    default:
        return label.sign ? fault : text;
    }
}

} // namespace colour
} // namespace faultscope
