// The faulty run is copy L, the fault-free run copy R, and the process Monitor measures what follows L's first fault.

#include "core/formats/tchecker/twin.h"

#include "core/formats/common/strings.h"
#include "core/formats/common/writing.h"
#include "core/formats/flatten/joint_steps.h"
#include "core/formats/flatten/single_automaton.h"
#include "core/formats/tchecker/lines.h"

#include <algorithm>
#include <map>
#include <set>

namespace faultscope {
namespace {

constexpr std::size_t greatestTwinSyncs = 1'000'000;

/// TChecker's rule for committed locations would hold across both copies. So they become urgent, a counter tells how
/// many automata are in one, and a step needs either that to be zero or a part that leaves a committed location.
class CommittedRule {
public:
    CommittedRule(FlatModel& copy, const std::string& prefix, Identifiers& events)
        : copy_(copy), events_(events), counter_("committed_" + prefix.substr(0, 1)) {}

    std::vector<JointStep> apply(std::vector<JointStep> steps) {
        std::int32_t initially = 0;
        for (Automaton& automaton : copy_.model.automata) {
            initially += count(automaton);
        }
        if (!needed_) {
            return steps;
        }
        const auto most = static_cast<std::int32_t>(copy_.model.automata.size());
        copy_.integers.push_back({.name = counter_, .highest = most, .initial = initially});
        const std::string free = events_.fresh("uncommitted");
        copy_.model.automata.push_back(
            {.name = counter_ + ".gate",
             .locations = {{.id = ItemId{1}, .name = {"open"}, .initial = true}},
             .edges = {{.source = ItemId{1}, .target = ItemId{1}, .event = {free}, .guard = {counter_ + "==0"}}}});
        std::vector<JointStep> variants;
        for (JointStep& step : steps) {
            for (std::size_t i = 0; i < step.vector.parts.size(); ++i) {
                const SyncVector::Part& part = step.vector.parts[i];
                if (const auto found = leaving_.find({part.automaton, part.event}); found != leaving_.end()) {
                    variants.emplace_back(step).vector.parts[i] = {part.automaton, found->second};
                }
            }
            step.vector.parts.push_back({copy_.model.automata.back().name, free});
            variants.push_back(std::move(step));
        }
        return variants;
    }

private:
    /// Returns 1 if the automaton starts in a committed location.
    int count(Automaton& automaton) {
        std::set<ItemId> committed;
        std::set<bool> starts;
        for (Location& location : automaton.locations) {
            if (location.initial) {
                starts.insert(location.urgency == Urgency::Committed);
            }
            if (location.urgency == Urgency::Committed) {
                committed.insert(location.id);
                location.urgency = Urgency::Urgent;
                needed_ = true;
            }
        }
        if (starts.size() > 1) {
            throw Error(
                phrase("twin.initial",
                       "The twin cannot be written for an automaton with both committed and other initial locations."));
        }
        std::vector<Edge> copies;
        for (Edge& edge : automaton.edges) {
            const bool leaves = committed.contains(edge.source);
            if (leaves != committed.contains(edge.target)) {
                edge.update.text +=
                    (edge.update.text.empty() ? "" : "; ") + counter_ + "=" + counter_ + (leaves ? "-1" : "+1");
            }
            if (leaves) {
                std::string& event = leaving_[{automaton.name, edge.event.text}];
                event = event.empty() ? events_.fresh(edge.event.text + "_committed") : event;
                copies.emplace_back(edge).event.text = event;
            }
        }
        std::ranges::move(copies, std::back_inserter(automaton.edges));
        return starts.contains(true) ? 1 : 0;
    }

    FlatModel& copy_;
    Identifiers& events_;
    std::string counter_;
    bool needed_ = false;
    std::map<std::pair<std::string, std::string>, std::string> leaving_; ///< The event of such edges' copies.
};

/// Beside the other copy, a vector of weak parts could fire without any of them. One at a time is made strong.
std::vector<JointStep> withStrongParts(std::vector<JointStep> steps) {
    std::vector<JointStep> strong;
    for (JointStep& step : steps) {
        if (!std::ranges::all_of(step.vector.parts, &SyncVector::Part::weak)) {
            strong.push_back(std::move(step));
            continue;
        }
        for (std::size_t i = 0; i < step.vector.parts.size(); ++i) {
            strong.emplace_back(step).vector.parts[i].weak = false;
        }
    }
    return strong;
}

class TwinWriter {
public:
    TwinWriter(const Network& network, const View& view, const TwinQuestion& question)
        : network_(network), view_(view), question_(question) {}

