#include "core/model/label_line.h"

#include "core/language/lexer.h"
#include "core/model/names.h"

#include <algorithm>
#include <array>

namespace faultscope {
namespace {

std::vector<std::string_view> partsOf(std::string_view line) {
    std::vector<std::string_view> parts;
    for (const Span span : splitOutsideBrackets(line, {";"})) {
        if (const std::string_view part = trimmed(line.substr(span.offset, span.length)); !part.empty()) {
            parts.push_back(part);
        }
    }
    return parts;
}

bool assigns(const Token& token) {
    return token.is("++") || token.is("--") ||
           (token.kind == Token::Kind::Symbol && token.text.ends_with('=') && !token.is("==") && !token.is("!=") &&
            !token.is("<=") && !token.is(">="));
}

bool tests(const Token& token) {
    constexpr auto words = std::to_array<std::string_view>(
        {"<", "<=", "==", "!=", ">=", ">", "&&", "||", "!", "and", "or", "not", "imply", "forall", "exists"});
    return std::ranges::find(words, token.text) != words.end();
}

/// The "3" of "cost 3", "cost: 3" or "cost (n + 1)".
std::optional<std::string_view> amountAfter(std::string_view word, std::string_view part) {
    const std::vector<Token> tokens = tokenize(part);
    if (tokens.size() < 3 || !tokens[0].is(word)) {
        return std::nullopt;
    }
    if (tokens[1].is(":")) {
        return trimmed(part.substr(tokens[1].span.end()));
    }
    const bool value = tokens[1].kind != Token::Kind::Symbol || tokens[1].is("(") || tokens[1].is("-");
    const bool apart = tokens[1].span.offset > tokens[0].span.end();
    return value && apart && (!std::ranges::any_of(tokens, tests) || part.find('?') != std::string_view::npos)
               ? std::optional(part.substr(tokens[1].span.offset))
               : std::nullopt;
}

void appendPart(std::string& label, std::string_view separator, std::string_view part) {
    if (!label.empty()) {
        label += separator;
    }
    label += part;
}

/// "a || b" and "c" make "(a || b) && c".
void addConjunct(std::string& condition, std::string_view part) {
    const auto bound = [](std::string_view text) {
        const bool loose = splitOutsideBrackets(text, {"||", "or", "xor", "imply", "?", "exists"}).size() > 1;
        return loose ? '(' + std::string(text) + ')' : std::string(text);
    };
    condition = condition.empty() ? std::string(part) : bound(condition) + " && " + bound(part);
}

/// On one line, so without the comments that a line's end closes.
std::string oneLine(const std::string& text) {
    if (text.find('\n') == std::string::npos && text.find("//") == std::string::npos) {
        return std::string(trimmed(text));
    }
    std::string line;
    int end = 0;
    for (const Token& token : tokenize(text)) {
        line += (token.span.offset > end ? " " : "") + text.substr(token.span.offset, token.span.length);
        end = token.span.end();
    }
    return std::string(trimmed(line));
}

std::string joinParts(std::initializer_list<std::pair<const char*, std::string>> parts) {
    std::string line;
    for (const auto& [word, text] : parts) {
        if (!text.empty()) {
            appendPart(line, "; ", word + text);
        }
    }
    return line;
}

class EdgeReader {
public:
    EdgeReader(const Model& model, const std::string& automaton)
        : names_(namesInScope(model, {.automaton = automaton})) {}

    void read(std::string_view part) {
        const std::vector<Token> tokens = tokenize(part);
        const auto cost = amountAfter("cost", part);
        const auto weight = amountAfter("weight", part);
        if (line_.event.empty() && is(part, NameInScope::Kind::Event)) {
            line_.event = part;
        } else if (cost && line_.cost.empty()) {
            line_.cost = *cost;
        } else if (weight && line_.weight.empty()) {
            line_.weight = *weight;
        } else if (tokens.size() > 2 && tokens[1].is(":")) {
            appendPart(line_.select, ", ", part);
        } else if (isUpdate(tokens)) {
            appendPart(line_.update, ", ", part);
        } else if (line_.event.empty() && isEvent(tokens)) {
            line_.event = part;
        } else {
            addConjunct(line_.guard, part);
        }
    }

    [[nodiscard]] const EdgeLine& line() const { return line_; }

private:
    [[nodiscard]] bool is(std::string_view name, NameInScope::Kind kind) const {
        const auto found =
            std::ranges::equal_range(names_, name, {}, [](const NameInScope& n) { return std::string_view(n.name); });
        return std::ranges::find(found, kind, &NameInScope::kind) != found.end();
    }

    [[nodiscard]] bool isUpdate(const std::vector<Token>& tokens) const {
        const bool calls = tokens.size() > 2 && tokens[0].isName() && tokens[1].is("(") && !tokens[0].is("sum") &&
                           !isKeyword(tokens[0].text) && !is(tokens[0].text, NameInScope::Kind::Function);
        return std::ranges::any_of(tokens, assigns) || (calls && is(tokens[0].text, NameInScope::Kind::Procedure)) ||
               (calls && std::ranges::none_of(tokens, tests));
    }

    [[nodiscard]] bool isEvent(const std::vector<Token>& tokens) const {
        if (tokens.size() < 2) {
            return false;
        }
        if (const Token& last = tokens[tokens.size() - 2]; last.is("!") || last.is("?")) {
            return true;
        }
        const std::string_view root = tokens[0].text;
        const bool value = is(root, NameInScope::Kind::Variable) || is(root, NameInScope::Kind::Constant) ||
                           is(root, NameInScope::Kind::Function) || root == "true" || root == "false";
        return tokens[0].isName() && !value && std::ranges::none_of(tokens, tests);
    }

    std::vector<NameInScope> names_;
    EdgeLine line_;
};

} // namespace

EdgeLine splitEdgeLine(const Model& model, const std::string& automaton, std::string_view line) {
    EdgeReader reader(model, automaton);
    for (const std::string_view part : partsOf(line)) {
        reader.read(part);
    }
    return reader.line();
}

LocationLine splitLocationLine(std::string_view line) {
    LocationLine result;
    // In "; ready" the name is left out on purpose.
    const bool nameless = trimmed(line).starts_with(';');
    for (std::string_view part : partsOf(line)) {
        const auto rate = amountAfter("rate", part);
        const bool bracketed = part.starts_with('[') && part.ends_with(']');
        if (rate && result.rate.empty()) {
            result.rate = *rate;
        } else if (result.name.empty() && !nameless && std::ranges::none_of(tokenize(part), [](const Token& token) {
                       return token.kind == Token::Kind::Symbol && tests(token);
                   })) {
            result.name = part;
        } else {
            addConjunct(result.invariant, bracketed ? trimmed(part.substr(1, part.size() - 2)) : part);
        }
    }
    return result;
}

std::string joinLine(const Edge& edge) {
    return joinParts({{"", oneLine(edge.select.text)},
                      {"weight ", oneLine(edge.weight.text)},
                      {"", std::string(trimmed(edge.event.text))},
                      {"", oneLine(edge.guard.text)},
                      {"", oneLine(edge.update.text)},
                      {"cost ", oneLine(edge.cost.text)}});
}

std::string joinLine(const Location& location) {
    const std::string line = joinParts({{"", std::string(trimmed(location.name.text))},
                                        {"", oneLine(location.invariant.text)},
                                        {"rate ", oneLine(location.rate.text)}});
    return trimmed(location.name.text).empty() && !splitLocationLine(line).name.empty() ? "; " + line : line;
}

} // namespace faultscope
