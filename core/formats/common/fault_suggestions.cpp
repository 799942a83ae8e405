#include "core/formats/common/fault_suggestions.h"

#include "core/formats/common/strings.h"

#include <algorithm>
#include <initializer_list>

namespace faultscope {
namespace {

/// "pumpFails_2" gives "pump" and "fails".
std::vector<std::string> wordsOfName(std::string_view name) {
    std::string spaced;
    char previous = ' ';
    for (const char c : name.substr(0, name.find('['))) {
        if (c >= 'A' && c <= 'Z' && previous >= 'a' && previous <= 'z') {
            spaced += ' ';
        }
        spaced += previous = c;
    }
    return splitAt(lowerCase(spaced), " _.-()0123456789");
}

bool hasWord(const std::vector<std::string>& words, std::initializer_list<std::string_view> wanted) {
    return std::ranges::find_first_of(words, wanted) != words.end();
}

bool soundsLikeFault(const std::vector<std::string>& words) {
    const auto stems = {"fault", "fail",    "error",  "broke", "stuck",   "crash",  "defect", "leak",
                        "panne", "corrupt", "fehler", "falha", "malfunc", "damage", "jam"};
    const bool named = hasWord(words, {"err", "break", "breaks", "breakdown", "lose", "lost", "loss", "bad"}) ||
                       std::ranges::any_of(words, [&](const std::string& word) {
                           return std::ranges::any_of(stems, [&](const char* stem) { return word.starts_with(stem); });
                       });
    return named && !hasWord(words, {"no", "not", "non", "free", "safe", "failsafe", "clear", "reset", "repair",
                                     "recover", "alarm", "detected", "report"});
}

} // namespace

bool namesFault(const Model& model) {
    return std::ranges::count(model.events, EventKind::Fault, &Event::kind) > 0 ||
           std::ranges::any_of(model.automata, [](const Automaton& automaton) {
               return std::ranges::any_of(automaton.locations, [](const Location& l) { return !l.faultType.empty(); });
           });
}

FaultSuggestions suggestFaults(const Model& model, const std::vector<std::string>& events) {
    FaultSuggestions found;
    for (const std::string& event : events) {
        const std::vector<std::string> words = wordsOfName(event);
        if (soundsLikeFault(words) || hasWord(words, {"f", "sf", "ef"})) {
            found.faultEvents.push_back(event);
        } else if (hasWord(words, {"uo", "unobs", "unobservable", "hidden", "internal", "silent", "eps", "epsilon"})) {
            found.hiddenEvents.push_back(event);
        }
    }
    for (const Automaton& automaton : model.automata) {
        for (const Location& location : automaton.locations) {
            if (found.faultEvents.empty() && !location.initial && !location.branchPoint &&
                soundsLikeFault(wordsOfName(location.name.text))) {
                found.faultLocations.push_back({automaton.name, location.id});
            }
        }
    }
    return found;
}

} // namespace faultscope
