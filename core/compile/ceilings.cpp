// Static guard analysis (Behrmann, Bouyer, Fleury and Larsen, TACAS 2003), with lower and upper bounds kept apart:
// a bound counts at its own location and at all that lead there without setting the clock. Each process is analysed
// alone. That is sound for shared clocks too, since another's reset can only make a later test irrelevant.

#include "core/compile/compiler.h"
#include "core/compile/difference_classes.h"
#include "core/network/effects.h"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <set>

namespace faultscope::compiled {
namespace {

/// Storing a ceiling is dearer than the other work that Ranges::spend counts.
constexpr std::size_t workPerCeiling = 6;

using DifferenceCeilings = std::vector<std::array<std::int32_t, 2>>;

class GuardAnalysis {
public:
    GuardAnalysis(Tables& tables, Ranges& ranges, Effects& effects, const DifferenceCeilings& differenceCeilings,
                  std::size_t process)
        : tables_(tables), program_(tables.program), ranges_(ranges), effects_(effects),
          differenceCeilings_(differenceCeilings), process_(tables.processes[process]),
          instance_(tables.instances[process]) {}

    void run() {
        listUses();
        instance_.ceilings.clear();
        instance_.liveDifferences.clear();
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
        for (auto& [difference, locations] : differenceTests_) {
            keepAlive(difference, std::move(locations));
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
        process_.variables.clear();
        for (const Address address : effects_.use(terms).touched) {
            if (const Cell& cell = program_.cells[address]; cell.kind == Cell::Kind::Clock) {
                clocks.insert(idAt<ClockId>(cell.slot));
            } else {
                process_.variables.push_back(cell.slot);
            }
        }
        // To set one clock of a difference is to test the other.
        const std::set<ClockId> own = clocks;
        ranges_.spend(program_.differences.size());
        for (const Difference& difference : program_.differences) {
            if (own.contains(difference.first) || own.contains(difference.second)) {
                clocks.insert({difference.first, difference.second});
                process_.variables.push_back(difference.variable);
            }
        }
        std::ranges::sort(process_.variables);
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

    void seedDifference(std::uint32_t at, const Term& test) {
        for (const Address one : ranges_.targets(program_.operand(test, 0)).cells) {
            for (const Address other : ranges_.targets(program_.operand(test, 1)).cells) {
                if (const Difference* known = program_.difference(one, other)) {
                    differenceTests_[static_cast<std::uint32_t>(known - program_.differences.data())].push_back(at);
                }
            }
        }
    }

    /// Back from its tests until one of its clocks is set. All that way, anyone who sets one bounds the other.
    void keepAlive(std::uint32_t difference, std::vector<std::uint32_t> waiting) {
        const std::array clocks{program_.differences[difference].first, program_.differences[difference].second};
        instance_.liveDifferences.resize(instance_.positions.size());
        while (!waiting.empty()) {
            const std::uint32_t at = waiting.back();
            waiting.pop_back();
            std::vector<std::uint32_t>& live = instance_.liveDifferences[at];
            if (!live.empty() && live.back() == difference) {
                continue;
            }
            live.push_back(difference);
            raise(at, clocks[0], differenceCeilings_[difference][0], true, true);
            raise(at, clocks[1], differenceCeilings_[difference][1], true, true);
            ranges_.spend(workPerCeiling + arrivals_[at].size());
            for (const Arrival& arrival : arrivals_[at]) {
                if (std::ranges::none_of(clocks, [&](ClockId clock) {
                        return std::ranges::binary_search(arrival.resets, program_.clocks[index(clock)]);
                    })) {
                    waiting.push_back(arrival.source);
                }
            }
        }
    }

    void seed(std::uint32_t at, TermId test, bool negatable) {
        const Term& term = program_[test];
        if (term.op == Op::DifferenceTest) {
            seedDifference(at, term);
            return;
        }
        if (term.op != Op::ClockTest) {
            for (const TermId part : term.traits.timed() ? program_.operands(term) : std::span<const TermId>()) {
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
    const DifferenceCeilings& differenceCeilings_;
    Process& process_;
    Instance& instance_;
    std::vector<std::vector<Arrival>> arrivals_;
    std::map<std::uint32_t, std::vector<std::uint32_t>> differenceTests_; ///< Per difference, the locations.
};

void measureConstants(Tables& tables, const Ranges& ranges, const DifferenceCeilings& differenceCeilings) {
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
    for (std::size_t i = 0; i < differenceCeilings.size(); ++i) {
        greatest = std::max<std::int64_t>(greatest, std::ranges::max(differenceCeilings[i]));
        for (const std::int32_t cut : program.differences[i].cuts) {
            factor = std::gcd(factor, (cut - (cut & 1)) / 2);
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
        return term.op == Op::Element ||
               ((onClock || term.op == Op::DifferenceTest) && !program.constant(program.operands(term).back()));
    });
    Ranges ranges(program, valuesMatter ? Ranges::Effort::Fine : Ranges::Effort::Rough);
    const DifferenceCeilings differenceCeilings = classifyDifferences(tables, ranges);
    Effects effects(tables.program, ranges);
    for (std::size_t process = 0; process < tables.processes.size(); ++process) {
        GuardAnalysis(tables, ranges, effects, differenceCeilings, process).run();
    }
    measureConstants(tables, ranges, differenceCeilings);
}

} // namespace faultscope::compiled
