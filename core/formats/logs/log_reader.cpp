#include "core/formats/logs/log_reader.h"

#include "core/formats/common/reading.h"
#include "core/formats/logs/log_clock.h"
#include "core/formats/logs/log_signals.h"
#include "core/language/suggestion.h"

#include <algorithm>
#include <iterator>
#include <unordered_map>
#include <utility>

namespace faultscope {
namespace {

/// If the time has not moved by then, the oldest row is taken to be first.
constexpr std::size_t mostRowsAtFirstTime = 10'000;

Error placed(const Error& error, Place place) {
    Message message = error.message();
    message.place = std::move(place);
    return Error(std::move(message));
}

/// "s", "[ms]" and "(ms)" all give their unit.
std::string unitInCell(std::string_view cell) {
    return unitOfHeading(cell.find_first_of("([") == 0 ? std::string(cell) : '[' + std::string(cell) + ']');
}

} // namespace

struct LogReader::State {
    State(Network plant, LogSource source, LogOptions given)
        : network(std::move(plant)), options(std::move(given)), table(std::move(source), options.file),
          clock(options.settings, numbers, [this](Message warning) { warn(std::move(warning)); }),
          needs{options.settings, {}, !network.logicalTime(), [this](std::string_view name) {
                    return findEvent(name).has_value();
                }} {
        for (std::size_t position = 0; position < network.events().size(); ++position) {
            const std::string& name = network.events()[position].name;
            events.emplace(name, idAt<EventId>(position));
            eventsInLowerCase.emplace(lowerCase(name), idAt<EventId>(position));
        }
        if (const std::string& mark = options.settings.decimalMark; !mark.empty() && mark != "." && mark != ",") {
            throw Error(phrase("bad-mark", "The decimal mark can only be “.” or “,”, not “%1”."), {excerpt(mark)});
        }
        if (!options.settings.signalRules.empty()) {
            signals.emplace(options.settings.signalRules,
                            [this](const std::string& name) { return requireEvent(name, {}); });
            needs.signalNames = signals->names();
            entry.sampled = true;
        }
    }

    void warn(Message warning) const {
        warning.place.file = options.file;
        if (options.warn) {
            options.warn(warning);
        }
    }

    [[nodiscard]] std::optional<EventId> findEvent(std::string_view name) const {
        name.remove_prefix(name.starts_with('\'') ? 1 : 0);
        if (const auto exact = events.find(name); exact != events.end()) {
            return exact->second;
        }
        const auto [first, last] = eventsInLowerCase.equal_range(lowerCase(name));
        return std::distance(first, last) == 1 ? std::optional(first->second) : std::nullopt;
    }

    [[nodiscard]] EventId requireEvent(std::string_view name, Place place) const {
        if (const std::optional<EventId> event = findEvent(name)) {
            return *event;
        }
        std::vector<std::string> names;
        std::ranges::transform(network.events(), std::back_inserter(names), &EventInfo::name);
        throw unknownName(phrase("log.unknown-event", "The model has no event “%1”."), excerpt(name), names,
                          std::move(place));
    }

    [[nodiscard]] std::string_view eventCell() const { return layout.event ? table.cell(*layout.event) : ""; }
    [[nodiscard]] std::string_view timeCell() const {
        return layout.time.empty() ? "" : table.cell(layout.time.back());
    }
    [[nodiscard]] bool timed() const { return !network.logicalTime() || !timeCell().empty(); }

    /// False if the log is empty.
    bool begin() {
        std::optional<LogLayout> found = findLogLayout(table, needs);
        if (!found) {
            return false;
        }
        if (found->flaw) {
            throw Error(*found->flaw);
        }
        const std::string& mark = options.settings.decimalMark;
        const char usual = found->separator == ';' ? ',' : '.';
        numbers = mark.empty() ? LogNumbers(usual, found->separator == LogTable::jsonLines) : LogNumbers(mark[0], true);
        adopt(std::move(*found));
        if (options.whole && !layout.time.empty()) {
            putInOrder();
        }
        return true;
    }

    void adopt(LogLayout found) {
        layout = std::move(found);
        header = table.row();
        unitsMayFollow = layout.headed;
        if (layout.time.size() == 1) {
            clock.noteUnit(unitOfHeading(layout.headings[layout.time[0]]), table.placeOf(layout.time[0]));
        }
    }

