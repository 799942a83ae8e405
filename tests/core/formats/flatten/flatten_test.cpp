// A model and its TChecker form must have the same transitions, state by state, with clocks run in whole units.

#include "core/formats/flatten/flatten.h"
#include "core/formats/formats.h"
#include "core/network/network.h"
#include "tests/support/sketch.h"
#include "tests/support/test.h"

#include <random>
#include <set>

using namespace faultscope;
using namespace faultscope::test;

namespace {

class Unfolding {
public:
    /// Only the processes and variables of `original` count: flattening may add some.
    Unfolding(const Network& network, const Network& original) : network_(network), original_(original) {
        for (const Configuration& start : network.initial()) {
            visit({start, std::vector<int>(network.clocks().size())});
        }
        while (!waiting_.empty()) {
            const State state = waiting_.back();
            waiting_.pop_back();
            expand(state);
        }
    }

    std::set<std::string> transitions;
    bool ceilingsCoverAll = true;

private:
    using State = std::pair<Configuration, std::vector<int>>;
    static constexpr int oldest = 4;

    static bool holds(const ClockConstraint& constraint, const std::vector<int>& clocks) {
        return std::ranges::all_of(constraint, [&clocks](const ClockBound& bound) {
            const int value = clocks[index(bound.clock)];
            return value == bound.value ? !bound.isStrict() : (value < bound.value) == bound.isUpper();
        });
    }

    bool visit(const State& state) {
        const bool possible = holds(network_.invariant(state.first), state.second);
        if (possible && seen_.insert(state).second) {
            waiting_.push_back(state);
        }
        return possible;
    }

    [[nodiscard]] std::string shown(const State& state) const {
        std::string text;
        for (std::size_t i = 0; i < network_.processes().size(); ++i) {
            const Process& process = network_.processes()[i];
            const bool own =
                std::ranges::find(original_.processes(), process.name, &Process::name) != original_.processes().end();
            text += own ? process.locations[state.first[i]].name : "";
        }
        for (std::size_t i = 0; i < original_.variables().size(); ++i) {
            text += ' ' + std::to_string(state.first[network_.processes().size() + i]);
        }
        for (const int clock : state.second) {
            text += " @" + std::to_string(clock);
        }
        return text;
    }

    [[nodiscard]] std::string shown(EventId id) const {
        const EventInfo& event = network_.events()[index(id)];
        if (event.kind != EventKind::Observable) {
            return event.kind == EventKind::Fault ? network_.faultTypes()[index(event.faultType)] : "hidden";
        }
        return '#' +
               std::to_string(std::ranges::find(network_.observableEvents(), id) - network_.observableEvents().begin());
    }

    void checkCeilings(const Configuration& from, const Step& step) {
        const std::vector<ClockCeiling> before = network_.ceilings(from);
        std::vector<ClockCeiling> needed = network_.ceilings(step.target);
        for (const ClockReset& reset : step.resets) {
            needed[index(reset.clock)] = {};
        }
        for (const ClockConstraint& constraint : {step.guard, network_.invariant(from)}) {
            for (const ClockBound& bound : constraint) {
                std::int32_t& side =
                    bound.isUpper() ? needed[index(bound.clock)].upper : needed[index(bound.clock)].lower;
                side = std::max(side, bound.value);
            }
        }
        for (std::size_t i = 0; i < needed.size(); ++i) {
            ceilingsCoverAll = ceilingsCoverAll && needed[i].lower <= before[i].lower &&
                               needed[i].upper <= before[i].upper &&
                               needed[i].greatest() <= network_.greatestConstant();
        }
    }

