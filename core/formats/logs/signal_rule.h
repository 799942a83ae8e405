#pragma once

// Rules such as "full=rises(depth > 20)", which say what change of a log's signals shows an event.

#include "core/base/message.h"
#include "core/base/rational.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace faultscope {

struct SignalValue {
    std::string text;
    std::optional<Rational> number; ///< Also for the words for true and false.

    /// Numbers are the same however they are written.
    [[nodiscard]] bool sameAs(const SignalValue& other) const {
        return number && other.number ? *number == *other.number : text == other.text;
    }
};

/// A signal's value is no number where a rule needs one, or a rule divides by zero.
struct SignalFailure {
    Message message;
    std::optional<std::size_t> signal;
};

class SignalRule {
public:
    /// The names in it are looked up in `signals`, and added if they are new. Throws Error.
    SignalRule(std::string_view text, std::vector<std::string>& signals);

    [[nodiscard]] const std::string& event() const { return event_; }
    /// Those that it reads.
    [[nodiscard]] const std::vector<std::size_t>& signals() const { return signals_; }
    /// Whether the event has happened since the last call. The first only sets the value. Throws SignalFailure.
    bool fires(std::span<const SignalValue> values);

private:
    enum class Trigger : std::uint8_t { Rises, Falls, Changes };
    enum class Operation : std::uint8_t {
        Constant,
        Signal,
        Not,
        Negate,
        Absolute,
        Or,
        And,
        Equal,
        Unequal,
        Less,
        AtMost,
        Greater,
        AtLeast,
        BitOr,
        BitAnd,
        Add,
        Subtract,
        Multiply,
        Divide,
        Remainder,
    };
    struct Node {
        Operation operation = Operation::Constant;
        std::size_t left = 0; ///< The position of a node, or of the signal.
        std::size_t right = 0;
        SignalValue constant;
    };
    class Parser;

    [[nodiscard]] SignalValue valueOf(std::size_t position, std::span<const SignalValue> values) const;
    [[nodiscard]] Rational numberOf(std::size_t position, std::span<const SignalValue> values) const;
    [[nodiscard]] bool equal(const Node& node, std::span<const SignalValue> values) const;
    [[nodiscard]] Rational calculate(Operation operation, const Rational& left, const Rational& right) const;

    std::string text_;
    std::string event_;
    Trigger trigger_ = Trigger::Rises;
    std::vector<Node> nodes_; ///< The last is the whole.
    std::vector<std::size_t> signals_;
    std::optional<SignalValue> last_;
};

} // namespace faultscope
