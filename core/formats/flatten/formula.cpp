#include "core/formats/flatten/formula.h"

#include <algorithm>
#include <bit>
#include <map>

namespace faultscope::compiled {
namespace {

using NodeKind = FormulaNode::Kind;

constexpr std::int64_t largestFormula = 100'000;
constexpr int deepestFormula = 120;
constexpr std::size_t mostNodes = 2'000'000;
constexpr std::int64_t widestShift = 30;

bool isBinary(Formula formula, Operator operation) {
    return formula->kind == NodeKind::Binary && formula->operation == operation;
}

bool isCondition(Formula formula) {
    return formula->kind == NodeKind::Binary &&
           (isComparison(formula->operation) || formula->operation == Operator::And);
}

/// `formula` as something plus a number.
std::pair<Formula, std::int64_t> withoutNumber(Formula formula) {
    const bool adds = isBinary(formula, Operator::Add);
    if ((adds || isBinary(formula, Operator::Subtract)) && numberOf(formula->parts[1])) {
        const std::int64_t amount = formula->parts[1]->range.lowest;
        return {formula->parts[0], adds ? amount : -amount};
    }
    return {formula, 0};
}

void writeCondition(Formula formula, std::string& text);

/// `context` is 1 beside + and -, 2 beside * / % or after -, and 3 after * / %.
void writeTerm(Formula formula, int context, std::string& text) {
    const auto& parts = formula->parts;
    if (const auto value = numberOf(formula)) {
        const std::string digits = *value == Interval::any().lowest ? "-2147483647 - 1" : std::to_string(*value);
        text += *value < 0 && context > 0 ? '(' + digits + ')' : digits;
    } else if (formula->kind == NodeKind::Variable) {
        text += formula->name;
        if (parts[0] != nullptr) {
            writeTerm(parts[0], 0, text += '[');
            text += ']';
        }
    } else if (formula->kind == NodeKind::Choice) {
        writeCondition(parts[0], text += "(if ");
        writeTerm(parts[1], 0, text += " then ");
        writeTerm(parts[2], 0, text += " else ");
        text += ')';
    } else if (isCondition(formula)) {
        writeCondition(formula, text += "(if ");
        text += " then 1 else 0)";
    } else {
        const int own = isBinary(formula, Operator::Add) || isBinary(formula, Operator::Subtract) ? 1 : 2;
        writeTerm(parts[0], own, text += own < context ? "(" : "");
        writeTerm(parts[1], own + 1, text += operatorText(formula->operation));
        text += own < context ? ")" : "";
    }
}

void writeCondition(Formula formula, std::string& text) {
    std::vector<Formula> waiting{formula};
    while (!waiting.empty()) {
        const Formula next = waiting.back();
        waiting.pop_back();
        if (isBinary(next, Operator::And)) {
            waiting.insert(waiting.end(), {next->parts[1], next->parts[0]});
            continue;
        }
        if (isCondition(next)) {
            writeTerm(next->parts[0], 0, text);
            writeTerm(next->parts[1], 0, text += operatorText(next->operation));
        } else {
            writeTerm(next, 0, text);
            text += " != 0";
        }
        text += waiting.empty() ? "" : " && ";
    }
}

Formula requireSmall(Formula formula) {
    if (formula->size > largestFormula || formula->depth > deepestFormula) {
        throw Error(tooLargeToFlatten);
    }
    return formula;
}

} // namespace

std::optional<std::int64_t> numberOf(Formula formula) {
    return formula->kind == NodeKind::Number ? std::optional(formula->range.lowest) : std::nullopt;
}

std::string_view operatorText(Operator operation) {
    static const std::map<Operator, std::string_view> texts{
        {Operator::Multiply, " * "},   {Operator::Divide, " / "},        {Operator::Remainder, " % "},
        {Operator::Add, " + "},        {Operator::Subtract, " - "},      {Operator::Less, " < "},
        {Operator::LessEqual, " <= "}, {Operator::GreaterEqual, " >= "}, {Operator::Greater, " > "},
        {Operator::Equal, " == "},     {Operator::NotEqual, " != "}};
    return texts.at(operation);
}

std::string termText(Formula formula) {
    std::string text;
    writeTerm(requireSmall(formula), 0, text);
    return text;
}

std::string conditionText(Formula formula) {
    std::string text;
    writeCondition(requireSmall(formula), text);
    return text;
}

Formula Formulas::make(FormulaNode node) {
    if (nodes_.size() > mostNodes) {
        throw Error(tooLargeToFlatten);
    }
    for (const Formula part : node.parts) {
        if (part != nullptr) {
            node.size = std::min(node.size + part->size, largestFormula + 1);
            node.depth = std::max(node.depth, part->depth + (node.operation == Operator::And ? 0 : 1));
        }
    }
    return &nodes_.emplace_back(std::move(node));
}

Formula Formulas::number(std::int64_t value) {
    return make({.range = {value, value}});
}

Formula Formulas::variable(std::string name, Interval range, Formula subscript) {
    return make(
        {NodeKind::Variable, Operator::None, std::move(name), {subscript}, range.empty() ? Interval::any() : range});
}

Formula Formulas::plain(Operator operation, Formula a, Formula b) {
    const Interval range = calculate(operation, a->range, b->range);
    if (numberOf(a) && numberOf(b) && range.single()) {
        return number(range.lowest);
    }
    if (numberOf(b) == 1 && (operation == Operator::Multiply || operation == Operator::Divide)) {
        return a;
    }
    return make({NodeKind::Binary, operation, {}, {a, b}, range});
}

Formula Formulas::plus(Formula a, std::int64_t amount) {
    const auto [core, before] = withoutNumber(a);
    amount += before;
    return amount == 0 ? core : plain(amount < 0 ? Operator::Subtract : Operator::Add, core, number(std::abs(amount)));
}

Formula Formulas::binary(Operator operation, Formula a, Formula b) {
    switch (operation) {
    case Operator::None:
        return b;
    case Operator::Add:
        if (numberOf(a) || numberOf(b)) {
            return numberOf(b) ? plus(a, b->range.lowest) : plus(b, a->range.lowest);
        }
        return plus(plain(operation, withoutNumber(a).first, withoutNumber(b).first),
                    withoutNumber(a).second + withoutNumber(b).second);
    case Operator::Equal:
    case Operator::NotEqual:
        if (isCondition(a) && numberOf(b) == 0) {
            return operation == Operator::Equal ? negation(a) : a;
        }
        return plain(operation, a, b);
    case Operator::Minimum:
    case Operator::Maximum:
        return choice(plain(operation == Operator::Minimum ? Operator::Less : Operator::Greater, a, b), a, b);
    case Operator::Power:
    case Operator::ShiftLeft:
    case Operator::ShiftRight:
        return byCases(operation, a, b);
    case Operator::BitAnd:
        return bitAnd(a, b);
    case Operator::BitOr:
    case Operator::BitXor: {
        const Formula common = bitAnd(a, b);
        const Formula added = plain(Operator::Subtract, b, common);
        return plain(Operator::Add, operation == Operator::BitOr ? a : plain(Operator::Subtract, a, common), added);
    }
    default:
        return plain(operation, a, b);
    }
}

/// One case for each amount that can be shifted by, or each exponent.
Formula Formulas::byCases(Operator operation, Formula a, Formula b) {
    const std::int64_t last = std::clamp<std::int64_t>(b->range.highest, 0, widestShift + 1);
    Formula result = byConstant(operation, a, last);
    if (operation == Operator::Power && b->range.highest > last) {
        // Only -1, 0 and 1 have such powers.
        result = choice(plain(Operator::Remainder, b, number(2)), a, plain(Operator::Multiply, a, a));
    }
    for (std::int64_t amount = last - 1; amount >= std::max<std::int64_t>(b->range.lowest, 0); --amount) {
        result = choice(plain(Operator::Equal, b, number(amount)), byConstant(operation, a, amount), result);
    }
    return result;
}

Formula Formulas::byConstant(Operator operation, Formula a, std::int64_t b) {
    if (operation == Operator::Power) {
        return b == 0 ? number(1) : plain(Operator::Multiply, a, byConstant(operation, a, b - 1));
    }
    if (b > widestShift) {
        return byConstant(operation, byConstant(operation, a, widestShift), 1);
    }
    const std::int64_t factor = std::int64_t{1} << b;
    return operation == Operator::ShiftLeft ? plain(Operator::Multiply, a, number(factor)) : floorDivision(a, factor);
}

Formula Formulas::floorDivision(Formula a, std::int64_t divisor) {
    const Formula truncated = plain(Operator::Divide, a, number(divisor));
    if (a->range.lowest >= 0 || divisor == 1) {
        return truncated;
    }
    return choice(plain(Operator::Less, a, number(0)), plus(plain(Operator::Divide, plus(a, 1), number(divisor)), -1),
                  truncated);
}

Formula Formulas::bitAnd(Formula a, Formula b) {
    const auto width = [](Formula f) {
        return static_cast<int>(
            std::bit_width(static_cast<std::uint64_t>(std::max(f->range.highest, -1 - f->range.lowest))));
    };
    const auto bit = [this](Formula f, int k) {
        return truth(plain(Operator::Remainder, floorDivision(f, std::int64_t{1} << k), number(2)));
    };
    const int widest = std::max(width(a), width(b));
    const int bits = std::min(a->range.lowest < 0 ? widest : width(a), b->range.lowest < 0 ? widest : width(b));
    Formula result = number(0);
    if (a->range.lowest < 0 && b->range.lowest < 0) {
        const Formula negative = both(plain(Operator::Less, a, number(0)), plain(Operator::Less, b, number(0)));
        result = choice(negative, number(-(std::int64_t{1} << bits)), result);
    }
    for (int k = 0; k < bits; ++k) {
        result =
            binary(Operator::Add, result, choice(both(bit(a, k), bit(b, k)), number(std::int64_t{1} << k), number(0)));
    }
    return result;
}

Formula Formulas::truth(Formula a) {
    return isCondition(a) ? a : plain(Operator::NotEqual, a, number(0));
}

Formula Formulas::both(Formula a, Formula b) {
    if (numberOf(a) == 0 || numberOf(b) == 0) {
        return number(0);
    }
    if (numberOf(a) || numberOf(b)) {
        return truth(numberOf(a) ? b : a);
    }
    const Interval left = truth(a)->range;
    const Interval right = truth(b)->range;
    return make(
        {NodeKind::Binary, Operator::And, {}, {a, b}, {left.lowest * right.lowest, left.highest * right.highest}});
}

Formula Formulas::negation(Formula a) {
    if (isBinary(a, Operator::Equal) && isBinary(a->parts[0], Operator::And) && numberOf(a->parts[1]) == 0) {
        return a->parts[0];
    }
    if (a->kind == NodeKind::Binary && isComparison(a->operation)) {
        return plain(opposite(a->operation), a->parts[0], a->parts[1]);
    }
    return plain(Operator::Equal, a, number(0));
}

Formula Formulas::choice(Formula condition, Formula then, Formula otherwise) {
    if (numberOf(condition) || then == otherwise || (numberOf(then) && numberOf(then) == numberOf(otherwise))) {
        return numberOf(condition) == 0 ? otherwise : then;
    }
    if (numberOf(otherwise) == 0 && (isCondition(then) || numberOf(then) == 1)) {
        return both(condition, then);
    }
    if (numberOf(then) == 0 && (isCondition(otherwise) || numberOf(otherwise) == 1)) {
        return both(negation(condition), otherwise);
    }
    // `if (c) n += k` in a loop would double the text each round, unless n is written once.
    const auto [thenCore, thenAmount] = withoutNumber(then);
    const auto [otherCore, otherAmount] = withoutNumber(otherwise);
    if (thenCore == otherCore) {
        return plain(Operator::Add, thenCore, choice(condition, number(thenAmount), number(otherAmount)));
    }
    if (isBinary(then, Operator::Add) && then->parts[0] == otherwise) {
        return plain(Operator::Add, otherwise, choice(condition, then->parts[1], number(0)));
    }
    return make(
        {NodeKind::Choice, Operator::None, {}, {condition, then, otherwise}, then->range.hull(otherwise->range)});
}

} // namespace faultscope::compiled