    /// Moves to the next row that is an entry or a part of one. False at the end.
    bool nextRow() {
        while (table.nextLine()) {
            if (isLogComment(table.row().text)) {
                continue;
            }
            table.split(layout.separator);
            if (std::ranges::any_of(timeCell(), isAsciiDigit) || findEvent(eventCell()) || !isAboutColumns()) {
                requireNoExtraCell();
                unitsMayFollow = false;
                return true;
            }
        }
        return false;
    }

    /// Whether a row with neither a time nor an event is empty, a row of units, or a header that comes again.
    bool isAboutColumns() {
        const auto filled = [this](std::size_t column) { return !table.cell(column).empty(); };
        const auto numeric = [&](std::size_t column) {
            return filled(column) &&
                   std::string_view("0123456789+-.").find(table.cell(column)[0]) != std::string_view::npos &&
                   isAsciiDigit(table.cell(column).back()) && table.cell(column) != layout.headings[column];
        };
        const bool hasValue = std::ranges::any_of(layout.sampled, filled) || (layout.value && filled(*layout.value));
        if (eventCell().empty() && (timeCell().empty() || (network.logicalTime() && !signals)) && !hasValue) {
            requireNoExtraCell();
            return true;
        }
        if (layout.separator == LogTable::jsonLines || (layout.value && numeric(*layout.value)) ||
            std::ranges::any_of(layout.sampled, numeric)) {
            return false;
        }
        if (LogLayout again = layoutOfHeader(table, layout.separator, needs);
            !again.flaw && (again.headings == layout.headings || !choosesColumnsByNumber(options.settings))) {
            adopt(std::move(again));
            return true;
        }
        const std::string unit = unitInCell(timeCell());
        const bool pattern = lowerCase(timeCell()).find_first_not_of("ymdhsf:-/.,[]() ") == std::string::npos;
        if (!unitsMayFollow || (unit.empty() && !pattern) ||
            (timeCell().empty() && (!signals || network.logicalTime()))) {
            return false;
        }
        if (timeCell().empty()) {
            warn({phrase("log-units-row", "This row has no time, and is taken for a row of units."),
                  {},
                  table.placeOf(0)});
        }
        clock.noteUnit(unit, table.placeOf(layout.time.back()));
        unitsMayFollow = false;
        return true;
    }

    void requireNoExtraCell() const {
        const std::vector<LogCell>& cells = table.cells();
        const auto filled = [](const LogCell& one) { return !one.text.empty(); };
        const std::size_t used = std::find_if(cells.rbegin(), cells.rend(), filled).base() - cells.begin();
        if (used > layout.headings.size() && layout.separator != LogTable::jsonLines &&
            (layout.headed || layout.separator != ' ' || options.settings.timeColumns.empty())) {
            throw Error(phrase("log.extra-cell",
                               "This row has more cells than the log has columns. A comma within a cell needs quotes."),
                        {}, table.placeOf(layout.headings.size()));
        }
    }

    template <class Work>
    void atTimeCell(Work work) const {
        try {
            work();
        } catch (const Error& error) {
            throw placed(error, table.placeOf(layout.time.front()));
        }
    }

    [[nodiscard]] Error backwards() const {
        return Error(phrase("log.backwards", "Time goes backwards, from %1 to %2."),
                     {excerpt(lastText), excerpt(clock.lastText())}, table.placeOf(layout.time.front()));
    }

    /// Reads on until the time moves. If it goes down, so must all the rest, which is then turned round.
    void putInOrder() {
        std::vector<LogTable::Row> rows;
        std::optional<Error> firstDrop;
        const LogLayout first = layout;
        for (int order = 0; order <= 0 && (firstDrop || rows.size() < mostRowsAtFirstTime) && nextRow();) {
            if (layout.headings != first.headings) {
                if (firstDrop) {
                    throw Error(*firstDrop);
                }
                rows.insert(rows.end(), {header, table.row()});
                layout = first;
                break;
            }
            rows.push_back(table.row());
            if (!timed()) {
                continue;
            }
            atTimeCell([this] { clock.read(table, layout, rowTime); });
            order = lastText.empty() ? 0 : cmp(rowTime, lastTime);
            if (firstDrop && order > 0) {
                Message message = firstDrop->message();
                message.details.push_back({phrase("log.not-reversed", "Nor is the newest row first: see line %1."),
                                           {std::to_string(table.row().line)}});
                throw Error(std::move(message));
            }
            if (order < 0 && !firstDrop) {
                firstDrop = backwards();
            }
            lastTime.swap(rowTime);
            lastText = clock.lastText();
        }
        if (firstDrop) {
            std::ranges::reverse(rows);
            warn({phrase("log-newest-first", "The newest row is first, so the log is read from its end.")});
        }
        lastText.clear();
        table.putBack(std::move(rows));
    }

