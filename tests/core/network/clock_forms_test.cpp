// Clock differences and alternatives in guards, against a region graph that evaluates them as they are written.

#include "core/diagnosis/check.h"
#include "core/explore/reachability.h"
#include "core/formats/formats.h"
#include "tests/reference/twin_regions.h"
#include "tests/support/sketch.h"
#include "tests/support/test.h"

#include <array>
#include <functional>
#include <map>
#include <random>
#include <set>
#include <tuple>
#include <utility>

using namespace faultscope;
using namespace faultscope::test;

namespace {

/// One point of each region: in quarters, with fractions 1 to 3 for their order. No clock has a ceiling.
using Quarters = std::array<int, 3>;
constexpr int whole = 4;

struct ClockState {
    std::array<int, 2> at{};
    int n = 0;
    Quarters clocks{};

    auto operator<=>(const ClockState&) const = default;
};

/// Fractions get the least ranks, and no test can tell a gap of over three units between clocks from a longer one.
Quarters normalised(Quarters clocks) {
    std::set<int> fractions{0};
    for (const int value : clocks) {
        fractions.insert(value % whole);
    }
    for (int& value : clocks) {
        value += static_cast<int>(std::distance(fractions.begin(), fractions.find(value % whole))) - (value % whole);
    }
    for (bool shrunk = true; std::exchange(shrunk, false);) {
        for (const int upper : Quarters(clocks)) {
            const auto near = [upper](int value) { return value < upper && value >= upper - (4 * whole); };
            if (!shrunk && upper > 4 * whole && std::ranges::none_of(clocks, near)) {
                std::ranges::for_each(clocks, [upper](int& value) { value -= value >= upper ? whole : 0; });
                shrunk = true;
            }
        }
    }
    return clocks;
}

Quarters nextRegion(Quarters clocks) {
    const bool anyWhole = std::ranges::any_of(clocks, [](int value) { return value % whole == 0; });
    const int last = std::ranges::max(clocks, {}, [](int value) { return value % whole; }) % whole;
    for (int& value : clocks) {
        value += anyWhole ? 1 : (value % whole == last ? whole - last : 0);
    }
    return normalised(clocks);
}

struct Written {
    std::string text;
    std::function<bool(const ClockState&)> holds = [](const ClockState& /*state*/) { return true; };
};

class RandomClockModel {
public:
    struct Arrow {
        int process = 0;
        int source = 0;
        int target = 0;
        Written guard;
        std::vector<std::pair<int, int>> resets;
        bool flips = false;
    };

    explicit RandomClockModel(std::uint32_t seed) : random_(seed), used_(seed % 3 == 0 ? 3 : 2) {
        std::vector<AutomatonSketch> automata;
        for (int process = 0; process < 2; ++process) {
            AutomatonSketch& made = automata.emplace_back(AutomatonSketch{process == 0 ? "P" : "Q"});
            for (int at = 0; at < 3 - process; ++at) {
                const Written& invariant =
                    invariants.at(process).emplace_back(at > 0 && below(2) == 0 ? convex() : Written{});
                made.locations.push_back('L' + std::to_string(at) + ';' + invariant.text);
            }
            for (int i = 0; i < 4 - (2 * process); ++i) {
                made.edges.push_back(arrow(process, i % (3 - process), below(3 - process), i == 1 && process == 0));
            }
        }
        model = sketch("clock x[3]; int[0,1] n; const int k[2] = {-1, 2};", automata,
                       {{.name = "a", .synchronisation = Synchronisation::Independent}, {"f", EventKind::Fault}});
    }

    Model model;
    std::array<std::vector<Written>, 2> invariants;
    std::vector<Arrow> arrows;

    /// The clock that the model does not use is held to the first, which keeps the regions few.
    [[nodiscard]] Quarters tied(Quarters clocks) const {
        clocks[2] = used_ == 3 ? clocks[2] : clocks[0];
        return normalised(clocks);
    }

private:
    int below(int count) { return static_cast<int>(random_() % count); }

    Written bound(bool difference, int relations) {
        const int first = below(used_ + 1);
        const int second = below(used_);
        const int relation = below(relations);
        const int constant = below(4) - 1;
        const bool varies = below(5) == 0;
        const std::string limit = varies ? "k[n]" : std::to_string(constant);
        const std::string sign = std::array{" < ", " <= ", " == ", " >= ", " > ", " != "}.at(relation);
        const std::string left = first == used_ ? "x[n]" : "x[" + std::to_string(first) + ']';
        const std::string right = "x[" + std::to_string(second) + ']';
        const std::string both = below(2) == 0 ? " - " + right + sign + limit : sign + right + " + " + limit;
        return {left + (difference ? both : sign + limit), [=, used = used_](const ClockState& s) {
                    const int gap = s.clocks.at(first == used ? s.n : first) - (difference ? s.clocks.at(second) : 0) -
                                    (whole * (varies ? (3 * s.n) - 1 : constant));
                    return std::array{(gap < 0), gap <= 0, gap == 0, gap >= 0, (gap > 0), gap != 0}.at(relation);
                }};
    }

