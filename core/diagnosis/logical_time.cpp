// Without clocks the twin plant is a finite graph. Confusion is endless if, after the fault, a cycle holds a step of
// the faulty run; otherwise its length is that of the longest path. The graph grows breadth first and is judged each
// time it has doubled, so that a short witness is found without building it all.

#include "core/diagnosis/confusion.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <algorithm>
#include <deque>
#include <random>

namespace faultscope {
namespace {

/// An observer's clocks stand still at zero.
bool canHappen(const TwinPlant::Hop& hop) {
    return hop.view == nullptr ||
           std::ranges::all_of(hop.view->source->guard, [](const ClockBound& atom) { return holdsAt(atom, 0); });
}

class StepGraph final : public ConfusionSearch {
public:
    StepGraph(SearchSpace& space, std::optional<std::int64_t> limit, Progress& progress)
        : space_(space), limit_(limit), progress_(progress) {
        for (const TwinPlant::State& state : space.initial()) {
            number(state, {none, 0, false});
        }
    }

    Confusion run(std::uint64_t budget, ZoneSearch::Age most) override {
        const std::uint64_t total = work() + std::min(budget, UINT64_MAX / 2);
        while (work() < total) {
            if (!grow(nextJudgement_, total) && ends_.size() < nextJudgement_) {
                break;
            }
            nextJudgement_ *= 2;
            measure();
            if (Confusion confusion = judge(); confusion.complete || confusion.lasso || confusion.longest >= most) {
                return confusion;
            }
            if (std::optional<Lasso> lasso = nextJudgement_ > workBeforeDives ? dive() : std::nullopt) {
                return {.lasso = std::move(lasso), .states = size()};
            }
        }
        return soFar();
    }

    [[nodiscard]] Confusion soFar() const override {
        return {.longest = longest_, .complete = false, .states = size()};
    }

    TwinPlant::Path longestPath() override {
        if (measured_ != ends_.size()) {
            measure();
            if (const Confusion confusion = judge(); confusion.lasso) {
                return confusion.lasso->path;
            }
        }
        return lassoFrom(oldest_, std::int64_t{ahead_[oldest_]} - 1).path;
    }

private:
    /// Small searches go without, and so give the shortest witnesses.
    static constexpr std::size_t workBeforeDives = 1024;

    [[nodiscard]] std::size_t size() const { return nodes_.size(); }
    [[nodiscard]] std::uint64_t work() const { return ends_.size() + (transitions_ / 8) + space_.work(); }

