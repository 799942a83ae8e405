#pragma once

#include "core/network/program.h"

namespace faultscope::compiled {

struct Type;
using TypePtr = std::shared_ptr<const Type>;

struct Type {
    enum class Kind : std::uint8_t { Void, Integer, Boolean, Clock, Channel, Array, Record, Real };
    /// Real numbers are not computed. They can be declared, passed and set, as long as nothing else depends on them.
    enum class Reals : std::uint8_t { None, Double, HybridClock, ClockValue };
    struct Member {
        std::string name;
        TypePtr type;
        std::int32_t offset = 0;
    };

    Kind kind = Kind::Void;
    bool constant = false;
    bool ranged = false; ///< An integer whose range was stated, or a Boolean: one can select among its values.
    bool urgent = false;
    bool broadcast = false;
    bool data = true;        ///< It holds no clock and no channel.
    std::int32_t lowest = 0; ///< Of an integer's values, or of an array's indices.
    std::int32_t highest = 0;
    std::int32_t size = 1; ///< In cells.
    std::int32_t depth = 1;
    std::int64_t longestPath = 0; ///< About how long the ".field[3]" of a cell's name can get.
    TypePtr element;
    std::vector<Member> members;
    Reals reals = Reals::None; ///< What it is, or holds.
    bool meta = false;

    [[nodiscard]] bool scalar() const { return kind == Kind::Integer || kind == Kind::Boolean; }
    [[nodiscard]] bool real() const { return kind == Kind::Real; }
    [[nodiscard]] bool aggregate() const { return kind == Kind::Array || kind == Kind::Record; }
    [[nodiscard]] std::int64_t count() const { return std::int64_t{highest} - lowest + 1; }
};

/// Void, Boolean, Clock, Channel, or an Integer of 32 bits.
const TypePtr& plainType(Type::Kind kind);
const TypePtr& realType(Type::Reals reals);

/// Whether their cells correspond one to one. Ranges are checked when values are stored.
bool sameShape(const Type& a, const Type& b);

/// Appends the cells of an object. Its integers are of the given kind and start at 0, or else at their lowest value.
Address allocate(Program& program, const Type& type, const std::string& name, Cell::Kind integers);

} // namespace faultscope::compiled