    std::string write(const Model& plant) {
        FlatModel left = flatten(plant, "L_");
        FlatModel right = flatten(plant, "R_");
        for (const Event& event : left.model.events) {
            events_.reserve(event.name);
        }
        for (std::string* event : {&faultEvent_, &step_, &watch_}) {
            *event = events_.fresh(*event);
        }
        const std::vector<JointStep> faulty = addCopy(left, "L_");
        pairUp(faulty, addCopy(right, "R_"));
        separateVectors(vectors_, automata_, "Order", [this] { return events_.fresh("order"); });
        automata_.push_back(monitor());
        return text();
    }

private:
    std::vector<JointStep> addCopy(FlatModel& copy, const std::string& prefix) {
        std::vector<JointStep> steps = withStrongParts(jointSteps(copy.model));
        steps = CommittedRule(copy, prefix, events_).apply(std::move(steps));
        for (JointStep& step : steps) {
            for (SyncVector::Part& part : step.vector.parts) {
                part.automaton.insert(0, prefix);
            }
        }
        for (const Automaton& automaton : copy.model.automata) {
            Automaton& bare = automata_.emplace_back(Automaton{.name = prefix + automaton.name});
            for (const Location& l : automaton.locations) {
                bare.locations.push_back(
                    {.id = l.id, .name = l.name, .invariant = l.invariant, .initial = l.initial, .urgency = l.urgency});
            }
            for (const Edge& e : automaton.edges) {
                bare.edges.push_back(
                    {.source = e.source, .target = e.target, .event = e.event, .guard = e.guard, .update = e.update});
            }
        }
        variables_ += tckVariables(copy);
        return steps;
    }

    [[nodiscard]] bool isFault(const Event& event) const {
        return event.kind == EventKind::Fault &&
               (event.faultType.empty() ? event.name : event.faultType) == question_.faultType;
    }

    [[nodiscard]] View::Symbol symbol(const Event& event) const {
        const auto id = event.kind == EventKind::Observable ? network_.findEvent(event.name) : std::nullopt;
        return id ? view_.states.front().symbol(*id) : View::unseen;
    }

    void pairUp(const std::vector<JointStep>& faulty, const std::vector<JointStep>& normal) {
        std::map<View::Symbol, std::vector<SyncVector>> partners{{View::unseen, {SyncVector{}}}};
        for (const JointStep& step : normal) {
            if (!isFault(step.event)) {
                (symbol(step.event) == View::unseen ? vectors_ : partners[symbol(step.event)]).push_back(step.vector);
            }
        }
        for (const JointStep& step : faulty) {
            for (const SyncVector& partner : partners[symbol(step.event)]) {
                std::vector<SyncVector::Part>& parts = vectors_.emplace_back(step.vector).parts;
                parts.insert(parts.end(), partner.parts.begin(), partner.parts.end());
                if (isFault(step.event) || network_.logicalTime()) {
                    parts.push_back({"Monitor", isFault(step.event) ? faultEvent_ : step_});
                }
            }
            if (vectors_.size() > greatestTwinSyncs) {
                throw Error(phrase("twin.size", "The twin would have more than %1 synchronisations."),
                            {std::to_string(greatestTwinSyncs)});
            }
        }
        vectors_.push_back({{{"Monitor", watch_}}});
    }

