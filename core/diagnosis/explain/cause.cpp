#include "core/diagnosis/explain/cause.h"

#include "core/diagnosis/explain/fault_edges.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <set>
#include <tuple>

namespace faultscope {
namespace {

std::string joinedBy(const std::vector<std::string>& parts, const char* separator) {
    std::string text;
    for (const std::string& part : parts) {
        text += (text.empty() ? "" : separator) + part;
    }
    return text;
}

class CauseFinder {
public:
    CauseFinder(const Network& network, const ConfusingPair& pair,
                const std::function<std::string(const Rational&)>& timeText)
        : network_(network), pair_(pair), timeText_(timeText), paths_(network.processes().size()) {
        std::array last{&pair.faultyStart, &pair.normalStart};
        for (std::size_t move = 0; move < pair.moves.size(); ++move) {
            for (const std::size_t side : {faulty, normal}) {
                if (const auto& step = side == faulty ? pair.moves[move].faulty : pair.moves[move].normal) {
                    for (const EdgeRef& edge : step->edges) {
                        paths_[index(edge.process)][side].push_back({move, edge, &*step, last[side]});
                    }
                    last[side] = &step->configuration;
                }
            }
        }
    }

    [[nodiscard]] Cause find() const {
        const Taken fault = faultIn(pair_.moves[pair_.faultMove].faulty.value(), pair_.faultMove, faulty);
        if (pair_.parting) {
            return againstPrediction(fault, *pair_.parting);
        }
        const std::optional<Taken> other = otherFault();
        const std::optional<Taken> instead = other ? other : firstDifferent(fault.edge.process, normal);
        // The normal run's own step is waited for only while the faulty process stays where the fault has left it.
        const std::optional<Taken> next = after(fault);
        const bool awaited = instead && instead->move > fault.move && (!next || next->move >= instead->move);
        Cause cause{.parting = awaited ? instead->move : fault.move, .mistaken = mistaken()};
        rank(cause, fault, other);
        cause.why.push_back(timed(phrase("cause-part", "The runs part in %1, which takes %2 to %3."),
                                  phrase("cause-part-at", "The runs part in %1, which takes %2 to %3 at time %4."),
                                  wordsFor(fault), fault.step->time));
        if (!instead) {
            const Configuration& last = before(pair_.moves.size(), fault.edge.process, normal);
            cause.why.push_back(
                {phrase("cause-stays", "In the normal run it stays in %1."), {locationIn(last, fault.edge.process)}});
        } else if (!pair_.moves[instead->move].seen()) {
            cause.why.push_back(timed(phrase("cause-instead", "In the normal run, %1 takes %2 to %3."),
                                      phrase("cause-instead-at", "In the normal run, %1 takes %2 to %3 at time %4."),
                                      wordsFor(*instead), instead->step->time));
        }
        cause.why.push_back(whyMissed(cause, fault, instead));
        return cause;
    }

private:
    static constexpr std::size_t faulty = 0;
    static constexpr std::size_t normal = 1;

    /// One process's part in a step.
    struct Taken {
        std::size_t move = 0;
        EdgeRef edge;
        const RunStep* step = nullptr;
        const Configuration* before = nullptr;
    };
    using Path = std::vector<Taken>;

    [[nodiscard]] const Path& pathOf(ProcessId process, std::size_t side) const { return paths_[index(process)][side]; }

    [[nodiscard]] std::optional<Taken> takenIn(std::size_t move, ProcessId process, std::size_t side) const {
        const Path& path = pathOf(process, side);
        const auto found = std::ranges::lower_bound(path, move, {}, &Taken::move);
        return found != path.end() && found->move == move ? std::optional(*found) : std::nullopt;
    }