    /// Expands nodes until that many are; returns whether all are.
    bool grow(std::size_t count, std::uint64_t mostWork) {
        std::vector<TwinPlant::Transition> transitions;
        for (auto from = static_cast<std::uint32_t>(ends_.size()); from < std::min(count, size()) && work() < mostWork;
             ++from) {
            progress_.advance();
            const TwinPlant::State state = nodes_[from].state;
            space_.prepare(state);
            space_.transitions(state, transitions);
            transitions_ += transitions.size();
            for (std::uint32_t choice = 0; choice < transitions.size(); ++choice) {
                const TwinPlant::Hop& hop = transitions[choice].hop;
                if (canHappen(hop)) {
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
        measured_ = ends_.size();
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
    Confusion judge() {
        Confusion confusion{.complete = ends_.size() == size(), .states = size()};
        for (std::uint32_t node = 0; node < size() && !confusion.lasso; ++node) {
            if (nodes_[node].state.faulty == 0) {
                continue;
            }
            if (ahead_[node] == none || (limit_ && ahead_[node] > *limit_)) {
                confusion.lasso = lassoFrom(node, limit_);
            } else if (bound::weak<std::int64_t>(ahead_[node]) > confusion.longest) {
                confusion.longest = bound::weak<std::int64_t>(ahead_[node]);
                oldest_ = node;
            }
        }
        longest_ = confusion.longest;
        return confusion;
    }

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

    /// Gives the choices that lead to the node, and returns where they start.
    std::uint32_t wayTo(std::uint32_t node, std::vector<std::uint32_t>& choices) const {
        for (; nodes_[node].parent.node != none; node = nodes_[node].parent.node) {
            choices.push_back(nodes_[node].parent.choice);
        }
        std::ranges::reverse(choices);
        return node;
    }

    [[nodiscard]] Lasso lassoAlong(std::uint32_t root, const std::vector<std::uint32_t>& choices,
                                   std::optional<std::size_t> loop) const {
        TwinPlant::Path path = space_.follow(nodes_[root].state, choices);
        // Before the fault, a choice may stand for two hops.
        const std::size_t doubled = path.hops.size() - choices.size();
        return {std::move(path), loop ? std::optional(*loop + doubled) : std::nullopt};
    }

    /// Random walks of the faulty run past the fault, which come round a long cycle well before the graph holds it.
    std::optional<Lasso> dive() {
        constexpr std::size_t longestWalk = 2000;
        std::vector<TwinPlant::Transition> transitions;
        std::vector<std::uint32_t> open;
        for (std::size_t left = ends_.size() / 4; left > 0; --left) {
            const auto start = static_cast<std::uint32_t>(random_() % size());
            std::vector<std::uint32_t> taken;
            std::size_t counted = 0;
            // Per state, the length of the walk and its counted steps when it was first there.
            boost::unordered_flat_map<TwinPlant::State, std::pair<std::size_t, std::size_t>> visits;
            for (TwinPlant::State state = nodes_[start].state;
                 state.faulty != 0 && left > 1 && taken.size() < longestWalk; --left) {
                if (const auto visit = visits.try_emplace(state, taken.size(), counted).first->second;
                    visit.second < counted) {
                    std::vector<std::uint32_t> choices;
                    const std::uint32_t root = wayTo(start, choices);
                    const std::size_t loop = choices.size() + visit.first;
                    choices.insert(choices.end(), taken.begin(), taken.end());
                    return lassoAlong(root, choices, loop);
                }
                progress_.advance();
                space_.prepare(state);
                space_.transitions(state, transitions);
                chooseAmong(transitions, open);
                if (open.empty()) {
                    break;
                }
                taken.push_back(open[random_() % open.size()]);
                counted += transitions[taken.back()].hop.first != nullptr ? 1 : 0;
                state = transitions[taken.back()].target;
            }
        }
        return std::nullopt;
    }

    /// The normal run moves alone only if the faulty one cannot move.
    static void chooseAmong(const std::vector<TwinPlant::Transition>& transitions, std::vector<std::uint32_t>& open) {
        open.clear();
        for (int pass = 0; pass < 2 && open.empty(); ++pass) {
            for (std::uint32_t choice = 0; choice < transitions.size(); ++choice) {
                if (canHappen(transitions[choice].hop) && (pass == 1 || transitions[choice].hop.first != nullptr)) {
                    open.push_back(choice);
                }
            }
        }
    }

    Lasso lassoFrom(std::uint32_t node, std::optional<std::int64_t> limit) {
        std::vector<std::uint32_t> choices;
        const std::uint32_t root = wayTo(node, choices);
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
        return lassoAlong(root, choices, loop);
    }

    SearchSpace& space_;
    std::optional<std::int64_t> limit_;
    Progress& progress_;
    boost::unordered_flat_map<TwinPlant::State, std::uint32_t> numbers_;
    std::deque<Node> nodes_;
    std::deque<Link> links_;        ///< Only those after the fault.
    std::vector<std::size_t> ends_; ///< Per expanded node, one past its last link.
    std::vector<std::uint32_t> components_;
    std::vector<std::uint32_t> ahead_; ///< The most steps that the faulty run can still take; `none` for no bound.
    std::minstd_rand random_;          ///< With its default seed, so that witnesses are repeatable.
    std::uint64_t transitions_ = 0;
    std::size_t nextJudgement_ = 256;
    ZoneSearch::Age longest_ = ZoneSearch::faultFree;
    std::uint32_t oldest_ = 0;
    std::size_t measured_ = 0; ///< How many nodes were expanded at the last measure().
};

} // namespace

std::unique_ptr<ConfusionSearch> ConfusionSearch::inLogicalTime(SearchSpace& space, std::optional<std::int64_t> limit,
                                                                Progress& progress) {
    return std::make_unique<StepGraph>(space, limit, progress);
}

Confusion confusionInLogicalTime(const TwinPlant& product, std::optional<std::int64_t> limit, Progress& progress) {
    SearchSpace space(product);
    return StepGraph(space, limit, progress).run(UINT64_MAX, ZoneSearch::endless);
}

} // namespace faultscope
