#include "core/compile/process_compiler.h"

#include "core/compile/composite_edges.h"
#include "core/language/lexer.h"
#include "core/language/parser.h"
#include "core/language/suggestion.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

bool isChannel(const Symbol& symbol) {
    const Type* type = symbol.operand.type.get();
    while (type->element) {
        type = type->element.get();
    }
    return symbol.kind == Symbol::Kind::Value && !type->data && type->kind != Type::Kind::Clock;
}

/// A label, parsed once for all values of the edge's select.
template <class Syntax>
struct Parsed {
    Syntax syntax{};
    std::uint32_t source = 0;
};

struct EventLabel {
    Role role = Role::Alone;
    EventId event{};
    Parsed<std::optional<Expression>> channel;
};

class ProcessCompiler {
public:
    ProcessCompiler(const Automaton& automaton, const ProcessScope& process, const std::string& file, Workbench bench)
        : automaton_(automaton), scope_(process.scope), bench_(bench), drawing_(automaton, file, bench.findings),
          process_(bench.tables.processes.emplace_back(Process{process.name, automaton.name})),
          instance_(bench.tables.instances.emplace_back(Instance{process.automaton})) {}

    void run() {
        bench_.terms.spend(std::ssize(automaton_.locations) + std::ssize(automaton_.edges), {});
        process_.locations.reserve(automaton_.locations.size());
        instance_.positions.reserve(automaton_.locations.size());
        for (const Location& location : automaton_.locations) {
            addLocation(location);
        }
        for (const Edge& edge : automaton_.edges) {
            bench_.findings.attempt([&] { addEdge(edge); });
        }
        if (std::ranges::any_of(automaton_.locations, &Location::branchPoint)) {
            const bool resolved = bench_.findings.attempt([&] {
                resolveBranchPoints(
                    automaton_, drawing_, process_.name, instance_,
                    [this](const Transition& edge) { return leads(edge); }, bench_.terms);
            });
            // A branch by itself has no event, so none may be left for the later passes.
            for (std::size_t at = 0; !resolved && at < instance_.positions.size(); ++at) {
                if (automaton_.locations[at].branchPoint) {
                    instance_.positions[at].transitions.clear();
                }
            }
        }
        for (std::uint32_t source = 0; source < instance_.positions.size(); ++source) {
            for (Transition& edge : instance_.positions[source].transitions) {
                edge.entry = entryFault(source, edge.target);
            }
        }
    }

private:
    /// A label with a mistake counts as blank.
    template <class Syntax>
    Parsed<Syntax> parse(const Label& label, ItemId item, Field field, Syntax (*parser)(const Source&)) {
        Parsed<Syntax> result;
        if (!label.text.empty()) {
            bench_.findings.attempt([&] {
                result.syntax = parser(bench_.terms.open(drawing_.source(label, item, field)));
                result.source = bench_.terms.current();
            });
        }
        return result;
    }

    template <class Work>
    void translate(Parsed<std::optional<Expression>>& label, Work work) {
        if (label.syntax) {
            bench_.terms.reopen(label.source);
            if (!bench_.findings.attempt([&] { work(*label.syntax); })) {
                label.syntax.reset();
            }
        }
    }

    TermId amount(const Expression& expression, const Scope& scope, bool reached) {
        const TermId term = bench_.translator.amount(expression, scope);
        const Traits traits = bench_.tables.program[term].traits;
        if (reached && !traits.readsState) {
            bench_.terms.evaluate(term);
        }
        return term;
    }

    void addLocation(const Location& location) {
        if (location.initial) {
            instance_.initial.push_back(static_cast<std::uint32_t>(instance_.positions.size()));
        }
        process_.locations.push_back({nameOf(location), location.id, location.urgency});
        Position& position = instance_.positions.emplace_back(Position{.urgency = location.urgency});
        auto rate = parse(location.rate, location.id, Field::Rate, parseExpression);
        translate(rate, [&](const Expression& e) { position.rate = amount(e, scope_, true); });
        auto invariant = parse(location.invariant, location.id, Field::Invariant, parseCondition);
        translate(invariant, [&](const Expression& e) {
            position.invariant = bench_.translator.invariant(e, scope_, position.rate);
        });
        entries_.push_back(entryOf(location));
        if (location.branchPoint && (location.initial || location.urgency != Urgency::Normal || invariant.syntax ||
                                     rate.syntax || !location.faultType.empty())) {
            bench_.findings.error(
                {phrase("branch-point-as-location", "No run stays in a branch point, so it cannot be initial, urgent, "
                                                    "committed or a fault, nor have an invariant or a rate."),
                 {},
                 drawing_.place(location.name, location.id, Field::None)});
        }
    }

    std::optional<EventId> entryOf(const Location& location) {
        if (location.faultType.empty()) {
            return std::nullopt;
        }
        const std::map<std::string, std::string> types = faultTypesOf(location);
        const std::string& type = types.at(types.contains(process_.name) ? process_.name : "");
        return type.empty() ? std::nullopt : std::optional(bench_.events.entry(type));
    }

