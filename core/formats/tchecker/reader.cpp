#include "core/formats/common/reading.h"
#include "core/formats/tchecker/declarations.h"
#include "core/formats/tchecker/program.h"
#include "core/formats/tchecker/tchecker.h"

#include <algorithm>
#include <limits>
#include <set>
#include <unordered_map>

namespace faultscope {
namespace {

constexpr std::int64_t greatestTckInteger = std::numeric_limits<std::int32_t>::max();

class TckReader {
public:
    TckReader(std::string_view text, const std::string& file) : text_(text), places_(text, file) {}

    LoadedModel read() {
        declareVariables();
        TckScanner scanner(text_, places_);
        model_.note = scanner.heading();
        const auto first = scanner.next();
        if (!first || first->kind != "system") {
            throw expectedInFile("system:NAME", first ? first->kind : "", places_.of(first ? first->kind : text_));
        }
        system(*first);
        while (const auto declaration = scanner.next()) {
            dispatch(*declaration);
        }
        model_.declarations.text += scope_.functions;
        return {std::move(model_), std::move(notes_)};
    }

    [[nodiscard]] int timescale() const { return timescale_; }

private:
    using Attribute = TckDeclaration::Attribute;

    struct ProcessEntry {
        std::size_t position = 0;
        std::unordered_map<std::string_view, ItemId> locations;
        std::uint32_t lastId = 0;
    };

    /// TChecker reads attributes after the whole file, so they may use variables that are declared further down.
    void declareVariables() {
        std::vector<TckDeclaration> found;
        std::vector<std::string> names;
        TckScanner scanner(text_, places_);
        while (auto declaration = scanner.next()) {
            if (declaration->kind == "clock" || declaration->kind == "int") {
                requireShape(*declaration,
                             declaration->kind == "int" ? "int:SIZE:MIN:MAX:INIT:NAME" : "clock:SIZE:NAME");
                names.emplace_back(checkedName(declaration->fields.back()));
                found.push_back(std::move(*declaration));
            }
        }
        names = scope_.identifiers.freshAll(names);
        for (std::size_t i = 0; i < found.size(); ++i) {
            variable(found[i], names[i]);
        }
    }

    void variable(const TckDeclaration& declaration, const std::string& name) {
        const std::string_view written = declaration.fields.back();
        const std::int64_t size = number(declaration.fields[0], 1, 65536);
        if (!scope_.variables.emplace(written, TckScope::Variable{name, size > 1}).second) {
            throw declaredTwiceInFile(written, places_.of(written));
        }
        if (name != written) {
            notes_.push_back(renamedInFile(written, name, places_.of(written)));
        }
        if ((cells_ += size) > 1'000'000) {
            throw Error(phrase("tck.variables", "The model has more than the limit of %1 variables."), {"1000000"},
                        places_.of(written));
        }
        const std::string declarator = size > 1 ? name + "[" + std::to_string(size) + "]" : name;
        model_.declarations.text +=
            declaration.kind == "clock" ? "clock " + declarator + ";\n" : integer(declaration, declarator, size);
        skipAll(declaration);
    }

    [[nodiscard]] std::string integer(const TckDeclaration& declaration, const std::string& declarator,
                                      std::int64_t size) const {
        const std::int64_t lowest = number(declaration.fields[1], -greatestTckInteger - 1, greatestTckInteger);
        const std::int64_t highest = number(declaration.fields[2], lowest, greatestTckInteger);
        const std::string first = std::to_string(number(declaration.fields[3], lowest, highest));
        std::string text = "int[" + std::to_string(lowest) + "," + std::to_string(highest) + "] " + declarator;
        if (size == 1) {
            text += " = " + first;
        } else if (first != "0") {
            text += " = {" + joined(std::vector(size, first), ", ") + "}";
        }
        return text + ";\n";
    }