    Automaton monitor() {
        constexpr ItemId before{1};
        constexpr ItemId after{2};
        constexpr ItemId bad{3};
        Automaton automaton{
            .name = "Monitor",
            .locations = {{.id = before, .name = {"before"}, .initial = true},
                          {.id = after, .name = {"after"}},
                          {.id = bad, .name = {"bad"}, .urgency = Urgency::Committed, .tags = {"bad"}}}};
        const auto add = [&](ItemId from, ItemId to, const std::string& event, std::string guard, std::string update) {
            automaton.edges.push_back({.source = from,
                                       .target = to,
                                       .event = {event},
                                       .guard = {std::move(guard)},
                                       .update = {std::move(update)}});
        };
        // One round through `bad` must take time. As long a round as the plant's constants keeps the zones few.
        const std::int64_t round = network_.logicalTime() ? 1 : std::max(1, network_.greatestConstant());
        const std::string late =
            question_.delay ? "since>" + std::to_string(*question_.delay) : "since>=" + std::to_string(round);
        add(before, after, faultEvent_, "", "since=0");
        add(after, bad, watch_, late, "since=0");
        if (!question_.delay) {
            add(bad, after, watch_, "", "");
        }
        if (network_.logicalTime()) {
            const std::string most = std::to_string(question_.delay.value_or(0) + 1);
            variables_ += TckLine("int", {"1", "0", most, "0", "since"}).text();
            add(before, before, step_, "", "");
            add(after, after, step_, "since<" + most, "since=since+1");
            add(after, after, faultEvent_, "since<" + most, "since=since+1");
        } else {
            variables_ += TckLine("clock", {"1", "since"}).text();
            add(after, after, faultEvent_, "", "");
        }
        return automaton;
    }

    /// TChecker lets an edge move alone unless a sync line names it. So edges without a vector go, and a vector of one
    /// part is written only if that part is in another too.
    std::string text() {
        std::map<std::pair<std::string, std::string>, bool> shared;
        for (const SyncVector& vector : vectors_) {
            for (const SyncVector::Part& part : vector.parts) {
                shared[{part.automaton, part.event}] |= vector.parts.size() > 1;
            }
        }
        std::set<std::string> used;
        for (Automaton& automaton : automata_) {
            std::erase_if(automaton.edges,
                          [&](const Edge& edge) { return !shared.contains({automaton.name, edge.event.text}); });
            for (const Edge& edge : automaton.edges) {
                used.insert(edge.event.text);
            }
        }
        const TckNames events({used.begin(), used.end()});
        const TckNames processes(namesOf(automata_));
        std::string lines = "system:twin\n\n";
        for (const std::string& event : used) {
            lines += TckLine("event", {events(event)}).text();
        }
        lines += variables_;
        for (Automaton& automaton : automata_) {
            const TckNames locations(distinctLocationNames(automaton));
            for (Location& location : automaton.locations) {
                location.name.text = locations(location.name.text);
            }
            automaton.name = processes(automaton.name);
            lines += tckProcess(automaton, processes, events);
        }
        lines += "\n";
        for (const SyncVector& vector : vectors_) {
            const SyncVector::Part& first = vector.parts.front();
            lines += shared.at({first.automaton, first.event}) ? tckSync(vector, processes, events) : "";
        }
        return lines;
    }

    const Network& network_;
    const View& view_;
    const TwinQuestion& question_;
    Identifiers events_;
    std::string faultEvent_ = "strike";
    std::string step_ = "step";
    std::string watch_ = "watch";
    std::string variables_;
    std::vector<Automaton> automata_;
    std::vector<SyncVector> vectors_;
};

std::string twinHeading(const TwinQuestion& question) {
    const std::string subject = "The fault type " + question.faultType + " is diagnosable";
    if (question.delay) {
        return tckComment(subject + " within " + std::to_string(*question.delay) +
                          " if this says REACHABLE false:\ntck-reach -a covreach -l bad FILE");
    }
    return tckComment(subject + " if this says CYCLE false:\ntck-liveness -a couvscc -l bad FILE");
}

} // namespace

std::string writeTwin(const Model& model, const Network& network, const View& view, const TwinQuestion& question) {
    requireFault(network);
    const std::vector<std::string>& types = network.faultTypes();
    TwinQuestion asked = question;
    asked.faultType = asked.faultType.empty() && types.size() == 1 ? types.front() : asked.faultType;
    if (std::ranges::find(types, asked.faultType) == types.end()) {
        throw Error(phrase("twin.type", "A twin is about one fault type. Choose one of %1."), {joined(types, ", ")});
    }
    if (view.states.size() != 1 || !view.clocks.empty()) {
        throw Error(
            phrase("twin.observer", "The twin can be written for a sensor set or a mask, but not for an observer."));
    }
    // Only in the product can one see that a state has no step, and so idles.
    return twinHeading(asked) +
           TwinWriter(network, view, asked).write(network.logicalTime() ? productOf(model, network, true) : model);
}

} // namespace faultscope
