#include "core/compile/difference_classes.h"

#include "core/compile/labels/types.h"
#include "core/language/limits.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>

namespace faultscope::compiled {
namespace {

using BoundValues = std::set<std::int64_t>;

class DifferenceClassifier {
public:
    DifferenceClassifier(Tables& tables, Ranges& ranges) : tables_(tables), program_(tables.program), ranges_(ranges) {}

    std::vector<std::array<std::int32_t, 2>> run() {
        for (const Term& term : program_.terms) {
            if (term.op == Op::DifferenceTest) {
                addCuts(term);
            }
        }
        if (pairs_.empty()) {
            return {};
        }
        const std::vector<std::int64_t> settings = greatestSettings();
        std::vector<Difference> differences;
        std::vector<std::array<std::int32_t, 2>> ceilings;
        for (const auto& [clocks, pair] : pairs_) {
            const Difference& made = differences.emplace_back(declared(clocks.first, clocks.second, pair.cuts));
            const auto ceiling = [&, test = pair.test](ClockId other, std::int64_t halves) {
                const std::int64_t setting = settings[index(other)];
                const std::int64_t value = setting < 0 ? -1 : std::max<std::int64_t>(((2 * setting) + halves) / 2, -1);
                require(limits::clockConstant, value, *test);
                return static_cast<std::int32_t>(value);
            };
            ceilings.push_back(
                {ceiling(made.second, made.cuts.back()), ceiling(made.first, 1 - std::int64_t{made.cuts.front()})});
        }
        program_.differences = std::move(differences);
        return ceilings;
    }

private:
    struct Pair {
        std::set<std::int32_t> cuts;
        const Term* test = nullptr;
    };

    void require(const LanguageLimit& limit, std::int64_t amount, const Term& test) const {
        if (amount > limit.most) {
            throw limit.error(program_.sources[test.source].place(test.span));
        }
    }

    /// One more than the limit allows, if there are too many. A table of constants has fewer than its interval.
    BoundValues valuesOf(TermId id) {
        const Term& term = program_[id];
        const auto most = static_cast<std::size_t>(limits::differenceBounds.most);
        BoundValues values;
        const auto addAll = [&](Interval range) {
            for (std::int64_t value = range.lowest; value <= range.highest && values.size() <= most; ++value) {
                ranges_.spend(1);
                values.insert(value);
            }
        };
        if (term.op == Op::Load) {
            for (const Address cell : ranges_.targets(program_.operand(term, 0)).cells) {
                addAll(ranges_.ofCell(cell));
            }
            return values;
        }
        if (term.op == Op::Choice) {
            values = valuesOf(program_.operand(term, 1));
            values.merge(valuesOf(program_.operand(term, 2)));
        } else if (term.op == Op::Binary) {
            const BoundValues left = valuesOf(program_.operand(term, 0));
            const BoundValues right = valuesOf(program_.operand(term, 1));
            for (const std::int64_t a : left.size() * right.size() <= most ? left : BoundValues()) {
                for (const std::int64_t b : right) {
                    addAll(calculate(term.operation, Interval{a, a}, Interval{b, b}));
                }
            }
        }
        if (values.empty() || values.size() > most) {
            values.clear();
            addAll(ranges_.of(id));
        }
        return values;
    }

    void addCuts(const Term& test) {
        BoundValues bounds = valuesOf(program_.operand(test, 2));
        require(limits::differenceBounds, std::ssize(bounds), test);
        if (bounds.empty()) {
            bounds.insert(0);
        }
        require(limits::clockConstant, std::max(-*bounds.begin(), *bounds.rbegin()), test);
        for (const Address one : ranges_.targets(program_.operand(test, 0)).cells) {
            for (const Address other : ranges_.targets(program_.operand(test, 1)).cells) {
                if (one != other) {
                    Pair& pair = pairs_[std::minmax(one, other)];
                    pair.test = &test;
                    addCuts(one < other ? test.operation : mirrored(test.operation), one < other ? 1 : -1, bounds,
                            pair);
                }
            }
        }
    }

    void addCuts(Operator comparison, int sign, const BoundValues& bounds, Pair& pair) {
        ranges_.spend(bounds.size() * 100);
        for (const std::int64_t bound : bounds) {
            const auto halves = static_cast<std::int32_t>(2 * bound * sign);
            if (comparison != Operator::LessEqual && comparison != Operator::Greater) {
                pair.cuts.insert(halves);
            }
            if (comparison != Operator::Less && comparison != Operator::GreaterEqual) {
                pair.cuts.insert(halves + 1);
            }
        }
    }

    /// Per clock; -1 if it is never set.
    std::vector<std::int64_t> greatestSettings() {
        std::vector<std::int64_t> settings(program_.clocks.size(), -1);
        for (const Term& term : program_.terms) {
            if (term.op != Op::ClockSet) {
                continue;
            }
            const Ranges::Targets found = ranges_.targets(program_.operand(term, 0));
            for (const Address clock : found.throughReference ? program_.clocks : found.cells) {
                std::int64_t& setting = settings[program_.cells[clock].slot];
                setting = std::max(setting, ranges_.of(program_.operand(term, 1)).highest);
            }
        }
        return settings;
    }

    Difference declared(Address first, Address second, const std::set<std::int32_t>& cuts) {
        Difference made{idAt<ClockId>(program_.cells[first].slot),
                        idAt<ClockId>(program_.cells[second].slot),
                        {cuts.begin(), cuts.end()},
                        static_cast<std::uint32_t>(program_.variables.size())};
        if (const Difference* known = program_.difference(first, second)) {
            made.variable = known->variable;
        } else {
            allocate(program_, *plainType(Type::Kind::Integer),
                     program_.cells[first].name + " - " + program_.cells[second].name, Cell::Kind::Variable);
            tables_.variables.emplace_back();
        }
        Cell& cell = program_.cells[program_.variables[made.variable]];
        cell.lowest = std::min(made.cuts.front() - 1, 0);
        cell.highest = std::max(made.cuts.back(), 0);
        cell.hidden = true;
        tables_.variables[made.variable] = {cell.name, cell.lowest, cell.highest, false, true};
        return made;
    }

    Tables& tables_;
    Program& program_;
    Ranges& ranges_;
    std::map<std::pair<Address, Address>, Pair> pairs_;
};

} // namespace

std::vector<std::array<std::int32_t, 2>> classifyDifferences(Tables& tables, Ranges& ranges) {
    return DifferenceClassifier(tables, ranges).run();
}

} // namespace faultscope::compiled
