#include "ui/traces/pair_page.h"

#include "core/sensors/sensor_sets.h"
#include "ui/jobs/limits.h"
#include "ui/style/flow_layout.h"
#include "ui/style/text.h"
#include "ui/traces/step_bar.h"
#include "ui/traces/trace_header.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

#include <algorithm>
#include <set>
#include <utility>

namespace faultscope::ui {
namespace {

/// The unseen events that separate the runs, and those that only a mask makes look alike.
std::set<EventId> tellingEvents(const PairOnPlant& shown) {
    const SensorSet unseen = separatingSensors(shown.plant.network, shown.pair);
    std::set<EventId> events(unseen.begin(), unseen.end());
    for (const ConfusingPair::Move& move : shown.pair.moves) {
        if (move.seen() && move.faulty->event != move.normal->event) {
            events.insert({move.faulty->event, move.normal->event});
        } else if (move.missed) {
            events.erase((move.faulty ? move.faulty : move.normal)->event); // It has a sensor already.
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

std::vector<TracedPair> tracedPerSite(PairOnPlant found) {
    std::vector<ConfusingPair> pairs = std::exchange(found.pair.otherSites, {});
    pairs.insert(pairs.begin(), std::move(found.pair));
    std::vector<TracedPair> traced;
    for (ConfusingPair& pair : pairs) {
        PairOnPlant own{found.plant, std::move(pair), found.delay};
        if (const auto& sites = own.pair.conditions.sites; !sites.empty()) {
            own.plant.view = View::sensors(own.plant.network, sites[own.pair.site]);
            own.plant.conditions = own.pair.conditions;
            own.name = PairPage::tr("Site %1").arg(own.pair.site + 1);
        }
        traced.emplace_back(std::move(own));
    }
    return traced;
}

void addSensor(Model& model, const PairOnPlant& shown, EventId event) {
    const ObservedPlant& plant = shown.plant;
    if (!shown.pair.conditions.sites.empty() && shown.pair.site < model.conditions.sites.size()) {
        model.conditions.sites[shown.pair.site].push_back(plant.network.events()[index(event)].name);
        return;
    }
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

PairPage::PairPage(QWidget* parent)
    : TracePage(2, parent), choice_(new QComboBox), sensors_(new FlowLayout(new QWidget)) {
    addToWhereabouts(sensors_->parentWidget());
    choice_->setObjectName("pairChoice");
    choice_->setAccessibleName(tr("Pair"));
    choice_->setFocusPolicy(Qt::TabFocus);
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    header()->addChoice(choice_);
    choice_->hide();
    connect(choice_, &QComboBox::activated, this, [this](int pair) { turnTo(pair); });
    connect(stepBar(), &StepBar::roundWanted, this, &PairPage::goRoundAgain);
    connect(&job_, &Job::failed, this, [this](const JobFailure& failure) { setNotice(translated(failure.message)); });
}

void PairPage::setPairs(std::vector<TracedPair> pairs) {
    pairs_ = std::move(pairs);
    choice_->clear();
    for (const TracedPair& pair : pairs_) {
        choice_->addItem(pair.shown.name);
        choice_->setItemData(choice_->count() - 1, plainToolTip(pair.shown.plant.sensorsOn(0)), Qt::ToolTipRole);
    }
    choice_->setVisible(pairs_.size() > 1);
    turnTo(0);
}

void PairPage::turnTo(std::size_t pair) {
    job_.abandon();
    current_ = pair;
    const Trace& own = pairs_.at(pair).trace;
    setTrace(own, own.cause ? own.cause->parting + 1 : 0);
    stepBar()->setLooping(shown().pair.loop && !shown().pair.parting);
    offerSensors();
}

void PairPage::offerSensors() {
    sensors_->clear();
    if (shown().pair.parting) {
        return;
    }
    const std::set<EventId> events = tellingEvents(shown());
    QLabel* lead = plainLabel(events.empty() ? tr("No single sensor tells them apart.") : tr("Told apart by"));
    lead->setWordWrap(false);
    lead->setContentsMargins(0, 0, 2, 0);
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
    if (job_.running() || pairs_.empty() || !shown().pair.loop) {
        return;
    }
    const ConfusingPair::Loop loop = *shown().pair.loop;
    job_.start(
        savedLimits(),
        [before = shown(), loop](Progress&) {
            PairOnPlant longer = before;
            longer.pair = withRounds(before.plant.network, before.plant.view, before.pair, loop.rounds + 1);
            return TracedPair(std::move(longer));
        },
        [this, loop](TracedPair longer) {
            pairs_[current_] = std::move(longer);
            setTrace(pairs_[current_].trace, loop.first + loop.rounds * loop.length + 1);
        });
}

} // namespace faultscope::ui