    Written convex() {
        const Written difference = bound(true, 6);
        const Written plain = bound(false, 2);
        const bool either = below(2) == 0;
        return {difference.text + (either ? " || " : " && ") + plain.text, [=](const ClockState& s) {
                    return either ? difference.holds(s) || plain.holds(s) : difference.holds(s) && plain.holds(s);
                }};
    }

    Written condition(int depth) {
        if (depth == 0 || below(3) == 0) {
            return below(8) == 0 ? Written{"n == 1", [](const ClockState& s) { return s.n == 1; }}
                                 : bound(below(2) == 0, 6);
        }
        const Written a = condition(depth - 1);
        const Written b = condition(depth - 1);
        const int kind = below(7);
        const std::string sign =
            std::array{" && ", " || ", " || ", " imply ", " xor ", " && !", " ? n == 0 : "}.at(kind);
        return {'(' + a.text + ')' + sign + '(' + b.text + ')', [=](const ClockState& s) {
                    const bool p = a.holds(s);
                    const bool q = b.holds(s);
                    return std::array{p && q, p || q, p || q, !p || q, p != q, p && !q, p ? s.n == 0 : q}.at(kind);
                }};
    }

    std::string arrow(int process, int source, int target, bool fault) {
        Arrow& made = arrows.emplace_back(Arrow{process, source, target, below(4) == 0 ? Written{} : condition(2)});
        std::string text = 'L' + std::to_string(source) + ">L" + std::to_string(target) + ' ' +
                           (fault ? "f" : std::array{"a", "tau"}.at(below(2))) + ';' + made.guard.text;
        for (int clock = 0; clock < used_; ++clock) {
            if (below(3) == 0) {
                text += "; x[" + std::to_string(clock) +
                        "] = " + std::to_string(made.resets.emplace_back(clock, below(2)).second);
            }
        }
        made.flips = below(4) == 0;
        return text + (made.flips ? "; n = 1 - n" : "");
    }

    std::mt19937 random_;
    int used_;
};

/// Walks the regions, with the network's configuration alongside.
class RegionWalk {
public:
    RegionWalk(const RandomClockModel& drawn, const Network& network) : drawn_(drawn), network_(network) {
        visit({}, network.initial().front());
        while (!waiting_.empty() && agrees) {
            const auto [state, configuration] = waiting_.back();
            waiting_.pop_back();
            expand(state, configuration);
        }
    }

    bool agrees = true;
    std::set<std::tuple<int, int, int>> reached;

private:
    static bool meets(const ClockConstraint& constraint, const Quarters& clocks) {
        return std::ranges::all_of(constraint, [&](const ClockBound& bound) {
            const int gap = clocks.at(index(bound.clock)) - (whole * bound.value);
            return gap == 0 ? !bound.isStrict() : (gap < 0) == bound.isUpper();
        });
    }

    [[nodiscard]] bool allowed(const ClockState& state) const {
        return drawn_.invariants[0][state.at[0]].holds(state) && drawn_.invariants[1][state.at[1]].holds(state);
    }

    void visit(const ClockState& state, const Configuration& configuration) {
        const auto [found, isNew] = seen_.emplace(state, configuration);
        agrees = agrees && found->second == configuration;
        if (isNew) {
            reached.emplace(state.at[0], state.at[1], state.n);
            waiting_.emplace_back(state, configuration);
        }
    }

    void expand(const ClockState& state, const Configuration& configuration) {
        const Entry& entry = entryOf(configuration);
        std::set<ClockState> expected;
        for (const RandomClockModel::Arrow& arrow : drawn_.arrows) {
            ClockState next = state;
            next.at.at(arrow.process) = arrow.target;
            next.n = arrow.flips ? 1 - state.n : state.n;
            for (const auto& [clock, value] : arrow.resets) {
                next.clocks.at(clock) = whole * value;
            }
            if (state.at.at(arrow.process) == arrow.source && arrow.guard.holds(state) && allowed(next)) {
                next.clocks = drawn_.tied(next.clocks);
                expected.insert(next);
            }
        }
        std::set<ClockState> found;
        for (const Step& step : entry.steps) {
            ClockState next{{step.target[0], step.target[1]}, step.target[2], state.clocks};
            for (const ClockReset& reset : step.resets) {
                next.clocks.at(index(reset.clock)) = whole * reset.value;
            }
            if (meets(step.guard, state.clocks) && meets(entryOf(step.target).invariant, next.clocks)) {
                next.clocks = drawn_.tied(next.clocks);
                found.insert(next);
                visit(next, step.target);
            }
        }
        const ClockState later{state.at, state.n, nextRegion(state.clocks)};
        agrees = agrees && found == expected && allowed(later) == meets(entry.invariant, later.clocks);
        if (allowed(later)) {
            visit(later, configuration);
        }
    }

