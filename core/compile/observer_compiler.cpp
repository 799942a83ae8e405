#include "core/compile/observer_compiler.h"

#include "core/base/rational.h"
#include "core/compile/automaton_source.h"
#include "core/language/lexer.h"
#include "core/language/parser.h"
#include "core/language/suggestion.h"
#include "core/network/clock_constraints.h"

#include <algorithm>
#include <utility>

namespace faultscope::compiled {
namespace {

/// Clock values that meet a tightened constraint, in the plant's time: "y = 3/2, z = 0".
std::string exampleOf(const ClockConstraint& constraint, const View& view) {
    std::string text;
    for (std::size_t i = 0; i < constraint.size(); ++i) {
        const ClockBound& bound = constraint[i];
        const bool both = i + 1 < constraint.size() && constraint[i + 1].clock == bound.clock;
        std::int64_t halves = bound.isUpper() ? 0 : 2 * std::int64_t{bound.value};
        if (!bound.isUpper() && bound.isStrict()) {
            halves += both && constraint[i + 1].value == bound.value + 1 ? 1 : 2;
        }
        text += (text.empty() ? "" : ", ") + view.clocks[index(bound.clock)] + " = " +
                toString(fraction(halves, 2 * std::int64_t{view.timescale}));
        i += both ? 1 : 0;
    }
    return text;
}

class ObserverCompiler {
public:
    ObserverCompiler(const Observer& observer, const Alphabet& alphabet, const std::vector<std::string>& faultTypes,
                     const std::string& file, Findings& findings)
        : automaton_(observer.automaton), alphabet_(alphabet), faultTypes_(faultTypes), findings_(findings),
          drawing_(automaton_, file, findings), view_{.timescale = observer.timescale} {}

    View run() {
        declare();
        for (const Location& location : automaton_.locations) {
            addState(location);
        }
        for (const Edge& edge : automaton_.edges) {
            findings_.attempt([&] { addEdge(edge); });
        }
        for (View::State& state : view_.states) {
            for (std::size_t event = 0; event < state.moves.size(); ++event) {
                if (state.symbols[event] != View::unseen) {
                    complete(state, event);
                }
            }
        }
        return std::move(view_);
    }

private:
    void refuse(const Label& label, ItemId item, Field field) {
        findings_.error(
            {phrase(
                 "observer-too-rich",
                 "An observer has only clocks and constants: no variables, channels, parameters, selects, invariants or urgency."),
             {},
             drawing_.place(label, item, field)});
    }

    void refuseText(const Label& label, ItemId item, Field field) {
        if (tokenize(label.text).size() > 1) {
            refuse(label, item, field);
        }
    }

    void declare() {
        if (view_.timescale < 1) {
            view_.timescale = 1;
            findings_.error({phrase("observer-timescale", "An observer's timescale must be 1 or more."),
                             {},
                             drawing_.place({}, {}, Field::None)});
        }
        refuseText(automaton_.parameters, {}, Field::Parameters);
        translator_.declareAll(drawing_.source(automaton_.declarations, {}, Field::Declarations), scope_, {});
        if (std::ranges::any_of(program_.cells, [](const Cell& cell) {
                return cell.kind == Cell::Kind::Variable || cell.kind == Cell::Kind::Channel;
            })) {
            refuse(automaton_.declarations, {}, Field::Declarations);
        }
        for (const Address clock : program_.clocks) {
            view_.clocks.push_back(program_.cells[clock].name);
        }
    }

    /// Disjoint, and none if it never holds.
    std::vector<ClockConstraint> constraints(Source source) {
        const auto expression = parseCondition(terms_.open(std::move(source)));
        std::vector<ClockConstraint> cases;
        for (Condition& condition : expression ? translator_.guard(*expression, scope_) : std::vector<Condition>(1)) {
            const bool holds = evaluator_.read(condition.test, program_.initialValues, &condition.bounds) != 0;
            throwFailure();
            if (auto bounds = holds ? tightened(std::move(condition.bounds)) : std::nullopt) {
                cases.push_back(std::move(*bounds));
            }
        }
        return disjoint(cases);
    }

    std::optional<std::int64_t> amount(const Label& label, ItemId item, Field field) {
        const auto expression = parseExpression(terms_.open(drawing_.source(label, item, field)));
        if (!expression) {
            return std::nullopt;
        }
        return terms_.evaluate(translator_.amount(*expression, scope_)).front();
    }

