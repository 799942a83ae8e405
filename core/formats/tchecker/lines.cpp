#include "core/formats/tchecker/lines.h"

#include "core/formats/common/strings.h"
#include "core/formats/common/writing.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace faultscope {
namespace {

std::string tckPoint(Point point) {
    return coordinateText(point.x) + "," + coordinateText(point.y);
}

constexpr std::string_view tckKeywords = "clock edge event int location process sync system";

bool isTckName(std::string_view name) {
    static const std::vector<std::string> keywords = splitAt(tckKeywords, " ");
    return !name.empty() && !isAsciiDigit(name.front()) && name.front() != '.' &&
           std::ranges::count(keywords, name) == 0 &&
           std::ranges::all_of(name, [](char c) { return isAsciiWordCharacter(c) || c == '.'; });
}

void describeLocation(TckLine& line, const Location& location, const TckNames& events) {
    std::vector<std::string> watched;
    std::ranges::transform(location.watched, std::back_inserter(watched), std::cref(events));
    line.status(location.initial, location.urgency)
        .attribute("invariant", location.invariant.text)
        .attribute("observe", joined(watched, ","))
        .attribute("rate", location.rate.text)
        .attribute("labels", joined(location.tags, ","));
    for (const auto& [type, condition] : location.alarms) {
        if (type.find_first_of(" \t\n:{}#") != std::string::npos) {
            throw Error(phrase("tck.fault-type", "A TChecker file cannot hold an alarm for a fault type named “%1”."),
                        {type});
        }
        line.attribute("alarm." + type, condition.text);
    }
    line.position(location.position);
}

} // namespace

TckLine::TckLine(std::string_view kind, const std::vector<std::string>& fields)
    : head_(std::string(kind) + ":" + joined(fields, ":")) {}

TckLine& TckLine::flag(std::string_view key, bool present) {
    if (present) {
        attributes_.push_back(std::string(key) + ":");
    }
    return *this;
}

TckLine& TckLine::attribute(std::string_view key, std::string_view value) {
    if (!value.empty()) {
        std::string text(value);
        std::ranges::replace_if(text, [](char c) { return c == ':' || c == '{' || c == '}' || c == '#'; }, '_');
        std::ranges::replace(text, '\n', ' ');
        attributes_.push_back(std::string(key) + ": " + text);
    }
    return *this;
}

TckLine& TckLine::status(bool initial, Urgency urgency) {
    return flag("initial", initial)
        .flag("urgent", urgency == Urgency::Urgent)
        .flag("committed", urgency == Urgency::Committed);
}

TckLine& TckLine::position(const std::optional<Point>& point) {
    return point ? attribute("pos", tckPoint(*point)) : *this;
}

TckLine& TckLine::nails(const std::vector<Point>& points, bool curved) {
    std::vector<std::string> texts;
    std::ranges::transform(points, std::back_inserter(texts), tckPoint);
    return attribute(curved ? "curve" : "nails", joined(texts, "; "));
}

std::string TckLine::text() const {
    return head_ + (attributes_.empty() ? "" : "{" + joined(attributes_, " : ") + "}") + "\n";
}

std::string tckComment(std::string_view text) {
    std::string lines;
    for (text = trimmed(text); !text.empty();) {
        const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
        lines.append(line.empty() ? "#" : "# ").append(line).append("\n");
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return lines;
}

TckNames::TckNames(const std::vector<std::string>& wanted) {
    Identifiers identifiers(tckKeywords);
    for (const std::string& name : wanted) {
        if (isTckName(name)) {
            identifiers.reserve(name);
        }
    }
    for (const std::string& name : wanted) {
        if (!isTckName(name) && !changed_.contains(name)) {
            changed_.emplace(name, identifiers.fresh(name));
        }
    }
}

std::string TckNames::operator()(const std::string& name) const {
    const auto found = changed_.find(name);
    return found != changed_.end() ? found->second : name;
}

TckLine TckNames::declaration(std::string_view kind, std::vector<std::string> fields) const {
    const std::string name = std::exchange(fields.back(), (*this)(fields.back()));
    TckLine line(kind, fields);
    return line.attribute("name", name != fields.back() ? name : "");
}

std::string tckProcess(const Automaton& automaton, const TckNames& processes, const TckNames& events) {
    const std::string process = processes(automaton.name);
    std::string text = "\n" + tckComment(automaton.note) + processes.declaration("process", {automaton.name}).text();
    const std::vector<std::string> names = distinctLocationNames(automaton);
    const TckNames locations(names);
    std::unordered_map<ItemId, std::string> written;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Location& location = automaton.locations[i];
        written[location.id] = locations(names[i]);
        TckLine line = locations.declaration("location", {process, names[i]});
        describeLocation(line, location, events);
        text += tckComment(location.note) + line.text();
    }
    for (const Edge& edge : automaton.edges) {
        text += tckComment(edge.note) +
                TckLine("edge", {process, written[edge.source], written[edge.target], events(edge.event.text)})
                    .attribute("provided", edge.guard.text)
                    .attribute("do", edge.update.text)
                    .attribute("cost", edge.cost.text)
                    .nails(edge.nails, edge.curved)
                    .text();
    }
    return text;
}

std::string tckVariables(const FlatModel& flat) {
    using std::to_string;
    std::string text;
    for (const FlatModel::Clock& clock : flat.clocks) {
        text += TckLine("clock", {to_string(clock.size), clock.name}).text();
    }
    for (const auto& [name, size, lowest, highest, initial] : flat.integers) {
        text +=
            TckLine("int", {to_string(size), to_string(lowest), to_string(highest), to_string(initial), name}).text();
    }
    return text;
}

std::string tckSync(const SyncVector& vector, const TckNames& processes, const TckNames& events) {
    std::vector<std::string> parts;
    parts.reserve(vector.parts.size());
    for (const SyncVector::Part& part : vector.parts) {
        parts.push_back(processes(part.automaton) + "@" + events(part.event) + (part.weak ? "?" : ""));
    }
    return TckLine("sync", parts).text();
}

} // namespace faultscope
