#include "core/network/network.h"
#include "tests/support/sketch.h"
#include "tests/support/test.h"

using namespace faultscope;
using namespace faultscope::test;

namespace {

std::string shown(const Network& network, const ClockConstraint& constraint) {
    const std::vector<std::string> relations{"<", "<=", ">=", ">"};
    std::string text;
    for (const ClockBound& bound : constraint) {
        text +=
            ' ' + network.clocks()[index(bound.clock)] + relations[index(bound.relation)] + std::to_string(bound.value);
    }
    return text;
}

/// The steps from the start, as "event guard -> locations values resets", and those that fail as "code guard".
std::string firstSteps(const Model& model) {
    const Network network = Network::compile(model);
    const Steps steps = network.steps(network.initial().at(0));
    std::string text;
    for (const Step& step : steps.steps) {
        text += (text.empty() ? "" : " | ") +
                (step.event == idleEvent ? "idle" : network.events()[index(step.event)].name) +
                shown(network, step.guard) + " -> ";
        for (std::size_t i = 0; i < step.target.size(); ++i) {
            text += i < network.processes().size() ? network.processes()[i].locations[step.target[i]].name
                                                   : ' ' + std::to_string(step.target[i]);
        }
        for (const ClockReset& reset : step.resets) {
            text += ' ' + network.clocks()[index(reset.clock)] + '=' + std::to_string(reset.value);
        }
    }
    for (const FailingStep& step : steps.failing) {
        text += (text.empty() ? "" : " | ") + (step.error.what.code + shown(network, step.guard));
    }
    return text;
}

std::string afterEdge(const std::string& declarations, const std::string& edge) {
    Model model = sketch(declarations, {{"P", {"A"}, {"A>A " + edge}}});
    model.denseTime = true;
    return firstSteps(model);
}

std::string refusalCode(const Model& model) {
    return refusalOf([&] { Network::compile(model); }).what.code;
}

/// "lower/upper" per clock, with the only process that moves in the given location.
std::string ceilingsAt(const Model& model, std::int32_t location) {
    const Network network = Network::compile(model);
    Configuration at = network.initial().at(0);
    at[0] = location;
    std::string text;
    for (const ClockCeiling& ceiling : network.ceilings(at)) {
        text += (text.empty() ? "" : " ") + std::to_string(ceiling.lower) + '/' + std::to_string(ceiling.upper);
    }
    return text;
}

Event independent(const std::string& name, EventKind kind = EventKind::Observable) {
    return {name, kind, "", Synchronisation::Independent};
}

} // namespace

class NetworkTest : public QObject {
    Q_OBJECT

private slots:
    void operatorsComputeAsInC() {
        QCOMPARE(afterEdge("int a = -7, b, c, d;", "b = a / 2, c = a % 2, d = a >> 1"), "tau -> A -7 -3 -1 -4");
        QCOMPARE(afterEdge("int a = 6, b, c;", "b = a <? 4 >? 5, c = (a & 3 | 8) ^ 1, a <<= 2"), "tau -> A 24 5 11");
        QCOMPARE(afterEdge("int a, b; bool c;", "b := a++ + 2 ** 3, c = 5, (a > 5 ? a : b) -= abs(-2)"),
                 "tau -> A 1 6 1");
        QCOMPARE(afterEdge("int a;", "a = (sum (i : int[2,10]) i * 10) + (exists (i : bool) i imply a)"),
                 "tau -> A 541");
    }

