#include "tests/reference/region_game.h"

#include "tests/reference/regions.h"

#include <algorithm>
#include <deque>
#include <map>

namespace faultscope::reference {
namespace {

struct GameTooLarge : std::exception {};

/// Numbers values in the order in which they are first seen.
template <class Value>
class Numbered {
public:
    explicit Numbered(std::size_t most) : most_(most) {}

    std::size_t operator()(const Value& value) {
        const auto [found, fresh] = numbers_.try_emplace(value, values_.size());
        if (fresh) {
            values_.push_back(value);
        }
        if (values_.size() > most_) {
            throw GameTooLarge();
        }
        return found->second;
    }

    const Value& operator[](std::size_t number) const { return values_[number]; }
    [[nodiscard]] std::size_t size() const { return values_.size(); }

private:
    std::size_t most_;
    std::map<Value, std::size_t> numbers_;
    std::deque<Value> values_;
};

/// Clocks: those of each copy, the observer's, and the time since the fault.
class GameRegions {
public:
    static constexpr int beforeFault = -1;
    static constexpr int late = -2;

    struct Node {
        FaultTypeId type{};
        std::vector<Configuration> copies;
        int age = beforeFault; ///< In logical time it counts steps.
        Region region;

        auto operator<=>(const Node&) const = default;
    };

    struct Links {
        std::vector<std::pair<EventId, std::size_t>> alone; ///< A delay has the idle event.
        std::vector<std::pair<EventId, std::size_t>> together;
    };

    GameRegions(const Network& network, const SynthesisOptions& options, std::size_t most)
        : network_(network), options_(options), copies_(options.diagnoser ? 1 : 2),
          scale_(options.resource.granularity), own_(copies_ * network.clocks().size()),
          sinceFault_(own_ + options.resource.clocks), space_(ceilings()), nodes_(most) {}

    std::set<std::size_t> initial() {
        const Region start = space_.set(space_.origin(), sinceFault_, (static_cast<int>(options_.delay) * scale_) + 1);
        std::set<std::size_t> roots;
        for (std::size_t type = 0; type < network_.faultTypes().size(); ++type) {
            for (const Configuration& first : network_.initial()) {
                for (const Configuration& second : network_.initial()) {
                    Node node{idAt<FaultTypeId>(type), {first, second}, beforeFault, start};
                    node.copies.resize(copies_);
                    if (valid(node)) {
                        roots.insert(nodes_(node));
                    }
                }
            }
        }
        return roots;
    }

    const Node& operator[](std::size_t node) const { return nodes_[node]; }

    [[nodiscard]] std::vector<int> cell(std::size_t node) const {
        const auto first = nodes_[node].region.halves.begin() + static_cast<std::ptrdiff_t>(own_);
        return {first, first + options_.resource.clocks};
    }

    std::size_t reset(std::size_t number, ClockSet clocks) {
        Node node = nodes_[number];
        for (unsigned clock = 0; (clocks >> clock) != 0; ++clock) {
            node.region = ((clocks >> clock) & 1U) != 0 ? space_.set(node.region, own_ + clock) : node.region;
        }
        return nodes_(node);
    }

    const Links& links(std::size_t number) {
        const auto [found, fresh] = links_.try_emplace(number);
        if (fresh) {
            addSteps(nodes_[number], found->second);
            addDelay(nodes_[number], found->second);
        }
        return found->second;
    }

private:
    [[nodiscard]] std::vector<int> ceilings() const {
        std::vector<int> all(own_, network_.greatestConstant() * scale_);
        all.resize(sinceFault_, options_.resource.greatestConstant * scale_);
        all.push_back(static_cast<int>(options_.delay) * scale_);
        return all;
    }

    [[nodiscard]] std::size_t firstClock(std::size_t copy) const { return copy * network_.clocks().size(); }

    [[nodiscard]] bool valid(const Node& node) const {
        for (std::size_t copy = 0; copy < copies_; ++copy) {
            if (!node.region.meets(network_.invariant(node.copies[copy]), firstClock(copy), scale_)) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] std::vector<Step> enabled(const Node& node, std::size_t copy) const {
        std::vector<Step> steps = network_.steps(node.copies[copy]).steps;
        std::erase_if(steps, [&](const Step& step) {
            return !node.region.meets(step.guard, firstClock(copy), scale_) ||
                   (copy == 1 && network_.faultTypeOf(step.event) == node.type);
        });
        return steps;
    }

    [[nodiscard]] Node after(Node node, std::size_t copy, const Step& step) const {
        node.copies[copy] = step.target;
        node.region = space_.set(node.region, step.resets, firstClock(copy), scale_);
        if (copy == 0 && node.age == beforeFault && network_.faultTypeOf(step.event) == node.type) {
            node.age = 0;
            node.region = space_.set(node.region, sinceFault_);
        } else if (copy == 0 && node.age >= 0 && network_.logicalTime()) {
            node.age = node.age < options_.delay ? node.age + 1 : late;
        }
        return node;
    }

    void link(std::vector<std::pair<EventId, std::size_t>>& links, EventId event, const Node& target) {
        if (valid(target)) {
            links.emplace_back(event, nodes_(target));
        }
    }

    void addSteps(const Node& node, Links& links) {
        const std::vector<Step> others = copies_ == 2 ? enabled(node, 1) : std::vector<Step>{};
        for (const Step& other : others) {
            link(links.alone, other.event, after(node, 1, other));
        }
        for (const Step& step : enabled(node, 0)) {
            const Node target = after(node, 0, step);
            link(links.alone, step.event, target);
            if (copies_ == 1) {
                link(links.together, step.event, target);
            }
            for (const Step& other : others) {
                if (other.event == step.event) {
                    link(links.together, step.event, after(target, 1, other));
                }
            }
        }
    }

    void addDelay(Node node, Links& links) {
        if (network_.logicalTime() ||
            std::ranges::any_of(node.copies, [&](const Configuration& at) { return network_.frozen(at); })) {
            return;
        }
        node.region = space_.next(node.region);
        node.age = node.age != beforeFault && space_.above(node.region, sinceFault_) ? late : node.age;
        link(links.alone, idleEvent, node);
    }

    const Network& network_;
    SynthesisOptions options_;
    std::size_t copies_;
    int scale_;
    std::size_t own_;
    std::size_t sinceFault_;
    RegionSpace space_;
    Numbered<Node> nodes_;
    std::map<std::size_t, Links> links_;
};

class SubsetGame {
public:
    SubsetGame(const Network& network, const SynthesisOptions& options, std::size_t most)
        : options_(options), regions_(network, options, most), subsets_(most / 10) {
        const SensorSet& all = network.observableEvents();
        for (unsigned mask = 0; mask < 1U << all.size(); ++mask) {
            SensorSet set;
            for (unsigned bit = 0; bit < all.size(); ++bit) {
                if (((mask >> bit) & 1U) != 0) {
                    set.push_back(all[bit]);
                }
            }
            if ((!options.staticSensors || set == all) &&
                std::ssize(set) <= options.maxSensors.value_or(std::ssize(all))) {
                sensorSets_.push_back(set);
            }
        }
    }

