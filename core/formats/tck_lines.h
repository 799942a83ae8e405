#pragma once

// The lines of a TChecker file, for the writers of plants, observers and twins.

#include "core/model/model.h"

namespace faultscope {

/// `kind:field:field{key: value : key: value}`.
class TckLine {
public:
    TckLine(std::string_view kind, const std::vector<std::string>& fields);

    TckLine& flag(std::string_view key, bool present = true);
    /// Left out if the value is empty.
    TckLine& attribute(std::string_view key, std::string_view value);
    /// `initial`, `urgent` and `committed`.
    TckLine& status(bool initial, Urgency urgency);
    TckLine& position(const std::optional<Point>& point);
    TckLine& nails(const std::vector<Point>& points, bool curved);

    /// With its line end.
    [[nodiscard]] std::string text() const;

private:
    std::string head_;
    std::vector<std::string> attributes_;
};

/// `text` as comment lines.
std::string tckComment(std::string_view text);

/// For the names of events, processes and locations, which unlike variables may hold dots and most keywords.
/// Those that TChecker can hold stay as they are; all come out different.
std::vector<std::string> tckNames(const std::vector<std::string>& wanted);

} // namespace faultscope