    void dispatch(const TckDeclaration& declaration) {
        const std::string_view kind = declaration.kind;
        if (kind == "edge") {
            edge(declaration);
        } else if (kind == "location") {
            location(declaration);
        } else if (kind == "event") {
            event(declaration);
        } else if (kind == "process") {
            process(declaration);
        } else if (kind == "sync") {
            sync(declaration);
        } else if (kind == "system") {
            throw declaredTwiceInFile(kind, places_.of(kind));
        } else if (kind != "clock" && kind != "int") {
            throw Error(phrase("tck.kind", "“%1” is no declaration. A line begins with one of %2."),
                        {excerpt(kind), "clock, edge, event, int, location, process, sync"}, places_.of(kind));
        }
    }

    void system(const TckDeclaration& declaration) {
        requireShape(declaration, "system:NAME");
        model_.name = fullName(declaration);
        for (const Attribute& attribute : declaration.attributes) {
            if (attribute.key == "timescale") {
                timescale_ = static_cast<int>(number(attribute.value, 1, 1'000'000));
            } else if (attribute.key == "time" && attribute.value == "dense") {
                model_.denseTime = true;
            } else {
                skip(attribute);
            }
        }
    }

    void event(const TckDeclaration& declaration) {
        requireShape(declaration, "event:NAME");
        const std::string_view name = checkedName(declaration.fields[0]);
        if (!events_.emplace(name, fullName(declaration)).second) {
            throw declaredTwiceInFile(name, places_.of(name));
        }
        Event row{.name = fullName(declaration),
                  .kind = name == "tau" ? EventKind::Hidden : EventKind::Observable,
                  .synchronisation = Synchronisation::Independent};
        for (const Attribute& attribute : declaration.attributes) {
            if (attribute.key == "fault") {
                row.kind = EventKind::Fault;
                row.faultType = attribute.value;
            } else if (attribute.key == "hidden") {
                row.kind = std::max(row.kind, EventKind::Hidden);
            } else if (attribute.key == "rate" || attribute.key == "switch") {
                (attribute.key == "rate" ? row.rate : row.switchCost) = number(attribute.value, 0, greatestTckInteger);
            } else {
                skip(attribute);
            }
        }
        model_.events.push_back(std::move(row));
    }

    void process(const TckDeclaration& declaration) {
        requireShape(declaration, "process:NAME");
        const std::string_view name = checkedName(declaration.fields[0]);
        if (!processes_.emplace(name, ProcessEntry{model_.automata.size()}).second) {
            throw declaredTwiceInFile(name, places_.of(name));
        }
        model_.automata.push_back({.name = fullName(declaration)});
        skipAll(declaration);
    }

    void location(const TckDeclaration& declaration) {
        requireShape(declaration, "location:PROCESS:NAME");
        ProcessEntry& owner = findProcess(declaration.fields[0]);
        const std::string_view name = checkedName(declaration.fields[1]);
        Location item{.id = ItemId{++owner.lastId},
                      .name = places_.label(fullName(declaration), places_.offsetOf(name))};
        if (!owner.locations.emplace(name, item.id).second) {
            throw declaredTwiceInFile(name, places_.of(name));
        }
        for (const Attribute& attribute : declaration.attributes) {
            locationAttribute(item, attribute);
        }
        model_.automata[owner.position].locations.push_back(std::move(item));
    }

    void locationAttribute(Location& item, const Attribute& attribute) {
        const auto& [key, value] = attribute;
        if (key == "initial") {
            item.initial = true;
        } else if (key == "urgent" || key == "committed") {
            item.urgency = std::max(item.urgency, key == "urgent" ? Urgency::Urgent : Urgency::Committed);
        } else if (key == "invariant") {
            conjoin(item.invariant, value);
        } else if (key == "rate") {
            extend(item.rate, " + ", translateTckExpression(value, scope_, places_), value);
        } else if (key == "labels") {
            std::ranges::move(splitAt(value, ","), std::back_inserter(item.tags));
        } else if (key == "observe") {
            for (const std::string& event : splitAt(value, ",")) {
                item.watched.push_back(events_.contains(event) ? events_.at(event) : event);
            }
        } else if (key == "pos") {
            item.position = point(value, value);
        } else if (key == "fault") {
            item.faultType = value.empty() ? item.name.text : value;
        } else if (key.starts_with("alarm.")) {
            alarm(item.alarms[std::string(key.substr(key.find('.') + 1))], value);
        } else {
            skip(attribute);
        }
    }

