#include "ui/traces/observed_plant.h"

#include "core/model/names.h"
#include "ui/style/text.h"

#include <algorithm>

namespace faultscope::ui {

ObservedPlant ObservedPlant::compile(std::shared_ptr<const Model> model) {
    Network network = Network::compile(*model);
    View view = View::chosen(network, *model);
    return {std::move(model), std::move(network), std::move(view)};
}

ObservedPlant ObservedPlant::compile(const Model& model, ViewChoice view) {
    auto copy = std::make_shared<Model>(model);
    copy->view = std::move(view);
    return compile(std::move(copy));
}

ObservedPlant ObservedPlant::underConditions(std::shared_ptr<const Model> model) {
    ConditionedPlant plant = compileConditioned(*model);
    View view = View::chosen(plant.network, *model);
    return {std::move(model), std::move(plant.network), std::move(view), std::move(plant.conditions)};
}

const Observer* ObservedPlant::observer() const {
    const auto found = std::ranges::find(model->observers, model->view.observer,
                                         [](const Observer& observer) { return observer.automaton.name; });
    const bool inUse = model->view.kind == ViewChoice::Kind::Observer && conditions.sites.empty();
    return inUse && found != model->observers.end() ? &*found : nullptr;
}

const Automaton* ObservedPlant::automatonOf(ProcessId process) const {
    return findAutomaton(*model, network.processes()[index(process)].automaton);
}

QString ObservedPlant::eventName(EventId event) const {
    return event == idleEvent ? tr("(idle)") : qt(network.events()[index(event)].name);
}

QString ObservedPlant::observation(std::uint32_t viewState, EventId event) const {
    const View::State& state = view.states[viewState];
    QStringList alike;
    for (const EventId other : network.observableEvents()) {
        if (state.symbol(other) == state.symbol(event)) {
            alike << eventName(other);
        }
    }
    return alike.size() > 1 ? '{' + alike.join(", ") + '}' : eventName(event);
}

QString ObservedPlant::sensorsOn(std::uint32_t viewState) const {
    QStringList names;
    for (const EventId event : network.observableEvents()) {
        if (view.states[viewState].symbol(event) != View::unseen) {
            names << observation(viewState, event);
        }
    }
    names.removeDuplicates();
    return names.isEmpty() ? tr("none", "sensors") : names.join(", ");
}

QString ObservedPlant::edgesText(const std::vector<EdgeRef>& edges) const {
    QStringList parts;
    for (const EdgeRef& taken : edges) {
        const Process& process = network.processes()[index(taken.process)];
        const Automaton* automaton = automatonOf(taken.process);
        const Edge* edge = automaton != nullptr ? automaton->edge(taken.edge) : nullptr;
        if (edge == nullptr) {
            continue;
        }
        const auto nameOf = [&](ItemId id) {
            const auto site = std::ranges::find(process.locations, id, &Process::Site::id);
            return site != process.locations.end() ? qt(site->name) : QString();
        };
        const QString arrow = nameOf(edge->source) + " → " + nameOf(edge->target);
        parts << (network.processes().size() > 1 ? qt(process.name) + ": " + arrow : arrow);
    }
    return parts.join(", ");
}

QString ObservedPlant::takers(const std::vector<EdgeRef>& edges) const {
    constexpr qsizetype mostNames = 3;
    QStringList names;
    for (const EdgeRef& edge : edges) {
        names << qt(network.processes()[index(edge.process)].name);
    }
    names.removeDuplicates();
    if (network.processes().size() == 1) {
        return {};
    }
    return names.mid(0, mostNames).join(", ") + (names.size() > mostNames ? ", …" : "");
}

ViewChoice withSensors(ViewChoice view, const Network& network, const std::vector<EventId>& sensors) {
    view.kind = ViewChoice::Kind::Sensors;
    view.sensorsOff.clear();
    for (const EventId event : network.observableEvents()) {
        if (std::ranges::find(sensors, event) == sensors.end()) {
            view.sensorsOff.push_back(network.events()[index(event)].name);
        }
    }
    return view;
}

} // namespace faultscope::ui
