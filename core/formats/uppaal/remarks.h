#pragma once

// What UPPAAL has no place for goes into comments, which its editor keeps.

#include "core/formats/formats.h"

namespace faultscope {

/// The text of an item's "comments" label: its note, and lines such as "@rate 2".
std::string uppaalComment(const Location& location);
std::string uppaalComment(const Edge& edge);
void readUppaalComment(std::string_view text, Location& location);
void readUppaalComment(std::string_view text, Edge& edge);

/// Comment lines for the end of the global declarations. They hold a document with the event table, the notes and,
/// where one event had to be spread over several channels, the vectors and the automaton that join them again.
/// The channels of those vectors are declared here too.
std::string uppaalTrailer(const Model& remarks);
/// Takes the trailer, if any, out of the declarations and applies it. Throws Error if it is damaged.
void readUppaalTrailer(Model& model, const std::string& file);

/// The system line that names every automaton.
std::string systemOfAll(const Model& model);

} // namespace faultscope
