#pragma once

// What a command is made of. To add one: define a `Command` function in a file of its own, and name it in commands.h.

#include "core/base/message.h"

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace faultscope::cli {

class Invocation;

enum class ExitStatus : std::uint8_t { Yes = 0, No = 1, WrongInput = 2, Unknown = 3 };

struct Option {
    std::string name;  ///< "--delay", or "LOG" for an argument that must follow the model.
    std::string value; ///< What the help calls its value, such as "N". Empty for a flag.
    std::string help;
    bool required = false;
};

struct Command {
    std::string name;
    std::string summary;
    std::vector<Option> options; ///< Besides MODEL and the options of every command.
    bool takesView = false;      ///< Adds --observe, --mask and --observer.
    /// May throw Error, ModelError and Stopped: the frame reports them.
    std::function<ExitStatus(Invocation&)> run;
};

/// What was typed, by option name.
class Arguments {
public:
    void add(const std::string& name, std::string value) { values_[name].push_back(std::move(value)); }

    [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
    /// The last one given.
    [[nodiscard]] std::optional<std::string> text(const std::string& name) const;
    /// A whole number in that range. Throws Error.
    [[nodiscard]] std::optional<std::int64_t> number(const std::string& name, std::int64_t lowest = 0,
                                                     std::int64_t highest = greatestNumber) const;
    /// Each of its occurrences.
    [[nodiscard]] std::vector<std::string> all(const std::string& name) const;
    /// The comma-separated items of all its occurrences.
    [[nodiscard]] std::vector<std::string> list(const std::string& name) const;

    static constexpr std::int64_t greatestNumber = 1'000'000'000'000;

private:
    std::map<std::string, std::vector<std::string>> values_;
};

/// Trimmed and without empty items. A separator within brackets, as in "P(1,2).c", is part of its item.
std::vector<std::string> splitList(std::string_view text, char separator);

} // namespace faultscope::cli
