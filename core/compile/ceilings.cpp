// Static guard analysis (Behrmann, Bouyer, Fleury and Larsen, TACAS 2003), with lower and upper bounds kept apart:
// a bound counts at its own location and at all that lead there without setting the clock. Each process is analysed
// alone. That is sound for shared clocks too, since another's reset can only make a later test irrelevant.

#include "core/compile/compiler.h"
#include "core/network/effects.h"

#include <algorithm>
#include <numeric>

namespace faultscope::compiled {
namespace {

/// Storing a ceiling is dearer than the other work that Ranges::spend counts.
constexpr std::size_t workPerCeiling = 6;

class GuardAnalysis {
public:
    GuardAnalysis(Tables& tables, Ranges& ranges, Effects& effects, std::size_t process)
        : tables_(tables), program_(tables.program), ranges_(ranges), effects_(effects),
          process_(tables.processes[process]), instance_(tables.instances[process]) {}

    void run() {
        listUses();
        const std::size_t width = process_.clocks.size();
        if (width == 0) {
            return;
        }
        ranges_.spend(instance_.positions.size() * width * workPerCeiling);
        instance_.ceilings.resize(instance_.positions.size() * width);
        arrivals_.resize(instance_.positions.size());
        for (std::uint32_t at = 0; at < instance_.positions.size(); ++at) {
            seed(at);
        }
        for (std::size_t column = 0; column < width; ++column) {
            propagate(column, &ClockCeiling::lower);
            propagate(column, &ClockCeiling::upper);
        }
    }

private:
    struct Arrival {
        std::uint32_t source = 0;
        std::vector<Address> resets;
    };

    void listUses() {
        std::vector<TermId> terms;
        std::set<ClockId> clocks;
        const auto add = [&](const Condition& condition) {
            terms.push_back(condition.test);
            for (const ClockBound& bound : condition.bounds) {
                clocks.insert(bound.clock);
            }
        };
        for (const Position& position : instance_.positions) {
            add(position.invariant);
            terms.push_back(position.rate);
            for (const Transition& edge : position.transitions) {
                add(edge.guard);
                terms.insert(terms.end(), {edge.update, edge.cost, edge.channel.value_or(TermId::Zero)});
            }
        }
        for (const Address address : effects_.use(terms).touched) {
            if (const Cell& cell = program_.cells[address]; cell.kind == Cell::Kind::Clock) {
                clocks.insert(idAt<ClockId>(cell.slot));
            } else {
                process_.variables.push_back(cell.slot);
            }
        }
        process_.clocks.assign(clocks.begin(), clocks.end());
    }

    ClockCeiling& ceiling(std::uint32_t at, std::size_t column) {
        return instance_.ceilings[(at * process_.clocks.size()) + column];
    }

    void raise(std::uint32_t at, ClockId clock, std::int32_t value, bool lower, bool upper) {
        ClockCeiling& entry = ceiling(at, std::ranges::lower_bound(process_.clocks, clock) - process_.clocks.begin());
        entry.lower = std::max(entry.lower, lower ? value : -1);
        entry.upper = std::max(entry.upper, upper ? value : -1);
    }

    void seed(std::uint32_t at, TermId test, bool negatable) {
        const Term& term = program_[test];
        if (term.op != Op::ClockTest) {
            for (const TermId part : term.traits.testsClocks ? program_.operands(term) : std::span<const TermId>()) {
                seed(at, part, negatable);
            }
            return;
        }
        const auto value = static_cast<std::int32_t>(
            std::min<std::int64_t>(ranges_.of(program_.operand(term, 1)).highest, greatestClockConstant));
        const bool lower = term.operation != Operator::Less && term.operation != Operator::LessEqual;
        const bool upper = term.operation != Operator::Greater && term.operation != Operator::GreaterEqual;
        for (const Address clock : ranges_.targets(program_.operand(term, 0)).cells) {
            raise(at, idAt<ClockId>(program_.cells[clock].slot), value, lower || negatable, upper || negatable);
        }
    }

