#include "core/sensors/colourings.h"

#include <algorithm>

namespace faultscope {
namespace {

/// A stretch takes a variable for each pair of positions. Past this, the pair's plain clause has to do.
constexpr std::size_t mostPositions = 1024;

bool isShortStretch(const Stretch& stretch) {
    return (stretch.faulty.size() + 1) * (stretch.normal.size() + 1) <= mostPositions;
}

} // namespace

Colourings::Colourings(std::size_t events, std::size_t classes, const Refuter& refuter, Progress& progress)
    : refuter_(refuter), classes_(classes), solver_(progress), colours_(events + 1) {
    // Classes are numbered in the order of their first events, which leaves one of each mask's renamings.
    std::vector<int> usedBefore;
    for (Sight sight = 1; sight <= events; ++sight) {
        progress.poll();
        std::vector<int>& colours = colours_[sight];
        std::vector<int> used;
        for (std::size_t colour = 0; colour <= std::min<std::size_t>(classes, sight); ++colour) {
            colours.push_back(solver_.newVariable());
            std::vector<int> why{-used.emplace_back(solver_.newVariable()), colours.back()};
            if (colour < usedBefore.size()) {
                why.push_back(usedBefore[colour]);
            }
            solver_.add(why);
            if (colour >= 2) {
                solver_.add({-colours.back(), usedBefore[colour - 1]});
            }
        }
        solver_.add(colours);
        usedBefore = std::move(used);
    }
}

std::optional<Partition> Colourings::any() {
    learn();
    preferSeeing();
    if (!solver_.solve()) {
        return std::nullopt;
    }
    Partition partition(colours_.size());
    for (Sight sight = 1; sight < colours_.size(); ++sight) {
        for (std::uint32_t colour = 0; colour < colours_[sight].size(); ++colour) {
            partition[sight] = solver_.holds(colours_[sight][colour]) ? colour : partition[sight];
        }
    }
    return partition;
}

void Colourings::learn() {
    for (; clausesAdded_ < refuter_.clauses().size(); ++clausesAdded_) {
        std::vector<int> clause;
        for (const Distinction distinction : refuter_.clauses()[clausesAdded_]) {
            clause.push_back(made(distinction.first, distinction.second));
        }
        solver_.add(clause);
    }
    for (; pairsAdded_ < refuter_.pairs().size(); ++pairsAdded_) {
        if (const std::set<Stretch>& pair = refuter_.pairs()[pairsAdded_]; std::ranges::all_of(pair, isShortStretch)) {
            std::vector<int> clause(pair.size());
            std::ranges::transform(pair, clause.begin(), [&](const Stretch& stretch) { return -lookAlike(stretch); });
            solver_.add(clause);
        }
    }
}

/// A literal that implies that two sights differ. An event may have several colours, and any of them will do.
int Colourings::made(Sight one, Sight other) {
    const auto [first, second] = std::minmax(one, other);
    if (first == 0) {
        return -colours_[second][0];
    }
    int& literal = made_[{first, second}];
    if (literal == 0) {
        literal = solver_.newVariable();
        for (std::size_t colour = 0; colour < colours_[first].size(); ++colour) {
            solver_.add({-literal, -colours_[first][colour], -colours_[second][colour]});
        }
    }
    return literal;
}

/// A literal that is implied if the two sides look alike: the table of their prefixes, as for an edit distance.
int Colourings::lookAlike(const Stretch& stretch) {
    int& literal = lookAlike_[stretch];
    if (literal != 0) {
        return literal;
    }
    std::vector<int> above;
    for (std::size_t i = 0; i <= stretch.faulty.size(); ++i) {
        std::vector<int> row;
        for (std::size_t j = 0; j <= stretch.normal.size(); ++j) {
            literal = row.emplace_back(solver_.newVariable());
            solver_.prefer(-literal);
            if (i > 0) {
                solver_.add({-above[j], made(0, stretch.faulty[i - 1]), literal});
            }
            if (j > 0) {
                solver_.add({-row[j - 1], made(0, stretch.normal[j - 1]), literal});
            }
            if (i > 0 && j > 0) {
                solver_.add({-above[j - 1], made(stretch.faulty[i - 1], stretch.normal[j - 1]), literal});
            } else if (i == 0 && j == 0) {
                solver_.add({literal});
            }
        }
        above = std::move(row);
    }
    return literal;
}

/// Events spread over all classes make the most distinctions, and so are the most likely to work.
void Colourings::preferSeeing() {
    for (const std::vector<int>& colours : colours_) {
        const std::size_t chosen = classes_ == 0 || colours.empty() ? 0 : 1 + (random_() % (colours.size() - 1));
        for (std::size_t colour = 0; colour < colours.size(); ++colour) {
            solver_.prefer(colour == chosen ? colours[colour] : -colours[colour]);
        }
    }
}

} // namespace faultscope