    [[nodiscard]] Cause againstPrediction(const Taken& fault, const ConfusingPair::Parting& parting) const {
        const std::string& type = network_.faultTypes()[index(pair_.fault)];
        Cause cause{
            .parting = std::max<std::size_t>(parting.moves, 1) - 1,
            .mistaken = {phrase("cause-healthy", "A run about to have %1 is mistaken for a healthy one."), {type}}};
        rank(cause, fault, std::nullopt);
        for (const ProcessId process : cause.order) {
            const std::string& doomed = locationIn(before(parting.moves, process, faulty), process);
            const std::string& healthy = locationIn(before(parting.moves, process, normal), process);
            if (doomed != healthy) {
                cause.why.push_back(
                    timed(phrase("cause-unsure", "The sensors cannot tell whether %1 is in %2 or in %3."),
                          phrase("cause-unsure-at", "At time %4 the sensors cannot tell whether %1 is in %2 or in %3."),
                          {network_.processes()[index(process)].name, doomed, healthy}, parting.time));
                break;
            }
        }
        cause.why.push_back(
            timed(phrase("cause-doomed", "One run goes on to %1, and the other can go on for ever without it."),
                  phrase("cause-doomed-at", "One run has %1 at time %2, and the other can go on for ever without it."),
                  {type}, fault.step->time));
        return cause;
    }

    /// The process's next step in the faulty run.
    [[nodiscard]] std::optional<Taken> after(const Taken& taken) const {
        const Path& path = pathOf(taken.edge.process, faulty);
        const auto next = std::ranges::upper_bound(path, taken.move, {}, &Taken::move);
        return next != path.end() ? std::optional(*next) : std::nullopt;
    }

    /// Of those that take a fault step together, the one whose own edge is the fault.
    [[nodiscard]] Taken faultIn(const RunStep& step, std::size_t move, std::size_t side) const {
        const auto own = std::ranges::find_if(step.edges, [&](const EdgeRef& edge) {
            return network_.faultTypeOf(step.event) == noFault
                       ? pair_.conditions.isFault(network_, {}, step.event, {edge})
                       : eventsOfEdges(network_, edge.process)[edge.edge].contains(step.event);
        });
        const ProcessId process = (own != step.edges.end() ? *own : step.edges.front()).process;
        return *std::ranges::lower_bound(pathOf(process, side), move, {}, &Taken::move);
    }

