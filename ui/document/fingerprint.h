#pragma once

#include "core/model/model.h"

#include <cstdint>

namespace faultscope::ui {

/// Hashes of what a model means, without its layout, notes and results. They are the same on every machine.
struct Fingerprints {
    std::uint64_t plant = 0;
    std::uint64_t whole = 0; ///< With the observers and the view.
};

Fingerprints fingerprintsOf(const Model& model);

} // namespace faultscope::ui
