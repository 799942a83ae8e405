#include "core/network/marking.h"

#include "core/compile/automaton_source.h"
#include "core/language/suggestion.h"

#include <algorithm>

namespace faultscope {
namespace {

/// The events and processes of a model. False if it has mistakes, which are left for Network::compile to report.
bool survey(const Model& model, compiled::Tables& tables) {
    compiled::Findings findings(compiled::Findings::Mode::All);
    findings.gather([&] { compiled::compileTables(model, {}, findings, tables); });
    return findings.errors().empty();
}

/// The names that a row could have: each channel's, as "P(1).c[2]" and as "P.c[2]", and those of the arrays.
std::vector<std::string> describableNames(const compiled::Tables& tables) {
    std::set<std::string> names;
    const auto add = [&names](std::string name) {
        while (names.insert(name).second && name.find('[') != std::string::npos) {
            name.resize(name.rfind('['));
        }
    };
    std::unordered_map<std::string, std::string> automata;
    for (const Process& process : tables.processes) {
        automata.emplace(process.name, process.automaton);
    }
    for (const compiled::Cell& cell : tables.program.cells) {
        if (cell.kind != compiled::Cell::Kind::Channel) {
            continue;
        }
        add(cell.name);
        if (const auto owner = automata.find(cell.name.substr(0, cell.name.find('.'))); owner != automata.end()) {
            add(owner->second + cell.name.substr(owner->first.size()));
        }
    }
    return {names.begin(), names.end()};
}

bool hasRow(const Model& model, const std::string& name) {
    return std::ranges::find(model.events, name, &Event::name) != model.events.end();
}

void addRow(Model& model, const std::string& name) {
    compiled::Tables tables;
    const bool sound = survey(model, tables);
    std::vector<std::string> names = describableNames(tables);
    if (sound && !std::ranges::binary_search(names, name) && !(name == "tau" && tables.eventsByName.contains(name))) {
        std::ranges::transform(model.events, std::back_inserter(names), &Event::name);
        throw unknownName(compiled::unknownEvent, name, names);
    }
    // An element keeps the costs that its array's row gave it.
    Event row{.name = name};
    if (const auto known = tables.eventsByName.find(name); known != tables.eventsByName.end()) {
        row.rate = tables.events[index(known->second)].rate;
        row.switchCost = tables.events[index(known->second)].switchCost;
    }
    model.events.push_back(std::move(row));
}

void markEvent(Model& model, const std::string& name, EventKind kind, const std::string& faultType) {
    const auto inside = [&name](const Event& row) { return compiled::isPartOf(row.name, name); };
    if (!hasRow(model, name)) {
        try {
            addRow(model, name);
        } catch (const Error&) {
            // Imported events "a[0]" and "a[1]" are no array, but can be named like one.
            if (std::ranges::none_of(model.events, inside)) {
                throw;
            }
        }
    }
    for (Event& row : model.events) {
        if (inside(row) && (!faultType.empty() || row.kind != kind)) {
            row.kind = kind;
            row.faultType = faultType.empty() && kind == EventKind::Fault && row.name != name ? name : faultType;
        }
    }
}

/// "name=type", unless `whole` says that the = is part of the name.
std::pair<std::string, std::string> splitType(const std::string& text, bool whole) {
    const std::size_t sign = whole ? std::string::npos : text.rfind('=');
    if (sign == std::string::npos) {
        return {text, {}};
    }
    return {std::string(trimmed(text.substr(0, sign))), std::string(trimmed(text.substr(sign + 1)))};
}

/// The locations that "OWNER.LOCATION" names, where the owner is called so. Names may hold dots themselves.
std::vector<Location*> locationsNamed(const std::string& name, const std::string& owner, Automaton& automaton,
                                      std::vector<std::string>& candidates) {
    std::vector<Location*> found;
    for (Location& location : automaton.locations) {
        candidates.push_back(owner + '.' + compiled::nameOf(location));
        if (candidates.back() == name) {
            found.push_back(&location);
        }
    }
    return found;
}

/// With the instance that is meant, unless all are.
std::pair<std::vector<Location*>, std::string> findLocations(Model& model, const std::string& name) {
    std::vector<std::string> candidates;
    for (Automaton& automaton : model.automata) {
        if (auto found = locationsNamed(name, automaton.name, automaton, candidates); !found.empty()) {
            return {found, {}};
        }
    }
    compiled::Tables tables;
    survey(model, tables);
    for (std::size_t i = 0; i < tables.processes.size(); ++i) {
        const Process& process = tables.processes[i];
        if (!name.starts_with(process.name + '.')) {
            continue;
        }
        auto found = locationsNamed(name, process.name, model.automata[tables.instances[i].automaton], candidates);
        if (!found.empty()) {
            const bool alone = std::ranges::count(tables.processes, process.automaton, &Process::automaton) == 1;
            return {found, alone ? "" : process.name};
        }
    }
    throw unknownName(phrase("unknown-location", "There is no location “%1”. Write it as AUTOMATON.LOCATION."), name,
                      candidates);
}

} // namespace

void markFault(Model& model, const std::string& event) {
    const auto [name, type] = splitType(event, hasRow(model, event));
    markEvent(model, name, EventKind::Fault, type);
}

void markHidden(Model& model, const std::string& event) {
    markEvent(model, event, EventKind::Hidden, {});
}

void markFaultLocation(Model& model, const std::string& location) {
    const auto [name, type] = splitType(location, false);
    const auto [found, instance] = findLocations(model, name);
    for (Location* one : found) {
        compiled::setFaultType(*one, instance, type.empty() ? name : type);
    }
}

} // namespace faultscope
