#include "core/compile/validation.h"

#include "core/compile/automaton_source.h"
#include "core/compile/lint.h"
#include "core/compile/observer_compiler.h"
#include "core/compile/specification_compiler.h"
#include "core/language/lexer.h"
#include "core/model/names.h"

#include <algorithm>

namespace faultscope {
namespace {

using compiled::Findings;

/// The label that a place is in, or null.
template <class AnyModel>
auto* labelAt(AnyModel& model, const Place& place) {
    decltype(&model.system) none = nullptr;
    auto* automaton = place.automaton.empty() ? nullptr : findAutomaton(model, place.automaton);
    auto* location = automaton != nullptr ? automaton->location(place.item) : nullptr;
    auto* edge = automaton != nullptr && location == nullptr ? automaton->edge(place.item) : nullptr;
    switch (place.field) {
    case Field::Declarations:
        return automaton != nullptr ? &automaton->declarations : &model.declarations;
    case Field::System:
        return &model.system;
    case Field::Parameters:
        return automaton != nullptr ? &automaton->parameters : none;
    case Field::Invariant:
        return location != nullptr ? &location->invariant : none;
    case Field::Rate:
        return location != nullptr ? &location->rate : none;
    case Field::Select:
        return edge != nullptr ? &edge->select : none;
    case Field::Guard:
        return edge != nullptr ? &edge->guard : none;
    case Field::Event:
        return edge != nullptr ? &edge->event : none;
    case Field::Update:
        return edge != nullptr ? &edge->update : none;
    case Field::Cost:
        return edge != nullptr ? &edge->cost : none;
    case Field::Weight:
        return edge != nullptr ? &edge->weight : none;
    default:
        return none;
    }
}

bool isObserver(const Model& model, const std::string& name) {
    return std::ranges::any_of(model.observers, [&name](const Observer& o) { return o.automaton.name == name; });
}

/// Whether this use of the name could be a clock's: bounded, or set to 0.
bool usedAsClock(const std::string& text, const Place& place) {
    const std::vector<Token> tokens = tokenize(text);
    const auto name = std::ranges::find(tokens, place.offset, [](const Token& token) { return token.span.offset; });
    if (tokens.end() - name < 2) {
        return false;
    }
    const auto orders = [](const Token& t) { return t.is("<") || t.is("<=") || t.is(">") || t.is(">="); };
    if (place.field == Field::Update) {
        return name[1].is("=") && name[2].is("0");
    }
    const bool afterNumber = name - tokens.begin() >= 2 && orders(name[-1]) && name[-2].kind == Token::Kind::Number;
    const bool clockLike = std::string_view("xyzt").find(name->text.front()) != std::string_view::npos;
    return orders(name[1]) || afterNumber || (name[1].is("==") && clockLike);
}

void offerDeclarations(const Model& model, const Label& label, Problem& problem) {
    const Place& place = problem.message.place;
    const std::string& name = problem.message.arguments.front();
    const std::string_view rest = trimmed(std::string_view(label.text).substr(place.offset + place.length));
    const bool observer = isObserver(model, place.automaton);
    if (problem.message.is(compiled::unknownEvent.code) && !observer && !rest.starts_with('[')) {
        problem.fixes.push_back({QuickFix::Kind::DeclareEvent, name, place,
                                 rest.empty() ? Synchronisation::Shared : Synchronisation::Handshake});
    }
    if (!problem.message.is(compiled::unknownNameInText.code) || rest.starts_with('[') || rest.starts_with('.')) {
        return;
    }
    if (place.field == Field::Guard || place.field == Field::Invariant || place.field == Field::Update) {
        problem.fixes.push_back({QuickFix::Kind::DeclareClock, name, place});
    }
    if (!observer && place.item != ItemId{}) {
        problem.fixes.insert(usedAsClock(label.text, place) ? problem.fixes.end() : problem.fixes.begin(),
                             {QuickFix::Kind::DeclareInteger, name, place});
    }
}

Problem withFixes(const Model& model, Problem::Severity severity, const Message& message) {
    Problem problem{severity, message};
    const Place& place = message.place;
    const Label* label = place.length > 0 && !message.arguments.empty() ? labelAt(model, place) : nullptr;
    if (label == nullptr || place.offset + place.length > std::ssize(label->text)) {
        return problem;
    }
    offerDeclarations(model, *label, problem);
    if (!message.details.empty() && message.details.front().is("did-you-mean") &&
        label->text.substr(place.offset, place.length) == message.arguments.front()) {
        // Among short names such as "go1" and "go2", a near miss is more often a new name than a slip.
        constexpr std::size_t longName = 5;
        const std::string& meant = message.details.front().arguments.front();
        const bool slip = meant.size() >= longName && (meant.back() < '0' || meant.back() > '9');
        problem.fixes.insert(slip ? problem.fixes.begin() : problem.fixes.end(),
                             {QuickFix::Kind::Replace, meant, place});
    }
    return problem;
}

void examine(const Model& model, const std::string& file, Findings& findings) {
    compiled::Tables tables;
    compiled::compileTables(model, file, findings, tables);
    compiled::lint(model, file, tables, findings);
    const compiled::Alphabet alphabet(tables.events);
    for (const Observer& observer : model.observers) {
        const std::string& name = observer.automaton.name;
        if (findAutomaton(model, name) != &observer.automaton) {
            findings.error({compiled::declaredTwice, {name}, {.file = file, .automaton = name, .field = Field::Name}});
        }
        findings.attempt([&] {
            if (observer.specification) {
                compileSpecification(observer, alphabet, file, findings);
            } else {
                compileObserver(observer, alphabet, tables.faultTypes, file, findings);
            }
        });
    }
}

void addDeclaration(Label& declarations, const std::string& line) {
    std::string& text = declarations.text;
    text += (text.empty() || text.ends_with('\n') ? "" : "\n") + line + '\n';
}

} // namespace

Message QuickFix::title() const {
    switch (kind) {
    case Kind::DeclareEvent:
        return {phrase("fix-declare-event", "Declare the event “%1”"), {name}};
    case Kind::DeclareClock:
        return {phrase("fix-declare-clock", "Declare the clock “%1”"), {name}};
    case Kind::DeclareInteger:
        return {phrase("fix-declare-integer", "Declare the integer “%1”"), {name}};
    case Kind::Replace:
        break;
    }
    return {phrase("fix-replace", "Change to “%1”"), {name}};
}

std::vector<Problem> validate(const Model& model, const std::string& file) {
    Findings findings(Findings::Mode::All);
    findings.gather([&] { examine(model, file, findings); });
    std::vector<Problem> problems;
    for (const Message& error : findings.errors()) {
        problems.push_back(withFixes(model, Problem::Severity::Error, error));
    }
    for (const Message& warning : findings.warnings()) {
        problems.push_back(withFixes(model, Problem::Severity::Warning, warning));
    }
    return problems;
}

void applyFix(Model& model, const QuickFix& fix) {
    if (fix.kind == QuickFix::Kind::Replace) {
        Label* label = labelAt(model, fix.place);
        if (label != nullptr && fix.place.offset + fix.place.length <= std::ssize(label->text)) {
            label->text.replace(fix.place.offset, fix.place.length, fix.name);
        }
    } else if (fix.kind == QuickFix::Kind::DeclareEvent) {
        if (std::ranges::find(model.events, fix.name, &Event::name) == model.events.end()) {
            model.events.push_back({.name = fix.name, .synchronisation = fix.synchronisation});
        }
    } else {
        const bool own = isObserver(model, fix.place.automaton);
        addDeclaration(own ? findAutomaton(model, fix.place.automaton)->declarations : model.declarations,
                       (fix.kind == QuickFix::Kind::DeclareClock ? "clock " : "int ") + fix.name + ';');
    }
}

} // namespace faultscope
