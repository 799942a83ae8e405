#include "core/language/grammar.h"

#include "core/language/limits.h"

namespace faultscope {

Grammar::Level::Level(Grammar& grammar) : grammar_(grammar) {
    if (grammar.levels_ >= limits::nesting.most) {
        throw limits::nesting.error(grammar.source_.place(grammar.peek().span));
    }
    ++grammar.levels_;
}

const Token& Grammar::take() {
    const Token& token = peek();
    next_ += atEnd() ? 0 : 1;
    return token;
}

const Token& Grammar::takeName() {
    if (peek().isName() && isKeyword(peek().text)) {
        refuseUnsupported();
        fail(phrase("reserved-word", "“%1” is a word of the language and cannot be used as a name."), peek().span);
    }
    if (!peek().isName()) {
        unexpected();
    }
    return take();
}

void Grammar::expect(std::string_view word) {
    if (accept(word)) {
        return;
    }
    refuseUnsupported();
    const Span last = tokens_[next_ == 0 ? 0 : next_ - 1].span;
    throw Error(phrase("missing-symbol", "“%1” is missing after “%2”."), {std::string(word), source_.excerpt(last)},
                source_.place(last));
}

void Grammar::expectEnd() const {
    if (!atEnd()) {
        unexpected();
    }
}

void Grammar::skipDeclaration(std::size_t start) {
    next_ = start;
    int braces = 0;
    bool body = false;
    while (!atEnd()) {
        const Token& token = take();
        body = body || (braces == 0 && token.is(")") && peek().is("{"));
        braces += static_cast<int>(token.is("{")) - static_cast<int>(token.is("}"));
        if (braces <= 0 && (token.is(";") || (body && token.is("}")))) {
            return;
        }
    }
}

void Grammar::fail(Phrase what, Span span) const {
    throw Error(what, {source_.excerpt(span)}, source_.place(span));
}

void Grammar::unexpected() const {
    refuseUnsupported();
    if (atEnd()) {
        fail(phrase("unfinished", "Something is missing after “%1”."), tokens_[next_ == 0 ? 0 : next_ - 1].span);
    }
    fail(phrase("unexpected-text", "“%1” was not expected here."), peek().span);
}

void Grammar::refuseUnsupported() const {
    const Token& token = peek();
    if (token.is("\"")) {
        fail(phrase("unsupported-string", "Strings and external functions are not supported."), token.span);
    }
    if (token.kind == Token::Kind::Invalid && token.text.starts_with("/*")) {
        fail(phrase("open-comment", "This comment is never closed."), {token.span.offset, 2});
    }
}

} // namespace faultscope
