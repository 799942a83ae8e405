#pragma once

#include <string>

namespace faultscope::reference {

/// The paper's Figure 1 as TChecker text, with its constants times `stretch`.
std::string paperFigure(int stretch = 1);

} // namespace faultscope::reference
