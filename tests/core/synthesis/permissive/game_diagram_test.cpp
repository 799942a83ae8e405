#include "core/synthesis/permissive/game_diagram.h"

#include "core/formats/formats.h"
#include "tests/reference/random_models.h"
#include "tests/support/test.h"

using namespace faultscope;

class GameDiagramTest : public QObject {
    Q_OBJECT

    Progress progress_;

    PermissiveObserver gameOf(const char* example, const SynthesisOptions& options) {
        const Model model = readModel(test::sourcePath(QString("resources/examples/") + example).toStdString()).model;
        return mostPermissive(Network::compile(model), options, progress_).observer.value();
    }

    /// The drawn strategy as an observer: each square's one choice becomes the target of the edges that enter it.
    static Observer observerDrawn(const GameDiagram& diagram, const PermissiveObserver& game) {
        std::map<ItemId, Edge> chosen;
        for (const Edge& edge : diagram.automaton.edges) {
            if (diagram.choices.contains(edge.id)) {
                chosen[edge.source] = edge;
            }
        }
        Observer observer{{.name = "Drawn", .declarations = {"clock y;"}}};
        for (const Location& node : diagram.automaton.locations) {
            if (!chosen.contains(node.id)) {
                Location& location = observer.automaton.locations.emplace_back(
                    Location{.id = node.id, .initial = chosen[itemOf(ObserverGame::start)].target == node.id});
                for (const EventId event : game.rounds[(index(node.id) / 2) - 1].watched) {
                    location.watched.push_back(game.alphabet.events[index(event)]);
                }
            }
        }
        for (const Edge& edge : diagram.automaton.edges) {
            const QStringList events = QString::fromStdString(edge.event.text).split(", ", Qt::SkipEmptyParts);
            for (const QString& event : events) {
                for (const QString& guard : QString::fromStdString(edge.guard.text).split(" || ")) {
                    observer.automaton.edges.push_back({.id = observer.automaton.freshId(),
                                                        .source = edge.source,
                                                        .target = chosen[edge.target].target,
                                                        .event = {event.toStdString()},
                                                        .guard = {guard.toStdString()},
                                                        .update = chosen[edge.target].update});
                }
            }
        }
        return observer;
    }

private slots:
    void figure1IsReadableWithAllItsChoices() {
        const PermissiveObserver game = gameOf("1-figure1.fscope", {.delay = 3, .resource = {1, 3, 1}});
        QVERIFY(readableDetail(game, progress_) == GameDetail::AllChoices);
        const Automaton whole = gameDiagram(game, {}, progress_).automaton;
        QCOMPARE(whole.locations.size(), 7U);
        QCOMPARE(whole.locations[1].name.text, "{a} | {a, b} |\n{a, c} | {a, b, c}");
        std::set<std::string> guards;
        for (const Edge& edge : gameDiagram(game, {.detail = GameDetail::Strategy}, progress_).automaton.edges) {
            guards.insert(edge.guard.text);
        }
        QCOMPARE(guards, (std::set<std::string>{"", "y<=2", "y>2"}));
    }

    void cellsThatGoOnAlikeAreOneEdge() {
        const PermissiveObserver game = gameOf("6-steriliser.fscope", {.delay = 5, .resource = {1, 7, 1}});
        const GameDiagram chosen = gameDiagram(game, {.detail = GameDetail::Strategy}, progress_);
        QVERIFY2(chosen.automaton.locations.size() <= 12,
                 qPrintable(QString::number(chosen.automaton.locations.size())));
        QCOMPARE(std::ranges::count(chosen.automaton.edges, "start", [](const Edge& edge) { return edge.event.text; }),
                 1);
        const GameDiagram all = gameDiagram(game, {.focus = GraphFocus{}}, progress_);
        QVERIFY(all.automaton.locations.size() <= 30 && !all.folded.empty());
    }

    void clickingAgainShowsFurtherSuccessors() {
        std::vector<ItemId> rays;
        for (std::size_t k = 2; k < 50; ++k) {
            rays.push_back(idAt<ItemId>(k));
        }
        const auto star = [&](ItemId node) { return node == ItemId{1} ? rays : std::vector<ItemId>(); };
        GraphFocus focus{.centre = ItemId{1}};
        std::set<ItemId> seen;
        for (int click = 0; click < 8; ++click, focus.moveTo(focus.centre)) {
            const GraphPart part = graphPart(ItemId{1}, star, focus);
            QVERIFY(part.nodes.size() < 12 && part.folded == std::set{ItemId{1}});
            seen.insert(part.nodes.begin(), part.nodes.end());
        }
        QCOMPARE(seen.size(), rays.size() + 1);
    }

    void theMergedPictureIsAStrategyOfTheGame() {
        int games = 0;
        for (std::uint32_t seed = 0; seed < 80; ++seed) {
            const Network network =
                Network::compile(readModel(reference::randomModel(seed, {.clocks = 1}), Format::TChecker).model);
            const auto game = mostPermissive(network, {.delay = 2, .resource = {1, 2, 1}}, progress_).observer;
            if (game && game->rounds.size() > 1) {
                ++games;
                const GameDiagram drawn = gameDiagram(*game, {.detail = GameDetail::Strategy}, progress_);
                QVERIFY2(!whyNotAStrategy(*game, network, observerDrawn(drawn, *game)),
                         qPrintable(QString::number(seed)));
            }
        }
        QVERIFY(games > 10);
    }
};

FAULTSCOPE_TEST(GameDiagramTest)
#include "game_diagram_test.moc"
