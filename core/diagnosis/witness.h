#pragma once

#include "core/diagnosis/confusing_pair.h"
#include "core/diagnosis/confusion.h"

namespace faultscope {

/// A witness goes round its loop only until it has this many moves.
inline constexpr std::size_t longestWitness = 200'000;

/// Times a lasso of the twin plant so that it lasts more than `beyond` past its fault, in the product's units,
/// in as few rounds as will do. Without `beyond`, it goes round twice.
ConfusingPair witnessOf(const TwinPlant& product, const Lasso& lasso, std::optional<std::int64_t> beyond,
                        Progress& progress);

} // namespace faultscope
