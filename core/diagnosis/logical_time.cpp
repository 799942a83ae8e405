// Without clocks the twin plant is a finite graph. Confusion is endless if, after the fault, a cycle holds a step of
// the faulty run; otherwise its length is that of the longest path. The graph grows breadth first and is judged each
// time it has doubled, so that a short witness is found without building it all.

#include "core/diagnosis/confusion.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <algorithm>
#include <deque>

namespace faultscope {
namespace {

class StepGraph {
public:
    StepGraph(const TwinPlant& product, Progress& progress) : product_(product), progress_(progress) {
        for (const TwinPlant::State& state : product.initial()) {
            number(state, {none, 0, false});
        }
    }

    [[nodiscard]] std::size_t size() const { return nodes_.size(); }

    /// Expands nodes until that many are; returns whether all are.
    bool grow(std::size_t count) {
        std::vector<TwinPlant::Transition> transitions;
        for (auto from = static_cast<std::uint32_t>(ends_.size()); from < std::min(count, size()); ++from) {
            progress_.advance();
            const TwinPlant::State state = nodes_[from].state;
            product_.prepare(state);
            product_.transitions(state, transitions);
            for (std::uint32_t choice = 0; choice < transitions.size(); ++choice) {
                const TwinPlant::Hop& hop = transitions[choice].hop;
                // An observer's clocks stand still at zero.
                if (hop.view == nullptr || std::ranges::all_of(hop.view->source->guard, [](const ClockBound& atom) {
                        return holdsAt(atom, 0);
                    })) {
                    const std::uint32_t to = number(transitions[choice].target, {from, choice, false});
                    if (state.faulty != 0) {
                        links_.push_back({to, choice, hop.first != nullptr});
                    }
                }
            }
            ends_.push_back(links_.size());
        }
        return ends_.size() == size();
    }

    /// Tarjan's algorithm, which finishes a component after all that it leads to.
    void measure() {
        components_.assign(size(), none);
        ahead_.assign(size(), 0);
        std::vector<std::uint32_t> order(size(), none);
        std::vector<std::uint32_t> low(size());
        std::vector<std::uint32_t> open;
        std::vector<std::pair<std::uint32_t, std::size_t>> path;
        std::uint32_t visited = 0;
        const auto enter = [&](std::uint32_t node) {
            order[node] = low[node] = visited++;
            open.push_back(node);
            path.emplace_back(node, firstLink(node));
            if (visited % 4096 == 0) {
                progress_.poll();
            }
        };
        for (std::uint32_t root = 0; root < size(); ++root) {
            if (order[root] == none) {
                enter(root);
            }
            while (!path.empty()) {
                auto& [node, link] = path.back();
                if (link == endLink(node)) {
                    if (low[node] == order[node]) {
                        closeComponent(node, open);
                    }
                    path.pop_back();
                } else if (const std::uint32_t to = links_[link].node; order[to] == none) {
                    enter(to);
                } else {
                    low[node] = components_[to] == none ? std::min(low[node], low[to]) : low[node];
                    ++link;
                }
            }
        }
    }

    /// After measure(): a nearest lasso, or else a path of more than `limit` steps, or else the longest's length.
    Confusion judge(std::optional<std::int64_t> limit) {
        Confusion confusion{.states = size()};
        for (std::uint32_t node = 0; node < size() && !confusion.lasso; ++node) {
            if (nodes_[node].state.faulty == 0) {
                continue;
            }
            confusion.longest = std::max(confusion.longest, bound::weak<std::int64_t>(ahead_[node]));
            if (ahead_[node] == none || (limit && ahead_[node] > *limit)) {
                confusion.lasso = lassoFrom(node, limit);
            }
        }
        return confusion;
    }

private:
    static constexpr std::uint32_t none = UINT32_MAX;

    struct Link {
        std::uint32_t node;
        std::uint32_t choice;
        bool counts;
    };
    struct Node {
        TwinPlant::State state;
        Link parent;
    };

    std::uint32_t number(const TwinPlant::State& state, const Link& parent) {
        const auto [place, added] = numbers_.try_emplace(state, static_cast<std::uint32_t>(size()));
        if (added) {
            nodes_.push_back({state, parent});
        }
        return place->second;
    }