    void alarm(Label& label, std::string_view value) {
        while (!value.empty()) {
            const std::string_view part = value.substr(0, value.find('|'));
            extend(label, " | ", translateTckExpression(trimmed(part), scope_, places_), trimmed(part));
            value.remove_prefix(std::min(part.size() + 1, value.size()));
        }
    }

    void edge(const TckDeclaration& declaration) {
        requireShape(declaration, "edge:PROCESS:SOURCE:TARGET:EVENT");
        const std::vector<std::string_view>& fields = declaration.fields;
        ProcessEntry& owner = findProcess(fields[0]);
        Edge item{.id = ItemId{++owner.lastId},
                  .source = findLocation(owner, fields[1]),
                  .target = findLocation(owner, fields[2]),
                  .event = places_.label(findEvent(fields[3]), places_.offsetOf(fields[3]))};
        for (const Attribute& attribute : declaration.attributes) {
            const auto& [key, value] = attribute;
            if (key == "provided") {
                conjoin(item.guard, value);
            } else if (key == "do") {
                const std::string function = std::string(fields[0]) + "_" + item.event.text;
                extend(item.update, ", ", translateTckStatement(value, function, scope_, places_), value);
            } else if (key == "cost") {
                extend(item.cost, " + ", translateTckExpression(value, scope_, places_), value);
            } else if (key == "nails" || key == "curve") {
                item.curved = key == "curve";
                for (const std::string& nail : splitAt(value, ";")) {
                    item.nails.push_back(point(nail, value));
                }
            } else {
                skip(attribute);
            }
        }
        model_.automata[owner.position].edges.push_back(std::move(item));
    }

    void sync(const TckDeclaration& declaration) {
        SyncVector vector;
        std::set<std::string_view> taking;
        for (std::string_view field : declaration.fields) {
            const std::size_t at = field.find('@');
            if (at == std::string_view::npos) {
                throw expectedInFile("PROCESS@EVENT", field, places_.of(field));
            }
            const bool weak = field.ends_with('?');
            field.remove_suffix(weak ? 1 : 0);
            const std::string_view name = trimmed(field.substr(0, at));
            const std::string& automaton = model_.automata[findProcess(name).position].name;
            if (!taking.insert(name).second) {
                throw Error(phrase("tck.sync-twice", "“%1” takes part twice in one synchronisation."),
                            {std::string(name)}, places_.of(name));
            }
            vector.parts.push_back({automaton, findEvent(trimmed(field.substr(at + 1))), weak});
        }
        if (vector.parts.empty()) {
            throw expectedInFile("sync:PROCESS@EVENT:PROCESS@EVENT", declaration.kind, places_.of(declaration.kind));
        }
        model_.vectors.push_back(std::move(vector));
        skipAll(declaration);
    }

    void conjoin(Label& label, std::string_view value) {
        std::string text = translateTckExpression(value, scope_, places_);
        if (!label.text.empty() && !text.empty() && (label.text + text).find("||") != std::string::npos) {
            throw unexpectedInFile("||", places_.of(value));
        }
        extend(label, " && ", std::move(text), value);
    }

    void extend(Label& label, std::string_view joiner, std::string text, std::string_view source) const {
        if (label.text.empty()) {
            label = places_.label(std::move(text), places_.offsetOf(source));
        } else if (!text.empty()) {
            label.text.append(joiner).append(text);
        }
    }

    [[nodiscard]] Point point(std::string_view text, std::string_view source) const {
        const std::size_t comma = text.find(',');
        const auto x = coordinate(text.substr(0, comma));
        const auto y = comma == std::string_view::npos ? std::nullopt : coordinate(text.substr(comma + 1));
        if (!x || !y) {
            throw expectedInFile("X,Y", text, places_.of(source));
        }
        return {*x, *y};
    }

