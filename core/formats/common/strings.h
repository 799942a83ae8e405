#pragma once

// Small operations on text that the readers and writers share. None depends on the locale.

#include "core/language/source.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

namespace faultscope {

constexpr bool isAsciiDigit(char c) {
    return c >= '0' && c <= '9';
}

constexpr bool isAsciiSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

constexpr bool isAsciiWordCharacter(char c) {
    return isAsciiDigit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::string lowerCase(std::string_view text);
/// The trimmed pieces between any of the separators, without the empty ones.
std::vector<std::string> splitAt(std::string_view text, std::string_view separators);
std::string joined(const std::vector<std::string>& pieces, std::string_view separator);
/// The start of a text, short enough to quote in a message.
std::string excerpt(std::string_view text);

std::optional<std::int64_t> wholeNumber(std::string_view text);
/// A finite number within the range of a canvas.
std::optional<double> coordinate(std::string_view text);
/// With at most two decimals.
std::string coordinateText(double value);

/// Hands out identifiers that differ from each other and are no keyword of the modelling language.
class Identifiers {
public:
    Identifiers() = default;
    /// `keywords` are further words to avoid, between spaces.
    explicit Identifiers(std::string_view keywords);

    /// Keeps a name from being handed out.
    void reserve(const std::string& name) { taken_.insert(name); }
    /// `wanted` if possible, otherwise something like it: "P(1).x" gives "P_1_x".
    std::string fresh(std::string_view wanted);
    /// One for each of `wanted`. Those that need no change get their own name, whatever the order.
    std::vector<std::string> freshAll(const std::vector<std::string>& wanted);

private:
    std::unordered_set<std::string> taken_;
    std::unordered_map<std::string, int> lastSuffix_;
};

} // namespace faultscope
