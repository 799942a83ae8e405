#pragma once

// UPPAAL synchronises by channels only. These rewrite a model's events and vectors as channels with the same steps.

#include "core/formats/common/strings.h"
#include "core/model/model.h"

namespace faultscope {

struct ChannelModel {
    Model model;   ///< Its declarations have the channels; its event table and vectors are to be ignored.
    Model remarks; ///< For the trailer.

    /// Declares a channel that is seen and priced like `event`.
    void addChannel(const std::string& name, bool broadcast, Event event);
    /// Remembers a row of the event table, unless it says what goes without saying.
    void describe(const Event& row);
};

/// Keeps templates and declarations. None if there are vectors, or an event that needs more than one sender and one
/// receiver. `names` must hold every word of the model.
std::optional<ChannelModel> eventsAsChannels(const Model& model, Identifiers& names);

/// For a model as the TChecker reader gives it. Throws Error at what has no equivalent.
ChannelModel vectorsAsChannels(const Model& flat, Identifiers& names);

} // namespace faultscope
