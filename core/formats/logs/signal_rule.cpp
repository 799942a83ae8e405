#include "core/formats/logs/signal_rule.h"

#include "core/formats/common/reading.h"
#include "core/language/suggestion.h"

#include <algorithm>
#include <array>
#include <utility>

namespace faultscope {
namespace {

/// It bounds the depth of recursion and the size of numbers too.
constexpr std::size_t longestSignalRule = 1000;

bool isSignalNameCharacter(char c) {
    return isAsciiWordCharacter(c) || (c & 0x80) != 0 || std::string_view(".[]$#@").find(c) != std::string_view::npos;
}

} // namespace

/// Precedence climbing. Unlike in C, & and | bind more tightly than comparisons, so that `word & 4 == 4` tests a bit.
class SignalRule::Parser {
public:
    Parser(SignalRule& rule, std::vector<std::string>& signals) : rule_(rule), names_(signals), rest_(rule.text_) {}

    void parse() {
        const std::size_t equals = rest_.find('=');
        rule_.event_ = trimmed(rest_.substr(0, equals));
        if (equals == std::string_view::npos || rule_.event_.empty() || rest_.size() > longestSignalRule ||
            std::ranges::count(rule_.event_, '(') != std::ranges::count(rule_.event_, ')')) {
            throw Error(phrase("rule.form", "Write a rule as in “full=rises(depth > 20)”, in at most %1 characters."),
                        {std::to_string(longestSignalRule)});
        }
        rest_.remove_prefix(equals + 1);
        const std::vector<std::string> triggers{"rises", "falls", "changes"};
        const std::string name(word());
        const auto trigger = std::ranges::find(triggers, name);
        if (trigger == triggers.end()) {
            throw unknownName(phrase("rule.trigger", "A rule says rises, falls or changes, not “%1”."), name, triggers);
        }
        rule_.trigger_ = static_cast<Trigger>(trigger - triggers.begin());
        expect("(");
        expression(0);
        expect(")");
        if (!trimmed(rest_).empty()) {
            throw unexpectedInFile(trimmed(rest_), {});
        }
        if (rule_.signals_.empty()) {
            throw Error(phrase("rule.constant", "This rule reads no column."));
        }
    }

private:
    struct Infix {
        std::string_view token;
        Operation operation;
        int level;
    };
    static constexpr int comparisonLevel = 3;
    static constexpr int prefixLevel = 8;

    std::string_view word() {
        rest_ = trimmed(rest_);
        const std::string_view found =
            rest_.substr(0, std::ranges::find_if_not(rest_, isSignalNameCharacter) - rest_.begin());
        rest_.remove_prefix(found.size());
        return found;
    }

    bool at(std::string_view token) {
        rest_ = trimmed(rest_);
        return rest_.starts_with(token) && (!isAsciiWordCharacter(token.back()) || rest_.size() == token.size() ||
                                            !isSignalNameCharacter(rest_[token.size()]));
    }

    bool accept(std::string_view token) {
        const bool found = at(token);
        rest_.remove_prefix(found ? token.size() : 0);
        return found;
    }

    void expect(std::string_view token) {
        if (!accept(token)) {
            throw expectedInFile(token, rest_, {});
        }
    }

    std::size_t add(Node node) {
        rule_.nodes_.push_back(std::move(node));
        return rule_.nodes_.size() - 1;
    }

    std::size_t expression(int level, bool afterEquality = false) {
        using enum Operation;
        static constexpr std::array<Infix, 18> infixes{{{"||", Or, 1},
                                                        {"or", Or, 1},
                                                        {"&&", And, 2},
                                                        {"and", And, 2},
                                                        {"==", Equal, 3},
                                                        {"=", Equal, 3},
                                                        {"!=", Unequal, 3},
                                                        {"<=", AtMost, 3},
                                                        {"<", Less, 3},
                                                        {">=", AtLeast, 3},
                                                        {">", Greater, 3},
                                                        {"|", BitOr, 4},
                                                        {"&", BitAnd, 5},
                                                        {"+", Add, 6},
                                                        {"-", Subtract, 6},
                                                        {"*", Multiply, 7},
                                                        {"/", Divide, 7},
                                                        {"%", Remainder, 7}}};
        std::size_t left = operand(afterEquality);
        for (bool compared = false;;) {
            const auto* infix = std::ranges::find_if(infixes, [this](const Infix& one) { return at(one.token); });
            if (infix == infixes.end() || infix->level < level) {
                return left;
            }
            if (infix->level == comparisonLevel && std::exchange(compared, true)) {
                throw Error(phrase("rule.chain", "Write a range as two comparisons joined by “and”."));
            }
            accept(infix->token);
            const std::size_t right =
                expression(infix->level + 1, infix->operation == Equal || infix->operation == Unequal);
            left = add({infix->operation, left, right});
        }
    }

    std::size_t operand(bool afterEquality) {
        if (accept("not")) {
            return add({Operation::Not, expression(comparisonLevel)});
        }
        if (const bool negation = accept("!"); negation || accept("-")) {
            return add({negation ? Operation::Not : Operation::Negate, expression(prefixLevel)});
        }
        if (const bool absolute = accept("abs("); absolute || accept("(")) {
            const std::size_t inner = expression(0);
            expect(")");
            return absolute ? add({Operation::Absolute, inner}) : inner;
        }
        if (at("'") || at("\"") || at("`")) {
            const std::string_view quote = rest_.substr(0, 1);
            const std::string_view text = rest_.substr(1, rest_.find(quote, 1) - 1);
            rest_.remove_prefix(1 + text.size());
            expect(quote);
            return quote == "'" || (quote == "\"" && afterEquality) ? add({.constant = {std::string(text)}})
                                                                    : signal(text);
        }
        const std::string_view name = word();
        if (name.empty()) {
            throw unexpectedInFile(rest_, {});
        }
        std::optional<Rational> number =
            name == "true" || name == "false" ? Rational(name == "true" ? 1 : 0) : parseRational(name);
        if (mpz_class bits; name.starts_with("0x") && bits.set_str(std::string(name.substr(2)), 16) == 0) {
            number = bits;
        }
        return number ? add({.constant = {std::string(name), number}}) : signal(name);
    }

