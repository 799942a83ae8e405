#pragma once

// The colours of figures, which are those of the window's light theme.

#include "core/layout/drawing.h"

#include <array>

namespace faultscope {

struct Ink {
    const char* name;
    const char* hex;
};

namespace ink {

inline constexpr Ink text{"fsText", "1D2330"};
inline constexpr Ink muted{"fsMuted", "626B7B"};
inline constexpr Ink outline{"fsOutline", "39465E"};
inline constexpr Ink fill{"fsFill", "EAF0FB"};
inline constexpr Ink edge{"fsEdge", "465063"};
inline constexpr Ink select{"fsSelect", "8A6D00"};
inline constexpr Ink guard{"fsGuard", "15803D"};
inline constexpr Ink invariant{"fsInvariant", "9333C4"};
inline constexpr Ink update{"fsUpdate", "1D4ED8"};
inline constexpr Ink cost{"fsCost", "B45309"};
inline constexpr Ink fault{"fsFault", "D12525"};
inline constexpr Ink faultFill{"fsFaultFill", "FDE8E8"};
inline constexpr Ink sensor{"fsSensor", "0B7A78"};
inline constexpr Ink sensorFill{"fsSensorFill", "D8F3F0"};
inline constexpr Ink lit{"fsLit", "D97706"};
inline constexpr Ink litFill{"fsLitFill", "F6DEC3"};

inline constexpr std::array all{text,   muted, outline, fill,      edge,   select,     guard, invariant,
                                update, cost,  fault,   faultFill, sensor, sensorFill, lit,   litFill};

inline Ink of(const LabelShape& label) {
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

} // namespace ink
} // namespace faultscope
