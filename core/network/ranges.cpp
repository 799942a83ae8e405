#include "core/network/ranges.h"

#include "core/language/limits.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

/// A cell that grows more often than this is taken to fill its declared range.
constexpr int patience = 4;
constexpr int mostRounds = 24;
/// A unit of work here is this much cheaper than compiling a part.
constexpr std::size_t workPerPart = 60;

Interval clamped(Interval value, Interval range) {
    return value.empty() ? value
                         : Interval{std::clamp(value.lowest, range.lowest, range.highest),
                                    std::clamp(value.highest, range.lowest, range.highest)};
}

/// For an operation that is monotonic in each operand.
Interval corners(Operator operation, Interval a, Interval b) {
    Interval result;
    for (const std::int64_t left : {a.lowest, a.highest}) {
        for (const std::int64_t right : {b.lowest, b.highest}) {
            const auto value = calculate(operation, left, right);
            result = result.hull(value ? Interval{*value, *value} : Interval::any());
        }
    }
    return result;
}

Interval unclamped(Operator operation, Interval a, Interval b) {
    if (a.single() && b.single()) {
        return corners(operation, a, b);
    }
    switch (operation) {
    case Operator::Equal:
    case Operator::NotEqual:
        return a.highest < b.lowest || b.highest < a.lowest ? corners(operation, a, b) : Interval{0, 1};
    case Operator::Divide: {
        const std::int64_t magnitude = std::max(-a.lowest, a.highest);
        return b.lowest > 0 || b.highest < 0 ? corners(operation, a, b) : Interval{-magnitude, magnitude};
    }
    case Operator::Remainder: {
        const std::int64_t most = std::max<std::int64_t>({-b.lowest, b.highest, 1}) - 1;
        return {std::clamp<std::int64_t>(a.lowest, -most, 0), std::clamp<std::int64_t>(a.highest, 0, most)};
    }
    case Operator::BitAnd:
    case Operator::BitOr:
    case Operator::BitXor:
        if (a.lowest < 0 || b.lowest < 0) {
            return Interval::any();
        }
        return {0, operation == Operator::BitAnd ? std::min(a.highest, b.highest) : a.highest + b.highest};
    case Operator::Power:
        return a.lowest > 0 ? corners(operation, a, b) : Interval::any();
    default:
        return corners(operation, a, b);
    }
}

} // namespace

Interval Interval::any() {
    return {std::numeric_limits<std::int32_t>::min(), std::numeric_limits<std::int32_t>::max()};
}

Interval Interval::hull(Interval other) const {
    if (empty() || other.empty()) {
        return empty() ? other : *this;
    }
    return {std::min(lowest, other.lowest), std::max(highest, other.highest)};
}

Interval calculate(Operator operation, Interval a, Interval b) {
    return a.empty() || b.empty() ? Interval{} : clamped(unclamped(operation, a, b), Interval::any());
}

Ranges::Ranges(const Program& program, Effort effort)
    : program_(program), terms_(program.terms.size()), cells_(initialCells()) {
    if (effort == Effort::Fine) {
        refine();
        return;
    }
    for (Address cell = 0; cell < std::ssize(cells_); ++cell) {
        cells_[cell] = declared(cell);
    }
    evaluateTerms();
}

void Ranges::refine() {
    std::vector<int> growths(cells_.size());
    bool grew = true;
    for (int round = 0; grew; ++round) {
        evaluateTerms();
        std::vector<Interval> next = cells_;
        applyWrites(next);
        grew = next != cells_;
        for (Address cell = 0; cell < std::ssize(cells_); ++cell) {
            const bool restless = next[cell] != cells_[cell] && ++growths[cell] > patience;
            const bool givenUp = round >= mostRounds && program_.cells[cell].kind != Cell::Kind::Constant;
            cells_[cell] = restless || givenUp ? declared(cell) : next[cell];
            grew = grew || cells_[cell] != next[cell];
        }
    }
    // What can be written, given all that, is often less than the declared range: `n = (n + 1) % 10`.
    std::vector<Interval> narrower = initialCells();
    applyWrites(narrower);
    if (narrower != cells_) {
        cells_ = std::move(narrower);
        evaluateTerms();
    }
}

void Ranges::spend(std::size_t work) {
    work_ += work;
    if (work_ / workPerPart > static_cast<std::size_t>(limits::expansion.most)) {
        throw limits::expansion.error({.file = program_.sources.back().origin.file});
    }
}

Interval Ranges::declared(Address cell) const {
    return {program_.cells[cell].lowest, program_.cells[cell].highest};
}

std::vector<Interval> Ranges::initialCells() const {
    std::vector<Interval> cells;
    cells.reserve(program_.cells.size());
    for (const Cell& cell : program_.cells) {
        cells.push_back(cell.kind == Cell::Kind::Local ? Interval{} : Interval{cell.initial, cell.initial});
    }
    return cells;
}

Ranges::Targets Ranges::targets(TermId address) {
    Targets result;
    collect(address, result);
    return result;
}

