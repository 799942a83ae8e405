#include "core/synthesis/estimator/estimator.h"

#include "app/cli/commands.h"
#include "app/cli/commands/synthesize.h"
#include "app/cli/invocation.h"
#include "app/cli/wording.h"
#include "core/formats/common/strings.h"
#include "core/formats/formats.h"

namespace faultscope::cli {
namespace {

constexpr std::size_t mostEstimatorRows = 40;

std::string certaintyCell(const Estimator& estimator, std::size_t location, Estimator::Certainty wanted) {
    std::vector<std::string> types;
    for (std::size_t type = 0; type < estimator.faultTypes.size(); ++type) {
        if (estimator.certainty(location, type) == wanted) {
            types.push_back(estimator.faultTypes[type]);
        }
    }
    return joined(types, ", ");
}

std::string estimatorTable(const Estimator& estimator) {
    std::vector<std::vector<std::string>> rows{{"location", "states", "certain", "uncertain", "on", "go to"}};
    for (std::size_t at = 0; at < estimator.locations.size(); ++at) {
        rows.push_back({'q' + std::to_string(at), estimator.label(at),
                        certaintyCell(estimator, at, Estimator::Certainty::Certain),
                        certaintyCell(estimator, at, Estimator::Certainty::Uncertain), "", ""});
        for (const Estimator::Edge edge : estimator.locations[at].edges) {
            std::vector<std::string>& row = rows.back().back().empty() ? rows.back() : rows.emplace_back();
            row.resize(4);
            row.insert(row.end(), {estimator.symbolName(edge.symbol), 'q' + std::to_string(edge.target)});
        }
    }
    return table(rows);
}

ExitStatus runEstimator(Invocation& call) {
    call.json().update({{"locations", nullptr}, {"edges", nullptr}});
    const EstimatorResult result = buildEstimator(call.network(), call.view(), call.progress());
    if (!result.estimator) {
        return call.stopped(result.stopped.value_or(outOfMemory()));
    }
    const Estimator& estimator = *result.estimator;
    call.json().update({{"locations", estimator.locations.size()}, {"edges", estimator.edgeCount()}});
    call.say("The estimator has " + counted(std::ssize(estimator.locations), "location") + " and " +
             counted(static_cast<std::int64_t>(estimator.edgeCount()), "edge") + '.');
    for (std::size_t type = 0; type < estimator.faultTypes.size(); ++type) {
        const std::size_t certain = estimator.count(Estimator::Certainty::Certain, type);
        const std::size_t uncertain = estimator.count(Estimator::Certainty::Uncertain, type);
        call.json()["faults"][estimator.faultTypes[type]] = {{"certain", certain}, {"uncertain", uncertain}};
        call.say(estimator.faultTypes[type] + " is certain in " + std::to_string(certain) + " and uncertain in " +
                 std::to_string(uncertain) + '.');
    }
    if (estimator.locations.size() <= mostEstimatorRows) {
        call.say('\n' + estimatorTable(estimator));
    }
    if (const auto file = call.arguments().text("--output"); file && figureWriter(*file) != nullptr) {
        saveFigure(figureOf(estimator), *file, figureColours(call.arguments()));
    } else if (file) {
        saveObserver(asObserver(estimator), *file);
    }
    return ExitStatus::Yes;
}

} // namespace

Command estimatorCommand() {
    return {.name = "estimator",
            .summary = "Build the textbook diagnoser of a plant without clocks",
            .options = {{"--output", "FILE", "Write it as an observer, .tck, or as a figure, .dot or .tex"},
                        blackAndWhiteOption()},
            .takesView = true,
            .run = runEstimator};
}

} // namespace faultscope::cli
