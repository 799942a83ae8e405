#include "core/formats/logs/log_reader.h"

#include "core/formats/common/reading.h"
#include "core/formats/common/text_file.h"
#include "core/formats/logs/log_rows.h"
#include "core/formats/logs/log_times.h"
#include "core/language/suggestion.h"

#include <algorithm>
#include <unordered_map>

namespace faultscope {
namespace {

constexpr int mostTitleLines = 100;
constexpr std::string_view logSeparators = ",;\t| ";

struct LogLayout {
    char separator = ',';
    std::optional<std::size_t> time;
    std::size_t event = 0;
    std::size_t columns = 0;
};

/// "Event Name (raw)" gives "eventname".
std::string headingKey(std::string_view heading) {
    std::string key = lowerCase(heading.substr(0, std::min(heading.find_first_of("(["), heading.find("（"))));
    std::erase_if(key, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '#'; });
    return key;
}

/// The columns under the first of these headings that there is.
std::vector<std::size_t> columnsHeaded(const std::vector<LogCell>& cells,
                                       std::initializer_list<std::string_view> keys) {
    std::vector<std::size_t> columns;
    for (const auto* key = keys.begin(); key != keys.end() && columns.empty(); ++key) {
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (headingKey(cells[column].text) == *key) {
                columns.push_back(column);
            }
        }
    }
    return columns;
}

bool startsLikeTime(const std::string& text) {
    return !text.empty() && isAsciiDigit(text[0]);
}

Error placed(const Error& error, Place place) {
    Message message = error.message();
    message.place = std::move(place);
    return Error(std::move(message));
}

} // namespace

struct LogReader::State {
    State(Network plant, Source source, LogOptions given)
        : network(std::move(plant)), options(std::move(given)), lines(std::move(source), options.file) {
        for (std::size_t position = 0; position < network.events().size(); ++position) {
            const std::string& name = network.events()[position].name;
            events.emplace(name, idAt<EventId>(position));
            eventsInLowerCase.emplace(lowerCase(name), idAt<EventId>(position));
        }
        if (!options.start.empty()) {
            startKind = LogTimes().read(trimmed(options.start), start);
        }
    }

    [[nodiscard]] Place placeOf(std::size_t column) const {
        Place place = TextPlaces(row, options.file).at(column < cells.size() ? cells[column].offset : row.size());
        place.line += entry.line - 1;
        return place;
    }

    [[nodiscard]] const std::string& cell(std::size_t column) const {
        static const std::string missing;
        return column < cells.size() ? cells[column].text : missing;
    }

    bool nextLine() {
        const std::optional<std::string_view> line = lines.next();
        row = line.value_or("");
        entry.line = lines.number();
        return line.has_value();
    }

    [[nodiscard]] std::optional<EventId> findEvent(std::string_view name) const {
        name.remove_prefix(name.starts_with('\'') ? 1 : 0);
        if (const auto exact = events.find(name); exact != events.end()) {
            return exact->second;
        }
        const auto [first, last] = eventsInLowerCase.equal_range(lowerCase(name));
        return std::distance(first, last) == 1 ? std::optional(first->second) : std::nullopt;
    }

    [[nodiscard]] std::optional<LogLayout> headerLayout(char separator) const {
        const auto time = columnsHeaded(cells, {"time", "timestamp", "datetime", "date", "t"});
        const auto event = columnsHeaded(cells, {"event", "events", "eventname", "action"});
        // A title may well have the words "time" and "event" in it.
        const bool plausible = separator != ' ' || (!time.empty() && cells.size() == 2);
        if (event.empty() || (time.empty() && !network.logicalTime()) || !plausible) {
            return std::nullopt;
        }
        for (const auto& columns : {time, event}) {
            if (columns.size() > 1) {
                throw Error(phrase("log.two-columns", "Two columns are headed “%1”."), {excerpt(cell(columns[1]))},
                            placeOf(columns[1]));
            }
        }
        return LogLayout{separator, time.empty() ? std::nullopt : std::optional(time[0]), event[0], cells.size()};
    }

    [[nodiscard]] std::optional<LogLayout> layoutWithoutHeader(char separator) const {
        if (cells.size() == 2 && startsLikeTime(cell(0)) && findEvent(cell(1))) {
            return LogLayout{separator, 0, 1, 2};
        }
        if (cells.size() == 1 && network.logicalTime() && findEvent(cell(0))) {
            return LogLayout{separator, std::nullopt, 0, 1};
        }
        return std::nullopt;
    }

    /// Reads up to the header, or up to a first line that is an entry already. False if the log is empty.
    bool findLayout() {
        std::optional<int> firstTitle;
        for (int titles = 0; titles <= mostTitleLines && nextLine();) {
            for (const char separator : logSeparators) {
                splitLogRow(separator == ' ' ? trimmed(row) : std::string_view(row), separator, cells);
                const std::optional<LogLayout> header = headerLayout(separator);
                const std::optional<LogLayout> bare = firstTitle ? std::nullopt : layoutWithoutHeader(separator);
                if (header || bare) {
                    adopt(header ? *header : *bare);
                    rowWaiting = !header;
                    return true;
                }
            }
            if (!isBlankOrComment()) {
                firstTitle = firstTitle.value_or(entry.line);
                ++titles;
            }
        }
        if (firstTitle) {
            throw Error(phrase("log.no-header", "A log needs a header row with the columns “time” and “event”."), {},
                        {.file = options.file, .line = *firstTitle});
        }
        return false;
    }

