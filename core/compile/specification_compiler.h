#pragma once

#include "core/compile/labels/findings.h"
#include "core/network/alphabet.h"
#include "core/network/specification.h"

namespace faultscope::compiled {

/// It declares the events that are on its edges or watched in a location. It can follow a step if an edge's guard
/// and the invariants before and after it hold. Throws Error, also if it is not deterministic.
Specification compileSpecification(const Observer& drawn, const Alphabet& alphabet, const std::string& file,
                                   Findings& findings);

} // namespace faultscope::compiled
