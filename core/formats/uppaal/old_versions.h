#pragma once

// No file says which version of UPPAAL it is for, and some texts have changed their meaning.

#include "core/formats/formats.h"

namespace faultscope {

/// Writes & before each parameter of a template that is given a variable. UPPAAL 3 passes those by reference unasked,
/// and later versions refuse them. With `onlyOldLists`, only in lists that have UPPAAL 3's syntax.
void markReferences(Model& model, bool onlyOldLists);

/// Marks the references, and notes the expressions whose keywords once bound differently.
void allowForOldVersions(LoadedModel& loaded, const std::string& file);

} // namespace faultscope