    [[nodiscard]] std::int64_t number(std::string_view text, std::int64_t lowest, std::int64_t highest) const {
        const auto value = wholeNumber(text);
        if (!value || *value < lowest || *value > highest) {
            throw wrongNumberInFile(text, lowest, highest, places_.of(text));
        }
        return *value;
    }

    void requireShape(const TckDeclaration& declaration, std::string_view shape) const {
        if (std::ssize(declaration.fields) != std::ranges::count(shape, ':')) {
            throw Error(phrase("tck.shape", "This declaration must have the form %1."), {std::string(shape)},
                        places_.of(declaration.kind));
        }
    }

    /// Beyond TChecker's own rule, letters with accents and a leading digit do no harm.
    [[nodiscard]] std::string_view checkedName(std::string_view name) const {
        if (name.empty()) {
            throw missingNameInFile(places_.of(name));
        }
        const auto* const wrong =
            std::ranges::find_if(name, [](char c) { return !isAsciiWordCharacter(c) && c != '.' && (c & 0x80) == 0; });
        if (wrong != name.end()) {
            const std::string_view rest = trimmed(name.substr(wrong - name.begin()));
            throw unexpectedInFile(rest, places_.of(rest));
        }
        return name;
    }

    /// A name that TChecker cannot hold, such as "P(1)", stands in an attribute.
    static std::string fullName(const TckDeclaration& declaration) {
        const auto found = std::ranges::find(declaration.attributes, "name", &Attribute::key);
        const bool given = found != declaration.attributes.end() && !found->value.empty();
        return std::string(given ? found->value : declaration.fields.back());
    }

    ProcessEntry& findProcess(std::string_view name) {
        const auto found = processes_.find(checkedName(name));
        return found != processes_.end() ? found->second : throw notDeclaredInFile(name, places_.of(name));
    }

    [[nodiscard]] ItemId findLocation(const ProcessEntry& owner, std::string_view name) const {
        const auto found = owner.locations.find(checkedName(name));
        return found != owner.locations.end() ? found->second : throw notDeclaredInFile(name, places_.of(name));
    }

    [[nodiscard]] std::string findEvent(std::string_view name) const {
        const auto found = events_.find(checkedName(name));
        return found != events_.end() ? found->second : throw notDeclaredInFile(name, places_.of(name));
    }

    void skip(const Attribute& attribute) {
        if (attribute.key != "name") {
            noteOnce(notes_, {phrase("tck.attribute", "The attribute “%1” is not known here and was skipped."),
                              {excerpt(attribute.key)},
                              places_.of(attribute.key)});
        }
    }

    void skipAll(const TckDeclaration& declaration) {
        for (const Attribute& attribute : declaration.attributes) {
            skip(attribute);
        }
    }

    std::string_view text_;
    TextPlaces places_;
    Model model_;
    std::vector<Message> notes_;
    TckScope scope_;
    std::unordered_map<std::string_view, ProcessEntry> processes_;
    std::unordered_map<std::string_view, std::string> events_;
    std::int64_t cells_ = 0;
    int timescale_ = 1;
};

} // namespace

LoadedModel readTck(std::string_view text, const std::string& file) {
    return TckReader(text, file).read();
}

Observer readTckObserver(std::string_view text, const std::string& file) {
    TckReader reader(text, file);
    Model model = reader.read().model;
    if (model.automata.size() != 1) {
        throw Error(phrase("tck.observer", "An observer's file must have exactly one process, but this one has %1."),
                    {std::to_string(model.automata.size())}, {.file = file});
    }
    Observer observer{std::move(model.automata.front()), reader.timescale()};
    observer.automaton.declarations = std::move(model.declarations);
    observer.automaton.note = std::move(model.note);
    return observer;
}

} // namespace faultscope