    void expand(const State& state) {
        const Steps steps = network_.steps(state.first);
        for (const Step& step : steps.steps) {
            checkCeilings(state.first, step);
            State next{step.target, state.second};
            for (const ClockReset& reset : step.resets) {
                next.second[index(reset.clock)] = reset.value;
            }
            if (step.event != idleEvent && holds(step.guard, state.second) && visit(next)) {
                transitions.insert(shown(state) + ' ' + shown(step.event) + '$' + std::to_string(step.cost) + ' ' +
                                   shown(next));
            }
        }
        for (const FailingStep& step : steps.failing) {
            transitions.insert(shown(state) + ' ' + step.error.what.code);
        }
        State later = state;
        for (int& clock : later.second) {
            clock = std::min(clock + 1, oldest);
        }
        if (!network_.frozen(state.first) && visit(later)) {
            transitions.insert(shown(state) + " waits$" + std::to_string(network_.rate(state.first)));
        }
    }

    const Network& network_;
    const Network& original_;
    std::set<State> seen_;
    std::vector<State> waiting_;
};

/// Empty if the two agree.
std::string disagreement(const Model& model) {
    const std::string text = writeModel(model, Format::TChecker);
    const Network network = Network::compile(model);
    const Network flat = Network::compile(readModel(text, Format::TChecker).model);
    const Unfolding first(network, network);
    const Unfolding second(flat, network);
    std::vector<std::string> apart;
    std::ranges::set_symmetric_difference(first.transitions, second.transitions, std::back_inserter(apart));
    if (!first.ceilingsCoverAll || !second.ceilingsCoverAll) {
        return "ceilings too low\n" + text;
    }
    return apart.empty()
               ? ""
               : apart.front() + (first.transitions.contains(apart.front()) ? " is lost\n" : " is new\n") + text;
}

constexpr const char* library = R"(
    clock x[2]; int[0,2] n; bool a[2]; const int k[3] = {2, 0, 1};
    typedef struct { int[0,2] v; bool on; } S; S s;
    chan h, c[2]; broadcast chan b; urgent chan u; urgent broadcast chan v;
    int count() { int r = 0; for (i : int[0,1]) if (a[i]) r++; return r; }
    int find(bool wanted) { int i = 0; while (i < 2) { if (a[i] == wanted) return i; i++; } return 2; }
    bool upTo(int m) { int i; for (i = 0; i < m && i < 2; i++) if (!a[i]) return false; return true; }
    S made(int v) { S r = {v, v == 1}; return r; }
    void flip(bool& p) { p = !p; }
    void restart(clock& t) { if (n == 1) return; t = 0; }
    void drain() { do { if (n == 0) return; n--; flip(a[n]); } while (a[0]); s.on = true; }
    int next() { n = (n + 1) % 3; return n; })";

Model randomNetwork(std::mt19937& random) {
    const auto pick = [&random](const std::vector<std::string>& options) { return options[random() % options.size()]; };
    std::vector<AutomatonSketch> automata;
    for (const char* name : {"P", "Q", "R"}) {
        AutomatonSketch& made = automata.emplace_back(AutomatonSketch{name});
        made.locations = {pick({"A", "A", "A", "A; x[0] <= k[n] + 1", "A; a[0] imply x[1] <= 2", "A; rate n"}),
                          pick({"B", "!B", "!B", "^B", "B; n != 1 && x[1] < 3"})};
        if (random() % 4 == 0) {
            made.edges.push_back(pick({"A>B ", "B>A "}) +
                                 pick({"u!", "u?", "u!; n == 1", "u?; !a[0]", "v!; n == 2", "v?"}));
        }
        for (int i = 0; i < 3; ++i) {
            made.edges.push_back(
                pick({"A>B ", "B>A ", i == 0 ? "A>B " : "A>A "}) +
                pick({"", "", "shared", "f", "h!", "h?", "b!", "b!", "b?", "b?", "c[n % 2]!", "i : int[0,1]; c[i]?"}) +
                ';' +
                pick({"", "", "", "x[0] >= 1", "x[a[0]] == n", "a[1] || x[1] > count()", "find(true) != n", "upTo(n)",
                      "s == made(n)", "n ? x[0] < 2 : x[1] > 1", "n > 0 && a[n - 1]"}) +
                ';' +
                pick({"", "x[0] = 0", "x[n & 1] = 1", "restart(x[1])", "n = k[n]", "n = (n + next()) % 3", "drain()",
                      "flip(a[n / 2])", "s = made(next())", "n = find(s.on), a[0] = true",
                      "s.on = s.on || next() > 1; cost n"}));
        }
    }
    Model model = sketch(library, automata, {{"shared"}, {"f", EventKind::Fault, "broken"}});
    for (Automaton& automaton : model.automata) {
        automaton.locations[1].faultType = random() % 6 == 0 ? "broken" : "";
    }
    return model;
}

} // namespace

