#include "core/compile/labels/translator.h"

#include <algorithm>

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
    if (!sameShape(wanted, *given.type)) {
        terms_.fail(wrongType, given.span);
    }
}

Condition Translator::condition(const Expression& expression, const Scope& scope) {
    const Operand whole = operand(expression, scope);
    requirePure(whole);
    const TermId test = logical(whole);
    requireConvex(test);
    Condition result;
    std::vector<TermId> tests;
    split(test, tests, result.bounds);
    result.test = terms_.junction(Op::And, std::move(tests), expression.span);
    return result;
}

void Translator::requireConvex(TermId id) const {
    const Term& made = term(id);
    if (!made.traits.testsClocks) {
        return;
    }
    const auto parts = terms_.program().operands(made);
    const auto clocked = std::ranges::count_if(parts, [this](TermId part) { return term(part).traits.testsClocks; });
    if ((made.op == Op::Or && clocked > 1) || (made.op == Op::ClockTest && made.operation == Operator::NotEqual)) {
        terms_.fail(phrase("unsupported-non-convex",
                           "Alternatives between clock bounds (“%1”) are not supported. Draw an edge for each."),
                    made.span);
    }
    for (const TermId part : parts) {
        requireConvex(part);
    }
}

void Translator::split(TermId id, std::vector<TermId>& tests, ClockConstraint& bounds) const {
    const Program& program = terms_.program();
    const Term& made = term(id);
    if (made.op == Op::And) {
        for (const TermId part : program.operands(made)) {
            split(part, tests, bounds);
        }
        return;
    }
    if (made.op == Op::ClockTest) {
        const auto clock = program.constant(program.operand(made, 0));
        const auto bound = program.constant(program.operand(made, 1));
        if (clock && bound) {
            addClockBound(bounds, idAt<ClockId>(program.cells[*clock].slot), made.operation, *bound);
            return;
        }
    }
    tests.push_back(id);
}

TermId Translator::update(const std::vector<Expression>& expressions, const Scope& scope) {
    std::vector<TermId> statements;
    for (const Expression& expression : expressions) {
        const Operand done = operand(expression, scope);
        if (term(done.term).traits.testsClocks) {
            terms_.fail(phrase("test-in-update", "“%1” tests a clock, which an update cannot do. To set it, write =."),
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
    const Operand target = operand(expression.operands[0], scope);
    const bool postfix = expression.kind == Expression::Kind::Postfix;
    const Operand value = postfix ? number(TermId::One) : operand(expression.operands[1], scope);
    requireWritable(target);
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
    if (target.type->kind == Type::Kind::Clock) {
        const TermId time = integer(value);
        const std::int32_t known = terms_.program().constant(time).value_or(0);
        terms_.require(limits::clockConstant, known, value.span);
        if (known < 0) {
            // Only a warning: in a template or a select, the guard may rule this very value out.
            findings_.warn(terms_.program().complaint({.source = terms_.current(), .span = span}, negativeAmount,
                                                      {std::to_string(known)}));
        }
        return terms_.add({.op = Op::ClockSet, .span = span}, {target.term, time});
    }
    if (!target.type->data) {
        requireWritable({.span = target.span});
    }
    requireShape(*target.type, value);
    return terms_.add({.op = Op::Copy, .count = target.type->size, .span = span}, {target.term, value.term});
}

} // namespace faultscope::compiled
