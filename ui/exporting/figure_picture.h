#pragma once

#include "core/formats/figures/figure.h"
#include "ui/workspace/workspace.h"

namespace faultscope::ui {

/// The picture, the DOT and the TikZ of one figure or more. Several are set in rows, each under its title.
Exportable exportableOf(std::vector<Figure> figures);

} // namespace faultscope::ui
