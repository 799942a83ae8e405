#include "core/formats/flatten/guards.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace faultscope::compiled {
namespace {

constexpr std::size_t mostCases = 4096;

/// Runs a function on symbols, so that its result is one expression over the variables.
class GuardInliner final : public Inliner {
public:
    using Inliner::Inliner;

    /// One of these holds exactly when the term does.
    std::vector<FlatGuard> cases(TermId id) {
        const Term& term = context().program[id];
        const auto parts = context().program.operands(term);
        if (!term.traits.timed()) {
            return holding(value(id));
        }
        if (term.op == Op::ClockTest || term.op == Op::DifferenceTest) {
            return clockCases(term);
        }
        if (term.op == Op::Choice) {
            const Formula test = value(parts[0]);
            return either(test, cases(parts[1]), cases(parts[2]));
        }
        if (term.op == Op::Or) {
            std::vector<FlatGuard> result = cases(parts.back());
            for (std::size_t i = parts.size() - 1; i-- > 0;) {
                if (!context().program[parts[i]].traits.timed()) {
                    result = either(value(parts[i]), {{}}, result);
                    continue;
                }
                std::vector<FlatGuard> own = cases(parts[i]);
                std::ranges::move(pairings(complementOf(own), result), std::back_inserter(own));
                result = std::move(own);
            }
            return result;
        }
        std::vector<FlatGuard> result(1);
        for (const TermId part : parts) {
            result = pairings(result, cases(part));
        }
        return result;
    }

    std::vector<FlatGuard> holding(Formula test) {
        if (std::exchange(failed_, false) || numberOf(test) == 0) {
            return {};
        }
        if (numberOf(test)) {
            return {{}};
        }
        return {{{{conditionText(test), {conditionText(formulas().negation(test))}}}}};
    }

    static FlatGuard::Atom clockAtom(const std::string& clock, Operator comparison, Formula bound) {
        const auto text = [&](Operator op) { return clock + std::string(operatorText(op)) + termText(bound); };
        if (comparison == Operator::Equal) {
            return {text(comparison), {text(Operator::Less), text(Operator::Greater)}};
        }
        return {text(comparison), {text(opposite(comparison))}};
    }

    std::vector<FlatCase> casesOf(Formula formula, const std::vector<std::int32_t>& values) {
        std::vector<FlatCase> result;
        for (const std::int32_t one : values) {
            const Formula test = values.size() == 1
                                     ? formulas().number(1)
                                     : formulas().binary(Operator::Equal, formula, formulas().number(one));
            for (FlatGuard& guard : holding(test)) {
                result.push_back({one, std::move(guard)});
            }
        }
        return result;
    }

private:
    using Locals = std::map<Address, Formula>;

    std::vector<FlatGuard> either(Formula test, const std::vector<FlatGuard>& then,
                                  const std::vector<FlatGuard>& otherwise) {
        std::vector<FlatGuard> result = pairings(holding(test), then);
        std::ranges::move(pairings(holding(formulas().negation(test)), otherwise), std::back_inserter(result));
        return result;
    }

    /// The clock's text, and where that is the one that the address means.
    std::vector<std::pair<std::string, FlatGuard>> clocksAt(TermId address) {
        const Pointer at = pointer(address);
        if (const Formula clock = named(at)) {
            return {{termText(clock), {}}};
        }
        std::vector<std::pair<std::string, FlatGuard>> result;
        for (FlatCase& one : casesOf(at.address, at.cells)) {
            result.emplace_back(termText(named({formulas().number(one.value), {one.value}})), std::move(one.guard));
        }
        return result;
    }