    void arraysStructsAndFunctionsWork() {
        QCOMPARE(afterEdge("typedef int[1,2] t; const int k[t][2] = {{1,2},{3,4}}; t i = 2; int a;", "a = k[i][i - 1]"),
                 "tau -> A 2 4");
        const std::string pair = "typedef struct { int a; bool b; } S; S s = {1, true}, t;"
                                 "S make(int a) { S r = {a, false}; return r; }"
                                 "int both(const S& l, S r) { r.a++; return l.a * 10 + r.a; }";
        QCOMPARE(afterEdge(pair, "s != t; t = s, s.a = both(make(2), make(3))"), "tau -> A 24 1 1 1");
        QCOMPARE(afterEdge("int a[3] = {3,1,2}; void swap(int& p, int& q) { int k = p; p = q; q = k; }"
                           "void sort(int& v[3]) { for (i : int[0,99]) { int j; for (j = 0; j < 2; ++j)"
                           " if (v[j] > v[j + 1]) swap(v[j], v[j + 1]); } }",
                           "sort(a)"),
                 "tau -> A 1 2 3");
        QCOMPARE(afterEdge("int n = 1; int add(int a, int b) { do { if (b == 0) return a; a++; b--; } while (true); }",
                           "n = add(add(n, 2), add(n, 4))"),
                 "tau -> A 8");
    }

    void clockBoundsMayDependOnIntegers() {
        const std::string clocks = "clock x[2]; int n = 1; void restart(clock& c) { c = n + 1; }";
        QCOMPARE(afterEdge(clocks, "x[n] + 1 <= n * 5 && 2 < x[0]; restart(x[n]), x[0] = 7, x[0] = 0"),
                 "tau x[1]<=4 x[0]>2 -> A 1 x[1]=2 x[0]=0");
        QCOMPARE(afterEdge(clocks, "forall (i : int[0,1]) (i == n imply x[i] == 3)"), "tau x[1]>=3 x[1]<=3 -> A 1");
        QCOMPARE(afterEdge(clocks, "!(x[0] < 1 || x[0] > 2) && (x[1] > 5 || n == 1)"), "tau x[0]>=1 x[0]<=2 -> A 1");
        QCOMPARE(afterEdge(clocks, "x[0] <= n - 2"), "");
    }

    void mistakesAtRunTimeAreFailingSteps() {
        QCOMPARE(afterEdge("int[0,1] n = 1; clock x;", "x > 2; n++"), "out-of-range x>2");
        QCOMPARE(afterEdge("int n;", "n = 1 / n"), "division-by-zero");
        QCOMPARE(afterEdge("int n = 2, a[2];", "a[n] == 0"), "index-outside");
        QCOMPARE(afterEdge("int n = 2, a[2];", "n < 2 && a[n] == 0"), "");
        QCOMPARE(afterEdge("int n = 30000;", "n = n * n * n / n / n"), "overflow");
        QCOMPARE(afterEdge("int n = -1; clock x;", "x = n"), "negative-amount");
        QCOMPARE(afterEdge("int n = -1;", "cost n"), "negative-amount");
        QCOMPARE(afterEdge("int n; int f() { if (n) return 1; }", "f() == 1"), "no-result");
        QCOMPARE(afterEdge("void f() { while (true) ; }", "f()"), "limit-operations");
        const auto leading = [](const std::string& target) {
            return firstSteps(sketch("int[0,1] n = 1; clock x, y;", {{"P", {"A", target}, {"A>B n++, y = 3"}}}));
        };
        QCOMPARE(leading("B; x <= 4 && y <= 3"), "out-of-range x<=4");
        QCOMPARE(leading("B; y < 3"), "");
        QCOMPARE(leading("B; n <= 1"), "");
    }

    void templatesAreInstantiated() {
        const Model model = sketch("int total[2]; chan c[2];",
                                   {{"P",
                                     {"A", "B"},
                                     {"A>B go!; sum += id * 10 + step"},
                                     "",
                                     "const int[0,1] id, int step, int& sum, chan& go"},
                                    {"Q", {"A"}, {"A>A i : int[0,1]; c[i]?"}},
                                    {"Unused", {"A"}, {"A>A nonsense"}}},
                                   {}, "R(const int[0,1] i) = P(i, 3, total[1 - i], c[i]); system R, Q;");
        QCOMPARE(firstSteps(model), "c[0] -> BAA 0 3 3 3 | c[1] -> ABA 13 0 3 3");
        const Network network = Network::compile(model);
        QCOMPARE(network.processes()[1].name + network.variables()[3].name, "R(1)R(1).step");
        QVERIFY((network.processes()[0].variables == std::vector<std::uint32_t>{1, 2}));
    }