    std::set<SensorSet> solve() {
        subsets_(regions_.initial());
        while (waits_.size() < subsets_.size()) {
            const Subset& subset = subsets_[waits_.size()];
            waits_.emplace_back();
            for (const SensorSet& watched : sensorSets_) {
                waits_.back().push_back(wait(subset, watched));
            }
        }
        winning_.assign(waits_.size(), true);
        for (std::vector<bool> before; before != winning_;) {
            before = winning_;
            for (std::size_t subset = 0; subset < waits_.size(); ++subset) {
                winning_[subset] = std::ranges::any_of(waits_[subset], [&](const Wait& one) { return safe(one); });
            }
        }
        std::set<SensorSet> first;
        for (std::size_t choice = 0; choice < sensorSets_.size(); ++choice) {
            if (safe(waits_[0][choice])) {
                first.insert(sensorSets_[choice]);
            }
        }
        return first;
    }

private:
    using Subset = std::set<std::size_t>;

    struct Wait {
        bool bad = false;
        std::vector<std::vector<std::size_t>> squares; ///< Per observation, the subset after each choice of resets.
    };

    [[nodiscard]] bool safe(const Wait& wait) const {
        return !wait.bad && std::ranges::all_of(wait.squares, [&](const std::vector<std::size_t>& square) {
            return std::ranges::any_of(square, [&](std::size_t subset) { return winning_[subset]; });
        });
    }

    [[nodiscard]] bool bad(const Subset& subset) const {
        std::set<std::pair<FaultTypeId, std::vector<int>>> late;
        for (const std::size_t node : subset) {
            if (regions_[node].age == GameRegions::late) {
                late.emplace(regions_[node].type, regions_.cell(node));
            }
        }
        return !late.empty() && (!options_.diagnoser || std::ranges::any_of(subset, [&](std::size_t node) {
            return regions_[node].age == GameRegions::beforeFault &&
                   late.contains({regions_[node].type, regions_.cell(node)});
        }));
    }

    Wait wait(Subset subset, const SensorSet& watched) {
        std::map<std::pair<EventId, std::vector<int>>, Subset> seen;
        for (std::vector<std::size_t> waiting(subset.begin(), subset.end()); !waiting.empty();) {
            const std::size_t node = waiting.back();
            waiting.pop_back();
            if (!options_.diagnoser && regions_[node].age == GameRegions::late) {
                return {.bad = true};
            }
            for (const auto& [event, target] : regions_.links(node).alone) {
                if (!std::ranges::binary_search(watched, event) && subset.insert(target).second) {
                    waiting.push_back(target);
                }
            }
            for (const auto& [event, target] : regions_.links(node).together) {
                if (std::ranges::binary_search(watched, event)) {
                    seen[{event, regions_.cell(node)}].insert(target);
                }
            }
        }
        Wait result{.bad = bad(subset)};
        for (auto observation = seen.begin(); observation != seen.end() && !result.bad; ++observation) {
            result.squares.push_back(afterEachReset(observation->second));
        }
        return result;
    }

    std::vector<std::size_t> afterEachReset(const Subset& targets) {
        std::vector<std::size_t> square;
        for (ClockSet resets = 0; resets < 1U << static_cast<unsigned>(options_.resource.clocks); ++resets) {
            Subset next;
            for (const std::size_t target : targets) {
                next.insert(regions_.reset(target, resets));
            }
            square.push_back(subsets_(next));
        }
        return square;
    }

    SynthesisOptions options_;
    GameRegions regions_;
    Numbered<Subset> subsets_;
    std::vector<SensorSet> sensorSets_;
    std::vector<std::vector<Wait>> waits_;
    std::vector<bool> winning_;
};

} // namespace

std::optional<std::set<SensorSet>> safeFirstChoices(const Network& network, const SynthesisOptions& options,
                                                    std::size_t mostStates) {
    try {
        return SubsetGame(network, options, mostStates).solve();
    } catch (const GameTooLarge&) {
        return std::nullopt;
    }
}

} // namespace faultscope::reference
