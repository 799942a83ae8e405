#pragma once

// Types as UPPAAL's checker sees them (TypeChecker.cpp of utap). It is stricter than ours: two ranges are the same only
// if they are written alike, a bool is no counter, and a scalar is no integer.

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace faultscope::uppaal {

struct Shape;
using ShapePtr = std::shared_ptr<const Shape>;

struct Shape {
    enum class Sort : std::uint8_t {
        Unknown, ///< Declared in a way that we cannot read, and so beyond reproach.
        Void,
        Integer,
        Boolean,
        Scalar,
        Real,
        Clock,
        Difference,
        Channel,
        Array,
        Record,
    };
    struct Bound {
        std::string text; ///< Empty for an integer without a range.
        std::optional<std::int64_t> value;
    };

    Sort sort = Sort::Unknown;
    Bound lowest; ///< Of an integer, or of an array's indices.
    Bound highest;
    bool constant = false;
    bool open = false;           ///< It depends on a parameter that the system line leaves open.
    int capability = 2;          ///< A channel can be passed for one of at most its own: 0 if urgent, 1 if broadcast.
    bool startsAtZero = true;    ///< Surely, in all its parts.
    std::vector<ShapePtr> parts; ///< A record's fields; an array's element, and the type of its index if that is named.
    std::vector<std::string> names;

    [[nodiscard]] bool aggregate() const { return sort == Sort::Array || sort == Sort::Record; }
    [[nodiscard]] bool timed() const { return sort == Sort::Clock || sort == Sort::Difference; }
};

const ShapePtr& plainShape(Shape::Sort sort);

/// As a reference and what it refers to must be.
bool equivalent(const Shape& a, const Shape& b);
bool assignable(const Shape& target, const Shape& value);

/// An initialiser with the values that we start such an object with; none if its size is not known or too great.
std::optional<std::string> startOf(const Shape& shape);

} // namespace faultscope::uppaal
