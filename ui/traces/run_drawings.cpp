#include "ui/traces/run_drawings.h"

#include "core/diagnosis/explain/fault_edges.h"
#include "ui/document/layout_thread.h"
#include "ui/style/text.h"
#include "ui/traces/compact_diagram.h"

#include <algorithm>

namespace faultscope::ui {

bool RunDrawings::setPlant(const ObservedPlant& plant) {

    if (plant_ && plant_->model == plant.model && plant_->conditions == plant.conditions) {
        return false;
    }
    plant_ = plant;
    context_ = plantContext(*plant.model);
    parts_.clear();
    diagrams_.clear();
    layouts_.clear();
    for (const Process& process : plant.network.processes()) {
        const auto id = idAt<ProcessId>(parts_.size());
        parts_.push_back({qt(process.name), plant.automatonOf(id), looksOf(id)});
    }
    if (const Observer* observer = plant.observer()) {
        parts_.push_back({qt(observer->automaton.name), &observer->automaton});
    }
    return true;
}

RunDrawings::Looks RunDrawings::looksOf(ProcessId process) const {
    const ObservedPlant& plant = plant_.value();
    const auto isFault = [&](EventId event) { return plant.network.faultTypeOf(event) != noFault; };
    const auto isSeen = [&](EventId event) {
        return std::ranges::any_of(plant.view.states,
                                   [&](const View::State& state) { return state.symbol(event) != View::unseen; });
    };
    Looks looks;
    for (const auto& [edge, events] : eventsOfEdges(plant.network, process)) {
        const EdgeLook plain = std::ranges::any_of(events, isSeen) ? EdgeLook::Seen : EdgeLook::Unseen;
        looks[edge] = std::ranges::any_of(events, isFault) ? EdgeLook::Fault : plain;
    }
    return looks;
}

void RunDrawings::setArranged(bool arranged) {
    arranged_ = arranged;
    forgetDiagrams();
}

void RunDrawings::forgetDiagrams() {
    diagrams_.clear();
    for (Part& part : parts_) {
        part.diagram = nullptr;
    }
    emit changed();
}

void RunDrawings::requestLayout(const Automaton* automaton, const DrawingContext& context) {
    if (!layouts_.try_emplace(automaton).second) {
        return;
    }
    arrangeLater(*automaton, context, this, [this, automaton, model = plant_.value().model](Automaton arranged) {
        if (plant_ && plant_->model == model) {
            layouts_[automaton] = std::move(arranged);
            for (Part& part : parts_) {
                part.diagram = part.automaton == automaton ? nullptr : part.diagram;
            }
            std::erase_if(diagrams_, [&](const auto& entry) { return entry.first.first == automaton; });
            emit changed();
        }
    });
}

const Diagram& RunDrawings::diagram(std::size_t part) {
    // Drawing together takes several tries, which only the first few diagrams are worth.
    constexpr std::size_t mostCompacted = 16;
    Part& own = parts_[part];
    if (own.diagram == nullptr) {
        const auto [entry, isNew] = diagrams_.try_emplace({own.automaton, own.looks});
        own.diagram = &entry->second;
        if (isNew && own.automaton != nullptr) {
            DrawingContext context = part < plant_.value().network.processes().size() ? context_ : observerContext();
            context.looks = own.looks;
            if (arranged_) {
                requestLayout(own.automaton, context);
            }
            const Automaton automaton = arranged_ ? layouts_[own.automaton].value_or(*own.automaton) : *own.automaton;
            entry->second =
                diagrams_.size() <= mostCompacted ? compactDiagram(automaton, context) : Diagram(automaton, context);
        }
    }
    return *own.diagram;
}

Highlights RunDrawings::lit(std::size_t part, const Frame& frame, std::size_t side) const {
    const ObservedPlant& plant = plant_.value();
    const std::vector<Process>& processes = plant.network.processes();
    if (part == processes.size()) {
        return {.items = {plant.view.states[frame.view.state].id}};
    }
    const RunState& run = frame.runs[side];
    Highlights lit;
    for (const std::uint32_t location : run.locationsOf(part)) {
        lit.items.insert(processes[part].locations[location].id);
    }
    for (const EdgeRef& edge : run.edges) {
        if (index(edge.process) == part) {
            lit.items.insert(edge.edge);
        }
    }
    return lit;
}

} // namespace faultscope::ui
