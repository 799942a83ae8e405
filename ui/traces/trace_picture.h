#pragma once

#include "ui/workspace/workspace.h"

#include <QStringList>

#include <vector>

namespace faultscope::ui {

/// One picture of a page: the words, of which the first is the headline, above the drawings, and the first rows of the
/// state table beneath them.
Exportable withWordsAndState(const Exportable& drawings, const QStringList& words, std::vector<QStringList> state);

} // namespace faultscope::ui
