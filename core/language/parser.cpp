#include "core/language/parser.h"

#include "core/language/grammar.h"

#include <algorithm>
#include <span>

namespace faultscope {
namespace {

/// Past this many, a text is no draft but something else altogether.
constexpr std::size_t mostMistakes = 200;

std::optional<Expression> parseWhole(const Source& source, Expression (Grammar::*rule)()) {
    Grammar grammar(source);
    if (grammar.atEnd()) {
        return std::nullopt;
    }
    Expression result = (grammar.*rule)();
    grammar.expectEnd();
    return result;
}

} // namespace

std::optional<Expression> parseExpression(const Source& source) {
    return parseWhole(source, &Grammar::expression);
}

std::optional<Expression> parseCondition(const Source& source) {
    return parseWhole(source, &Grammar::conjunction);
}

std::vector<Expression> parseUpdate(const Source& source) {
    Grammar grammar(source);
    std::vector<Expression> result;
    while (!grammar.atEnd()) {
        result.push_back(grammar.expression());
        if (!grammar.accept(",") && !grammar.accept(";")) {
            grammar.expectEnd();
        }
    }
    return result;
}

std::vector<Declaration> parseSelect(const Source& source) {
    Grammar grammar(source);
    std::vector<Declaration> result;
    while (!grammar.atEnd()) {
        result.push_back(grammar.binding());
        if (!grammar.accept(",")) {
            grammar.expectEnd();
        }
    }
    return result;
}

std::vector<Declaration> parseParameters(const Source& source) {
    Grammar grammar(source);
    std::vector<Declaration> result = grammar.parameters();
    grammar.expectEnd();
    return result;
}

std::vector<Declaration> parseDeclarations(const Source& source) {
    Grammar grammar(source);
    std::vector<Declaration> result;
    while (!grammar.atEnd()) {
        grammar.declaration(result);
    }
    return result;
}

std::vector<Declaration> parseDeclarations(const Source& source, std::vector<Message>& mistakes) {
    Grammar grammar(source);
    std::vector<Declaration> result;
    while (!grammar.atEnd() && mistakes.size() < mostMistakes) {
        const std::size_t start = grammar.position();
        try {
            grammar.declaration(result);
        } catch (const Error& error) {
            mistakes.push_back(error.message());
            grammar.skipDeclaration(start);
        }
    }
    return result;
}

SystemDefinition parseSystem(const Source& source) {
    return Grammar(source).system();
}

std::vector<Message> keywordPrecedenceWarnings(const Source& source) {
    std::vector<Span> regrouped;
    Grammar grammar(source);
    grammar.watchKeywords(regrouped);
    try {
        std::vector<Declaration> declarations;
        while (!grammar.atEnd()) {
            if (source.origin.field == Field::Declarations) {
                grammar.declaration(declarations);
            } else if (source.origin.field == Field::System) {
                grammar.system();
                break;
            } else if (!grammar.accept(",") && !grammar.accept(";")) {
                grammar.expression();
            }
        }
    } catch (const Error&) {
        return {}; // The mistake is the compiler's to report, and comes first.
    }
    std::vector<Message> warnings;
    for (const Span span : std::span(regrouped).first(std::min(regrouped.size(), mostMistakes))) {
        warnings.push_back(
            {phrase("keyword-precedence",
                    "“%1” meant something else up to UPPAAL 4.0, where not, and, or and imply bind more loosely than "
                    "all symbols. It is read as in today's UPPAAL; brackets would settle it."),
             {source.excerpt(span)},
             source.place(span)});
    }
    return warnings;
}

} // namespace faultscope
