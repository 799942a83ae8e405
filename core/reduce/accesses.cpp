#include "core/reduce/accesses.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

void mergeInto(std::vector<Address>& cells, const std::vector<Address>& more) {
    cells.insert(cells.end(), more.begin(), more.end());
}

void sortOnce(std::vector<Address>& cells) {
    std::ranges::sort(cells);
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
}

bool liesIn(Interval value, std::int64_t lowest, std::int64_t highest) {
    return value.empty() || (value.lowest >= lowest && value.highest <= highest);
}

bool mayHalt(Operator operation, Interval a, Interval b) {
    if (operation == Operator::None || isComparison(operation)) {
        return false;
    }
    const bool divides = operation == Operator::Divide || operation == Operator::Remainder;
    const bool defined = divides ? b.lowest > 0 || b.highest < 0 : calculate(operation, 1, b.lowest).has_value();
    // Intervals stop at the ends of 32 bits, so one that touches an end may have been cut.
    return !defined || !liesIn(calculate(operation, a, b), Interval::any().lowest + 1, Interval::any().highest - 1);
}

} // namespace

Accesses::Accesses(const Program& program) : program_(program), ranges_(program) {}

void Accesses::note(TermId address, std::int32_t count, bool reads, bool writes, Access& access) {
    const Ranges::Targets targets = ranges_.targets(address);
    access.writesReference = access.writesReference || (writes && targets.throughReference);
    for (const Address first : targets.cells) {
        ranges_.spend(count);
        for (Address cell = first; cell < first + count; ++cell) {
            if (reads) {
                access.read.push_back(cell);
            }
            if (writes) {
                access.written.push_back(cell);
            }
        }
    }
}

Accesses::Access Accesses::own(TermId id) {
    const Term& term = program_[id];
    Access access;
    access.doesMore = term.op == Op::Assert || term.op == Op::Charge;
    if (term.op == Op::Load || term.op == Op::ClockTest) {
        note(program_.operand(term, 0), 1, true, false, access);
    } else if (term.op == Op::Assign || term.op == Op::Postfix || term.op == Op::ClockSet) {
        note(program_.operand(term, 0), 1, term.op == Op::Postfix || term.operation != Operator::None, true, access);
    } else if (term.op == Op::Clear) {
        note(program_.operand(term, 0), term.count, false, true, access);
    } else if (term.op == Op::Same || term.op == Op::Copy) {
        note(program_.operand(term, 0), term.count, term.op == Op::Same, term.op == Op::Copy, access);
        note(program_.operand(term, 1), term.count, true, false, access);
    } else if (term.op == Op::Call) {
        for (std::size_t i = 0; i < term.arity; ++i) {
            const Function::Parameter& parameter = program_.functions[term.value].parameters[i];
            if (parameter.passing != Function::Passing::Scalar) {
                note(program_.operand(term, i), parameter.size, true, program_.cells[parameter.cell].writtenThrough,
                     access);
            }
        }
    }
    return access;
}

const Accesses::Access& Accesses::of(TermId id) {
    if (const auto found = known_.find(id); found != known_.end()) {
        return found->second;
    }
    const Term& term = program_[id];
    Access access = own(id);
    const auto add = [&](const Access& part) {
        ranges_.spend(1 + part.read.size() + part.written.size());
        mergeInto(access.read, part.read);
        mergeInto(access.written, part.written);
        access.doesMore = access.doesMore || part.doesMore;
    };
    for (const TermId operand : program_.operands(term)) {
        add(of(operand));
        access.writesReference = access.writesReference || of(operand).writesReference;
    }
    if (term.op == Op::Call) {
        add(of(program_.functions[term.value].body));
    }
    sortOnce(access.read);
    sortOnce(access.written);
    return known_[id] = std::move(access);
}

bool Accesses::mayMisfit(TermId address, Interval value) {
    const Ranges::Targets targets = ranges_.targets(address);
    return targets.throughReference || std::ranges::any_of(targets.cells, [&](Address cell) {
               return !liesIn(value, program_.cells[cell].lowest, program_.cells[cell].highest);
           });
}

