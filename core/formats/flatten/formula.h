#pragma once

// Integer expressions with TChecker's few operators: + - * / %, comparisons, && and if-then-else.

#include "core/network/ranges.h"

#include <array>

namespace faultscope::compiled {

inline constexpr Phrase tooLargeToFlatten = phrase(
    "flat-too-large", "This cannot be written for TChecker: with its functions and loops expanded, it is too large.");

struct FormulaNode {
    enum class Kind : std::uint8_t { Number, Variable, Binary, Choice };

    Kind kind = Kind::Number;
    Operator operation = Operator::None;
    std::string name;
    std::array<const FormulaNode*, 3> parts{}; ///< A Variable has one if it is an array's element.
    Interval range;                            ///< A Number's is its value.
    std::int64_t size = 1;                     ///< Nodes are shared, but their texts cannot be.
    int depth = 1;
};

using Formula = const FormulaNode*;

/// Makes formulas, which live as long as it does.
class Formulas {
public:
    Formula number(std::int64_t value);
    Formula variable(std::string name, Interval range, Formula subscript = nullptr);
    /// Any operation of the language, in terms of TChecker's.
    Formula binary(Operator operation, Formula a, Formula b);
    Formula plus(Formula a, std::int64_t amount);
    Formula both(Formula a, Formula b);
    Formula negation(Formula a);
    Formula choice(Formula condition, Formula then, Formula otherwise);

private:
    Formula make(FormulaNode node);
    Formula plain(Operator operation, Formula a, Formula b);
    Formula truth(Formula a);
    Formula byCases(Operator operation, Formula a, Formula b);
    Formula byConstant(Operator operation, Formula a, std::int64_t b);
    Formula floorDivision(Formula a, std::int64_t divisor);
    Formula bitAnd(Formula a, Formula b);

    std::deque<FormulaNode> nodes_;
};

std::optional<std::int64_t> numberOf(Formula formula);

/// These throw an Error with no place if the text would be too large.
std::string termText(Formula formula);
std::string conditionText(Formula formula);
std::string_view operatorText(Operator operation);

} // namespace faultscope::compiled
