#include "tests/core/monitor/late_regions.h"

#include <algorithm>
#include <array>
#include <utility>

namespace faultscope::test {
namespace {

std::vector<int> ceilingsInHalves(const Network& network) {
    std::vector<int> ceilings(network.clocks().size(), 2 * network.greatestConstant());
    ceilings.push_back(1);
    return ceilings;
}

/// Adds all that `successors(item, add)` leads to.
template <class Item, class Successors>
void saturate(std::set<Item>& items, Successors successors) {
    for (std::vector<Item> open(items.begin(), items.end()); !open.empty();) {
        const Item item = std::move(open.back());
        open.pop_back();
        successors(item, [&](const Item& next) {
            if (items.insert(next).second) {
                open.push_back(next);
            }
        });
    }
}

} // namespace

LateRegions::LateRegions(const Network& network, const View::State& view, FaultTypeId fault, int latency, bool running)
    : network_(network), view_(view), fault_(fault), latency_(latency), tick_(network.clocks().size()),
      space_(ceilingsInHalves(network)) {
    for (const Configuration& start : network.initial()) {
        if (space_.origin().meets(network.invariant(start), 0, 2)) {
            ends_.insert({{start, space_.origin()}});
        }
    }
    // Setting the last clock anywhere lets the log start at any time.
    std::set<End> anywhere = ends_;
    saturate(anywhere, [this](const End& end, const auto& add) {
        add({{end.plant.first, space_.set(end.plant.second, tick_)}, end.faulted});
        for (const Move& move : moves(end.plant)) {
            add({move.target, end.faulted || isFault(move)});
        }
    });
    findProspects(anywhere);
    for (End end : running ? anywhere : std::set<End>()) {
        for (end.moment = end.plant.second.halves[tick_] - (2 * latency); end.moment <= 0; end.moment += 2) {
            ends_.insert(end);
        }
    }
    close(0);
    note(0);
}

bool LateRegions::isFault(const Move& move) const {
    return move.event && network_.faultTypeOf(*move.event) == fault_;
}

const std::vector<LateRegions::Move>& LateRegions::moves(const Plant& from) {
    const auto [entry, isNew] = moves_.try_emplace(from);
    if (!isNew) {
        return entry->second;
    }
    const auto& [at, region] = from;
    const auto add = [this, &found = entry->second](Move move) {
        if (move.target.second.meets(network_.invariant(move.target.first), 0, 2)) {
            found.push_back(std::move(move));
        }
    };
    for (const Step& step : network_.steps(at).steps) {
        if (region.meets(step.guard, 0, 2)) {
            add({{step.target, space_.set(region, step.resets, 0, 2)}, step.event});
        }
    }
    if (const reference::Region later = space_.next(region); !network_.frozen(at)) {
        add({{at, later.halves[tick_] == 2 ? space_.set(later, tick_) : later},
             std::nullopt,
             later.halves[tick_] - region.halves[tick_]});
    }
    return entry->second;
}

/// Healthy states are those that can pass a multiple of a half unit and be healthy again.
void LateRegions::findProspects(const std::set<End>& reachable) {
    std::map<Plant, std::vector<Plant>> sources;
    for (const End& end : reachable) {
        healthy_.insert(end.plant);
        for (const Move& move : moves(end.plant)) {
            if (isFault(move)) {
                close_.insert(end.plant);
            } else {
                sources[move.target].push_back(end.plant);
            }
        }
    }
    const auto backwards = [&](const Plant& plant, const auto& add) { std::ranges::for_each(sources[plant], add); };
    saturate(close_, backwards);
    for (std::size_t before = 0; std::exchange(before, healthy_.size()) != healthy_.size();) {
        std::set<Plant> next;
        for (const Plant& plant : healthy_) {
            if (std::ranges::any_of(moves(plant), [this](const Move& move) {
                    return move.moments > 0 && healthy_.contains(move.target);
                })) {
                next.insert(plant);
            }
        }
        saturate(next, backwards);
        healthy_ = std::move(next);
    }
}

void LateRegions::close(int time) {
    saturate(ends_, [&](const End& end, const auto& add) {
        for (const Move& move : moves(end.plant)) {
            End next{move.target, end.faulted || isFault(move), end.moment + move.moments, end.due};
            const View::Symbol symbol = view_.symbol(move.event.value_or(idleEvent));
            if (const auto due = next.due.find(symbol); due != next.due.end()) {
                next.due.erase(due);
            } else if (symbol != View::unseen) {
                continue;
            }
            if (next.moment <= 2 * time) {
                add(next);
            }
        }
    });
}

void LateRegions::keepFrom(int time) {
    now_ = time;
    std::erase_if(ends_, [this](const End& end) { return !fits(end, 2 * now_); });
}

void LateRegions::observe(int time, EventId event) {
    close(time);
    for (int moment = 2 * now_; moment <= 2 * time; ++moment) {
        note(moment);
    }
    keepFrom(time);
    if (view_.symbol(event) == View::unseen) {
        return;
    }
    for (const End& end : std::exchange(ends_, {})) {
        for (const Move& move : moves(end.plant)) {
            if (view_.symbol(move.event.value_or(idleEvent)) == view_.symbol(event)) {
                ends_.insert({move.target, end.faulted, end.moment});
            }
        }
    }
    close(time);
    note(2 * time);
}

void LateRegions::sample(int time, const std::vector<EventId>& changes) {
    for (End end : std::exchange(ends_, {})) {
        for (const EventId change : changes) {
            end.due.insert(view_.symbol(change));
        }
        end.due.erase(View::unseen);
        ends_.insert(end);
    }
    close(time);
    keepFrom(time);
    note(2 * time);
}

void LateRegions::note(int moment) {
    if (!alarm_ && diagnosisAt(moment) == Diagnosis::Faulty) {
        alarm_ = fraction(moment / 2, 2);
    }
    if (!firstForeseen_ && foreseenAt(moment)) {
        firstForeseen_ = fraction(moment / 2, 2);
    }
}

bool LateRegions::fits(const End& end, int moment) const {
    return end.due.empty() && end.moment <= moment && end.moment >= moment - (2 * latency_);
}

Diagnosis LateRegions::diagnosisAt(int moment) const {
    std::size_t kinds = 0;
    for (const End& end : ends_) {
        kinds |= fits(end, moment) ? 1U << (end.faulted ? 1U : 0U) : 0U;
    }
    return std::array{Diagnosis::Impossible, Diagnosis::Normal, Diagnosis::Faulty, Diagnosis::Uncertain}[kinds];
}

bool LateRegions::foreseenAt(int moment) const {
    const auto someIn = [&](const std::set<Plant>& plants) {
        return std::ranges::any_of(
            ends_, [&](const End& end) { return !end.faulted && fits(end, moment) && plants.contains(end.plant); });
    };
    return !someIn(healthy_) && someIn(close_);
}

std::vector<std::vector<std::uint32_t>> LateRegions::locations() const {
    std::vector<std::vector<std::uint32_t>> all;
    for (std::size_t process = 0; process < network_.processes().size(); ++process) {
        std::set<std::uint32_t> possible;
        for (const End& end : ends_) {
            possible.insert(end.plant.first[process]);
        }
        all.emplace_back(possible.begin(), possible.end());
    }
    return all;
}

} // namespace faultscope::test
