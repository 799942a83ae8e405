#include "core/formats/flatten/inliner.h"

#include <set>
#include <utility>

namespace faultscope::compiled {
namespace {

constexpr std::size_t longestUpdate = 4'000'000;

/// Locals become TChecker's locals, and control flow its if and while.
class UpdateInliner final : public Inliner {
public:
    using Inliner::Inliner;

    std::string text(TermId update) {
        execute(update);
        const std::string statements = std::exchange(block_, {});
        for (const std::string& name : locals_) {
            emit("local " + name);
        }
        emit(statements);
        return block_;
    }

private:
    void emit(const std::string& statement) {
        appendStatement(block_, statement);
        if (block_.size() > longestUpdate) {
            throw Error(tooLargeToFlatten);
        }
    }

    /// The statements that the work emits, and its value.
    std::pair<std::string, Formula> capture(const Branch& work) {
        std::string outer = std::exchange(block_, {});
        const Formula result = work();
        return {std::exchange(block_, std::move(outer)), result};
    }

    static std::string inOrder(std::string first, const std::string& second) {
        appendStatement(first, second);
        return first.empty() ? "nop" : first;
    }

    Formula local(const std::string& wanted, Interval range) {
        return formulas().variable(*locals_.insert(context().memory.spareName(wanted)).first, range);
    }

    Formula temporary(Interval range) { return local("t" + std::to_string(++temporaries_), range); }

    static std::string assignment(Formula target, Formula value) { return termText(target) + " = " + termText(value); }

    Formula branch(Formula condition, const Branch& then, const Branch& otherwise) override {
        const auto [first, firstValue] = capture(then);
        const auto [second, secondValue] = capture(otherwise);
        if (first.empty() && second.empty()) {
            return formulas().choice(condition, firstValue, secondValue);
        }
        const bool agree = numberOf(firstValue) && numberOf(firstValue) == numberOf(secondValue);
        const Formula result = agree ? firstValue : temporary(firstValue->range.hull(secondValue->range));
        const std::string alternative = inOrder(second, agree ? "" : assignment(result, secondValue));
        emit("if " + conditionText(condition) + " then " + inOrder(first, agree ? "" : assignment(result, firstValue)) +
             (alternative == "nop" ? "" : " else " + alternative) + " end");
        return result;
    }

    void loop(const Term& term) override {
        const auto [test, condition] = capture([&] { return continues(term); });
        const auto [body, unused] = capture([&] {
            execute(context().program.operand(term, 1));
            return nothing();
        });
        emit(test);
        emit("while " + conditionText(condition) + " do " + inOrder(body, test) + " end");
    }

    Formula readLocal(Address cell) override {
        if (cell < 0) {
            return local("returned" + std::to_string(-cell), {0, 1});
        }
        return local(context().program.cells[cell].name + '.' + std::to_string(cell), context().ranges.ofCell(cell));
    }

    void writeLocal(Address cell, Formula value) override { writeState(readLocal(cell), value); }
    void learn(Address /*cell*/, Formula /*value*/) override {}
    void writeState(Formula target, Formula value) override { emit(assignment(target, value)); }

    Formula keep(Formula value) override {
        if (numberOf(value)) {
            return value;
        }
        const Formula kept = temporary(value->range);
        writeState(kept, value);
        return kept;
    }

    void fail() override { emit(context().memory.spareVariable("bad_index", 0) + " = 1"); }

    std::string block_;
    std::set<std::string> locals_;
    int temporaries_ = 0;
};

} // namespace

void appendStatement(std::string& statements, const std::string& more) {
    statements += (statements.empty() || more.empty() ? "" : "; ") + more;
}

std::string flattenUpdate(FlatContext context, TermId update) {
    return update == TermId::Zero ? std::string() : UpdateInliner(context).text(update);
}

} // namespace faultscope::compiled
