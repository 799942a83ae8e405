#include "core/sensors/hitting_sets.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace faultscope {
namespace {

std::vector<int> lacksOneOf(const Partition& sensors) {
    std::vector<int> clause;
    for (Sight sight = 1; sight < sensors.size(); ++sight) {
        if (sensors[sight] != 0) {
            clause.push_back(-static_cast<int>(sight));
        }
    }
    return clause;
}

} // namespace

HittingSets::HittingSets(const std::vector<std::int64_t>& weights, const std::vector<Distinctions>& clauses,
                         std::optional<std::size_t> mostSensors, Progress& progress)
    : clauses_(clauses), sensors_(static_cast<int>(weights.size()) - 1), solver_(progress) {
    std::vector<int> variables;
    for (int sight = 1; sight <= sensors_; ++sight) {
        variables.push_back(solver_.newVariable());
        if (weights[sight] > 0) {
            penalties_[sight].weight = weights[sight];
        }
    }
    if (mostSensors && *mostSensors < variables.size()) {
        solver_.add({-solver_.count(variables, *mostSensors + 1).back()});
    }
}

std::optional<Partition> HittingSets::lightest(std::int64_t limit) {
    prepare();
    // Heavy penalties go first, so that cores raise the bound in large steps.
    std::int64_t threshold = 1;
    for (const auto& [literal, penalty] : penalties_) {
        threshold = std::max(threshold, (penalty.weight / 2) + 1);
    }
    while (lowerBound_ < limit) {
        std::vector<int> assumptions;
        std::int64_t heaviestLeft = 0;
        for (const auto& [literal, penalty] : penalties_) {
            if (penalty.weight >= threshold) {
                assumptions.push_back(-literal);
            } else {
                heaviestLeft = std::max(heaviestLeft, penalty.weight);
            }
        }
        if (solver_.solve(assumptions)) {
            if (heaviestLeft == 0) {
                return solution();
            }
            threshold = (heaviestLeft / 2) + 1;
            continue;
        }
        std::erase_if(assumptions, [&](int literal) { return !solver_.blames(literal); });
        if (assumptions.empty()) {
            lowerBound_ = limit;
        } else {
            std::ranges::transform(assumptions, assumptions.begin(), std::negate());
            payForCore(assumptions);
        }
    }
    return std::nullopt;
}

void HittingSets::breakTiesBySize() {
    for (const auto& [literal, penalty] : std::exchange(penalties_, {})) {
        solver_.add({-literal});
    }
    for (int sight = 1; sight <= sensors_; ++sight) {
        penalties_[sight].weight = 1;
    }
}

/// One literal of the core is true in every set: pay for that one now, and for each further one when it comes.
void HittingSets::payForCore(const std::vector<int>& core) {
    std::int64_t price = std::numeric_limits<std::int64_t>::max();
    for (const int literal : core) {
        price = std::min(price, penalties_[literal].weight);
    }
    lowerBound_ += price;
    for (const int literal : core) {
        Penalty& penalty = penalties_[literal];
        addPenalty(std::exchange(penalty.further, {}), penalty.furtherWeight);
        penalty.weight -= price;
        if (penalty.weight == 0) {
            penalties_.erase(literal);
        }
    }
    solver_.add(core);
    const std::vector<int> outputs = solver_.count(core, core.size());
    addPenalty({outputs.rbegin(), outputs.rend() - 1}, price);
}

/// Only the lowest output is watched: while it is false, the higher ones can be false too.
void HittingSets::addPenalty(std::vector<int> outputs, std::int64_t weight) {
    if (!outputs.empty()) {
        const int lowest = outputs.back();
        outputs.pop_back();
        penalties_[lowest] = {weight, std::move(outputs), weight};
    }
}

std::optional<Partition> HittingSets::any(const Partition* other) {
    prepare();
    std::vector<int> assumptions;
    if (other != nullptr) {
        std::vector<int> clause = lacksOneOf(*other);
        clause.push_back(-assumptions.emplace_back(solver_.newVariable()));
        solver_.add(clause);
    }
    std::optional<Partition> found = solver_.solve(assumptions) ? std::optional(solution()) : std::nullopt;
    for (const int literal : assumptions) {
        solver_.add({-literal});
    }
    return found;
}

void HittingSets::forbidSupersets(const Partition& sensors) {
    solver_.add(lacksOneOf(sensors));
}

void HittingSets::prepare() {
    for (; clausesAdded_ < clauses_.size(); ++clausesAdded_) {
        std::vector<int> clause;
        for (const Distinction distinction : clauses_[clausesAdded_]) {
            clause.push_back(static_cast<int>(distinction.second));
        }
        solver_.add(clause);
    }
    for (int sight = 1; sight <= sensors_; ++sight) {
        solver_.prefer(random_() % 2 == 0 ? sight : -sight);
    }
}

Partition HittingSets::solution() const {
    Partition partition(sensors_ + 1);
    for (int sight = 1; sight <= sensors_; ++sight) {
        partition[sight] = solver_.holds(sight) ? sight : 0;
    }
    return partition;
}

} // namespace faultscope