    void sendersUpdateFirstAndBroadcastsSplitTheirGuards() {
        const std::vector<AutomatonSketch> automata{{"R", {"A", "B"}, {"A>B c?; x >= 1 && x < 2; n *= 2"}},
                                                    {"S", {"A", "B"}, {"A>B c!; n += 3", "A>A c?"}}};
        QCOMPARE(firstSteps(sketch("chan c; clock x; int n;", automata)), "c x>=1 x<2 -> BB 6");
        const Model broadcast = sketch("broadcast chan c; clock x; int n;", automata);
        QCOMPARE(firstSteps(broadcast), "c x>=1 x<2 -> BB 6 | c x<1 -> AB 3 | c x>=2 -> AB 3");
        QCOMPARE(ceilingsAt(broadcast, 0), "2/2");
        QVERIFY(Network::compile(broadcast).hasGlobalRules());
    }

    void sharedEventsAndVectorsSynchronise() {
        const std::vector<AutomatonSketch> automata{{"P", {"A", "B"}, {"A>B a; n += 1", "A>B b"}},
                                                    {"Q", {"A", "B"}, {"A>B a; n *= 5", "B>B b", "A>A f"}}};
        QCOMPARE(firstSteps(sketch("int n;", automata, {{"a"}, {"b"}, {"f"}})), "a -> BB 5 | f -> AA 0");
        Model model =
            sketch("int n;", automata, {independent("a"), independent("b"), independent("f", EventKind::Fault)});
        model.vectors = {
            {{{"Q", "a"}, {"P", "a"}}}, {{{"P", "b"}, {"Q", "b", true}}}, {{{"P", "b"}, {"Q", "f", true}}}};
        QCOMPARE(firstSteps(model), "b -> BA 0 | f -> BA 0 | a -> BB 1");
    }

    void committedAndUrgentHoldTimeAndOthers() {
        QCOMPARE(firstSteps(sketch("chan c;", {{"P", {"A", "B"}, {"A>B", "A>A c!"}}, {"Q", {"!A", "B"}, {"A>B c?"}}})),
                 "c -> AB");
        QCOMPARE(firstSteps(sketch("", {{"P", {"A"}}})), "idle -> A");
        const Network network = Network::compile(
            sketch("urgent chan c; int n;", {{"P", {"A", "^B"}, {"A>A c!"}}, {"Q", {"A"}, {"A>A c?; n == 1"}}}));
        QVERIFY(!network.frozen({0, 0, 0}) && network.frozen({0, 0, 1}) && network.frozen({1, 0, 0}));
    }

    void importedNamesAreAnyText() {
        Model model = sketch("int clock_; clock x;", {{"int", {"A", "B"}, {"A>B", "A>B", "A>B"}}},
                             {{"say \"hi\" // 你好"}, {"x"}, {"why?"}});
        for (std::size_t i = 0; i < 3; ++i) {
            model.automata[0].edges[i].event.text = ' ' + model.events[i].name;
        }
        model.automata[0].locations[1].initial = true;
        QCOMPARE(firstSteps(model), "say \"hi\" // 你好 -> B 0 | x -> B 0 | why? -> B 0");
        QCOMPARE(Network::compile(model).initial().size(), 2U);
    }

    void enteringAFaultLocationIsAFault() {
        Model model = sketch("", {{"P", {"A", "B; rate 2"}, {"A>B a; cost 4", "B>B a"}}}, {{"a"}});
        model.automata[0].locations[1].faultType = "leak";
        const Network network = Network::compile(model);
        const Step step = network.steps({0}).steps.at(0);
        QCOMPARE(network.faultTypes().at(index(network.faultTypeOf(step.event))), "leak");
        QVERIFY(network.faultTypeOf(network.steps({1}).steps.at(0).event) == noFault);
        QCOMPARE((step.cost * 10) + network.rate({1}), 42);
    }

