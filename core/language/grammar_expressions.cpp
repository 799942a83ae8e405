#include "core/language/grammar.h"
#include "core/language/limits.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <span>
#include <utility>

namespace faultscope {
namespace {

struct Infix {
    std::string_view text;
    Operator op;
    int strength = 0;
};

constexpr auto infixes = std::to_array<Infix>({
    {"&&", Operator::And, 2},          {"==", Operator::Equal, 6},     {"<=", Operator::LessEqual, 7},
    {">=", Operator::GreaterEqual, 7}, {"<", Operator::Less, 7},       {">", Operator::Greater, 7},
    {"!=", Operator::NotEqual, 6},     {"+", Operator::Add, 10},       {"-", Operator::Subtract, 10},
    {"*", Operator::Multiply, 11},     {"/", Operator::Divide, 11},    {"%", Operator::Remainder, 11},
    {"||", Operator::Or, 1},           {"or", Operator::Or, 1},        {"xor", Operator::Xor, 1},
    {"imply", Operator::Imply, 1},     {"and", Operator::And, 2},      {"|", Operator::BitOr, 3},
    {"^", Operator::BitXor, 4},        {"&", Operator::BitAnd, 5},     {"<?", Operator::Minimum, 8},
    {">?", Operator::Maximum, 8},      {"<<", Operator::ShiftLeft, 9}, {">>", Operator::ShiftRight, 9},
    {"**", Operator::Power, 12},
});

const Infix* findInfix(std::string_view text) {
    if (text.empty()) {
        return nullptr;
    }
    const auto* found = std::ranges::find_if(
        infixes, [text](const Infix& infix) { return infix.text[0] == text[0] && infix.text == text; });
    return found == infixes.end() ? nullptr : found;
}

/// None for `=`, Add for `+=`.
std::optional<Operator> assignmentOperator(const Token& token) {
    if (token.is("=")) {
        return Operator::None;
    }
    if (token.kind != Token::Kind::Symbol || !token.text.ends_with('=') || findInfix(token.text) != nullptr) {
        return std::nullopt;
    }
    return findInfix(token.text.substr(0, token.text.size() - 1))->op;
}

bool isLooseKeyword(const Token& token) {
    return token.is("not") || token.is("and") || token.is("or") || token.is("imply");
}

/// A text that is the same for two groupings of the same tokens if they mean the same.
std::string groupingOf(const Expression& expression, Operator within = Operator::None) {
    const bool implies = expression.op == Operator::Imply;
    const Operator op = implies ? Operator::Or : expression.op;
    const bool chain = expression.kind == Expression::Kind::Binary && (op == Operator::And || op == Operator::Or);
    std::string text;
    for (const Expression& operand : expression.operands) {
        const bool premise = implies && text.empty();
        text += premise ? '!' + groupingOf(operand) : groupingOf(operand, chain ? op : Operator::None);
    }
    return chain && op == within ? text
                                 : '(' + std::to_string(static_cast<int>(expression.kind)) + ' ' +
                                       std::to_string(static_cast<int>(op)) + text + ')';
}

} // namespace

void Grammar::attach(Expression& parent, Expression child) {
    parent.depth = std::max(parent.depth, child.depth + 1);
    if (parent.depth > limits::nesting.most) {
        throw limits::nesting.error(source_.place(child.span));
    }
    deepest_ = std::max(deepest_, parent.depth);
    parent.span = since(parent.span);
    parent.operands.push_back(std::move(child));
}

Expression Grammar::wrap(Expression::Kind kind, Operator op, Expression first) {
    Expression result{.kind = kind, .op = op, .span = first.span};
    result.operands.reserve(2);
    attach(result, std::move(first));
    return result;
}

Expression Grammar::combine(Operator op, Expression left, Expression right) {
    const bool chained =
        (op == Operator::And || op == Operator::Or) && left.kind == Expression::Kind::Binary && left.op == op;
    Expression result = chained ? std::move(left) : wrap(Expression::Kind::Binary, op, std::move(left));
    attach(result, std::move(right));
    return result;
}

Expression Grammar::conjunction() {
    Expression result = expression();
    while (accept(",")) {
        result = combine(Operator::And, std::move(result), expression());
    }
    return result;
}

Expression Grammar::expression() {
    if (looseKeywords_) {
        return keywordChain(1);
    }
    const std::size_t start = next_;
    std::vector<Span>* const regrouped = std::exchange(regrouped_, nullptr);
    Expression result = assignment();
    regrouped_ = regrouped;
    if (regrouped_ != nullptr) {
        compareWithOldGrouping(result, start);
    }
    return result;
}

void Grammar::compareWithOldGrouping(const Expression& read, std::size_t start) {
    if (std::ranges::none_of(std::span(tokens_).subspan(start, next_ - start), isLooseKeyword)) {
        return;
    }
    const std::size_t end = std::exchange(next_, start);
    looseKeywords_ = true;
    if (groupingOf(expression()) != groupingOf(read)) {
        regrouped_->push_back(read.span);
    }
    looseKeywords_ = false;
    next_ = end;
}

Expression Grammar::keywordChain(int weakest) {
    const Level level(*this);
    Expression left = assignment();
    for (const Infix* infix = findInfix(peek().text); infix != nullptr && infix->strength >= weakest;
         infix = findInfix(peek().text)) {
        take();
        left = combine(infix->op, std::move(left), keywordChain(infix->strength + 1));
    }
    return left;
}

Expression Grammar::assignment() {
    const Level level(*this);
    Expression result = binary(1);
    if (accept("?")) {
        result = wrap(Expression::Kind::Conditional, Operator::None, std::move(result));
        attach(result, expression());
        expect(":");
        attach(result, assignment());
    } else if (const auto op = assignmentOperator(peek())) {
        take();
        result = wrap(Expression::Kind::Assignment, *op, std::move(result));
        attach(result, assignment());
    }
    return result;
}

Expression Grammar::binary(int weakest) {
    Expression left = unary();
    for (const Infix* infix = findInfix(peek().text); infix != nullptr && infix->strength >= weakest;
         infix = findInfix(peek().text)) {
        if (looseKeywords_ && isLooseKeyword(peek())) {
            break;
        }
        const Level level(*this);
        take();
        left = combine(infix->op, std::move(left), binary(infix->strength + 1));
    }
    return left;
}

Expression Grammar::unary() {
    const Token& token = peek();
    const bool steps = token.is("++") || token.is("--");
    const bool negates = token.is("!") || token.is("not");
    if (!steps && !negates && !token.is("-") && !token.is("+") && !token.is("~")) {
        return postfix(primary());
    }
    const Level level(*this);
    take();
    if (token.is("+")) {
        return unary();
    }
    if (token.is("-") && accept("2147483648")) {
        return {.number = std::numeric_limits<std::int32_t>::min(), .span = since(token.span)};
    }
    Expression result{.kind = steps ? Expression::Kind::Assignment : Expression::Kind::Unary, .span = token.span};
    attach(result, looseKeywords_ && token.is("not") ? assignment() : unary());
    if (steps) {
        result.op = token.is("++") ? Operator::Add : Operator::Subtract;
        attach(result, {.number = 1, .span = token.span});
    } else if (negates) {
        result.op = Operator::Not;
    } else {
        result.op = token.is("-") ? Operator::Negate : Operator::Complement;
    }
    return result;
}

Expression Grammar::postfix(Expression operand) {
    while (true) {
        if (accept("[")) {
            operand = wrap(Expression::Kind::Index, Operator::None, std::move(operand));
            attach(operand, expression());
            expect("]");
        } else if (accept(".")) {
            operand = wrap(Expression::Kind::Member, Operator::None, std::move(operand));
            operand.name = takeName().text;
        } else if (peek().is("++") || peek().is("--")) {
            const Operator op = take().is("++") ? Operator::Add : Operator::Subtract;
            operand = wrap(Expression::Kind::Postfix, op, std::move(operand));
        } else if (accept("'")) {
            operand = wrap(Expression::Kind::Rate, Operator::None, std::move(operand));
        } else {
            return operand;
        }
        operand.span = since(operand.span);
    }
}

Expression Grammar::primary() {
    const Token& token = peek();
    if (token.kind == Token::Kind::Number) {
        return number();
    }
    if (token.kind == Token::Kind::Decimal) {
        return {.kind = Expression::Kind::Real, .name = std::string(take().text), .span = token.span};
    }
    if (accept("(")) {
        Expression inner = expression();
        expect(")");
        inner.span = since(token.span);
        return inner;
    }
    if (accept("true") || accept("false")) {
        return {.number = token.is("true") ? 1 : 0, .span = token.span};
    }
    if (token.is("forall") || token.is("exists") || (token.is("sum") && peek(1).is("(") && peek(3).is(":"))) {
        return quantifier();
    }
    if (token.is("spawn") && peek(1).isName()) {
        fail(dynamicTemplatesRefused, token.span);
    }
    Expression result{.kind = Expression::Kind::Name, .name = std::string(takeName().text), .span = token.span};
    if (peek().is("(")) {
        arguments(result);
    }
    return result;
}

void Grammar::arguments(Expression& call) {
    call.kind = Expression::Kind::Call;
    expect("(");
    if (!peek().is(")")) {
        do {
            attach(call, expression());
        } while (accept(","));
    }
    expect(")");
    call.span = since(call.span);
}

Expression Grammar::number() {
    const Token& token = take();
    Expression result{.span = token.span};
    if (std::from_chars(token.text.data(), token.text.data() + token.text.size(), result.number).ec != std::errc{}) {
        throw limits::integer.error(source_.place(token.span));
    }
    return result;
}

Expression Grammar::quantifier() {
    const Token& word = take();
    Expression result{.kind = Expression::Kind::Quantifier, .op = Operator::Add, .span = word.span};
    if (!word.is("sum")) {
        result.op = word.is("forall") ? Operator::And : Operator::Or;
    }
    expect("(");
    // The expressions in the domain hang below this one too.
    const int before = std::exchange(deepest_, 0);
    Declaration bound = binding();
    result.depth = deepest_ + 1;
    deepest_ = std::max(deepest_, before);
    expect(")");
    result.name = std::move(bound.name);
    result.domain = std::move(bound.type);
    attach(result, expression());
    return result;
}

Expression Grammar::initialiser() {
    if (!peek().is("{")) {
        return expression();
    }
    const Level level(*this);
    Expression list{.kind = Expression::Kind::List, .span = take().span};
    do {
        if (!peek().isName() || !peek(1).is(":")) {
            attach(list, initialiser());
            continue;
        }
        const Token& name = takeName();
        Expression field{.kind = Expression::Kind::Field, .name = std::string(name.text), .span = name.span};
        take();
        attach(field, initialiser());
        attach(list, std::move(field));
    } while (accept(",") && !peek().is("}"));
    expect("}");
    list.span = since(list.span);
    return list;
}

} // namespace faultscope
