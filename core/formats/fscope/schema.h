#pragma once

// The keys of a document in their order, for reader and writer alike. A field at its default is left out.

#include "core/formats/fscope/conditions_schema.h"
#include "core/formats/fscope/log_schema.h"
#include "core/model/model.h"

#include <array>
#include <string_view>
#include <tuple>

namespace faultscope::fscope {

inline auto keys(const Location& /*tag*/) {
    using R = Location;
    return std::tuple{Key{"id", &R::id},
                      Key{"name", &R::name},
                      Key{"initial", &R::initial},
                      Key{"urgency", &R::urgency},
                      Key{"invariant", &R::invariant},
                      Key{"rate", &R::rate},
                      Key{"fault", &R::faultType},
                      Key{"observe", &R::watched},
                      Key{"alarms", &R::alarms},
                      Key{"tags", &R::tags},
                      Key{"note", &R::note},
                      Key{"position", &R::position},
                      Key{"branch_point", &R::branchPoint}};
}

inline auto keys(const Edge& /*tag*/) {
    using R = Edge;
    return std::tuple{Key{"id", &R::id},         Key{"source", &R::source}, Key{"target", &R::target},
                      Key{"select", &R::select}, Key{"event", &R::event},   Key{"guard", &R::guard},
                      Key{"update", &R::update}, Key{"cost", &R::cost},     Key{"note", &R::note},
                      Key{"nails", &R::nails},   Key{"curved", &R::curved}, Key{"weight", &R::weight}};
}

inline auto keys(const Automaton& /*tag*/) {
    using R = Automaton;
    return std::tuple{Key{"name", &R::name},
                      Key{"note", &R::note},
                      Key{"parameters", &R::parameters},
                      Key{"declarations", &R::declarations},
                      Key{"locations", &R::locations},
                      Key{"edges", &R::edges}};
}

inline auto keys(const Event& /*tag*/) {
    using R = Event;
    return std::tuple{Key{"name", &R::name},       Key{"kind", &R::kind},
                      Key{"fault", &R::faultType}, Key{"synchronisation", &R::synchronisation},
                      Key{"rate", &R::rate},       Key{"switch", &R::switchCost}};
}

inline auto keys(const SyncVector::Part& /*tag*/) {
    using R = SyncVector::Part;
    return std::tuple{Key{"automaton", &R::automaton}, Key{"event", &R::event}, Key{"weak", &R::weak}};
}

inline auto keys(const SyncVector& /*tag*/) {
    return std::tuple{Key{"parts", &SyncVector::parts}};
}

inline auto keys(const Observer& /*tag*/) {
    return std::tuple{Key{"timescale", &Observer::timescale}, Key{"specification", &Observer::specification},
                      Key{"automaton", &Observer::automaton}};
}

inline auto keys(const ViewChoice& /*tag*/) {
    using R = ViewChoice;
    return std::tuple{Key{"kind", &R::kind}, Key{"sensors_off", &R::sensorsOff}, Key{"mask", &R::mask},
                      Key{"observer", &R::observer}};
}

inline auto keys(const Model& /*tag*/) {
    using R = Model;
    return std::tuple{Key{"name", &R::name},
                      Key{"note", &R::note},
                      Key{"dense_time", &R::denseTime},
                      Key{"declarations", &R::declarations},
                      Key{"events", &R::events},
                      Key{"automata", &R::automata},
                      Key{"system", &R::system},
                      Key{"vectors", &R::vectors},
                      Key{"observers", &R::observers},
                      Key{"view", &R::view},
                      Key{"conditions", &R::conditions},
                      Key{"log", &R::log},
                      Key{"results", &R::results}};
}

template <class T>
concept Record = requires(const T& item) { keys(item); };

/// The words for an enumeration's values, in their order.
constexpr auto words(Urgency /*tag*/) {
    return std::to_array<std::string_view>({"normal", "urgent", "committed"});
}

constexpr auto words(EventKind /*tag*/) {
    return std::to_array<std::string_view>({"observable", "hidden", "fault"});
}

constexpr auto words(Synchronisation /*tag*/) {
    return std::to_array<std::string_view>({"shared", "independent", "handshake", "broadcast"});
}

constexpr auto words(ViewChoice::Kind /*tag*/) {
    return std::to_array<std::string_view>({"sensors", "mask", "observer"});
}

template <class T>
concept Choice = requires(T value) { words(value); };

} // namespace faultscope::fscope