    void adopt(const LogLayout& found) {
        layout = found;
        const char usual = layout.separator == ';' ? ',' : '.';
        times = options.decimalMark != '\0' ? LogTimes(options.decimalMark, true) : LogTimes(usual);
        begun = true;
    }

    [[nodiscard]] bool isBlankOrComment() const {
        const std::string_view text = trimmed(row);
        return text.empty() || text == "#" || text.starts_with("# ") || text.starts_with("##") ||
               (!begun && text[0] == '#');
    }

    /// False if the row says nothing.
    bool splitRow() {
        if (isBlankOrComment()) {
            return false;
        }
        while (!splitLogRow(row, layout.separator, cells)) {
            std::optional<std::string_view> more;
            do { // Splitting anew for each line of a long cell would take quadratic time.
                more = lines.next();
                if (!more) {
                    throw expectedInFile("\"", {}, placeOf(cells.size() - 1));
                }
                if (row.append("\n").append(*more).size() > greatestLogRow) {
                    throw lines.rowTooLong(entry.line);
                }
            } while (std::ranges::count(*more, '"') % 2 == 0);
        }
        const auto filled = [](const LogCell& one) { return !one.text.empty(); };
        const std::size_t used = std::find_if(cells.rbegin(), cells.rend(), filled).base() - cells.begin();
        if (used > layout.columns) {
            throw Error(phrase("log.extra-cell",
                               "This row has more cells than the log has columns. A comma within a cell needs quotes."),
                        {}, placeOf(layout.columns));
        }
        return !cell(layout.event).empty() || (layout.time && !network.logicalTime() && !cell(*layout.time).empty());
    }

    /// False for a header that comes again, as where logs were joined.
    bool readEvent() {
        const std::string& name = cell(layout.event);
        const std::optional<EventId> event = name.empty() ? idleEvent : findEvent(name);
        if (!event && !headerLayout(layout.separator)) {
            std::vector<std::string> names;
            std::ranges::transform(network.events(), std::back_inserter(names), &EventInfo::name);
            throw unknownName(phrase("log.unknown-event", "The model has no event “%1”."), excerpt(name), names,
                              placeOf(layout.event));
        }
        entry.event = event.value_or(idleEvent);
        return event.has_value();
    }

    void readSinceStart(LogTimes& reader, std::string_view text, Rational& time) const {
        const TimeKind kind = reader.read(text, time);
        if (network.logicalTime()) {
            return;
        }
        if (kind != startKind && options.start.empty()) {
            throw Error(phrase("log.needs-start", "To read times such as “%1”, state when the plant started."),
                        {excerpt(text)});
        }
        if (kind != startKind) {
            throw Error(
                phrase(
                    "log.other-kind",
                    "“%1” cannot be compared with the start, “%2”. Write both in the same form, with a time zone or without."),
                {excerpt(text), options.start});
        }
        if (!options.start.empty()) {
            time -= start;
        }
        if (sgn(time) < 0) {
            throw Error(phrase("log.before-start", "The time %1 is before the start."), {excerpt(text)});
        }
    }

    void readTime(std::size_t column) {
        const std::string& text = cell(column);
        if (text.empty() && network.logicalTime()) {
            return;
        }
        try {
            if (text.empty()) {
                throw Error(phrase("log.no-time", "The time is missing."));
            }
            readSinceStart(times, text, nextTime);
            if (!lastTime.empty() && nextTime < entry.time) {
                throw Error(phrase("log.backwards", "Time goes backwards, from %1 to %2."), {lastTime, text});
            }
        } catch (const Error& error) {
            throw placed(error, placeOf(column));
        }
        entry.time.swap(nextTime);
        lastTime = text;
    }

    Network network;
    LogOptions options;
    LogLines lines;
    std::unordered_map<std::string_view, EventId> events;
    std::unordered_multimap<std::string, EventId> eventsInLowerCase;
    Rational start;
    TimeKind startKind = TimeKind::Number;

    bool begun = false;
    LogLayout layout;
    LogTimes times;
    bool rowWaiting = false;
    std::string row;
    std::vector<LogCell> cells;
    LogEntry entry;
    Rational nextTime;
    std::string lastTime; ///< As it was written.
};

LogReader::LogReader(const Network& network, Source source, LogOptions options)
    : state_(std::make_unique<State>(network, std::move(source), std::move(options))) {}

LogReader::~LogReader() = default;

const LogEntry* LogReader::next() {
    State& state = *state_;
    if (!state.begun && !state.findLayout()) {
        return nullptr;
    }
    while (std::exchange(state.rowWaiting, false) || state.nextLine()) {
        if (state.splitRow() && state.readEvent()) {
            if (state.layout.time) {
                state.readTime(*state.layout.time);
            }
            return &state.entry;
        }
    }
    return nullptr;
}

Rational LogReader::sinceStart(std::string_view time) const {
    LogTimes reader;
    Rational result;
    state_->readSinceStart(reader, trimmed(time), result);
    return result;
}

std::vector<LogEntry> readLog(const Network& network, std::string_view bytes, const LogOptions& options) {
    LogReader reader(network, [&] { return std::exchange(bytes, {}); }, options);
    std::vector<LogEntry> log;
    while (const LogEntry* entry = reader.next()) {
        log.push_back(*entry);
    }
    return log;
}

} // namespace faultscope
