#include "core/formats/logs/log_layout.h"

#include "core/formats/common/strings.h"
#include "core/formats/logs/log_times.h"
#include "core/language/suggestion.h"

#include <algorithm>
#include <iterator>
#include <tuple>
#include <utility>

namespace faultscope {
namespace {

constexpr std::size_t mostTitleLines = 100;
constexpr std::size_t mostColumns = 16'384; ///< As in a spreadsheet.
constexpr std::size_t mostColumnsListed = 40;

using HeadingKeys = std::initializer_list<std::string_view>;

std::size_t bracketIn(std::string_view heading) {
    return std::min(heading.find_first_of("(["), heading.find("（"));
}

/// "Event Name (raw)" gives "eventname".
std::string headingKey(std::string_view heading) {
    std::string key = lowerCase(heading.substr(0, bracketIn(heading)));
    std::erase_if(key, [](char c) { return std::string_view(" _-#@$/").find(c) != std::string_view::npos; });
    return key;
}

/// The same without a unit of time at its end: "time_ms" and "Time in s" give "time".
std::string keyWithoutUnit(std::string_view heading) {
    if (bracketIn(heading) == std::string_view::npos && !unitOfHeading(heading).empty()) {
        heading = heading.substr(0, heading.find_last_of("_/ "));
        heading.remove_suffix(heading.ends_with(" in") || heading.ends_with("_in") ? 3 : 0);
    }
    return headingKey(heading);
}

/// Gives the columns under one line of headings their roles.
class ColumnFinder {
public:
    ColumnFinder(const LogTable& table, const LogNeeds& needs, LogLayout& layout)
        : table_(table), needs_(needs), settings_(needs.settings), layout_(layout) {
        std::ranges::transform(layout.headings, std::back_inserter(keys_), headingKey);
        std::ranges::transform(layout.headings, std::back_inserter(keysWithoutUnit_), keyWithoutUnit);
    }

    /// Returns how many roles were found by their headings.
    int findAll() {
        findTime();
        if (!settings_.eventColumn.empty()) {
            layout_.event = chosen(settings_.eventColumn);
        } else if (settings_.signalRules.empty()) {
            layout_.event = usual({"event", "events", "eventname", "action", "ereignis", "事件"});
            if (!layout_.event) {
                complain({phrase("log.no-event-column", "No column is headed “event”. Choose the column of the events, "
                                                        "or give rules that turn signals into events.")});
            }
        }
        if (!settings_.signalRules.empty()) {
            findSignals();
        }
        return found_;
    }

private:
    void complain(Message flaw) {
        if (layout_.flaw) {
            return;
        }
        if (flaw.place.line == 0) {
            flaw.place = {.file = table_.placeOf(0).file, .line = table_.row().line};
        }
        std::vector<std::string> listed;
        for (const std::string& heading : layout_.headings) {
            if (!heading.empty() && listed.size() <= mostColumnsListed) {
                listed.push_back(listed.size() < mostColumnsListed ? excerpt(heading) : "…");
            }
        }
        flaw.details.push_back({phrase("log.columns", "The columns are: %1."), {joined(listed, ", ")}});
        layout_.flaw = std::move(flaw);
    }

    /// `names` has an entry per column.
    std::optional<std::size_t> only(const std::vector<std::string>& names, std::string_view name) {
        const auto first = std::ranges::find(names, name);
        if (first == names.end()) {
            return std::nullopt;
        }
        if (const auto second = std::find(first + 1, names.end(), name); second != names.end()) {
            const std::size_t column = second - names.begin();
            complain({phrase("log.two-columns", "Two columns are headed “%1”."),
                      {excerpt(layout_.headings[column])},
                      table_.placeOf(column)});
        }
        ++found_;
        return first - names.begin();
    }

    /// The column under the first of these headings that there is.
    std::optional<std::size_t> usual(HeadingKeys keys, bool withAnyUnit = false) {
        for (const std::string_view key : keys) {
            if (const auto column = only(withAnyUnit ? keysWithoutUnit_ : keys_, key)) {
                return column;
            }
        }
        return std::nullopt;
    }

    /// As it is written, or else without its unit and letter case.
    std::optional<std::size_t> named(const std::string& name) {
        const std::string key = headingKey(name);
        const auto exact = only(layout_.headings, name);
        return exact || key.empty() || bracketIn(name) != std::string_view::npos ? exact : only(keys_, key);
    }

    std::optional<std::size_t> chosen(const std::string& name) {
        std::optional<std::size_t> column = named(name);
        if (const std::int64_t number = wholeNumber(name).value_or(0);
            !column && number >= 1 && number <= std::ssize(layout_.headings)) {
            column = number - 1;
        }
        if (!column && !layout_.flaw) {
            std::vector<std::string> names;
            for (const std::string& heading : layout_.headings) {
                names.push_back(excerpt(trimmed(std::string_view(heading).substr(0, bracketIn(heading)))));
            }
            complain(
                unknownName(phrase("log.no-column", "The log has no column “%1”."), excerpt(name), names).message());
        }
        return column;
    }

