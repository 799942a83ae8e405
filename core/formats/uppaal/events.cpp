#include "core/formats/uppaal/channels.h"

#include "core/language/lexer.h"
#include "core/model/names.h"
#include "core/network/network.h"

#include <algorithm>
#include <map>
#include <set>

namespace faultscope {
namespace {

/// An edge whose label names a row of the event table.
struct EventUse {
    const Automaton* automaton = nullptr;
    Label* label = nullptr;
    std::string sign; ///< "!", "?" or none.
};

std::map<std::string, std::vector<EventUse>> usesOfRows(Model& model) {
    std::map<std::string, std::vector<EventUse>> uses;
    for (const Event& row : model.events) {
        uses[row.name];
    }
    for (Automaton& automaton : model.automata) {
        for (Edge& edge : automaton.edges) {
            std::string name(trimmed(edge.event.text));
            std::string sign;
            name = name.empty() ? "tau" : name;
            if (name == "tau") {
                edge.event.text.clear();
            }
            if (!uses.contains(name) && (name.ends_with('!') || name.ends_with('?'))) {
                sign = name.substr(name.size() - 1);
                name = std::string(trimmed(name.substr(0, name.size() - 1)));
            }
            if (const auto found = uses.find(name); found != uses.end()) {
                found->second.push_back({&automaton, &edge.event, sign});
            }
        }
    }
    return uses;
}

class EventChannels {
public:
    EventChannels(const Model& model, Identifiers& names) : original_(model), names_(names), result_{model} {
        for (const NameInScope& declared : namesInScope(model, {.field = Field::System})) {
            if (declared.kind == NameInScope::Kind::Channel) {
                channels_.insert(declared.name);
            }
        }
    }

    std::optional<ChannelModel> convert() {
        const auto uses = usesOfRows(result_.model);
        for (const Event& row : original_.events) {
            const bool aboutChannel = channels_.contains(row.name.substr(0, row.name.find('['))) ||
                                      (uses.at(row.name).empty() && !isIdentifier(row.name));
            const bool silent = row.name == "tau" && row.kind != EventKind::Fault;
            if (aboutChannel) {
                result_.describe(row);
            } else if (!silent && !declare(row, uses.at(row.name))) {
                return std::nullopt;
            }
        }
        return std::move(result_);
    }

private:
    /// The automata of the processes that have these edges, in the order in which their updates run.
    std::vector<std::string> participants(const std::vector<EventUse>& uses) {
        if (!network_) {
            network_ = Network::compile(original_);
        }
        std::set<std::string> automata;
        for (const EventUse& use : uses) {
            automata.insert(use.automaton->name);
        }
        std::vector<std::string> found;
        for (const Process& process : network_->processes()) {
            if (automata.contains(process.automaton)) {
                found.push_back(process.automaton);
            }
        }
        return found;
    }

    /// An event of one process is a broadcast that nobody hears, and one of two processes a handshake.
    bool declare(const Event& row, const std::vector<EventUse>& uses) {
        const bool shared = row.synchronisation == Synchronisation::Shared && !uses.empty() && row.name != "tau";
        const std::vector<std::string> sharing = shared ? participants(uses) : std::vector<std::string>{};
        const bool pair = sharing.size() == 2;
        if (sharing.size() > 2 || (pair && sharing[0] == sharing[1])) {
            return false;
        }
        const std::string name = names_.fresh(row.name);
        result_.addChannel(name, !pair && row.synchronisation != Synchronisation::Handshake, row);
        for (const EventUse& use : uses) {
            const bool receives = pair && use.automaton->name == sharing[1];
            const std::string direction = receives ? "?" : "!";
            use.label->text = name + (use.sign.empty() ? direction : use.sign);
        }
        return true;
    }

    const Model& original_;
    Identifiers& names_;
    ChannelModel result_;
    std::set<std::string> channels_;
    std::optional<Network> network_;
};

} // namespace

void ChannelModel::addChannel(const std::string& name, bool broadcast, Event event) {
    std::string& text = model.declarations.text;
    text.append(text.empty() || text.ends_with('\n') ? "" : "\n").append(broadcast ? "broadcast chan " : "chan ");
    text.append(name).append(";\n");
    if (event.kind == EventKind::Fault && event.faultType.empty() && event.name != name) {
        event.faultType = event.name;
    }
    event.name = name;
    event.synchronisation = broadcast ? Synchronisation::Broadcast : Synchronisation::Handshake;
    describe(event);
}

void ChannelModel::describe(const Event& row) {
    // A row for one element may undo what the row for its array says.
    if (row != Event{.name = row.name, .synchronisation = row.synchronisation} || !isIdentifier(row.name)) {
        remarks.events.push_back(row);
    }
}

std::optional<ChannelModel> eventsAsChannels(const Model& model, Identifiers& names) {
    return model.vectors.empty() ? EventChannels(model, names).convert() : std::nullopt;
}

} // namespace faultscope
