// Guards and invariants: bounds on clocks and their differences, and rates.

#include "core/compile/labels/translator.h"
#include "core/network/ranges.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace faultscope::compiled {
namespace {

/// The e of `cost' == e`, or null.
const Expression* costRateOf(const Expression& expression, const Scope& scope) {
    for (std::size_t side = 0; side < 2 && expression.op == Operator::Equal; ++side) {
        const Expression& rate = expression.operands[side];
        if (rate.kind == Expression::Kind::Rate && isBuiltInCost(rate.operands[0], scope)) {
            return &expression.operands[1 - side];
        }
    }
    return nullptr;
}

void listConjuncts(const Expression& expression, std::vector<const Expression*>& into) {
    if (expression.kind != Expression::Kind::Binary || expression.op != Operator::And) {
        into.push_back(&expression);
        return;
    }
    for (const Expression& part : expression.operands) {
        listConjuncts(part, into);
    }
}

constexpr Phrase notConvex =
    phrase("unsupported-non-convex", "“%1” has alternatives between clock bounds, which only a guard can have.");

} // namespace

bool isBuiltInCost(const Expression& expression, const Scope& scope) {
    if (expression.kind != Expression::Kind::Name || expression.name != "cost" || scope.find("cost") != nullptr) {
        return false;
    }
    scope.requireUndoubted("cost");
    return true;
}

TermId Translator::time(const Operand& operand) {
    const std::optional<double> value = operand.type->real() ? realValue(operand) : std::nullopt;
    if (value && std::trunc(*value) == *value && std::abs(*value) <= greatestClockConstant) {
        return terms_.constant(static_cast<std::int32_t>(*value));
    }
    return integer(operand);
}

Operand Translator::clockOperation(Operator operation, const Operand& left, const Operand& right, Span span) {
    const bool compares = isComparison(operation);
    // The whole is a sum of clocks, of clocks taken away, and of a number.
    std::vector<TermId> added;
    std::vector<TermId> subtracted;
    for (const Operand* side : {&left, &right}) {
        const bool negated = side == &right && operation != Operator::Add;
        if (side->type->kind == Type::Kind::Clock) {
            (negated ? subtracted : added).push_back(side->term);
        }
        if (side->subtracted) {
            (negated ? added : subtracted).push_back(*side->subtracted);
        }
    }
    const bool sums = operation == Operator::Add || operation == Operator::Subtract;
    const bool fits = added.size() <= 1 && subtracted.size() <= 1;
    if (!compares && (!sums || !fits || added.empty() || left.type->real() || right.type->real())) {
        return unknownReal(std::array{left, right}, span);
    }
    if (!fits) {
        terms_.fail(clockMisused, span);
    }
    const auto numberIn = [this](const Operand& side) {
        return side.type->kind == Type::Kind::Clock ? side.shift : time(side);
    };
    const TermId first = numberIn(left);
    const TermId second = numberIn(right);
    if (!compares) {
        return {.term = added.front(),
                .type = plainType(Type::Kind::Clock),
                .addressed = true,
                .shift = terms_.binary(operation, first, second, span),
                .subtracted = subtracted.empty() ? std::nullopt : std::optional(subtracted.front())};
    }
    if (added.empty()) {
        const TermId bound = terms_.binary(Operator::Subtract, first, second, span);
        return number(terms_.clockTest(subtracted.front(), mirrored(operation), bound, span));
    }
    const TermId bound = terms_.binary(Operator::Subtract, second, first, span);
    return number(subtracted.empty()
                      ? terms_.clockTest(added.front(), operation, bound, span)
                      : terms_.differenceTest(added.front(), subtracted.front(), operation, bound, span));
}

TermId Translator::clockRate(const Expression& rate, const Expression& value, const Scope& scope) {
    const Operand clock = operand(rate.operands[0], scope);
    if (clock.type->real()) {
        return TermId::One;
    }
    requireShape(*plainType(Type::Kind::Clock), clock);
    if (realValue(operand(value, scope)) != 1.0) {
        clockRates_.push_back({clock.term, terms_.place(rate.span)});
    }
    return TermId::One;
}

