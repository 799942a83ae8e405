// Reads each input as a log. Lines at its top that start with "!" and a letter are settings, such as "!sa=rises(x)".
// Any refusal is fine; a crash, a hang, an exception other than Error, time that goes backwards, or a result that
// depends on how the bytes were cut into pieces is a finding.

#include "core/formats/logs/log_preview.h"
#include "core/formats/logs/log_reader.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>

namespace {

using namespace faultscope;

Network fuzzedPlant(bool timed) {
    Model model;
    model.denseTime = timed;
    model.events = {{.name = "a"}, {.name = "beat"}, {.name = "Beat"}};
    Automaton& automaton = model.automata.emplace_back();
    automaton.name = "P";
    Location& location = automaton.locations.emplace_back();
    location.id = ItemId{1};
    location.initial = true;
    return Network::compile(model);
}

/// Takes them off the text.
LogOptions takeOptions(std::string_view& text, bool& timed) {
    LogOptions options{.whole = true};
    LogSettings& settings = options.settings;
    for (; text.size() > 2 && text[0] == '!' && text[1] != '\n';
         text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1)) {
        const std::string value(text.substr(2, text.find('\n') - 2));
        for (const auto& [letter, field] : {std::pair{'e', &settings.eventColumn},
                                            {'f', &settings.timeFormat},
                                            {'0', &settings.start},
                                            {'u', &settings.timeUnit},
                                            {'l', &settings.logUnit},
                                            {'g', &settings.tagColumn},
                                            {'v', &settings.valueColumn},
                                            {'d', &settings.decimalMark}}) {
            *field = text[1] == letter ? value : *field;
        }
        if (text[1] == 's' || text[1] == 't') {
            (text[1] == 's' ? settings.signalRules : settings.timeColumns).push_back(value);
        }
        settings.ignoreUnknown = settings.ignoreUnknown || text[1] == 'i';
        options.whole = options.whole && text[1] != 'p';
        timed = timed && text[1] != 'L';
    }
    return options;
}

/// The entries as text; none if the log is refused.
std::optional<std::string> readInPieces(const Network& network, std::string_view text, const LogOptions& options,
                                        std::size_t size) {
    const auto source = [&] {
        const std::string_view piece = text.substr(0, size);
        text.remove_prefix(piece.size());
        return piece;
    };
    std::string entries;
    try {
        LogReader reader(network, source, options);
        for (Rational last; const LogEntry* entry = reader.next(); last = entry->time) {
            if (!network.logicalTime() && entry->time < last) {
                std::abort();
            }
            entries += toString(entry->time) + ' ' + std::to_string(index(entry->event)) + ' ' +
                       std::to_string(entry->changes.size()) + ' ' + std::to_string(entry->line) + '\n';
        }
    } catch (const Error&) {
        return std::nullopt;
    }
    return entries;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, // NOLINT(readability-identifier-naming)
                                      std::size_t size) {
    static const Network dense = fuzzedPlant(true);
    static const Network logical = fuzzedPlant(false);
    std::string_view text(reinterpret_cast<const char*>(data), size);
    bool timed = true;
    const LogOptions options = takeOptions(text, timed);
    const Network& network = timed ? dense : logical;
    const std::optional<std::string> whole = readInPieces(network, text, options, text.size());
    // Other encodings are told line by line in a stream, and for the whole in a file.
    const bool ascii = std::ranges::all_of(text, [](char c) { return c >= '\t' && c != '\x1A' && (c & 0x80) == 0; });
    if (readInPieces(network, text, options, 7) != whole && ascii) {
        std::abort();
    }
    Progress progress;
    previewLog(network, text, options, 5, progress);
    return 0;
}
