#pragma once

#include "core/network/network.h"

#include <unordered_map>

namespace faultscope::compiled {

/// The events of a plant, as an onlooker names them.
class Alphabet {
public:
    explicit Alphabet(const std::vector<EventInfo>& events);

    [[nodiscard]] const std::vector<EventInfo>& events() const { return events_; }
    /// The event of this name, or the elements of the array; perhaps none.
    [[nodiscard]] std::vector<EventId> named(const std::string& name) const;
    /// The observable ones of those. Throws Error if there is none.
    [[nodiscard]] std::vector<EventId> sensors(const std::string& name, const Place& place) const;

private:
    const std::vector<EventInfo>& events_;
    std::unordered_map<std::string_view, EventId> byName_;
};

} // namespace faultscope::compiled
