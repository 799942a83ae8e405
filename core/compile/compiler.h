#pragma once

// From a model to the tables of a Network.

#include "core/compile/labels/translator.h"
#include "core/network/tables.h"

namespace faultscope::compiled {

/// If `findings` lists errors, the tables are as complete as they could be made, and must not be explored.
void compileTables(const Model& model, const std::string& file, Findings& findings, Tables& tables);

/// Fills in who uses which clocks and variables, the differences, the ceilings, and the greatest constant and common
/// factor. It can be run again once the tables have changed.
void analyseClocks(Tables& tables);

/// A label with its place.
Source sourceOf(const Label& label, const std::string& file, const std::string& automaton, ItemId item, Field field);

} // namespace faultscope::compiled