    void findTime() {
        for (const std::string& name : settings_.timeColumns) {
            layout_.time.push_back(chosen(name).value_or(0));
        }
        if (!layout_.time.empty()) {
            return;
        }
        std::optional<std::size_t> time = usual({"time", "timestamp", "datetime"});
        layout_.dateMaySuffice = !time;
        if (!time) {
            // WinCC writes both TimeString and a Time_ms that does not count milliseconds.
            time =
                usual({"t", "timestring", "time", "timestamp", "timeofday", "ts", "dateandtime", "date&time", "elapsed",
                       "elapsedtime", "zeit", "uhrzeit", "zeitstempel", "heure", "temps", "horodatage", "时间"},
                      true);
        }
        layout_.date = usual({"date", "datum", "日期"});
        if (!time) {
            time = std::exchange(layout_.date, std::nullopt);
        }
        if (time) {
            layout_.time = {*time};
        } else if (needs_.time) {
            complain({phrase("log.no-time-column", "No column is headed “time”. Choose the column of the times.")});
        }
    }

    void findSignals() {
        const bool tagsChosen = !settings_.tagColumn.empty() || !settings_.valueColumn.empty();
        if (tagsChosen ||
            !std::ranges::all_of(needs_.signalNames, [&](const auto& name) { return named(name).has_value(); })) {
            layout_.tag = settings_.tagColumn.empty()
                              ? usual({"tag", "tagname", "varname", "variable", "signal", "sensor", "name", "item"})
                              : chosen(settings_.tagColumn);
            layout_.value = settings_.valueColumn.empty() ? usual({"value", "varvalue", "tagvalue", "val", "wert"})
                                                          : chosen(settings_.valueColumn);
        }
        if (layout_.tag && layout_.value) {
            return;
        }
        if (tagsChosen) {
            complain({phrase("log.no-tag-column", "Choose both the column of the tags and that of their values.")});
        }
        layout_.tag = layout_.value = std::nullopt;
        for (const std::string& name : needs_.signalNames) {
            layout_.sampled.push_back(chosen(name).value_or(0));
        }
    }

    const LogTable& table_;
    const LogNeeds& needs_;
    const LogSettings& settings_;
    LogLayout& layout_;
    std::vector<std::string> keys_;
    std::vector<std::string> keysWithoutUnit_;
    int found_ = 0;
};

struct LayoutGuess {
    LogLayout layout;
    int roles = 0;

