#pragma once

#include "core/model/model.h"

namespace faultscope {

/// A repair that takes one click.
struct QuickFix {
    enum class Kind : std::uint8_t {
        DeclareEvent,
        DeclareClock,
        DeclareInteger,
        Replace, ///< Puts `name` in the stead of the text at `place`.
    };

    Kind kind = Kind::DeclareEvent;
    std::string name;
    Place place;                                               ///< Of the mistake.
    Synchronisation synchronisation = Synchronisation::Shared; ///< Handshake if the label ends in ! or ?.

    /// For a button or a menu: "Declare the clock “x”".
    [[nodiscard]] Message title() const;
};

struct Problem {
    enum class Severity : std::uint8_t { Error, Warning };

    Severity severity = Severity::Error;
    Message message;
    std::vector<QuickFix> fixes; ///< The likeliest first.
};

/// The problems of a model and its observers, errors first: one per label at most, and 200 of each severity.
/// A problem with a row of the event table has Field::Event, no automaton, and the row's rank as its offset; one with
/// a synchronisation vector has Field::System and the vector's rank plus one as its item.
/// With no error outside the observers, Network::compile succeeds. It costs as much as compiling.
std::vector<Problem> validate(const Model& model, const std::string& file = {});

/// Clocks and integers are declared globally, except an observer's clocks.
void applyFix(Model& model, const QuickFix& fix);

} // namespace faultscope
