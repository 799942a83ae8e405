#include "core/formats/flatten/inliner.h"

#include <algorithm>
#include <set>
#include <utility>

namespace faultscope::compiled {
namespace {

constexpr int deepestBranch = 300;

} // namespace

Formula Inliner::choose(Formula condition, const Branch& then, const Branch& otherwise) {
    if (const auto known = numberOf(condition)) {
        return *known != 0 ? then() : otherwise();
    }
    if (++depth_ > deepestBranch) {
        throw Error(tooLargeToFlatten);
    }
    const Formula result = branch(condition, then, otherwise);
    --depth_;
    return result;
}

bool Inliner::hasEffects(TermId id) const {
    const Term& term = context_.program[id];
    return term.op >= Op::Call ||
           std::ranges::any_of(context_.program.operands(term), [this](TermId part) { return hasEffects(part); });
}

Formula Inliner::keepBefore(Formula value, std::span<const TermId> later) {
    return std::ranges::any_of(later, [this](TermId term) { return hasEffects(term); }) ? keep(value) : value;
}

Formula Inliner::value(TermId id) {
    const Term& term = context_.program[id];
    const auto operands = context_.program.operands(term);
    switch (term.op) {
    case Op::Load:
        return read(pointer(operands[0]));
    case Op::Binary: {
        const Formula left = keepBefore(value(operands[0]), operands.subspan(1));
        return formulas_.binary(term.operation, left, value(operands[1]));
    }
    case Op::And:
    case Op::Or:
        return junction(term);
    case Op::Choice:
        return choose(value(operands[0]), [&] { return value(operands[1]); }, [&] { return value(operands[2]); });
    case Op::Same:
        return same(term);
    case Op::Natural:
        return value(operands[0]);
    case Op::Assert:
        return choose(
            value(operands[0]), [&] { return nothing(); },
            [&] {
                fail();
                return nothing();
            });
    case Op::Hold:
        execute(operands[1]);
        return value(operands[0]);
    case Op::Charge:
        throw Error(phrase("flat-charge", "In this format an edge has one cost, which is read before any update. "
                                          "Move “cost +=” to the start of the update, or to the edge's cost."));
    case Op::Call:
        call(term);
        return keep(readLocal(context_.program.functions[term.value].result));
    case Op::Assign:
    case Op::Postfix:
    case Op::ClockSet:
        return assign(term, true);
    default:
        return formulas_.number(term.value);
    }
}

Formula Inliner::junction(const Term& term) {
    // TChecker has no "or", so that one goes by De Morgan.
    const auto oriented = [&](Formula f) { return term.op == Op::Or ? formulas_.negation(f) : f; };
    Formula all = formulas_.number(1);
    for (const TermId part : context_.program.operands(term)) {
        all = choose(
            all, [&] { return formulas_.binary(Operator::NotEqual, oriented(value(part)), nothing()); },
            [&] { return nothing(); });
    }
    return oriented(all);
}

Inliner::Pointer Inliner::pointer(TermId id) {
    const Term& term = context_.program[id];
    switch (term.op) {
    case Op::Reference:
        return references_.at(term.value);
    case Op::Element:
        return element(term);
    case Op::Offset:
        return shifted(pointer(operand(term, 0)), term.value);
    case Op::Choice: {
        std::set<Address> cells;
        const auto side = [&](std::size_t i) {
            const Pointer one = pointer(operand(term, i));
            cells.insert(one.cells.begin(), one.cells.end());
            return one.address;
        };
        const Formula address = choose(value(operand(term, 0)), [&] { return side(1); }, [&] { return side(2); });
        return {address, {cells.begin(), cells.end()}};
    }
    case Op::Call:
        call(term);
        return cellPointer(context_.program.functions[term.value].result);
    case Op::Copy:
        return copy(term);
    case Op::Hold:
        execute(operand(term, 1));
        return pointer(operand(term, 0));
    default:
        return cellPointer(term.value);
    }
}

Inliner::Pointer Inliner::shifted(Pointer at, std::int32_t offset) {
    for (Address& cell : at.cells) {
        cell += offset;
    }
    at.address = formulas_.plus(at.address, offset);
    return at;
}

Inliner::Pointer Inliner::element(const Term& term) {
    Pointer base = pointer(operand(term, 0));
    base.address = keepBefore(base.address, context_.program.operands(term).subspan(1));
    const Formula position = formulas_.plus(value(operand(term, 1)), -std::int64_t{term.value});
    const Interval range = position->range;
    if (range.highest < 0 || range.lowest >= term.count) {
        fail();
        return base;
    }
    if (range.single()) {
        return shifted(std::move(base), static_cast<std::int32_t>(range.lowest) * term.stride);
    }
    const Formula distance = formulas_.binary(Operator::Multiply, position, formulas_.number(term.stride));
    Pointer result{formulas_.binary(Operator::Add, base.address, distance)};
    for (const Address cell : base.cells) {
        for (std::int64_t i = std::max<std::int64_t>(range.lowest, 0); i <= range.highest && i < term.count; ++i) {
            result.cells.push_back(cell + (static_cast<std::int32_t>(i) * term.stride));
        }
    }
    context_.ranges.spend(result.cells.size());
    return result;
}

Formula Inliner::named(const Pointer& at) {
    const FlatMemory::Home& home = context_.memory.home(at.cells.front());
    if (home.name.empty() || home.name != context_.memory.home(at.cells.back()).name) {
        return nullptr;
    }
    Interval range;
    for (const Address cell : at.cells) {
        range = range.hull(context_.ranges.ofCell(cell));
    }
    return formulas_.variable(home.name, range, home.array ? formulas_.plus(at.address, -*home.array) : nullptr);
}

Formula Inliner::forEachCell(const Pointer& at, std::span<const Address> cells,
                             const std::function<Formula(Address)>& visit) {
    if (cells.size() == 1) {
        return visit(cells.front());
    }
    const std::size_t half = cells.size() / 2;
    return choose(
        formulas_.binary(Operator::Less, at.address, formulas_.number(cells[half])),
        [&] { return forEachCell(at, cells.first(half), visit); },
        [&] { return forEachCell(at, cells.subspan(half), visit); });
}

Formula Inliner::read(const Pointer& at) {
    if (const Formula variable = named(at)) {
        return variable;
    }
    return forEachCell(at, at.cells, [this](Address address) {
        const Cell& cell = context_.program.cells[address];
        if (cell.kind == Cell::Kind::Constant) {
            return formulas_.number(cell.initial);
        }
        return cell.kind == Cell::Kind::Local ? readLocal(address) : named(cellPointer(address));
    });
}

void Inliner::write(const Pointer& at, Formula value) {
    if (const Formula variable = named(at)) {
        writeState(variable, value);
        return;
    }
    forEachCell(at, at.cells, [&](Address address) {
        if (context_.program.cells[address].kind == Cell::Kind::Local) {
            writeLocal(address, value);
        } else {
            writeState(named(cellPointer(address)), value);
        }
        return nothing();
    });
}

Formula Inliner::assign(const Term& term, bool used) {
    const Formula right = keepBefore(value(operand(term, 1)), context_.program.operands(term).first(1));
    const Pointer at = pointer(operand(term, 0));
    const Formula stored = term.operation == Operator::None ? right : formulas_.binary(term.operation, read(at), right);
    const Formula result = used ? keep(term.op == Op::Postfix ? read(at) : stored) : nullptr;
    write(at, stored);
    return result;
}

Formula Inliner::same(const Term& term) {
    Pointer right = pointer(operand(term, 1));
    right.address = keepBefore(right.address, context_.program.operands(term).first(1));
    const Pointer left = pointer(operand(term, 0));
    Formula all = formulas_.number(1);
    for (std::int32_t i = 0; i < term.count; ++i) {
        all = formulas_.both(all, formulas_.binary(Operator::Equal, read(shifted(left, i)), read(shifted(right, i))));
    }
    return all;
}

Inliner::Pointer Inliner::copy(const Term& term) {
    Pointer from = pointer(operand(term, 1));
    from.address = keep(from.address);
    Pointer to = pointer(operand(term, 0));
    to.address = keep(to.address);
    for (std::int32_t i = 0; i < term.count; ++i) {
        write(shifted(to, i), read(shifted(from, i)));
    }
    return to;
}

void Inliner::call(const Term& term) {
    const Function& function = context_.program.functions[term.value];
    const auto arguments = context_.program.operands(term);
    std::map<Address, Formula> values;
    std::map<Address, Pointer> references;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const Function::Parameter& parameter = function.parameters[i];
        if (parameter.passing == Function::Passing::Scalar) {
            values[parameter.cell] = keepBefore(value(arguments[i]), arguments.subspan(i + 1));
            continue;
        }
        const Pointer at = pointer(arguments[i]);
        if (parameter.passing == Function::Passing::Reference) {
            references[parameter.cell] = {keep(at.address), at.cells};
        }
        for (std::int32_t k = 0; parameter.passing == Function::Passing::Copy && k < parameter.size; ++k) {
            values[parameter.cell + k] = keepBefore(read(shifted(at, k)), arguments.subspan(i + 1));
        }
    }
    for (const auto& [cell, argument] : values) {
        writeLocal(cell, argument);
    }
    for (auto& [cell, argument] : references) {
        references_[cell] = std::move(argument);
    }
    for (std::int32_t k = 0; k < function.resultSize; ++k) {
        learn(function.result + k, nullptr);
    }
    const Address caller = std::exchange(returned_, -1 - term.value);
    if (context_.program[function.body].traits.returns) {
        writeLocal(returned_, nothing());
    }
    execute(function.body);
    returned_ = caller;
}

