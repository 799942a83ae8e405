#pragma once

#include "core/model/model.h"

#include <cstdint>

namespace faultscope::ui {

/// Hashes of what a model means, without its layout, notes and results. They are the same on every machine.
struct Fingerprints {
    std::uint64_t plant = 0;  ///< With the conditions that questions are asked under.
    std::uint64_t viewed = 0; ///< With the part of the view that is in use.
    std::uint64_t whole = 0;  ///< With every observer, and all of the view.
};

Fingerprints fingerprintsOf(const Model& model);

} // namespace faultscope::ui
