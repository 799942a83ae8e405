#pragma once

#include "core/formats/flatten/flatten.h"
#include "core/formats/flatten/formula.h"

#include <unordered_map>

namespace faultscope::compiled {

/// Hands out each name once: a second "x" becomes "x_2".
class DistinctNames {
public:
    std::string fresh(const std::string& wanted);

private:
    std::unordered_map<std::string, int> lastSuffix_;
};

/// Declares the clocks and variables as TChecker's. An array stays one if its elements are alike in range and first
/// value; anything else falls apart into single cells.
class FlatMemory {
public:
    struct Home {
        std::string name;
        std::optional<Address> array; ///< Its first cell.
    };

    FlatMemory(const Program& program, std::string prefix, FlatModel& flat);

    [[nodiscard]] const Home& home(Address cell) const { return homes_[cell]; }
    /// The same name for the same wish, and none that a clock or a variable has.
    const std::string& spareName(const std::string& wanted);
    /// A variable from 0 to `highest` that the model did not have. It is declared when first asked for.
    const std::string& spareVariable(const std::string& wanted, std::int32_t highest, std::int32_t initial = 0);

private:
    std::string identifier(std::string_view shown);
    void declare(const Program& program, Address first, std::int32_t size);

    std::string prefix_;
    FlatModel& flat_;
    DistinctNames names_;
    std::vector<Home> homes_;
    std::unordered_map<std::string, std::string> spare_;
};

} // namespace faultscope::compiled
