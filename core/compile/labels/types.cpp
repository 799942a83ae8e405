#include "core/compile/labels/types.h"

#include <algorithm>
#include <array>

namespace faultscope::compiled {
namespace {

void allocateScalar(Program& program, const Type& type, Cell cell) {
    const auto address = static_cast<Address>(program.cells.size());
    cell.lowest = type.lowest;
    cell.highest = type.highest;
    cell.boolean = type.kind == Type::Kind::Boolean;
    cell.hidden = type.real();
    cell.initial = type.lowest <= 0 && type.highest >= 0 ? 0 : type.lowest;
    if (type.kind == Type::Kind::Clock) {
        cell.kind = Cell::Kind::Clock;
        cell.slot = static_cast<std::uint32_t>(program.clocks.size());
        program.clocks.push_back(address);
    } else if (type.kind == Type::Kind::Channel) {
        cell.kind = Cell::Kind::Channel;
        cell.urgent = type.urgent;
        cell.broadcast = type.broadcast;
    } else if (cell.kind == Cell::Kind::Variable) {
        cell.slot = static_cast<std::uint32_t>(program.variables.size());
        program.variables.push_back(address);
        program.initialValues.push_back(cell.initial);
    } else if (cell.kind == Cell::Kind::Local) {
        cell.slot = program.localCount++;
    }
    program.cells.push_back(std::move(cell));
}

void allocateParts(Program& program, const Type& type, Cell whole) {
    whole.meta = whole.meta || type.meta;
    if (!type.aggregate()) {
        allocateScalar(program, type, std::move(whole));
        return;
    }
    Cell part = whole;
    for (const Type::Member& member : type.members) {
        part.name = whole.name + '.' + member.name;
        allocateParts(program, *member.type, part);
    }
    for (std::int64_t i = type.lowest; type.element && i <= type.highest; ++i) {
        part.name = whole.name + '[' + std::to_string(i) + ']';
        allocateParts(program, *type.element, part);
    }
}

} // namespace

const TypePtr& plainType(Type::Kind kind) {
    using Range = std::numeric_limits<std::int32_t>;
    static const std::array<TypePtr, 5> types{
        std::make_shared<Type>(Type{.size = 0}),
        std::make_shared<Type>(Type{.kind = Type::Kind::Integer, .lowest = Range::min(), .highest = Range::max()}),
        std::make_shared<Type>(Type{.kind = Type::Kind::Boolean, .ranged = true, .highest = 1}),
        std::make_shared<Type>(Type{.kind = Type::Kind::Clock, .data = false}),
        std::make_shared<Type>(Type{.kind = Type::Kind::Channel, .data = false})};
    return types.at(static_cast<std::size_t>(kind));
}

const TypePtr& realType(Type::Reals reals) {
    const auto make = [](Type::Reals kind) {
        return std::make_shared<Type>(Type{.kind = Type::Kind::Real, .reals = kind});
    };
    static const std::array<TypePtr, 3> types{make(Type::Reals::Double), make(Type::Reals::HybridClock),
                                              make(Type::Reals::ClockValue)};
    return types.at(static_cast<std::size_t>(reals) - 1);
}

bool sameShape(const Type& a, const Type& b) {
    if (&a == &b || (a.scalar() && b.scalar())) {
        return true;
    }
    if (a.kind != b.kind || a.size != b.size) {
        return false;
    }
    if (a.kind == Type::Kind::Array) {
        return sameShape(*a.element, *b.element);
    }
    return std::ranges::equal(a.members, b.members, [](const Type::Member& left, const Type::Member& right) {
        return sameShape(*left.type, *right.type);
    });
}

Address allocate(Program& program, const Type& type, const std::string& name, Cell::Kind integers) {
    const auto first = static_cast<Address>(program.cells.size());
    if (type.size > 0) {
        allocateParts(program, type, {.kind = integers, .first = first, .name = name});
    }
    return first;
}

} // namespace faultscope::compiled
