#include "core/formats/uppaal/shapes.h"

#include <algorithm>
#include <array>

namespace faultscope::uppaal {
namespace {

constexpr std::size_t longestInitialiser = 100'000;

} // namespace

const ShapePtr& plainShape(Shape::Sort sort) {
    static const auto shapes = [] {
        std::array<ShapePtr, static_cast<std::size_t>(Shape::Sort::Array)> all;
        for (std::size_t i = 0; i < all.size(); ++i) {
            all.at(i) = std::make_shared<Shape>(Shape{static_cast<Shape::Sort>(i)});
        }
        return all;
    }();
    return shapes.at(static_cast<std::size_t>(sort));
}

bool equivalent(const Shape& a, const Shape& b) {
    if (&a == &b || a.sort == Shape::Sort::Unknown || b.sort == Shape::Sort::Unknown) {
        return true;
    }
    const bool ranged = !a.lowest.text.empty() && !b.lowest.text.empty();
    if (a.sort != b.sort || a.capability != b.capability || a.names != b.names ||
        (ranged && (a.lowest.text != b.lowest.text || a.highest.text != b.highest.text))) {
        return false;
    }
    if (a.sort == Shape::Sort::Array) {
        return equivalent(*a.parts.front(), *b.parts.front());
    }
    return std::ranges::equal(a.parts, b.parts,
                              [](const ShapePtr& x, const ShapePtr& y) { return equivalent(*x, *y); });
}

bool assignable(const Shape& target, const Shape& value) {
    const auto integral = [](const Shape& shape) {
        return shape.sort == Shape::Sort::Integer || shape.sort == Shape::Sort::Boolean;
    };
    if (target.sort == Shape::Sort::Clock || target.sort == Shape::Sort::Real) {
        return integral(value) || value.sort == Shape::Sort::Real || value.sort == Shape::Sort::Clock ||
               value.sort == Shape::Sort::Unknown;
    }
    return (integral(target) && integral(value)) || equivalent(target, value);
}

std::optional<std::string> startOf(const Shape& shape) {
    const auto& [low, lowValue] = shape.lowest;
    const auto& [high, highValue] = shape.highest;
    if (!shape.aggregate()) {
        if (shape.startsAtZero) {
            return "0";
        }
        return lowValue && (*lowValue > 0 || highValue) ? std::to_string(*lowValue)
                                                        : '(' + low + ") > 0 || (" + high + ") < 0 ? " + low + " : 0";
    }
    const bool array = shape.sort == Shape::Sort::Array;
    if (array && (!lowValue || !highValue)) {
        return std::nullopt;
    }
    std::string text;
    for (std::int64_t i = 0; i < (array ? *highValue - *lowValue + 1 : std::ssize(shape.parts)); ++i) {
        const std::optional<std::string> part = startOf(*shape.parts[array ? 0 : i]);
        if (!part || text.size() > longestInitialiser) {
            return std::nullopt;
        }
        text += (i == 0 ? "" : ", ") + *part;
    }
    return '{' + text + '}';
}

} // namespace faultscope::uppaal
