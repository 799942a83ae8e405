#pragma once

#include "core/compile/automaton_source.h"
#include "core/compile/event_table.h"

namespace faultscope::compiled {

/// What all processes are compiled with.
struct Workbench {
    Tables& tables;
    TermBuilder& terms;
    Translator& translator;
    EventTable& events;
    Findings& findings;
    bool joinsTau = false; ///< A synchronisation vector names it.
};

/// Appends a process to the tables. Its edges are Alone, Send or Receive: which are Joint is decided later.
void compileProcess(const Automaton& automaton, const ProcessScope& process, const std::string& file, Workbench bench);

} // namespace faultscope::compiled
