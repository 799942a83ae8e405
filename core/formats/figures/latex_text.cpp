#include "core/formats/figures/latex_text.h"

#include "core/formats/common/strings.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstdio>
#include <map>
#include <optional>
#include <vector>

namespace faultscope {
namespace {

struct Letter {
    char32_t code = 0;
    std::string_view bytes;
};

std::vector<Letter> lettersOf(std::string_view text) {
    std::vector<Letter> letters;
    while (!text.empty()) {
        const auto first = static_cast<unsigned char>(text.front());
        const int ones = std::countl_one(first);
        Letter letter{first & (0x7FU >> ones), text.substr(0, ones >= 2 && ones <= 4 ? ones : 1)};
        for (const char byte : letter.bytes.substr(1)) {
            letter.code = (letter.code << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
        }
        letter.code = ones == 0 || letter.code >= 0x80 ? letter.code : U'\uFFFD';
        letters.push_back(letter);
        text.remove_prefix(letter.bytes.size());
    }
    return letters;
}

// clang-format off
/// Braces keep a character out of ligatures.
const std::map<char32_t, std::string_view>& latexSpellings() {
    static const std::map<char32_t, std::string_view> table{
        {U'\\', R"(\textbackslash{})"}, {U'{', R"($\{$)"}, {U'}', R"($\}$)"}, {U'$', R"({\char36})"},
        {U'&', R"(\&)"}, {U'%', R"(\%)"}, {U'#', R"(\#)"}, {U'_', R"(\_)"}, {U'~', R"($\sim$)"},
        {U'^', R"(\textasciicircum{})"}, {U'"', R"(\texttt{\char34})"}, {U'<', "$<$"}, {U'>', "$>$"}, {U'|', "$|$"},
        {U'\'', R"(\textquotesingle{})"}, {U'`', R"(\textasciigrave{})"}, {U'-', "{-}"}, {U',', "{,}"},
        {U'≤', R"($\leq$)"}, {U'≥', R"($\geq$)"}, {U'≠', R"($\neq$)"},
        {U'∅', R"($\emptyset$)"}, {U'∞', R"($\infty$)"}, {U'∧', R"($\wedge$)"}, {U'∨', R"($\vee$)"}, {U'∈', R"($\in$)"},
        {U'⊥', R"($\bot$)"}, {U'⊤', R"($\top$)"}, {U'→', R"($\to$)"}, {U'←', R"($\gets$)"}, {U'×', R"($\times$)"},
        {U'−', "$-$"}, {U'′', "$'$"}, {U'ℓ', R"($\ell$)"}, {U'…', R"(\dots{})"}, {U'α', R"($\alpha$)"},
        {U'β', R"($\beta$)"}, {U'γ', R"($\gamma$)"}, {U'δ', R"($\delta$)"}, {U'ε', R"($\varepsilon$)"},
        {U'ζ', R"($\zeta$)"}, {U'η', R"($\eta$)"}, {U'θ', R"($\theta$)"}, {U'ι', R"($\iota$)"}, {U'κ', R"($\kappa$)"},
        {U'λ', R"($\lambda$)"}, {U'μ', R"($\mu$)"}, {U'ν', R"($\nu$)"}, {U'ξ', R"($\xi$)"}, {U'ο', "$o$"},
        {U'π', R"($\pi$)"}, {U'ρ', R"($\rho$)"}, {U'ς', R"($\varsigma$)"}, {U'σ', R"($\sigma$)"}, {U'τ', R"($\tau$)"},
        {U'υ', R"($\upsilon$)"}, {U'φ', R"($\varphi$)"}, {U'χ', R"($\chi$)"}, {U'ψ', R"($\psi$)"}, {U'ω', R"($\omega$)"},
        {U'Γ', R"($\Gamma$)"}, {U'Δ', R"($\Delta$)"}, {U'Θ', R"($\Theta$)"}, {U'Λ', R"($\Lambda$)"}, {U'Ξ', R"($\Xi$)"},
        {U'Π', R"($\Pi$)"}, {U'Σ', R"($\Sigma$)"}, {U'Φ', R"($\Phi$)"}, {U'Ψ', R"($\Psi$)"}, {U'Ω', R"($\Omega$)"},
    };
    return table;
}
// clang-format on

bool latexKnows(char32_t code) {
    constexpr std::u32string_view gaps = U"ĦħĸĿŀŉŦŧſ";
    constexpr std::u32string_view beyond = U"ȘșȚț–—‘’“”„•€";
    const bool latin = code < 0x7F || (code >= 0xA0 && code < 0x180);
    return latin ? gaps.find(code) == std::u32string_view::npos : beyond.find(code) != std::u32string_view::npos;
}

bool encodable(std::string_view letter, const char* encoding) {
    iconv_t converter = iconv_open(encoding, "UTF-8");
    if (std::bit_cast<std::intptr_t>(converter) == -1) {
        return false;
    }
    std::string input(letter);
    std::array<char, 8> output{};
    char* from = input.data();
    char* to = output.data();
    std::size_t left = input.size();
    std::size_t room = output.size();
    const bool converted = iconv(converter, &from, &left, &to, &room) == 0;
    iconv_close(converter);
    return converted;
}

/// Each of the CJK package's free fonts covers one national character set. Empty if neither has the letter.
std::string chineseFontOf(std::string_view letter) {
    if (encodable(letter, "GB2312")) {
        return "gbsn";
    }
    return encodable(letter, "BIG5") ? "bsmi" : "";
}

std::string hexadecimalCode(char32_t code) {
    std::array<char, 12> digits{};
    std::snprintf(digits.data(), digits.size(), "%04X", static_cast<unsigned>(code));
    return digits.data();
}

/// "x" or "x12".
bool isIndexedLetter(std::string_view word) {
    return !word.empty() && isAsciiWordCharacter(word[0]) && !isAsciiDigit(word[0]) && word[0] != '_' &&
           std::ranges::all_of(word.substr(1), isAsciiDigit);
}

/// An ASCII name or number.
std::string mathWord(std::string_view word) {
    if (std::ranges::all_of(word, isAsciiDigit)) {
        return std::string(word);
    }
    if (isIndexedLetter(word)) {
        return word.size() == 1 ? std::string(word) : word[0] + ("_{" + std::string(word.substr(1)) + '}');
    }
    std::string escaped;
    for (const char c : word) {
        escaped += c == '_' ? std::string(R"(\_)") : std::string(1, c);
    }
    return R"(\mathit{)" + escaped + '}';
}

struct MathSign {
    std::string_view typed;
    std::string_view set;
};

/// The sign that the text starts with, if formulas have one for it.
std::optional<MathSign> mathSignAt(std::string_view text, Field field) {
    const auto signs = std::to_array<MathSign>({{"&&", R"(\wedge )"},
                                                {"||", R"(\vee )"},
                                                {"|", R"(\mid )"},
                                                {"==", "="},
                                                {":=", ":="},
                                                {"+=", R"(\mathrel{{+}{=}})"},
                                                {"-=", R"(\mathrel{{-}{=}})"},
                                                {"*=", R"(\mathrel{{*}{=}})"},
                                                {"/=", R"(\mathrel{{/}{=}})"},
                                                {"++", "{+}{+}"},
                                                {"--", "{-}{-}"},
                                                {"=", field == Field::Update ? ":=" : "="},
                                                {"!", field == Field::Event ? "{!}" : R"(\neg )"},
                                                {"?", "{?}"},
                                                {"'", "{'}"},
                                                {"{", R"(\{)"},
                                                {"}", R"(\})"},
                                                {"…", R"(\ldots )"}});
    const auto* sign = std::ranges::find_if(signs, [&](const MathSign& one) { return text.starts_with(one.typed); });
    if (sign != signs.end()) {
        return *sign;
    }
    if (std::string_view("+-*/()[]<>.,:; ").find(text.front()) != std::string_view::npos) {
        return MathSign{text.substr(0, 1), text.substr(0, 1)};
    }
    const Letter letter = lettersOf(text.substr(0, 4)).front();
    const auto spelling = latexSpellings().find(letter.code);
    if (letter.code >= 0x80 && spelling != latexSpellings().end() && spelling->second.starts_with('$') &&
        letter.code != U'′') {
        return MathSign{letter.bytes, spelling->second.substr(1, spelling->second.size() - 2)};
    }
    return std::nullopt;
}

} // namespace

std::string LatexText::math(std::string_view text, Field field) {
    std::string formula;
    bool afterWord = false;
    while (!text.empty()) {
        if (const std::optional<MathSign> sign = mathSignAt(text, field)) {
            formula += sign->set == " " && formula.ends_with(' ') ? "" : sign->set;
            formula += sign->set.starts_with('\\') && isAsciiWordCharacter(sign->set.back()) ? " " : "";
            afterWord = afterWord && sign->set == " ";
            text.remove_prefix(sign->typed.size());
            continue;
        }
        std::size_t length = 1;
        while (length < text.size() && !mathSignAt(text.substr(length), field)) {
            ++length;
        }
        const std::string_view word = text.substr(0, length);
        formula += afterWord ? R"(\ )" : "";
        formula +=
            std::ranges::all_of(word, isAsciiWordCharacter) ? mathWord(word) : R"(\textit{)" + (*this)(word) + '}';
        afterWord = true;
        text.remove_prefix(length);
    }
    formula.erase(formula.find_last_not_of(' ') + 1);
    return formula.empty() ? "" : '$' + formula + '$';
}

std::string LatexText::name(std::string_view text) {
    if (isIndexedLetter(text) || text.starts_with('{')) {
        return math(text, Field::Name);
    }
    // After a line break, LaTeX would take a bracket or a star for an argument.
    return (text.starts_with('[') || text.starts_with('*') ? "{}" : "") + (*this)(text);
}

std::string LatexText::operator()(std::string_view text) {
    std::string escaped;
    std::string openFont;
    const auto switchTo = [&](const std::string& font) {
        if (font != openFont) {
            escaped += openFont.empty() ? "" : R"(\end{CJK})";
            escaped += font.empty() ? "" : R"(\begin{CJK}{UTF8}{)" + font + '}';
            openFont = font;
        }
    };
    for (const Letter& letter : lettersOf(text)) {
        const auto spelling = latexSpellings().find(letter.code);
        const bool spelled = spelling != latexSpellings().end();
        switchTo(spelled || latexKnows(letter.code) ? "" : chineseFontOf(letter.bytes));
        if (spelled) {
            escaped += spelling->second;
        } else if (letter.code <= ' ') {
            escaped += escaped.empty() || escaped.back() == ' ' ? R"(\ )" : " ";
        } else if (!openFont.empty()) {
            chinese_.insert(letter.code);
            chineseFonts_.insert(openFont);
            escaped += letter.bytes;
        } else {
            escaped +=
                latexKnows(letter.code) ? std::string(letter.bytes) : "{[U+" + hexadecimalCode(letter.code) + "]}";
        }
    }
    switchTo("");
    return escaped;
}

std::string LatexText::preamble() const {
    if (chinese_.empty()) {
        return {};
    }
    std::string text =
        "% The Chinese characters need CJKutf8 and the Arphic fonts: cjk and arphic in TeX Live, or in Debian\n%";
    for (const std::string& font : chineseFonts_) {
        text += " latex-cjk-chinese-arphic-" + font + "00lp";
    }
    text += R"( and latex-cjk-chinese.
\IfFileExists{CJKutf8.sty}{\usepackage{CJKutf8}}{
  \PackageWarningNoLine{faultscope}{CJKutf8 is missing, so Chinese characters are shown as code points}
  \newenvironment{CJK}[2]{}{}
)";
    for (const char32_t code : chinese_) {
        text += R"(  \DeclareUnicodeCharacter{)" + hexadecimalCode(code) + "}{{[U+" + hexadecimalCode(code) + "]}}\n";
    }
    return text + "}\n";
}

double latexWidth(std::string_view line) {
    constexpr std::u32string_view narrow = U"fijlrtI .,:;'![]()|-";
    constexpr std::u32string_view wide = U"mwMW%&#@<>=+~_≤≥≠…";
    double width = 0;
    for (const Letter& letter : lettersOf(line)) {
        if (narrow.find(letter.code) != std::u32string_view::npos) {
            width += 0.32;
        } else if (wide.find(letter.code) != std::u32string_view::npos) {
            width += 0.8;
        } else if (latexKnows(letter.code) || latexSpellings().contains(letter.code)) {
            width += letter.code >= 'A' && letter.code <= 'Z' ? 0.68 : 0.5;
        } else {
            width += chineseFontOf(letter.bytes).empty() ? 4 : 1;
        }
    }
    return width;
}

} // namespace faultscope
