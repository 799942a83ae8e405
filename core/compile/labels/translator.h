#pragma once

// From syntax to terms: looks names up, checks types, unrolls quantifiers and lays out what is declared.

#include "core/compile/labels/findings.h"
#include "core/compile/labels/scope.h"
#include "core/compile/labels/term_builder.h"

namespace faultscope::compiled {

inline constexpr Phrase unknownNameInText = phrase("unknown-name", "“%1” is not declared.");
inline constexpr Phrase unknownField = phrase("unknown-field", "There is no field “%1” here.");
inline constexpr Phrase wrongType = phrase("wrong-type", "“%1” is not of the type that is needed here.");
inline constexpr Phrase declaredTwice = phrase("declared-twice", "“%1” is declared twice.");
inline constexpr Phrase wrongArgumentCount =
    phrase("argument-count", "“%1” has the wrong number of arguments: it takes %2.");
inline constexpr Phrase clockMisused = phrase(
    "clock-misused",
    "In “%1” a clock is used as a number. A clock can only be compared with an integer, in a guard or an invariant, or set to one.");
inline constexpr Phrase clockTestedInFunction =
    phrase("clock-test-in-function",
           "“%1” tests a clock, which a function cannot do. Write the test in the guard or the invariant itself.");
inline constexpr Phrase stopwatchRefused =
    phrase("unsupported-stopwatch", "Stopwatches and other clock rates are not supported.");

/// Whether this is UPPAAL CORA's `cost`, which needs no declaration.
bool isBuiltInCost(const Expression& expression, const Scope& scope);

/// Spans refer to the text that was last opened in `terms`. Everything throws Error at a mistake.
class Translator {
public:
    Translator(TermBuilder& terms, Findings& findings) : terms_(terms), findings_(findings) {}

    Operand operand(const Expression& expression, const Scope& scope);
    /// One that is a conjunction of clock bounds once the integers are known.
    Condition condition(const Expression& expression, const Scope& scope);
    /// Any condition, as such conjunctions. They may overlap.
    std::vector<Condition> guard(const Expression& expression, const Scope& scope);
    /// Adds the `cost' == 2` of UPPAAL CORA to `rate`.
    Condition invariant(const Expression& expression, const Scope& scope, TermId& rate);
    /// Whether a branch's weight is above 0.
    TermId possible(const Expression& weight, const Scope& scope);
    /// To be called last. A clock may have another rate than 1 only if nothing tests it.
    void refuseStopwatches();
    TermId update(const std::vector<Expression>& expressions, const Scope& scope);
    /// A rate or a cost. It is still to be seen whether a constant is negative.
    TermId amount(const Expression& expression, const Scope& scope);
    void requirePure(const Operand& operand) const;

    TypePtr typeOf(const Declaration& declaration, const Scope& scope);
    /// The range of a select, a quantifier or a loop.
    TypePtr domain(const TypeName& name, const Scope& scope);
    Symbol constantSymbol(std::int32_t value);

    /// Outside functions. `owner` is "" or "P(1).".
    void declare(const Declaration& declaration, Scope& scope, const std::string& owner);
    /// All of a text, going on after mistakes if the findings want all.
    void declareAll(Source text, Scope& scope, const std::string& owner);
    /// Gives a template's parameter its argument, which is in the text `argumentSource`.
    void bind(const Declaration& parameter, const Operand& argument, std::uint32_t argumentSource, Scope& scope,
              const std::string& owner);

private:
    /// The part of an object that one expression of an initialiser fills.
    struct Piece {
        std::int32_t offset = 0;
        TypePtr type;
        Operand value;
    };

    struct ClockRate {
        TermId clock{};
        Place place;
    };

