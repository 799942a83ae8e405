#include "core/compile/labels/term_builder.h"

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <utility>

namespace faultscope::compiled {
namespace {

/// One level of the text can be several of terms.
constexpr int termsPerLevel = 4;
/// Evaluating is this much cheaper than compiling.
constexpr int operationsPerPart = 16;

} // namespace

const Source& TermBuilder::open(Source source) {
    source_ = static_cast<std::uint32_t>(program_.sources.size());
    const Source& kept = program_.sources.emplace_back(std::move(source));
    spend(1 + (std::ssize(kept.text) / operationsPerPart), {});
    return kept;
}

void TermBuilder::fail(Phrase what, Span span, std::vector<std::string> more) const {
    throw Error(program_.complaint({.source = source_, .span = span}, what, std::move(more)));
}

void TermBuilder::require(const LanguageLimit& limit, std::int64_t amount, Span span) const {
    if (amount > limit.most) {
        throw limit.error(place(span));
    }
}

TermId TermBuilder::constant(std::int32_t value) {
    return value == 0 || value == 1 ? idAt<TermId>(value) : add({.value = value}, {});
}

TermId TermBuilder::add(Term term, std::span<const TermId> operands) {
    term.source = source_;
    term.firstOperand = static_cast<std::uint32_t>(program_.operandLists.size());
    term.arity = static_cast<std::uint32_t>(operands.size());
    for (const TermId operand : operands) {
        term.traits.add(program_[operand].traits);
        term.height = std::max(term.height, program_[operand].height + 1);
    }
    require(limits::nesting, term.height / termsPerLevel, term.span);
    noteAccesses(term, operands);
    program_.operandLists.insert(program_.operandLists.end(), operands.begin(), operands.end());
    program_.terms.push_back(term);
    return idAt<TermId>(program_.terms.size() - 1);
}

void TermBuilder::noteAccesses(Term& term, std::span<const TermId> operands) {
    const bool writes = term.op == Op::Assign || term.op == Op::Postfix || term.op == Op::ClockSet;
    if (writes || term.op == Op::Load || term.op == Op::Same || term.op == Op::Copy) {
        noteAccess(operands[0], writes || term.op == Op::Copy, term.traits);
    }
    if (term.op == Op::Same || term.op == Op::Copy) {
        noteAccess(operands[1], false, term.traits);
    }
    if (term.op == Op::Call) {
        for (std::size_t i = 0; i < operands.size(); ++i) {
            const Function::Parameter& parameter = program_.functions[term.value].parameters[i];
            if (parameter.passing != Function::Passing::Scalar) {
                noteAccess(operands[i], program_.cells[parameter.cell].writtenThrough, term.traits);
            }
        }
    }
}

void TermBuilder::noteAccess(TermId address, bool writes, Traits& traits) {
    const Term& term = program_[address];
    if (term.op == Op::Element || term.op == Op::Offset) {
        noteAccess(program_.operand(term, 0), writes, traits);
    } else if (term.op == Op::Choice) {
        noteAccess(program_.operand(term, 1), writes, traits);
        noteAccess(program_.operand(term, 2), writes, traits);
    } else if (term.op == Op::Constant || term.op == Op::Reference) {
        Cell& cell = program_.cells[term.value];
        if (cell.kind == Cell::Kind::Local) {
            traits.usesLocals = traits.usesLocals || !cell.temporary;
            cell.writtenThrough = cell.writtenThrough || (writes && term.op == Op::Reference);
        } else if (cell.kind != Cell::Kind::Constant) {
            (writes ? traits.writesState : traits.readsState) = true;
        }
    }
}

TermId TermBuilder::load(TermId address, Span span) {
    if (const auto known = program_.constant(address); known && program_.cells[*known].kind == Cell::Kind::Constant) {
        return constant(program_.cells[*known].initial);
    }
    return add({.op = Op::Load, .span = span}, {address});
}

TermId TermBuilder::offset(TermId address, std::int32_t cells, Span span) {
    if (const auto known = program_.constant(address)) {
        return constant(*known + cells);
    }
    return cells == 0 ? address : add({.op = Op::Offset, .value = cells, .span = span}, {address});
}

TermId TermBuilder::element(Term shape, TermId address, TermId subscript) {
    if (const auto known = program_.constant(subscript)) {
        if (const std::int64_t position = std::int64_t{*known} - shape.value; position >= 0 && position < shape.count) {
            return offset(address, static_cast<std::int32_t>(position) * shape.stride, shape.span);
        }
    }
    return add(shape, {address, subscript});
}

TermId TermBuilder::binary(Operator operation, TermId a, TermId b, Span span) {
    const auto left = program_.constant(a);
    const auto right = program_.constant(b);
    if (left && right) {
        if (const auto result = calculate(operation, *left, *right); result && std::in_range<std::int32_t>(*result)) {
            return constant(static_cast<std::int32_t>(*result));
        }
    }
    if (right == 0 && (operation == Operator::Add || operation == Operator::Subtract)) {
        return a;
    }
    return add({.op = Op::Binary, .operation = operation, .span = span}, {a, b});
}

TermId TermBuilder::truth(TermId term, Span span) {
    const Term& made = program_[term];
    const bool logical = made.op == Op::And || made.op == Op::Or || made.op == Op::Same || made.traits.timed() ||
                         (made.op == Op::Binary && isComparison(made.operation));
    return logical ? term : binary(Operator::NotEqual, term, TermId::Zero, span);
}

TermId TermBuilder::negation(TermId id, Span span) {
    const Term term = program_[id];
    const auto listed = program_.operands(term);
    std::vector<TermId> parts(listed.begin(), listed.end());
    if (term.op == Op::ClockTest) {
        return clockTest(parts[0], opposite(term.operation), parts[1], span);
    }
    if (term.op == Op::DifferenceTest) {
        return differenceTest(parts[0], parts[1], opposite(term.operation), parts[2], span);
    }
    if (term.op == Op::Binary && isComparison(term.operation)) {
        return binary(opposite(term.operation), parts[0], parts[1], span);
    }
    if (!term.traits.timed()) {
        return binary(Operator::Equal, id, TermId::Zero, span);
    }
    spend(std::ssize(parts), span);
    if (term.op == Op::Choice) {
        const TermId then = negation(parts[1], span);
        return choice(parts[0], then, negation(parts[2], span), span);
    }
    for (TermId& part : parts) {
        part = negation(part, span);
    }
    return junction(term.op == Op::And ? Op::Or : Op::And, std::move(parts), span);
}

TermId TermBuilder::junction(Op op, std::vector<TermId> parts, Span span) {
    const bool decider = op == Op::Or;
    if (decider) {
        // A clock test counts as true, so it must only be reached when no other alternative holds.
        std::ranges::stable_partition(parts, [this](TermId part) { return !program_[part].traits.testsClocks; });
    }
    std::vector<TermId> kept;
    for (const TermId part : parts) {
        const auto known = program_.constant(part);
        if (known && (*known != 0) != decider) {
            continue;
        }
        kept.push_back(part);
        if (known) {
            break;
        }
    }
    // Tests that come before a deciding constant only matter if they do something.
    const auto harmless = [this](TermId part) {
        return !program_[part].traits.writesState && !program_[part].traits.usesLocals;
    };
    if (kept.empty()) {
        return constant(decider ? 0 : 1);
    }
    if (program_.constant(kept.back()) && std::ranges::all_of(kept, harmless)) {
        return constant(decider ? 1 : 0);
    }
    return kept.size() == 1 ? truth(kept.front(), span) : add({.op = op, .span = span}, kept);
}

TermId TermBuilder::sum(std::span<const TermId> parts, Span span) {
    if (parts.size() == 1) {
        return parts.front();
    }
    const TermId left = sum(parts.first(parts.size() / 2), span);
    return binary(Operator::Add, left, sum(parts.subspan(parts.size() / 2), span), span);
}

TermId TermBuilder::choice(TermId condition, TermId then, TermId otherwise, Span span) {
    if (const auto known = program_.constant(condition)) {
        return *known != 0 ? then : otherwise;
    }
    return add({.op = Op::Choice, .span = span}, {condition, then, otherwise});
}

TermId TermBuilder::sequence(std::vector<TermId> statements, Span span) {
    std::erase_if(statements, [this](TermId statement) { return program_.constant(statement).has_value(); });
    if (statements.size() <= 1) {
        return statements.empty() ? TermId::Zero : statements.front();
    }
    return add({.op = Op::Sequence, .span = span}, statements);
}

TermId TermBuilder::clockTest(TermId clock, Operator comparison, TermId bound, Span span) {
    if (const auto known = program_.constant(bound)) {
        require(limits::clockConstant, *known, span);
        if (*known < 0 || (*known == 0 && (comparison == Operator::Less || comparison == Operator::GreaterEqual))) {
            return binary(comparison, TermId::Zero, bound, span);
        }
    }
    return add({.op = Op::ClockTest, .operation = comparison, .traits = {.testsClocks = true}, .span = span},
               {clock, bound});
}

TermId TermBuilder::differenceTest(TermId clock, TermId subtracted, Operator comparison, TermId bound, Span span) {
    require(limits::clockConstant, std::abs(std::int64_t{program_.constant(bound).value_or(0)}), span);
    return add({.op = Op::DifferenceTest,
                .operation = comparison,
                .traits = {.readsState = true, .testsDifferences = true},
                .span = span},
               {clock, subtracted, bound});
}

std::vector<TermId> TermBuilder::alternatives(TermId id) {
    const Term term = program_[id];
    if (!term.traits.testsClocks || (term.op == Op::ClockTest && term.operation != Operator::NotEqual)) {
        return {id};
    }
    const auto listed = program_.operands(term);
    const std::vector<TermId> parts(listed.begin(), listed.end());
    std::vector<TermId> result;
    if (term.op == Op::ClockTest) {
        result = {clockTest(parts[0], Operator::Less, parts[1], term.span),
                  clockTest(parts[0], Operator::Greater, parts[1], term.span)};
    } else if (term.op == Op::Choice) {
        result = alternatives(parts[1]);
        std::vector<TermId> otherwise = alternatives(parts[2]);
        result.resize(std::max(result.size(), otherwise.size()));
        otherwise.resize(result.size());
        for (std::size_t i = 0; i < result.size(); ++i) {
            result[i] = choice(parts[0], result[i], otherwise[i], term.span);
        }
    } else {
        result = term.op == Op::And ? alternativesOfAll(parts, term.span) : alternativesOfAny(parts, term.span);
    }
    return result.size() == 1 ? std::vector{id} : result;
}

std::vector<TermId> TermBuilder::alternativesOfAll(const std::vector<TermId>& parts, Span span) {
    std::vector<std::vector<TermId>> options;
    std::int64_t count = 1;
    for (const TermId part : parts) {
        require(limits::alternatives, count *= std::ssize(options.emplace_back(alternatives(part))), span);
    }
    std::vector<TermId> result(count);
    for (std::size_t k = 0; count > 1 && k < result.size(); ++k) {
        spend(std::ssize(parts), span);
        std::vector<TermId> chosen;
        std::size_t digits = k;
        for (const std::vector<TermId>& option : options) {
            chosen.push_back(option[digits % option.size()]);
            digits /= option.size();
        }
        result[k] = junction(Op::And, std::move(chosen), span);
    }
    return result;
}

std::vector<TermId> TermBuilder::alternativesOfAny(const std::vector<TermId>& parts, Span span) {
    std::vector<TermId> plain;
    std::vector<TermId> result;
    for (const TermId part : parts) {
        std::ranges::copy(alternatives(part), std::back_inserter(program_[part].traits.testsClocks ? result : plain));
        require(limits::alternatives, std::ssize(result), span);
    }
    if (result.size() == 1) {
        return result;
    }
    // Where the integers settle it, only the first one holds.
    const TermId settled = junction(Op::Or, std::move(plain), span);
    const TermId open = negation(settled, span);
    spend(std::ssize(result), span);
    for (std::size_t i = 0; i < result.size(); ++i) {
        result[i] = junction(i == 0 ? Op::Or : Op::And, {i == 0 ? settled : open, result[i]}, span);
    }
    return result;
}

TermId TermBuilder::call(std::uint32_t function, std::span<const TermId> arguments, Span span) {
    const Term body = program_[program_.functions[function].body];
    const TermId made = add({.op = Op::Call,
                             .traits = {.readsState = body.traits.readsState, .writesState = body.traits.writesState},
                             .value = static_cast<std::int32_t>(function),
                             .height = body.height + 1,
                             .span = span},
                            arguments);
    const Traits traits = program_[made].traits;
    if (!program_.functions[function].scalarResult || traits.readsState || traits.usesLocals || traits.writesState ||
        !std::ranges::all_of(arguments, [this](TermId a) { return program_.constant(a).has_value(); })) {
        return made;
    }
    const std::int32_t value = evaluator_.read(made, {});
    const bool failed = evaluator_.takeFailure().has_value();
    spend(evaluator_.operations() / operationsPerPart, span);
    return failed ? made : constant(value);
}

std::vector<std::int32_t> TermBuilder::evaluate(TermId term, std::int32_t cells) {
    const std::int32_t value = evaluator_.read(term, program_.initialValues);
    const std::optional<Failure> failure = evaluator_.takeFailure();
    spend(evaluator_.operations() / operationsPerPart, {});
    if (failure) {
        throw Error(failure->message);
    }
    std::vector<std::int32_t> values(std::max(cells, 1), value);
    for (std::int32_t i = 0; i < cells; ++i) {
        values[i] = evaluator_.load(value + i);
    }
    return values;
}

} // namespace faultscope::compiled
