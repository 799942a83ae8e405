#include "core/network/evaluator.h"

#include "core/language/limits.h"

#include <algorithm>
#include <utility>

namespace faultscope::compiled {

std::int32_t Evaluator::read(TermId term, std::span<const std::int32_t> values, ClockConstraint* bounds) {
    values_ = values;
    bounds_ = bounds;
    operations_ = 0;
    return evaluate(term);
}

void Evaluator::run(TermId term, std::span<std::int32_t> values, std::vector<ClockReset>& resets) {
    writable_ = values;
    resets_ = &resets;
    read(term, values);
}

std::optional<Failure> Evaluator::takeFailure() {
    if (!failure_) {
        return std::nullopt;
    }
    Failure failure{std::move(*failure_), std::exchange(halted_, false)};
    failure_.reset();
    return failure;
}

std::int32_t Evaluator::halt(Message message) {
    if (!failure_) {
        failure_ = std::move(message);
    }
    halted_ = true;
    return 0;
}

std::int32_t Evaluator::load(Address address) const {
    const Cell& cell = program_.cells[address];
    if (cell.kind == Cell::Kind::Variable) {
        return values_[cell.slot];
    }
    return cell.kind == Cell::Kind::Local && cell.slot < locals_.size() ? locals_[cell.slot] : cell.initial;
}

void Evaluator::store(const Term& term, Address address, std::int32_t value) {
    const Cell& cell = program_.cells[address];
    if ((value < cell.lowest || value > cell.highest) && !failure_) {
        failure_ = program_.complaint(
            term, outOfRange,
            {cell.name, std::to_string(value), std::to_string(cell.lowest), std::to_string(cell.highest)});
    }
    if (cell.kind == Cell::Kind::Variable) {
        writable_[cell.slot] = value;
        return;
    }
    if (cell.slot >= locals_.size()) {
        locals_.resize(cell.slot + 1);
    }
    locals_[cell.slot] = value;
}

inline std::int32_t Evaluator::evaluate(TermId id) {
    const Term& term = program_[id];
    if (term.op == Op::Constant) {
        return term.value;
    }
    ++operations_;
    return halted_ ? 0 : compute(term);
}

// Once halted, addresses are void: whatever uses one looks at halted_ first.
std::int32_t Evaluator::compute(const Term& term) {
    switch (term.op) {
    case Op::Constant:
        return term.value;
    case Op::Reference:
        return load(term.value);
    case Op::Element:
        return element(term);
    case Op::Offset:
        return operand(term, 0) + term.value;
    case Op::Load: {
        const Address address = operand(term, 0);
        return halted_ ? 0 : load(address);
    }
    case Op::Binary: {
        const std::int32_t left = operand(term, 0);
        return arithmetic(term, left, operand(term, 1));
    }
    case Op::And:
    case Op::Or:
    case Op::Sequence:
        return junction(term);
    case Op::Choice:
        return operand(term, operand(term, 0) != 0 ? 1 : 2);
    case Op::Natural:
        return natural(term, operand(term, 0));
    case Op::Assert:
        return operand(term, 0) != 0 ? 1 : halt(program_.complaint(term, phrase("assertion", "“%1” fails.")));
    case Op::DifferenceTest:
        return differenceTest(term);
    case Op::Charge:
        charge_ += operand(term, 0);
        return 0;
    case Op::Call:
        return call(term);
    case Op::Assign:
    case Op::Postfix:
        return assign(term);
    case Op::Same:
    case Op::Copy:
    case Op::Clear:
        return cellwise(term);
    case Op::Hold:
        operand(term, 1);
        return operand(term, 0);
    case Op::While:
    case Op::DoWhile:
        loop(term);
        return 0;
    case Op::Return:
        returning_ = true;
        return 0;
    case Op::ClockTest:
    case Op::ClockSet:
        return clockTerm(term);
    }
    return 0;
}

std::int32_t Evaluator::element(const Term& term) {
    const Address base = operand(term, 0);
    const std::int64_t subscript = operand(term, 1);
    const std::int64_t last = std::int64_t{term.value} + term.count - 1;
    if (subscript < term.value || subscript > last) {
        return halt(program_.complaint(term, indexOutside,
                                       {std::to_string(subscript), std::to_string(term.value), std::to_string(last)}));
    }
    return base + (static_cast<std::int32_t>(subscript - term.value) * term.stride);
}

std::int32_t Evaluator::arithmetic(const Term& term, std::int64_t a, std::int64_t b) {
    const std::optional<std::int64_t> result = calculate(term.operation, a, b);
    if (!result) {
        return halt(program_.complaint(term, b == 0
                                                 ? phrase("division-by-zero", "“%1” divides by zero.")
                                                 : phrase("negative-exponent", "“%1” has a negative shift or power.")));
    }
    if (!std::in_range<std::int32_t>(*result)) {
        return halt(program_.complaint(term, phrase("overflow", "The result of “%1” does not fit in 32 bits.")));
    }
    return static_cast<std::int32_t>(*result);
}

std::int32_t Evaluator::junction(const Term& term) {
    for (const TermId part : program_.operands(term)) {
        const bool holds = evaluate(part) != 0;
        if (term.op == Op::Sequence ? returning_ : holds == (term.op == Op::Or)) {
            return holds ? 1 : 0;
        }
    }
    return term.op == Op::And ? 1 : 0;
}

std::int32_t Evaluator::natural(const Term& term, std::int32_t value) {
    return value < 0 ? halt(program_.complaint(term, negativeAmount, {std::to_string(value)})) : value;
}

std::int32_t Evaluator::assign(const Term& term) {
    // The right side comes first, as in C++.
    const std::int32_t right = operand(term, 1);
    const Address address = operand(term, 0);
    if (halted_) {
        return 0;
    }
    const std::int32_t old = load(address);
    const std::int32_t value = arithmetic(term, old, right);
    store(term, address, value);
    return term.op == Op::Postfix ? old : value;
}

std::int32_t Evaluator::cellwise(const Term& term) {
    const Address other = term.op == Op::Clear ? 0 : operand(term, 1);
    const Address first = operand(term, 0);
    operations_ += term.count;
    for (std::int32_t i = 0; i < term.count && !halted_; ++i) {
        if (term.op != Op::Same) {
            store(term, first + i, term.op == Op::Copy ? load(other + i) : program_.cells[first + i].initial);
        } else if (load(first + i) != load(other + i)) {
            return 0;
        }
    }
    return term.op == Op::Same ? 1 : first;
}

bool Evaluator::mayGoOn(const Term& term) {
    if (++operations_ > limits::operations.most && !halted_) {
        halt(limits::operations.error(program_.sources[term.source].place(term.span)).message());
    }
    return !halted_ && !returning_;
}

void Evaluator::loop(const Term& term) {
    bool unasked = term.op == Op::DoWhile;
    while (mayGoOn(term) && (std::exchange(unasked, false) || operand(term, 0) != 0)) {
        operand(term, 1);
    }
}

std::int32_t Evaluator::call(const Term& term) {
    const Function& function = program_.functions[term.value];
    // An argument may call the same function, so none goes into its cell until all are known.
    const std::size_t first = arguments_.size();
    for (std::size_t i = 0; i < term.arity; ++i) {
        const Function::Parameter& parameter = function.parameters[i];
        const std::int32_t argument = operand(term, i);
        if (parameter.passing != Function::Passing::Copy) {
            arguments_.push_back(argument);
            continue;
        }
        operations_ += parameter.size;
        for (std::int32_t k = 0; k < parameter.size && !halted_; ++k) {
            arguments_.push_back(load(argument + k));
        }
    }
    std::size_t next = first;
    for (const Function::Parameter& parameter : function.parameters) {
        const std::int32_t cells = parameter.passing == Function::Passing::Copy ? parameter.size : 1;
        for (std::int32_t k = 0; k < cells && !halted_; ++k) {
            store(term, parameter.cell + k, arguments_[next++]);
        }
    }
    arguments_.resize(first);
    if (!mayGoOn(term)) {
        return 0;
    }
    evaluate(function.body);
    if (!std::exchange(returning_, false) && function.resultSize > 0) {
        return halt(program_.complaint(term, phrase("no-result", "“%1” ends without returning a value.")));
    }
    return function.scalarResult ? load(function.result) : function.result;
}

std::int32_t Evaluator::differenceTest(const Term& term) {
    const Address first = operand(term, 0);
    const Address second = operand(term, 1);
    const std::int64_t bound = operand(term, 2);
    if (halted_) {
        return 0;
    }
    std::int64_t halves = 0;
    if (first != second) {
        const Difference* known = program_.difference(first, second);
        if (known == nullptr) {
            return halt(program_.complaint(term, differenceOutsidePlant));
        }
        halves = first < second ? values_[known->variable] : -values_[known->variable];
    }
    return arithmetic(term, halves, 2 * bound);
}

std::int32_t Evaluator::clockTerm(const Term& term) {
    const std::int32_t value = operand(term, 1);
    const Address address = operand(term, 0);
    if (value > limits::clockConstant.most) {
        halt(limits::clockConstant.error(program_.sources[term.source].place(term.span)).message());
    } else if (term.op == Op::ClockSet) {
        natural(term, value);
    }
    if (halted_) {
        return 0;
    }
    const auto clock = idAt<ClockId>(program_.cells[address].slot);
    if (term.op == Op::ClockTest) {
        return addClockBound(*bounds_, clock, term.operation, value) ? 1 : 0;
    }
    const auto earlier = std::ranges::find(*resets_, clock, &ClockReset::clock);
    if (earlier == resets_->end()) {
        resets_->push_back({clock, value});
    } else {
        earlier->value = value;
    }
    return value;
}

} // namespace faultscope::compiled
