#include "core/formats/table/recognition.h"

#include "core/formats/common/strings.h"
#include "core/language/lexer.h"

#include <algorithm>

namespace faultscope {
namespace {

/// Without the blank lines at its start, and those that begin with this sign.
std::string_view pastComments(std::string_view text, char sign) {
    for (text = trimmed(text); text.starts_with(sign); text = trimmed(text)) {
        text.remove_prefix(std::min(text.find('\n'), text.size()));
    }
    return text;
}

bool hasProcess(std::string_view text) {
    const std::vector<Token> tokens = tokenize(text);
    for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
        if (tokens[i].is("process") && tokens[i + 1].isName() && (tokens[i + 2].is("(") || tokens[i + 2].is("{"))) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<Format> recogniseFormat(std::string_view text) {
    const auto holds = [text](std::string_view word) { return text.find(word) != std::string_view::npos; };
    const std::string_view start = pastComments(text, '#');
    if (start.starts_with("system") && trimmed(start.substr(std::string_view("system").size())).starts_with(':')) {
        return Format::TChecker;
    }
    if (start.starts_with('{') && holds("\"faultscope\"")) {
        return Format::Faultscope;
    }
    if (pastComments(text, '%').starts_with('<')) {
        if (holds("<nta") || holds("<template")) {
            return Format::Uppaal;
        }
        return holds("<Generator") ? std::optional(Format::Faudes) : std::nullopt;
    }
    if (wholeNumber(start.substr(0, start.find('\n')))) {
        return Format::Desuma;
    }
    return hasProcess(text) ? std::optional(Format::UppaalText) : std::nullopt;
}

} // namespace faultscope