void Ranges::collect(TermId address, Targets& into) {
    const Term& term = program_[address];
    if (term.op == Op::Constant) {
        into.cells.push_back(term.value);
    } else if (term.op == Op::Reference) {
        into.throughReference = true;
    } else if (term.op == Op::Call) {
        into.cells.push_back(program_.functions[term.value].result);
    } else if (term.op == Op::Choice) {
        collect(program_.operand(term, 1), into);
        collect(program_.operand(term, 2), into);
    } else {
        const Targets bases = targets(program_.operand(term, 0));
        into.throughReference = into.throughReference || bases.throughReference;
        const std::int32_t shift = term.op == Op::Offset ? term.value : 0;
        Interval positions{0, 0};
        if (term.op == Op::Element) {
            const Interval subscript = of(program_.operand(term, 1));
            positions = {std::max<std::int64_t>(subscript.lowest - term.value, 0),
                         std::min<std::int64_t>(subscript.highest - term.value, term.count - 1)};
        }
        for (const Address base : bases.cells) {
            for (std::int64_t i = positions.lowest; i <= positions.highest; ++i) {
                spend(1);
                into.cells.push_back(base + shift + (static_cast<std::int32_t>(i) * term.stride));
            }
        }
    }
}

void Ranges::evaluateTerms() {
    for (std::size_t i = 0; i < terms_.size(); ++i) {
        terms_[i] = evaluate(program_.terms[i]);
    }
}

Interval Ranges::load(TermId address) {
    const Targets found = targets(address);
    Interval result = found.throughReference ? Interval::any() : Interval{};
    for (const Address cell : found.cells) {
        result = result.hull(cells_[cell]);
    }
    return result;
}

Interval Ranges::evaluate(const Term& term) {
    const auto operand = [&](std::size_t position) { return of(program_.operand(term, position)); };
    switch (term.op) {
    case Op::Constant:
        return {term.value, term.value};
    case Op::Load:
    case Op::Postfix:
        return load(program_.operand(term, 0));
    case Op::Binary:
        return calculate(term.operation, operand(0), operand(1));
    case Op::Assign:
        return term.operation == Operator::None
                   ? operand(1)
                   : calculate(term.operation, load(program_.operand(term, 0)), operand(1));
    case Op::Choice:
        if (operand(0).single()) {
            return operand(operand(0).lowest != 0 ? 1 : 2);
        }
        return operand(1).hull(operand(2));
    case Op::Natural:
        return operand(0);
    case Op::ClockSet:
        return operand(1);
    case Op::Call: {
        const Function& function = program_.functions[term.value];
        return function.scalarResult ? cells_[function.result] : Interval::any();
    }
    case Op::And:
    case Op::Or:
    case Op::Same:
    case Op::DifferenceTest:
        return {0, 1};
    default:
        return Interval::any();
    }
}

void Ranges::write(Address cell, Interval value, std::vector<Interval>& cells) const {
    cells[cell] = cells[cell].hull(clamped(value, declared(cell)));
}

void Ranges::write(TermId address, std::int32_t count, Interval value, std::vector<Interval>& cells) {
    for (const Address first : targets(address).cells) {
        spend(count);
        for (Address cell = first; cell < first + count; ++cell) {
            write(cell, value, cells);
        }
    }
}

void Ranges::passArguments(const Term& call, std::vector<Interval>& cells) {
    for (std::size_t i = 0; i < call.arity; ++i) {
        const Function::Parameter& parameter = program_.functions[call.value].parameters[i];
        const TermId argument = program_.operand(call, i);
        if (parameter.passing == Function::Passing::Scalar) {
            write(parameter.cell, of(argument), cells);
        } else if (parameter.passing == Function::Passing::Copy) {
            spend(parameter.size);
            for (Address cell = parameter.cell; cell < parameter.cell + parameter.size; ++cell) {
                write(cell, Interval::any(), cells);
            }
        } else if (program_.cells[parameter.cell].writtenThrough) {
            write(argument, parameter.size, Interval::any(), cells);
        }
    }
}

void Ranges::applyWrites(std::vector<Interval>& cells) {
    for (std::size_t i = 0; i < terms_.size(); ++i) {
        const Term& term = program_.terms[i];
        if (term.op == Op::Assign) {
            write(program_.operand(term, 0), 1, terms_[i], cells);
        } else if (term.op == Op::Postfix) {
            write(program_.operand(term, 0), 1, calculate(term.operation, terms_[i], Interval{1, 1}), cells);
        } else if (term.op == Op::Copy) {
            write(program_.operand(term, 0), term.count, Interval::any(), cells);
        } else if (term.op == Op::Clear) {
            const Address first = program_[program_.operand(term, 0)].value;
            for (Address cell = first; cell < first + term.count; ++cell) {
                write(cell, {program_.cells[cell].initial, program_.cells[cell].initial}, cells);
            }
        } else if (term.op == Op::Call) {
            passArguments(term, cells);
        }
    }
}

} // namespace faultscope::compiled
