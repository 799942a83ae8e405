#include "core/compile/labels/translator.h"
#include "core/language/suggestion.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

bool isClock(const Operand& operand) {
    return operand.type->kind == Type::Kind::Clock;
}

} // namespace

const Symbol& Translator::lookUp(const std::string& name, Span span, const Scope& scope, Symbol::Kind kind) const {
    const Symbol* symbol = scope.find(name);
    if (symbol != nullptr && symbol->kind == kind) {
        return *symbol;
    }
    scope.requireUndoubted(name);
    Phrase what =
        symbol == nullptr ? unknownNameInText : phrase("not-a-value", "“%1” is a type or a function, not a value.");
    if (kind == Symbol::Kind::Type) {
        what = phrase("unknown-type", "“%1” is not a type.");
    } else if (kind == Symbol::Kind::Function) {
        what = phrase("unknown-function",
                      "“%1” is not a function declared before this point. Functions cannot be recursive.");
    }
    throw unknownName(what, name, scope.names([kind](const Symbol& other) { return other.kind == kind; }),
                      terms_.place(span));
}

Operand Translator::operand(const Expression& expression, const Scope& scope) {
    terms_.spend(1, expression.span);
    Operand result = translate(expression, scope);
    result.span = expression.span;
    return result;
}

Operand Translator::translate(const Expression& expression, const Scope& scope) {
    switch (expression.kind) {
    case Expression::Kind::Number:
        return number(terms_.constant(expression.number));
    case Expression::Kind::Name:
        return lookUp(expression.name, expression.span, scope, Symbol::Kind::Value).operand;
    case Expression::Kind::Unary:
        return unary(expression, scope);
    case Expression::Kind::Binary:
        return expression.op >= Operator::And ? number(connective(expression, scope)) : binary(expression, scope);
    case Expression::Kind::Assignment:
    case Expression::Kind::Postfix:
        return assignment(expression, scope);
    case Expression::Kind::Conditional:
        return conditional(expression, scope);
    case Expression::Kind::Index:
        return element(expression, scope);
    case Expression::Kind::Member:
        return member(expression, scope);
    case Expression::Kind::Call:
        return call(expression, scope);
    case Expression::Kind::Quantifier:
        return number(quantifier(expression, scope));
    case Expression::Kind::Real:
        return realNumber(expression.name);
    case Expression::Kind::Rate:
        terms_.fail(stopwatchRefused, expression.span);
    case Expression::Kind::List:
    case Expression::Kind::Field:
        break;
    }
    terms_.fail(phrase("list-for-scalar", "“%1” is a list, but a single value is needed here."), expression.span);
}

TermId Translator::logical(const Operand& operand) {
    if (operand.type->real()) {
        refuseReal(operand);
    }
    if (!operand.type->scalar()) {
        terms_.fail(isClock(operand) ? clockMisused : phrase("not-an-integer", "“%1” is not an integer."),
                    operand.span);
    }
    return operand.addressed ? terms_.load(operand.term, operand.span) : operand.term;
}

TermId Translator::integer(const Operand& operand) {
    if (term(operand.term).traits.timed()) {
        terms_.fail(result_.type ? clockTestedInFunction
                                 : phrase("clock-misused", "“%1” tests a clock, so it can only be a condition in a "
                                                           "guard or an invariant, and not a value."),
                    operand.span);
    }
    return logical(operand);
}

TermId Translator::integerFor(const Type& type, const Operand& operand) {
    const bool converts = type.kind == Type::Kind::Boolean && operand.type->kind != Type::Kind::Boolean;
    return converts ? terms_.truth(integer(operand), operand.span) : integer(operand);
}

Operand Translator::unary(const Expression& expression, const Scope& scope) {
    const Operand inner = operand(expression.operands[0], scope);
    if (expression.op == Operator::Not) {
        return number(terms_.negation(logical(inner), expression.span));
    }
    if (expression.op == Operator::Negate && (inner.type->real() || isClock(inner))) {
        return isClock(inner) ? clockOperation(Operator::Subtract, number(TermId::Zero), inner, expression.span)
                              : realOperation(Operator::Subtract, number(TermId::Zero), inner, expression.span);
    }
    const TermId minuend = terms_.constant(expression.op == Operator::Negate ? 0 : -1);
    return number(terms_.binary(Operator::Subtract, minuend, integer(inner), expression.span));
}

TermId Translator::connective(const Expression& expression, const Scope& scope) {
    const Span span = expression.span;
    std::vector<TermId> parts;
    for (const Expression& part : expression.operands) {
        parts.push_back(logical(operand(part, scope)));
    }
    if (expression.op == Operator::Xor && (term(parts[0]).traits.timed() || term(parts[1]).traits.timed())) {
        return either(parts[0], terms_.negation(parts[1], span), parts[1], span);
    }
    if (expression.op == Operator::Xor) {
        const TermId first = terms_.truth(parts[0], span);
        return terms_.binary(Operator::NotEqual, first, terms_.truth(parts[1], span), span);
    }
    if (expression.op == Operator::Imply) {
        parts[0] = terms_.negation(parts[0], span);
    }
    return terms_.junction(expression.op == Operator::And ? Op::And : Op::Or, std::move(parts), span);
}

