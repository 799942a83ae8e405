#pragma once

// Scalable models for benchmarks and tests, as TChecker text. `stretch` multiplies the time constants.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace faultscope::families {

/// Fischer's mutual exclusion. Entries and exits are seen; the first process may hang in its critical section.
std::string fischer(int processes, int stretch = 1);

/// A production line in which every other hand-over is seen; the first station may wear and slow down.
std::string line(int stations, int stretch = 1);

/// CSMA/CD. What happens on the bus is seen, but not who sends; the first station may jabber.
std::string csma(int stations, int stretch = 1);

/// A timed-token ring that is watched at its first station only; the station opposite may lose the token.
std::string ring(int stations, int stretch = 1);

/// Detectors that report with jitter and may skip one report in a row; the first may die.
std::string heartbeat(int detectors, int stretch = 1);

/// A plant whose least sensor sets are the least vertex covers of a Mycielski graph: 3, 6, 12, 24 for orders 3 to 6.
std::string cover(int order, int stretch = 1);

/// A plant whose least masks are the least colourings of a Mycielski graph, which need `order` colours.
std::string colour(int order, int stretch = 1);

/// A controller that scans once per time unit, and a job with timers of `timer` and three times that. A scan after
/// the second timer shows that the job is done, unless it has hung.
std::string scan(int timer, int stretch = 1);

/// Unseen automata whose clocks drift, in a chain through shared variables. The first alone bounds the delay by 7.
std::string drift(int automata, int stretch = 1);

std::vector<std::string_view> names();

/// The model of the family of that name, if there is one.
std::optional<std::string> model(std::string_view family, int size, int stretch = 1);

} // namespace faultscope::families
