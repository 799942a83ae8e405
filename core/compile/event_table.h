#pragma once

#include "core/compile/instances.h"

namespace faultscope::compiled {

/// Numbers the events: the rows that declare one, the channels, then "tau" and fault locations as they turn up.
class EventTable {
public:
    EventTable(const Model& model, const std::string& file, Tables& tables, Findings& findings)
        : model_(model), file_(file), tables_(tables), findings_(findings) {}

    /// Also gives each channel's cell its event.
    void declare(const std::deque<ProcessScope>& processes, const std::vector<Address>& rowChannels);
    /// The event that a row of this name declares.
    [[nodiscard]] std::optional<EventId> row(const std::string& name) const;
    [[nodiscard]] std::vector<std::string> rowNames() const;
    EventId tau();
    /// The event of entering the fault locations of a type.
    EventId entry(const std::string& faultType);
    /// Numbers the fault types and lists the observable events.
    void finish();

private:
    void indexRows();
    const Event* describe(const std::string& channel, const std::string& inTemplate);
    EventId add(std::string name, const Event& row, Protocol protocol);

    const Model& model_;
    const std::string& file_;
    Tables& tables_;
    Findings& findings_;
    std::unordered_map<std::string_view, const Event*> rows_;
    std::unordered_set<const Event*> describing_;
    std::size_t declaredRows_ = 0;
    std::vector<std::string> faultTypeNames_; ///< Per event.
    std::optional<EventId> tau_;
    std::unordered_map<std::string, EventId> entries_;
};

} // namespace faultscope::compiled
