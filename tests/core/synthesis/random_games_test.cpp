#include "core/diagnosis/check.h"
#include "core/formats/formats.h"
#include "core/synthesis/permissive/permissive.h"
#include "core/synthesis/strategy/observer_check.h"
#include "core/synthesis/synthesize.h"
#include "tests/reference/random_models.h"
#include "tests/reference/region_game.h"
#include "tests/support/test.h"

#include <algorithm>
#include <random>

using namespace faultscope;

/// FAULTSCOPE_GAME_SEEDS sets how many models are tried.
class RandomGamesTest : public QObject {
    Q_OBJECT

    struct Question {
        Network network;
        SynthesisOptions options;
        std::set<SensorSet> safe;
        QByteArray name;
    };

    static SynthesisOptions randomOptions(std::mt19937& random, std::int64_t leastDelay) {
        constexpr std::array<Resource, 6> resources{{{0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {1, 2, 1}, {1, 1, 2}, {2, 1, 1}}};
        SynthesisOptions options{.delay = leastDelay + (random() % 3 == 0 ? 1 : 0),
                                 .resource = resources[random() % resources.size()]};
        options.diagnoser = random() % 2 == 0;
        options.staticSensors = options.diagnoser && random() % 3 == 0;
        if (!options.staticSensors && random() % 3 != 0) {
            options.maxSensors = random() % 4 == 0 ? 2 : 1;
        }
        return options;
    }

    static std::set<SensorSet> minimalAmong(const std::set<SensorSet>& sets) {
        std::set<SensorSet> minimal = sets;
        std::erase_if(minimal, [&](const SensorSet& set) {
            return std::ranges::any_of(
                sets, [&](const SensorSet& other) { return other != set && std::ranges::includes(set, other); });
        });
        return minimal;
    }

    std::vector<Question> questions_;
    std::vector<std::optional<Observer>> observers_;
    Progress progress_;

private slots:
    /// Only plants that need a sensor and are diagnosable with all of them give the games anything to decide.
    void initTestCase() {
        const int seeds = qEnvironmentVariableIsSet("FAULTSCOPE_GAME_SEEDS")
                              ? qEnvironmentVariableIntValue("FAULTSCOPE_GAME_SEEDS")
                              : 300;
        for (int seed = 0; seed < seeds; ++seed) {
            const Network network = Network::compile(readModel(reference::randomModel(seed), Format::TChecker).model);
            const auto delay = check(network, View::everything(network), {.warnings = false}, progress_).delay;
            if (!delay ||
                check(network, View::sensors(network, {}), {.delay = delay}, progress_).diagnosable == Answer::Yes) {
                continue;
            }
            std::mt19937 random(seed);
            for (int variant = 0; variant < 3; ++variant) {
                const SynthesisOptions options = randomOptions(random, *delay);
                if (const auto safe = reference::safeFirstChoices(network, options, 5000)) {
                    questions_.push_back(
                        {network, options, *safe, QString("seed %1, variant %2").arg(seed).arg(variant).toUtf8()});
                }
            }
        }
        const auto winnable = std::ranges::count_if(questions_, [](const Question& one) { return !one.safe.empty(); });
        qInfo() << questions_.size() << "questions," << winnable << "with an observer";
        QVERIFY(winnable >= 20 && std::ssize(questions_) - winnable >= 10);
    }

    void answersAgreeWithTheRegionConstruction() {
        for (const auto& [network, options, safe, name] : questions_) {
            const SynthesisResult result = synthesize(network, options, progress_);
            QVERIFY2(result.exists == (safe.empty() ? Answer::No : Answer::Yes), name);
            QVERIFY2(std::set(result.initialChoices.begin(), result.initialChoices.end()) == minimalAmong(safe), name);
            QVERIFY2(
                std::ranges::none_of(result.warnings, [](const Message& one) { return one.is("observer-unpolished"); }),
                name);
            observers_.push_back(result.observer);
        }
    }

    void theGameOffersEverySafeFirstChoice() {
        for (const auto& [network, options, safe, name] : questions_) {
            ObserverGame game(network, options, progress_);
            std::set<SensorSet> offered;
            for (const SquareNode::Choice& choice : game.square(ObserverGame::start).choices) {
                offered.insert(game.watched(choice.round));
            }
            QVERIFY2(offered == safe, name);
        }
    }

    void permissiveStrategiesAreExactlyTheGoodObservers() {
        std::mt19937 random(observers_.size());
        for (std::size_t position = 0; position < observers_.size(); ++position) {
            const auto& [network, options, safe, name] = questions_[position];
            const std::optional<Observer>& found = observers_[position];
            const std::optional<PermissiveObserver> permissive = mostPermissive(network, options, progress_).observer;
            QVERIFY2(permissive.has_value() == found.has_value(), name);
            if (!permissive || !found) {
                continue;
            }
            QVERIFY2(permissiveFromJson(toJson(*permissive)) == *permissive, name);
            QVERIFY2(!whyNotAStrategy(*permissive, network, *found), name);

            PinnedChoices pins;
            for (const SquareNode& square : permissive->squares) {
                pins.emplace(idAt<SquareId>(pins.size()), random() % square.choices.size());
            }
            const Observer pinned = extractObserver(*permissive, pins, progress_);
            QVERIFY2(
                !runUntilStopped([&] { requireSound(network, pinned, options.delay, options.diagnoser, progress_); }),
                name);
            QVERIFY2(!whyNotAStrategy(*permissive, network, pinned), name);

            for (int attempt = 0; attempt < 5 && !options.diagnoser; ++attempt) {
                const Observer other = readObserver(
                    reference::randomObserver(static_cast<std::uint32_t>(random()), options.resource.clocks > 0),
                    "o.tck");
                const Message flaw = whyNotAStrategy(*permissive, network, other).value_or(Message{});
                const Answer good =
                    check(network, View::observer(network, other), {.delay = options.delay}, progress_).diagnosable;
                QVERIFY2(flaw.is("strategy-resource") || flaw.is("strategy-sensors") ||
                             flaw.is("") == (good == Answer::Yes),
                         name);
            }
        }
    }
};

FAULTSCOPE_TEST(RandomGamesTest)
#include "random_games_test.moc"
