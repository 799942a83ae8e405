#include "ui/canvas/automaton_edits.h"

#include "core/layout/label_text.h"

#include <algorithm>

namespace faultscope::ui {
namespace {

void shiftNails(Edge& edge, const Edge& original, const Shifts& shifts) {
    const auto source = shifts.find(edge.source);
    const auto target = shifts.find(edge.target);
    const auto own = shifts.find(edge.id);
    const bool bothEnds = source != shifts.end() && target != shifts.end();
    Point from = source != shifts.end() ? source->second : Point{};
    Point to = target != shifts.end() ? target->second : Point{};
    if (own != shifts.end()) {
        from = to = own->second;
    } else if (!bothEnds && !edge.curved) {
        return;
    }
    for (std::size_t i = 0; i < edge.nails.size(); ++i) {
        const double share = static_cast<double>(i + 1) / static_cast<double>(edge.nails.size() + 1);
        edge.nails[i] = original.nails[i] + (from == to ? from : rounded(from * (1 - share) + to * share));
    }
}

} // namespace

std::string freeName(const std::set<std::string>& taken, const std::string& wanted) {
    const std::string stem = wanted.substr(0, wanted.find_last_not_of("0123456789") + 1);
    std::string name = wanted;
    for (int number = stem == wanted ? 2 : 1; taken.contains(name); ++number) {
        name = stem + std::to_string(number);
    }
    return name;
}

std::set<std::string> locationNames(const Automaton& automaton) {
    std::set<std::string> names;
    for (const Location& location : automaton.locations) {
        names.insert(location.name.text);
    }
    return names;
}

std::set<ItemId> allItems(const Automaton& automaton) {
    std::set<ItemId> items;
    std::ranges::transform(automaton.locations, std::inserter(items, items.end()), &Location::id);
    std::ranges::transform(automaton.edges, std::inserter(items, items.end()), &Edge::id);
    return items;
}

ItemId addLocation(Automaton& automaton, Point position) {
    const ItemId id = automaton.freshId();
    automaton.locations.push_back(
        {.id = id,
         .name = {freeName(locationNames(automaton), "L" + std::to_string(automaton.locations.size()))},
         .initial = std::ranges::none_of(automaton.locations, &Location::initial),
         .position = position});
    return id;
}

ItemId addEdge(Automaton& automaton, ItemId source, ItemId target, std::vector<Point> nails) {
    const ItemId id = automaton.freshId();
    automaton.edges.push_back({.id = id, .source = source, .target = target, .nails = std::move(nails)});
    return id;
}

void setBranchPoint(Location& location, bool on) {
    if (on) {
        location = {.id = location.id, .name = location.name, .position = location.position, .note = location.note};
    }
    location.branchPoint = on;
}

void removeItems(Automaton& automaton, const std::set<ItemId>& items) {
    std::erase_if(automaton.locations, [&](const Location& location) { return items.contains(location.id); });
    std::erase_if(automaton.edges, [&](const Edge& edge) {
        return items.contains(edge.id) || items.contains(edge.source) || items.contains(edge.target);
    });
}

Shifts sameShift(const std::set<ItemId>& items, Point by) {
    Shifts shifts;
    for (const ItemId item : items) {
        shifts.emplace_hint(shifts.end(), item, by);
    }
    return shifts;
}

Shifts aligningShifts(const Automaton& automaton, const std::set<ItemId>& items, Alignment alignment) {
    using enum Alignment;
    const bool across = alignment == Left || alignment == Column || alignment == Right || alignment == SpreadAcross;
    std::vector<std::pair<double, ItemId>> row;
    for (const Location& location : automaton.locations) {
        if (items.contains(location.id) && location.position) {
            row.emplace_back(across ? location.position->x : location.position->y, location.id);
        }
    }
    std::ranges::sort(row);
    Shifts shifts;
    for (std::size_t i = 0; row.size() > 1 && i < row.size(); ++i) {
        double wanted = row[(row.size() - 1) / 2].first;
        if (alignment == Left || alignment == Top) {
            wanted = row.front().first;
        } else if (alignment == Right || alignment == Bottom) {
            wanted = row.back().first;
        } else if (alignment == SpreadAcross || alignment == SpreadDown) {
            const double share = static_cast<double>(i) / static_cast<double>(row.size() - 1);
            wanted = row.front().first + rounded({(row.back().first - row.front().first) * share, 0}).x;
        }
        shifts[row[i].second] = across ? Point{wanted - row[i].first, 0} : Point{0, wanted - row[i].first};
    }
    return shifts;
}

void shiftItems(Automaton& automaton, const Automaton& original, const Shifts& shifts) {
    for (std::size_t i = 0; i < automaton.locations.size(); ++i) {
        if (const auto shift = shifts.find(automaton.locations[i].id); shift != shifts.end()) {
            automaton.locations[i].position = original.locations[i].position.value_or(Point{}) + shift->second;
        }
    }
    for (std::size_t i = 0; i < automaton.edges.size(); ++i) {
        if (!automaton.edges[i].nails.empty()) {
            shiftNails(automaton.edges[i], original.edges[i], shifts);
        }
    }
}

void adoptLayout(Automaton& automaton, const Automaton& arranged) {
    for (Location& location : automaton.locations) {
        if (const Location* placed = arranged.location(location.id)) {
            location.position = placed->position;
            clearOffsets(location);
        }
    }
    for (Edge& edge : automaton.edges) {
        if (const Edge* routed = arranged.edge(edge.id)) {
            edge.nails = routed->nails;
            edge.curved = routed->curved;
            for (const auto label :
                 {&Edge::select, &Edge::event, &Edge::guard, &Edge::update, &Edge::cost, &Edge::weight}) {
                (edge.*label).offset = (routed->*label).offset;
            }
        }
    }
}

} // namespace faultscope::ui
