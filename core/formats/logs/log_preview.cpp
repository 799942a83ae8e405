#include "core/formats/logs/log_preview.h"

#include "core/formats/logs/signal_rule.h"

#include <algorithm>
#include <utility>

namespace faultscope {
namespace {

/// A rule that is being typed must not take the table away.
std::vector<std::string> signalsOfSoundRules(const std::vector<std::string>& rules) {
    std::vector<std::string> names;
    for (const std::string& rule : rules) {
        const std::size_t before = names.size();
        try {
            [[maybe_unused]] const SignalRule sound(rule, names);
        } catch (const Error&) {
            names.resize(before);
        }
    }
    return names;
}

void previewCells(LogPreview& preview, const Network& network, LogTable table, const LogSettings& settings,
                  std::size_t rows) {
    const LogNeeds needs{settings, signalsOfSoundRules(settings.signalRules), !network.logicalTime(),
                         [&](std::string_view name) { return network.findEvent(name).has_value(); }};
    preview.layout = findLogLayout(table, needs).value_or(LogLayout());
    while (preview.rows.size() < rows && table.nextLine()) {
        if (isLogComment(table.row().text)) {
            continue;
        }
        table.split(preview.layout.separator);
        LogPreview::Row& row = preview.rows.emplace_back(LogPreview::Row{table.row().line});
        for (const LogCell& cell : table.cells()) {
            row.cells.emplace_back(cell.text);
        }
    }
}

void previewEntries(LogPreview& preview, LogReader& reader, const bool& newestFirst) {
    while (const LogEntry* entry = reader.next()) {
        const auto row = std::ranges::lower_bound(preview.rows, entry->line, {}, &LogPreview::Row::line);
        if (row != preview.rows.end() && row->line == entry->line) {
            row->entry = *entry;
        } else if (!newestFirst) {
            return;
        }
    }
}

} // namespace

LogPreview previewLog(const Network& network, std::string_view bytes, LogOptions options, std::size_t rows,
                      Progress& progress) {
    LogPreview preview;
    try {
        previewCells(preview, network, LogTable(logSourceOf(bytes, progress), options.file), options.settings, rows);
    } catch (const Error& error) {
        preview.error = error.message();
    }
    bool newestFirst = false;
    options.warn = [&](const Message& warning) {
        preview.warnings.push_back(warning);
        newestFirst = newestFirst || warning.is("log-newest-first");
    };
    try {
        LogReader reader(network, logSourceOf(bytes, progress), std::move(options));
        previewEntries(preview, reader, newestFirst);
    } catch (const Error& error) {
        preview.error = error.message();
    }
    return preview;
}

} // namespace faultscope