    void seed(std::uint32_t at, const Condition& condition, bool negatable) {
        for (const ClockBound& bound : condition.bounds) {
            raise(at, bound.clock, bound.value, !bound.isUpper() || negatable, bound.isUpper() || negatable);
        }
        seed(at, condition.test, negatable);
    }

    void seed(std::uint32_t at) {
        const Position& position = instance_.positions[at];
        seed(at, position.invariant, false);
        for (const Transition& edge : position.transitions) {
            if (edge.guard.test != TermId::Zero) {
                seed(at, edge.guard, receivesBroadcast(edge));
                arrivals_[edge.target].push_back({at, effects_.surelySet(edge.update)});
            }
        }
    }

    /// A broadcast also happens without such an edge, exactly when its guard is false.
    [[nodiscard]] bool receivesBroadcast(const Transition& edge) const {
        return edge.role == Role::Receive &&
               tables_.protocols[index(edge.event)].synchronisation == Synchronisation::Broadcast;
    }

    /// Greatest bounds first, so that each location is raised once.
    void propagate(std::size_t column, std::int32_t ClockCeiling::* side) {
        const Address clock = program_.clocks[index(process_.clocks[column])];
        std::vector<std::pair<std::int32_t, std::uint32_t>> seeds;
        for (std::uint32_t at = 0; at < arrivals_.size(); ++at) {
            if (ceiling(at, column).*side >= 0) {
                seeds.emplace_back(ceiling(at, column).*side, at);
            }
        }
        std::ranges::sort(seeds, std::greater());
        std::vector<std::uint32_t> waiting;
        for (const auto& [value, start] : seeds) {
            waiting.push_back(start);
            while (!waiting.empty()) {
                const std::uint32_t at = waiting.back();
                waiting.pop_back();
                ranges_.spend(arrivals_[at].size());
                for (const Arrival& arrival : arrivals_[at]) {
                    std::int32_t& before = ceiling(arrival.source, column).*side;
                    if (before < value && !std::ranges::binary_search(arrival.resets, clock)) {
                        before = value;
                        waiting.push_back(arrival.source);
                    }
                }
            }
        }
    }

    const Tables& tables_;
    const Program& program_;
    Ranges& ranges_;
    Effects& effects_;
    Process& process_;
    Instance& instance_;
    std::vector<std::vector<Arrival>> arrivals_;
};

void measureConstants(Tables& tables, const Ranges& ranges) {
    const Program& program = tables.program;
    std::int64_t greatest = 0;
    std::int32_t factor = 0;
    for (const Term& term : program.terms) {
        if (term.op == Op::ClockTest || term.op == Op::ClockSet) {
            const TermId value = program.operand(term, 1);
            greatest = std::max(greatest, ranges.of(value).highest);
            factor = std::gcd(factor, std::max(program.constant(value).value_or(1), 0));
        }
    }
    tables.greatestConstant = static_cast<std::int32_t>(std::min<std::int64_t>(greatest, greatestClockConstant));
    tables.commonFactor = std::max(factor, 1);
}

} // namespace

void analyseClocks(Tables& tables) {
    const Program& program = tables.program;
    const bool valuesMatter = std::ranges::any_of(program.terms, [&program](const Term& term) {
        const bool onClock = term.op == Op::ClockTest || term.op == Op::ClockSet;
        return term.op == Op::Element || (onClock && !program.constant(program.operand(term, 1)));
    });
    Ranges ranges(program, valuesMatter ? Ranges::Effort::Fine : Ranges::Effort::Rough);
    Effects effects(tables.program, ranges);
    for (std::size_t process = 0; process < tables.processes.size(); ++process) {
        GuardAnalysis(tables, ranges, effects, process).run();
    }
    measureConstants(tables, ranges);
}

} // namespace faultscope::compiled
