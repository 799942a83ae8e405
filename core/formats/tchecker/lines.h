#pragma once

// The lines of a TChecker file, for the writers of plants, observers and twins.

#include "core/formats/flatten/flatten.h"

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

/// Legal forms for the names of events, processes or locations, which unlike variables may hold dots.
/// Those that TChecker can hold stay as they are, and different names stay different.
class TckNames {
public:
    explicit TckNames(const std::vector<std::string>& wanted);

    std::string operator()(const std::string& name) const;
    /// The line that declares the last field. A name that had to change is kept in the attribute `name`.
    [[nodiscard]] TckLine declaration(std::string_view kind, std::vector<std::string> fields) const;

private:
    std::map<std::string, std::string> changed_;
};

/// The `process`, `location` and `edge` lines of an automaton whose labels are already in TChecker's syntax.
std::string tckProcess(const Automaton& automaton, const TckNames& processes, const TckNames& events);
/// The `clock` and `int` lines.
std::string tckVariables(const FlatModel& flat);
std::string tckSync(const SyncVector& vector, const TckNames& processes, const TckNames& events);

} // namespace faultscope
