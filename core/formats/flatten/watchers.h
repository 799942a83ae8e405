#pragma once

// What depends on variables but belongs to a location in TChecker: urgent channels, invariants that bound a clock
// only under a condition, and variable rates. Each becomes a watcher, an automaton that joins every step. The
// invariants of its locations exclude each other, so the state decides where it is and no state is added.

#include "core/formats/flatten/synchronisation.h"

namespace faultscope::compiled {

class Watchers {
public:
    Watchers(const Tables& tables, FlatMemory& memory) : tables_(tables), memory_(memory) {}

    /// While the process is in this location one of the cases must hold, and its value is a rate.
    void watchLocation(std::uint32_t process, std::uint32_t location, const std::vector<FlatCase>& cases);
    void watchUrgentChannels(const std::vector<FlatEdge>& edges);
    /// What an edge must do for the watchers to know where its process is; often nothing.
    [[nodiscard]] std::string bookkeeping(const FlatEdge& edge) const;
    /// Adds them to a model that is otherwise complete.
    void join(Model& flat, DistinctNames& automatonNames) const;

    /// The variable that holds the process's location.
    const std::string& whereabouts(std::uint32_t process);
    /// The name of the first location or channel that needed a watcher.
    [[nodiscard]] const std::string& firstReason() const { return firstReason_; }

private:
    std::string enabled(const FlatEdge& edge);

    const Tables& tables_;
    FlatMemory& memory_;
    std::map<std::uint32_t, std::string> whereabouts_;
    std::vector<std::vector<Location>> watchers_;
    std::string firstReason_;
};

} // namespace faultscope::compiled
