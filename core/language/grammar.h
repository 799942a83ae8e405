#pragma once

// The recursive descent behind parser.h. It follows the grammar of UPPAAL's own parser, utap.

#include "core/language/lexer.h"
#include "core/language/syntax.h"

namespace faultscope {

class Grammar {
public:
    explicit Grammar(const Source& source) : source_(source), tokens_(tokenize(source.text)) {}

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
    }
    [[nodiscard]] bool atEnd() const { return peek().kind == Token::Kind::End; }
    [[nodiscard]] std::size_t position() const { return next_; }
    bool accept(std::string_view word) {
        const bool found = peek().is(word);
        next_ += found ? 1 : 0;
        return found;
    }
    void expect(std::string_view word);
    void expectEnd() const;
    /// Goes to the end of the declaration that starts at this position.
    void skipDeclaration(std::size_t start);

    /// From now on, lists the expressions that UPPAAL 4.0 would have grouped in another way.
    void watchKeywords(std::vector<Span>& regrouped) { regrouped_ = &regrouped; }

    Expression expression();
    /// Expressions between commas, joined by "and".
    Expression conjunction();
    /// `name : type`
    Declaration binding();
    std::vector<Declaration> parameters();
    /// One declaration of variables, of types or of a function. Those read before a mistake stay in `into`.
    void declaration(std::vector<Declaration>& into);
    [[nodiscard]] bool atInstantiation() const;
    Instantiation instantiation();
    SystemDefinition system();

private:
    /// Counts a level of recursion while it lives.
    class Level {
    public:
        explicit Level(Grammar& grammar);
        ~Level() { --grammar_.levels_; }
        Level(const Level&) = delete;
        Level& operator=(const Level&) = delete;

    private:
        Grammar& grammar_;
    };

    const Token& take();
    const Token& takeName();
    [[nodiscard]] Span since(Span start) const { return start.through(tokens_[next_ - 1].span); }
    [[noreturn]] void fail(Phrase what, Span span) const;
    [[noreturn]] void unexpected() const;
    void refuseUnsupported() const;

    void attach(Expression& parent, Expression child);
    Expression wrap(Expression::Kind kind, Operator op, Expression first);
    Expression combine(Operator op, Expression left, Expression right);
    Expression assignment();
    Expression keywordChain(int weakest);
    void compareWithOldGrouping(const Expression& read, std::size_t start);
    Expression binary(int weakest);
    Expression unary();
    Expression postfix(Expression operand);
    Expression primary();
    Expression number();
    Expression quantifier();
    Expression initialiser();
    void arguments(Expression& call);

    [[nodiscard]] bool atDeclaration() const;
    TypeNamePtr type(bool initialised = false);
    void baseType(TypeName& type);
    TypeNamePtr dimension();
    Declaration declarator(const TypeNamePtr& type, Declaration::Kind kind);
    void declarators(const TypeNamePtr& type, Declaration::Kind kind, std::vector<Declaration>& into);
    Declaration function(const TypeNamePtr& result);
    Statement statement();
    Statement block();
    Statement forLoop();
    [[nodiscard]] bool atBareAssertion() const;
    Statement evaluation(std::string_view closer);
    Expression parenthesised();
    [[nodiscard]] bool atChannelPriorities() const;
    void systemLine(SystemDefinition& into);

    const Source& source_;
    std::vector<Token> tokens_;
    std::size_t next_ = 0;
    int levels_ = 0;
    int deepest_ = 0; ///< The greatest depth of an expression so far.
    std::vector<Span>* regrouped_ = nullptr;
    bool looseKeywords_ = false; ///< `not`, `and`, `or` and `imply` bind more loosely than all symbols.
};

inline constexpr Phrase hookRefused = phrase("unsupported-hook", "“%1” is not supported.");
inline constexpr Phrase dynamicTemplatesRefused = phrase("unsupported-dynamic", "Dynamic templates are not supported.");

} // namespace faultscope
