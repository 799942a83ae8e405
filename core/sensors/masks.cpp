// A mask colours the events, and a confusing pair asks for one of some pairs of them to differ in colour. The solver
// proposes colourings with more and more colours. Beside it, classes of the best working mask are merged.

#include "core/sensors/masks.h"

#include "core/sensors/refuter.h"
#include "core/sensors/sat_solver.h"

#include <algorithm>
#include <map>
#include <random>
#include <set>

namespace faultscope {
namespace {

/// Proposes partitions with at most so many classes besides the unseen one that meet a growing list of clauses.
class Colourings {
public:
    Colourings(std::size_t events, std::size_t classes, const std::vector<Distinctions>& clauses, Progress& progress)
        : clauses_(clauses), classes_(classes), solver_(progress), colours_(events + 1) {
        // Classes are numbered in the order of their first events, which leaves one of each mask's renamings.
        std::vector<int> usedBefore;
        for (Sight sight = 1; sight <= events; ++sight) {
            progress.poll();
            std::vector<int>& colours = colours_[sight];
            std::vector<int> used;
            for (std::size_t colour = 0; colour <= std::min<std::size_t>(classes, sight); ++colour) {
                colours.push_back(solver_.newVariable());
                std::vector<int> why{-used.emplace_back(solver_.newVariable()), colours.back()};
                if (colour < usedBefore.size()) {
                    why.push_back(usedBefore[colour]);
                }
                solver_.add(why);
                if (colour >= 2) {
                    solver_.add({-colours.back(), usedBefore[colour - 1]});
                }
            }
            solver_.add(colours);
            usedBefore = std::move(used);
        }
    }

    /// Asked again, it tends to give another.
    std::optional<Partition> any() {
        for (; clausesAdded_ < clauses_.size(); ++clausesAdded_) {
            std::vector<int> clause(clauses_[clausesAdded_].size());
            std::ranges::transform(clauses_[clausesAdded_], clause.begin(), [&](Distinction d) { return made(d); });
            solver_.add(clause);
        }
        preferSeeing();
        if (!solver_.solve()) {
            return std::nullopt;
        }
        Partition partition(colours_.size());
        for (Sight sight = 1; sight < colours_.size(); ++sight) {
            for (std::uint32_t colour = 0; colour < colours_[sight].size(); ++colour) {
                partition[sight] = solver_.holds(colours_[sight][colour]) ? colour : partition[sight];
            }
        }
        return partition;
    }

private:
    /// A literal that implies the distinction. An event may have several colours, and any of them will do.
    int made(Distinction distinction) {
        if (distinction.first == 0) {
            return -colours_[distinction.second][0];
        }
        int& literal = made_[distinction];
        if (literal == 0) {
            literal = solver_.newVariable();
            for (std::size_t colour = 0; colour < colours_[distinction.first].size(); ++colour) {
                solver_.add({-literal, -colours_[distinction.first][colour], -colours_[distinction.second][colour]});
            }
        }
        return literal;
    }

    /// Events spread over all classes make the most distinctions, and so are the most likely to work.
    void preferSeeing() {
        for (const std::vector<int>& colours : colours_) {
            const std::size_t chosen = classes_ == 0 || colours.empty() ? 0 : 1 + (random_() % (colours.size() - 1));
            for (std::size_t colour = 0; colour < colours.size(); ++colour) {
                solver_.prefer(colour == chosen ? colours[colour] : -colours[colour]);
            }
        }
    }

    const std::vector<Distinctions>& clauses_;
    std::size_t clausesAdded_ = 0;
    std::size_t classes_;
    SatSolver solver_;
    std::vector<std::vector<int>> colours_; ///< Per sight and colour. Colour 0 is unseen.
    std::map<Distinction, int> made_;
    std::mt19937 random_; ///< With its default seed, so that answers are repeatable.
};

std::size_t classCount(const Partition& partition) {
    return std::set(partition.begin(), partition.end()).size() - 1;
}

const Partition& fewestClasses(const Refuter& refuter) {
    return *std::ranges::min_element(refuter.working(), {}, classCount);
}

/// With two blocks made one, if the clauses allow that for any two. Hiding a class is tried first.
std::optional<Partition> withOneClassLess(const Partition& partition, const Refuter& refuter, Progress& progress) {
    const std::set blocks(partition.begin(), partition.end());
    for (auto kept = blocks.begin(); kept != blocks.end(); ++kept) {
        for (auto merged = std::next(kept); merged != blocks.end(); ++merged) {
            progress.poll();
            Partition coarser = partition;
            std::ranges::replace(coarser, *merged, *kept);
            if (refuter.allows(coarser)) {
                return coarser;
            }
        }
    }
    return std::nullopt;
}

/// Goes on until some mask of at most that many classes works, or none can.
bool findWithClasses(std::size_t classes, std::int64_t lowerBound, Refuter& refuter, Progress& progress) {
    Colourings colourings(refuter.working().front().size() - 1, classes, refuter.clauses(), progress);
    for (Partition best = fewestClasses(refuter); classCount(best) > classes; best = fewestClasses(refuter)) {
        progress.setStage(boundsSoFar(lowerBound, static_cast<std::int64_t>(classCount(best))));
        const std::optional<Partition> first = colourings.any();
        if (!first) {
            return false;
        }
        std::optional<Partition> second = withOneClassLess(best, refuter, progress);
        second = second ? second : colourings.any();
        refuter.tryRound(second && second != first ? std::vector{*first, *second} : std::vector(1, *first));
    }
    return true;
}

} // namespace

MaskResult findMask(const Network& network, const MaskOptions& options, Progress& progress) {
    MaskResult result;
    Refuter refuter(network, options.delay, Matching::AnyEvents, progress);
    const std::size_t most = std::min(network.observableEvents().size(), options.size.value_or(SIZE_MAX));
    result.stopped = runUntilStopped([&] {
        result.witness = refuter.tryEverything().witness;
        for (std::size_t classes = options.size ? most : 0; !result.witness && classes <= most; ++classes) {
            if (findWithClasses(classes, result.lowerBound, refuter, progress)) {
                return;
            }
            result.lowerBound = static_cast<std::int64_t>(classes) + 1;
        }
        result.exists = Answer::No;
    });
    if (!refuter.working().empty() && classCount(fewestClasses(refuter)) <= most) {
        result.exists = Answer::Yes;
        result.classes = classesOf(network, fewestClasses(refuter));
        result.optimal = std::ssize(*result.classes) == result.lowerBound;
    }
    result.checks = refuter.checks();
    return result;
}

} // namespace faultscope
