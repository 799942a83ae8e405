#include "core/formats/common/strings.h"

#include "core/language/lexer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace faultscope {
namespace {

template <class Number>
std::optional<Number> numberIn(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

bool isPlainName(std::string_view name) {
    return !name.empty() && !isAsciiDigit(name.front()) && std::ranges::all_of(name, isAsciiWordCharacter) &&
           !isKeyword(name);
}

std::string plainForm(std::string_view wanted) {
    std::string name;
    bool gap = false;
    for (const char c : wanted) {
        if (!isAsciiWordCharacter(c)) {
            gap = !name.empty();
            continue;
        }
        name += std::exchange(gap, false) ? std::string{'_', c} : std::string{c};
    }
    if (name.empty() || isAsciiDigit(name.front())) {
        name.insert(0, "_");
    }
    return isKeyword(name) ? name + "_" : name;
}

} // namespace

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

std::vector<std::string> splitAt(std::string_view text, std::string_view separators) {
    std::vector<std::string> pieces;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(separators), text.size());
        if (const std::string_view piece = trimmed(text.substr(0, end)); !piece.empty()) {
            pieces.emplace_back(piece);
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return pieces;
}

std::string joined(const std::vector<std::string>& pieces, std::string_view separator) {
    std::string text;
    for (const std::string& piece : pieces) {
        text.append(&piece == pieces.data() ? "" : separator).append(piece);
    }
    return text;
}

std::string excerpt(std::string_view text) {
    std::size_t length = std::min({text.find('\n'), text.size(), std::size_t{40}});
    while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) {
        --length;
    }
    std::string shown;
    for (const char c : text.substr(0, length)) {
        shown += c >= 0 && c < ' ' && c != '\t' ? "\uFFFD" : std::string{c}; // A terminal would obey it.
    }
    return shown + (length < text.size() ? "…" : "");
}

std::optional<std::int64_t> wholeNumber(std::string_view text) {
    return numberIn<std::int64_t>(text);
}

std::optional<double> coordinate(std::string_view text) {
    const auto value = numberIn<double>(text);
    return value && std::abs(*value) <= 1e9 ? value : std::nullopt;
}

std::string coordinateText(double value) {
    std::array<char, 400> digits{};
    const double rounded = (std::round(value * 100) / 100) + 0.0; // Adding zero drops the sign of -0.
    return {digits.data(),
            std::to_chars(digits.data(), digits.data() + digits.size(), rounded, std::chars_format::fixed).ptr};
}

Identifiers::Identifiers(std::string_view keywords) {
    for (const std::string& word : splitAt(keywords, " ")) {
        reserve(word);
    }
}

std::string Identifiers::fresh(std::string_view wanted) {
    const std::string stem = plainForm(wanted);
    std::string name = stem;
    while (!taken_.insert(name).second) {
        name = stem + "_" + std::to_string(++lastSuffix_.try_emplace(stem, 1).first->second);
    }
    return name;
}

std::vector<std::string> Identifiers::freshAll(const std::vector<std::string>& wanted) {
    std::vector<std::string> names(wanted.size());
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        if (isPlainName(wanted[i]) && taken_.insert(wanted[i]).second) {
            names[i] = wanted[i];
        }
    }
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        if (names[i].empty()) {
            names[i] = fresh(wanted[i]);
        }
    }
    return names;
}

} // namespace faultscope
