#pragma once

#include "core/model/model.h"

namespace faultscope {

/// A model in TChecker's terms, with the behaviour of the one that it was made from.
struct FlatModel {
    struct Clock {
        std::string name;
        std::int32_t size = 1;
    };
    struct Integer {
        std::string name;
        std::int32_t size = 1;
        std::int32_t lowest = 0;
        std::int32_t highest = 0;
        std::int32_t initial = 0;
    };

    /// Their names are distinct TChecker identifiers without a dot.
    std::vector<Clock> clocks;
    std::vector<Integer> integers;

    /// One automaton per process, and a few more where TChecker needs help to behave alike. They have no declarations,
    /// parameters, selects or fault locations. Every event is Independent and has a row, "tau" too if it is used; an
    /// edge's event label is exactly a row's name. Guards, invariants and updates are in TChecker's syntax (so this
    /// model cannot be compiled); rates and costs are numbers or empty. Layout, notes and tags are kept. The names of
    /// events, automata and locations are distinct and not empty, but may be any text.
    Model model;
    /// The first location or urgent channel that needed a watcher, if any: see watchers.h.
    std::string watched;
};

/// Throws Error at the model's first mistake, and at what TChecker cannot express, such as a guard with an unbounded
/// loop. Every variable's name starts with `prefix`, so that two copies can stand side by side.
FlatModel flatten(const Model& model, const std::string& prefix = {}, const std::string& file = {});

} // namespace faultscope
