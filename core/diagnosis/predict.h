#pragma once

// Whether a fault can be announced before it happens (Cassez and Grastien, "Predictability of event occurrences in
// timed systems", FORMATS 2013).

#include "core/base/progress.h"
#include "core/diagnosis/confusing_pair.h"

namespace faultscope {

struct PredictOptions {
    std::optional<std::int64_t> lead; ///< Ask whether every fault is known this long before. None: find the greatest.
    Conditions conditions;            ///< No latency, sites or indicators.
};

struct Prediction {
    Answer predictable = Answer::Unknown;
    /// The greatest one, if predictable and the question gave none. None also where every lead works.
    std::optional<std::int64_t> lead;
    /// A run about to fail beside a healthy one that looks the same: if not predictable, or else against `lead` + 1.
    /// It has been replayed.
    std::optional<ConfusingPair> witness;
};

/// For the whole plant, and in `faults` for each type, in the order of Network::faultTypes.
struct PredictResult : Prediction {
    std::vector<Prediction> faults;
    std::vector<Message> warnings;
    std::optional<Message> stopped; ///< Why some answer is Unknown.
    std::uint64_t states = 0;
};

/// Throws Error if the plant has no fault, and ModelError.
PredictResult predict(const Network& network, const View& view, const PredictOptions& options, Progress& progress);

/// In such a witness: the time, or the steps, from the parting of the runs to the fault.
Rational timeToFault(const Network& network, const ConfusingPair& pair);

} // namespace faultscope
