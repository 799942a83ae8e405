#include "core/model/occurrences.h"

#include "core/language/lexer.h"
#include "core/language/parser.h"

#include <algorithm>
#include <set>

namespace faultscope {
namespace {

/// Finds the stretches of a text in which the name means something else. What is left of its tokens are its uses.
class Shadows {
public:
    Shadows(const std::vector<Token>& tokens, const std::string& name) : tokens_(tokens), name_(name) {}

    void read(const Source& source, Field field) {
        try {
            parse(source, field);
        } catch (const Error&) {
            hidden_.clear();
        }
    }

    [[nodiscard]] bool hides(int offset) const {
        return std::ranges::any_of(hidden_,
                                   [offset](Span span) { return offset >= span.offset && offset < span.end(); });
    }
    [[nodiscard]] std::optional<int> declaredAt() const { return declaredAt_; }

private:
    void parse(const Source& source, Field field) {
        if (field == Field::Declarations) {
            std::vector<Message> mistakes;
            topLevel(parseDeclarations(source, mistakes));
        } else if (field == Field::Parameters || field == Field::Select) {
            topLevel(field == Field::Select ? parseSelect(source) : parseParameters(source));
        } else if (field == Field::System) {
            system(parseSystem(source));
        } else {
            for (const Expression& part : parseUpdate(source)) {
                expression(part);
            }
        }
    }

    void topLevel(const std::vector<Declaration>& declarations) {
        for (const Declaration& declared : declarations) {
            if (declared.name == name_ && !declaredAt_) {
                declaredAt_ = declared.span.offset;
            }
            declaration(declared);
        }
    }

    void system(const SystemDefinition& definition) {
        topLevel(definition.declarations);
        for (const Instantiation& made : definition.instantiations) {
            hidden_.push_back(made.span);
            hidden_.push_back({made.call.span.offset, static_cast<int>(made.call.name.size())});
            for (const Declaration& parameter : made.parameters) {
                local(parameter, made.call.span.end());
            }
            expression(made.call);
        }
        for (const Expression& process : definition.processes) {
            hidden_.push_back(process.span);
        }
    }

    /// The end of the first pair of these brackets that closes after `offset`, or of one that was open there.
    [[nodiscard]] int closing(int offset, std::string_view open, std::string_view close) const {
        int depth = 0;
        for (auto token = std::ranges::lower_bound(tokens_, offset, {}, [](const Token& t) { return t.span.offset; });
             token != tokens_.end(); ++token) {
            depth += token->is(open) ? 1 : 0;
            if (token->is(close) && --depth <= 0) {
                return token->span.end();
            }
        }
        return tokens_.back().span.end();
    }

    void local(const Declaration& declared, int end) {
        declaration(declared);
        if (declared.name == name_) {
            hidden_.push_back(declared.span);
            const int start = declared.initialiser ? declared.initialiser->span.end() : declared.span.end();
            hidden_.push_back({start, end - start});
        }
    }

    void declaration(const Declaration& declared) {
        type(*declared.type);
        for (const TypeNamePtr& dimension : declared.dimensions) {
            type(*dimension);
        }
        if (declared.initialiser) {
            expression(*declared.initialiser);
        }
        if (declared.kind == Declaration::Kind::Function) {
            const int end = closing(closing(declared.span.end(), "(", ")"), "{", "}");
            for (const Declaration& parameter : declared.parameters) {
                local(parameter, end);
            }
            for (const Statement& part : declared.body) {
                statement(part, end);
            }
        }
    }

    void type(const TypeName& named) {
        if (!seen_.insert(&named).second) {
            return;
        }
        for (const Expression& bound : named.bounds) {
            expression(bound);
        }
        for (const Declaration& field : named.fields) {
            hidden_.push_back(field.span);
            declaration(field);
        }
    }

    void statement(const Statement& part, int blockEnd) {
        const bool scopes = part.kind == Statement::Kind::Block || part.kind == Statement::Kind::ForEach;
        const int end = scopes ? part.end : blockEnd;
        for (const Declaration& declared : part.declarations) {
            local(declared, end);
        }
        for (const Expression& value : part.expressions) {
            expression(value);
        }
        for (const Statement& inner : part.body) {
            statement(inner, end);
        }
    }

    void expression(const Expression& value) {
        if (value.kind == Expression::Kind::Quantifier) {
            type(*value.domain);
            hidden_.push_back({value.span.offset, value.domain->span.offset - value.span.offset});
            if (value.name == name_) {
                hidden_.push_back(value.operands.front().span);
            }
        }
        if (value.kind == Expression::Kind::Field) {
            hidden_.push_back({value.span.offset, static_cast<int>(value.name.size())});
        }
        for (const Expression& operand : value.operands) {
            expression(operand);
        }
    }

    const std::vector<Token>& tokens_;
    const std::string& name_;
    std::vector<Span> hidden_;
    std::set<const TypeName*> seen_;
    std::optional<int> declaredAt_;
};

} // namespace

Occurrences findOccurrences(const std::string& text, Field field, const std::string& name) {
    Occurrences found;
    if (text.find(name) == std::string::npos) {
        return found;
    }
    const std::vector<Token> tokens = tokenize(text);
    Shadows shadows(tokens, name);
    shadows.read({text}, field);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Span span = tokens[i].span;
        if (tokens[i].is(name) && (i == 0 || !tokens[i - 1].is(".")) && !shadows.hides(span.offset)) {
            found.spans.push_back(span);
            found.before += span.offset < shadows.declaredAt().value_or(span.end()) ? 1 : 0;
        }
    }
    found.declares = shadows.declaredAt().has_value();
    return found;
}

std::vector<Span> findAutomatonOccurrences(const std::string& system, const std::string& name) {
    const std::vector<Token> tokens = tokenize(system);
    std::vector<Span> spans;
    bool listing = false;
    for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
        listing = (listing || tokens[i - 1].is("system")) && !tokens[i].is(";");
        if (tokens[i].is(name) && (listing || (tokens[i - 1].is("=") && tokens[i + 1].is("(")))) {
            spans.push_back(tokens[i].span);
        }
    }
    return spans;
}

} // namespace faultscope