    [[nodiscard]] const Term& term(TermId id) const { return terms_.program()[id]; }
    const Symbol& lookUp(const std::string& name, Span span, const Scope& scope, Symbol::Kind kind) const;
    static Operand number(TermId term) { return {term, plainType(Type::Kind::Integer)}; }
    Operand translate(const Expression& expression, const Scope& scope);
    /// An integer, or a test of clocks.
    TermId logical(const Operand& operand);
    TermId integer(const Operand& operand);
    TermId integer(const Expression& expression, const Scope& scope) { return integer(operand(expression, scope)); }
    /// The integer, as 0 or 1 if it is meant for a Boolean.
    TermId integerFor(const Type& type, const Operand& operand);
    Operand unary(const Expression& expression, const Scope& scope);
    Operand binary(const Expression& expression, const Scope& scope);
    TermId connective(const Expression& expression, const Scope& scope);
    Operand conditional(const Expression& expression, const Scope& scope);
    Operand element(const Expression& expression, const Scope& scope);
    Operand member(const Expression& expression, const Scope& scope);
    TermId quantifier(const Expression& expression, const Scope& scope);
    Operand assignment(const Expression& expression, const Scope& scope);
    TermId store(const Operand& target, const Operand& value, Span span);
    void requireShape(const Type& wanted, const Operand& given) const;
    void requireWritable(const Operand& operand) const;

    Operand clockOperation(Operator operation, const Operand& left, const Operand& right, Span span);
    /// An integer, or a real constant that is whole.
    TermId time(const Operand& operand);
    TermId clockRate(const Expression& rate, const Expression& value, const Scope& scope);
    /// `test ? then : otherwise` for conditions, of which any may test clocks.
    TermId either(TermId test, TermId then, TermId otherwise, Span span);
    TermId pureTest(const Expression& expression, const Scope& scope);
    Condition conjunction(TermId test, Span span);
    void split(TermId id, std::vector<TermId>& tests, ClockConstraint& bounds) const;

    /// A real number of unknown value, which runs what the parts do.
    Operand unknownReal(std::span<const Operand> parts, Span span);
    static Operand realNumber(const std::string& digits);
    std::optional<double> realValue(const Operand& operand);
    Operand realOperation(Operator operation, const Operand& left, const Operand& right, Span span);
    /// None if the name is not that of one of UPPAAL's functions on real numbers.
    std::optional<Operand> realCall(const Expression& expression, const Scope& scope);
    [[noreturn]] void refuseReal(const Operand& operand) const;

    TypePtr resolve(const TypeName& name, const Scope& scope);
    Type rangeType(std::int64_t lowest, std::int64_t highest, Span span) const;
    Type recordType(const TypeName& name, const Scope& scope);
    TypePtr arrayType(const TypePtr& element, const TypeName& dimension, const Scope& scope);
    std::int32_t constant(const Expression& expression, const Scope& scope);
    void requireConstant(const Operand& operand) const;
    std::vector<const Expression*> inOrderOfFields(const Expression& list, const Type& type) const;
    void pieces(const Expression& initialiser, const TypePtr& type, std::int32_t offset, const Scope& scope,
                std::vector<Piece>& into);
    Operand reserve(const TypePtr& type, const std::string& name, Cell::Kind integers, Span span);
    Operand create(const TypePtr& type, const std::string& name, Span span);
    void fill(Address first, const Piece& piece);
    void introduce(const Declaration& declaration, Symbol symbol, Scope& scope) const;

    Symbol function(const Declaration& declaration, const Scope& outer);
    Function::Parameter parameter(const Declaration& declaration, Symbol& function, Scope& scope);
    Operand call(const Expression& expression, const Scope& scope);
    TermId argument(const Symbol::Parameter& parameter, const Operand& given);
    Operand temporary(const TypePtr& type, Span span);
    void refuseCall(const Symbol& callee);
    TermId statement(const Statement& statement, Scope& scope);
    TermId block(std::span<const Statement> statements, const Scope& outer, Span span);
    TermId declareLocal(const Declaration& declaration, Scope& scope);
    TermId forEach(const Statement& loop, const Scope& outer);
    TermId leave(const Statement& statement, const Scope& scope);

    TermBuilder& terms_;
    Findings& findings_;
    Operand result_;                ///< Of the function being translated; without a type elsewhere.
    std::vector<Message> refusals_; ///< Of the same.
    std::int64_t unrolled_ = 1;     ///< How many copies the loops around here make.
    std::unordered_map<Address, double> realConstants_;
    std::vector<ClockRate> clockRates_;
};

} // namespace faultscope::compiled
