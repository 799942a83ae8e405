// Doubles and hybrid clocks. Only constants have values, for the weights of branches. All else is followed just far
// enough to be sure that no step depends on it.

#include "core/compile/labels/translator.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace faultscope::compiled {
namespace {

bool isRealFunction(const std::string& name) {
    constexpr std::string_view names =
        " acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh erf erfc exp exp2 expm1 fabs fdim fint floor"
        " fma fmax fmin fmod fpclassify hypot ilogb isfinite isinf isnan isnormal isunordered ldexp lgamma ln log log10"
        " log1p log2 logb nextafter pow random round signbit sin sinh sqrt tan tanh tgamma trunc ";
    return names.find(' ' + name + ' ') != std::string_view::npos || name.starts_with("random_");
}

std::optional<double> realResult(Operator operation, double a, double b) {
    switch (operation) {
    case Operator::Add:
        return a + b;
    case Operator::Subtract:
        return a - b;
    case Operator::Multiply:
        return a * b;
    case Operator::Divide:
        return b == 0 ? std::nullopt : std::optional(a / b);
    default:
        return std::nullopt;
    }
}

} // namespace

void Translator::refuseReal(const Operand& operand) const {
    if (operand.type->reals == Type::Reals::ClockValue) {
        terms_.fail(clockMisused, operand.span);
    }
    terms_.fail(operand.type->reals == Type::Reals::HybridClock
                    ? phrase("unsupported-hybrid", "Hybrid clocks can be set, but nothing may depend on one (“%1”).")
                    : phrase("unsupported-double",
                             "Real numbers (“%1”) are not supported. Scale the model so that integers will do."),
                operand.span);
}

Operand Translator::realNumber(const std::string& digits) {
    Operand result{.type = realType(Type::Reals::Double)};
    if (double value = 0; std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc{}) {
        result.real = value;
    }
    return result;
}

Operand Translator::unknownReal(std::span<const Operand> parts, Span span) {
    Type::Reals reals = Type::Reals::Double;
    std::vector<TermId> statements;
    for (const Operand& part : parts) {
        const bool clock = part.type->kind == Type::Kind::Clock;
        reals = std::max(reals, clock ? Type::Reals::ClockValue : part.type->reals);
        statements.push_back(clock || part.type->real() ? part.term : integer(part));
        statements.insert(statements.end(), {part.shift, part.subtracted.value_or(TermId::Zero)});
    }
    const TermId work = terms_.sequence(std::move(statements), span);
    return {work == TermId::Zero ? work : terms_.add({.op = Op::Hold, .span = span}, {TermId::Zero, work}),
            realType(reals)};
}

std::optional<double> Translator::realValue(const Operand& operand) {
    if (operand.type->scalar()) {
        return terms_.program().constant(logical(operand));
    }
    const auto address = operand.addressed ? terms_.program().constant(operand.term) : std::nullopt;
    const auto found = address && operand.type->real() ? realConstants_.find(*address) : realConstants_.end();
    return found == realConstants_.end() ? operand.real : found->second;
}

Operand Translator::realOperation(Operator operation, const Operand& left, const Operand& right, Span span) {
    const std::optional<double> a = realValue(left);
    const std::optional<double> b = realValue(right);
    if (!isComparison(operation)) {
        Operand result = unknownReal(std::array{left, right}, span);
        result.real = a && b ? realResult(operation, *a, *b) : std::nullopt;
        return result;
    }
    if (!a || !b) {
        refuseReal(left.type->real() && !(a && right.type->real()) ? left : right);
    }
    const int order = static_cast<int>(*a > *b) - static_cast<int>(*a < *b);
    return number(terms_.binary(operation, terms_.constant(order), TermId::Zero, span));
}

std::optional<Operand> Translator::realCall(const Expression& expression, const Scope& scope) {
    if (!isRealFunction(expression.name)) {
        return std::nullopt;
    }
    std::vector<Operand> arguments;
    arguments.reserve(expression.operands.size());
    for (const Expression& argument : expression.operands) {
        arguments.push_back(operand(argument, scope));
    }
    return unknownReal(arguments, expression.span);
}

TermId Translator::possible(const Expression& weight, const Scope& scope) {
    const Operand value = operand(weight, scope);
    requirePure(value);
    if (const std::optional<double> known = realValue(value)) {
        return *known > 0 ? TermId::One : TermId::Zero;
    }
    return terms_.binary(Operator::Greater, integer(value), TermId::Zero, weight.span);
}

} // namespace faultscope::compiled
