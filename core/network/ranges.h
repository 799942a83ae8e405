#pragma once

// The values that each term can take in any run, by interval analysis that ignores the order of assignments.
// It is what keeps `x <= timeout` and `x[id] = 0` from spoiling the clocks' ceilings.

#include "core/network/program.h"

namespace faultscope::compiled {

struct Interval {
    std::int64_t lowest = 1;
    std::int64_t highest = 0;

    static Interval any();
    [[nodiscard]] bool empty() const { return lowest > highest; }
    [[nodiscard]] bool single() const { return lowest == highest; }
    [[nodiscard]] Interval hull(Interval other) const;
    bool operator==(const Interval&) const = default;
};

/// Holds every result of `a operation b`.
Interval calculate(Operator operation, Interval a, Interval b);

class Ranges {
public:
    struct Targets {
        std::vector<Address> cells;
        bool throughReference = false; ///< It may also be whatever a parameter refers to.
    };

    /// With Rough, each variable is taken to fill its declared range.
    enum class Effort : std::uint8_t { Rough, Fine };

    explicit Ranges(const Program& program, Effort effort = Effort::Fine);

    [[nodiscard]] Interval of(TermId term) const { return terms_[index(term)]; }
    [[nodiscard]] Interval ofCell(Address cell) const { return cells_[cell]; }
    /// The addresses that a term can give.
    Targets targets(TermId address);
    /// Counts the work of an analysis, and throws Error when it is out of all proportion.
    void spend(std::size_t work);

private:
    void refine();
    [[nodiscard]] Interval declared(Address cell) const;
    [[nodiscard]] std::vector<Interval> initialCells() const;
    void collect(TermId address, Targets& into);
    void evaluateTerms();
    Interval evaluate(const Term& term);
    Interval load(TermId address);
    void applyWrites(std::vector<Interval>& cells);
    void passArguments(const Term& call, std::vector<Interval>& cells);
    void write(Address cell, Interval value, std::vector<Interval>& cells) const;
    void write(TermId address, std::int32_t count, Interval value, std::vector<Interval>& cells);

    const Program& program_;
    std::vector<Interval> terms_;
    std::vector<Interval> cells_;
    std::size_t work_ = 0;
};

} // namespace faultscope::compiled
