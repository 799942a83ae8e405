#include "core/formats/flatten/memory.h"

#include "core/language/lexer.h"

#include <algorithm>

namespace faultscope::compiled {

std::string DistinctNames::fresh(const std::string& wanted) {
    std::string name = wanted;
    while (!lastSuffix_.emplace(name, 1).second) {
        name = wanted + '_' + std::to_string(++lastSuffix_[wanted]);
    }
    return name;
}

FlatMemory::FlatMemory(const Program& program, std::string prefix, FlatModel& flat)
    : prefix_(std::move(prefix)), flat_(flat), homes_(program.cells.size()) {
    for (const char* word : {"end", "then", "local", "nop", "process", "event", "location", "edge", "sync"}) {
        names_.fresh(word);
    }
    for (auto first = program.cells.begin(); first != program.cells.end();) {
        const auto end =
            std::find_if(first, program.cells.end(), [first](const Cell& c) { return c.first != first->first; });
        const bool array = first->name.ends_with(']') && std::all_of(first, end, [first](const Cell& c) {
                               return c.kind == first->kind && c.lowest == first->lowest &&
                                      c.highest == first->highest && c.initial == first->initial;
                           });
        const auto size = static_cast<std::int32_t>(array ? end - first : 1);
        for (; first != end; first += size) {
            declare(program, static_cast<Address>(first - program.cells.begin()), size);
        }
    }
}

void FlatMemory::declare(const Program& program, Address first, std::int32_t size) {
    const Cell& cell = program.cells[first];
    if (cell.kind != Cell::Kind::Variable && cell.kind != Cell::Kind::Clock) {
        return;
    }
    // TChecker has differences of its own.
    if (cell.hidden && std::ranges::count(program.differences, cell.slot, &Difference::variable) > 0) {
        return;
    }
    const std::string name = identifier(size > 1 ? cell.name.substr(0, cell.name.find('[')) : cell.name);
    std::fill_n(homes_.begin() + first, size, Home{name, size > 1 ? std::optional(first) : std::nullopt});
    if (cell.kind == Cell::Kind::Clock) {
        flat_.clocks.push_back({name, size});
    } else {
        flat_.integers.push_back({name, size, cell.lowest, cell.highest, cell.initial});
    }
}

std::string FlatMemory::identifier(std::string_view shown) {
    std::string name = prefix_;
    bool gap = false;
    for (const char c : shown) {
        const bool plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
        if (plain) {
            name += gap && !name.empty() ? std::string{'_', c} : std::string{c};
        }
        gap = !plain;
    }
    return names_.fresh(isIdentifier(name) ? name : "v" + name);
}

const std::string& FlatMemory::spareName(const std::string& wanted) {
    std::string& name = spare_[wanted];
    if (name.empty()) {
        name = identifier(wanted);
    }
    return name;
}

const std::string& FlatMemory::spareVariable(const std::string& wanted, std::int32_t highest, std::int32_t initial) {
    if (!spare_.contains(wanted)) {
        flat_.integers.push_back({.name = spareName(wanted), .highest = highest, .initial = initial});
    }
    return spareName(wanted);
}

} // namespace faultscope::compiled
