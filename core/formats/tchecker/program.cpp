#include "core/formats/tchecker/program.h"

#include "core/formats/common/reading.h"

#include <algorithm>
#include <initializer_list>
#include <utility>

namespace faultscope {
namespace {

class TckTranslator {
public:
    TckTranslator(std::string_view text, TckScope& scope, const TextPlaces& places)
        : rest_(text), scope_(scope), places_(places) {
        advance();
    }

    std::string wholeExpression() {
        std::string text = formula();
        expect("");
        return std::string(trimmed(text));
    }

    /// None if there is more to the statement than assignments.
    std::optional<std::string> assignments() {
        std::string text;
        do {
            if (at({"if", "while", "local"})) {
                return std::nullopt;
            }
            if (!token_.empty() && !accept("nop")) {
                text += (text.empty() ? "" : ",") + assignment();
            }
        } while (accept(";"));
        expect("");
        return std::string(trimmed(text));
    }

    std::string functionBody() {
        std::string text = block("");
        expect("");
        return text;
    }

private:
    class Level {
    public:
        explicit Level(TckTranslator& owner) : owner_(owner) { owner.descend(); }
        Level(const Level&) = delete;
        Level& operator=(const Level&) = delete;
        ~Level() { --owner_.depth_; }

    private:
        TckTranslator& owner_;
    };

    void descend() {
        if (++depth_ > greatestFileNesting) {
            throw nestedTooDeeply(places_.of(token_));
        }
    }

    static bool continuesWord(char c) { return isAsciiWordCharacter(c) || c == '.' || c == '$' || (c & 0x80) != 0; }

    void advance() {
        space_ = rest_.substr(0, std::ranges::find_if_not(rest_, isAsciiSpace) - rest_.begin());
        rest_.remove_prefix(space_.size());
        std::size_t length = std::ranges::find_if_not(rest_, continuesWord) - rest_.begin();
        if (length == 0) {
            token_ = rest_.substr(0, 2);
            length = at({"&&", "||", "==", "!=", "<=", ">="}) ? 2 : 1;
        }
        token_ = rest_.substr(0, length);
        rest_.remove_prefix(token_.size());
    }

    [[nodiscard]] bool at(std::initializer_list<std::string_view> tokens) const {
        return std::ranges::find(tokens, token_) != tokens.end();
    }

    std::string takeAs(std::string_view replacement) {
        std::string text = std::string(space_).append(replacement);
        advance();
        return text;
    }

    std::string take() { return takeAs(token_); }

    bool accept(std::string_view token) {
        const bool found = token_ == token;
        if (found) {
            advance();
        }
        return found;
    }

    std::string expect(std::string_view token) {
        if (token_ != token) {
            throw token.empty() ? unexpectedInFile(token_, places_.of(token_))
                                : expectedInFile(token, token_, places_.of(token_));
        }
        return take();
    }

    std::string formula() {
        std::string text = atom();
        while (at({"&&", "||"})) {
            text += take();
            text += atom();
        }
        return text;
    }

    /// In TChecker `!a == b` negates the comparison, and `a < x < b` is a range.
    std::string atom() {
        if (token_ == "!") {
            const Level level(*this);
            const std::string negation = take();
            const std::string operand = atom();
            const bool bare = std::ranges::all_of(operand, continuesWord) || operand == lastBracketed_;
            return negation + (bare ? operand : "(" + operand + ")");
        }
        std::string text = term();
        if (!at({"==", "!=", "<", "<=", ">=", ">"})) {
            return text;
        }
        const bool rising = at({"<", "<="});
        text += take();
        const std::string_view middleStart = token_;
        const std::size_t rangesBefore = ranges_;
        const std::string middle = term();
        text += middle;
        if (rising && at({"<", "<="})) {
            if (ranges_++ != rangesBefore) { // Copying a range within a range would double the text at each level.
                throw unexpectedInFile(middleStart, places_.of(middleStart));
            }
            text += " && " + std::string(trimmed(middle)) + take();
            text += term();
        }
        return text;
    }

    std::string term() {
        std::string text = factor();
        while (at({"+", "-", "*", "/", "%"})) {
            text += take();
            appendApart(text, factor());
        }
        return text;
    }

    /// Two minus signs must not become a decrement.
    static void appendApart(std::string& text, const std::string& operand) {
        text += text.ends_with('-') && operand.starts_with('-') ? " " + operand : operand;
    }

    std::string factor() {
        if (token_ == "-") {
            const Level level(*this);
            std::string text = take();
            appendApart(text, factor());
            return text;
        }
        if (token_ == "(") {
            return lastBracketed_ = bracketed();
        }
        const bool number = !token_.empty() && std::ranges::all_of(token_, isAsciiDigit);
        return number || (at({"true", "false"}) && find(token_) == nullptr) ? take() : variable();
    }

