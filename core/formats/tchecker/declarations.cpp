#include "core/formats/tchecker/declarations.h"

#include "core/formats/common/reading.h"

#include <algorithm>

namespace faultscope {

std::string_view TckScanner::takeUntil(std::string_view stops) {
    const std::string_view taken = rest_.substr(0, rest_.find_first_of(stops));
    rest_.remove_prefix(taken.size());
    return trimmed(taken);
}

bool TckScanner::skip(char c) {
    const bool found = rest_.starts_with(c);
    rest_.remove_prefix(found ? 1 : 0);
    return found;
}

void TckScanner::skipBlankLines() {
    while (!rest_.empty() && (isAsciiSpace(rest_.front()) || rest_.front() == '#')) {
        if (skip('#')) {
            takeUntil("\n");
        } else {
            rest_.remove_prefix(1);
        }
    }
}

std::string TckScanner::heading() {
    std::string text;
    while (skip('#')) {
        text.append(takeUntil("\n")).append("\n");
        skip('\n');
    }
    return std::string(trimmed(text));
}

std::optional<TckDeclaration> TckScanner::next() {
    skipBlankLines();
    if (rest_.empty()) {
        return std::nullopt;
    }
    constexpr std::string_view stops = ":{#\n";
    TckDeclaration declaration{.kind = takeUntil(stops)};
    while (skip(':')) {
        declaration.fields.push_back(takeUntil(stops));
    }
    if (rest_.starts_with('{')) {
        readAttributes(declaration);
        if (const std::string_view extra = takeUntil("#\n"); !extra.empty()) {
            throw unexpectedInFile(extra, places_.of(extra));
        }
    }
    return declaration;
}

void TckScanner::readAttributes(TckDeclaration& declaration) {
    constexpr std::string_view stops = ":{}#";
    const std::string_view opening = rest_;
    skip('{');
    do {
        const std::string_view key = takeUntil(stops);
        if (key.empty() && rest_.starts_with('}')) {
            break;
        }
        if (key.empty()) {
            throw missingNameInFile(places_.of(rest_));
        }
        const std::size_t blank = std::min(key.find_first_of(" \t\n"), key.size());
        if (blank < key.size() || !skip(':')) {
            throw expectedInFile(":", {}, places_.of(key.substr(blank)));
        }
        declaration.attributes.push_back({key, takeUntil(stops)});
    } while (skip(':'));
    if (!skip('}')) {
        throw expectedInFile("}", {},
                             places_.of(opening.substr(std::min(opening.find_first_of("#\n"), opening.size()))));
    }
}

} // namespace faultscope
