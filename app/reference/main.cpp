// Writes the manual page and the shell completions of faultscope-cli from its table of commands, at build time,
// so that they cannot fall behind it.

#include "app/cli/commands.h"
#include "app/cli/usage.h"

#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>

namespace faultscope::cli {
namespace {

std::string replacing(const std::string& text, const std::map<char, std::string>& replacements) {
    std::string result;
    for (const char letter : text) {
        const auto found = replacements.find(letter);
        result += found == replacements.end() ? std::string(1, letter) : found->second;
    }
    return result;
}

std::string roff(const std::string& text) {
    return "\\&" + replacing(text, {{'-', "\\-"}, {'\\', "\\e"}, {'\'', "\\(aq"}});
}

std::string zshQuoted(const std::string& text) {
    return replacing(text, {{'\'', "'\\''"}, {'[', "\\["}, {']', "\\]"}, {':', "\\:"}});
}

std::vector<Option> flagsOf(const Command& command) {
    std::vector<Option> flags;
    for (const OptionGroup& group : optionGroups(command)) {
        for (const Option& option : group.options) {
            if (option.name.starts_with('-')) {
                flags.push_back(option);
            }
        }
    }
    flags.push_back({"--help", "", "List the options"});
    return flags;
}

void writeOptions(std::ostream& out, const std::vector<Option>& options) {
    for (const Option& option : options) {
        out << ".TP\n\\fB" << roff(option.name) << "\\fR \\fI" << roff(option.value) << "\\fR\n"
            << roff(option.help) << ".\n";
    }
}

void writeManual(std::ostream& out) {
    out << ".TH FAULTSCOPE\\-CLI 1 \"\" Faultscope \"User Commands\"\n"
           ".SH NAME\nfaultscope\\-cli \\- fault diagnosis of timed automata\n"
           ".SH SYNOPSIS\n.B faultscope\\-cli\n.I COMMAND MODEL\n.RI [ options ]\n.SH COMMANDS\n";
    for (const Command& command : commands()) {
        out << ".SS " << command.name << '\n'
            << roff(command.summary) << (command.takesView ? ". It takes a view.\n" : ".\n");
        writeOptions(out, command.options);
    }
    out << ".SH OPTIONS\n";
    for (const OptionGroup& group : optionGroups({.takesView = true})) {
        out << ".SS " << roff(group.title) << '\n';
        writeOptions(out, group.options);
    }
    out << ".SH EXIT STATUS\n0 for yes or success, 1 for no, 2 for wrong usage or input, 3 for unknown.\n"
           ".SH SEE ALSO\n.BR faultscope (1)\n";
}

void writeBash(std::ostream& out) {
    out << "_faultscope_cli() {\n    local word=${COMP_WORDS[COMP_CWORD]} words=\n    case $COMP_CWORD:${COMP_WORDS[1]}:$word in\n"
           "        1:*) words='--help --version";
    for (const Command& command : commands()) {
        out << ' ' << command.name;
    }
    out << "' ;;\n";
    for (const Command& command : commands()) {
        out << "        *:" << command.name << ":-*) words='";
        for (const Option& flag : flagsOf(command)) {
            out << ' ' << flag.name;
        }
        out << "' ;;\n";
    }
    out << "    esac\n    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$word\")\n}\n"
           "complete -o default -F _faultscope_cli faultscope-cli\n";
}

void writeZsh(std::ostream& out) {
    out << "#compdef faultscope-cli\nif ((CURRENT == 2)); then\n    local -a names=(";
    for (const Command& command : commands()) {
        out << " '" << command.name << ':' << zshQuoted(command.summary) << '\'';
    }
    out << ")\n    _describe command names\n    return\nfi\ncase $words[2] in\n";
    for (const Command& command : commands()) {
        out << "    " << command.name << ") _arguments '*:file:_files'";
        for (const Option& flag : flagsOf(command)) {
            const std::string value = ':' + zshQuoted(flag.value) + (flag.value == "FILE" ? ":_files" : ": ");
            out << " '" << flag.name << '[' << zshQuoted(flag.help) << ']' << (flag.value.empty() ? "" : value) << '\'';
        }
        out << " ;;\n";
    }
    out << "esac\n";
}

} // namespace
} // namespace faultscope::cli

int main(int argc, char** argv) {
    using namespace faultscope::cli;
    if (argc != 2) {
        std::cerr << "Usage: write_reference FOLDER\n";
        return 2;
    }
    const std::filesystem::path folder = argv[1];
    std::filesystem::create_directories(folder);
    for (const auto& [suffix, write] : {std::pair{"1", &writeManual}, {"bash", &writeBash}, {"zsh", &writeZsh}}) {
        std::ofstream out(folder / (std::string("faultscope-cli.") + suffix));
        write(out);
        if (!out.flush()) {
            return 1;
        }
    }
    return 0;
}