    /// The normal run's first fault that the faulty run does not have too.
    [[nodiscard]] std::optional<Taken> otherFault() const {
        std::set<EventId> shared;
        for (const ConfusingPair::Move& move : pair_.moves) {
            shared.insert(move.faulty ? move.faulty->event : idleEvent);
        }
        for (std::size_t move = 0; move < pair_.moves.size(); ++move) {
            const std::optional<RunStep>& step = pair_.moves[move].normal;
            if (step && network_.faultTypeOf(step->event) != noFault && !shared.contains(step->event)) {
                return faultIn(*step, move, normal);
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Taken> firstDifferent(ProcessId process, std::size_t side) const {
        const Path& own = pathOf(process, side);
        const auto found = std::ranges::mismatch(own, pathOf(process, 1 - side), {}, &Taken::edge, &Taken::edge).in1;
        return found != own.end() ? std::optional(*found) : std::nullopt;
    }

    /// Where the process's last step before that move has left it.
    [[nodiscard]] const Configuration& before(std::size_t move, ProcessId process, std::size_t side) const {
        const Path& path = pathOf(process, side);
        const auto next = std::ranges::lower_bound(path, move, {}, &Taken::move);
        const Configuration& start = side == faulty ? pair_.faultyStart : pair_.normalStart;
        return next == path.begin() ? start : std::prev(next)->step->configuration;
    }

    /// With the move in which it begins.
    [[nodiscard]] std::pair<Difference, std::size_t> differenceOf(ProcessId process) const {
        const std::size_t never = pair_.moves.size();
        if (pair_.faultyStart[index(process)] != pair_.normalStart[index(process)]) {
            return {Difference::Edges, 0};
        }
        const std::optional<Taken> one = firstDifferent(process, faulty);
        const std::optional<Taken> other = firstDifferent(process, normal);
        if (one || other) {
            return {Difference::Edges, std::min(one ? one->move : never, other ? other->move : never)};
        }
        const Path& path = pathOf(process, faulty);
        const auto timeOf = [](const Taken& taken) -> const Rational& { return taken.step->time; };
        const auto [first, second] = std::ranges::mismatch(path, pathOf(process, normal), {}, timeOf, timeOf);
        if (first != path.end() && !network_.logicalTime()) {
            return {Difference::Times, std::min(first->move, second->move)};
        }
        return {Difference::None, path.empty() ? never : 0};
    }

    void rank(Cause& cause, const Taken& fault, const std::optional<Taken>& other) const {
        std::vector<std::pair<Difference, std::size_t>> keys;
        for (std::size_t process = 0; process < paths_.size(); ++process) {
            keys.push_back(differenceOf(cause.order.emplace_back(idAt<ProcessId>(process))));
        }
        if (other) {
            keys[index(other->edge.process)] = {Difference::Fault, 1};
        }
        keys[index(fault.edge.process)] = {Difference::Fault, 0};
        std::ranges::stable_sort(cause.order, {}, [&](ProcessId process) { return keys[index(process)]; });
        std::ranges::transform(keys, std::back_inserter(cause.differences), [](const auto& key) { return key.first; });
    }

    [[nodiscard]] Message mistaken() const {
        const std::string& type = network_.faultTypes()[index(pair_.fault)];
        const std::vector<std::string> others = confusedWithNames(network_, pair_);
        if (others.empty()) {
            return {phrase("cause-normal", "%1 is mistaken for normal behaviour."), {type}};
        }
        return {phrase("cause-mistaken", "%1 is mistaken for %2."), {type, joinedBy(others, " + ")}};
    }

    /// The first seen step that two different edges explain, in the process that differs most.
    [[nodiscard]] Message whyMissed(const Cause& cause, const Taken& fault, const std::optional<Taken>& instead) const {
        for (const ProcessId process : cause.order) {
            for (const Taken& one : pathOf(process, faulty)) {
                const std::optional<Taken> other = takenIn(one.move, process, normal);
                if (other && other->edge != one.edge &&
                    one.move >= std::min(fault.move, instead.value_or(fault).move)) {
                    if (const std::optional<Message> sentence = fitsBoth(one, *other)) {
                        return *sentence;
                    }
                }
            }
            if (process == fault.edge.process && instead && !network_.logicalTime()) {
                if (const std::optional<Message> sentence = unseenDelay(fault, *instead)) {
                    return *sentence;
                }
            }
        }
        for (std::optional<Taken> later = after(fault); later; later = after(*later)) {
            if (pair_.moves[later->move].seen()) {
                return timed(phrase("cause-either", "Either way, the sensors show %1."),
                             phrase("cause-either-at", "Either way, the sensors show %1 at time %2."),
                             {eventOf(*later)}, later->step->time);
            }
        }
        return {phrase("cause-unseen", "No sensor sees the difference.")};
    }

    [[nodiscard]] std::optional<Message> fitsBoth(const Taken& one, const Taken& other) const {
        const ProcessId process = one.edge.process;
        const auto placeIn = [&](const Configuration& at) {
            return (paths_.size() > 1 ? network_.processes()[index(process)].name + '.' : "") + locationIn(at, process);
        };
        const std::array<std::array<std::string, 2>, 3> contrasts{
            {{guardBeyond(one, other), guardBeyond(other, one)},
             {placeIn(*one.before), placeIn(*other.before)},
             {placeIn(one.step->configuration), placeIn(other.step->configuration)}}};
        for (const auto& [first, second] : contrasts) {
            if (!first.empty() && !second.empty() && first != second) {
                const bool alike = one.step->event != other.step->event;
                return timed(phrase("cause-fits", "%1 fits both %2 and %3."),
                             phrase("cause-fits-at", "%1 at time %4 fits both %2 and %3."),
                             {eventOf(one) + (alike ? " ~ " + eventOf(other) : ""), first, second}, one.step->time);
            }
        }
        return std::nullopt;
    }

    /// The fault only moves an unseen event to another time.
    [[nodiscard]] std::optional<Message> unseenDelay(const Taken& fault, const Taken& instead) const {
        const std::optional<Taken> next = after(fault);
        if (!next || next->step->event != instead.step->event || next->step->time == instead.step->time ||
            pair_.moves[next->move].seen() || pair_.moves[instead.move].seen()) {
            return std::nullopt;
        }
        const auto when = [&](const Taken& one, const Taken& other) {
            const std::string guard = guardBeyond(one, other);
            return timeText_(one.step->time) + (guard.empty() ? "" : " (" + guard + ')');
        };
        return Message{phrase("cause-delay", "No sensor sees whether %1 comes at time %2 or at time %3."),
                       {eventOf(instead), when(*next, instead), when(instead, *next)}};
    }

    [[nodiscard]] ClockConstraint guardOf(const Taken& taken) const {
        return network_.steps(*taken.before).steps[taken.step->choice].guard;
    }

    /// What one step asks of the clocks and the other does not.
    [[nodiscard]] std::string guardBeyond(const Taken& one, const Taken& other) const {
        static constexpr std::array signs{" < ", " ≤ ", " ≥ ", " > "};
        const ClockConstraint all = guardOf(one);
        const ClockConstraint common = guardOf(other);
        const auto has = [](const ClockConstraint& guard, const ClockBound& atom) {
            return std::ranges::find(guard, atom) != guard.end();
        };
        std::vector<std::string> atoms;
        for (const ClockBound& atom : all) {
            const bool exact = has(all, {atom.clock, Relation::LessEqual, atom.value}) &&
                               has(all, {atom.clock, Relation::GreaterEqual, atom.value});
            const std::string text = network_.clocks()[index(atom.clock)] +
                                     (exact ? " == " : signs[static_cast<std::size_t>(atom.relation)]) +
                                     std::to_string(atom.value);
            if (!has(common, atom) && std::ranges::find(atoms, text) == atoms.end()) {
                atoms.push_back(text);
            }
        }
        return joinedBy(atoms, " && ");
    }

    [[nodiscard]] const std::string& locationIn(const Configuration& at, ProcessId process) const {
        return network_.processes()[index(process)].locations[at[index(process)]].name;
    }

    [[nodiscard]] const std::string& eventOf(const Taken& taken) const {
        return network_.events()[index(taken.step->event)].name;
    }

    [[nodiscard]] std::vector<std::string> wordsFor(const Taken& taken) const {
        return {network_.processes()[index(taken.edge.process)].name, eventOf(taken),
                locationIn(taken.step->configuration, taken.edge.process)};
    }

    /// In dense time, the time is the last argument.
    [[nodiscard]] Message timed(Phrase logical, Phrase dense, std::vector<std::string> words,
                                const Rational& time) const {
        if (!network_.logicalTime()) {
            words.push_back(timeText_(time));
        }
        return {network_.logicalTime() ? logical : dense, std::move(words)};
    }

    const Network& network_;
    const ConfusingPair& pair_;
    const std::function<std::string(const Rational&)>& timeText_;
    std::vector<std::array<Path, 2>> paths_; ///< Per process and side.
};

} // namespace

std::vector<FaultTypeId> confusedWith(const Network& network, const ConfusingPair& pair) {
    std::set<FaultTypeId> types;
    const std::optional<Conditions::Violation>& violation = pair.conditions.violation;
    for (const ConfusingPair::Move& move : pair.moves) {
        if (const std::optional<RunStep>& step = move.normal) {
            types.insert(network.faultTypeOf(step->event));
            if (violation && pair.conditions.isFault(network, violation->type, step->event, step->edges)) {
                types.insert(violation->type);
            }
        }
    }
    types.erase(noFault);
    types.erase(pair.fault);
    return {types.begin(), types.end()};
}

std::vector<std::string> confusedWithNames(const Network& network, const ConfusingPair& pair) {
    std::vector<std::string> names;
    for (const FaultTypeId type : confusedWith(network, pair)) {
        names.push_back(network.faultTypes()[index(type)]);
    }
    return names;
}

std::string valueText(const Variable& variable, std::int32_t value) {
    if (variable.boolean) {
        return value != 0 ? "true" : "false";
    }
    return std::to_string(value);
}

Cause causeOf(const Network& network, const ConfusingPair& pair,
              const std::function<std::string(const Rational&)>& timeText) {
    return CauseFinder(network, pair, timeText).find();
}

} // namespace faultscope