    [[nodiscard]] std::size_t firstLink(std::uint32_t node) const {
        return node == 0 || node >= ends_.size() ? 0 : ends_[node - 1];
    }
    [[nodiscard]] std::size_t endLink(std::uint32_t node) const { return node >= ends_.size() ? 0 : ends_[node]; }

    void closeComponent(std::uint32_t root, std::vector<std::uint32_t>& open) {
        std::size_t first = open.size();
        do {
            components_[open[--first]] = root;
        } while (open[first] != root);
        std::uint32_t most = 0;
        for (std::size_t k = first; k < open.size(); ++k) {
            for (std::size_t i = firstLink(open[k]); i < endLink(open[k]); ++i) {
                const Link& link = links_[i];
                const bool endless = components_[link.node] == root ? link.counts : ahead_[link.node] == none;
                most = std::max(most, endless ? none : ahead_[link.node] + (link.counts ? 1 : 0));
            }
        }
        for (; open.size() > first; open.pop_back()) {
            ahead_[open.back()] = most;
        }
    }

    /// Extends `choices` by a shortest way from `from` that ends with a wanted link, and returns that link's ends.
    template <class Wanted>
    std::pair<std::uint32_t, Link> walk(std::uint32_t from, std::vector<std::uint32_t>& choices, Wanted wanted) {
        boost::unordered_flat_map<std::uint32_t, Link> parents{{from, {none, 0, false}}};
        for (std::deque<std::uint32_t> waiting{from}; !waiting.empty(); waiting.pop_front()) {
            progress_.advance();
            const std::uint32_t node = waiting.front();
            for (std::size_t i = firstLink(node); i < endLink(node); ++i) {
                if (wanted(node, links_[i])) {
                    const auto before = std::ssize(choices);
                    for (Link back{node, links_[i].choice, false}; back.node != none; back = parents.at(back.node)) {
                        choices.push_back(back.choice);
                    }
                    std::reverse(choices.begin() + before, choices.end());
                    return {node, links_[i]};
                }
                if (parents.try_emplace(links_[i].node, Link{node, links_[i].choice, false}).second) {
                    waiting.push_back(links_[i].node);
                }
            }
        }
        throw std::logic_error("a measured path is missing");
    }

    Lasso lassoFrom(std::uint32_t node, std::optional<std::int64_t> limit) {
        std::vector<std::uint32_t> choices;
        std::uint32_t root = node;
        for (; nodes_[root].parent.node != none; root = nodes_[root].parent.node) {
            choices.push_back(nodes_[root].parent.choice);
        }
        std::ranges::reverse(choices);
        std::optional<std::size_t> loop;
        if (limit && (ahead_[node] != none || *limit < 100)) {
            for (std::int64_t left = *limit; left >= 0; --left) {
                node = walk(node, choices, [&](std::uint32_t, const Link& link) {
                           return link.counts && ahead_[link.node] >= left;
                       }).second.node;
            }
        } else {
            const auto [start, counted] = walk(node, choices, [&](std::uint32_t from, const Link& link) {
                return link.counts && components_[from] == components_[link.node];
            });
            loop = choices.size() - 1;
            if (counted.node != start) {
                walk(counted.node, choices,
                     [goal = start](std::uint32_t, const Link& link) { return link.node == goal; });
            }
        }
        return {product_.follow(nodes_[root].state, choices), loop};
    }

    const TwinPlant& product_;
    Progress& progress_;
    boost::unordered_flat_map<TwinPlant::State, std::uint32_t> numbers_;
    std::deque<Node> nodes_;
    std::deque<Link> links_;        ///< Only those after the fault.
    std::vector<std::size_t> ends_; ///< Per expanded node, one past its last link.
    std::vector<std::uint32_t> components_;
    std::vector<std::uint32_t> ahead_; ///< The most steps that the faulty run can still take; `none` for no bound.
};

} // namespace

Confusion confusionInLogicalTime(const TwinPlant& product, std::optional<std::int64_t> limit, Progress& progress) {
    StepGraph graph(product, progress);
    for (std::size_t count = 256;; count *= 2) {
        const bool whole = graph.grow(count);
        graph.measure();
        if (Confusion confusion = graph.judge(limit); whole || confusion.lasso) {
            return confusion;
        }
    }
}

} // namespace faultscope