    std::size_t signal(std::string_view name) {
        const std::size_t position = std::ranges::find(names_, name) - names_.begin();
        if (position == names_.size()) {
            names_.emplace_back(name);
        }
        rule_.signals_.push_back(position);
        return add({Operation::Signal, position});
    }

    SignalRule& rule_;
    std::vector<std::string>& names_;
    std::string_view rest_;
};

SignalRule::SignalRule(std::string_view text, std::vector<std::string>& signals) : text_(trimmed(text)) {
    try {
        Parser(*this, signals).parse();
    } catch (const Error& error) {
        Message message = error.message();
        message.details.push_back({phrase("rule.where", "The rule is “%1”."), {excerpt(text_)}});
        throw Error(std::move(message));
    }
}

bool SignalRule::fires(std::span<const SignalValue> values) {
    const std::size_t whole = nodes_.size() - 1;
    SignalValue value = trigger_ == Trigger::Changes ? valueOf(whole, values)
                                                     : SignalValue{.number = sgn(numberOf(whole, values)) != 0 ? 1 : 0};
    const bool changed = last_ && !last_->sameAs(value);
    last_ = std::move(value);
    return changed && (trigger_ == Trigger::Changes || (last_->number == 1) == (trigger_ == Trigger::Rises));
}

SignalValue SignalRule::valueOf(std::size_t position, std::span<const SignalValue> values) const {
    const Node& node = nodes_[position];
    if (node.operation == Operation::Constant || node.operation == Operation::Signal) {
        return node.operation == Operation::Constant ? node.constant : values[node.left];
    }
    return {.number = numberOf(position, values)};
}

/// Texts are compared as they are written; a number in the rule needs a number in the log.
bool SignalRule::equal(const Node& node, std::span<const SignalValue> values) const {
    const auto isText = [this](std::size_t side) {
        return nodes_[side].operation == Operation::Constant && !nodes_[side].constant.number;
    };
    const auto isSignal = [this](std::size_t side) { return nodes_[side].operation == Operation::Signal; };
    if (isText(node.left) || isText(node.right) || (isSignal(node.left) && isSignal(node.right))) {
        return valueOf(node.left, values).sameAs(valueOf(node.right, values));
    }
    return numberOf(node.left, values) == numberOf(node.right, values);
}

Rational SignalRule::numberOf(std::size_t position, std::span<const SignalValue> values) const {
    const Node& node = nodes_[position];
    const auto holds = [&](std::size_t side) { return sgn(numberOf(side, values)) != 0; };
    switch (node.operation) {
    case Operation::Constant:
    case Operation::Signal: {
        const bool signal = node.operation == Operation::Signal;
        const SignalValue& value = signal ? values[node.left] : node.constant;
        if (!value.number) {
            throw SignalFailure{{phrase("rule.not-a-number", "“%1” is not a number, which the rule “%2” needs."),
                                 {excerpt(value.text), excerpt(text_)}},
                                signal ? std::optional(node.left) : std::nullopt};
        }
        return *value.number;
    }
    case Operation::Not:
        return holds(node.left) ? 0 : 1;
    case Operation::Negate:
        return -numberOf(node.left, values);
    case Operation::Absolute:
        return abs(numberOf(node.left, values));
    case Operation::Or:
        return holds(node.left) || holds(node.right) ? 1 : 0;
    case Operation::And:
        return holds(node.left) && holds(node.right) ? 1 : 0;
    case Operation::Equal:
    case Operation::Unequal:
        return equal(node, values) == (node.operation == Operation::Equal) ? 1 : 0;
    default:
        return calculate(node.operation, numberOf(node.left, values), numberOf(node.right, values));
    }
}

Rational SignalRule::calculate(Operation operation, const Rational& left, const Rational& right) const {
    using enum Operation;
    if ((operation == Divide || operation == Remainder) && sgn(right) == 0) {
        throw SignalFailure{{phrase("rule.zero", "The rule “%1” divides by zero."), {excerpt(text_)}}};
    }
    if ((operation == BitOr || operation == BitAnd || operation == Remainder) &&
        (left.get_den() != 1 || right.get_den() != 1)) {
        throw SignalFailure{{phrase("rule.not-whole", "The rule “%1” needs whole numbers, not %2 and %3."),
                             {excerpt(text_), excerpt(toString(left)), excerpt(toString(right))}}};
    }
    switch (operation) {
    case Less:
    case AtLeast:
        return (left < right) == (operation == Less) ? 1 : 0;
    case Greater:
    case AtMost:
        return (left > right) == (operation == Greater) ? 1 : 0;
    case BitOr:
        return mpz_class(left.get_num() | right.get_num());
    case BitAnd:
        return mpz_class(left.get_num() & right.get_num());
    case Remainder:
        return mpz_class(left.get_num() % right.get_num());
    case Add:
        return left + right;
    case Subtract:
        return left - right;
    case Multiply:
        return left * right;
    default:
        return left / right;
    }
}

} // namespace faultscope
