#include "ui/panels/events/event_rows.h"

#include "core/compile/automaton_source.h"
#include "core/model/names.h"
#include "core/network/network.h"

#include <QCoreApplication>

#include <set>

namespace faultscope::ui {
namespace {

std::string arrayOf(const std::string& name) {
    return name.substr(0, name.find('['));
}

/// An array's name stands for its elements.
bool covers(const std::vector<std::string>& names, const std::string& name) {
    return std::ranges::count(names, name) + std::ranges::count(names, arrayOf(name)) > 0;
}

void leaveOut(std::vector<std::string>& names, const std::string& name) {
    std::erase_if(names, [&](const std::string& other) { return other == name || arrayOf(other) == name; });
}

void leaveOutOfMask(Model& model, const std::string& name) {
    for (std::vector<std::string>& members : model.view.mask) {
        leaveOut(members, name);
    }
    std::erase(model.view.mask, std::vector<std::string>{});
}

void leaveOutOfView(Model& model, const std::string& name) {
    leaveOut(model.view.sensorsOff, name);
    leaveOutOfMask(model, name);
}

/// Before one element is treated differently, its array's name gives way to those of all elements.
void spellOut(const Model& model, std::vector<std::string>& names, const std::string& element) {
    const std::string array = arrayOf(element);
    if (array != element && std::erase(names, array) > 0) {
        for (const std::string& name : observableEvents(model)) {
            if (name != array && arrayOf(name) == array) {
                names.push_back(name);
            }
        }
    }
}

/// An element without a row is like its array.
Event defaultRow(const Model& model, const std::string& name) {
    const auto array = std::ranges::find(model.events, arrayOf(name), &Event::name);
    Event event = array == model.events.end() ? Event{} : *array;
    event.name = name;
    return event;
}

/// Such as "P(1).c", unless a row "P.c" speaks for all instances. Only compiling tells which instances there are.
std::set<std::string> localChannels(const Model& model) {
    std::set<std::string> names;
    if (std::ranges::none_of(model.automata, [](const Automaton& automaton) {
            return automaton.declarations.text.find("chan") != std::string::npos;
        })) {
        return names;
    }
    try {
        const Network network = Network::compile(model);
        for (const EventInfo& event : network.events()) {
            const std::string name = arrayOf(event.name);
            const std::size_t dot = name.rfind('.');
            const auto speaksFor = [&](const Automaton& automaton) {
                const std::string forAll = automaton.name + name.substr(dot);
                return forAll != name && std::ranges::count(model.events, forAll, &Event::name) > 0;
            };
            const bool entersFault =
                event.kind == EventKind::Fault && std::ranges::count(model.events, name, &Event::name) == 0;
            if (dot != std::string::npos && !entersFault && std::ranges::none_of(model.automata, speaksFor)) {
                names.insert(name);
            }
        }
    } catch (const Error&) {
        return {}; // Problems lists the mistake.
    }
    return names;
}

} // namespace

std::vector<EventRow> eventRows(const Model& model) {
    std::set<std::string> channels = localChannels(model);
    for (const NameInScope& name : namesInScope(model, {.field = Field::System})) {
        if (name.kind == NameInScope::Kind::Channel) {
            channels.insert(name.name);
        }
    }
    std::set<std::string> others = channels;
    others.insert(model.view.sensorsOff.begin(), model.view.sensorsOff.end());
    for (const std::vector<std::string>& members : model.view.mask) {
        others.insert(members.begin(), members.end());
    }
    std::vector<EventRow> rows;
    for (const Event& event : model.events) {
        rows.push_back({event, channels.contains(arrayOf(event.name))});
        others.erase(event.name);
    }
    for (const std::string& name : others) {
        rows.push_back({defaultRow(model, name), true});
    }
    return rows;
}

std::vector<std::string> observableEvents(const Model& model) {
    std::vector<std::string> names;
    for (const EventRow& row : eventRows(model)) {
        if (row.event.kind == EventKind::Observable && row.event.name != "tau") {
            names.push_back(row.event.name);
        }
    }
    return names;
}

std::vector<std::string> faultTypes(const Model& model) {
    std::set<std::string> types;
    for (const Event& event : model.events) {
        if (event.kind == EventKind::Fault) {
            types.insert(event.faultType.empty() ? event.name : event.faultType);
        }
    }
    for (const Automaton& automaton : model.automata) {
        for (const Location& location : automaton.locations) {
            for (const auto& [instance, type] : compiled::faultTypesOf(location)) {
                types.insert(type);
            }
        }
    }
    types.erase("");
    return {types.begin(), types.end()};
}

QStringList eventKindWords() {
    return {QCoreApplication::translate("Event", "observable"), QCoreApplication::translate("Event", "hidden"),
            QCoreApplication::translate("Event", "fault")};
}

QStringList synchronisationWords() {
    return {QCoreApplication::translate("Event", "shared"), QCoreApplication::translate("Event", "independent"),
            QCoreApplication::translate("Event", "handshake"), QCoreApplication::translate("Event", "broadcast")};
}

void editEvent(Model& model, const std::string& name, const std::function<void(Event&)>& change) {
    const auto row = std::ranges::find(model.events, name, &Event::name);
    const Event before = row == model.events.end() ? defaultRow(model, name) : *row;
    Event after = before;
    change(after);
    if (after == before) {
        return;
    }
    (row == model.events.end() ? model.events.emplace_back() : *row) = after;
    if (after.kind != EventKind::Observable) {
        leaveOutOfView(model, name);
    }
}

void removeEvent(Model& model, const std::string& name) {
    std::erase_if(model.events, [&](const Event& event) { return event.name == name; });
    leaveOutOfView(model, name);
}

void listElements(Model& model, const std::string& array) {
    const Network network = Network::compile(model);
    for (const EventInfo& event : network.events()) {
        if (arrayOf(event.name) == array && std::ranges::count(model.events, event.name, &Event::name) == 0) {
            model.events.push_back(defaultRow(model, event.name));
        }
    }
}

bool isSeen(const Model& model, const std::string& name) {
    if (model.view.kind == ViewChoice::Kind::Sensors) {
        return !covers(model.view.sensorsOff, name);
    }
    if (model.view.kind == ViewChoice::Kind::Mask) {
        return maskClassOf(model, name).has_value();
    }
    const Automaton* observer = findAutomaton(model, model.view.observer);
    return observer != nullptr &&
           std::ranges::any_of(observer->locations, [&](const Location& at) { return covers(at.watched, name); });
}

void setSeen(Model& model, const std::string& name, bool seen) {
    if (model.view.kind == ViewChoice::Kind::Mask) {
        groupEvents(model, {name});
        if (!seen) {
            leaveOutOfMask(model, name);
        }
        return;
    }
    spellOut(model, model.view.sensorsOff, name);
    leaveOut(model.view.sensorsOff, name);
    if (!seen) {
        model.view.sensorsOff.push_back(name);
        std::ranges::sort(model.view.sensorsOff);
    }
}

std::optional<std::size_t> maskClassOf(const Model& model, const std::string& name) {
    const auto& mask = model.view.mask;
    const auto found = std::ranges::find_if(mask, [&](const auto& members) { return covers(members, name); });
    return found == mask.end() ? std::nullopt : std::optional<std::size_t>(found - mask.begin());
}

void groupEvents(Model& model, const std::vector<std::string>& names) {
    if (names.empty() || std::ranges::count(model.view.mask, names) > 0) {
        return;
    }
    for (const std::string& name : names) {
        for (std::vector<std::string>& members : model.view.mask) {
            spellOut(model, members, name);
        }
        leaveOutOfMask(model, name);
    }
    model.view.mask.push_back(names);
}

} // namespace faultscope::ui