    std::vector<FlatGuard> clockCases(const Term& term) {
        const auto parts = context().program.operands(term);
        const Formula bound = value(parts.back());
        const auto clocks = clocksAt(parts[0]);
        const auto subtracted = term.op == Op::DifferenceTest ? clocksAt(parts[1]) : decltype(clocks)(1);
        const std::vector comparisons = term.operation == Operator::NotEqual
                                            ? std::vector{Operator::Less, Operator::Greater}
                                            : std::vector{term.operation};
        std::vector<FlatGuard> result;
        for (const auto& [clock, where] : clocks) {
            for (const auto& [other, alsoWhere] : subtracted) {
                for (const Operator comparison : comparisons) {
                    result.push_back(pairings({where}, {alsoWhere}).front());
                    result.back().atoms.push_back(
                        clockAtom(other.empty() ? clock : clock + " - " + other, comparison, bound));
                }
            }
        }
        return pairings(holding(formulas().number(1)), result);
    }

    /// Whether the cell's function has returned, so that it no longer matters. Loop counters thus stay numbers.
    [[nodiscard]] bool isOver(Address cell, const Locals& locals) const {
        const std::vector<Function>& functions = context().program.functions;
        const auto next = std::ranges::upper_bound(functions, cell, {}, [](const Function& function) {
            return function.parameters.empty() ? function.result : function.parameters.front().cell;
        });
        if (next == functions.begin() || context().program.cells[cell].temporary ||
            (cell >= next[-1].result && cell < next[-1].result + next[-1].resultSize)) {
            return false;
        }
        const auto returned = locals.find(static_cast<Address>(functions.begin() - next));
        return returned != locals.end() && numberOf(returned->second) == 1;
    }

    // A way that ends in an error is taken never to be gone.
    Formula branch(Formula condition, const Branch& then, const Branch& otherwise) override {
        if (failed_) {
            return then();
        }
        context().ranges.spend(locals_.size());
        Locals other = locals_;
        const Formula first = then();
        const bool firstFailed = std::exchange(failed_, false);
        std::swap(other, locals_);
        const Formula second = otherwise();
        if (firstFailed) {
            return second;
        }
        if (std::exchange(failed_, false)) {
            locals_ = std::move(other);
            return first;
        }
        // Backwards, so that the flags are merged last.
        for (const auto& [cell, held] : std::views::reverse(other)) {
            Formula& merged = locals_[cell];
            if (merged == nullptr || isOver(cell, locals_)) {
                merged = held;
            } else if (!isOver(cell, other)) {
                merged = formulas().choice(condition, held, merged);
            }
        }
        return formulas().choice(condition, first, second);
    }

    void loop(const Term& term) override {
        const auto round = [&] { execute(context().program.operand(term, 1)); };
        Formula more = continues(term);
        for (; !failed_ && more->range.lowest > 0; more = continues(term)) {
            round();
        }
        if (failed_ || more->range.highest == 0) {
            return;
        }
        const auto goOn = [&] {
            learnRunning();
            round();
            loop(term);
            return nothing();
        };
        choose(more, goOn, [&] { return nothing(); });
    }

    Formula readLocal(Address cell) override {
        const auto found = locals_.find(cell);
        return found == locals_.end() ? nothing() : found->second;
    }

    void writeLocal(Address cell, Formula value) override { locals_[cell] = value; }

    void learn(Address cell, Formula value) override {
        if (value == nullptr) {
            locals_.erase(cell);
        } else {
            locals_[cell] = value;
        }
    }

    void writeState(Formula /*target*/, Formula /*value*/) override {
        throw std::logic_error("a guard has a side effect");
    }
    Formula keep(Formula value) override { return value; }
    void fail() override { failed_ = true; }

    Locals locals_;
    bool failed_ = false;
};

/// Adds to `rest` the ways in which `piece` can hold while `guard` does not.
void exclude(FlatGuard piece, const FlatGuard& guard, std::vector<FlatGuard>& rest) {
    const auto states = [&piece](const std::string& text) {
        return std::ranges::find(piece.atoms, text, &FlatGuard::Atom::text) != piece.atoms.end();
    };
    if (std::ranges::any_of(guard.atoms,
                            [&](const FlatGuard::Atom& atom) { return std::ranges::any_of(atom.opposites, states); })) {
        rest.push_back(std::move(piece));
        return;
    }
    // The atoms before the one that fails stay in, since they may keep an index within its array.
    for (const FlatGuard::Atom& atom : guard.atoms) {
        if (states(atom.text)) {
            continue;
        }
        for (const std::string& text : atom.opposites) {
            std::vector<std::string> others = atom.opposites;
            std::ranges::replace(others, text, atom.text);
            rest.emplace_back(piece).atoms.push_back({text, std::move(others)});
        }
        piece.atoms.push_back(atom);
    }
}

} // namespace

