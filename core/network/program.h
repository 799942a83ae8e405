#pragma once

// Labels and functions, compiled: trees of terms over one numbered memory, with names resolved and constants folded.
// Functions cannot recurse, so each of their locals has a cell of its own.

#include "core/language/syntax.h"
#include "core/network/step.h"

#include <deque>
#include <span>

namespace faultscope::compiled {

/// A position in Program::cells.
using Address = std::int32_t;

/// An integer, a clock or a channel. Arrays and structs are runs of cells.
struct Cell {
    enum class Kind : std::uint8_t { Variable, Constant, Local, Clock, Channel };

    Kind kind = Kind::Variable;
    bool urgent = false;
    bool broadcast = false;
    bool temporary = false;      ///< A local that only carries a value into or out of one call.
    bool writtenThrough = false; ///< For a reference parameter: the function may set what it refers to.
    std::uint32_t slot = 0;      ///< Its position among the variables, locals, clocks or events.
    std::int32_t lowest = 0;
    std::int32_t highest = 0;
    std::int32_t initial = 0;
    Address first = 0; ///< Of the array or struct that it is part of.
    std::string name;
    bool boolean = false;
    bool meta = false;
    bool hidden = false; ///< As in Variable. A double is one, which stays 0 since nothing may depend on it.
};

/// A position in Program::terms. As a statement, a constant does nothing.
enum class TermId : std::uint32_t { Zero, One };

/// Below, a, b and c are a term's operands.
enum class Op : std::uint8_t {
    Constant,  ///< `value`
    Reference, ///< The address that the parameter in cell `value` holds.
    Element,   ///< The address a + (b - `value`) * `stride`, in an array of `count`.
    Offset,    ///< The address a + `value`.
    Load,      ///< What is at a.
    Binary,    ///< a `operation` b
    And,
    Or,
    Choice,         ///< a ? b : c, and the if statement.
    Same,           ///< Whether the `count` cells at a and at b are equal.
    Natural,        ///< a, which must not be negative.
    Assert,         ///< Fails if a is 0.
    DifferenceTest, ///< The clock at a, less the clock at b, `operation` c.
    // From here on, all but ClockTest may write.
    Call,    ///< Of function `value`.
    Assign,  ///< Puts b at a, through `operation` if there is one.
    Postfix, ///< The same, but gives the old value.
    Copy,    ///< Puts the `count` cells at b at a, and gives a.
    Clear,   ///< Gives the `count` cells at a their initial values.
    Hold,    ///< Runs b, and gives the address a.
    Sequence,
    While,     ///< while (a) b
    DoWhile,   ///< do b while (a)
    Return,    ///< Leaves the function, whose result is in its cells by then.
    ClockTest, ///< The clock at a `operation` b. It counts as true, and leaves the bound to the caller.
    ClockSet,  ///< Sets the clock at a to b.
    Charge,    ///< Adds a to the cost of the step.
};

/// What evaluating a term may do.
struct Traits {
    bool readsState = false;
    bool usesLocals = false;
    bool writesState = false;
    bool testsClocks = false;
    bool returns = false;
    bool testsDifferences = false; ///< Which, unlike the clocks themselves, do not change as time passes.

    [[nodiscard]] bool timed() const { return testsClocks || testsDifferences; }
    void add(const Traits& other);
};

struct Term {
    Op op = Op::Constant;
    Operator operation = Operator::None;
    Traits traits;
    std::int32_t value = 0;
    std::int32_t count = 0;
    std::int32_t stride = 0;
    std::uint32_t firstOperand = 0;
    std::uint32_t arity = 0;
    std::int32_t height = 1; ///< Through calls too.
    std::uint32_t source = 0;
    Span span;
};

/// A guard or an invariant.
struct Condition {
    TermId test = TermId::One; ///< All but the fixed bounds.
    ClockConstraint bounds;
};

struct Function {
    /// An argument is the value of a Scalar, and the address of anything else.
    enum class Passing : std::uint8_t { Scalar, Copy, Reference };
    struct Parameter {
        Passing passing = Passing::Scalar;
        Address cell = 0;
        std::int32_t size = 1; ///< Of the argument.
    };

    std::string name;
    std::vector<Parameter> parameters;
    TermId body{};
    Address result = 0;
    std::int32_t resultSize = 0;
    bool scalarResult = false; ///< A call gives the result's value, and not its address.
};

/// Two clocks whose difference is tested. Values are in halves: 2n is n, and 2n + 1 is anything between n and n + 1.
struct Difference {
    ClockId first{};
    ClockId second{};               ///< The later one, which is subtracted.
    std::vector<std::int32_t> cuts; ///< Sorted. Each is the least value of a class that no test tells apart.
    std::uint32_t variable = 0;     ///< It holds the member of the present class that is nearest to 0.
};

struct Program {
    std::vector<Cell> cells;
    std::vector<Term> terms{Term{}, Term{.value = 1}}; ///< Operands come before the terms that use them.
    std::vector<TermId> operandLists;
    std::vector<Function> functions;
    std::deque<Source> sources;
    std::vector<Address> variables;
    std::vector<std::int32_t> initialValues; ///< Of the variables.
    std::vector<Address> clocks;
    std::vector<Difference> differences; ///< Sorted by their clocks.
    std::uint32_t localCount = 0;
    std::int64_t parts = 0; ///< Counts against limits::expansion.

    [[nodiscard]] const Term& operator[](TermId id) const { return terms[index(id)]; }
    [[nodiscard]] std::span<const TermId> operands(const Term& term) const {
        return std::span(operandLists).subspan(term.firstOperand, term.arity);
    }
    [[nodiscard]] TermId operand(const Term& term, std::size_t position) const {
        return operandLists[term.firstOperand + position];
    }
    [[nodiscard]] std::optional<std::int32_t> constant(TermId id) const;
    /// Of the clocks at these addresses, in either order; null if it is not listed.
    [[nodiscard]] const Difference* difference(Address one, Address other) const;
    /// An error at the term's place, whose first argument is the term's text.
    [[nodiscard]] Message complaint(const Term& term, Phrase what, std::vector<std::string> more = {}) const;
};

/// None for a division by zero, a negative shift or a negative power. The result may not fit in 32 bits.
std::optional<std::int64_t> calculate(Operator operation, std::int64_t a, std::int64_t b);

bool isComparison(Operator operation);
/// The comparison that holds when this one does not.
Operator opposite(Operator comparison);
/// The comparison that holds with the sides swapped.
Operator mirrored(Operator comparison);

/// Adds `clock comparison value` to `bounds`, unless it always holds. False if it never does.
bool addClockBound(ClockConstraint& bounds, ClockId clock, Operator comparison, std::int32_t value);

} // namespace faultscope::compiled
