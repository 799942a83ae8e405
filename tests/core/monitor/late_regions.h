#pragma once

#include "core/diagnosis/monitor.h"
#include "tests/reference/regions.h"

#include <map>
#include <optional>
#include <set>
#include <tuple>
#include <vector>

namespace faultscope::test {

/// State estimation under latency, on regions and straight from the definitions. Times count half units.
class LateRegions {
public:
    LateRegions(const Network& network, const View::State& view, FaultTypeId fault, int latency, bool running);

    void observe(int time, EventId event);
    void sample(int time, const std::vector<EventId>& changes);

    [[nodiscard]] Diagnosis diagnosis() const { return diagnosisAt(2 * now_); }
    [[nodiscard]] bool foreseen() const { return foreseenAt(2 * now_); }
    [[nodiscard]] const std::optional<Rational>& alarm() const { return alarm_; }
    [[nodiscard]] const std::optional<Rational>& firstForeseen() const { return firstForeseen_; }
    [[nodiscard]] std::vector<std::vector<std::uint32_t>> locations() const;

private:
    /// Its last clock shows the part of a half unit that has passed.
    using Plant = std::pair<Configuration, reference::Region>;
    struct Move {
        Plant target;
        std::optional<EventId> event; ///< None for a delay.
        int moments = 0;              ///< Of a delay: 1 if it leaves or reaches a multiple of a half unit.
    };
    /// The end of a run. A moment is 2t at time t, and 2t + 1 until t + 1.
    struct End {
        Plant plant;
        bool faulted = false;
        int moment = 0;
        std::multiset<View::Symbol> due; ///< The changes of the present row that it has yet to show.

        bool operator<(const End& other) const {
            return std::tie(moment, faulted, plant, due) <
                   std::tie(other.moment, other.faulted, other.plant, other.due);
        }
    };

    const std::vector<Move>& moves(const Plant& from);
    void findProspects(const std::set<End>& reachable);
    [[nodiscard]] bool isFault(const Move& move) const;
    void close(int time);
    void keepFrom(int time);
    void note(int moment);
    [[nodiscard]] bool fits(const End& end, int moment) const;
    [[nodiscard]] Diagnosis diagnosisAt(int moment) const;
    [[nodiscard]] bool foreseenAt(int moment) const;

    const Network& network_;
    const View::State& view_;
    FaultTypeId fault_;
    int latency_;
    std::size_t tick_;
    reference::RegionSpace space_;
    std::map<Plant, std::vector<Move>> moves_;
    std::set<Plant> healthy_;
    std::set<Plant> close_;
    std::set<End> ends_;
    int now_ = 0;
    std::optional<Rational> alarm_;
    std::optional<Rational> firstForeseen_;
};

} // namespace faultscope::test
