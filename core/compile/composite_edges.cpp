#include "core/compile/composite_edges.h"

#include <algorithm>
#include <set>
#include <utility>

namespace faultscope::compiled {
namespace {

bool keepsIntegers(const Program& program, TermId id) {
    const Term& term = program[id];
    if (term.op != Op::ClockSet && term.op != Op::Sequence) {
        return !term.traits.writesState;
    }
    return std::ranges::all_of(program.operands(term), [&](TermId part) { return keepsIntegers(program, part); });
}

class BranchResolver {
public:
    BranchResolver(const Automaton& automaton, const AutomatonSource& drawing, const std::string& process,
                   Instance& instance, const std::function<bool(const Transition&)>& leads, TermBuilder& terms)
        : locations_(automaton.locations), drawing_(drawing), process_(process), positions_(instance.positions),
          leads_(leads), terms_(terms), stages_(positions_.size()) {}

    void run() {
        for (std::uint32_t at = 0; at < positions_.size(); ++at) {
            resolve(at, 0);
        }
        for (std::uint32_t at = 0; at < positions_.size(); ++at) {
            if (locations_[at].branchPoint) {
                positions_[at].transitions.clear();
            }
        }
        for (const std::uint32_t at : guardedTargets_) {
            const TermId open = terms_.negation(terms_.load(blocked(), {}), {});
            positions_[at].invariant.test = terms_.junction(Op::And, {open, positions_[at].invariant.test}, {});
        }
    }

private:
    enum class Stage : std::uint8_t { Waiting, Begun, Done };

    void resolve(std::uint32_t at, int depth) {
        const Location& location = locations_[at];
        if (stages_[at] == Stage::Done) {
            return;
        }
        if (std::exchange(stages_[at], Stage::Begun) == Stage::Begun) {
            throw Error(phrase("branch-cycle", "The edges from this branch point lead back to it without a location."),
                        {}, drawing_.place(location.name, location.id, Field::None));
        }
        if (depth > limits::nesting.most) {
            throw limits::nesting.error(drawing_.place(location.name, location.id, Field::None));
        }
        std::vector<Transition> resolved;
        for (const Transition& entering : positions_[at].transitions) {
            if (!locations_[entering.target].branchPoint) {
                resolved.push_back(entering);
                continue;
            }
            resolve(entering.target, depth + 1);
            for (const Transition& branch : positions_[entering.target].transitions) {
                if (branch.guard.test != TermId::Zero) {
                    resolved.push_back(joined(entering, branch, location.branchPoint || leads_(entering)));
                }
            }
        }
        positions_[at].transitions = std::move(resolved);
        stages_[at] = Stage::Done;
    }

    Transition joined(Transition whole, const Transition& branch, bool leads) {
        terms_.spend(4 + std::ssize(branch.branches), {});
        whole.target = branch.target;
        whole.branches = branch.branches;
        whole.branches.insert(whole.branches.begin(), branch.id);
        whole.cost = terms_.binary(Operator::Add, whole.cost, branch.cost, {});
        TermId rest = branch.update;
        if (leads && keepsIntegers(terms_.program(), whole.update)) {
            whole.guard.test = terms_.junction(Op::And, {whole.guard.test, branch.guard.test}, {});
        } else if (branch.guard.test != TermId::One) {
            // In the middle of a step, only the target's invariant can still call it off.
            rest = terms_.choice(branch.guard.test, rest, terms_.add({.op = Op::Assign}, {blocked(), TermId::One}), {});
            guardedTargets_.insert(whole.target);
        }
        whole.update = terms_.sequence({whole.update, rest}, {});
        return whole;
    }

    /// The address of a variable that is false in every state.
    TermId blocked() {
        if (!blocked_) {
            Program& program = terms_.program();
            blocked_ = terms_.constant(
                allocate(program, *plainType(Type::Kind::Boolean), process_ + ".no weight", Cell::Kind::Variable));
            program.cells.back().hidden = true;
        }
        return *blocked_;
    }

    const std::vector<Location>& locations_;
    const AutomatonSource& drawing_;
    const std::string& process_;
    std::vector<Position>& positions_;
    const std::function<bool(const Transition&)>& leads_;
    TermBuilder& terms_;
    std::vector<Stage> stages_;
    std::optional<TermId> blocked_;
    std::set<std::uint32_t> guardedTargets_;
};

} // namespace

void hoistCharges(Transition& transition, bool leads, TermBuilder& terms) {
    const Program& program = terms.program();
    const Term update = program[transition.update];
    const std::span<const TermId> listed =
        update.op == Op::Sequence ? program.operands(update) : std::span<const TermId>(&transition.update, 1);
    if (std::ranges::none_of(listed, [&](TermId statement) { return program[statement].op == Op::Charge; })) {
        return;
    }
    std::vector<TermId> statements(listed.begin(), listed.end());
    for (TermId& statement : statements) {
        const Term charge = program[statement];
        if (charge.op == Op::Charge && (leads || !charge.traits.readsState)) {
            terms.reopen(charge.source);
            transition.cost = terms.binary(Operator::Add, transition.cost, program.operand(charge, 0), charge.span);
            statement = TermId::Zero;
        }
        leads = leads && keepsIntegers(program, statement);
    }
    transition.update = terms.sequence(std::move(statements), update.span);
}

void resolveBranchPoints(const Automaton& automaton, const AutomatonSource& drawing, const std::string& process,
                         Instance& instance, const std::function<bool(const Transition&)>& leads, TermBuilder& terms) {
    BranchResolver(automaton, drawing, process, instance, leads, terms).run();
}

} // namespace faultscope::compiled