class FlattenTest : public QObject {
    Q_OBJECT

private slots:
    void plainLabelsStayPlain() {
        const FlatModel flat = flatten(sketch(
            "const int N = 2; clock x; int[0,3] end, q[3];",
            {{"P", {"A; x <= N + 1"}, {"A>A x == N && q[end] > 0; x = 0, q[(end + 1) % 3] -= 1", "A>A end++"}}}));
        QCOMPARE(joinLine(flat.model.automata.at(0).edges.at(0)),
                 "tau; q[end_2] > 0 && x == 2; x = 0; q[(end_2 + 1) % 3] = q[(end_2 + 1) % 3] - 1");
        QCOMPARE(flat.model.automata[0].locations[0].invariant.text, "x <= 3");
        QCOMPARE(flat.integers.at(1).size, 3);
    }

    void operatorsThatTCheckerLacksAreSpelledOut() {
        for (const std::string value : {"a & b", "a | b", "a ^ b", "~a", "a >> (b + 3)", "a << abs(b)", "a ** (b >? 0)",
                                        "a <? b", "(a xor b) - (a imply b)", "a - (b - -1) * (a / 2 % 2)"}) {
            const Model model = sketch(
                "int[-4,4] a; int[-3,3] b; int r;",
                {{"P", {"A", "B", "C"}, {"A>B i : int[-4,4], j : int[-3,3]; a = i, b = j", "B>C r = " + value}}});
            QCOMPARE(disagreement(model), "");
        }
    }

    void randomNetworksKeepTheirBehaviour() {
        std::mt19937 random(3);
        for (int round = 0; round < 120; ++round) {
            const Model model = randomNetwork(random);
            const Message refusal = refusalOf([&] { flatten(model); });
            QCOMPARE(describe(refusal), "");
            const std::string found = disagreement(model);
            QVERIFY2(found.empty(), found.c_str());
        }
    }

    void aBroadcastDoesNotWaitInABranchPoint() {
        Model model =
            sketch("broadcast chan b; int[0,2] n;", {{"P", {"A"}, {"A>A b!; n = (n + 1) % 3"}},
                                                     {"Q", {"A", "X", "B"}, {"A>X b?; n > 0", "X>A", "X>B n = 0"}}});
        model.automata[1].locations[1].branchPoint = true;
        QCOMPARE(disagreement(model), "");
    }

    void urgentChannelsStopTime() {
        QCOMPARE(disagreement(sketch("urgent chan u; clock x; bool open;",
                                     {{"P", {"A", "B"}, {"A>B u!", "B>A x > 1; x = 0"}},
                                      {"Q", {"A"}, {"A>A u?; open; open = false", "A>A x > 2; open = true"}}})),
                 "");
    }

    void whatTCheckerCannotExpressIsNamed() {
        const auto code = [](const AutomatonSketch& automaton) -> std::string {
            const Model model = sketch("int n; int steps() { int k = n, r; while (k != 1) {"
                                       " k = k % 2 ? 3 * k + 1 : k / 2; r++; } return r; }",
                                       {automaton});
            return refusalOf([&] { flatten(model); }).what.code;
        };
        QCOMPARE(code({"P", {"A; rate n"}, {"A>A n++"}}), "flat-too-large");
        QCOMPARE(code({"P", {"A"}, {"A>A steps() > 3; n++"}}), "flat-too-large");
        QCOMPARE(code({"P", {"A"}, {"A>A n = steps()"}}), "none");
    }
};

FAULTSCOPE_TEST(FlattenTest)
#include "flatten_test.moc"