    void ceilingsAreTight() {
        const Model chain = sketch("clock x, y; void f(clock& c) { c = 0; }",
                                   {{"P", {"A", "B; y <= 6", "C"}, {"A>B x > 2; f(y)", "B>C x < 8"}}});
        QCOMPARE(ceilingsAt(chain, 0), "2/8 -1/-1");
        QCOMPARE(ceilingsAt(chain, 1), "-1/8 -1/6");
        QCOMPARE(ceilingsAt(chain, 2), "-1/-1 -1/-1");
        QCOMPARE((Network::compile(chain).greatestConstant() * 10) + Network::compile(chain).commonFactor(), 82);
        const auto before = [](const std::string& update) {
            return ceilingsAt(sketch("clock x[2]; int n, d = 3, id = 1; void early() { if (n) return; x[0] = 0; }"
                                     "void all() { for (i : int[0,1]) x[i] = 0; }",
                                     {{"P", {"A", "B; x[n] <= d"}, {"A>B " + update, "B>B n = (n + 1) % 2, d = 9"}}}),
                              0);
        };
        QCOMPARE(before("x[n] = 0"), "-1/9 -1/9");
        QCOMPARE(before("early()"), "-1/9 -1/9");
        QCOMPARE(before("x[id] = 0"), "-1/9 -1/-1");
        QCOMPARE(before("all()"), "-1/-1 -1/-1");
        QCOMPARE(before("d++"), "-1/32767 -1/32767");
    }

    void mistakesAreRefusedByName() {
        const std::vector<std::pair<std::string, std::string>> edges{
            {"x' == 0", "unsupported-stopwatch"},
            {"x + y < 2", "clock-misused"},
            {"x - y < y", "clock-misused"},
            {"u!; x < y", "urgent-clock-guard"},
            {"x = y + 1", "unsupported-clock-copy"},
            {"x += 1", "unsupported-clock-copy"},
            {"forall (i : int[1,13]) x != i", "limit-alternatives"},
            {"n = x", "clock-misused"},
            {"2 * x < 3", "clock-misused"},
            {"n = x < 3", "clock-misused"},
            {"n = sqrt(4)", "unsupported-double"},
            {"N = 1", "not-assignable"},
            {"u!; x > 1", "urgent-clock-guard"},
            {"u", "missing-direction"},
            {"cost -1", "negative-amount"},
            {"x < 1000000001", "limit-clock-constant"},
            {"i : int", "not-a-range"},
            {"i : int[0,999], j : int[0,999]", "limit-choices"}};
        for (const auto& [edge, code] : edges) {
            QCOMPARE(refusalCode(
                         sketch("clock x, y; int n; const int N = 1; urgent chan u;", {{"P", {"A"}, {"A>A " + edge}}})),
                     code);
        }
        const std::vector<std::pair<std::string, std::string>> declarations{
            {"int a[2000000000][2000000000];", "limit-elements"},
            {"int a[200000];", "limit-variables"},
            {"clock x[1001];", "limit-clocks"},
            {"int n; int a[n];", "not-constant"},
            {"int[0,1] n = 2;", "out-of-range"},
            {"int a[2] = {1};", "list-length"},
            {"int n; bool n;", "declared-twice"},
            {"int f() { return f(); }", "unknown-function"}};
        for (const auto& [text, code] : declarations) {
            QCOMPARE(refusalCode(sketch(text, {{"P", {"A"}}})), code);
        }
        QCOMPARE(refusalCode(sketch("", {{"P", {"A"}, {}, "", "int[0,99999] i"}})), "limit-instances");
        QCOMPARE(refusalCode(sketch("int n; int f(int& a) { return a++; }", {{"P", {"A; f(n) > 0"}}})), "side-effect");
    }

    void longChainsOfCallsAreRefused() {
        std::string chain = "int n; void f0() { n++; }";
        for (int i = 1; i < 5000; ++i) {
            chain += "void f" + std::to_string(i) + "() { f" + std::to_string(i - 1) + "(); }";
        }
        QCOMPARE(refusalCode(sketch(chain, {{"P", {"A"}}})), "limit-nesting");
    }
};

FAULTSCOPE_TEST(NetworkTest)
#include "network_test.moc"
