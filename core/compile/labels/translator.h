#pragma once

// From syntax to terms: looks names up, checks types, unrolls quantifiers and lays out what is declared.

#include "core/compile/labels/findings.h"
#include "core/compile/labels/scope.h"
#include "core/compile/labels/term_builder.h"

namespace faultscope::compiled {

inline constexpr Phrase unknownNameInText = phrase("unknown-name", "“%1” is not declared.");
inline constexpr Phrase wrongType = phrase("wrong-type", "“%1” is not of the type that is needed here.");
inline constexpr Phrase declaredTwice = phrase("declared-twice", "“%1” is declared twice.");
inline constexpr Phrase wrongArgumentCount =
    phrase("argument-count", "“%1” has the wrong number of arguments: it takes %2.");

/// Spans refer to the text that was last opened in `terms`. Everything throws Error at a mistake.
class Translator {
public:
    Translator(TermBuilder& terms, Findings& findings) : terms_(terms), findings_(findings) {}

    Operand operand(const Expression& expression, const Scope& scope);
    Condition condition(const Expression& expression, const Scope& scope);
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
    TermId unary(const Expression& expression, const Scope& scope);
    Operand binary(const Expression& expression, const Scope& scope);
    TermId connective(const Expression& expression, const Scope& scope);
    Operand clockOperation(Operator operation, const Operand& left, const Operand& right, Span span);
    Operand conditional(const Expression& expression, const Scope& scope);
    Operand element(const Expression& expression, const Scope& scope);
    Operand member(const Expression& expression, const Scope& scope);
    TermId quantifier(const Expression& expression, const Scope& scope);
    Operand assignment(const Expression& expression, const Scope& scope);
    TermId store(const Operand& target, const Operand& value, Span span);
    void requireShape(const Type& wanted, const Operand& given) const;
    void requireWritable(const Operand& operand) const;
    void split(TermId id, std::vector<TermId>& tests, ClockConstraint& bounds) const;
    void requireConvex(TermId id) const;

    TypePtr resolve(const TypeName& name, const Scope& scope);
    Type rangeType(std::int64_t lowest, std::int64_t highest, Span span) const;
    Type recordType(const TypeName& name, const Scope& scope);
    TypePtr arrayType(const TypePtr& element, const TypeName& dimension, const Scope& scope);
    std::int32_t constant(const Expression& expression, const Scope& scope);
    void requireConstant(const Operand& operand) const;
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
    TermId statement(const Statement& statement, Scope& scope);
    TermId block(std::span<const Statement> statements, const Scope& outer, Span span);
    TermId declareLocal(const Declaration& declaration, Scope& scope);
    TermId forEach(const Statement& loop, const Scope& outer);
    TermId leave(const Statement& statement, const Scope& scope);

    TermBuilder& terms_;
    Findings& findings_;
    Operand result_;            ///< Of the function being translated.
    std::int64_t unrolled_ = 1; ///< How many copies the loops around here make.
};

} // namespace faultscope::compiled
