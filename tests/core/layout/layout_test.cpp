#include "core/layout/arrange.h"
#include "core/layout/graph_layout.h"
#include "core/layout/label_placement.h"
#include "core/layout/label_text.h"
#include "tests/support/test.h"

#include <algorithm>
#include <cmath>
#include <random>

using namespace faultscope;

namespace {

ItemId addPlace(Automaton& automaton, std::optional<Point> position, std::string name = "l") {
    const ItemId id = automaton.freshId();
    automaton.locations.push_back(
        {.id = id, .name = {std::move(name)}, .initial = id == ItemId{1}, .position = position});
    return id;
}

ItemId addStep(Automaton& automaton, ItemId source, ItemId target, std::string event, std::string guard = {}) {
    const ItemId id = automaton.freshId();
    automaton.edges.push_back(
        {.id = id, .source = source, .target = target, .event = {std::move(event)}, .guard = {std::move(guard)}});
    return id;
}

Automaton randomAutomaton(std::uint32_t seed, std::uint32_t locations, std::uint32_t edges) {
    std::mt19937 random(seed);
    const auto below = [&](std::uint32_t bound) { return static_cast<std::uint32_t>(random() % bound); };
    Automaton automaton;
    for (std::uint32_t i = 0; i < locations; ++i) {
        automaton.locations.push_back({.id = ItemId{i + 1},
                                       .name = {"state" + std::to_string(i)},
                                       .invariant = {below(3) == 0 ? "x <= 10" : ""},
                                       .initial = i == 0});
    }
    for (std::uint32_t i = 1; i <= edges; ++i) {
        const bool tree = i < locations;
        automaton.edges.push_back({.id = ItemId{locations + i},
                                   .source = ItemId{below(tree ? i : locations) + 1},
                                   .target = ItemId{(tree ? i : below(locations)) + 1},
                                   .event = {"event"},
                                   .guard = {below(2) == 0 ? "x > 2" : ""},
                                   .update = {below(3) == 0 ? "x = 0" : ""}});
    }
    return automaton;
}

bool locationsAreApart(const Drawing& drawing) {
    return std::ranges::all_of(drawing.locations, [&](const LocationShape& one) {
        return std::ranges::count_if(drawing.locations,
                                     [&](const auto& other) { return one.body.meets(other.body); }) == 1;
    });
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void labelsAreShownPrettily() {
        QCOMPARE(prettyText("x<=3&&y>=1"), "x ≤ 3 && y ≥ 1");
        QCOMPARE(prettyText("n<<=1,m!=2"), "n <<= 1, m ≠ 2");
        QCOMPARE(prettyText("first_counter = 0, second_counter = 0"), "first_counter = 0,\nsecond_counter = 0");
        QVERIFY(prettyText(std::string(5000, 'x')).size() < 100);
        const LocationShape shape = shapeOf({.invariant = {"x<=3"}, .rate = {"2"}}, {});
        QCOMPARE(shape.labels.at(0).text, "[x ≤ 3]");
        QCOMPARE(shape.labels.at(1).text, "2/t");
        QCOMPARE(labelsOf({.cost = {"5"}}, EdgeLook::Seen, {}).at(0).text, "+5");
    }

    void edgesLookAsTheViewSeesThem() {
        Model model{
            .events = {
                {"a"}, {"b"}, {"h", EventKind::Hidden}, {"f", EventKind::Fault}, {"c", EventKind::Hidden}, {"c[1]"}}};
        model.view.sensorsOff = {"b"};
        const auto look = [&](const char* event) { return lookOf({.event = {event}}, plantContext(model)); };
        QCOMPARE(look("a!"), EdgeLook::Seen);
        QCOMPARE(look("c[1]?"), EdgeLook::Seen);
        QCOMPARE(look("f"), EdgeLook::Fault);
        for (const char* unseen : {"", "tau", "b", "h", "c[0]!"}) {
            QCOMPARE(look(unseen), EdgeLook::Unseen);
        }
        model.view = {.kind = ViewChoice::Kind::Mask, .mask = {{"b"}}};
        QCOMPARE(look("a"), EdgeLook::Unseen);
        QCOMPARE(look("b"), EdgeLook::Seen);
    }

    void aLabelKeepsItsOwnLines() {
        QCOMPARE(prettyText("x=0,\r\n  y=1,\n\nfirst_counter=0, second_counter=0\n"),
                 "x = 0,\ny = 1,\nfirst_counter = 0, second_counter = 0");
    }

    void aChannelParameterLooksLikeWhatIsPassed() {
        const Model model{
            .system = {"one = Part(burn, low); Half(chan &c) = Part(c, ok[1]); two = Half(low); system one, two;"},
            .events = {{"burn", EventKind::Fault},
                       {"low", EventKind::Hidden},
                       {"ok", EventKind::Hidden},
                       {"s[0]", EventKind::Fault}},
            .automata = {{.name = "Part", .parameters = {"chan &fail, chan &out"}}}};
        const auto look = [&](const char* event, const char* automaton) {
            return lookOf({.event = {event}}, plantContext(model), automaton);
        };
        QCOMPARE(look("fail!", "Part"), EdgeLook::Fault);
        QCOMPARE(look("out!", "Part"), EdgeLook::Unseen);
        QCOMPARE(look("fail!", "Other"), EdgeLook::Seen);
        QCOMPARE(look("s[id]?", "Part"), EdgeLook::Fault);
        QCOMPARE(look("s[1]?", "Part"), EdgeLook::Seen);
    }

    void parallelEdgesAndLoopsBendApart() {
        for (const Point far : {Point{260, 0}, Point{0, 240}, Point{-220, 200}}) {
            Automaton automaton;
            const ItemId a = addPlace(automaton, Point{});
            const ItemId b = addPlace(automaton, far);
            for (const auto& [from, to] : {std::pair{a, b}, {a, b}, {b, a}, {b, b}, {b, b}, {b, b}}) {
                addStep(automaton, from, to, "go", "x > 1");
            }
            const Drawing drawing = draw(automaton, {});
            QVERIFY(clutteredItems(drawing).empty());
            for (const EdgeShape& edge : drawing.edges) {
                QVERIFY(std::abs(drawing.locations[edge.target].distanceTo(edge.arrow[0])) < 1);
                for (const EdgeShape& other : drawing.edges) {
                    QVERIFY(&edge == &other || distanceToLine(along(edge.line, 0.5).point, other.line) > 20);
                }
            }
        }
    }

    void wideLabelsFitBetweenParallelEdges() {
        Automaton automaton;
        const ItemId a = addPlace(automaton, Point{});
        const ItemId b = addPlace(automaton, Point{420, 0});
        for (int i = 0; i < 6; ++i) {
            addStep(automaton, a, b, "stop", "buffer[(head+length-1)%3] == 1");
        }
        QVERIFY(clutteredItems(draw(automaton, {})).empty());
    }

    void anEdgeGoesRoundALocationInItsWay() {
        Automaton automaton;
        const ItemId first = addPlace(automaton, Point{0, 0});
        addPlace(automaton, Point{160, 0});
        addStep(automaton, first, addPlace(automaton, Point{320, 0}), "a");
        QVERIFY(clutteredItems(draw(automaton, {})).empty());
    }

    void labelsFollowADragWithoutJumping() {
        Automaton automaton;
        const ItemId fixed = addPlace(automaton, Point{});
        const ItemId dragged = addPlace(automaton, Point{200, 0});
        addStep(automaton, fixed, dragged, "a", "x <= 2");
        Drawing drawing = draw(automaton, {});
        for (int degrees = 1; degrees <= 360; ++degrees) {
            const Point before = drawing.edges[0].labels[0].box.centre();
            automaton.location(dragged)->position = Point{std::cos(degrees / 57.3), std::sin(degrees / 57.3)} * 200;
            redraw(drawing, automaton, {}, {dragged});
            QVERIFY(norm(drawing.edges[0].labels[0].box.centre() - before) < 16);
            QCOMPARE(draw(automaton, {}).edges[0].labels, drawing.edges[0].labels);
        }
    }

    void anOffsetLeadsFromTheAnchorToTheCorner() {
        Automaton automaton;
        const ItemId source = addPlace(automaton, Point{0, 0});
        Edge& edge = *automaton.edge(addStep(automaton, source, addPlace(automaton, Point{200, 0}), "a", "x > 1"));
        edge.nails = {{100, 100}};
        edge.event.offset = Point{10, 20};
        const Drawing drawing = draw(automaton, {});
        QCOMPARE(rounded(drawing.edges[0].labels[0].box.topLeft()), (Point{110, 120}));
        QCOMPARE(drawing.edges[0].labels[1].box.topLeft(), (Point{110, 136}));
    }

    void oddDraftsAreDrawn() {
        Automaton automaton;
        const ItemId a = addPlace(automaton, Point{});
        addStep(automaton, a, addPlace(automaton, Point{}), "on top");
        addStep(automaton, a, addPlace(automaton, Point{1e9, -1e9}), "far");
        addStep(automaton, a, ItemId{99}, "dangling");
        automaton.edge(addStep(automaton, a, a, "inside"))->nails = {{0, 0}};
        const Drawing drawing = draw(automaton, {});
        QVERIFY(drawing.edges[2].line.empty());
        QVERIFY(std::isfinite(drawing.bounds().width()));
        arrange(automaton);
        QVERIFY(locationsAreApart(draw(automaton, {})));
    }

    void arrangedDrawingsAreReadable() {
        std::size_t items = 0;
        std::size_t cluttered = 0;
        for (std::uint32_t seed = 0; seed < 40; ++seed) {
            Automaton automaton = randomAutomaton(seed, 3 + seed % 8, 4 + seed % 8 + seed % 6);
            arrange(automaton);
            const Drawing drawing = draw(automaton, {});
            QVERIFY(locationsAreApart(drawing));
            items += automaton.locations.size() + automaton.edges.size();
            cluttered += clutteredItems(drawing).size();
            Automaton again = automaton;
            arrange(again);
            QCOMPARE(again, automaton);
        }
        QVERIFY2(cluttered * 100 <= items, qPrintable(QString("%1 of %2").arg(cluttered).arg(items)));
    }

    void graphvizKeepsRoomForLabels() {
        const GraphLayout layout = layOut({.nodes = {{40, 40}, {40, 40}}, .arcs = {{1, 0, {300, 20}}}, .root = 1});
        QVERIFY(layout.nodes[0].x - layout.nodes[1].x > 340);
        QVERIFY(norm(layout.arcs[0].curve.at(0).points[0] - layout.nodes[1]) < 30);
    }

    void largeGraphsArePlacedWithoutGraphviz() {
        Automaton automaton = randomAutomaton(1, 1000, 3000);
        arrange(automaton);
        QVERIFY(locationsAreApart(draw(automaton, {})));
    }

    void givenPositionsStay() {
        Automaton automaton;
        addPlace(automaton, Point{13, 7});
        addPlace(automaton, std::nullopt);
        addPlace(automaton, std::nullopt);
        placeMissing(automaton);
        QCOMPARE(automaton.locations[0].position, (Point{13, 7}));
        QVERIFY(isPlaced(automaton) && locationsAreApart(draw(automaton, {})));
    }
};

FAULTSCOPE_TEST(LayoutTest)
#include "layout_test.moc"
