#pragma once

// Bounds for observers without clocks from games on zones. They list no sensor sets and no corner points, so they reach
// plants with many sensors and large constants.

#include "core/synthesis/cheapest/bound_search.h"

namespace faultscope::cheapest {

/// Plays safety games in which the sensors that are on may not cost more than some rate. An observer must keep to its
/// mean cost wherever the plant can wait for ever, so a loss there is a lower bound; a win is offered. Throws Stopped.
void playRateGames(const Network& network, const SynthesisOptions& options, const BoundListener& listener,
                   Progress& progress);

/// No observer knows more than the one that watches everything, so at each moment it pays at least for the cheapest
/// sensors that are safe with that knowledge. The greatest mean of those rates is a lower bound. With clocks in the
/// resource, that holds only for the first choice. Throws Stopped.
void boundByNeededRates(const Network& network, const SynthesisOptions& options, const BoundListener& listener,
                        Progress& progress);

} // namespace faultscope::cheapest
