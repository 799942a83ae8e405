#include "core/base/message.h"

namespace faultscope {

std::string fillIn(std::string_view text, const Message& message) {
    // One pass, so that a % inside an argument stays text.
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char next = i + 1 < text.size() ? text[i + 1] : '\0';
        if (text[i] == '%' && next >= '1' && next <= '9' && next - '1' < std::ssize(message.arguments)) {
            result += message.arguments[next - '1'];
            ++i;
        } else if (message.count && text.substr(i, 2) == "%n") {
            result += std::to_string(*message.count);
            ++i;
        } else if (message.count && text.substr(i, 3) == "(s)") {
            result += *message.count == 1 ? "" : "s";
            i += 2;
        } else {
            result += text[i];
        }
    }
    return result;
}

std::string english(const Message& message) {
    std::string result = fillIn(message.what.text, message);
    for (const Message& detail : message.details) {
        result += ' ' + english(detail);
    }
    return result;
}

std::string describe(const Message& message) {
    const Place& place = message.place;
    std::string where = place.file;
    if (place.line > 0) {
        where +=
            (where.empty() ? "" : ":") + std::to_string(place.line) + ':' + std::to_string(std::max(place.column, 1));
    } else if (!place.automaton.empty()) {
        where += (where.empty() ? "" : ": ") + place.automaton;
    }
    return where.empty() ? english(message) : where + ": " + english(message);
}

} // namespace faultscope
