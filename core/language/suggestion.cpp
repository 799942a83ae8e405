#include "core/language/suggestion.h"

#include <algorithm>
#include <numeric>

namespace faultscope {
namespace {

constexpr std::size_t longestCompared = 100;

std::string folded(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return result;
}

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t editDistance(const std::string& a, const std::string& b) {
    std::vector<std::size_t> older(b.size() + 1);
    std::vector<std::size_t> last(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        older.swap(last);
        last.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], older[j - 2] + 1);
            }
        }
    }
    return row.back();
}

} // namespace

std::optional<std::string> closestName(std::string_view typed, const std::vector<std::string>& names) {
    if (typed.size() > longestCompared) {
        return std::nullopt;
    }
    const std::string wanted = folded(typed);
    std::size_t tooFar = std::min<std::size_t>(wanted.size() / 3, 2) + 1;
    std::optional<std::string> best;
    for (const std::string& name : names) {
        if (name == typed || name.size() >= wanted.size() + tooFar || wanted.size() >= name.size() + tooFar) {
            continue;
        }
        if (const std::size_t distance = editDistance(wanted, folded(name)); distance < tooFar) {
            tooFar = distance;
            best = name;
        }
    }
    return best;
}

Error unknownName(Phrase what, const std::string& typed, const std::vector<std::string>& names, Place place) {
    Message message{what, {typed}, std::move(place)};
    if (const auto closest = closestName(typed, names)) {
        message.details.push_back({phrase("did-you-mean", "Did you mean “%1”?"), {*closest}});
    }
    return Error(std::move(message));
}

} // namespace faultscope
