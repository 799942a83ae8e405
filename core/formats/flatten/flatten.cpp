#include "core/formats/flatten/flatten.h"
#include "core/compile/compiler.h"

#include "core/formats/flatten/joint_steps.h"
#include "core/formats/flatten/watchers.h"

#include <algorithm>
#include <iterator>

namespace faultscope {
namespace compiled {
namespace {

class Flattener {
public:
    Flattener(const Model& model, const Tables& tables, const std::string& prefix, const std::string& file)
        : model_(model), tables_(tables), file_(file), ranges_(tables.program), memory_(tables.program, prefix, flat_),
          drawnEdges_(model.automata.size()) {}

    FlatModel run() {
        Model& flat = flat_.model;
        flat = {.name = model_.name, .note = model_.note, .denseTime = model_.denseTime};
        for (std::size_t i = 0; i < model_.automata.size(); ++i) {
            for (const Edge& edge : model_.automata[i].edges) {
                drawnEdges_[i].emplace(edge.id, &edge);
            }
        }
        for (std::uint32_t process = 0; process < tables_.processes.size(); ++process) {
            addProcess(process);
        }
        watchers_.watchUrgentChannels(edges_);
        std::vector<Automaton> attendants =
            synchronise(tables_, memory_, edges_, flat, automatonNames_,
                        [this](std::uint32_t process) { return watchers_.whereabouts(process); });
        for (FlatEdge& edge : edges_) {
            if (!edge.label.empty() && !flat.automata[edge.process].locations[edge.source].branchPoint) {
                draw(edge);
            }
        }
        for (Automaton& automaton : flat.automata) {
            std::erase_if(automaton.locations, [](const Location& location) { return location.branchPoint; });
        }
        std::ranges::move(attendants, std::back_inserter(flat.automata));
        watchers_.join(flat, automatonNames_);
        flat_.watched = watchers_.firstReason();
        DistinctNames events;
        for (const Event& event : flat.events) {
            events.fresh(event.name);
        }
        separateVectors(flat.vectors, flat.automata, automatonNames_.fresh("Order"), [&] {
            flat.events.push_back({events.fresh("order"), EventKind::Hidden, {}, Synchronisation::Independent});
            return flat.events.back().name;
        });
        return std::move(flat_);
    }

private:
    [[nodiscard]] const Automaton& original(std::uint32_t process) const {
        return model_.automata[tables_.instances[process].automaton];
    }

    [[nodiscard]] const Edge& original(std::uint32_t process, const Transition& transition) const {
        return *drawnEdges_[tables_.instances[process].automaton].at(transition.id);
    }

    /// Gives the work's refusal the label's place.
    template <class Work>
    auto within(const Label& label, std::uint32_t process, ItemId item, Field field, Work work) const {
        try {
            return work();
        } catch (const Error& error) {
            Message message = error.message();
            const Source source = sourceOf(label, file_, original(process).name, item, field);
            message.place = source.place(source.whole());
            throw Error(std::move(message));
        }
    }

    static std::string amountText(const Label& label, std::int32_t amount) {
        return amount == 0 && trimmed(label.text).empty() ? "" : std::to_string(amount);
    }

    std::string invariantText(std::uint32_t process, std::uint32_t at) {
        const std::vector<FlatGuard> guards =
            flattenCondition(context_, tables_.instances[process].positions[at].invariant);
        if (guards.size() <= 1) {
            return guards.empty() ? never : guards.front().text();
        }
        std::vector<FlatCase> cases;
        cases.reserve(guards.size());
        for (const FlatGuard& guard : guards) {
            cases.push_back({0, guard});
        }
        watchers_.watchLocation(process, at, cases);
        return {};
    }

    std::int32_t fixedRate(std::uint32_t process, std::uint32_t at) {
        const std::vector<FlatCase> cases = casesOfValue(context_, tables_.instances[process].positions[at].rate);
        if (cases.size() == 1) {
            return cases.front().value;
        }
        watchers_.watchLocation(process, at, cases);
        return 0;
    }

