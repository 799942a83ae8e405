#include "app/cli/usage.h"

#include "app/cli/conditions.h"
#include "app/cli/wording.h"
#include "core/language/suggestion.h"

namespace faultscope::cli {
namespace {

Message pointerToHelp(const std::string& command) {
    return {{"see-help", "See 'faultscope-cli %1--help'."}, {command.empty() ? "" : command + ' '}};
}

Error withPointerToHelp(Message message, const std::string& command) {
    if (message.details.empty()) {
        message.details.push_back(pointerToHelp(command));
    }
    return Error(std::move(message));
}

} // namespace

std::vector<OptionGroup> optionGroups(const Command& command) {
    std::vector<OptionGroup> groups{{"Options", {{"MODEL", "", "A .fscope, .tck, .xml, .xta, .gen or .fsm file"}}}};
    groups[0].options.insert(groups[0].options.end(), command.options.begin(), command.options.end());
    if (command.takesView) {
        groups.push_back({"View (one at most; by default every observable event is seen)",
                          {{"--observe", "a,b", "See only these events"},
                           {"--mask", "'a,b;c'", "See these classes, within which events look alike"},
                           {"--observer", "FILE", "See through this observer, or the document's of this name"}}});
    }
    groups.push_back({"Options of every command",
                      {{"--format", "NAME", "Read MODEL as fscope, tck, xml, xta, gen or fsm, whatever its suffix"},
                       {"--fault", "EVENT[=TYPE],...", "Make these events faults"},
                       {"--hide", "EVENT,...", "Make these events hidden"},
                       {"--fault-location", "AUTOMATON.LOCATION", "Make entering this location a fault"},
                       {"--failure-types", "FILE", "Take the faults from a libFAUDES failure-type map"},
                       {"--time", "dense", "Use dense time although the model has no clock"},
                       {"--threads", "N", "Use this many threads (default: one per core)"},
                       {"--time-limit", "SECONDS", "Answer “unknown” after this long"},
                       {"--memory-limit", "MIB", "Answer “unknown” past this much memory"},
                       {"--json", "", "Print one JSON object"}}});
    return groups;
}

std::string overview(const std::vector<Command>& commands) {
    std::vector<std::vector<std::string>> rows;
    rows.reserve(commands.size());
    for (const Command& command : commands) {
        rows.push_back({command.name, command.summary});
    }
    return "Fault diagnosis of timed automata.\n\nUsage: faultscope-cli COMMAND MODEL [options]\n\n" + table(rows) +
           "\n\n'faultscope-cli COMMAND --help' lists a command's options.\n"
           "Exit status: 0 yes, 1 no, 2 wrong usage or input, 3 unknown.\n";
}

const Command& findCommand(const std::vector<Command>& commands, const std::string& name) {
    std::vector<std::string> names;
    for (const Command& command : commands) {
        if (command.name == name) {
            return command;
        }
        names.push_back(command.name);
    }
    throw withPointerToHelp(unknownName({"unknown-command", "“%1” is not a command."}, name, names).message(), {});
}

Error wrongUsage(const Command& command, const std::string& what) {
    return withPointerToHelp({{"usage", "%1."}, {what}}, command.name);
}

Error unexpectedWord(const Command& command, const std::string& word) {
    if (!word.starts_with('-')) {
        return wrongUsage(command, "“" + word + "” is not expected here");
    }
    if (const std::string name = word.substr(0, word.find('=')); isCondition(name)) {
        return withPointerToHelp({{"condition-unsupported", "%1 cannot be combined with %2."}, {name, command.name}},
                                 command.name);
    }
    std::vector<std::string> names;
    for (const OptionGroup& group : optionGroups(command)) {
        for (const Option& option : group.options) {
            names.push_back(option.name);
        }
    }
    const Phrase unknown{"unknown-option", "“%1” is not an option of this command."};
    return withPointerToHelp(unknownName(unknown, word.substr(0, word.find('=')), names).message(), command.name);
}

} // namespace faultscope::cli