void Translator::refuseStopwatches() {
    if (clockRates_.empty()) {
        return;
    }
    const Program& program = terms_.program();
    Ranges ranges(program, Ranges::Effort::Rough);
    std::vector<bool> tested(program.cells.size());
    for (const Term& made : program.terms) {
        const std::size_t clocks = (made.op == Op::ClockTest ? 1 : 0) + (made.op == Op::DifferenceTest ? 2 : 0);
        for (const TermId address : program.operands(made).first(clocks)) {
            for (const Address clock : ranges.targets(address).cells) {
                tested[clock] = true;
            }
        }
    }
    for (const ClockRate& rate : clockRates_) {
        if (std::ranges::any_of(ranges.targets(rate.clock).cells, [&](Address clock) { return tested[clock]; })) {
            findings_.error({stopwatchRefused, {}, rate.place});
        } else {
            findings_.warn(
                {phrase("rate-ignored", "Nothing tests this clock, so its rate is ignored."), {}, rate.place});
        }
    }
}

TermId Translator::either(TermId test, TermId then, TermId otherwise, Span span) {
    // The test is written twice, and such terms can be nested.
    std::vector<TermId> waiting{test, then, otherwise};
    while (!waiting.empty()) {
        const auto parts = terms_.program().operands(term(waiting.back()));
        waiting.pop_back();
        terms_.spend(1, span);
        waiting.insert(waiting.end(), parts.begin(), parts.end());
    }
    const TermId first = terms_.junction(Op::And, {test, then}, span);
    const TermId second = terms_.junction(Op::And, {terms_.negation(test, span), otherwise}, span);
    return terms_.junction(Op::Or, {first, second}, span);
}

TermId Translator::pureTest(const Expression& expression, const Scope& scope) {
    const Operand whole = operand(expression, scope);
    requirePure(whole);
    return logical(whole);
}

Condition Translator::condition(const Expression& expression, const Scope& scope) {
    std::vector<Condition> alternatives = guard(expression, scope);
    if (alternatives.size() > 1) {
        terms_.fail(notConvex, expression.span);
    }
    return std::move(alternatives.front());
}

std::vector<Condition> Translator::guard(const Expression& expression, const Scope& scope) {
    const std::size_t rates = clockRates_.size();
    const TermId test = pureTest(expression, scope);
    if (clockRates_.size() > rates) {
        throw Error(stopwatchRefused, {}, clockRates_.back().place);
    }
    std::vector<Condition> result;
    for (const TermId alternative : terms_.alternatives(test)) {
        if (alternative != TermId::Zero) {
            result.push_back(conjunction(alternative, expression.span));
        }
    }
    if (result.empty()) {
        result.push_back({.test = TermId::Zero});
    }
    return result;
}

Condition Translator::invariant(const Expression& expression, const Scope& scope, TermId& rate) {
    std::vector<const Expression*> conjuncts;
    listConjuncts(expression, conjuncts);
    std::vector<TermId> tests;
    for (const Expression* conjunct : conjuncts) {
        if (const Expression* price = costRateOf(*conjunct, scope)) {
            rate = terms_.binary(Operator::Add, rate, amount(*price, scope), conjunct->span);
            continue;
        }
        std::vector<TermId> alternatives = terms_.alternatives(pureTest(*conjunct, scope));
        std::erase(alternatives, TermId::Zero);
        if (alternatives.size() > 1) {
            terms_.fail(notConvex, conjunct->span);
        }
        tests.push_back(alternatives.empty() ? TermId::Zero : alternatives.front());
    }
    return conjunction(terms_.junction(Op::And, std::move(tests), expression.span), expression.span);
}

Condition Translator::conjunction(TermId test, Span span) {
    Condition result;
    std::vector<TermId> tests;
    split(test, tests, result.bounds);
    result.test = terms_.junction(Op::And, std::move(tests), span);
    return result;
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

} // namespace faultscope::compiled
