// The only file that includes CLI11, which is slow to compile.

#include "app/cli/command_line.h"

#include "app/cli/usage.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace faultscope::cli {
namespace {

void declareOption(CLI::App& parser, const Option& option, const std::string& group) {
    const bool positional = !option.name.starts_with('-');
    CLI::Option* declared = nullptr;
    if (!positional && option.value.empty()) {
        declared = parser.add_flag(option.name)->disable_flag_override();
    } else {
        declared = parser.add_option(option.name)->type_name(option.value)->required(option.required || positional);
    }
    if (!positional) {
        declared->take_all();
    }
    declared->description(option.help)->group(group);
}

Request parseOptions(const Command& command, const std::vector<std::string>& words) {
    CLI::App parser(command.summary, "faultscope-cli " + command.name);
    parser.allow_extras();
    parser.get_formatter()->column_width(42);
    parser.get_formatter()->label("Positionals", "Arguments");
    parser.get_formatter()->label("REQUIRED", "");
    parser.set_help_flag(); // Groups are listed in the order of their first options.
    const std::vector<OptionGroup> groups = optionGroups(command);
    for (const OptionGroup& group : groups) {
        for (const Option& option : group.options) {
            declareOption(parser, option, group.title);
        }
    }
    parser.set_help_flag("-h,--help", "Print this help")->group(groups.back().title);
    try {
        parser.parse(std::vector<std::string>(words.rbegin(), words.rend() - 1));
    } catch (const CLI::CallForHelp&) {
        return {.help = parser.help()};
    } catch (const CLI::ArgumentMismatch& error) {
        const std::string what = error.what();
        throw wrongUsage(command,
                         what.ends_with(" missing") ? what.substr(0, what.find(':')) + " needs a value" : what);
    } catch (const CLI::ParseError& error) {
        throw wrongUsage(command, error.what());
    }
    for (const std::string& extra : parser.remaining()) {
        if (extra != "--") {
            throw unexpectedWord(command, extra);
        }
    }
    Request request{&command};
    for (const CLI::Option* option : parser.get_options()) {
        for (const std::string& value : option->results()) {
            request.arguments.add(option->get_name(), value);
        }
    }
    return request;
}

} // namespace

Request parseCommandLine(const std::vector<Command>& commands, const std::vector<std::string>& words) {
    if (words.empty() || words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
        return words.size() > 1 ? parseOptions(findCommand(commands, words[1]), {words[1], "--help"})
                                : Request{.help = overview(commands)};
    }
    if (words[0] == "--version") {
        return {.help = "faultscope-cli " FAULTSCOPE_VERSION "\n"};
    }
    return parseOptions(findCommand(commands, words[0]), words);
}

} // namespace faultscope::cli