    std::string bracketed() {
        const Level level(*this);
        std::string text = take();
        if (accept("if")) {
            text += trimmed(formula());
            expect("then");
            text += " ? " + std::string(trimmed(term()));
            expect("else");
            text += " : " + std::string(trimmed(term()));
        } else {
            text += formula();
        }
        return text + expect(")");
    }

    [[nodiscard]] const TckScope::Variable* find(std::string_view name) const {
        for (const auto* variables : {&locals_, &std::as_const(scope_.variables)}) {
            if (const auto found = variables->find(name); found != variables->end()) {
                return &found->second;
            }
        }
        return nullptr;
    }

    void requireName() const {
        if (token_.empty() || !continuesWord(token_.front()) || isAsciiDigit(token_.front())) {
            throw unexpectedInFile(token_, places_.of(token_));
        }
    }

    std::string variable() {
        requireName();
        const TckScope::Variable* found = find(token_);
        if (found == nullptr && inFunction_) {
            throw notDeclaredInFile(token_, places_.of(token_));
        }
        // Elsewhere the compiler reports an unknown name, with a suggestion.
        std::string text = takeAs(found != nullptr ? found->name : token_);
        if (token_ != "[") {
            return text;
        }
        const Level level(*this);
        std::string subscript = take();
        const std::string position = term();
        subscript += position + expect("]");
        // To TChecker a scalar is an array of one.
        return found != nullptr && !found->isArray && trimmed(position) == "0" ? text : text + subscript;
    }

    std::string assignment() {
        std::string text = variable();
        text += expect("=");
        return text + term();
    }

    /// The modelling language wants declarations at the start of a block, so a later one opens a new block.
    std::string block(const std::string& indent) {
        const Level level(*this);
        inFunction_ = true;
        const std::string inner = indent + "    ";
        std::string text = "{\n";
        std::vector<std::string_view> declared;
        std::string closing;
        bool atStart = true;
        do {
            if (accept("local")) {
                if (!std::exchange(atStart, true)) {
                    text += inner + "{\n";
                    closing += inner + "}\n";
                }
                declared.push_back(token_);
                text += inner + local() + "\n";
            } else if (!at({"", "end", "else"}) && !accept("nop")) {
                atStart = false;
                text += inner + statement(inner) + "\n";
            }
        } while (accept(";"));
        for (const std::string_view name : declared) {
            locals_.erase(locals_.find(name));
        }
        return text + closing + indent + "}";
    }

    std::string local() {
        requireName();
        const std::string_view name = token_;
        if (find(name) != nullptr) {
            throw declaredTwiceInFile(name, places_.of(name));
        }
        advance();
        const TckScope::Variable declared{scope_.identifiers.fresh(name), token_ == "["};
        std::string text = "int[-2147483647,2147483647] " + declared.name;
        if (accept("[")) {
            text += "[" + term();
            text += expect("]");
        } else {
            text += " = " + (accept("=") ? std::string(trimmed(term())) : "0");
        }
        locals_.emplace(name, declared);
        return text + ";";
    }

    std::string statement(const std::string& indent) {
        if (!at({"if", "while"})) {
            return std::string(trimmed(assignment())) + ";";
        }
        const bool loop = token_ == "while";
        advance();
        std::string text = (loop ? "while (" : "if (") + std::string(trimmed(formula())) + ") ";
        expect(loop ? "do" : "then");
        text += block(indent);
        if (!loop && accept("else")) {
            text += " else " + block(indent);
        }
        expect("end");
        return text;
    }

    std::string_view rest_;
    std::string_view space_;
    std::string_view token_;
    TckScope& scope_;
    const TextPlaces& places_;
    std::map<std::string, TckScope::Variable, std::less<>> locals_;
    std::string lastBracketed_;
    std::size_t ranges_ = 0;
    int depth_ = 0;
    bool inFunction_ = false;
};

} // namespace

std::string translateTckExpression(std::string_view text, TckScope& scope, const TextPlaces& places) {
    return text.empty() ? "" : TckTranslator(text, scope, places).wholeExpression();
}

std::string translateTckStatement(std::string_view text, std::string_view functionName, TckScope& scope,
                                  const TextPlaces& places) {
    if (auto plain = TckTranslator(text, scope, places).assignments()) {
        return std::move(*plain);
    }
    const std::string name = scope.identifiers.fresh(functionName);
    scope.functions += "\nvoid " + name + "() " + TckTranslator(text, scope, places).functionBody() + "\n";
    return name + "()";
}

} // namespace faultscope
