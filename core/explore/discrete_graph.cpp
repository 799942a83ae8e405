#include "core/explore/discrete_graph.h"

#include "core/explore/reachability.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <algorithm>
#include <deque>
#include <string_view>

namespace faultscope {
namespace {

std::string_view bytesOf(const Configuration& configuration) {
    return {reinterpret_cast<const char*>(configuration.data()), configuration.size() * sizeof(std::int32_t)};
}

} // namespace

struct DiscreteGraph::Store {
    struct Entry {
        Node node;
        std::optional<std::vector<Arc>> arcs;
    };

    Network network;
    Progress& progress;
    Failures failures;
    std::vector<ConfigurationId> initial;
    std::deque<Entry> entries;
    /// The keys point into the entries.
    boost::unordered_flat_map<std::string_view, ConfigurationId, std::hash<std::string_view>> ids;
    bool failuresRuledOut = false;
};

DiscreteGraph::DiscreteGraph(Network network, Progress& progress, Failures failures)
    : store_(new Store{std::move(network), progress, failures}) {
    for (const Configuration& start : store_->network.initial()) {
        if (std::ranges::all_of(store_->network.invariant(start),
                                [](const ClockBound& atom) { return holdsAt(atom, 0); })) {
            store_->initial.push_back(intern(start));
        }
    }
}

DiscreteGraph::~DiscreteGraph() = default;

const Network& DiscreteGraph::network() const {
    return store_->network;
}

const std::vector<ConfigurationId>& DiscreteGraph::initial() const {
    return store_->initial;
}

const DiscreteGraph::Node& DiscreteGraph::node(ConfigurationId id) const {
    return store_->entries[index(id)].node;
}

const std::vector<DiscreteGraph::Arc>& DiscreteGraph::arcs(ConfigurationId id) {
    Store::Entry& entry = store_->entries[index(id)];
    if (entry.arcs) {
        return *entry.arcs;
    }
    Steps found = store_->network.steps(entry.node.configuration);
    if (!found.failing.empty() && store_->failures == Failures::Report && !store_->failuresRuledOut) {
        requireNoFailingStep(store_->network, store_->progress);
        store_->failuresRuledOut = true;
    }
    std::vector<Arc> arcs;
    arcs.reserve(found.steps.size());
    for (Step& step : found.steps) {
        arcs.push_back({step.event, store_->network.faultTypeOf(step.event), intern(step.target), std::move(step.guard),
                        std::move(step.resets), step.cost, std::move(step.edges)});
    }
    if (store_->failures == Failures::Keep) {
        for (FailingStep& step : found.failing) {
            arcs.push_back(
                {.event = failingEvent, .target = id, .guard = std::move(step.guard), .edges = std::move(step.edges)});
        }
    }
    return entry.arcs.emplace(std::move(arcs));
}

bool DiscreteGraph::expanded(ConfigurationId id) const {
    return store_->entries[index(id)].arcs.has_value();
}

ConfigurationId DiscreteGraph::intern(const Configuration& configuration) {
    if (const auto known = store_->ids.find(bytesOf(configuration)); known != store_->ids.end()) {
        return known->second;
    }
    const Network& network = store_->network;
    const auto id = idAt<ConfigurationId>(size());
    store_->entries.push_back({{configuration, network.invariant(configuration), network.ceilings(configuration),
                                network.rate(configuration), network.frozen(configuration)}});
    store_->ids.emplace(bytesOf(node(id).configuration), id);
    return id;
}

std::size_t DiscreteGraph::size() const {
    return store_->entries.size();
}

} // namespace faultscope