    std::vector<ClockId> resets(const Edge& edge) {
        const TermId update =
            translator_.update(parseUpdate(terms_.open(drawing_.source(edge.update, edge.id, Field::Update))), scope_);
        std::vector<std::int32_t> values = program_.initialValues;
        std::vector<ClockReset> made;
        evaluator_.run(update, values, made);
        throwFailure();
        if (evaluator_.takeCharge() != 0) {
            refuse(edge.update, edge.id, Field::Update);
        }
        std::vector<ClockId> clocks;
        for (const ClockReset& reset : made) {
            if (reset.value != 0) {
                throw Error(phrase("observer-reset", "An observer can only set a clock to 0."), {},
                            drawing_.place(edge.update, edge.id, Field::Update));
            }
            clocks.push_back(reset.clock);
        }
        std::ranges::sort(clocks);
        return clocks;
    }

    void throwFailure() {
        if (const auto failure = evaluator_.takeFailure()) {
            throw Error(failure->message);
        }
    }

    void addAlarm(const Location& location, const std::string& type, const Label& label, View::State& state) {
        const Source whole = drawing_.source(label, location.id, Field::Alarm);
        std::vector<ClockConstraint> cases;
        for (const Span part : splitOutsideBrackets(label.text, {"|", "||", "or"})) {
            if (trimmed(whole.excerpt(part)).empty()) {
                continue;
            }
            std::ranges::move(constraints({whole.excerpt(part), whole.place(part)}), std::back_inserter(cases));
        }
        if (const auto found = std::ranges::find(faultTypes_, type); found != faultTypes_.end()) {
            state.alarms[found - faultTypes_.begin()] = std::move(cases);
        } else {
            findings_.warn(unknownName(phrase("unknown-fault-type", "There is no fault type “%1”."), type, faultTypes_,
                                       whole.place({}))
                               .message());
        }
    }

    void watch(const Location& location, const std::string& name, View::State& state) const {
        const Label where{.line = location.name.line, .column = location.name.column};
        for (const EventId event : alphabet_.sensors(name, drawing_.place(where, location.id, Field::Watched))) {
            if (state.symbols[index(event)] == View::unseen) {
                state.symbols[index(event)] = static_cast<View::Symbol>(index(event));
                state.rate += alphabet_.events()[index(event)].rate;
            }
        }
    }

    void addState(const Location& location) {
        if (location.initial && std::exchange(hasInitial_, true)) {
            findings_.error({phrase("observer-initial", "An observer can have only one initial location."),
                             {},
                             drawing_.place(location.name, location.id, Field::Name)});
        }
        if (location.initial) {
            view_.initial = static_cast<std::uint32_t>(view_.states.size());
        }
        refuseText(location.invariant, location.id, Field::Invariant);
        if (location.urgency != Urgency::Normal || location.branchPoint) {
            refuse(location.name, location.id, Field::None);
        }
        View::State& state = view_.states.emplace_back(View::State{nameOf(location), location.id});
        state.symbols.assign(alphabet_.events().size(), View::unseen);
        state.moves.resize(alphabet_.events().size());
        state.alarms.resize(faultTypes_.size());
        for (const std::string& name : location.watched) {
            findings_.attempt([&] { watch(location, name, state); });
        }
        findings_.attempt([&] { state.rate = amount(location.rate, location.id, Field::Rate).value_or(state.rate); });
        for (const auto& alarm : location.alarms) {
            findings_.attempt([&] { addAlarm(location, alarm.first, alarm.second, state); });
        }
    }

    [[nodiscard]] std::int64_t switchCost(const View::State& from, const View::State& to) const {
        std::int64_t cost = 0;
        for (std::size_t event = 0; event < to.symbols.size(); ++event) {
            if (from.symbols[event] == View::unseen && to.symbols[event] != View::unseen) {
                cost += alphabet_.events()[event].switchCost;
            }
        }
        return cost;
    }

