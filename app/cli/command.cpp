#include "app/cli/command.h"

#include <charconv>

namespace faultscope::cli {

std::optional<std::string> Arguments::text(const std::string& name) const {
    const auto found = values_.find(name);
    return found == values_.end() ? std::nullopt : std::optional(found->second.back());
}

std::optional<std::int64_t> Arguments::number(const std::string& name, std::int64_t lowest,
                                              std::int64_t highest) const {
    const std::optional<std::string> given = text(name);
    if (!given) {
        return std::nullopt;
    }
    std::int64_t value = 0;
    const char* end = given->data() + given->size();
    const auto [stop, error] = std::from_chars(given->data(), end, value);
    if (error != std::errc() || stop != end || value < lowest || value > highest) {
        throw Error({"bad-number", "%1 needs a whole number from %2 to %3, not “%4”."},
                    {name, std::to_string(lowest), std::to_string(highest), *given});
    }
    return value;
}

std::vector<std::string> Arguments::all(const std::string& name) const {
    const auto found = values_.find(name);
    return found == values_.end() ? std::vector<std::string>() : found->second;
}

std::vector<std::string> Arguments::list(const std::string& name) const {
    std::vector<std::string> items;
    for (const std::string& value : all(name)) {
        const std::vector<std::string> more = splitList(value, ',');
        items.insert(items.end(), more.begin(), more.end());
    }
    return items;
}

std::vector<std::string> splitList(std::string_view text, char separator) {
    std::vector<std::string> items(1);
    int depth = 0;
    for (const char c : text) {
        depth += static_cast<int>(c == '(' || c == '[') - static_cast<int>(c == ')' || c == ']');
        if (c == separator && depth <= 0) {
            items.emplace_back();
        } else {
            items.back() += c;
        }
    }
    for (std::string& item : items) {
        item.erase(item.find_last_not_of(" \t") + 1);
        item.erase(0, item.find_first_not_of(" \t"));
    }
    std::erase(items, "");
    return items;
}

} // namespace faultscope::cli
