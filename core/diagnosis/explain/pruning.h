#pragma once

#include "core/base/progress.h"
#include "core/diagnosis/confusing_pair.h"

namespace faultscope {

/// The pair without the moves that it can do without. It still lasts more than `beyond`, and its loop can still go on
/// for ever. The work is bounded, so a very long pair may keep some. The caller replays the result.
ConfusingPair pruned(const Network& network, const View& view, const ConfusingPair& pair,
                     std::optional<std::int64_t> beyond, Progress& progress);

} // namespace faultscope