Operand Translator::binary(const Expression& expression, const Scope& scope) {
    for (std::size_t side = 0; side < 2 && expression.op == Operator::Equal; ++side) {
        if (expression.operands[side].kind == Expression::Kind::Rate) {
            return number(clockRate(expression.operands[side], expression.operands[1 - side], scope));
        }
    }
    const Operand left = operand(expression.operands[0], scope);
    const Operand right = operand(expression.operands[1], scope);
    const Span span = expression.span;
    if (isClock(left) || isClock(right)) {
        return clockOperation(expression.op, left, right, span);
    }
    if (left.type->real() || right.type->real()) {
        return realOperation(expression.op, left, right, span);
    }
    const bool equates = expression.op == Operator::Equal || expression.op == Operator::NotEqual;
    const auto isTruth = [this](const Operand& side) {
        const Term& made = term(side.term);
        return made.traits.timed() || side.type->kind == Type::Kind::Boolean ||
               (!side.addressed && (side.term <= TermId::One || isComparison(made.operation)));
    };
    if (equates && (term(left.term).traits.timed() || term(right.term).traits.timed()) && isTruth(left) &&
        isTruth(right)) {
        const TermId same = logical(right);
        const TermId other = terms_.negation(same, span);
        return number(expression.op == Operator::Equal ? either(logical(left), same, other, span)
                                                       : either(logical(left), other, same, span));
    }
    if (left.type->aggregate() && left.type->data && equates) {
        requireShape(*left.type, right);
        if (left.type->reals != Type::Reals::None) {
            refuseReal(left);
        }
        const TermId same =
            terms_.add({.op = Op::Same, .count = left.type->size, .span = span}, {left.term, right.term});
        return number(expression.op == Operator::Equal ? same : terms_.negation(same, span));
    }
    const TermId first = integer(left);
    return number(terms_.binary(expression.op, first, integer(right), span));
}

Operand Translator::conditional(const Expression& expression, const Scope& scope) {
    const Operand asked = operand(expression.operands[0], scope);
    Operand then = operand(expression.operands[1], scope);
    const Operand otherwise = operand(expression.operands[2], scope);
    if (term(asked.term).traits.timed() && then.type->scalar()) {
        const TermId first = logical(then);
        return number(either(asked.term, first, logical(otherwise), expression.span));
    }
    const TermId test = integer(asked);
    if (then.type->real() || otherwise.type->real()) {
        const auto known = terms_.program().constant(test);
        Operand result = unknownReal({}, expression.span);
        const TermId first = unknownReal({&then, 1}, then.span).term;
        result.term = terms_.choice(test, first, unknownReal({&otherwise, 1}, otherwise.span).term, expression.span);
        result.real = known ? realValue(*known != 0 ? then : otherwise) : std::nullopt;
        return result;
    }
    requireShape(*then.type, otherwise);
    if (then.shift != TermId::Zero || otherwise.shift != TermId::Zero || then.subtracted || otherwise.subtracted) {
        terms_.fail(clockMisused, expression.span);
    }
    if (then.type->scalar() && !(then.writable && otherwise.writable && then.type->kind == otherwise.type->kind)) {
        const TermId first = logical(then);
        return number(terms_.choice(test, first, logical(otherwise), expression.span));
    }
    then.term = terms_.choice(test, then.term, otherwise.term, expression.span);
    then.writable = then.writable && otherwise.writable;
    return then;
}

Operand Translator::element(const Expression& expression, const Scope& scope) {
    Operand array = operand(expression.operands[0], scope);
    const TypePtr type = array.type;
    if (type->kind != Type::Kind::Array) {
        terms_.fail(phrase("not-an-array", "“%1” is not an array."), array.span);
    }
    const Expression& subscript = expression.operands[1];
    const Term shape{.op = Op::Element,
                     .value = type->lowest,
                     .count = static_cast<std::int32_t>(type->count()),
                     .stride = type->element->size,
                     .source = terms_.current(),
                     .span = expression.span};
    if (subscript.kind == Expression::Kind::Number &&
        (subscript.number < type->lowest || subscript.number > type->highest)) {
        findings_.warn(terms_.program().complaint(
            shape, indexOutside,
            {std::to_string(subscript.number), std::to_string(type->lowest), std::to_string(type->highest)}));
    }
    array.term = terms_.element(shape, array.term, integer(subscript, scope));
    array.type = type->element;
    return array;
}

Operand Translator::member(const Expression& expression, const Scope& scope) {
    Operand record = operand(expression.operands[0], scope);
    const TypePtr type = record.type;
    const auto found = std::ranges::find(type->members, expression.name, &Type::Member::name);
    terms_.spend((found - type->members.begin()) / 64, expression.span);
    if (found == type->members.end()) {
        std::vector<std::string> names;
        std::ranges::transform(type->members, std::back_inserter(names), &Type::Member::name);
        const auto length = static_cast<int>(expression.name.size());
        throw unknownName(unknownField, expression.name, names, terms_.place({expression.span.end() - length, length}));
    }
    record.term = terms_.offset(record.term, found->offset, expression.span);
    record.type = found->type;
    return record;
}

TermId Translator::quantifier(const Expression& expression, const Scope& scope) {
    const TypePtr range = domain(*expression.domain, scope);
    terms_.require(limits::choices, range->count(), expression.domain->span);
    std::vector<TermId> parts;
    for (std::int64_t value = range->lowest; value <= range->highest; ++value) {
        Scope inner(&scope);
        inner.declare(expression.name, constantSymbol(static_cast<std::int32_t>(value)));
        const Operand part = operand(expression.operands[0], inner);
        parts.push_back(expression.op == Operator::Add ? integer(part) : logical(part));
    }
    if (expression.op == Operator::Add) {
        return terms_.sum(parts, expression.span);
    }
    return terms_.junction(expression.op == Operator::And ? Op::And : Op::Or, std::move(parts), expression.span);
}

} // namespace faultscope::compiled
