#include "core/formats/flatten/single_automaton.h"

#include "core/formats/common/strings.h"
#include "core/formats/common/writing.h"

#include <map>
#include <set>

namespace faultscope {
namespace {

constexpr std::size_t greatestProduct = 500'000;

class ProductBuilder {
public:
    ProductBuilder(const Model& model, const Network& network) : network_(network) {
        std::map<std::string, const Automaton*> drawn;
        for (const Automaton& automaton : model.automata) {
            drawn.emplace(automaton.name, &automaton);
        }
        for (const Process& process : network.processes()) {
            parts_.push_back(drawn.at(process.automaton));
            names_.push_back(distinctLocationNames(*parts_.back()));
        }
    }

    Automaton build(bool idling) {
        for (const Configuration& start : network_.initial()) {
            product_.locations[state(start)].initial = true;
        }
        if (parts_.size() == 1 && network_.variables().empty()) { // A plain automaton keeps what cannot be reached.
            for (std::int32_t location = 0; location < std::ssize(names_.front()); ++location) {
                state({location});
            }
        }
        for (std::size_t source = 0; source < queue_.size(); ++source) {
            addEdges(source, idling);
        }
        auto id = static_cast<std::uint32_t>(queue_.size());
        for (Edge& edge : product_.edges) {
            edge.id = ItemId{++id};
        }
        return std::move(product_);
    }

private:
    void addEdges(std::size_t source, bool idling) {
        const Steps next = network_.steps(*queue_[source]);
        if (!next.failing.empty()) {
            throw Error(next.failing.front().error);
        }
        std::set<std::pair<EventId, std::size_t>> added;
        for (const Step& step : next.steps) {
            const std::size_t target = state(step.target);
            if ((idling || step.event != idleEvent) && added.emplace(step.event, target).second) {
                product_.edges.push_back(
                    {.source = idAt<ItemId>(source + 1),
                     .target = idAt<ItemId>(target + 1),
                     .event = {step.event == idleEvent ? "tau" : network_.events()[index(step.event)].name}});
            }
        }
        if (queue_.size() + product_.edges.size() > greatestProduct) {
            throw Error(
                phrase("product.size", "As one automaton the model would have more than %1 states and transitions."),
                {std::to_string(greatestProduct)});
        }
    }

    std::size_t state(const Configuration& configuration) {
        const auto [entry, added] = states_.emplace(configuration, queue_.size());
        if (added) {
            queue_.push_back(&entry->first);
            std::vector<std::string> words;
            for (std::size_t i = 0; i < configuration.size(); ++i) {
                words.push_back(i < names_.size() ? names_[i][configuration[i]] : std::to_string(configuration[i]));
            }
            Location location{.id = idAt<ItemId>(queue_.size()), .name = {joined(words, ",")}};
            if (parts_.size() == 1) {
                location.tags = parts_.front()->locations[configuration.front()].tags;
            }
            product_.locations.push_back(std::move(location));
        }
        return entry->second;
    }

    const Network& network_;
    std::vector<const Automaton*> parts_;
    std::vector<std::vector<std::string>> names_; ///< Per process and location.
    std::map<Configuration, std::size_t> states_;
    std::vector<const Configuration*> queue_;
    Automaton product_{.name = "G"};
};

} // namespace

Model productOf(const Model& model, const Network& network, bool idling) {
    Model product{.name = model.name, .automata = {ProductBuilder(model, network).build(idling)}};
    for (const EventInfo& event : network.events()) {
        product.events.push_back(
            {.name = event.name,
             .kind = event.kind,
             .faultType = event.faultType != noFault ? network.faultTypes()[index(event.faultType)] : "",
             .synchronisation = Synchronisation::Independent});
    }
    return product;
}

} // namespace faultscope