    [[noreturn]] void failUnknownEvent(const Source& source, Span name) const {
        scope_.requireUndoubted(source.excerpt(name));
        std::vector<std::string> names = bench_.events.rowNames();
        std::ranges::copy(scope_.names(isChannel), std::back_inserter(names));
        throw unknownName(unknownEvent, source.excerpt(name), names, source.place(name));
    }

    /// The row that the text names, unless a channel of the template hides it.
    [[nodiscard]] std::optional<EventId> row(std::string_view text) const {
        const std::string name(trimmed(text));
        const std::optional<EventId> event = bench_.events.row(name);
        const Symbol* symbol = event ? scope_.find(name) : nullptr;
        return symbol != nullptr && isChannel(*symbol) ? std::nullopt : event;
    }

    EventLabel readEvent(const Edge& edge) {
        std::string_view text = trimmed(edge.event.text);
        if (text.empty() || text == "tau") {
            return {.event = bench_.events.tau()};
        }
        if (const auto event = row(text)) {
            return {.event = *event};
        }
        const std::vector<Token> tokens = tokenize(edge.event.text);
        if (tokens.size() == 1) {
            return {.event = bench_.events.tau()};
        }
        EventLabel result;
        const Token& last = tokens[tokens.size() - 2];
        const auto start = static_cast<int>(text.data() - edge.event.text.data());
        // An imported name may hold what looks like a comment, so the last character is asked first.
        if (text.ends_with('!') || text.ends_with('?')) {
            result.role = text.ends_with('!') ? Role::Send : Role::Receive;
            text = trimmed(text.substr(0, text.size() - 1));
        } else if (last.is("!") || last.is("?")) {
            result.role = last.is("!") ? Role::Send : Role::Receive;
            text = trimmed(text.substr(0, last.span.offset - start));
        }
        if (const auto event = row(text)) {
            result.event = *event;
            return result;
        }
        Source source = drawing_.source(edge.event, edge.id, Field::Event);
        source.text.resize(start + text.size());
        const Symbol* root = scope_.find(std::string(tokens.front().text));
        if ((root == nullptr || !isChannel(*root)) && !tokens.front().is("(")) {
            failUnknownEvent(source,
                             tokens[1].is("[") ? tokens.front().span : Span{start, static_cast<int>(text.size())});
        }
        result.channel.syntax = parseExpression(bench_.terms.open(std::move(source)));
        result.channel.source = bench_.terms.current();
        return result;
    }

    /// One of the events that an address can stand for. All must be taken in the same way.
    EventId representative(TermId channel, Address offset) {
        const Tables& tables = bench_.tables;
        const Term& term = tables.program[channel];
        if (term.op == Op::Constant) {
            return idAt<EventId>(tables.program.cells[term.value + offset].slot);
        }
        if (term.op != Op::Choice) {
            return representative(tables.program.operand(term, 0), offset + (term.op == Op::Offset ? term.value : 0));
        }
        const EventId event = representative(tables.program.operand(term, 1), offset);
        const Protocol protocol = tables.protocols[index(event)];
        if (protocol != tables.protocols[index(representative(tables.program.operand(term, 2), offset))] ||
            protocol.synchronisation < Synchronisation::Handshake) {
            bench_.terms.fail(wrongType, term.span);
        }
        return event;
    }

    void resolveChannel(const Expression& expression, const Scope& scope, Transition& transition) {
        const Operand channel = bench_.translator.operand(expression, scope);
        if (channel.type->kind != Type::Kind::Channel) {
            bench_.terms.fail(phrase("not-a-channel", "“%1” is not a single channel."), expression.span);
        }
        bench_.translator.requirePure(channel);
        transition.event = representative(channel.term, 0);
        if (!bench_.tables.program.constant(channel.term)) {
            transition.channel = channel.term;
        }
    }

    void checkProtocol(const Edge& edge, Transition& transition) {
        const Protocol protocol = bench_.tables.protocols[index(transition.event)];
        const std::string& name = bench_.tables.events[index(transition.event)].name;
        const bool directed = protocol.synchronisation == Synchronisation::Handshake ||
                              protocol.synchronisation == Synchronisation::Broadcast;
        if (directed && transition.role == Role::Alone) {
            throw Error(phrase("missing-direction", "“%1” is a channel: write “%1!” to send or “%1?” to receive."),
                        {std::string(trimmed(edge.event.text))}, drawing_.place(edge.event, edge.id, Field::Event));
        }
        if (!directed && transition.role != Role::Alone) {
            bench_.findings.warn(
                {phrase("needless-direction", "“%1” is neither a handshake nor a broadcast, so ! and ? mean nothing."),
                 {name},
                 drawing_.place(edge.event, edge.id, Field::Event)});
            transition.role = Role::Alone;
        }
        if (protocol.urgent &&
            (!transition.guard.bounds.empty() || bench_.tables.program[transition.guard.test].traits.timed())) {
            throw Error(phrase("urgent-clock-guard", "An edge on the urgent channel “%1” cannot test a clock."), {name},
                        drawing_.place(edge.guard, edge.id, Field::Guard));
        }
    }

