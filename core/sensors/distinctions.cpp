#include "core/sensors/distinctions.h"

#include "core/base/disjoint_sets.h"
#include "core/sensors/sensor_sets.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace faultscope {
namespace {

Sight sightOf(const Network& network, const std::optional<RunStep>& step) {
    const std::vector<EventId>& events = network.observableEvents();
    const auto found = std::ranges::lower_bound(events, step ? step->event : idleEvent);
    return step && found != events.end() && *found == step->event ? static_cast<Sight>(found - events.begin() + 1) : 0;
}

/// Collects distinctions move by move. Unseen steps wait until the stretch in which they may be matched is over.
class Alignment {
public:
    Alignment(const Network& network, Matching matching) : network_(network), matching_(matching) {}

    void add(const ConfusingPair::Move& move) {
        const Sight faulty = sightOf(network_, move.faulty);
        const Sight normal = sightOf(network_, move.normal);
        if (move.missed) {
            return;
        }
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

    const Network& network_;
    Matching matching_;
    std::vector<Sight> faulty_;
    std::vector<Sight> normal_;
    std::set<Distinction> found_;
};

/// Steps cannot be matched across a delay, nor across the start of a round if the rounds are to repeat.
bool startsStretch(const Network& network, const ConfusingPair& pair, std::size_t position) {
    if (position == 0 || (!network.logicalTime() && pair.moves[position].time() != pair.moves[position - 1].time())) {
        return true;
    }
    return pair.loop && pair.loop->length > 0 && position >= pair.loop->first &&
           (position - pair.loop->first) % pair.loop->length == 0;
}

} // namespace

Distinctions distinctionsOf(const Network& network, const ConfusingPair& pair, Matching matching) {
    Alignment alignment(network, matching);
    for (std::size_t i = 0; i < pair.moves.size(); ++i) {
        if (startsStretch(network, pair, i)) {
            alignment.endStretch();
        }
        alignment.add(pair.moves[i]);
    }
    alignment.endStretch();

    DisjointSets blocks(network.observableEvents().size() + 1);
    Distinctions forest;
    for (const Distinction distinction : alignment.found()) {
        if (blocks.unite(distinction.first, distinction.second)) {
            forest.push_back(distinction);
        }
    }
    return forest;
}

std::set<Stretch> stretchesOf(const Network& network, const ConfusingPair& pair) {
    std::set<Stretch> stretches;
    for (std::size_t i = 0; i < pair.moves.size();) {
        Stretch stretch;
        do {
            stretch.faulty.push_back(sightOf(network, pair.moves[i].faulty));
            stretch.normal.push_back(sightOf(network, pair.moves[i].normal));
            ++i;
        } while (i < pair.moves.size() && !startsStretch(network, pair, i));
        std::erase(stretch.faulty, 0U);
        std::erase(stretch.normal, 0U);
        if (stretch.faulty != stretch.normal) {
            stretches.insert(std::move(stretch));
        }
    }
    return stretches;
}

bool timesAreFinal(const Network& network, const ConfusingPair& pair) {
    return network.logicalTime() || !pair.loop || pair.loop->length == 0;
}

Partition finestWithout(const Network& network, const Distinctions& distinctions) {
    DisjointSets blocks(network.observableEvents().size() + 1);
    for (const Distinction distinction : distinctions) {
        blocks.unite(distinction.first, distinction.second);
    }
    Partition partition(network.observableEvents().size() + 1);
    for (Sight sight = 0; sight < partition.size(); ++sight) {
        partition[sight] = static_cast<Sight>(blocks.root(sight));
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
    if (pair.conditions.failingSensors > 0 || pair.parting) {
        return {};
    }
    // An occurrence is known by its time and by how many seen moves came before it.
    using Occurrences = std::vector<std::pair<std::size_t, Rational>>;
    std::map<EventId, std::pair<Occurrences, Occurrences>> occurrences;
    std::size_t stretch = 0;
    for (const ConfusingPair::Move& move : pair.moves) {
        const auto timeOf = [&](const RunStep& step) { return network.logicalTime() ? Rational() : step.time; };
        stretch += static_cast<std::size_t>(move.seen());
        if (move.faulty) {
            occurrences[move.faulty->event].first.emplace_back(stretch, timeOf(*move.faulty));
        }
        if (move.normal) {
            occurrences[move.normal->event].second.emplace_back(stretch, timeOf(*move.normal));
        }
        stretch += static_cast<std::size_t>(move.seen());
    }
    const Rational& latency = pair.conditions.latency;
    const auto alike = [&](const auto& one, const auto& other) {
        return one.first == other.first && abs(one.second - other.second) <= latency;
    };
    // One that is late may not have reached the log yet.
    const auto unlogged = [&](const auto& one) { return latency > 0 && one.second + latency >= pair.end; };
    SensorSet separating = network.observableEvents();
    std::erase_if(separating, [&](EventId event) {
        const auto& [faulty, normal] = occurrences[event];
        const auto [one, other] = std::ranges::mismatch(faulty, normal, alike);
        return std::all_of(one, faulty.end(), unlogged) && std::all_of(other, normal.end(), unlogged);
    });
    return separating;
}

} // namespace faultscope
