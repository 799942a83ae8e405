#pragma once

#include "core/network/ranges.h"

namespace faultscope::compiled {

/// What terms do to the clocks and variables, through calls too.
class Effects {
public:
    struct Use {
        std::vector<Address> touched; ///< Read or written. Sorted, like the other.
        std::vector<Address> written;
    };

    Effects(const Program& program, Ranges& ranges);

    /// All that these terms may do, and no less.
    Use use(std::span<const TermId> terms);
    /// The clocks that the term sets whichever way it goes, and no more. Sorted.
    std::vector<Address> surelySet(TermId id);

private:
    void visit(TermId id, Use& use);
    void visitCall(const Term& call, Use& use);
    void touch(TermId address, std::int32_t count, bool writes, Use& use);
    void addSurelySet(TermId id, std::vector<Address>& clocks);
    void addSureTarget(TermId address, std::vector<Address>& clocks);

    const Program& program_;
    Ranges& ranges_;
    std::uint32_t query_ = 0;
    /// The last query that met each function, touched each cell and wrote it.
    std::vector<std::uint32_t> called_;
    std::vector<std::uint32_t> touched_;
    std::vector<std::uint32_t> written_;
    /// Per function. A parameter's cell stands for the clock that it refers to.
    std::vector<std::vector<Address>> setByFunction_;
};

} // namespace faultscope::compiled
