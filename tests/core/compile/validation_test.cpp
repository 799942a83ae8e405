#include "core/compile/validation.h"
#include "core/network/clock_constraints.h"
#include "core/network/marking.h"
#include "core/network/view.h"
#include "tests/support/sketch.h"
#include "tests/support/test.h"

#include <random>

using namespace faultscope;
using namespace faultscope::test;

namespace {

std::string codesOf(const Model& model) {
    std::string text;
    for (const Problem& problem : validate(model)) {
        text += (text.empty() ? "" : " ") + std::string(problem.message.what.code) +
                (problem.severity == Problem::Severity::Warning ? "?" : "");
    }
    return text;
}

/// A plant with a and b, and an observer that watches a in its first location and both in the others.
Model observed(const std::vector<std::string>& edges, const std::string& declarations = "clock y, z;") {
    Model model =
        sketch("", {{"P", {"A"}}}, {{.name = "a", .rate = 2}, {.name = "b", .switchCost = 5}, {"f", EventKind::Fault}});
    Automaton& observer = model.observers.emplace_back().automaton;
    drawSketch(model, observer, {"O", {"S", "T", "U; rate 9"}, edges, declarations});
    observer.locations[0].watched = {"a"};
    observer.locations[1].watched = observer.locations[2].watched = {"a", "b"};
    return model;
}

/// Clock values are given in halves.
bool holdsAt(const ClockConstraint& constraint, const std::array<int, 2>& halves) {
    return std::ranges::all_of(constraint, [&halves](const ClockBound& bound) {
        const int excess = halves.at(index(bound.clock)) - (2 * bound.value);
        return excess == 0 ? !bound.isStrict() : (excess < 0) == bound.isUpper();
    });
}

} // namespace

class ValidationTest : public QObject {
    Q_OBJECT

private slots:
    void everyLabelIsCheckedOnceWhateverTheInstances() {
        const Model model =
            sketch("int broken = ; int count;",
                   {{"P", {"A; broken > 0"}, {"A>A go; cuont > 1; count = "}, "", "const int[0,5] id"}});
        QCOMPARE(codesOf(model), "unexpected-text unknown-event unfinished unknown-name");
        const Message message = validate(model).back().message;
        QCOMPARE(english(message), "“cuont” is not declared. Did you mean “count”?");
        QVERIFY((message.place == Place{.automaton = "P", .item = ItemId{2}, .field = Field::Guard, .length = 5}));
    }

    void aCycleOfBranchPointsInADraftWithoutEventsIsListed() {
        Model model = sketch("", {{"P", {"A", "B"}, {"A>B go", "B>B tau"}}});
        model.automata[0].locations[1].branchPoint = true;
        QCOMPARE(codesOf(model), "unknown-event branch-cycle");
    }

    void quickFixesMakeADraftCompile() {
        Model model = sketch("int count; // no newline",
                             {{"P", {"A; x <= 2"}, {"A>A a; cuont > 0; n++", "A>A c!"}}, {"Q", {"A"}, {"A>A c?"}}});
        for (int round = 0; round < 5; ++round) {
            applyFix(model, validate(model).at(0).fixes.at(0));
        }
        QCOMPARE(codesOf(model), "");
        QCOMPARE(model.declarations.text, "int count; // no newline\nclock x;\nint n;\n");
        QVERIFY(model.events.at(1).synchronisation == Synchronisation::Handshake);
    }

    void doubtfulModelsGetWarnings() {
        QCOMPARE(codesOf(sketch("chan c; clock x; int n;",
                                {{"P", {"A; x <= 2", "A"}, {"A>A c!", "A>A x > 2", "A>A a!"}}, {"Q", {"A"}}}, {{"a"}},
                                "system P;")),
                 "needless-direction? location-name-repeats? not-in-system? no-partner? guard-never-holds?");
        QCOMPARE(codesOf({}), "no-automaton");
        QCOMPARE(codesOf(sketch("", {{"P"}})), "no-initial-location");
    }

    void observersAreCompletedAndPriced() {
        Model model = observed({"S>T a; y > 1 && z <= 2; y = 0", "T>U b; cost 3"});
        model.observers[0].automaton.locations[1].alarms["f"] = {"y > 3 && z < 1 | y == 1"};
        const View view = View::observer(Network::compile(model), model.observers[0]);
        QCOMPARE(view.states[0].moves[0].size(), 3U);
        QCOMPARE(view.states[0].symbols[1], View::unseen);
        QCOMPARE(view.states[0].moves[0][0].cost, 5);
        QCOMPARE(view.states[1].moves[1].at(0).cost, 3);
        QCOMPARE(view.states[1].moves[0].at(0).target, 1U);
        QCOMPARE((view.states[0].rate * 100) + (view.states[1].rate * 10) + view.states[2].rate, 239);
        QCOMPARE(view.states[1].alarms[0].size(), 2U);
    }

