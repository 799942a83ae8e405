// An observer is written in the plainest syntax, each bound as `clock op integer`, so that a short script can read it.

#include "core/formats/common/strings.h"
#include "core/formats/formats.h"
#include "core/formats/tchecker/lines.h"
#include "core/language/lexer.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace faultscope {
namespace {

using TokenList = std::vector<std::string_view>;

/// The tokens between the separators, without round brackets and without empty parts.
std::vector<TokenList> tokenLists(std::string_view text, std::initializer_list<std::string_view> separators) {
    std::vector<TokenList> lists;
    for (const Span part : splitOutsideBrackets(text, separators)) {
        TokenList words;
        for (const Token& token : tokenize(text.substr(part.offset, part.length))) {
            if (token.kind != Token::Kind::End && !token.is("(") && !token.is(")")) {
                words.push_back(token.text);
            }
        }
        if (!words.empty()) {
            lists.push_back(std::move(words));
        }
    }
    return lists;
}

class PlainObserver {
public:
    explicit PlainObserver(const Observer& observer) : automaton_(observer.automaton), timescale_(observer.timescale) {
        readDeclarations();
        for (Location& location : automaton_.locations) {
            location.rate.text = numberText(location.rate.text);
            location.invariant.text = conjunction(location.invariant.text);
            events_.insert(location.watched.begin(), location.watched.end());
            for (auto& [type, alarm] : location.alarms) {
                alarm.text = disjunction(alarm.text);
            }
        }
        for (Edge& edge : automaton_.edges) {
            edge.event.text = trimmed(edge.event.text).empty() ? "tau" : std::string(trimmed(edge.event.text));
            events_.insert(edge.event.text);
            edge.guard.text = conjunction(edge.guard.text);
            edge.update.text = resets(edge.update.text);
            edge.cost.text = numberText(edge.cost.text);
        }
    }

    std::string text() {
        automaton_.name = automaton_.name.empty() ? "Observer" : automaton_.name;
        const TckNames process({automaton_.name});
        const TckNames events({events_.begin(), events_.end()});
        std::string text = tckComment(std::exchange(automaton_.note, {}));
        text += TckLine("system", {process(automaton_.name)})
                    .attribute("timescale", timescale_ != 1 ? std::to_string(timescale_) : "")
                    .text();
        for (const std::string& event : events_) {
            text += events.declaration("event", {event}).text();
        }
        return text + clockLines_ + tckProcess(automaton_, process, events);
    }

private:
    [[nodiscard]] Error notPlain(std::string_view text) const {
        return Error(phrase("tck.observer-plain", "An observer's file holds only clocks, whole numbers and bounds "
                                                  "such as y <= 3, and so not “%1”."),
                     {excerpt(trimmed(text))}, {.automaton = automaton_.name});
    }

    void readDeclarations() {
        const std::string& text = automaton_.declarations.text;
        Identifiers names("edge end event local location nop process sync then");
        bool clocks = false;
        for (TokenList& words : tokenLists(text, {";", ","})) {
            if (words.front() == "clock" || words.front() == "const") {
                clocks = words.front() == "clock";
                words.erase(words.begin(), words.begin() + std::min<std::ptrdiff_t>(clocks ? 1 : 2, std::ssize(words)));
            }
            if (clocks && words.size() == 1) {
                clockLines_ += TckLine("clock", {"1", clocks_[std::string(words[0])] = names.fresh(words[0])}).text();
            } else if (!clocks && words.size() == 3 && words[1] == "=") {
                constants_[std::string(words[0])] = number(words[2], text);
            } else {
                throw notPlain(text);
            }
        }
    }

    [[nodiscard]] std::string number(std::string_view word, std::string_view within) const {
        if (const auto found = constants_.find(word); found != constants_.end()) {
            return found->second;
        }
        const auto value = wholeNumber(word);
        return value ? std::to_string(*value) : throw notPlain(within);
    }

    [[nodiscard]] std::string numberText(std::string_view text) const {
        return trimmed(text).empty() ? "" : number(trimmed(text), text);
    }

    [[nodiscard]] std::string bound(TokenList words, std::string_view within) const {
        static const std::map<std::string_view, std::string_view> mirrored{
            {"<", ">"}, {"<=", ">="}, {"==", "=="}, {">=", "<="}, {">", "<"}};
        if (words.size() != 3 || !mirrored.contains(words[1])) {
            throw notPlain(within);
        }
        if (!clocks_.contains(words[0])) {
            words = {words[2], mirrored.at(words[1]), words[0]};
        }
        const auto clock = clocks_.find(words[0]);
        return clock != clocks_.end() ? clock->second + std::string(words[1]) + number(words[2], within)
                                      : throw notPlain(within);
    }

    [[nodiscard]] std::string conjunction(std::string text) const {
        std::erase_if(text, [](char c) { return c == '(' || c == ')'; }); // Anything but a conjunction fails below.
        std::vector<std::string> bounds;
        for (const TokenList& words : tokenLists(text, {"&&", "and", ","})) {
            if (words != TokenList{"true"}) {
                bounds.push_back(bound(words, text));
            }
        }
        return joined(bounds, " && ");
    }

    [[nodiscard]] std::string disjunction(const std::string& text) const {
        std::vector<std::string> choices;
        for (const Span part : splitOutsideBrackets(text, {"|", "||", "or"})) {
            const std::string choice(trimmed(std::string_view(text).substr(part.offset, part.length)));
            if (!choice.empty() && choice != "false") {
                const std::string bounds = conjunction(choice);
                choices.push_back(bounds.empty() ? "true" : bounds);
            }
        }
        return joined(choices, " | ");
    }

    [[nodiscard]] std::string resets(const std::string& text) const {
        std::vector<std::string> assignments;
        for (const TokenList& words : tokenLists(text, {",", ";"})) {
            const auto clock = clocks_.find(words[0]);
            if (words.size() != 3 || words[1] != "=" || clock == clocks_.end()) {
                throw notPlain(text);
            }
            assignments.push_back(clock->second + "=" + number(words[2], text));
        }
        return joined(assignments, "; ");
    }

    Automaton automaton_;
    int timescale_;
    std::map<std::string, std::string, std::less<>> clocks_;
    std::map<std::string, std::string, std::less<>> constants_;
    std::string clockLines_;
    std::set<std::string> events_;
};

} // namespace

std::string writeObserver(const Observer& observer) {
    return PlainObserver(observer).text();
}

} // namespace faultscope
