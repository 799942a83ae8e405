#include "core/compile/labels/translator.h"
#include "core/language/grammar.h"
#include "core/language/suggestion.h"

#include <algorithm>
#include <array>

namespace faultscope::compiled {
namespace {

constexpr Phrase clockMisused = phrase(
    "clock-misused",
    "In “%1” a clock is used as a number. A clock can only be compared with an integer, in a guard or an invariant, or set to one.");

bool isClock(const Operand& operand) {
    return operand.type->kind == Type::Kind::Clock;
}

bool isRealFunction(const std::string& name) {
    constexpr auto names = std::to_array<std::string_view>(
        {"fabs", "fmod",  "fma",  "fmax",  "fmin",  "exp",   "exp2", "ln",    "log",  "log10",
         "log2", "pow",   "sqrt", "cbrt",  "hypot", "sin",   "cos",  "tan",   "asin", "acos",
         "atan", "atan2", "ceil", "floor", "trunc", "round", "fint", "random"});
    return std::ranges::find(names, name) != names.end() || name.starts_with("random_");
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
        what = isRealFunction(name)
                   ? realNumbersRefused
                   : phrase("unknown-function",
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
        return number(unary(expression, scope));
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
    case Expression::Kind::List:
        break;
    }
    terms_.fail(phrase("list-for-scalar", "“%1” is a list, but a single value is needed here."), expression.span);
}

TermId Translator::logical(const Operand& operand) {
    if (!operand.type->scalar()) {
        terms_.fail(isClock(operand) ? clockMisused : phrase("not-an-integer", "“%1” is not an integer."),
                    operand.span);
    }
    return operand.addressed ? terms_.load(operand.term, operand.span) : operand.term;
}

TermId Translator::integer(const Operand& operand) {
    if (term(operand.term).traits.testsClocks) {
        terms_.fail(clockMisused, operand.span);
    }
    return logical(operand);
}

TermId Translator::integerFor(const Type& type, const Operand& operand) {
    const bool converts = type.kind == Type::Kind::Boolean && operand.type->kind != Type::Kind::Boolean;
    return converts ? terms_.truth(integer(operand), operand.span) : integer(operand);
}

TermId Translator::unary(const Expression& expression, const Scope& scope) {
    const Operand inner = operand(expression.operands[0], scope);
    if (expression.op == Operator::Not) {
        return terms_.negation(logical(inner), expression.span);
    }
    const TermId minuend = terms_.constant(expression.op == Operator::Negate ? 0 : -1);
    return terms_.binary(Operator::Subtract, minuend, integer(inner), expression.span);
}

TermId Translator::connective(const Expression& expression, const Scope& scope) {
    const Span span = expression.span;
    std::vector<TermId> parts;
    for (const Expression& part : expression.operands) {
        const Operand value = operand(part, scope);
        parts.push_back(expression.op == Operator::Xor ? terms_.truth(integer(value), span) : logical(value));
    }
    if (expression.op == Operator::Xor) {
        return terms_.binary(Operator::NotEqual, parts[0], parts[1], span);
    }
    if (expression.op == Operator::Imply) {
        parts[0] = terms_.negation(parts[0], span);
    }
    return terms_.junction(expression.op == Operator::And ? Op::And : Op::Or, std::move(parts), span);
}

Operand Translator::binary(const Expression& expression, const Scope& scope) {
    const Operand left = operand(expression.operands[0], scope);
    const Operand right = operand(expression.operands[1], scope);
    const Span span = expression.span;
    if (isClock(left) || isClock(right)) {
        return clockOperation(expression.op, left, right, span);
    }
    if (left.type->aggregate() && left.type->data &&
        (expression.op == Operator::Equal || expression.op == Operator::NotEqual)) {
        requireShape(*left.type, right);
        const TermId same =
            terms_.add({.op = Op::Same, .count = left.type->size, .span = span}, {left.term, right.term});
        return number(expression.op == Operator::Equal ? same : terms_.negation(same, span));
    }
    const TermId first = integer(left);
    return number(terms_.binary(expression.op, first, integer(right), span));
}

Operand Translator::clockOperation(Operator operation, const Operand& left, const Operand& right, Span span) {
    if (isClock(left) && isClock(right)) {
        const bool difference = operation == Operator::Subtract || isComparison(operation);
        terms_.fail(difference ? phrase("unsupported-clock-difference", "Clock differences (“%1”) are not supported.")
                               : clockMisused,
                    span);
    }
    Operand clock = isClock(left) ? left : right;
    const TermId other = integer(isClock(left) ? right : left);
    if (isComparison(operation)) {
        const TermId bound = terms_.binary(Operator::Subtract, other, clock.shift, span);
        return number(terms_.clockTest(clock.term, isClock(left) ? operation : mirrored(operation), bound, span));
    }
    if (operation != Operator::Add && (operation != Operator::Subtract || !isClock(left))) {
        terms_.fail(clockMisused, span);
    }
    clock.shift = terms_.binary(operation, clock.shift, other, span);
    clock.writable = false;
    return clock;
}

Operand Translator::conditional(const Expression& expression, const Scope& scope) {
    const TermId test = integer(expression.operands[0], scope);
    Operand then = operand(expression.operands[1], scope);
    const Operand otherwise = operand(expression.operands[2], scope);
    requireShape(*then.type, otherwise);
    if (then.shift != TermId::Zero || otherwise.shift != TermId::Zero) {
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
        throw unknownName(phrase("unknown-field", "There is no field “%1” here."), expression.name, names,
                          terms_.place({expression.span.end() - length, length}));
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