    [[nodiscard]] auto rank() const {
        const auto filled =
            std::ranges::count_if(layout.headings, [](const std::string& text) { return !text.empty(); });
        return std::tuple(layout.separator != ' ' && filled > 1, roles, filled);
    }
};

LayoutGuess guessHeader(const LogTable& table, char separator, const LogNeeds& needs) {
    LayoutGuess guess{{.separator = separator}};
    if (separator == LogTable::jsonLines) {
        guess.layout.headings = table.keys();
    } else {
        for (const LogCell& cell : table.cells()) {
            guess.layout.headings.emplace_back(cell.text);
        }
    }
    guess.roles = ColumnFinder(table, needs, guess.layout).findAll();
    return guess;
}

bool hasDigit(std::string_view text) {
    return std::ranges::any_of(text, isAsciiDigit);
}

/// For a row that is an entry already: its columns were chosen by number, or it is just a time and an event.
std::optional<LogLayout> layoutWithoutHeader(const LogTable& table, char separator, const LogNeeds& needs, bool first) {
    LogLayout layout{.separator = separator, .headed = false};
    while (layout.headings.size() < table.cells().size()) {
        layout.headings.push_back(std::to_string(layout.headings.size() + 1));
    }
    const bool numbered = choosesColumnsByNumber(needs.settings);
    if (numbered) {
        ColumnFinder(table, needs, layout).findAll();
    }
    if (numbered && !layout.flaw) {
        const bool entry = layout.time.empty() ? layout.event && needs.isEvent(table.cell(*layout.event))
                                               : hasDigit(table.cell(layout.time.back()));
        return entry ? std::optional(layout) : std::nullopt;
    }
    const std::size_t last = layout.headings.size() - 1;
    const bool timed = last == 1 && !table.cell(0).empty() && isAsciiDigit(table.cell(0)[0]);
    if (!first || !needs.settings.signalRules.empty() || !(timed || (last == 0 && !needs.time)) ||
        !needs.isEvent(table.cell(last))) {
        return std::nullopt;
    }
    return LogLayout{.separator = separator,
                     .headings = layout.headings,
                     .headed = false,
                     .time = std::vector<std::size_t>(last, 0),
                     .event = last};
}

/// A title may well have the words "time" and "event" in it.
bool plausibleBetweenSpaces(const LogLayout& layout, const LogSettings& settings) {
    return !layout.time.empty() && (!settings.eventColumn.empty() || !settings.signalRules.empty() ||
                                    layout.headings.size() == layout.time.size() + (layout.date ? 2 : 1));
}

/// R numbers its rows in quotes, in a first column that has no heading.
LogLayout withRowNames(LogTable& table, LogLayout layout, const LogNeeds& needs) {
    const LogTable::Row header = table.row();
    if (!header.text.starts_with('"') || !table.nextLine()) {
        return layout;
    }
    const bool named = table.trySplit(layout.separator) && table.row().text.starts_with('"') &&
                       wholeNumber(table.cell(0)) && table.cells().size() == layout.headings.size() + 1 &&
                       !table.cells().back().text.empty();
    table.putBack({{(named ? std::string("\"\"") + layout.separator : "") + header.text, header.line}, table.row()});
    table.nextLine();
    table.trySplit(layout.separator);
    return guessHeader(table, layout.separator, needs).layout;
}

bool startsObject(std::string_view line) {
    line = trimmed(line);
    return line.starts_with('{') && trimmed(line.substr(1)).starts_with('"');
}

/// Later objects may bring the keys that are missing.
LogLayout layoutOfObjects(LogTable& table, const LogNeeds& needs) {
    std::vector<LogTable::Row> rows;
    LogLayout layout;
    do {
        if (!isLogComment(table.row().text)) {
            table.split(LogTable::jsonLines);
            rows.push_back(table.row());
            layout = guessHeader(table, LogTable::jsonLines, needs).layout;
        }
    } while (layout.flaw && rows.size() <= mostTitleLines && table.nextLine());
    if (layout.flaw) {
        layout.flaw->place.line = rows.front().line;
    }
    layout.headed = false;
    table.putBack(std::move(rows));
    return layout;
}

} // namespace

std::optional<LogLayout> findLogLayout(LogTable& table, const LogNeeds& needs) {
    std::vector<LogTable::Row> titles;
    std::optional<LayoutGuess> nearest;
    std::size_t afterNearest = 0;
    while (titles.size() <= mostTitleLines && table.nextLine()) {
        if (startsObject(table.row().text)) {
            return layoutOfObjects(table, needs);
        }
        if (titles.empty() && trimmed(table.row().text) == "{") {
            throw Error(phrase("log.json-lines", "A log in JSON needs each object on one line."), {},
                        {.file = table.placeOf(0).file, .line = table.row().line});
        }
        const bool comment = trimmed(table.row().text).starts_with('#');
        // A comma comes late, since between other separators it may be a decimal mark.
        for (const char separator : std::string_view("\t;|, ")) {
            table.trySplit(separator);
            if ((table.cells().size() == 1 && separator != ',') || table.cells().size() > mostColumns) {
                continue;
            }
            if (auto bare = comment ? std::nullopt : layoutWithoutHeader(table, separator, needs, titles.empty())) {
                table.putBack({table.row()});
                return bare;
            }
            LayoutGuess guess = guessHeader(table, separator, needs);
            if (!guess.layout.flaw && guess.roles > 0 &&
                (separator != ' ' || plausibleBetweenSpaces(guess.layout, needs.settings))) {
                return withRowNames(table, std::move(guess.layout), needs);
            }
            if (guess.layout.flaw && !comment && (!nearest || nearest->rank() < guess.rank())) {
                nearest = std::move(guess);
                afterNearest = titles.size() + 1;
            }
        }
        if (!comment) {
            titles.push_back(table.row());
        }
    }
    if (!nearest && !titles.empty()) {
        throw Error(phrase("log.no-header", "A log needs a header row with the columns “time” and “event”."), {},
                    {.file = table.placeOf(0).file, .line = titles.front().line});
    }
    table.putBack({titles.begin() + static_cast<std::ptrdiff_t>(afterNearest), titles.end()});
    return nearest ? std::optional(std::move(nearest->layout)) : std::nullopt;
}

LogLayout layoutOfHeader(const LogTable& table, char separator, const LogNeeds& needs) {
    return guessHeader(table, separator, needs).layout;
}

std::string unitOfHeading(std::string_view heading) {
    std::string_view unit;
    if (const std::size_t bracket = bracketIn(heading); bracket != std::string_view::npos) {
        unit = heading.substr(bracket + ((heading[bracket] & 0x80) != 0 ? std::string_view("（").size() : 1));
        unit = unit.substr(0, std::min(unit.find_first_of(")]"), unit.find("）")));
    } else if (const std::size_t mark = heading.find_last_of("_/ "); mark != std::string_view::npos) {
        unit = heading.substr(mark + 1);
    }
    return !unit.empty() && secondsIn(unit) ? std::string(trimmed(unit)) : std::string();
}

bool choosesColumnsByNumber(const LogSettings& settings) {
    return wholeNumber(settings.timeColumns.empty() ? settings.eventColumn : settings.timeColumns[0]).has_value();
}

bool isLogComment(std::string_view line) {
    return trimmed(line).starts_with("# ");
}

} // namespace faultscope
