#pragma once

#include <algorithm>
#include <map>
#include <vector>

namespace faultscope::reference {

/// An explicit graph, some of whose links let a unit of time pass.
template <class Node>
class TickGraph {
public:
    struct Successor {
        Node node;
        bool tick = false;
    };

    /// The roots get the first numbers. It stops past `limit` nodes.
    template <class Expand>
    TickGraph(const std::vector<Node>& roots, std::size_t limit, Expand expand) {
        for (const Node& root : roots) {
            number(root);
        }
        roots_ = size();
        for (std::size_t from = 0; from < size() && size() <= limit; ++from) {
            for (Successor& next : expand(node(from))) {
                links_.push_back({from, number(std::move(next.node)), next.tick ? 1 : 0});
            }
        }
        whole_ = size() <= limit;
    }

    [[nodiscard]] bool whole() const { return whole_; }
    [[nodiscard]] std::size_t size() const { return nodes_.size(); }
    [[nodiscard]] const Node& node(std::size_t position) const { return *nodes_[position]; }
    [[nodiscard]] std::size_t positionOf(const Node& known) const { return numbers_.at(known); }

    /// Per node, whether ticks can go on for ever. Emerson and Lei: keeps only the nodes from which a tick into a
    /// kept node can be reached.
    [[nodiscard]] std::vector<bool> endless() const {
        std::vector<std::vector<std::size_t>> sources(size());
        for (const Link& link : links_) {
            sources[link.to].push_back(link.from);
        }
        std::vector<bool> kept(size(), true);
        while (true) {
            std::vector<bool> reaches(size());
            std::vector<std::size_t> waiting;
            for (const Link& link : links_) {
                if (link.ticks > 0 && kept[link.to]) {
                    waiting.push_back(link.from);
                }
            }
            while (!waiting.empty()) {
                const std::size_t at = waiting.back();
                waiting.pop_back();
                if (!reaches[at]) {
                    reaches[at] = true;
                    waiting.insert(waiting.end(), sources[at].begin(), sources[at].end());
                }
            }
            if (reaches == kept) {
                return kept;
            }
            kept = reaches;
        }
    }

    /// Per node, the most ticks on a way to it. No node may be endless.
    [[nodiscard]] std::vector<int> mostTicks() const { return relaxed(std::vector<int>(size()), std::greater()); }

    [[nodiscard]] std::vector<int> fewestTicks() const {
        std::vector<int> ticks(roots_);
        ticks.resize(size(), static_cast<int>(size()));
        return relaxed(std::move(ticks), std::less());
    }

private:
    struct Link {
        std::size_t from;
        std::size_t to;
        int ticks;
    };

    std::size_t number(Node added) {
        const auto [place, fresh] = numbers_.emplace(std::move(added), size());
        if (fresh) {
            nodes_.push_back(&place->first);
        }
        return place->second;
    }

    template <class Better>
    [[nodiscard]] std::vector<int> relaxed(std::vector<int> ticks, Better better) const {
        for (bool changed = true; changed;) {
            changed = false;
            for (const Link& link : links_) {
                if (better(ticks[link.from] + link.ticks, ticks[link.to])) {
                    ticks[link.to] = ticks[link.from] + link.ticks;
                    changed = true;
                }
            }
        }
        return ticks;
    }

    std::map<Node, std::size_t> numbers_;
    std::vector<const Node*> nodes_;
    std::vector<Link> links_;
    std::size_t roots_ = 0;
    bool whole_ = false;
};

} // namespace faultscope::reference