std::string FlatGuard::text() const {
    std::string result;
    for (const Atom& atom : atoms) {
        result += (result.empty() ? "" : " && ") + atom.text;
    }
    return result;
}

std::vector<FlatGuard> pairings(const std::vector<FlatGuard>& first, const std::vector<FlatGuard>& second) {
    if (first.size() * second.size() > mostCases) {
        throw Error(tooLargeToFlatten);
    }
    std::vector<FlatGuard> result;
    for (const FlatGuard& left : first) {
        for (const FlatGuard& right : second) {
            FlatGuard& both = result.emplace_back(left);
            both.atoms.insert(both.atoms.end(), right.atoms.begin(), right.atoms.end());
        }
    }
    return result;
}

std::vector<FlatGuard> complementOf(const std::vector<FlatGuard>& guards) {
    std::vector<FlatGuard> pieces(1);
    for (const FlatGuard& guard : guards) {
        std::vector<FlatGuard> rest;
        for (FlatGuard& piece : pieces) {
            exclude(std::move(piece), guard, rest);
        }
        if (rest.size() > mostCases) {
            throw Error(tooLargeToFlatten);
        }
        pieces = std::move(rest);
    }
    return pieces;
}

std::vector<FlatGuard> flattenCondition(FlatContext context, const Condition& condition) {
    if (condition.test == TermId::One && condition.bounds.empty()) {
        return {{}};
    }
    GuardInliner inliner(context);
    FlatGuard fixed;
    for (std::size_t i = 0; i < condition.bounds.size(); ++i) {
        constexpr std::array comparisons{Operator::Less, Operator::LessEqual, Operator::GreaterEqual,
                                         Operator::Greater};
        const ClockBound& bound = condition.bounds[i];
        const bool equality = bound.relation == Relation::GreaterEqual && i + 1 < condition.bounds.size() &&
                              condition.bounds[i + 1] == ClockBound{bound.clock, Relation::LessEqual, bound.value};
        const Address cell = context.program.clocks[index(bound.clock)];
        fixed.atoms.push_back(
            GuardInliner::clockAtom(termText(inliner.named({inliner.formulas().number(cell), {cell}})),
                                    equality ? Operator::Equal : comparisons.at(index(bound.relation)),
                                    inliner.formulas().number(bound.value)));
        i += equality ? 1 : 0;
    }
    return pairings(inliner.cases(condition.test), {fixed});
}

std::vector<FlatCase> casesOfValue(FlatContext context, TermId term) {
    if (const auto known = context.program.constant(term)) {
        return {{*known}};
    }
    GuardInliner inliner(context);
    const Formula formula = inliner.value(term);
    if (formula->range.highest >= std::max<std::int64_t>(formula->range.lowest, 0) + std::int64_t{mostCases}) {
        throw Error(tooLargeToFlatten);
    }
    std::vector<std::int32_t> values;
    for (std::int64_t value = std::max<std::int64_t>(formula->range.lowest, 0); value <= formula->range.highest;
         ++value) {
        values.push_back(static_cast<std::int32_t>(value));
    }
    return inliner.casesOf(formula, values);
}

std::vector<FlatCase> casesOfAddress(FlatContext context, TermId term) {
    GuardInliner inliner(context);
    const Inliner::Pointer at = inliner.pointer(term);
    return inliner.casesOf(at.address, at.cells);
}

} // namespace faultscope::compiled
