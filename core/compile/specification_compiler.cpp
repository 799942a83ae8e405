// A specification is compiled as a plant of its own, so it may use the whole language, and then unfolded.

#include "core/compile/specification_compiler.h"

#include "core/compile/automaton_source.h"
#include "core/language/suggestion.h"
#include "core/network/clock_constraints.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

class SpecificationCompiler {
public:
    SpecificationCompiler(const Observer& drawn, const Alphabet& alphabet, const std::string& file, Findings& findings)
        : automaton_(drawn.automaton), alphabet_(alphabet), findings_(findings), source_(automaton_, file, findings),
          network_(Network::compile(alone(), file)) {}

    Specification run() {
        const std::vector<Configuration> starts = network_.initial();
        if (starts.size() != 1) {
            throw Error(phrase("specification-initial", "A specification needs exactly one initial location."), {},
                        source_.place({}, {}, Field::None));
        }
        if (declared_.empty()) {
            findings_.warn({phrase("specification-empty", "The specification has none of the plant's events."),
                            {},
                            source_.place({}, {}, Field::None)});
        }
        result_ = {automaton_.name, network_.clocks()};
        result_.states.push_back({{"(violated)"}, std::vector<ClockCeiling>(network_.clocks().size())});
        number(starts.front());
        while (result_.states.size() < Specification::initial + configurations_.size()) {
            const Configuration at = configurations_[result_.states.size() - Specification::initial];
            result_.states.push_back(stateAt(at));
        }
        return std::move(result_);
    }

private:
    static constexpr std::size_t mostStates = 100'000;

    /// The plant's names need not be ones that a model may declare, so each label gets an event of its own.
    static std::string rowFor(std::size_t label) { return "declared_event_" + std::to_string(label); }

    const std::vector<EventId>& declare(const std::string& name) {
        const std::vector<EventId>& events = labels_.emplace_back(alphabet_.named(name));
        declared_.insert(events.begin(), events.end());
        return events;
    }

    std::string eventOf(const Edge& edge) {
        std::string name(trimmed(edge.event.text));
        const Place place = source_.place(edge.event, edge.id, Field::Event);
        if (name.empty() || name == "tau") {
            throw Error(phrase("specification-silent", "A specification's edge needs an event of the plant."), {},
                        place);
        }
        if ((name.ends_with('?') || name.ends_with('!')) && alphabet_.named(name).empty()) {
            name.pop_back();
        }
        if (declare(name).empty()) {
            std::vector<std::string> names;
            std::ranges::transform(alphabet_.events(), std::back_inserter(names), &EventInfo::name);
            const Error unknown =
                unknownName(phrase("specification-event", "The plant has no event “%1”, so this edge is never taken."),
                            name, names, place);
            // With a select, the name was meant to be computed.
            if (!trimmed(edge.select.text).empty() || name.find('[') != std::string::npos) {
                throw Error(unknownEvent, {name}, place);
            }
            findings_.warn(unknown.message());
        }
        return rowFor(labels_.size() - 1);
    }

    Model alone() {
        Model model{.automata = {automaton_}, .denseTime = true};
        for (Edge& edge : model.automata.front().edges) {
            if (!automaton_.locations[source_.ends(edge).first].branchPoint) {
                edge.event.text = eventOf(edge);
                model.events.push_back({.name = edge.event.text, .synchronisation = Synchronisation::Independent});
            }
        }
        for (Location& location : model.automata.front().locations) {
            if (location.urgency != Urgency::Normal) {
                throw Error(phrase("specification-urgent", "A specification cannot hurry the plant, so its locations "
                                                           "cannot be urgent or committed."),
                            {}, source_.place(location.name, location.id, Field::Name));
            }
            for (const std::string& name : std::exchange(location.watched, {})) {
                declare(name);
            }
            location.faultType.clear();
        }
        return model;
    }

    std::uint32_t number(const Configuration& at) {
        const auto [place, added] =
            numbers_.try_emplace(at, static_cast<std::uint32_t>(Specification::initial + configurations_.size()));
        if (added) {
            configurations_.push_back(at);
        }
        if (configurations_.size() > mostStates) {
            throw Error(phrase("specification-large", "The specification has more than %1 states."),
                        {std::to_string(mostStates)}, source_.place({}, {}, Field::None));
        }
        return place->second;
    }

    /// None if the step can never be followed.
    [[nodiscard]] std::optional<ClockConstraint> wholeGuard(const Configuration& from, const Step& step) const {
        ClockConstraint guard = step.guard;
        for (const ClockBound& atom : network_.invariant(step.target)) {
            const auto reset = std::ranges::find(step.resets, atom.clock, &ClockReset::clock);
            if (reset == step.resets.end()) {
                guard.push_back(atom);
            } else if (!holdsAt(atom, reset->value)) {
                return std::nullopt;
            }
        }
        return bothOf(std::move(guard), network_.invariant(from));
    }

    void addMove(std::vector<Specification::Move>& moves, const Specification::Move& move, EventId event) const {
        for (const Specification::Move& other : moves) {
            if (other.guard == move.guard && other.resets == move.resets && other.target == move.target) {
                return;
            }
            if (bothOf(other.guard, move.guard)) {
                const Edge& edge = *automaton_.edge(move.edge);
                throw Error(phrase("specification-overlap", "The specification is not deterministic: from “%1” it can "
                                                            "follow “%2” in two ways."),
                            {nameOf(*automaton_.location(edge.source)), alphabet_.events()[index(event)].name},
                            source_.place(edge.event, edge.id, Field::Event));
            }
        }
        moves.push_back(move);
    }

    Specification::State stateAt(const Configuration& at) {
        Specification::State state{network_.processes().front().locations[at.front()], network_.ceilings(at)};
        // Its guards are used both ways round.
        for (ClockCeiling& ceiling : state.ceilings) {
            ceiling = {ceiling.greatest(), ceiling.greatest()};
        }
        const Steps steps = network_.steps(at);
        if (!steps.failing.empty()) {
            throw Error(steps.failing.front().error);
        }
        for (const Step& step : steps.steps) {
            const std::string& row = network_.events()[index(step.event)].name;
            if (const std::optional<ClockConstraint> guard = wholeGuard(at, step)) {
                for (const EventId event : labels_[std::stoul(row.substr(row.rfind('_') + 1))]) {
                    addMove(state.moves[event], {*guard, step.resets, number(step.target), step.edges.front().edge},
                            event);
                }
            }
        }
        for (const EventId event : declared_) {
            std::vector<ClockConstraint> guards;
            std::ranges::transform(state.moves[event], std::back_inserter(guards), &Specification::Move::guard);
            for (ClockConstraint& guard : noneOf(guards)) {
                state.moves[event].push_back({.guard = std::move(guard), .target = Specification::violated});
            }
        }
        return state;
    }

    const Automaton& automaton_;
    const Alphabet& alphabet_;
    Findings& findings_;
    AutomatonSource source_;
    std::vector<std::vector<EventId>> labels_;
    std::set<EventId> declared_;
    Network network_;
    std::vector<Configuration> configurations_;
    std::map<Configuration, std::uint32_t> numbers_;
    Specification result_;
};

} // namespace

Specification compileSpecification(const Observer& drawn, const Alphabet& alphabet, const std::string& file,
                                   Findings& findings) {
    return SpecificationCompiler(drawn, alphabet, file, findings).run();
}

} // namespace faultscope::compiled
