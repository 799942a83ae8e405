#include "core/model/names.h"

#include "core/language/parser.h"

#include <algorithm>
#include <set>
#include <span>

namespace faultscope {
namespace {

using Kind = NameInScope::Kind;

/// The declarations of a draft, innermost scope last.
class Glossary {
public:
    void add(const std::string& name, Kind kind) { kinds_[name] = kind; }

    void add(const std::vector<Declaration>& declarations) {
        for (const Declaration& declaration : declarations) {
            if (declaration.kind == Declaration::Kind::Type) {
                typeKinds_[declaration.name] = kindOf(*declaration.type);
                add(declaration.name, Kind::Type);
            } else if (declaration.kind == Declaration::Kind::Function) {
                add(declaration.name, isProcedure(declaration) ? Kind::Procedure : Kind::Function);
            } else {
                add(declaration.name, kindOf(*declaration.type));
            }
        }
    }

    void addDeclarations(const Label& label) {
        std::vector<Message> mistakes;
        add(parseDeclarations({label.text}, mistakes));
    }

    /// Nothing if the label has a mistake.
    void addAll(const Label& label, std::vector<Declaration> (*parse)(const Source&)) {
        try {
            add(parse({label.text}));
        } catch (const Error&) {
            return;
        }
    }

    [[nodiscard]] const std::map<std::string, Kind>& kinds() const { return kinds_; }

private:
    [[nodiscard]] Kind kindOf(const TypeName& type) const {
        if (type.constant) {
            return Kind::Constant;
        }
        if (const auto named = typeKinds_.find(type.name); named != typeKinds_.end()) {
            return named->second;
        }
        if (type.kind == TypeName::Kind::Clock) {
            return Kind::Clock;
        }
        return type.kind == TypeName::Kind::Channel ? Kind::Channel : Kind::Variable;
    }

    [[nodiscard]] bool sets(const Expression& expression, const std::set<std::string>& locals) const {
        if (expression.kind == Expression::Kind::Assignment || expression.kind == Expression::Kind::Postfix) {
            const Expression* root = &expression;
            while (!root->operands.empty()) {
                root = &root->operands.front();
            }
            if (!locals.contains(root->name)) {
                return true;
            }
        }
        const auto callee = expression.kind == Expression::Kind::Call ? kinds_.find(expression.name) : kinds_.end();
        return (callee != kinds_.end() && callee->second == Kind::Procedure) ||
               std::ranges::any_of(expression.operands, [&](const Expression& part) { return sets(part, locals); });
    }

    bool sets(const Statement& statement, std::set<std::string>& locals) const {
        for (const Declaration& declaration : statement.declarations) {
            locals.insert(declaration.name);
        }
        return std::ranges::any_of(statement.expressions, [&](const Expression& part) { return sets(part, locals); }) ||
               std::ranges::any_of(statement.body, [&](const Statement& part) { return sets(part, locals); });
    }

    [[nodiscard]] bool isProcedure(const Declaration& function) const {
        std::set<std::string> locals;
        for (const Declaration& parameter : function.parameters) {
            if (!parameter.reference) {
                locals.insert(parameter.name);
            }
        }
        return function.type->kind == TypeName::Kind::Void ||
               std::ranges::any_of(function.body, [&](const Statement& part) { return sets(part, locals); });
    }

    std::map<std::string, Kind> kinds_;
    std::map<std::string, Kind> typeKinds_;
};

bool fits(Kind kind, Field field) {
    const bool number = kind == Kind::Variable || kind == Kind::Constant || kind == Kind::Function;
    switch (field) {
    case Field::Event:
        return kind == Kind::Event || kind == Kind::Channel || number;
    case Field::Watched:
        return kind == Kind::Event || kind == Kind::Channel;
    case Field::Guard:
    case Field::Invariant:
    case Field::Alarm:
        return number || kind == Kind::Clock || kind == Kind::Type;
    case Field::Update:
        return number || kind == Kind::Clock || kind == Kind::Procedure;
    case Field::Rate:
    case Field::Cost:
    case Field::Weight:
        return number;
    case Field::Select:
    case Field::Parameters:
        return kind == Kind::Type || kind == Kind::Constant;
    case Field::Declarations:
        return kind != Kind::Event;
    case Field::Name:
        return false;
    default:
        return true;
    }
}

template <class AnyModel>
auto* automatonNamed(AnyModel& model, std::string_view name) {
    if (const auto found = std::ranges::find(model.automata, name, &Automaton::name); found != model.automata.end()) {
        return &*found;
    }
    const auto found =
        std::ranges::find_if(model.observers, [name](const Observer& o) { return o.automaton.name == name; });
    return found == model.observers.end() ? nullptr : &found->automaton;
}

std::vector<Declaration> systemDeclarations(const Source& source) {
    return parseSystem(source).declarations;
}

} // namespace

const Automaton* findAutomaton(const Model& model, std::string_view name) {
    return automatonNamed(model, name);
}

Automaton* findAutomaton(Model& model, std::string_view name) {
    return automatonNamed(model, name);
}

std::vector<NameInScope> namesInScope(const Model& model, const Place& where) {
    const Automaton* automaton = findAutomaton(model, where.automaton);
    const bool observer = automaton != nullptr &&
                          std::ranges::find(model.automata, where.automaton, &Automaton::name) == model.automata.end();
    Glossary global;
    global.addDeclarations(model.declarations);
    Glossary glossary = observer ? Glossary() : global;
    if (observer || where.field == Field::System) {
        global.addAll(model.system, systemDeclarations);
        for (const auto& [name, kind] : global.kinds()) {
            if (!observer || kind == Kind::Channel) {
                glossary.add(name, kind);
            }
        }
    }
    if (automaton != nullptr) {
        glossary.addAll(automaton->parameters, parseParameters);
        glossary.addDeclarations(automaton->declarations);
        if (const Edge* edge = automaton->edge(where.item)) {
            glossary.addAll(edge->select, parseSelect);
        }
    }
    std::set<std::pair<std::string, Kind>> all(glossary.kinds().begin(), glossary.kinds().end());
    for (const Event& event : model.events) {
        if (!all.contains({event.name, Kind::Channel}) && (!observer || event.kind == EventKind::Observable)) {
            all.emplace(event.name, Kind::Event);
        }
    }
    for (const Automaton& other : where.field == Field::System ? model.automata : std::span<const Automaton>()) {
        all.emplace(other.name, Kind::Automaton);
    }
    std::vector<NameInScope> names;
    for (const auto& [name, kind] : all) {
        if (fits(kind, where.field)) {
            names.push_back({name, kind});
        }
    }
    return names;
}

} // namespace faultscope
