#pragma once

#include "core/formats/uppaal/channels.h"

namespace faultscope {

/// A model with the same steps that keeps to what UPPAAL accepts: channels, its names and its punctuation.
/// Throws Error at what has no equivalent there.
ChannelModel inUppaalDialect(const Model& model);

} // namespace faultscope
