#pragma once

// What the reductions need to know about terms, and how they make new ones.

#include "core/network/ranges.h"
#include "core/network/tables.h"

#include <unordered_map>

namespace faultscope::compiled {

/// The cells that terms may read and write, locals included, and whether they may fail.
/// It throws Error where the work is out of all proportion.
class Accesses {
public:
    struct Access {
        std::vector<Address> read; ///< Sorted, like the other.
        std::vector<Address> written;
        bool writesReference = false; ///< It may also write what a parameter of its own function refers to.
        bool doesMore = false;        ///< It may assert something or charge a cost.
    };

    explicit Accesses(const Program& program);

    /// Through calls too.
    const Access& of(TermId id);
    /// Without what its operands and the body of its function do.
    Access own(TermId id);
    /// False only if no run that has not failed before can fail in it.
    bool mayFail(TermId id);
    [[nodiscard]] Ranges& ranges() { return ranges_; }

private:
    void note(TermId address, std::int32_t count, bool reads, bool writes, Access& access);
    bool mayFailItself(TermId id);
    bool mayMisfit(TermId address, Interval value);
    [[nodiscard]] bool alwaysReturns(TermId id) const;

    const Program& program_;
    Ranges ranges_;
    std::unordered_map<TermId, Access> known_;
    std::unordered_map<TermId, bool> failing_;
};

/// The terms that are evaluated for their values in a location: all but the updates of its edges.
std::vector<TermId> testsAt(const Position& position);

/// Whether some step of the network may fail, as far as the ranges of its variables tell.
bool mayFail(const Tables& tables);

/// Whether it is in dense time, and all that it does is in its processes' own labels.
bool canBeTakenApart(const Tables& tables);

/// Adds a term like `shape`, with other operands.
TermId addTerm(Program& program, Term shape, std::span<const TermId> operands = {});

} // namespace faultscope::compiled
