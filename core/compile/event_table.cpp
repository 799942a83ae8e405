#include "core/compile/event_table.h"

#include <algorithm>

namespace faultscope::compiled {

void EventTable::indexRows() {
    for (const Event& row : model_.events) {
        const Place place{
            .file = file_, .field = Field::Event, .offset = static_cast<int>(&row - model_.events.data())};
        if (!rows_.emplace(row.name, &row).second) {
            findings_.error({declaredTwice, {row.name}, place});
        }
        if (row.rate < 0 || row.switchCost < 0) {
            findings_.error(
                {phrase("negative-sensor-cost", "The sensor of “%1” cannot have a negative cost."), {row.name}, place});
        }
    }
}

/// The row that says most exactly how a channel is seen: "P(1).c[2]", then "P.c[2]", "P(1).c" and "P.c".
const Event* EventTable::describe(const std::string& channel, const std::string& inTemplate) {
    const Event* best = nullptr;
    std::string_view name = channel;
    std::string_view alias = inTemplate;
    while (true) {
        for (const std::string_view candidate : {name, alias}) {
            if (const auto found = rows_.find(candidate); found != rows_.end()) {
                describing_.insert(found->second);
                best = best == nullptr ? found->second : best;
            }
        }
        if (name.find('[') == std::string_view::npos) {
            return best;
        }
        name = name.substr(0, name.rfind('['));
        alias = alias.substr(0, alias.rfind('['));
    }
}

void EventTable::declare(const std::deque<ProcessScope>& processes, const std::vector<Address>& rowChannels) {
    indexRows();
    std::vector<Cell>& cells = tables_.program.cells;
    std::vector<std::pair<Address, const Event*>> channels;
    auto owner = processes.begin();
    for (Address address = 0; address < std::ssize(cells); ++address) {
        if (cells[address].kind != Cell::Kind::Channel || std::ranges::binary_search(rowChannels, address)) {
            continue;
        }
        owner = std::find_if(owner, processes.end(), [address](const ProcessScope& p) { return p.endCell > address; });
        const std::string& name = cells[address].name;
        const bool local = owner != processes.end() && owner->firstCell <= address;
        channels.emplace_back(
            address,
            describe(name, local ? model_.automata[owner->automaton].name + name.substr(owner->name.size()) : name));
    }
    for (Event row : model_.events) {
        if (describing_.contains(rows_.at(row.name)) || tables_.eventsByName.contains(row.name)) {
            continue;
        }
        if (row.name == "tau") {
            row.kind = row.kind == EventKind::Fault ? row.kind : EventKind::Hidden;
            tau_ = add(row.name, row, {});
        } else {
            add(row.name, row, {row.synchronisation});
        }
    }
    declaredRows_ = tables_.events.size();
    for (const Address address : rowChannels) {
        cells[address].slot = index(row(cells[address].name).value_or(EventId{}));
    }
    for (const auto& [address, row] : channels) {
        Cell& cell = cells[address];
        const Protocol protocol{cell.broadcast ? Synchronisation::Broadcast : Synchronisation::Handshake, cell.urgent};
        cell.slot = index(add(cell.name, row != nullptr ? *row : Event{}, protocol));
    }
}

EventId EventTable::add(std::string name, const Event& row, Protocol protocol) {
    const auto id = idAt<EventId>(tables_.events.size());
    while (!tables_.eventsByName.emplace(name, id).second) {
        name += '\'';
    }
    tables_.events.push_back({std::move(name), row.kind, noFault, row.rate, row.switchCost});
    tables_.protocols.push_back(protocol);
    faultTypeNames_.push_back(row.faultType.empty() ? row.name : row.faultType);
    return id;
}

std::optional<EventId> EventTable::row(const std::string& name) const {
    const auto found = tables_.eventsByName.find(name);
    if (found == tables_.eventsByName.end() || index(found->second) >= declaredRows_) {
        return std::nullopt;
    }
    return found->second;
}

std::vector<std::string> EventTable::rowNames() const {
    std::vector<std::string> names;
    names.reserve(declaredRows_);
    for (const EventInfo& event : std::span(tables_.events).first(declaredRows_)) {
        names.push_back(event.name);
    }
    return names;
}

EventId EventTable::tau() {
    if (!tau_) {
        tau_ = add("tau", {.kind = EventKind::Hidden}, {});
    }
    return *tau_;
}

EventId EventTable::entry(const std::string& faultType) {
    const auto [found, isNew] = entries_.try_emplace(faultType);
    if (isNew) {
        found->second = add(faultType, {.kind = EventKind::Fault, .faultType = faultType}, {});
    }
    return found->second;
}

void EventTable::finish() {
    std::set<std::string> types;
    for (std::size_t i = 0; i < tables_.events.size(); ++i) {
        if (tables_.events[i].kind == EventKind::Fault) {
            types.insert(faultTypeNames_[i]);
        }
    }
    tables_.faultTypes.assign(types.begin(), types.end());
    for (std::size_t i = 0; i < tables_.events.size(); ++i) {
        if (EventInfo& event = tables_.events[i]; event.kind == EventKind::Observable) {
            tables_.observableEvents.push_back(idAt<EventId>(i));
        } else if (event.kind == EventKind::Fault) {
            const auto found = std::ranges::lower_bound(tables_.faultTypes, faultTypeNames_[i]);
            event.faultType = idAt<FaultTypeId>(found - tables_.faultTypes.begin());
        }
    }
}

} // namespace faultscope::compiled