bool Accesses::alwaysReturns(TermId id) const {
    const Term& term = program_[id];
    const auto returns = [this](TermId part) { return alwaysReturns(part); };
    return term.op == Op::Return ||
           (term.op == Op::Sequence && std::ranges::any_of(program_.operands(term), returns)) ||
           (term.op == Op::Choice && std::ranges::all_of(program_.operands(term).subspan(1), returns));
}

bool Accesses::mayFailItself(TermId id) {
    const Term& term = program_[id];
    const auto operand = [&](std::size_t position) { return ranges_.of(program_.operand(term, position)); };
    switch (term.op) {
    case Op::Constant:
    case Op::Reference:
    case Op::Offset:
    case Op::Load:
    case Op::And:
    case Op::Or:
    case Op::Choice:
    case Op::Same:
    case Op::Clear:
    case Op::Hold:
    case Op::Sequence:
    case Op::Return:
        return false;
    case Op::Element:
        return !liesIn(operand(1), term.value, std::int64_t{term.value} + term.count - 1);
    case Op::Binary:
        return mayHalt(term.operation, operand(0), operand(1));
    case Op::Natural:
        return operand(0).lowest < 0;
    case Op::ClockTest:
        return operand(1).highest > greatestClockConstant;
    case Op::ClockSet:
        return !liesIn(operand(1), 0, greatestClockConstant);
    case Op::Assign:
        return term.operation != Operator::None || mayMisfit(program_.operand(term, 0), operand(1));
    case Op::Call: {
        const Function& function = program_.functions[term.value];
        for (std::size_t i = 0; i < term.arity; ++i) {
            const Cell& cell = program_.cells[function.parameters[i].cell];
            if (function.parameters[i].passing != Function::Passing::Scalar ||
                !liesIn(operand(i), cell.lowest, cell.highest)) {
                return true;
            }
        }
        return (function.resultSize > 0 && !alwaysReturns(function.body)) || mayFail(function.body);
    }
    default:
        return true;
    }
}

bool Accesses::mayFail(TermId id) {
    if (const auto found = failing_.find(id); found != failing_.end()) {
        return found->second;
    }
    const bool fails = mayFailItself(id) || std::ranges::any_of(program_.operands(program_[id]),
                                                                [this](TermId operand) { return mayFail(operand); });
    return failing_[id] = fails;
}

std::vector<TermId> testsAt(const Position& position) {
    std::vector<TermId> terms{position.invariant.test, position.rate};
    for (const Transition& edge : position.transitions) {
        terms.insert(terms.end(), {edge.guard.test, edge.cost, edge.channel.value_or(TermId::Zero)});
    }
    return terms;
}

bool mayFail(const Tables& tables) {
    try {
        Accesses accesses(tables.program);
        const auto fails = [&](TermId term) { return accesses.mayFail(term); };
        return std::ranges::any_of(tables.instances, [&](const Instance& instance) {
            return std::ranges::any_of(instance.positions, [&](const Position& position) {
                return std::ranges::any_of(testsAt(position), fails) ||
                       std::ranges::any_of(position.transitions, fails, &Transition::update);
            });
        });
    } catch (const Error&) {
        return true;
    }
}

bool canBeTakenApart(const Tables& tables) {
    return !tables.logicalTime && !tables.instances.empty() && tables.program.differences.empty();
}

TermId addTerm(Program& program, Term shape, std::span<const TermId> operands) {
    shape.firstOperand = static_cast<std::uint32_t>(program.operandLists.size());
    shape.arity = static_cast<std::uint32_t>(operands.size());
    for (const TermId operand : operands) {
        shape.traits.add(program[operand].traits);
        shape.height = std::max(shape.height, program[operand].height + 1);
    }
    program.operandLists.insert(program.operandLists.end(), operands.begin(), operands.end());
    program.terms.push_back(shape);
    return idAt<TermId>(program.terms.size() - 1);
}

} // namespace faultscope::compiled