    void addProcess(std::uint32_t process) {
        const Automaton& drawn = original(process);
        const std::string& name = tables_.processes[process].name;
        Automaton& automaton =
            flat_.model.automata.emplace_back(Automaton{.name = automatonNames_.fresh(name.empty() ? "P" : name),
                                                        .locations = drawn.locations,
                                                        .note = drawn.note});
        nextIds_.push_back(index(automaton.freshId()));
        DistinctNames names;
        for (std::uint32_t at = 0; at < automaton.locations.size(); ++at) {
            const Position& position = tables_.instances[process].positions[at];
            Location& location = automaton.locations[at];
            location.name.text = names.fresh(tables_.processes[process].locations[at].name);
            location.faultType.clear();
            location.invariant.text = within(location.invariant, process, location.id, Field::Invariant,
                                             [&] { return invariantText(process, at); });
            location.rate.text = amountText(location.rate, within(location.rate, process, location.id, Field::Rate,
                                                                  [&] { return fixedRate(process, at); }));
            for (const Transition& transition : position.transitions) {
                expand({.process = process, .source = at, .transition = &transition});
            }
        }
    }

    std::vector<FlatCase> eventCases(const Transition& transition) {
        if (!transition.channel) {
            return {{static_cast<std::int32_t>(transition.event)}};
        }
        std::vector<FlatCase> cases = casesOfAddress(context_, *transition.channel);
        for (FlatCase& one : cases) {
            one.value = static_cast<std::int32_t>(tables_.program.cells[one.value].slot);
        }
        return cases;
    }

    void expand(FlatEdge edge) {
        const Transition& transition = *edge.transition;
        const Edge& drawn = original(edge.process, transition);
        const auto in = [&](const Label& label, Field field, auto work) {
            return within(label, edge.process, drawn.id, field, work);
        };
        auto guards = in(drawn.guard, Field::Guard, [&] { return flattenCondition(context_, transition.guard); });
        if (guards.empty() && transition.role == Role::Joint) {
            guards.push_back({{{never}}});
        }
        const auto events = in(drawn.event, Field::Event, [&] { return eventCases(transition); });
        const auto costs = in(drawn.cost, Field::Cost, [&] { return casesOfValue(context_, transition.cost); });
        edge.update = in(drawn.update, Field::Update, [&] { return flattenUpdate(context_, transition.update); });
        for (const FlatCase& event : events) {
            for (const FlatCase& cost : costs) {
                edge.event = idAt<EventId>(event.value);
                edge.cost = cost.value;
                for (FlatGuard& guard : pairings(pairings(guards, {event.guard}), {cost.guard})) {
                    edge.guard = std::move(guard);
                    edges_.push_back(edge);
                }
            }
            if (std::ssize(edges_) > limits::expansion.most) {
                throw Error(tooLargeToFlatten);
            }
        }
    }

    void draw(FlatEdge& flat) {
        Automaton& automaton = flat_.model.automata[flat.process];
        Edge& edge = automaton.edges.emplace_back();
        if (flat.transition != nullptr) {
            edge = original(flat.process, *flat.transition);
            edge.target = automaton.locations[flat.transition->target].id;
            edge.nails.resize(flat.transition->branches.empty() ? edge.nails.size() : 0);
        } else {
            edge.source = edge.target = automaton.locations[flat.source].id;
        }
        edge.id = idAt<ItemId>(nextIds_[flat.process]++);
        edge.select = edge.weight = {};
        edge.event.text = std::move(flat.label);
        edge.guard.text = flat.guard.text();
        appendStatement(flat.update, watchers_.bookkeeping(flat));
        edge.update.text = std::move(flat.update);
        edge.cost.text = amountText(edge.cost, flat.cost);
    }

    static constexpr const char* never = "0 == 1";

    const Model& model_;
    const Tables& tables_;
    const std::string& file_;
    FlatModel flat_;
    Ranges ranges_;
    FlatMemory memory_;
    FlatContext context_{tables_.program, ranges_, memory_};
    Watchers watchers_{tables_, memory_};
    std::vector<std::unordered_map<ItemId, const Edge*>> drawnEdges_;
    DistinctNames automatonNames_;
    std::vector<FlatEdge> edges_;
    std::vector<std::uint32_t> nextIds_;
};

} // namespace
} // namespace compiled

FlatModel flatten(const Model& model, const std::string& prefix, const std::string& file) {
    compiled::Tables tables;
    compiled::Findings findings(compiled::Findings::Mode::FirstError);
    compiled::compileTables(model, file, findings, tables);
    return compiled::Flattener(model, tables, prefix, file).run();
}

} // namespace faultscope