    void overlapsNameBothEdgesAndATime() {
        Model model = observed({"S>T a; y < 2", "S>U a; y > 1"});
        model.observers[0].timescale = 2;
        QCOMPARE(english(validate(model).at(0).message),
                 "The observer is not deterministic: its edges “S → T [y < 2]” and “S → U [y > 1]” overlap on “a”. "
                 "Both apply when y = 3/4.");
        QCOMPARE(codesOf(observed({"S>T a; y < 2", "S>U a; y >= 2"})), "");
    }

    void observersKeepToTheirRules() {
        QCOMPARE(codesOf(observed({"S>T b"})), "observer-not-watching?");
        QCOMPARE(codesOf(observed({"S>T c; y = 1"})), "unknown-event observer-reset");
        QCOMPARE(codesOf(observed({}, "int n;")), "observer-too-rich");
        Model model = observed({"S>T a; w > 1"}, "");
        applyFix(model, validate(model).at(0).fixes.at(0));
        model.observers[0].automaton.locations[0].watched.emplace_back("f");
        QCOMPARE(codesOf(model), "not-observable");
    }

    void complementsPartitionWhatIsLeft() {
        std::mt19937 random(2);
        for (int round = 0; round < 200; ++round) {
            std::vector<ClockConstraint> guards(random() % 4);
            for (ClockConstraint& guard : guards) {
                for (auto count = random() % 4; count > 0; --count) {
                    guard.push_back(
                        {idAt<ClockId>(random() % 2), idAt<Relation>(random() % 4), static_cast<int>(random() % 3)});
                }
            }
            const std::vector<ClockConstraint> rest = noneOf(guards);
            for (int point = 0; point < 36; ++point) {
                const auto holds = [point](const ClockConstraint& c) { return holdsAt(c, {point / 6, point % 6}); };
                QCOMPARE(std::ranges::count_if(rest, holds), std::ranges::any_of(guards, holds) ? 0 : 1);
            }
        }
    }

    void channelsAndLocationsCanBeMarked() {
        Model model = sketch("chan c[3], other;",
                             {{"P", {"A", "Broken"}, {}, "chan own;", "const int[0,1] i"}, {"Q", {"A", "B"}}}, {},
                             "Only = Q(); system P, Only;");
        markFault(model, "c");
        markHidden(model, "c[1]");
        markFault(model, "P.own=inner");
        markFaultLocation(model, "Only.B=stuck");
        const Network network = Network::compile(model);
        QVERIFY((network.faultTypes() == std::vector<std::string>{"c", "inner", "stuck"}));
        QVERIFY(network.observableEvents() == findSensors(network, {"other"}));
        QCOMPARE(refusalOf([&] { findSensors(network, {"c"}); }).what.code, "not-observable");
        QCOMPARE(english(refusalOf([&] { markHidden(model, "ohter"); })),
                 "There is no event “ohter”. Did you mean “other”?");
        QCOMPARE(refusalOf([&] { markFaultLocation(model, "P.broken"); }).details.at(0).arguments.at(0), "P.Broken");
    }

    void oneInstanceCanHaveAFaultLocation() {
        Model model = sketch("", {{"P", {"A", "B"}, {"A>B"}, "", "const int[0,2] i"}});
        markFaultLocation(model, "P(1).B");
        markFaultLocation(model, "P(2).B=jam");
        const Network network = Network::compile(model);
        std::string events;
        for (const Step& step : network.steps(network.initial().at(0)).steps) {
            events += network.events()[index(step.event)].name + ' ';
        }
        QCOMPARE(events, "tau P(1).B jam ");
        model.automata[0].parameters.text = "const int[0,1] i";
        QCOMPARE(codesOf(model), "unknown-automaton?");
    }

    void theChosenViewSurvivesDeletedEvents() {
        Model model = sketch("chan c[2], d;", {{"P", {"A"}}});
        model.view = {.sensorsOff = {"gone", "c"}, .mask = {{"gone"}, {"c[1]", "d"}}};
        const Network network = Network::compile(model);
        QVERIFY((View::chosen(network, model).states[0].symbols == std::vector{-1, -1, 2}));
        model.view.kind = ViewChoice::Kind::Mask;
        QVERIFY((View::chosen(network, model).states[0].symbols == std::vector{-1, 1, 1}));
    }

    void aTemplatesChannelIsTurnedOffInEveryInstance() {
        Model model = sketch("", {{"P", {"A"}}});
        model.automata[0].declarations.text = "chan c;";
        model.system.text = "first = P(); second = P(); system first, second;";
        model.view.sensorsOff = {"P.c"};
        const Network network = Network::compile(model);
        QCOMPARE(network.observableEvents().size(), 2U);
        QCOMPARE(View::chosen(network, model).states[0].rate, 0);
    }
};

FAULTSCOPE_TEST(ValidationTest)
#include "validation_test.moc"
