// The credits are the least fixed point of an energy game. Two steps raise them from below, in turns. A sweep
// carries changes along long paths. A search in the manner of Dijkstra, over the edges that do not lower the credit,
// jumps to where sweeps round a positive cycle would only creep (Schewe's strategy improvement, in the form that
// Ohlmann gave it as a reduction of potentials).

#include "core/cost/ratio_game.h"

#include "core/cost/corner_space.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>

namespace faultscope {
namespace {

Int128 toInt128(const mpz_class& value) {
    const mpz_class high = value >> 62;
    const mpz_class low = value - (high << 62);
    return Int128{high.get_si()} * (Int128{1} << 62) + low.get_si();
}

/// Weights under which a cycle is positive if it breaks the limit, and negative otherwise: their lower digits
/// settle the cycles that meet the limit exactly.
std::vector<Int128> weightsBeyond(const PricedGraph& graph, const CostLimit& limit) {
    const mpz_class nodes = graph.size();
    Rational allowed = limit.cost.value * graph.tick().get_num();
    if (limit.cost.infinite) {
        for (const Price& price : graph.prices()) {
            allowed += nodes * graph.wholeCost(price);
        }
    }
    std::vector<Int128> weights;
    for (const Price& price : graph.prices()) {
        const int ticks = price.tick ? 1 : 0;
        const mpz_class beyond = graph.wholeCost(price) * allowed.get_den() - ticks * allowed.get_num();
        const bool tieLoses = price.tick && limit.strict && !limit.cost.infinite;
        const mpz_class weight = beyond * (nodes * nodes + 1) + (tieLoses ? nodes : mpz_class(-1));
        if (abs(weight) * nodes >= mpz_class(1) << 123) {
            throw Stopped(tooLargeForCosts());
        }
        weights.push_back(toInt128(weight));
    }
    return weights;
}

class EnergySolver {
public:
    EnergySolver(const PricedGraph& graph, const std::vector<bool>& payerPicks, Credits& credits, Progress& progress)
        : graph_(graph), payerPicks_(payerPicks), credits_(credits), pulse_(progress),
          order_(successorsFirst(graph, progress)) {}

    void run() {
        while (sweep()) {
            jump();
        }
    }

private:
    using Node = PricedGraph::Node;
    using Offer = std::pair<Int128, Node>;

    bool sweep() {
        bool changed = false;
        for (const Node node : order_) {
            pulse_();
            if (credits_.lost(node)) {
                continue;
            }
            Int128 best = payerPicks_[node] ? Credits::unbounded : 0;
            for (const PricedGraph::EdgeIndex edge : graph_.edgesFrom(node)) {
                const Int128 credit = credits_.through(graph_.edge(edge));
                best = payerPicks_[node] ? std::min(best, credit) : std::max(best, credit);
            }
            if (best > credits_.needed[node]) {
                credits_.needed[node] = best;
                changed = true;
            }
        }
        return changed;
    }

    void reverseEdges() {
        firstIncoming_.assign(graph_.size() + 2, 0);
        for (PricedGraph::EdgeIndex edge = 0; edge < graph_.edgeCount(); ++edge) {
            pulse_();
            ++firstIncoming_[graph_.edge(edge).target + 2];
        }
        std::partial_sum(firstIncoming_.begin(), firstIncoming_.end(), firstIncoming_.begin());
        incoming_.resize(graph_.edgeCount());
        for (Node node = 0; node < graph_.size(); ++node) {
            pulse_();
            for (const PricedGraph::EdgeIndex edge : graph_.edgesFrom(node)) {
                incoming_[firstIncoming_[graph_.edge(edge).target + 1]++] = {node, graph_.edge(edge).price};
            }
        }
    }

    /// Raises each credit by what the opponent can collect before the first edge that lowers it.
    void jump() {
        if (firstIncoming_.empty()) {
            reverseEdges();
        }
        startJump();
        while (!ready_.empty() || !offers_.empty()) {
            pulse_();
            if (!ready_.empty()) {
                const Node node = ready_.back();
                ready_.pop_back();
                passOn(node);
            } else {
                const Node node = offers_.top().second;
                offers_.pop();
                if (std::exchange(waiting_[node], 0) != 0) {
                    ready_.push_back(node);
                }
            }
        }
        for (Node node = 0; node < graph_.size(); ++node) {
            credits_.needed[node] = waiting_[node] == 0 ? credits_.needed[node] + rise_[node] : Credits::unbounded;
        }
    }

    void startJump() {
        rise_.assign(graph_.size(), 0);
        waiting_.assign(graph_.size(), 0);
        for (Node node = 0; node < graph_.size(); ++node) {
            pulse_();
            if (credits_.lost(node)) {
                continue;
            }
            const auto edges = graph_.edgesFrom(node);
            const auto rising = std::ranges::count_if(edges, [&](PricedGraph::EdgeIndex edge) {
                return credits_.through(graph_.edge(edge)) >= credits_.needed[node];
            });
            if (payerPicks_[node] ? rising < std::ranges::distance(edges) : rising == 0) {
                ready_.push_back(node);
            } else {
                waiting_[node] = static_cast<std::uint32_t>(rising);
                rise_[node] = payerPicks_[node] ? Credits::unbounded : 0;
            }
        }
    }

    void passOn(Node node) {
        for (std::uint32_t i = firstIncoming_[node]; i < firstIncoming_[node + 1]; ++i) {
            const auto [source, price] = incoming_[i];
            if (waiting_[source] == 0) {
                continue;
            }
            const Int128 step = credits_.weights[price] + credits_.needed[node] - credits_.needed[source];
            if (step < 0) {
                continue;
            }
            if (!payerPicks_[source]) {
                rise_[source] = std::max(rise_[source], step + rise_[node]);
                if (--waiting_[source] == 0) {
                    ready_.push_back(source);
                }
            } else if (step + rise_[node] < rise_[source]) {
                rise_[source] = step + rise_[node];
                offers_.emplace(rise_[source], source);
            }
        }
    }

    const PricedGraph& graph_;
    const std::vector<bool>& payerPicks_;
    Credits& credits_;
    Pulse pulse_;
    std::vector<Node> order_;
    std::vector<std::uint32_t> firstIncoming_;
    std::vector<std::pair<Node, std::uint32_t>> incoming_; ///< Source and price.
    std::vector<Int128> rise_;
    std::vector<std::uint32_t> waiting_; ///< Rising edges whose targets are not settled; 0 once the node is.
    std::vector<Node> ready_;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers_;
};

} // namespace

Credits solveRatioGame(const PricedGraph& graph, const std::vector<bool>& payerPicks, const CostLimit& limit,
                       Progress& progress) {
    progress.reserve(std::size_t{graph.size()} * 48 + graph.edgeCount() * 8);
    Credits credits{weightsBeyond(graph, limit), std::vector<Int128>(graph.size())};
    EnergySolver(graph, payerPicks, credits, progress).run();
    return credits;
}

} // namespace faultscope
