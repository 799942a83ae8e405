#include "ui/traces/pair_page.h"

#include "core/sensors/sensor_sets.h"
#include "ui/jobs/limits.h"
#include "ui/style/flow_layout.h"
#include "ui/style/text.h"
#include "ui/traces/step_bar.h"

#include <QLabel>
#include <QPushButton>

#include <algorithm>
#include <set>

namespace faultscope::ui {
namespace {

/// The unseen events that separate the runs, and those that only a mask makes look alike.
std::set<EventId> tellingEvents(const PairOnPlant& shown) {
    const SensorSet unseen = separatingSensors(shown.plant.network, shown.pair);
    std::set<EventId> events(unseen.begin(), unseen.end());
    for (const ConfusingPair::Move& move : shown.pair.moves) {
        if (move.seen() && move.faulty->event != move.normal->event) {
            events.insert({move.faulty->event, move.normal->event});
        }
    }
    return events;
}

/// The view's classes by the names of single events, with `event` in a class of its own.
std::vector<std::vector<std::string>> classesWith(const ObservedPlant& plant, EventId event) {
    std::map<View::Symbol, std::vector<std::string>> bySymbol;
    for (const EventId other : plant.network.observableEvents()) {
        if (const View::Symbol symbol = plant.view.states[0].symbol(other); symbol != View::unseen && other != event) {
            bySymbol[symbol].push_back(plant.network.events()[index(other)].name);
        }
    }
    std::vector<std::vector<std::string>> classes;
    classes.reserve(bySymbol.size() + 1);
    for (auto& [symbol, names] : bySymbol) {
        classes.push_back(std::move(names));
    }
    classes.push_back({plant.network.events()[index(event)].name});
    return classes;
}

void watchWhereMissed(Automaton& observer, const PairOnPlant& shown, EventId event) {
    const std::string& name = shown.plant.network.events()[index(event)].name;
    for (const ConfusingPair::Move& move : shown.pair.moves) {
        Location* location = observer.location(shown.plant.view.states[move.viewState].id);
        const bool missed = !move.seen() && (move.faulty ? move.faulty : move.normal)->event == event;
        if (missed && location != nullptr && std::ranges::find(location->watched, name) == location->watched.end()) {
            location->watched.push_back(name);
        }
    }
}

} // namespace

void addSensor(Model& model, const PairOnPlant& shown, EventId event) {
    const ObservedPlant& plant = shown.plant;
    model.view.kind = plant.model->view.kind;
    if (model.view.kind == ViewChoice::Kind::Sensors) {
        SensorSet sensors{event};
        std::ranges::copy_if(plant.network.observableEvents(), std::back_inserter(sensors),
                             [&](EventId other) { return plant.view.states[0].symbol(other) != View::unseen; });
        model.view = withSensors(model.view, plant.network, sensors);
    } else if (model.view.kind == ViewChoice::Kind::Mask) {
        model.view.mask = classesWith(plant, event);
    } else {
        model.view.observer = plant.model->view.observer;
        for (Observer& observer : model.observers) {
            if (observer.automaton.name == model.view.observer) {
                watchWhereMissed(observer.automaton, shown, event);
            }
        }
    }
}

PairPage::PairPage(QWidget* parent) : TracePage(2, parent), sensors_(new FlowLayout(new QWidget)) {
    addBelow(sensors_->parentWidget());
    connect(stepBar(), &StepBar::roundWanted, this, &PairPage::goRoundAgain);
    connect(&job_, &Job::failed, this, [this](const JobFailure& failure) { setNotice(translated(failure.message)); });
}

void PairPage::setPair(TracedPair traced) {
    job_.abandon();
    shown_ = std::move(traced.shown);
    setTrace(std::move(traced.trace));
    stepBar()->setLooping(shown_->pair.loop.has_value());
    offerSensors();
}

void PairPage::offerSensors() {
    sensors_->clear();
    const std::set<EventId> events = tellingEvents(shown());
    QLabel* lead = plainLabel(events.empty() ? tr("No single extra sensor would tell these two runs apart.")
                                             : tr("These runs are told apart by a sensor on"));
    lead->setWordWrap(false);
    lead->setContentsMargins(4, 0, 2, 0);
    sensors_->addWidget(lead);
    for (const EventId event : events) {
        const QString name = shown().plant.eventName(event);
        auto* button = new QPushButton(icon("add", &Theme::sensor), withoutMnemonics(name));
        button->setObjectName("add:" + name);
        button->setIconSize({12, 12});
        button->setToolTip(plainToolTip(tr("Add a sensor on %1 and check again").arg(name)));
        setLook(button, Look::Chip);
        connect(button, &QPushButton::clicked, this, [this, event] { emit sensorWanted(event); });
        sensors_->addWidget(button);
    }
}

void PairPage::goRoundAgain() {
    if (job_.running() || !shown_ || !shown_->pair.loop) {
        return;
    }
    const ConfusingPair::Loop loop = *shown_->pair.loop;
    job_.start(
        savedLimits(),
        [before = *shown_, loop](Progress&) {
            const ObservedPlant& plant = before.plant;
            return TracedPair(
                {plant, withRounds(plant.network, plant.view, before.pair, loop.rounds + 1), before.delay});
        },
        [this, loop](TracedPair longer) {
            shown_ = std::move(longer.shown);
            setTrace(std::move(longer.trace), loop.first + loop.rounds * loop.length + 1);
        });
}

} // namespace faultscope::ui