    std::vector<TypePtr> selectedRanges(const Parsed<std::vector<Declaration>>& select) {
        std::vector<TypePtr> ranges;
        std::int64_t count = 1;
        for (const Declaration& bound : select.syntax) {
            bench_.terms.reopen(select.source);
            ranges.push_back(bench_.translator.domain(*bound.type, scope_));
            count *= ranges.back()->count();
            bench_.terms.require(limits::choices, count, bound.span);
            bench_.terms.spend(count, bound.span);
        }
        return ranges;
    }

    /// Moving on among the locations of one fault type is no new fault.
    [[nodiscard]] std::optional<EventId> entryFault(std::uint32_t source, std::uint32_t target) const {
        const bool inside =
            entries_[source] == entries_[target] && (source == target || !automaton_.locations[source].initial);
        return inside ? std::nullopt : entries_[target];
    }

    /// Whether its update is sure to be the first of any step.
    [[nodiscard]] bool leads(const Transition& edge) const {
        return edge.role == Role::Send ||
               (edge.role == Role::Alone && !bench_.joinsTau && bench_.tables.events[index(edge.event)].name == "tau");
    }

    void requireBareBranch(const Edge& edge) const {
        const bool guarded = tokenize(edge.guard.text).size() > 1;
        if (guarded || (tokenize(edge.event.text).size() > 1 && trimmed(edge.event.text) != "tau")) {
            throw Error(phrase("branch-label", "An edge from a branch point has no event and no guard. They belong on "
                                               "the edge that enters it."),
                        {},
                        guarded ? drawing_.place(edge.guard, edge.id, Field::Guard)
                                : drawing_.place(edge.event, edge.id, Field::Event));
        }
    }

    void addEdge(const Edge& edge) {
        const auto [source, target] = drawing_.ends(edge);
        const auto select = parse(edge.select, edge.id, Field::Select, parseSelect);
        if (select.source == 0 && !edge.select.text.empty()) {
            return;
        }
        const bool branch = automaton_.locations[source].branchPoint;
        EventLabel event;
        bool known = bench_.findings.attempt([&] {
            if (branch) {
                requireBareBranch(edge);
            } else {
                event = readEvent(edge);
            }
        });
        auto guard = branch ? parse(edge.weight, edge.id, Field::Weight, parseExpression)
                            : parse(edge.guard, edge.id, Field::Guard, parseCondition);
        const auto update = parse(edge.update, edge.id, Field::Update, parseUpdate);
        auto cost = parse(edge.cost, edge.id, Field::Cost, parseExpression);
        const bool onChannel = event.channel.syntax.has_value();
        bool updates = !update.syntax.empty();
        forEachCombination(selectedRanges(select), [&, from = source,
                                                    to = target](const std::vector<std::int32_t>& values) {
            Scope scope(&scope_);
            for (std::size_t i = values.size(); i-- > 0;) {
                scope.declare(select.syntax[i].name, bench_.translator.constantSymbol(values[i]));
            }
            Transition made{.id = edge.id, .target = to, .role = event.role, .event = event.event};
            translate(event.channel, [&](const Expression& e) { resolveChannel(e, scope, made); });
            std::vector<Condition> guards(1);
            translate(guard, [&](const Expression& e) {
                guards = branch ? std::vector<Condition>{{bench_.translator.possible(e, scope)}}
                                : bench_.translator.guard(e, scope);
            });
            if (updates) {
                bench_.terms.reopen(update.source);
                updates =
                    bench_.findings.attempt([&] { made.update = bench_.translator.update(update.syntax, scope); });
            }
            translate(cost, [&](const Expression& e) { made.cost = amount(e, scope, guards[0].test == TermId::One); });
            known = known && onChannel == event.channel.syntax.has_value();
            if (!known) {
                return;
            }
            hoistCharges(made, !branch && leads(made), bench_.terms);
            for (Condition& alternative : guards) {
                made.guard = std::move(alternative);
                if (!branch) {
                    checkProtocol(edge, made);
                }
                instance_.positions[from].transitions.push_back(made);
            }
        });
    }

    const Automaton& automaton_;
    const Scope& scope_;
    Workbench bench_;
    AutomatonSource drawing_;
    Process& process_;
    Instance& instance_;
    std::vector<std::optional<EventId>> entries_; ///< Per location: the fault that entering it is.
};

} // namespace

void compileProcess(const Automaton& automaton, const ProcessScope& process, const std::string& file, Workbench bench) {
    ProcessCompiler(automaton, process, file, bench).run();
}

} // namespace faultscope::compiled
