#include "core/language/grammar.h"

namespace faultscope {

Expression Grammar::parenthesised() {
    expect("(");
    Expression inner = expression();
    expect(")");
    return inner;
}

Statement Grammar::block() {
    Statement result{.span = peek().span};
    expect("{");
    while (!atEnd() && !peek().is("}")) {
        result.body.push_back(statement());
    }
    expect("}");
    result.end = since(result.span).end();
    return result;
}

Statement Grammar::evaluation(std::string_view closer) {
    Statement result{.kind = Statement::Kind::Evaluate, .span = peek().span};
    if (!peek().is(closer)) {
        do {
            result.expressions.push_back(expression());
        } while (accept(","));
    }
    expect(closer);
    return result;
}

Statement Grammar::forLoop() {
    const Span word = take().span;
    expect("(");
    if (peek(1).is(":")) {
        Statement loop{.kind = Statement::Kind::ForEach, .span = word};
        loop.declarations.push_back(binding());
        expect(")");
        loop.body.push_back(statement());
        loop.end = since(word).end();
        return loop;
    }
    Statement result{.span = word};
    result.body.push_back(atDeclaration() ? statement() : evaluation(";"));
    Statement loop{.kind = Statement::Kind::While, .span = word};
    loop.expressions.push_back(peek().is(";") ? Expression{.number = 1, .span = word} : expression());
    expect(";");
    Statement advance = evaluation(")");
    Statement& round = loop.body.emplace_back(Statement{.span = word});
    round.body.push_back(statement());
    round.body.push_back(std::move(advance));
    result.end = round.end = since(word).end();
    result.body.push_back(std::move(loop));
    return result;
}

/// Older models declare an `assert` of their own, so `assert(a);` is read as the call that it looks like.
bool Grammar::atBareAssertion() const {
    if (!peek().is("assert")) {
        return false;
    }
    if (!peek(1).is("(")) {
        return peek(1).kind != Token::Kind::Symbol || peek(1).is("!") || peek(1).is("-");
    }
    std::size_t ahead = 2;
    for (int depth = 1; depth > 0 && peek(ahead).kind != Token::Kind::End; ++ahead) {
        depth += static_cast<int>(peek(ahead).is("(")) - static_cast<int>(peek(ahead).is(")"));
    }
    return !peek(ahead).is(";") && !peek(ahead).is(",");
}

Statement Grammar::statement() {
    const Level level(*this);
    if (peek().is("{")) {
        return block();
    }
    if (peek().is("for")) {
        return forLoop();
    }
    Statement result{.span = peek().span};
    if (atBareAssertion()) {
        result.kind = Statement::Kind::Evaluate;
        Expression& call = result.expressions.emplace_back(
            Expression{.kind = Expression::Kind::Call, .name = std::string(take().text), .span = result.span});
        attach(call, expression());
        expect(";");
    } else if (atDeclaration()) {
        result.kind = Statement::Kind::Declare;
        declaration(result.declarations);
    } else if (accept("if")) {
        result.kind = Statement::Kind::If;
        result.expressions.push_back(parenthesised());
        result.body.push_back(statement());
        if (accept("else")) {
            result.body.push_back(statement());
        }
    } else if (accept("while")) {
        result.kind = Statement::Kind::While;
        result.expressions.push_back(parenthesised());
        result.body.push_back(statement());
    } else if (accept("do")) {
        result.kind = Statement::Kind::DoWhile;
        result.body.push_back(statement());
        expect("while");
        result.expressions.push_back(parenthesised());
        expect(";");
    } else if (accept("return")) {
        result.kind = Statement::Kind::Return;
        if (!peek().is(";")) {
            result.expressions.push_back(expression());
        }
        expect(";");
    } else {
        return evaluation(";");
    }
    return result;
}

} // namespace faultscope
