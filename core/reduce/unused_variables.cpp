#include "core/reduce/accesses.h"
#include "core/reduce/variables.h"

#include <algorithm>
#include <set>
#include <utility>

namespace faultscope::compiled {
namespace {

/// How many operands of a compound statement are tests. The others are statements.
std::optional<std::size_t> testsOf(const Term& term) {
    if (term.op == Op::Sequence) {
        return 0;
    }
    return term.op == Op::Choice || term.op == Op::While || term.op == Op::DoWhile ? std::optional<std::size_t>(1)
                                                                                   : std::nullopt;
}

class Slicer {
public:
    Slicer(const Tables& tables, bool Cell::* only)
        : tables_(tables), program_(tables.program), accesses_(tables.program), needed_(program_.cells.size()) {
        for (std::size_t cell = 0; cell < needed_.size(); ++cell) {
            const Cell& info = program_.cells[cell];
            needed_[cell] =
                info.kind == Cell::Kind::Variable ? only != nullptr && !(info.*only) : info.kind != Cell::Kind::Local;
        }
        if (only != nullptr) {
            spareOtherFunctions(only);
        }
        while (std::exchange(grew_, false)) {
            markOnce();
        }
    }

    UnusedVariables slice(Tables& sliced) {
        for (Function& function : sliced.program.functions) {
            function.body = rewritten(function.body, sliced.program);
        }
        for (Instance& instance : sliced.instances) {
            for (Position& position : instance.positions) {
                for (Transition& edge : position.transitions) {
                    edge.update = rewritten(edge.update, sliced.program);
                }
            }
        }
        const auto unused = [this](std::uint32_t variable) { return dropped_.contains(program_.variables[variable]); };
        for (std::uint32_t variable = 0; variable < program_.variables.size(); ++variable) {
            if (unused(variable)) {
                result_.variables.push_back(variable);
            }
        }
        for (Process& process : sliced.processes) {
            std::erase_if(process.variables, unused);
        }
        return result_;
    }

private:
    /// What a function without marked variables computes in vain can still fail.
    void spareOtherFunctions(bool Cell::* mark) {
        const auto marked = [&](Address cell) { return program_.cells[cell].*mark; };
        for (const Function& function : program_.functions) {
            const Accesses::Access& access = accesses_.of(function.body);
            if (std::ranges::none_of(access.read, marked) && std::ranges::none_of(access.written, marked)) {
                need(access.written);
            }
        }
    }

    void need(const std::vector<Address>& cells) {
        for (const Address cell : cells) {
            grew_ = grew_ || !needed_[cell];
            needed_[cell] = true;
        }
    }

    bool inVain(TermId statement) {
        const Accesses::Access& access = accesses_.of(statement);
        accesses_.ranges().spend(1 + access.written.size());
        return !access.written.empty() && !access.writesReference && !access.doesMore &&
               !program_[statement].traits.returns &&
               std::ranges::none_of(access.written, [this](Address cell) { return needed_[cell]; });
    }

    void markOnce() {
        called_.assign(program_.functions.size(), false);
        for (const Instance& instance : tables_.instances) {
            for (const Position& position : instance.positions) {
                for (const TermId test : testsAt(position)) {
                    markValue(test);
                }
                for (const Transition& edge : position.transitions) {
                    markStatement(edge.update);
                }
            }
        }
    }

    void markStatement(TermId id) {
        if (inVain(id)) {
            return;
        }
        const std::optional<std::size_t> tests = testsOf(program_[id]);
        if (!tests) {
            markValue(id);
            return;
        }
        const std::span<const TermId> parts = program_.operands(program_[id]);
        for (std::size_t i = parts.size(); i-- > 0;) {
            i < *tests ? markValue(parts[i]) : markStatement(parts[i]);
        }
    }

    void markValue(TermId id) {
        const Term& term = program_[id];
        const Accesses::Access access = accesses_.own(id);
        need(access.read);
        need(access.written);
        for (const TermId operand : program_.operands(term)) {
            markValue(operand);
        }
        if (term.op == Op::Call && !called_[term.value]) {
            called_[term.value] = true;
            const Function& function = program_.functions[term.value];
            for (Address cell = function.result; cell < function.result + function.resultSize; ++cell) {
                need({cell});
            }
            markStatement(function.body);
        }
    }

    TermId rewritten(TermId id, Program& into) {
        if (inVain(id)) {
            dropped_.insert(accesses_.of(id).written.begin(), accesses_.of(id).written.end());
            result_.mayHaveFailed = result_.mayHaveFailed || accesses_.mayFail(id);
            return TermId::Zero;
        }
        const Term& term = program_[id];
        std::vector<TermId> parts(program_.operands(term).begin(), program_.operands(term).end());
        for (std::size_t i = testsOf(term).value_or(parts.size()); i < parts.size(); ++i) {
            parts[i] = rewritten(parts[i], into);
        }
        return std::ranges::equal(parts, program_.operands(term)) ? id : addTerm(into, term, parts);
    }

    const Tables& tables_;
    const Program& program_;
    Accesses accesses_;
    std::vector<bool> needed_; ///< Per cell.
    std::vector<bool> called_;
    std::set<Address> dropped_;
    bool grew_ = true;
    UnusedVariables result_;
};

} // namespace

UnusedVariables dropUnusedVariables(Tables& tables, bool Cell::* only) {
    if (tables.variables.empty() || (only != nullptr && std::ranges::none_of(tables.program.cells, only))) {
        return {};
    }
    try {
        Tables sliced = tables;
        UnusedVariables result = Slicer(tables, only).slice(sliced);
        if (!result.variables.empty()) {
            tables = std::move(sliced);
            return result;
        }
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): a program too large to analyse stays as it is
    }
    return {};
}

} // namespace faultscope::compiled
