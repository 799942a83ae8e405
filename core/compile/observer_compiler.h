#pragma once

#include "core/compile/labels/findings.h"
#include "core/network/alphabet.h"
#include "core/network/view.h"

namespace faultscope::compiled {

/// The view is only of use if `findings` gets no error.
View compileObserver(const Observer& observer, const Alphabet& alphabet, const std::vector<std::string>& faultTypes,
                     const std::string& file, Findings& findings);

} // namespace faultscope::compiled
