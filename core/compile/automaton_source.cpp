#include "core/compile/automaton_source.h"

#include <algorithm>

namespace faultscope::compiled {

Source sourceOf(const Label& label, const std::string& file, const std::string& automaton, ItemId item, Field field) {
    return {label.text, {file, label.line, label.column, automaton, item, field}};
}

std::string nameOf(const Location& location) {
    const std::string_view name = trimmed(location.name.text);
    return name.empty() ? '_' + std::to_string(index(location.id)) : std::string(name);
}

std::map<std::string, std::string> faultTypesOf(const Location& location) {
    std::string_view rest = location.faultType;
    if (rest.find('@') == std::string_view::npos) {
        return {{"", location.faultType}};
    }
    std::map<std::string, std::string> types{{"", ""}};
    while (!rest.empty()) {
        const std::string_view entry = rest.substr(0, rest.find(';'));
        const std::size_t sign = entry.rfind('@');
        types[std::string(sign == std::string_view::npos ? "" : trimmed(entry.substr(sign + 1)))] =
            trimmed(entry.substr(0, sign));
        rest.remove_prefix(std::min(entry.size() + 1, rest.size()));
    }
    return types;
}

void setFaultType(Location& location, const std::string& instance, const std::string& type) {
    std::map<std::string, std::string> types =
        instance.empty() ? std::map<std::string, std::string>() : faultTypesOf(location);
    types[instance] = type;
    location.faultType.clear();
    for (const auto& [owner, name] : types) {
        if (!name.empty()) {
            location.faultType += (location.faultType.empty() ? "" : "; ") + name;
            location.faultType += owner.empty() && name.find('@') == std::string::npos ? "" : '@' + owner;
        }
    }
}

AutomatonSource::AutomatonSource(const Automaton& automaton, const std::string& file, Findings& findings)
    : automaton_(automaton), file_(file) {
    positions_.reserve(automaton.locations.size());
    std::uint32_t position = 0;
    for (const Location& location : automaton.locations) {
        if (!positions_.emplace(location.id, position++).second) {
            findings.error({declaredTwice, {nameOf(location)}, place(location.name, location.id, Field::Name)});
        }
    }
    if (std::ranges::none_of(automaton.locations, &Location::initial)) {
        const int line = automaton.locations.empty() ? 0 : automaton.locations.front().name.line;
        findings.error({phrase("no-initial-location", "“%1” has no initial location."),
                        {automaton.name},
                        {.file = file, .line = line, .automaton = automaton.name}});
    }
}

Place AutomatonSource::place(const Label& label, ItemId item, Field field) const {
    const std::string_view text = trimmed(label.text);
    return source(label, item, field)
        .place({static_cast<int>(text.data() - label.text.data()), static_cast<int>(text.size())});
}

std::pair<std::uint32_t, std::uint32_t> AutomatonSource::ends(const Edge& edge) const {
    const auto from = positions_.find(edge.source);
    const auto to = positions_.find(edge.target);
    if (from == positions_.end() || to == positions_.end()) {
        throw Error(phrase("loose-edge", "This edge does not join two locations."), {},
                    place(edge.event, edge.id, Field::None));
    }
    return {from->second, to->second};
}

} // namespace faultscope::compiled
