#include "core/network/alphabet.h"

#include "core/language/suggestion.h"
#include "core/network/tables.h"

namespace faultscope::compiled {

bool isPartOf(std::string_view name, std::string_view whole) {
    return name.starts_with(whole) && (name.size() == whole.size() || name[whole.size()] == '[');
}

Alphabet::Alphabet(const std::vector<EventInfo>& events) : events_(events) {
    for (std::size_t i = 0; i < events.size(); ++i) {
        byName_.emplace(events[i].name, idAt<EventId>(i));
    }
}

std::vector<EventId> Alphabet::named(const std::string& name) const {
    if (const auto found = byName_.find(name); found != byName_.end()) {
        return {found->second};
    }
    std::vector<EventId> elements;
    for (std::size_t i = 0; i < events_.size(); ++i) {
        if (isPartOf(events_[i].name, name)) {
            elements.push_back(idAt<EventId>(i));
        }
    }
    return elements;
}

std::vector<EventId> Alphabet::sensors(const std::string& name, const Place& place) const {
    std::vector<EventId> found = named(name);
    if (found.empty()) {
        std::vector<std::string> names;
        for (const EventInfo& event : events_) {
            if (event.kind == EventKind::Observable) {
                names.push_back(event.name);
                names.push_back(event.name.substr(0, event.name.find('[')));
            }
        }
        throw unknownName(unknownEvent, name, names, place);
    }
    std::erase_if(found, [this](EventId event) { return events_[index(event)].kind != EventKind::Observable; });
    if (found.empty()) {
        throw Error(phrase("not-observable", "No sensor can see “%1”: it is hidden or a fault."), {name}, place);
    }
    return found;
}

} // namespace faultscope::compiled
