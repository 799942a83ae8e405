#include "core/sensors/distinctions.h"

#include "core/sensors/sensor_sets.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <span>

namespace faultscope {
namespace {

/// Union-find in which a block's least member is its root, so that nothing stays in block 0.
class Blocks {
public:
    explicit Blocks(const Network& network) : parents_(network.observableEvents().size() + 1) {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    Sight root(Sight sight) {
        while (parents_[sight] != sight) {
            sight = parents_[sight] = parents_[parents_[sight]];
        }
        return sight;
    }

    bool merge(Distinction distinction) {
        const Sight first = root(distinction.first);
        const Sight second = root(distinction.second);
        parents_[std::max(first, second)] = std::min(first, second);
        return first != second;
    }

private:
    std::vector<Sight> parents_;
};

/// Collects distinctions move by move. Unseen steps wait until the stretch in which they may be matched is over.
class Alignment {
public:
    Alignment(const Network& network, Matching matching) : matching_(matching), sights_(network.events().size()) {
        Sight sight = 0;
        for (const EventId event : network.observableEvents()) {
            sights_[index(event)] = ++sight;
        }
    }

    void add(const ConfusingPair::Move& move) {
        const Sight faulty = sightOf(move.faulty);
        const Sight normal = sightOf(move.normal);
        if (move.seen() || matching_ == Matching::None) {
            endStretch();
            distinguish(faulty, normal);
        } else if (faulty != 0) {
            faulty_.push_back(faulty);
        } else if (normal != 0) {
            normal_.push_back(normal);
        }
    }

    void endStretch() {
        constexpr std::size_t lookAhead = 64;
        std::span<const Sight> faulty = faulty_;
        std::span<const Sight> normal = normal_;
        for (std::size_t skipped = 0; skipped < faulty.size();) {
            const std::span<const Sight> near = normal.first(std::min(normal.size(), lookAhead));
            const std::size_t match = std::ranges::find(near, faulty[skipped]) - near.begin();
            if (match == near.size()) {
                ++skipped;
                continue;
            }
            addUnmatched(faulty.first(skipped), normal.first(match));
            faulty = faulty.subspan(skipped + 1);
            normal = normal.subspan(match + 1);
            skipped = 0;
        }
        addUnmatched(faulty, normal);
        faulty_.clear();
        normal_.clear();
    }

    [[nodiscard]] const std::set<Distinction>& found() const { return found_; }

private:
    [[nodiscard]] Sight sightOf(const std::optional<RunStep>& step) const {
        return step && step->event != idleEvent ? sights_[index(step->event)] : 0;
    }

    void distinguish(Sight one, Sight other) { found_.insert({std::min(one, other), std::max(one, other)}); }

    void addUnmatched(std::span<const Sight> faulty, std::span<const Sight> normal) {
        const std::size_t paired = matching_ == Matching::AnyEvents ? std::min(faulty.size(), normal.size()) : 0;
        for (std::size_t i = 0; i < faulty.size(); ++i) {
            distinguish(faulty[i], i < paired ? normal[i] : 0);
        }
        for (const Sight sight : normal.subspan(paired)) {
            distinguish(sight, 0);
        }
    }

    Matching matching_;
    std::vector<Sight> sights_;
    std::vector<Sight> faulty_;
    std::vector<Sight> normal_;
    std::set<Distinction> found_;
};

bool startsRound(const ConfusingPair& pair, std::size_t position) {
    return pair.loop && pair.loop->length > 0 && position >= pair.loop->first &&
           (position - pair.loop->first) % pair.loop->length == 0;
}

} // namespace

Distinctions distinctionsOf(const Network& network, const ConfusingPair& pair, Matching matching) {
    Alignment alignment(network, matching);
    for (std::size_t i = 0; i < pair.moves.size(); ++i) {
        const bool later = !network.logicalTime() && i > 0 && pair.moves[i].time() != pair.moves[i - 1].time();
        if (later || startsRound(pair, i)) {
            alignment.endStretch();
        }
        alignment.add(pair.moves[i]);
    }
    alignment.endStretch();

    Blocks blocks(network);
    Distinctions forest;
    for (const Distinction distinction : alignment.found()) {
        if (blocks.merge(distinction)) {
            forest.push_back(distinction);
        }
    }
    return forest;
}

bool timesAreFinal(const Network& network, const ConfusingPair& pair) {
    return network.logicalTime() || !pair.loop || pair.loop->length == 0;
}

Partition finestWithout(const Network& network, const Distinctions& distinctions) {
    Blocks blocks(network);
    for (const Distinction distinction : distinctions) {
        blocks.merge(distinction);
    }
    Partition partition(network.observableEvents().size() + 1);
    for (Sight sight = 0; sight < partition.size(); ++sight) {
        partition[sight] = blocks.root(sight);
    }
    return partition;
}

bool makesOneOf(const Partition& partition, const Distinctions& distinctions) {
    return std::ranges::any_of(distinctions, [&](Distinction d) { return partition[d.first] != partition[d.second]; });
}

bool refines(const Partition& fine, const Partition& coarse) {
    std::vector<std::optional<std::uint32_t>> within(fine.size());
    for (Sight sight = 0; sight < fine.size(); ++sight) {
        if (std::exchange(within[fine[sight]], coarse[sight]).value_or(coarse[sight]) != coarse[sight]) {
            return false;
        }
    }
    return true;
}

Mask classesOf(const Network& network, const Partition& partition) {
    Mask classes(partition.size());
    for (Sight sight = 1; sight < partition.size(); ++sight) {
        if (partition[sight] != 0) {
            classes[partition[sight]].push_back(network.observableEvents()[sight - 1]);
        }
    }
    std::erase_if(classes, [](const auto& members) { return members.empty(); });
    std::ranges::sort(classes);
    return classes;
}

SensorSet separatingSensors(const Network& network, const ConfusingPair& pair) {
    // An occurrence is known by its time and by how many seen moves came before it.
    using Occurrences = std::vector<std::pair<std::size_t, Rational>>;
    std::map<EventId, std::pair<Occurrences, Occurrences>> occurrences;
    std::size_t stretch = 0;
    for (const ConfusingPair::Move& move : pair.moves) {
        const Rational time = network.logicalTime() ? Rational() : move.time();
        stretch += static_cast<std::size_t>(move.seen());
        if (move.faulty) {
            occurrences[move.faulty->event].first.emplace_back(stretch, time);
        }
        if (move.normal) {
            occurrences[move.normal->event].second.emplace_back(stretch, time);
        }
        stretch += static_cast<std::size_t>(move.seen());
    }
    SensorSet separating = network.observableEvents();
    std::erase_if(separating, [&](EventId event) { return occurrences[event].first == occurrences[event].second; });
    return separating;
}

} // namespace faultscope
