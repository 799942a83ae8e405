#include "ui/simulator/saved_run.h"

#include "ui/style/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace faultscope::ui {
namespace {

/// "Pump#12 Valve#7": names and ids outlive edits, unlike positions.
QString savedEdges(const Network& network, const std::vector<EdgeRef>& edges) {
    QStringList names;
    for (const EdgeRef& edge : edges) {
        names << qt(network.processes()[index(edge.process)].name) + '#' + QString::number(index(edge.edge));
    }
    return names.join(' ');
}

Rational delayUntil(const Simulation& simulation, const QJsonValue& time) {
    if (simulation.network().logicalTime()) {
        return 0;
    }
    return parseRational(time.toString().toStdString()).value_or(Rational(-1)) - simulation.now();
}

bool retake(Simulation& simulation, const QJsonValue& step) {
    const Rational delay = delayUntil(simulation, step["time"]);
    std::optional<Simulation::Option> found;
    for (const Simulation::Option& option : simulation.options()) {
        const bool fits = !option.failure && option.delays.contains(delay) &&
                          savedEdges(simulation.network(), option.edges) == step["edges"].toString();
        // With a select, the same edges make several steps.
        if (fits && (!found || option.choice == step["choice"].toInteger())) {
            found = option;
        }
    }
    if (found) {
        simulation.take(*found, delay);
    }
    return found.has_value();
}

} // namespace

std::string saveRun(const Simulation& simulation, std::size_t start) {
    QJsonArray steps;
    for (const RunStep& step : simulation.run().steps) {
        steps << QJsonObject{{"time", qt(toString(step.time))},
                             {"edges", savedEdges(simulation.network(), step.edges)},
                             {"choice", static_cast<qint64>(step.choice)}};
    }
    const QJsonObject run{
        {"start", static_cast<qint64>(start)}, {"steps", steps}, {"end", qt(toString(simulation.now()))}};
    return QJsonDocument(run).toJson(QJsonDocument::Compact).toStdString();
}

RemadeRun remakeRun(const Network& network, const View& view, const std::string& saved) {
    const QJsonDocument run = QJsonDocument::fromJson(QByteArray::fromStdString(saved));
    auto start = static_cast<std::size_t>(run["start"].toInteger());
    start = start < Simulation::starts(network).size() ? start : 0;
    RemadeRun remade{Simulation(network, view, start), start};
    for (const QJsonValue step : run["steps"].toArray()) {
        if (!retake(remade.simulation, step)) {
            remade.whole = false;
            return remade;
        }
    }
    if (const Rational rest = delayUntil(remade.simulation, run["end"]); rest > 0) {
        remade.whole = remade.simulation.waits().contains(rest);
        if (remade.whole) {
            remade.simulation.wait(rest);
        }
    }
    return remade;
}

} // namespace faultscope::ui