    /// Makes `rowTime` the present row's.
    void readTime() {
        if (!timed()) {
            rowTime = lastTime;
            return;
        }
        atTimeCell([this] {
            clock.read(table, layout, rowTime);
            if (!network.logicalTime()) {
                clock.convert(rowTime);
            }
        });
        if (!lastText.empty() && rowTime < lastTime) {
            throw backwards();
        }
        lastTime = rowTime;
        lastText = clock.lastText();
    }

    EventId readEvent() {
        const std::string_view name = eventCell();
        const std::optional<EventId> event = name.empty() ? idleEvent : findEvent(name);
        if (!event && !options.settings.ignoreUnknown) {
            return requireEvent(name, table.placeOf(layout.event.value_or(0)));
        }
        ignored += event ? 0 : 1;
        return event.value_or(idleEvent);
    }

    /// Rows of tags that have one time are one sample, as long as no tag comes twice.
    void readSample() {
        entry.changes.clear();
        for (bool more = true; more;) {
            if (const EventId event = readEvent(); event != idleEvent) {
                entry.changes.push_back(event);
            }
            signals->take(table, layout, numbers);
            more = layout.tag && !timeCell().empty() && nextRow();
            if (more) {
                readTime();
                rowWaiting = rowTime != entry.time || signals->repeats(table, layout);
                more = !rowWaiting;
            }
        }
        signals->fire(entry.changes);
    }

    Network network;
    LogOptions options;
    LogTable table;
    LogNumbers numbers;
    LogClock clock;
    LogNeeds needs;
    std::unordered_map<std::string_view, EventId> events;
    std::unordered_multimap<std::string, EventId> eventsInLowerCase;
    std::optional<LogSignals> signals;

    bool begun = false;
    LogLayout layout;
    LogTable::Row header; ///< The last one, since a header may come again with its columns in another order.
    bool unitsMayFollow = false;
    bool rowWaiting = false; ///< The present row has had its time read, and belongs to the next entry.
    LogEntry entry;
    Rational rowTime;
    Rational lastTime;
    std::string lastText; ///< As it was written.
    std::int64_t ignored = 0;
};

LogReader::LogReader(const Network& network, LogSource source, LogOptions options)
    : state_(std::make_unique<State>(network, std::move(source), std::move(options))) {}

LogReader::~LogReader() = default;

const LogEntry* LogReader::next() {
    State& state = *state_;
    if (!std::exchange(state.begun, true) && !state.begin()) {
        return nullptr;
    }
    if (!std::exchange(state.rowWaiting, false)) {
        if (!state.nextRow()) {
            if (state.signals && state.entry.line != 0) {
                state.signals->requireValues(state.options.file);
            }
            return nullptr;
        }
        state.entry.event = state.signals ? idleEvent : state.readEvent();
        state.readTime();
    }
    state.entry.time.swap(state.rowTime);
    state.entry.line = state.table.row().line;
    if (state.signals) {
        state.readSample();
    }
    return &state.entry;
}

Rational LogReader::sinceStart(std::string_view time) const {
    return state_->clock.convertTyped(time);
}

View LogReader::narrowed(View view) const {
    const State& state = *state_;
    if (!state.signals || !state.options.settings.eventColumn.empty() || view.states.size() > 1) {
        return view;
    }
    View::State& seen = view.states.front();
    std::vector<View::Symbol> shown;
    for (const EventId event : state.signals->events()) {
        shown.push_back(seen.symbol(event));
    }
    std::vector<std::string> names;
    for (std::size_t event = 0; event < seen.symbols.size(); ++event) {
        if (seen.symbols[event] != View::unseen && std::ranges::find(shown, seen.symbols[event]) == shown.end()) {
            seen.symbols[event] = View::unseen;
            names.push_back(state.network.events()[event].name);
        }
    }
    if (!names.empty()) {
        state.warn({phrase("log-without-rule", "These events have no rule, so they count as unseen: %1."),
                    {joined(names, ", ")}});
    }
    return view;
}

std::int64_t LogReader::ignored() const {
    return state_->ignored;
}

LogSource logSourceOf(std::string_view bytes, Progress& progress) {
    return [bytes, &progress]() mutable {
        constexpr std::size_t pieceSize = 32768;
        progress.poll();
        const std::string_view piece = bytes.substr(0, pieceSize);
        bytes.remove_prefix(piece.size());
        return piece;
    };
}

} // namespace faultscope
