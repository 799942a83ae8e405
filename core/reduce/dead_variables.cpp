#include "core/reduce/accesses.h"
#include "core/reduce/variables.h"

#include <algorithm>
#include <set>

namespace faultscope::compiled {
namespace {

/// The cells that a statement may read before it has written them, and those that it writes whichever way it goes.
struct Exposure {
    std::set<Address> read;
    std::set<Address> overwritten;
};

class Liveness {
public:
    Liveness(const Program& program, Accesses& accesses, const Instance& instance)
        : program_(program), accesses_(accesses), instance_(instance), read_(instance.positions.size()),
          arrivals_(instance.positions.size()) {
        for (std::uint32_t at = 0; at < instance.positions.size(); ++at) {
            for (const TermId test : testsAt(instance.positions[at])) {
                read_[at].insert(accesses.of(test).read.begin(), accesses.of(test).read.end());
            }
            for (const Transition& edge : instance.positions[at].transitions) {
                Exposure exposure;
                expose(edge.update, exposure);
                read_[at].merge(exposure.read);
                arrivals_[edge.target].push_back({at, std::move(exposure.overwritten)});
            }
        }
    }

    /// Per location.
    std::vector<bool> live(Address cell) {
        std::vector<bool> result(instance_.positions.size());
        std::vector<std::uint32_t> waiting;
        accesses_.ranges().spend(result.size());
        for (std::uint32_t at = 0; at < result.size(); ++at) {
            if (read_[at].contains(cell)) {
                result[at] = true;
                waiting.push_back(at);
            }
        }
        while (!waiting.empty()) {
            const std::uint32_t at = waiting.back();
            waiting.pop_back();
            for (const Arrival& arrival : arrivals_[at]) {
                if (!result[arrival.source] && !arrival.overwritten.contains(cell)) {
                    result[arrival.source] = true;
                    waiting.push_back(arrival.source);
                }
            }
        }
        return result;
    }

private:
    struct Arrival {
        std::uint32_t source = 0;
        std::set<Address> overwritten;
    };

    void exposeReads(const std::vector<Address>& cells, Exposure& exposure) {
        accesses_.ranges().spend(1 + cells.size());
        std::ranges::copy_if(cells, std::inserter(exposure.read, exposure.read.end()),
                             [&](Address cell) { return !exposure.overwritten.contains(cell); });
    }

    void expose(TermId id, Exposure& exposure) {
        const Term& term = program_[id];
        if (term.op == Op::Sequence) {
            bool sure = true;
            for (const TermId part : program_.operands(term)) {
                sure ? expose(part, exposure) : exposeReads(accesses_.of(part).read, exposure);
                sure = sure && !program_[part].traits.returns;
            }
        } else if (term.op == Op::Call) {
            exposeReads(accesses_.own(id).read, exposure);
            for (const TermId argument : program_.operands(term)) {
                exposeReads(accesses_.of(argument).read, exposure);
            }
            expose(program_.functions[term.value].body, exposure);
        } else {
            exposeReads(accesses_.of(id).read, exposure);
            if ((term.op == Op::Assign || term.op == Op::Copy) && program_.constant(program_.operand(term, 0))) {
                const std::vector<Address> written = accesses_.own(id).written;
                exposure.overwritten.insert(written.begin(), written.end());
            }
        }
    }

    const Program& program_;
    Accesses& accesses_;
    const Instance& instance_;
    std::vector<std::set<Address>> read_; ///< Per location, by its labels and those of its edges.
    std::vector<std::vector<Arrival>> arrivals_;
};

/// Per location of the process.
std::vector<std::vector<std::uint32_t>> deadIn(const Tables& tables, Accesses& accesses, std::size_t process,
                                               const std::vector<int>& users) {
    std::vector<std::vector<std::uint32_t>> dead(tables.instances[process].positions.size());
    std::set<Address> written;
    for (const Position& position : tables.instances[process].positions) {
        for (const Transition& edge : position.transitions) {
            written.insert(accesses.of(edge.update).written.begin(), accesses.of(edge.update).written.end());
        }
    }
    std::optional<Liveness> liveness;
    for (const std::uint32_t variable : tables.processes[process].variables) {
        if (users[variable] != 1 || !written.contains(tables.program.variables[variable])) {
            continue;
        }
        if (!liveness) {
            liveness.emplace(tables.program, accesses, tables.instances[process]);
        }
        const std::vector<bool> live = liveness->live(tables.program.variables[variable]);
        for (std::size_t at = 0; at < live.size(); ++at) {
            if (!live[at]) {
                dead[at].push_back(variable);
            }
        }
    }
    return dead;
}

TermId clearing(Program& program, const std::vector<std::uint32_t>& variables) {
    std::vector<TermId> statements;
    for (const std::uint32_t variable : variables) {
        const TermId address = addTerm(program, {.value = program.variables[variable]});
        statements.push_back(
            addTerm(program, {.op = Op::Clear, .traits = {.writesState = true}, .count = 1}, {&address, 1}));
    }
    return addTerm(program, {.op = Op::Sequence}, statements);
}

} // namespace

DeadVariables clearDeadVariables(Tables& tables) {
    std::vector<int> users(tables.variables.size());
    for (const Process& process : tables.processes) {
        for (const std::uint32_t variable : process.variables) {
            ++users[variable];
        }
    }
    if (std::ranges::count(users, 1) == 0) {
        return {};
    }
    DeadVariables dead;
    try {
        Accesses accesses(tables.program);
        for (std::size_t process = 0; process < tables.processes.size(); ++process) {
            dead.push_back(deadIn(tables, accesses, process, users));
        }
    } catch (const Error&) {
        return {};
    }
    bool any = false;
    for (std::size_t process = 0; process < dead.size(); ++process) {
        std::vector<TermId> clears;
        for (const std::vector<std::uint32_t>& variables : dead[process]) {
            clears.push_back(variables.empty() ? TermId::Zero : clearing(tables.program, variables));
            any = any || !variables.empty();
        }
        for (Position& position : tables.instances[process].positions) {
            for (Transition& edge : position.transitions) {
                if (clears[edge.target] != TermId::Zero) {
                    edge.update =
                        addTerm(tables.program, {.op = Op::Sequence}, std::vector{edge.update, clears[edge.target]});
                }
            }
        }
    }
    return any ? dead : DeadVariables{};
}

} // namespace faultscope::compiled
