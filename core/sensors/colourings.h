#pragma once

#include "core/sensors/refuter.h"
#include "core/sensors/sat_solver.h"

#include <map>
#include <optional>
#include <random>
#include <vector>

namespace faultscope {

/// Proposes partitions with at most so many classes besides the unseen one, which nothing that the refuter has
/// learnt rules out.
class Colourings {
public:
    Colourings(std::size_t events, std::size_t classes, const Refuter& refuter, Progress& progress);

    /// Asked again, it tends to give another.
    std::optional<Partition> any();

private:
    void learn();
    int made(Sight one, Sight other);
    int lookAlike(const Stretch& stretch);
    void preferSeeing();

    const Refuter& refuter_;
    std::size_t clausesAdded_ = 0;
    std::size_t pairsAdded_ = 0;
    std::size_t classes_;
    SatSolver solver_;
    std::vector<std::vector<int>> colours_; ///< Per sight and colour. Colour 0 is unseen.
    std::map<Distinction, int> made_;
    std::map<Stretch, int> lookAlike_;
    std::mt19937 random_; ///< With its default seed, so that answers are repeatable.
};

} // namespace faultscope
