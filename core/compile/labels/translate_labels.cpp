#include "core/compile/labels/translator.h"

#include <algorithm>
#include <array>

namespace faultscope::compiled {
namespace {

constexpr Phrase clockCopyRefused =
    phrase("unsupported-clock-copy", "Setting a clock from a clock (“%1”) is not supported. Set it to an integer.");

bool doesNothing(const Expression& expression) {
    return expression.kind == Expression::Kind::Name ||
           (expression.kind == Expression::Kind::Binary && isComparison(expression.op));
}

} // namespace

void Translator::requirePure(const Operand& operand) const {
    if (term(operand.term).traits.writesState) {
        terms_.fail(phrase("side-effect",
                           "“%1” sets a variable or a clock, which only an update may do. To compare, write ==."),
                    operand.span);
    }
}

void Translator::requireWritable(const Operand& operand) const {
    if (!operand.writable) {
        terms_.fail(phrase("not-assignable", "“%1” cannot be set: it is not a variable or a clock."), operand.span);
    }
}

void Translator::requireShape(const Type& wanted, const Operand& given) const {
    if (given.type->real() && !wanted.real()) {
        refuseReal(given);
    }
    if (!sameShape(wanted, *given.type) && !(wanted.real() && given.type->scalar())) {
        terms_.fail(wrongType, given.span);
    }
}

TermId Translator::update(const std::vector<Expression>& expressions, const Scope& scope) {
    std::vector<TermId> statements;
    for (const Expression& expression : expressions) {
        const Operand done = operand(expression, scope);
        if (term(done.term).traits.timed()) {
            terms_.fail(result_.type ? clockTestedInFunction
                                     : phrase("test-in-update",
                                              "“%1” tests a clock, which an update cannot do. To set it, write =."),
                        expression.span);
        }
        if (doesNothing(expression)) {
            findings_.warn(terms_.program().complaint({.source = terms_.current(), .span = expression.span},
                                                      phrase("no-effect", "“%1” has no effect.")));
        }
        statements.push_back(done.term);
    }
    return terms_.sequence(std::move(statements), expressions.empty() ? Span{} : expressions.front().span);
}

TermId Translator::amount(const Expression& expression, const Scope& scope) {
    const Operand whole = operand(expression, scope);
    requirePure(whole);
    const TermId value = integer(whole);
    if (terms_.program().constant(value).value_or(-1) >= 0) {
        return value;
    }
    return terms_.add({.op = Op::Natural, .span = expression.span}, {value});
}

Operand Translator::assignment(const Expression& expression, const Scope& scope) {
    const bool postfix = expression.kind == Expression::Kind::Postfix;
    if (expression.op == Operator::Add && isBuiltInCost(expression.operands[0], scope)) {
        const TermId price = postfix ? TermId::One : amount(expression.operands[1], scope);
        return {terms_.add({.op = Op::Charge, .traits = {.writesState = true}, .span = expression.span}, {price}),
                plainType(Type::Kind::Void)};
    }
    const Operand target = operand(expression.operands[0], scope);
    const Operand value = postfix ? number(TermId::One) : operand(expression.operands[1], scope);
    requireWritable(target);
    if (target.type->real()) {
        return unknownReal(std::array{value, target}, expression.span);
    }
    if (target.type->kind == Type::Kind::Clock &&
        (expression.op != Operator::None || value.type->kind == Type::Kind::Clock)) {
        terms_.fail(clockCopyRefused, expression.span);
    }
    if (expression.op == Operator::None) {
        const TermId stored = store(target, value, expression.span);
        return target.type->aggregate() ? Operand{stored, target.type, true} : number(stored);
    }
    requireShape(*plainType(Type::Kind::Integer), target);
    const Term shape{.op = postfix ? Op::Postfix : Op::Assign, .operation = expression.op, .span = expression.span};
    return number(terms_.add(shape, {target.term, integer(value)}));
}

TermId Translator::store(const Operand& target, const Operand& value, Span span) {
    if (target.type->scalar()) {
        return terms_.add({.op = Op::Assign, .span = span}, {target.term, integerFor(*target.type, value)});
    }
    if (target.type->real()) {
        return unknownReal({&value, 1}, span).term;
    }
    if (target.type->kind == Type::Kind::Clock) {
        const TermId given = time(value);
        const std::int32_t known = terms_.program().constant(given).value_or(0);
        terms_.require(limits::clockConstant, known, value.span);
        if (known < 0) {
            // Only a warning: in a template or a select, the guard may rule this very value out.
            findings_.warn(terms_.program().complaint({.source = terms_.current(), .span = span}, negativeAmount,
                                                      {std::to_string(known)}));
        }
        return terms_.add({.op = Op::ClockSet, .span = span}, {target.term, given});
    }
    if (!target.type->data) {
        requireWritable({.span = target.span});
    }
    requireShape(*target.type, value);
    return terms_.add({.op = Op::Copy, .count = target.type->size, .span = span}, {target.term, value.term});
}

} // namespace faultscope::compiled
