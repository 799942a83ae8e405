#include "core/formats/tck_lines.h"

#include "core/formats/words.h"

#include <algorithm>
#include <set>

namespace faultscope {
namespace {

std::string tckPoint(Point point) {
    return coordinateText(point.x) + "," + coordinateText(point.y);
}

bool isTckName(std::string_view name) {
    static const std::set<std::string_view> keywords{"clock",    "edge",    "event", "int",
                                                     "location", "process", "sync",  "system"};
    return !name.empty() && !isAsciiDigit(name.front()) && name.front() != '.' && !keywords.contains(name) &&
           std::ranges::all_of(name, [](char c) { return isAsciiWordCharacter(c) || c == '.'; });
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

std::vector<std::string> tckNames(const std::vector<std::string>& wanted) {
    Identifiers identifiers;
    std::set<std::string_view> kept;
    std::vector<std::string> names(wanted.size());
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        if (isTckName(wanted[i]) && kept.insert(wanted[i]).second) {
            identifiers.reserve(names[i] = wanted[i]);
        }
    }
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        if (names[i].empty()) {
            names[i] = identifiers.fresh(wanted[i]);
        }
    }
    return names;
}

} // namespace faultscope
