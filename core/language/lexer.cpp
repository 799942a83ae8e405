#include "core/language/lexer.h"

#include <algorithm>
#include <array>

namespace faultscope {
namespace {

struct Alias {
    std::string_view typed;
    std::string_view meant;
};

// Old UPPAAL, mathematics, and what a Chinese keyboard types. A blank stands for white space.
constexpr auto aliases = std::to_array<Alias>({
    {":=", "="}, {"=<", "<="},    {"=>", ">="},    {"≤", "<="},     {"≥", ">="},     {"≠", "!="},
    {"∧", "&&"}, {"∨", "||"},     {"¬", "!"},      {"−", "-"},      {"×", "*"},      {"≔", "="},
    {"；", ";"}, {"，", ","},     {"（", "("},     {"）", ")"},     {"！", "!"},     {"？", "?"},
    {"：", ":"}, {"\u00A0", " "}, {"\u202F", " "}, {"\u3000", " "}, {"\uFEFF", " "},
});

constexpr auto longSymbols =
    std::to_array<std::string_view>({"<<=", ">>=", "<=", ">=", "==", "!=", "&&", "||", "++", "--", "+=", "-=",
                                     "*=",  "/=",  "%=", "|=", "&=", "^=", "<<", ">>", "<?", ">?", "**"});
constexpr std::string_view shortSymbols = "+-*/%&|^~!?:;,.()[]{}<>='";

constexpr auto keywords = std::to_array<std::string_view>(
    {"and",    "bool",   "broadcast", "chan",   "clock", "const",   "do",     "double", "else",  "exists",
     "false",  "for",    "forall",    "hybrid", "if",    "imply",   "int",    "meta",   "not",   "or",
     "return", "scalar", "struct",    "system", "true",  "typedef", "urgent", "void",   "while", "xor"});

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isAscii(char c) {
    return static_cast<unsigned char>(c) < 0x80U;
}

const Alias* aliasAt(std::string_view rest) {
    if (isAscii(rest.front()) && rest.front() != ':' && rest.front() != '=') {
        return nullptr;
    }
    const auto* found = std::ranges::find_if(aliases, [rest](const Alias& a) { return rest.starts_with(a.typed); });
    return found == aliases.end() ? nullptr : found;
}

bool startsWithLetter(std::string_view rest) {
    const char c = rest.front();
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (!isAscii(c) && aliasAt(rest) == nullptr);
}

std::size_t nameLength(std::string_view rest) {
    std::size_t length = 0;
    while (length < rest.size() && (startsWithLetter(rest.substr(length)) || isDigit(rest[length]) ||
                                    rest[length] == '$' || rest[length] == '#')) {
        ++length;
    }
    return length;
}

std::size_t digitsEnd(std::string_view rest, std::size_t from) {
    return std::min(rest.find_first_not_of("0123456789", from), rest.size());
}

/// Goes past one of these marks and the digits that follow it, if both are there.
std::size_t digitsAfter(std::string_view rest, std::size_t from, std::initializer_list<std::string_view> marks) {
    for (const std::string_view mark : marks) {
        const std::size_t first = from + mark.size();
        if (first < rest.size() && isDigit(rest[first]) && rest.substr(from).starts_with(mark)) {
            return digitsEnd(rest, first);
        }
    }
    return from;
}

/// How many bytes of white space or comment come first.
std::size_t gapLength(std::string_view rest) {
    if (rest.starts_with("//")) {
        return std::min(rest.find('\n'), rest.size());
    }
    if (rest.starts_with("/*")) {
        const std::size_t close = rest.find("*/", 2);
        return close == std::string_view::npos ? 0 : close + 2;
    }
    if (const Alias* alias = aliasAt(rest); alias != nullptr && alias->meant == " ") {
        return alias->typed.size();
    }
    const char c = rest.front();
    const bool continuesLine = rest.starts_with("\\\n") || rest.starts_with("\\\r");
    return c == ' ' || (c >= '\t' && c <= '\r') || continuesLine ? 1 : 0;
}

Token tokenAt(std::string_view rest, int offset) {
    const auto take = [&](Token::Kind kind, std::size_t length) {
        return Token{kind, rest.substr(0, length), {offset, static_cast<int>(length)}};
    };
    if (startsWithLetter(rest)) {
        return take(Token::Kind::Name, nameLength(rest));
    }
    if (isDigit(rest.front())) {
        const std::size_t whole = digitsEnd(rest, 0);
        const std::size_t end = digitsAfter(rest, digitsAfter(rest, whole, {"."}), {"e", "E", "e-", "E-", "e+", "E+"});
        return take(end > whole ? Token::Kind::Decimal : Token::Kind::Number, end);
    }
    if (rest.starts_with("/*")) {
        return take(Token::Kind::Invalid, rest.size());
    }
    if (const Alias* alias = aliasAt(rest)) {
        return {Token::Kind::Symbol, alias->meant, {offset, static_cast<int>(alias->typed.size())}};
    }
    for (const std::string_view symbol : longSymbols) {
        if (symbol.front() == rest.front() && rest.starts_with(symbol)) {
            return take(Token::Kind::Symbol, symbol.size());
        }
    }
    const bool known = shortSymbols.find(rest.front()) != std::string_view::npos;
    return take(known ? Token::Kind::Symbol : Token::Kind::Invalid, 1);
}

} // namespace

std::vector<Token> tokenize(std::string_view text) {
    std::vector<Token> tokens;
    tokens.reserve(std::min<std::size_t>(text.size() + 1, 24));
    std::size_t position = 0;
    while (position < text.size()) {
        const std::string_view rest = text.substr(position);
        if (const std::size_t gap = gapLength(rest); gap > 0) {
            position += gap;
        } else {
            tokens.push_back(tokenAt(rest, static_cast<int>(position)));
            position = tokens.back().span.end();
        }
    }
    tokens.push_back({Token::Kind::End, {}, {static_cast<int>(text.size()), 0}});
    return tokens;
}

std::vector<Span> splitOutsideBrackets(std::string_view text, std::initializer_list<std::string_view> separators) {
    std::vector<Span> parts;
    int start = 0;
    int depth = 0;
    for (const Token& token : tokenize(text)) {
        if (token.is("(") || token.is("[") || token.is("{")) {
            ++depth;
        } else if (token.is(")") || token.is("]") || token.is("}")) {
            depth = std::max(depth - 1, 0);
        } else if (token.kind == Token::Kind::End ||
                   (depth == 0 && std::ranges::find(separators, token.text) != separators.end())) {
            parts.push_back({start, token.span.offset - start});
            start = token.span.end();
        }
    }
    return parts;
}

bool isKeyword(std::string_view word) {
    return word.size() > 1 && std::ranges::binary_search(keywords, word);
}

bool isIdentifier(std::string_view text) {
    return !text.empty() && startsWithLetter(text) && nameLength(text) == text.size() && !isKeyword(text);
}

} // namespace faultscope
