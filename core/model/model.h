#pragma once

// What the user draws. Labels are kept as typed, so that a draft with mistakes can be saved;
// core/compile turns a model into something that can be explored.

#include "core/base/message.h"
#include "core/model/conditions.h"
#include "core/model/log_settings.h"

#include <map>

namespace faultscope {

/// Canvas coordinates: y grows downwards, and a unit is a pixel at 100% zoom.
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

/// Text in the modelling language, as typed. Only the text and the offset count in comparisons.
struct Label {
    std::string text;
    std::optional<Point> offset; ///< From its owner's anchor to where the user put it; none places it automatically.
    int line = 0;                ///< Where the text starts in the file that it was read from.
    int column = 0;

    bool operator==(const Label& other) const { return text == other.text && offset == other.offset; }
};

enum class Urgency : std::uint8_t { Normal, Urgent, Committed };

struct Location {
    ItemId id{};
    Label name;
    Label invariant;
    Label rate;
    bool initial = false;
    Urgency urgency = Urgency::Normal;
    std::string faultType;               ///< If not empty, a step that enters this location is a fault of that type.
    std::vector<std::string> watched;    ///< Observers only: the events whose sensors are on here.
    std::map<std::string, Label> alarms; ///< Diagnosers only: per fault type, "y>3 | y==1" or "true".
    std::vector<std::string> tags;       ///< TChecker's `labels`, kept for its sake.
    std::optional<Point> position;
    std::string note;
    bool branchPoint = false; ///< UPPAAL's: an edge that enters it goes on at once along one of those that leave it.

    bool operator==(const Location&) const = default;
};

struct Edge {
    ItemId id{};
    ItemId source{};
    ItemId target{};
    Label select; ///< "i : int[0,3]"
    Label event;  ///< "a", "c!", "c[i]?"; empty or "tau" for a hidden step of this automaton alone.
    Label guard;
    Label update;
    Label cost;
    std::vector<Point> nails; ///< Points that the edge passes through.
    bool curved = false;      ///< Whether it passes them smoothly or, as in UPPAAL, in straight pieces.
    std::string note;
    Label weight; ///< From a branch point: the edge can be taken if this is above 0. Empty counts as 1.

    bool operator==(const Edge&) const = default;
};

/// A timed automaton or, with parameters, a template of several.
struct Automaton {
    std::string name;
    Label parameters;
    Label declarations;
    std::vector<Location> locations;
    std::vector<Edge> edges;
    std::string note;

    [[nodiscard]] const Location* location(ItemId id) const;
    [[nodiscard]] Location* location(ItemId id);
    [[nodiscard]] const Edge* edge(ItemId id) const;
    [[nodiscard]] Edge* edge(ItemId id);
    /// An id above those of all its locations and edges. It takes linear time: count up from it when adding many.
    [[nodiscard]] ItemId freshId() const;

    bool operator==(const Automaton&) const = default;
};

enum class EventKind : std::uint8_t { Observable, Hidden, Fault };

enum class Synchronisation : std::uint8_t {
    Shared,      ///< All automata that use the event take it together: the paper's product.
    Independent, ///< Each takes it alone, except where a SyncVector names it, as in TChecker.
    Handshake,   ///< One `a!` with one `a?`.
    Broadcast,   ///< One `a!` with every `a?` that is enabled.
};

/// A row of the event table. It declares its event, unless a `chan` declaration does: then the row only
/// says how that channel ("c", "P.c"), or one element of it ("c[2]"), is seen and priced.
struct Event {
    std::string name;
    EventKind kind = EventKind::Observable;
    std::string faultType; ///< Empty: the event's name.
    Synchronisation synchronisation = Synchronisation::Shared;
    std::int64_t rate = 1;       ///< Its sensor's cost per time unit.
    std::int64_t switchCost = 0; ///< Its sensor's cost for being turned on.

    bool operator==(const Event&) const = default;
};

/// TChecker's `sync` line. The step is named after the first part's event.
struct SyncVector {
    struct Part {
        std::string automaton;
        std::string event;
        bool weak = false; ///< Takes part if it can, and does not block otherwise.

        bool operator==(const Part&) const = default;
    };
    std::vector<Part> parts;

    bool operator==(const SyncVector&) const = default;
};

/// A deterministic timed automaton that switches sensors. Its clocks are in the automaton's declarations.
struct Observer {
    Automaton automaton;
    int timescale = 1;          ///< Its clock constants count units of 1/timescale.
    bool specification = false; ///< It switches no sensor, but says which runs of the plant are right.

    bool operator==(const Observer&) const = default;
};

/// The view that the window asks its questions under. The command line takes its view from its options.
struct ViewChoice {
    enum class Kind : std::uint8_t { Sensors, Mask, Observer };

    Kind kind = Kind::Sensors;
    std::vector<std::string> sensorsOff; ///< Stored this way round so that a new event starts with its sensor on.
    std::vector<std::vector<std::string>> mask;
    std::string observer;

    bool operator==(const ViewChoice&) const = default;
};

struct Model {
    std::string name;
    std::string note;
    Label declarations; ///< Clocks, integers, constants, channels, types and functions, in UPPAAL's language.
    Label system;       ///< UPPAAL's instantiations and system line. Empty: every automaton, in order.
    std::vector<Event> events;
    std::vector<Automaton> automata;
    std::vector<SyncVector> vectors;
    std::vector<Observer> observers;
    ViewChoice view;
    bool denseTime = false; ///< Dense time even if there is no clock.
    /// Results kept with the document, each a JSON text under a name that its writer chose.
    std::map<std::string, std::string> results;
    ConditionChoice conditions;
    LogSettings log;

    bool operator==(const Model&) const = default;
};

} // namespace faultscope