void Inliner::sequence(std::span<const TermId> statements) {
    for (std::size_t i = 0; i < statements.size(); ++i) {
        execute(statements[i]);
        if (!context_.program[statements[i]].traits.returns || i + 1 == statements.size()) {
            continue;
        }
        const Formula returned = readLocal(returned_);
        if (numberOf(returned) == 0) {
            continue;
        }
        const auto goOn = [&] {
            learnRunning();
            sequence(statements.subspan(i + 1));
            return nothing();
        };
        choose(formulas_.negation(returned), goOn, [&] {
            learn(returned_, formulas_.number(1));
            return nothing();
        });
        return;
    }
}

Formula Inliner::continues(const Term& loop) {
    const Formula running = loop.traits.returns ? formulas_.negation(readLocal(returned_)) : formulas_.number(1);
    const auto test = [&] { return formulas_.binary(Operator::NotEqual, value(operand(loop, 0)), nothing()); };
    return choose(running, test, [&] { return nothing(); });
}

void Inliner::execute(TermId id) {
    const Term& term = context_.program[id];
    const auto run = [&](std::size_t i) {
        execute(operand(term, i));
        return nothing();
    };
    switch (term.op) {
    case Op::Sequence:
        sequence(context_.program.operands(term));
        break;
    case Op::Choice:
        choose(value(operand(term, 0)), [&] { return run(1); }, [&] { return run(2); });
        break;
    case Op::DoWhile:
        run(1);
        [[fallthrough]];
    case Op::While:
        loop(term);
        break;
    case Op::Return:
        writeLocal(returned_, formulas_.number(1));
        break;
    case Op::Call:
        call(term);
        break;
    case Op::Assign:
    case Op::Postfix:
    case Op::ClockSet:
        assign(term, false);
        break;
    case Op::Clear:
        for (Address cell = context_.program[operand(term, 0)].value, end = cell + term.count; cell < end; ++cell) {
            writeLocal(cell, formulas_.number(context_.program.cells[cell].initial));
        }
        break;
    case Op::Element:
    case Op::Offset:
    case Op::Copy:
        pointer(id);
        break;
    default:
        value(id);
    }
}

} // namespace faultscope::compiled
