#include "core/model/rename.h"

#include "core/language/lexer.h"
#include "core/model/names.h"
#include "core/model/occurrences.h"

#include <algorithm>
#include <span>

namespace faultscope {
namespace {

constexpr Phrase nameTaken = phrase("name-taken", "The name “%1” is already in use.");

void requireUsable(const std::string& name, bool identifier) {
    if (identifier && !isIdentifier(name)) {
        throw Error(
            phrase(
                "not-an-identifier",
                "“%1” cannot be used here. Use letters, digits and _, start with a letter, and avoid the words of the language."),
            {name});
    }
    if (trimmed(name).empty() || trimmed(name) != name) {
        throw Error(phrase("empty-name", "A name cannot be empty, or start or end with a space."));
    }
}

void replaceSpans(std::string& text, std::span<const Span> spans, const std::string& name) {
    for (std::size_t i = spans.size(); i-- > 0;) {
        text.replace(spans[i].offset, spans[i].length, name);
    }
}

/// Renames what one scope declares, in the texts that can see it.
class Renaming {
public:
    Renaming(const std::string& from, const std::string& to) : from_(from), to_(to) {}

    /// In the text that declares it, or one that lies beside that.
    void own(Label& label, Field field) const { apply(label, field, findOccurrences(label.text, field, from_).spans); }

    /// In the text of an inner scope. False if that has a declaration of its own, which hides ours from there on.
    bool inner(Label& label, Field field) {
        Occurrences found = findOccurrences(label.text, field, from_);
        found.spans.resize(found.before);
        apply(label, field, found.spans);
        captured_ = captured_ || findOccurrences(label.text, field, to_).declares;
        return !found.declares;
    }

    /// `channel`: event labels mean it too, and not an event of the table that has the same name.
    void labels(Automaton& automaton, bool channel) {
        for (Location& location : automaton.locations) {
            own(location.invariant, Field::Invariant);
            own(location.rate, Field::Rate);
            for (auto& alarm : location.alarms) {
                own(alarm.second, Field::Alarm);
            }
        }
        const bool capturedOutside = captured_;
        for (Edge& edge : automaton.edges) {
            captured_ = capturedOutside;
            if (inner(edge.select, Field::Select)) {
                std::vector<Span> spans = findOccurrences(edge.event.text, Field::Event, from_).spans;
                const std::size_t bracket = edge.event.text.find('[');
                std::erase_if(spans,
                              [&](Span span) { return !channel && static_cast<std::size_t>(span.offset) < bracket; });
                apply(edge.event, Field::Event, spans);
                own(edge.guard, Field::Guard);
                own(edge.update, Field::Update);
                own(edge.cost, Field::Cost);
                own(edge.weight, Field::Weight);
            }
        }
        captured_ = false;
    }

    void global(Model& model, bool channel) {
        own(model.declarations, Field::Declarations);
        inner(model.system, Field::System);
        for (Automaton& automaton : model.automata) {
            captured_ = false;
            if (inner(automaton.parameters, Field::Parameters) && inner(automaton.declarations, Field::Declarations)) {
                labels(automaton, channel);
            }
        }
    }

private:
    /// Refuses if an inner declaration would capture a use.
    void apply(Label& label, Field field, std::span<const Span> spans) const {
        if (spans.empty()) {
            return;
        }
        const std::size_t others = findOccurrences(label.text, field, to_).spans.size();
        replaceSpans(label.text, spans, to_);
        if (captured_ || findOccurrences(label.text, field, to_).spans.size() != others + spans.size()) {
            throw Error(nameTaken, {to_});
        }
    }