    struct Entry {
        std::vector<Step> steps;
        ClockConstraint invariant;
    };

    const Entry& entryOf(const Configuration& configuration) {
        const auto [found, isNew] = entries_.try_emplace(configuration);
        if (isNew) {
            found->second = {network_.steps(configuration).steps, network_.invariant(configuration)};
        }
        return found->second;
    }

    const RandomClockModel& drawn_;
    const Network& network_;
    std::map<Configuration, Entry> entries_;
    std::map<ClockState, Configuration> seen_;
    std::vector<std::pair<ClockState, Configuration>> waiting_;
};

std::uint64_t statesOf(const Model& model) {
    Progress progress(Limits{.threads = 1});
    return countReachable(Network::compile(model), progress);
}

std::optional<std::int64_t> delayOf(const Model& model) {
    const Network network = Network::compile(model);
    Progress progress(Limits{.threads = 1});
    return check(network, View::everything(network), {.warnings = false}, progress).delay;
}

std::uint32_t clockSeeds(std::uint32_t usual) {
    return usual * static_cast<std::uint32_t>(std::max(qEnvironmentVariableIntValue("FAULTSCOPE_SEEDS"), 1));
}

} // namespace

class ClockFormsTest : public QObject {
    Q_OBJECT

private slots:
    void stepsAndStatesAreThoseOfTheRegionGraph() {
        for (std::uint32_t seed = 0; seed < clockSeeds(40); ++seed) {
            const RandomClockModel drawn(seed);
            const Network network = Network::compile(drawn.model);
            const RegionWalk walk(drawn, network);
            const std::string text = writeModel(drawn.model, Format::Faultscope);
            QVERIFY2(walk.agrees, text.c_str());
            QVERIFY2(statesOf(drawn.model) == walk.reached.size(), text.c_str());
        }
    }

    void otherFormatsKeepThem() {
        for (std::uint32_t seed = 0; seed < clockSeeds(20); ++seed) {
            const Model model = RandomClockModel(seed).model;
            for (const Format format : {Format::TChecker, Format::Uppaal}) {
                // UPPAAL allows no alternative between a difference and a bound in an invariant.
                const Message refusal = refusalOf([&] { writeModel(model, format); });
                if (format == Format::Uppaal && refusal.is("xml.rule") && refusal.place.field == Field::Invariant) {
                    continue;
                }
                const std::string text = writeModel(model, format);
                const Model again = readModel(text, format).model;
                // The location of a watcher tells states apart by their differences.
                QVERIFY2(again.automata.size() > 2 || statesOf(again) == statesOf(model), text.c_str());
                QVERIFY2(delayOf(again) == delayOf(model), text.c_str());
            }
        }
    }

    void verdictsAreThoseOfTheTwinRegionGraph() {
        int compared = 0;
        for (std::uint32_t seed = 0; seed < clockSeeds(12); ++seed) {
            const Model model = RandomClockModel((3 * seed) + 1).model;
            const Network network = Network::compile(model);
            if (const auto expected = reference::leastDelay(network, View::everything(network), 5'000)) {
                QVERIFY2(delayOf(model) == (expected->diagnosable ? std::optional(expected->delay) : std::nullopt),
                         writeModel(model, Format::Faultscope).c_str());
                ++compared;
            }
        }
        QVERIFY(compared > 0);
    }

    /// Bouyer's automaton (STACS 2003), whose last location is reached if zones with differences are extrapolated.
    void extrapolationLosesNothing() {
        const Model model = sketch(
            "clock a, b, c, d;",
            {{"P",
              {"A", "B", "C", "D", "E", "F", "G", "Wrong"},
              {"A>B c <= 3; a = 0, c = 0", "B>C b == 3; b = 0", "C>D a == 2; a = 0", "D>C b == 2; b = 0",
               "C>E a == 2; a = 0", "E>F b == 2; b = 0", "F>G a == 3; a = 0", "G>Wrong b - a > 2 && d - c < 2"}}});
        QCOMPARE(statesOf(model), 7U);
    }

    void anObserversAlternativesMayOverlap() {
        Model model = sketch("clock x;", {{"P", {"A"}, {"A>A a"}}}, {{"a"}});
        Observer observer;
        drawSketch(model, observer.automaton, {"O", {"A", "B"}, {"A>B a; y < 3 || y != 1"}, "clock y, z;"});
        observer.automaton.locations[0].watched = {"a"};
        const Network network = Network::compile(model);
        const std::vector<View::Move> moves = View::observer(network, observer).states[0].moves[0];
        QVERIFY(moves.size() == 2 && moves[0].target == 1 && moves[1].target == 1);
        observer.automaton.edges[0].guard.text = "y - z < 1";
        QCOMPARE(refusalOf([&] { View::observer(network, observer); }).what.code, "unsupported-clock-difference");
    }
};

FAULTSCOPE_TEST(ClockFormsTest)
#include "clock_forms_test.moc"