    /// Those of the edge's events that its source watches.
    std::vector<EventId> triggers(const Edge& edge, const View::State& source) {
        std::string name(trimmed(edge.event.text));
        const Place place = drawing_.place(edge.event, edge.id, Field::Event);
        if (name.empty()) {
            throw Error(phrase("observer-edge-without-event", "An observer's edge needs an event."), {}, place);
        }
        if ((name.ends_with('?') || name.ends_with('!')) && alphabet_.named(name).empty()) {
            name.pop_back();
        }
        std::vector<EventId> events = alphabet_.named(name);
        if (events.empty()) {
            events = alphabet_.sensors(name, place);
        }
        std::erase_if(events, [&source](EventId event) { return source.symbol(event) == View::unseen; });
        if (events.empty()) {
            findings_.warn(
                {phrase("observer-not-watching", "“%1” is not watched in “%2”, so this edge is never taken."),
                 {name, source.name},
                 place});
        }
        return events;
    }

    void addEdge(const Edge& edge) {
        const auto [from, target] = drawing_.ends(edge);
        View::State& source = view_.states[from];
        refuseText(edge.select, edge.id, Field::Select);
        std::vector<EventId> events;
        std::vector<ClockConstraint> guards;
        View::Move move{.target = target, .cost = switchCost(source, view_.states[target]), .edge = edge.id};
        findings_.attempt([&] { events = triggers(edge, source); });
        findings_.attempt([&] { guards = constraints(drawing_.source(edge.guard, edge.id, Field::Guard)); });
        findings_.attempt([&] { move.resets = resets(edge); });
        findings_.attempt([&] { move.cost = amount(edge.cost, edge.id, Field::Cost).value_or(move.cost); });
        for (ClockConstraint& guard : guards) {
            move.guard = std::move(guard);
            addMove(source, events, move);
        }
    }

    void addMove(View::State& source, const std::vector<EventId>& events, const View::Move& move) const {
        for (const EventId event : events) {
            for (const View::Move& earlier : source.moves[index(event)]) {
                if (const auto overlap = bothOf(earlier.guard, move.guard)) {
                    throw Error(overlapping(source, event, earlier, move, *overlap));
                }
            }
            source.moves[index(event)].push_back(move);
        }
    }

    [[nodiscard]] Message overlapping(const View::State& source, EventId event, const View::Move& first,
                                      const View::Move& second, const ClockConstraint& overlap) const {
        const auto title = [&](const View::Move& move) {
            const std::string guard(trimmed(automaton_.edge(move.edge)->guard.text));
            return source.name + " → " + view_.states[move.target].name + (guard.empty() ? "" : " [" + guard + ']');
        };
        const auto place = [&](const View::Move& move) {
            const Edge& edge = *automaton_.edge(move.edge);
            return edge.guard.text.empty() ? drawing_.place(edge.event, edge.id, Field::Event)
                                           : drawing_.place(edge.guard, edge.id, Field::Guard);
        };
        const Message when =
            overlap.empty()
                ? Message{phrase("overlap-always", "Both apply at any time."), {}, place(first)}
                : Message{phrase("overlap-when", "Both apply when %1."), {exampleOf(overlap, view_)}, place(first)};
        return {.what = phrase("observer-overlap",
                               "The observer is not deterministic: its edges “%1” and “%2” overlap on “%3”."),
                .arguments = {title(first), title(second), alphabet_.events()[index(event)].name},
                .place = place(second),
                .details = {when}};
    }

    void complete(View::State& state, std::size_t event) const {
        std::vector<ClockConstraint> guards;
        std::ranges::transform(state.moves[event], std::back_inserter(guards), &View::Move::guard);
        for (ClockConstraint& guard : noneOf(guards)) {
            state.moves[event].push_back(
                {.guard = std::move(guard), .target = static_cast<std::uint32_t>(&state - view_.states.data())});
        }
    }

    const Automaton& automaton_;
    const Alphabet& alphabet_;
    const std::vector<std::string>& faultTypes_;
    Findings& findings_;
    AutomatonSource drawing_;
    View view_;
    bool hasInitial_ = false;
    Program program_;
    TermBuilder terms_{program_};
    Translator translator_{terms_, findings_};
    Evaluator evaluator_{program_};
    Scope scope_;
};

} // namespace

View compileObserver(const Observer& observer, const Alphabet& alphabet, const std::vector<std::string>& faultTypes,
                     const std::string& file, Findings& findings) {
    return ObserverCompiler(observer, alphabet, faultTypes, file, findings).run();
}

} // namespace faultscope::compiled
