#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace faultscope {

/// Names a location or an edge within its automaton. It survives edits and saving; 0 is none.
enum class ItemId : std::uint32_t {};

/// The piece of a model's text that a message is about.
enum class Field : std::uint8_t {
    None,
    Name,
    Declarations, ///< The model's, or the automaton's when the place names one.
    System,
    Parameters,
    Invariant,
    Rate,
    Watched,
    Alarm,
    Select,
    Guard,
    Event, ///< An edge's label, or a row of the event table when the place names no automaton.
    Update,
    Cost,
    Weight,
};

/// Where something is: in a file, in the drawing, or both. Empty strings and zeros mean "not known".
struct Place {
    std::string file;
    int line = 0;
    int column = 0;
    std::string automaton; ///< The name of an automaton or an observer.
    ItemId item{};
    Field field = Field::None;
    int offset = 0; ///< Bytes into the field's text.
    int length = 0;

    bool operator==(const Place&) const = default;
};

/// A stable code with its English text, in which %1, %2, ... stand for arguments.
struct Phrase {
    const char* code = "";
    const char* text = "";
};

/// Marks a text for translation; the code is its context in Qt Linguist. Both must be string literals.
constexpr Phrase phrase(const char* code, const char* text) {
    return {code, text};
}

/// The same for a text that depends on a number: "%n step(s)".
constexpr Phrase pluralPhrase(const char* code, const char* text) {
    return {code, text};
}

/// Something core tells the user, kept in parts so that the window can translate it and point at the item.
struct Message {
    Phrase what;
    std::vector<std::string> arguments; ///< Names and numbers, never English words.
    Place place;
    std::optional<int> count;     ///< The %n of a plural phrase.
    std::vector<Message> details; ///< Further sentences, such as a suggestion.

    [[nodiscard]] bool is(std::string_view code) const { return code == what.code; }
};

/// Puts the arguments and the count into `text`, which is the message's own or a translation of it.
std::string fillIn(std::string_view text, const Message& message);

/// The message and its details in English, without the place.
std::string english(const Message& message);

/// "file:line:column: what is wrong", with as much of the place as is known.
std::string describe(const Message& message);

/// Wrong or unsupported input.
class Error : public std::runtime_error {
public:
    explicit Error(Message message) : std::runtime_error(describe(message)), message_(std::move(message)) {}
    explicit Error(Phrase what, std::vector<std::string> arguments = {}, Place place = {})
        : Error(Message{what, std::move(arguments), std::move(place)}) {}

    [[nodiscard]] const Message& message() const { return message_; }

private:
    Message message_;
};

} // namespace faultscope
