// A mask colours the events, and a confusing pair asks for one of some pairs of them to differ in colour. The solver
// proposes colourings with more and more colours. Beside it, masks with one class less than the best are tried.

#include "core/sensors/masks.h"

#include "core/sensors/colourings.h"
#include "core/sensors/refuter.h"

#include <algorithm>
#include <map>
#include <set>

namespace faultscope {
namespace {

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
    std::map<std::size_t, Colourings> solvers;
    const auto propose = [&](std::size_t most) {
        const std::size_t events = refuter.working().front().size() - 1;
        return solvers.try_emplace(most, events, most, refuter, progress).first->second.any();
    };
    for (Partition best = fewestClasses(refuter); classCount(best) > classes; best = fewestClasses(refuter)) {
        progress.setStage(boundsSoFar(lowerBound, static_cast<std::int64_t>(classCount(best))));
        solvers.erase(solvers.lower_bound(classCount(best)), solvers.end());
        const std::optional<Partition> first = propose(classes);
        if (!first) {
            return false;
        }
        std::optional<Partition> second = withOneClassLess(best, refuter, progress);
        second = second ? second : propose(classCount(best) - 1);
        refuter.tryRound(second && second != first ? std::vector{*first, *second} : std::vector(1, *first));
    }
    return true;
}

} // namespace

MaskResult findMask(const Network& network, const MaskOptions& options, Progress& progress) {
    MaskResult result;
    if (options.conditions.failingSensors > 0) {
        throw Error(phrase("mask.failing-sensors", "A mask cannot be sought under failing sensors."));
    }
    Refuter refuter(network, options.delay, Matching::AnyEvents, options.conditions, progress);
    const std::size_t most = std::min(network.observableEvents().size(), options.size.value_or(SIZE_MAX));
    result.stopped = runUntilStopped([&] {
        CheckResult everything = refuter.tryEverything();
        result.witness = std::move(everything.witness);
        result.warnings = std::move(everything.warnings);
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
