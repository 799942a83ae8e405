#pragma once

#include "core/base/progress.h"
#include "core/diagnosis/confusing_pair.h"
#include "core/synthesis/options.h"

namespace faultscope {

enum class Obstacle : std::uint8_t {
    None,
    NotDiagnosable, ///< Not within the delay, even with every sensor: nothing larger can help.
    SensorBound,    ///< A greater bound may help, and so may a larger resource.
    Resource,       ///< Only a larger resource may help.
};

struct SynthesisResult {
    Answer exists = Answer::Unknown;
    /// The inclusion-minimal sensor sets with which a winning observer can start, smallest first.
    std::vector<SensorSet> initialChoices;
    std::optional<Observer> observer; ///< It has been checked. Its locations have no positions.
    Obstacle obstacle = Obstacle::None;
    std::optional<Message> whyNone;
    std::optional<ConfusingPair> witness; ///< With NotDiagnosable, under View::everything.
    std::vector<Message> warnings;
    std::optional<Message> stopped; ///< Why the answer is Unknown; its details say what to reduce.
    bool allInitialChoices = true;  ///< False if a limit was met after an observer had been found. A warning says so.
};

/// Problems 7 and 8 of the paper. Throws Error at wrong options or a plant with no fault, and ModelError.
SynthesisResult synthesize(const Network& network, const SynthesisOptions& options, Progress& progress);

struct UpwardResult {
    Answer found = Answer::Unknown; ///< No: nothing up to `options` works.
    SynthesisOptions options;       ///< The least that work, to be given to `synthesize`; else the largest tried.
    std::optional<Message> stopped;
};

/// The least `maxSensors` with which there is an observer, all else being as given.
UpwardResult leastSensorBound(const Network& network, const SynthesisOptions& options, Progress& progress);

/// The fewest clocks, then the coarsest granularity, then the least greatest constant with which there is an observer.
/// No resource need work, so it gives up beyond one more clock (at least two) and twice the granularity.
UpwardResult leastResource(const Network& network, const SynthesisOptions& options, Progress& progress);

} // namespace faultscope
