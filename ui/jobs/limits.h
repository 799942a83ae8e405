#pragma once

#include "core/base/progress.h"

class QWidget;

namespace faultscope::ui {

/// The user's limits on every analysis. There is always one on memory, by default well below what the machine or
/// its container has, so that the system never has to kill the window.
Limits savedLimits();
void saveLimits(const Limits& limits);

/// Opens a dialog that edits them.
void editLimits(QWidget* parent);

} // namespace faultscope::ui