    const std::string& from_;
    const std::string& to_;
    bool captured_ = false; ///< An inner scope around the text at hand declares the new name.
};

/// "a" or "a[2]", and in a label "a!" too.
void renameWhole(std::string& text, const std::string& from, const std::string& to, bool elements) {
    const std::string_view name = trimmed(text);
    if (!name.starts_with(from)) {
        return;
    }
    const std::string_view rest = trimmed(name.substr(from.size()));
    if (rest.empty() || rest == "!" || rest == "?" || (elements && rest.starts_with('['))) {
        text.replace(name.data() - text.data(), from.size(), to);
    }
}

/// Wherever an event is named outside the plant's labels.
template <class Rename>
void forEachEventName(Model& model, Rename rename) {
    for (Event& event : model.events) {
        rename(event.name);
    }
    for (SyncVector& vector : model.vectors) {
        for (SyncVector::Part& part : vector.parts) {
            rename(part.event);
        }
    }
    for (Observer& observer : model.observers) {
        for (Location& location : observer.automaton.locations) {
            std::ranges::for_each(location.watched, rename);
        }
        for (Edge& edge : observer.automaton.edges) {
            rename(edge.event.text);
        }
    }
    for (std::vector<std::string>& site : model.conditions.sites) {
        std::ranges::for_each(site, rename);
    }
    for (ConditionChoice::Indicator& indicator : model.conditions.indicators) {
        rename(indicator.event);
    }
    for (std::string& rule : model.log.signalRules) {
        std::string event = rule.substr(0, rule.find('='));
        rule.erase(0, event.size());
        rename(event);
        rule.insert(0, event);
    }
    std::ranges::for_each(model.view.sensorsOff, rename);
    for (std::vector<std::string>& members : model.view.mask) {
        std::ranges::for_each(members, rename);
    }
}

/// A fault with no stated type gives the type its name, and diagnosers' alarms go by that.
void renameEventNames(Model& model, const std::string& from, const std::string& to, bool elements) {
    const auto row = std::ranges::find(model.events, from, &Event::name);
    const bool namesType = row != model.events.end() && row->kind == EventKind::Fault && row->faultType.empty();
    if (namesType && std::ranges::find(model.events, from, &Event::faultType) != model.events.end()) {
        row->faultType = from;
    }
    for (Observer& observer : model.observers) {
        for (Location& location : observer.automaton.locations) {
            if (namesType && row->faultType.empty() && location.alarms.contains(from)) {
                location.alarms[to] = location.alarms.extract(from).mapped();
            }
        }
    }
    for (ConditionChoice::Indicator& indicator : model.conditions.indicators) {
        if (namesType && row->faultType.empty() && indicator.faultType == from) {
            indicator.faultType = to;
        }
    }
    forEachEventName(model, [&](std::string& name) { renameWhole(name, from, to, elements); });
}

bool hasName(const Model& model, const Place& where, const std::string& name, bool (*wanted)(NameInScope::Kind)) {
    return std::ranges::any_of(namesInScope(model, where),
                               [&](const NameInScope& n) { return n.name == name && wanted(n.kind); });
}

bool isChannelKind(NameInScope::Kind kind) {
    return kind == NameInScope::Kind::Channel;
}

bool isEventKind(NameInScope::Kind kind) {
    return kind == NameInScope::Kind::Channel || kind == NameInScope::Kind::Event;
}

bool isDeclaredKind(NameInScope::Kind kind) {
    return kind != NameInScope::Kind::Event && kind != NameInScope::Kind::Automaton;
}

bool declares(const Automaton& automaton, const std::string& name) {
    return findOccurrences(automaton.parameters.text, Field::Parameters, name).declares ||
           findOccurrences(automaton.declarations.text, Field::Declarations, name).declares;
}

/// Local channels are events "P.c" and "P(1).c".
void renameOwner(Model& model, const std::string& from, const std::string& to) {
    forEachEventName(model, [&](std::string& name) {
        const std::size_t dot = name.find('.', from.size());
        if (name.starts_with(from) && dot != std::string::npos && (dot == from.size() || name[from.size()] == '(') &&
            hasName(model, {.automaton = from}, name.substr(dot + 1, name.find('[', dot) - dot - 1), isChannelKind)) {
            name.replace(0, from.size(), to);
        }
    });
}

void renameLocalChannel(Model& model, const std::string& owner, const std::string& from, const std::string& to) {
    forEachEventName(model, [&](std::string& name) {
        const std::size_t dot = name.find('.', owner.size());
        if (name.starts_with(owner) && dot != std::string::npos && (dot == owner.size() || name[owner.size()] == '(')) {
            renameWhole(name, name.substr(0, dot + 1) + from, name.substr(0, dot + 1) + to, true);
        }
    });
}

} // namespace

void renameDeclared(Model& model, const std::string& automaton, const std::string& from, const std::string& to) {
    if (from == to) {
        return;
    }
    requireUsable(to, true);
    Model renamed = model;
    Automaton* owner = findAutomaton(renamed, automaton);
    const bool inPlant = std::ranges::find(model.automata, automaton, &Automaton::name) != model.automata.end();
    const bool local = owner != nullptr && (!inPlant || declares(*owner, from));
    const Place scope = local ? Place{.automaton = automaton} : Place{.field = Field::System};
    const bool channel = hasName(model, scope, from, isChannelKind);
    if (hasName(model, scope, to, isDeclaredKind) || (channel && hasName(model, scope, to, isEventKind))) {
        throw Error(nameTaken, {to});
    }
    Renaming renaming(from, to);
    if (local) {
        renaming.own(owner->parameters, Field::Parameters);
        renaming.own(owner->declarations, Field::Declarations);
        renaming.labels(*owner, channel);
    } else if (findOccurrences(model.system.text, Field::System, from).declares &&
               !findOccurrences(model.declarations.text, Field::Declarations, from).declares) {
        renaming.own(renamed.system, Field::System);
    } else {
        renaming.global(renamed, channel);
    }
    if (channel && local) {
        renameLocalChannel(renamed, automaton, from, to);
    } else if (channel) {
        renameEventNames(renamed, from, to, true);
    }
    model = std::move(renamed);
}

void renameEvent(Model& model, const std::string& from, const std::string& to) {
    if (from == to) {
        return;
    }
    const Place system{.field = Field::System};
    if (hasName(model, system, from, isChannelKind)) {
        renameDeclared(model, {}, from, to);
        return;
    }
    const bool argument = !hasName(model, system, from, isDeclaredKind) &&
                          !findOccurrences(model.system.text, Field::System, from).spans.empty();
    requireUsable(to, argument);
    if (to == "tau" || hasName(model, system, to, isEventKind) ||
        (argument && hasName(model, system, to, isDeclaredKind))) {
        throw Error(nameTaken, {to});
    }
    if (argument) {
        Renaming(from, to).own(model.system, Field::System);
    }
    for (Automaton& automaton : model.automata) {
        if (!declares(automaton, from) || !hasName(model, {.automaton = automaton.name}, from, isChannelKind)) {
            for (Edge& edge : automaton.edges) {
                renameWhole(edge.event.text, from, to, false);
            }
        }
    }
    renameEventNames(model, from, to, false);
}

void renameAutomaton(Model& model, const std::string& from, const std::string& to) {
    Automaton* automaton = findAutomaton(model, from);
    if (from == to || automaton == nullptr) {
        return;
    }
    const bool inPlant = std::ranges::find(model.automata, from, &Automaton::name) != model.automata.end();
    const std::vector<Span> spans = inPlant ? findAutomatonOccurrences(model.system.text, from) : std::vector<Span>();
    requireUsable(to, !spans.empty());
    if (findAutomaton(model, to) != nullptr || (inPlant && !findAutomatonOccurrences(model.system.text, to).empty())) {
        throw Error(nameTaken, {to});
    }
    if (inPlant) {
        replaceSpans(model.system.text, spans, to);
        renameOwner(model, from, to);
        for (SyncVector& vector : model.vectors) {
            for (SyncVector::Part& part : vector.parts) {
                if (part.automaton == from ||
                    (!automaton->parameters.text.empty() && part.automaton.starts_with(from + '('))) {
                    part.automaton.replace(0, from.size(), to);
                }
            }
        }
    } else {
        for (std::string* chosen : {&model.view.observer, &model.conditions.specification}) {
            *chosen = *chosen == from ? to : *chosen;
        }
    }
    automaton->name = to;
}

} // namespace faultscope
