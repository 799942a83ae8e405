#include "ui/panels/inspector.h"

#include "core/compile/automaton_source.h"
#include "core/model/rename.h"
#include "ui/panels/events/event_rows.h"
#include "ui/panels/form.h"
#include "ui/style/text.h"

#include <QApplication>

namespace faultscope::ui {
namespace {

Binding<std::string> alarmOf(const Subject<Location>& location, const std::string& type) {
    return location.bind<std::string>(
        [type](const Location& at) { return at.alarms.contains(type) ? at.alarms.at(type).text : ""; },
        [type](Location& at, const std::string& text) {
            at.alarms[type].text = text;
            if (text.empty()) {
                at.alarms.erase(type);
            }
        },
        "field");
}

/// The empty name stands for the instances that are not named.
Binding<std::string> faultTypeIn(const Subject<Location>& location, const std::string& instance) {
    return location.bind<std::string>([instance](const Location& at) { return compiled::faultTypesOf(at)[instance]; },
                                      [instance](Location& at, const std::string& text) {
                                          std::map<std::string, std::string> types = compiled::faultTypesOf(at);
                                          types[instance] = text;
                                          for (const auto& [owner, type] :
                                               types) { // The empty name comes first, and starts afresh.
                                              compiled::setFaultType(at, owner, type);
                                          }
                                      },
                                      "field");
}

void addMissing(std::vector<std::string>& names, const std::string& name) {
    if (std::ranges::count(names, name) == 0) {
        names.push_back(name);
    }
}

} // namespace

Inspector::Inspector(Document& document, QWidget* parent) : QScrollArea(parent), document_(document) {
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Inspector"));
    connect(&document, &Document::selectionChanged, this, &Inspector::inspectSelection);
    connect(&document, &Document::wasReset, this, &Inspector::inspectSelection);
    connect(&document, &Document::changed, this, &Inspector::refresh);
    refresh();
}

void Inspector::inspectEvent(const std::string& name) {
    event_ = name;
    refresh();
}

void Inspector::inspectSelection() {
    event_.reset();
    refresh();
}

Inspector::Shape Inspector::shapeNow() const {
    const Model& model = document_.model();
    for (const EventRow& row : event_ ? eventRows(model) : std::vector<EventRow>{}) {
        if (row.event.name == event_) {
            return {.event = std::pair(row.event.name, row.event.kind)};
        }
    }
    Shape shape{document_.selection()};
    const Automaton* automaton = shape.selection.diagram.in(model);
    if (automaton != nullptr && shape.selection.diagram.isObserver() && shape.selection.items.size() == 1) {
        shape.sensors = observableEvents(model);
        shape.faultTypes = faultTypes(model);
        // What is wrong must stay in view, or it could not be removed.
        if (const Location* location = automaton->location(*shape.selection.items.begin())) {
            for (const std::string& name : location->watched) {
                addMissing(shape.sensors, name);
            }
            for (const auto& [type, alarm] : location->alarms) {
                addMissing(shape.faultTypes, type);
            }
        }
    }
    if (automaton != nullptr && shape.selection.items.size() == 1) {
        const ItemId item = *shape.selection.items.begin();
        const Edge* edge = automaton->edge(item);
        const Location* location = automaton->location(edge != nullptr ? edge->source : item);
        shape.branch =
            (location != nullptr && location->branchPoint) || (edge != nullptr && !edge->weight.text.empty());
    }
    return shape;
}

void Inspector::refresh() {
    const Shape shape = shapeNow();
    if (std::exchange(shape_, shape) == shape) {
        return;
    }
    auto* form = new Form(document_);
    const auto& [diagram, items] = shape.selection;
    const Automaton* automaton = diagram.in(document_.model());
    if (shape.event) {
        fillEvent(*form, shape.event->first, shape.event->second);
    } else if (automaton == nullptr) {
        form->addRemark(tr("Nothing is selected."));
    } else if (items.empty()) {
        fillDiagram(*form, diagram);
    } else if (items.size() > 1) {
        form->addHeading("select", [count = static_cast<int>(items.size())] { return tr("Selected: %1").arg(count); });
        form->addRemark(tr("Drag them together, or line them up with Draw ▸ Align."));
    } else if (automaton->location(*items.begin()) != nullptr) {
        fillLocation(*form, diagram, *items.begin());
    } else {
        fillEdge(*form, diagram, *items.begin());
    }
    const QWidget* focus = QApplication::focusWidget();
    const QString focusKey = isAncestorOf(focus) ? focus->objectName() : QString();
    if (QWidget* old = takeWidget()) {
        // One of its fields may be what caused this, so it is only deleted later.
        document_.disconnect(old);
        old->setParent(this);
        old->deleteLater();
    }
    setWidget(form);
    setFocusProxy(form);
    if (auto* sameField = focusKey.isEmpty() ? nullptr : form->findChild<QWidget*>(focusKey)) {
        sameField->setFocus();
    }
}

void Inspector::fillLocation(Form& form, DiagramRef diagram, ItemId id) {
    const auto location = Subject<Location>::at(document_, tr("Change Location"), [diagram, id](auto& model) {
        auto* automaton = diagram.in(model);
        return automaton == nullptr ? nullptr : automaton->location(id);
    });
    form.setOwner(diagram, id);
    if (shape_->branch) {
        form.addHeading("location", [] { return tr("Branch point"); });
        form.addRemark(
            tr("An edge that enters it goes on at once along any edge that leaves it with a weight above 0."));
        form.addTick({"branchPoint", tr("Branch point")}, location.as<bool>(&Location::branchPoint));
        form.addProse({"note", tr("Note")}, 2, location.text(&Location::note));
        return;
    }
    form.addHeading("location", [] { return tr("Location"); });
    form.addLabel({"name", tr("Name")}, Field::Name, location.text(&Location::name));
    form.addTick({"initial", tr("Initial")}, location.as<bool>(&Location::initial));
    if (diagram.isSpecificationIn(document_.model())) {
        form.addLabel({"invariant", tr("Invariant"), tr("none")}, Field::Invariant,
                      location.text(&Location::invariant));
        form.addTicks({"watched", tr("Also covers"), tr("Events that the specification has no edge for, and forbids.")},
                      shape_->sensors, location.as<std::vector<std::string>>(&Location::watched));
    } else if (diagram.isObserver()) {
        form.addTicks({"watched", tr("Watches")}, shape_->sensors,
                      location.as<std::vector<std::string>>(&Location::watched));
        form.addLabel({"rate", tr("Rate"), tr("that of its sensors")}, Field::Rate, location.text(&Location::rate));
        for (const std::string& type : shape_->faultTypes) {
            const QString shortType = fontMetrics().elidedText(qt(type), Qt::ElideRight, 70);
            form.addLabel({"alarm " + qt(type), tr("Alarm %1").arg(shortType), tr("never")}, Field::Alarm,
                          alarmOf(location, type));
        }
    } else {
        form.addLabel({"invariant", tr("Invariant"), tr("none")}, Field::Invariant,
                      location.text(&Location::invariant));
        form.addChoice({"urgency", tr("Time")}, {tr("may pass"), tr("urgent"), tr("committed")},
                       location.as<int>(&Location::urgency));
        form.addLabel({"rate", tr("Rate"), tr("0 per time unit")}, Field::Rate, location.text(&Location::rate));
        const std::map<std::string, std::string> types = compiled::faultTypesOf(*location.find(document_.model()));
        for (const auto& [instance, type] : types) {
            if (!instance.empty()) {
                form.addLabel(
                    {"faultType " + qt(instance), tr("Fault in %1").arg(qt(instance)), tr("entering is no fault")},
                    Field::None, faultTypeIn(location, instance));
            }
        }
        form.addLabel({"faultType", tr("Fault type"), tr("entering is no fault")}, Field::None,
                      types.size() > 1 ? faultTypeIn(location, {}) : location.text(&Location::faultType));
    }
    form.addProse({"note", tr("Note")}, 2, location.text(&Location::note));
}

void Inspector::fillEdge(Form& form, DiagramRef diagram, ItemId id) {
    const auto edge = Subject<Edge>::at(document_, tr("Change Edge"), [diagram, id](auto& model) {
        auto* automaton = diagram.in(model);
        return automaton == nullptr ? nullptr : automaton->edge(id);
    });
    form.setOwner(diagram, id);
    form.addHeading("edge", [edge, diagram] {
        const Model& model = edge.document->model();
        const Edge* shown = edge.find(model);
        const auto name = [&](ItemId end) {
            const Location* location = diagram.in(model)->location(end);
            return location == nullptr ? QString() : qt(location->name.text);
        };
        return shown == nullptr ? QString() : name(shown->source) + " → " + name(shown->target);
    });
    const bool plant = !diagram.isObserver();
    if (shape_->branch) {
        form.addLabel({"weight", tr("Weight"), "1"}, Field::Weight, edge.text(&Edge::weight));
    }
    form.addLabel({"event", tr("Event"), plant ? tr("a hidden step") : QString()}, Field::Event,
                  edge.text(&Edge::event));
    form.addLabel({"guard", tr("Guard"), tr("always")}, Field::Guard, edge.text(&Edge::guard));
    form.addLabel({"update", tr("Update"), tr("none")}, Field::Update, edge.text(&Edge::update));
    if (plant) {
        form.addLabel({"select", tr("Select"), tr("none")}, Field::Select, edge.text(&Edge::select));
    }
    if (!diagram.isSpecificationIn(document_.model())) {
        form.addLabel({"cost", tr("Cost"), plant ? "0" : tr("that of switching on")}, Field::Cost,
                      edge.text(&Edge::cost));
    }
    form.addProse({"note", tr("Note")}, 2, edge.text(&Edge::note));
}

void Inspector::fillDiagram(Form& form, DiagramRef diagram) {
    const auto automaton =
        Subject<Automaton>::at(document_, tr("Change Automaton"), [diagram](auto& model) { return diagram.in(model); });
    const auto name = automaton.text(&Automaton::name).get;
    form.setOwner(diagram);
    const bool switches = diagram.switchesSensorsIn(document_.model());
    const QString other = switches ? tr("Observer") : tr("Specification");
    form.addHeading(switches ? "observer" : "automaton",
                    [kind = diagram.isObserver() ? other : tr("Automaton")] { return kind; });
    form.addName({"name", tr("Name")}, {name, [this, name](const std::string& to) {
                                            document_.edit(tr("Rename"), [&, from = name()](Model& model) {
                                                renameAutomaton(model, from, to);
                                            });
                                        }});
    if (switches) {
        const auto observer = Subject<Observer>::at(document_, automaton.undoText, [diagram](auto& model) {
            return diagram.in(model) == nullptr ? nullptr : &model.observers[diagram.index];
        });
        form.addNumber({"timescale", tr("Time scale"), tr("Its clock constants count this many parts of a time unit.")},
                       1, observer.as<int>(&Observer::timescale, "field"));
    } else if (!diagram.isObserver()) {
        form.addLabel({"parameters", tr("Parameters"), tr("none")}, Field::Parameters,
                      automaton.text(&Automaton::parameters));
    }
    form.addCode({"declarations", tr("Declares"), tr("none")}, Field::Declarations, 3,
                 automaton.text(&Automaton::declarations));
    form.addProse({"note", tr("Note")}, 2, automaton.text(&Automaton::note));
}

void Inspector::fillEvent(Form& form, const std::string& name, EventKind kind) {
    const auto row = std::make_shared<EventRow>();
    const Subject<Event> event{
        &document_, tr("Change Event"),
        [name, row](const Model& model) {
            for (const EventRow& candidate : eventRows(model)) {
                *row = candidate.event.name == name ? candidate : *row;
            }
            return &row->event;
        },
        [name](Model& model, const std::function<void(Event&)>& change) { editEvent(model, name, change); }};
    form.addHeading(kind == EventKind::Fault ? "fault" : "sensor", [] { return tr("Event"); });
    form.addName({"name", tr("Name")}, {event.text(&Event::name).get, [this, name](const std::string& to) {
                                            document_.edit(tr("Rename"),
                                                           [&](Model& model) { renameEvent(model, name, to); });
                                            inspectEvent(to);
                                        }});
    form.addChoice({"kind", tr("Kind")}, eventKindWords(), event.as<int>(&Event::kind));
    if (!row->channel) {
        form.addChoice(
            {"synchronisation", tr("Taken"),
             tr("Shared: all automata that use it take it together.\nIndependent: each takes it alone.\nHandshake: one a! with one a?.\nBroadcast: one a! with every a? that can.")},
            synchronisationWords(), event.as<int>(&Event::synchronisation));
    }
    if (kind == EventKind::Fault) {
        form.addLabel({"faultType", tr("Fault type"), qt(name)}, Field::None, event.text(&Event::faultType));
    } else if (kind == EventKind::Observable) {
        form.addNumber({"rate", tr("Rate"), tr("What its sensor costs per time unit.")}, 0,
                       event.as<int>(&Event::rate, "field"));
        form.addNumber({"switchCost", tr("Switch"), tr("What it costs to turn its sensor on.")}, 0,
                       event.as<int>(&Event::switchCost, "field"));
    }
}

} // namespace faultscope::ui
