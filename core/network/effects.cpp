#include "core/network/effects.h"

#include <algorithm>
#include <utility>

namespace faultscope::compiled {

Effects::Effects(const Program& program, Ranges& ranges)
    : program_(program), ranges_(ranges), called_(program.functions.size()), touched_(program.cells.size()),
      written_(program.cells.size()) {
    for (const Function& function : program.functions) {
        setByFunction_.push_back(surelySet(function.body));
    }
}

Effects::Use Effects::use(std::span<const TermId> terms) {
    ++query_;
    Use result;
    for (const TermId term : terms) {
        visit(term, result);
    }
    std::ranges::sort(result.touched);
    std::ranges::sort(result.written);
    return result;
}

void Effects::touch(TermId address, std::int32_t count, bool writes, Use& use) {
    for (const Address first : ranges_.targets(address).cells) {
        ranges_.spend(count);
        for (Address cell = first; cell < first + count; ++cell) {
            const Cell::Kind kind = program_.cells[cell].kind;
            if (kind != Cell::Kind::Variable && kind != Cell::Kind::Clock) {
                continue;
            }
            if (std::exchange(touched_[cell], query_) != query_) {
                use.touched.push_back(cell);
            }
            if (writes && std::exchange(written_[cell], query_) != query_) {
                use.written.push_back(cell);
            }
        }
    }
}

void Effects::visitCall(const Term& call, Use& use) {
    const Function& function = program_.functions[call.value];
    for (std::size_t i = 0; i < call.arity; ++i) {
        if (const Function::Parameter& parameter = function.parameters[i];
            parameter.passing != Function::Passing::Scalar) {
            touch(program_.operand(call, i), parameter.size, program_.cells[parameter.cell].writtenThrough, use);
        }
    }
    if (std::exchange(called_[call.value], query_) != query_) {
        visit(function.body, use);
    }
}

void Effects::visit(TermId id, Use& use) {
    const Term& term = program_[id];
    ranges_.spend(1);
    for (const TermId operand : program_.operands(term)) {
        visit(operand, use);
    }
    if (term.op == Op::Load || term.op == Op::ClockTest) {
        touch(program_.operand(term, 0), 1, false, use);
    } else if (term.op == Op::Assign || term.op == Op::Postfix || term.op == Op::ClockSet) {
        touch(program_.operand(term, 0), 1, true, use);
    } else if (term.op == Op::DifferenceTest) {
        touch(program_.operand(term, 0), 1, false, use);
        touch(program_.operand(term, 1), 1, false, use);
    } else if (term.op == Op::Same || term.op == Op::Copy) {
        touch(program_.operand(term, 0), term.count, term.op == Op::Copy, use);
        touch(program_.operand(term, 1), term.count, false, use);
    } else if (term.op == Op::Call) {
        visitCall(term, use);
    }
}

std::vector<Address> Effects::surelySet(TermId id) {
    std::vector<Address> clocks;
    addSurelySet(id, clocks);
    ranges_.spend(clocks.size());
    std::ranges::sort(clocks);
    clocks.erase(std::unique(clocks.begin(), clocks.end()), clocks.end());
    return clocks;
}

void Effects::addSureTarget(TermId address, std::vector<Address>& clocks) {
    if (program_[address].op == Op::Reference) {
        clocks.push_back(program_[address].value);
    } else if (const Ranges::Targets found = ranges_.targets(address);
               found.cells.size() == 1 && !found.throughReference) {
        clocks.push_back(found.cells.front());
    }
}

void Effects::addSurelySet(TermId id, std::vector<Address>& clocks) {
    const Term& term = program_[id];
    if (term.op == Op::ClockSet) {
        addSureTarget(program_.operand(term, 0), clocks);
        addSurelySet(program_.operand(term, 1), clocks);
    } else if (term.op == Op::Sequence) {
        for (const TermId statement : program_.operands(term)) {
            addSurelySet(statement, clocks);
            if (program_[statement].traits.returns) {
                break;
            }
        }
    } else if (term.op == Op::Choice) {
        std::ranges::set_intersection(surelySet(program_.operand(term, 1)), surelySet(program_.operand(term, 2)),
                                      std::back_inserter(clocks));
    } else if (term.op == Op::Call) {
        const auto& parameters = program_.functions[term.value].parameters;
        for (const Address cell : setByFunction_[term.value]) {
            const auto parameter = std::ranges::find(parameters, cell, &Function::Parameter::cell);
            if (parameter == parameters.end()) {
                clocks.push_back(cell);
            } else {
                addSureTarget(program_.operand(term, parameter - parameters.begin()), clocks);
            }
        }
    }
}

} // namespace faultscope::compiled
