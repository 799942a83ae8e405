#pragma once

#include "core/explore/run.h"
#include "core/network/view.h"

#include <optional>
#include <random>
#include <vector>

namespace faultscope {

/// An interval of delays from now.
struct DelayRange {
    Rational lowest;
    bool lowestExcluded = false;
    std::optional<Rational> highest; ///< None: no end.
    bool highestExcluded = false;

    [[nodiscard]] bool empty() const;
    [[nodiscard]] bool contains(const Rational& delay) const;
    /// `lowest` if it is allowed, or else a simple number soon after it. The range must not be empty.
    [[nodiscard]] Rational earliest() const;
    /// Keeps the delays after which a clock that now shows `value` is in that relation to `limit`.
    void require(const Rational& value, Relation relation, const Rational& limit);
};

/// Where a view is, with concrete clocks: what it has seen determines both.
struct ViewPosition {
    std::uint32_t state = 0;
    std::vector<Rational> clocks; ///< In time units.

    static ViewPosition initial(const View& view);
    void wait(const Rational& delay);
    /// Moves if the view sees the event here, and returns what it is shown.
    View::Symbol see(const View& view, EventId event);
    /// The infimum of the delays up to `within` after which a diagnoser's alarm is on.
    [[nodiscard]] std::optional<Rational> delayToAlarm(const View& view, FaultTypeId fault,
                                                       const Rational& within) const;
};

/// One run of a plant, made step by step with exact times. It is a value: copy it to keep a state.
/// In logical time every delay is 0, and each step moves now() on by 1.
class Simulation {
public:
    /// A step that can be taken now or after waiting.
    struct Option {
        std::uint32_t choice = 0;  ///< Its position in Steps::steps or, with a failure, in Steps::failing.
        EventId event = idleEvent; ///< Not known for a step that fails.
        std::vector<EdgeRef> edges;
        DelayRange delays;
        bool seen = false;
        std::optional<Message> failure; ///< Taking it throws ModelError with this.
    };

    /// What the view made of a step.
    struct Observation {
        View::Symbol symbol = View::unseen;
        ViewPosition after;
    };

    /// The configurations that a run can start in.
    static std::vector<Configuration> starts(const Network& network);

    /// Begins in one of starts(). Throws Error if there is none.
    Simulation(Network network, View view, std::size_t start = 0);

    [[nodiscard]] const Network& network() const { return network_; }
    [[nodiscard]] const View& view() const { return view_; }
    /// It ends now.
    [[nodiscard]] const Run& run() const { return run_; }
    /// One per step of the run.
    [[nodiscard]] const std::vector<Observation>& observations() const { return observations_; }
    [[nodiscard]] const Rational& now() const { return run_.end; }
    [[nodiscard]] const Configuration& configuration() const;
    [[nodiscard]] const std::vector<Rational>& clocks() const { return clocks_; }

    /// How long the plant can stay where it is.
    [[nodiscard]] DelayRange waits() const;
    [[nodiscard]] std::vector<Option> options() const;

    /// Throws Error, and changes nothing, if the delay is not in waits().
    void wait(const Rational& delay);
    /// Waits and takes one of the present options(). Throws Error, and changes nothing, if the delay is not in its
    /// range.
    void take(const Option& option, const Rational& delay);
    /// Takes some option after some short decimal delay, a fault less often than others, or never without `faults`.
    /// False if there is none. The same seed gives the same run everywhere.
    bool takeRandom(std::mt19937_64& random, bool faults = true);
    /// Goes back to just after that many steps.
    void rewind(std::size_t steps);

private:
    Network network_;
    View view_;
    Run run_;
    std::vector<Observation> observations_;
    std::vector<Rational> clocks_;
    ViewPosition viewPosition_;
};

} // namespace faultscope
