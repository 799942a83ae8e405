#include "core/language/grammar.h"

#include <algorithm>
#include <array>

namespace faultscope {
namespace {

constexpr Phrase prioritiesRefused = phrase("unsupported-priority", "Priorities are not supported.");

bool startsType(const Token& token) {
    constexpr auto words =
        std::to_array<std::string_view>({"int", "bool", "clock", "chan", "void", "scalar", "struct", "const", "meta",
                                         "urgent", "broadcast", "double", "hybrid"});
    return std::ranges::find(words, token.text) != words.end();
}

} // namespace

bool Grammar::atDeclaration() const {
    return startsType(peek()) || peek().is("typedef") ||
           (peek().isName() && !isKeyword(peek().text) && peek(1).isName() && !isKeyword(peek(1).text) &&
            !peek().is("spawn"));
}

TypeNamePtr Grammar::type(bool initialised) {
    const Level level(*this);
    auto result = std::make_shared<TypeName>();
    result->span = peek().span;
    while (peek().is("const") || peek().is("meta") || peek().is("urgent") || peek().is("broadcast")) {
        const Token& prefix = take();
        result->constant = result->constant || prefix.is("const");
        result->urgent = result->urgent || prefix.is("urgent");
        result->broadcast = result->broadcast || prefix.is("broadcast");
        result->meta = result->meta || prefix.is("meta");
    }
    // Old files write "const N 5", "const M N + 1" and "const id" for constant integers.
    const bool named = peek(1).is("&") || (peek(1).isName() && (!initialised || peek(2).is("=") || peek(2).is("[") ||
                                                                peek(2).is("(") || peek(2).is("{")));
    result->implied = result->constant && !startsType(peek()) && !named;
    if (!result->implied) {
        baseType(*result);
    }
    result->span = since(result->span);
    return result;
}

void Grammar::baseType(TypeName& type) {
    if (accept("int")) {
        if (accept("[")) {
            type.bounds.push_back(expression());
            expect(",");
            type.bounds.push_back(expression());
            expect("]");
        }
    } else if (accept("scalar")) {
        type.kind = TypeName::Kind::Size;
        expect("[");
        type.bounds.push_back(expression());
        expect("]");
    } else if (accept("struct")) {
        type.kind = TypeName::Kind::Struct;
        expect("{");
        do {
            declarators(this->type(), Declaration::Kind::Type, type.fields);
        } while (!accept("}"));
    } else if (accept("bool")) {
        type.kind = TypeName::Kind::Boolean;
    } else if (accept("clock")) {
        type.kind = TypeName::Kind::Clock;
    } else if (accept("double")) {
        type.kind = TypeName::Kind::Real;
    } else if (accept("hybrid")) {
        type.kind = TypeName::Kind::Hybrid;
        expect("clock");
    } else if (accept("chan")) {
        type.kind = TypeName::Kind::Channel;
    } else if (accept("void")) {
        type.kind = TypeName::Kind::Void;
    } else {
        type.kind = TypeName::Kind::Named;
        type.name = takeName().text;
    }
}

TypeNamePtr Grammar::dimension() {
    if (startsType(peek()) || (peek().isName() && peek(1).is("]"))) {
        return type();
    }
    auto size = std::make_shared<TypeName>();
    size->kind = TypeName::Kind::Size;
    size->bounds.push_back(expression());
    size->span = size->bounds.front().span;
    return size;
}

Declaration Grammar::binding() {
    const Token& name = takeName();
    expect(":");
    return {.type = type(), .name = std::string(name.text), .span = name.span};
}

Declaration Grammar::declarator(const TypeNamePtr& type, Declaration::Kind kind) {
    const Token& name = takeName();
    Declaration result{.kind = kind, .type = type, .name = std::string(name.text), .span = name.span};
    while (accept("[")) {
        result.dimensions.push_back(dimension());
        expect("]");
    }
    return result;
}

void Grammar::declarators(const TypeNamePtr& type, Declaration::Kind kind, std::vector<Declaration>& into) {
    do {
        Declaration declared = declarator(type, kind);
        const bool oldConstant = type->implied
                                     ? !peek().is(";") && !peek().is(",")
                                     : type->constant && (peek().kind == Token::Kind::Number || peek().is("{"));
        if (kind == Declaration::Kind::Variable && (accept("=") || oldConstant)) {
            declared.initialiser = initialiser();
        }
        into.push_back(std::move(declared));
    } while (accept(","));
    expect(";");
}

std::vector<Declaration> Grammar::parameters() {
    std::vector<Declaration> result;
    if (atEnd() || peek().is(")") || (peek().is("void") && peek(1).is(")") && accept("void"))) {
        return result;
    }
    bool oldStyle = false;
    do {
        // In "chan c, d; const k" a name without a type has that of the one before.
        const bool continues = !result.empty() && tokens_[next_ - 1].is(",") &&
                               (peek().is("&") || (!startsType(peek()) && !peek(1).isName() && !peek(1).is("&")));
        const TypeNamePtr declared = continues ? result.back().type : type();
        const bool reference = accept("&");
        result.push_back(declarator(declared, Declaration::Kind::Variable));
        result.back().reference = reference;
        oldStyle = oldStyle || continues || declared->implied || peek().is(";");
    } while (accept(",") || (accept(";") && !atEnd()));
    for (Declaration& parameter : result) {
        parameter.oldStyle = oldStyle;
    }
    return result;
}

bool Grammar::atChannelPriorities() const {
    return peek().is("chan") && peek(1).is("priority") && peek(2).isName();
}

void Grammar::declaration(std::vector<Declaration>& into) {
    if (accept(";")) {
        return;
    }
    if (atChannelPriorities()) {
        fail(prioritiesRefused, peek(1).span);
    }
    if (peek().is("dynamic") && peek(2).is("(")) {
        fail(dynamicTemplatesRefused, peek().span);
    }
    if ((peek().is("before_update") || peek().is("after_update")) && peek(1).is("{")) {
        fail(hookRefused, peek().span);
    }
    if (accept("typedef")) {
        declarators(type(), Declaration::Kind::Type, into);
        return;
    }
    const TypeNamePtr declared = type(true);
    if (peek(1).is("(") && levels_ == 0 && !declared->implied) {
        into.push_back(function(declared));
    } else {
        declarators(declared, Declaration::Kind::Variable, into);
    }
}

Declaration Grammar::function(const TypeNamePtr& result) {
    Declaration declared = declarator(result, Declaration::Kind::Function);
    expect("(");
    declared.parameters = parameters();
    expect(")");
    declared.body = block().body;
    return declared;
}

bool Grammar::atInstantiation() const {
    return peek().isName() && !startsType(peek()) && (peek(1).is("=") || peek(1).is("("));
}

Instantiation Grammar::instantiation() {
    const Token& name = take();
    Instantiation result{.name = std::string(name.text), .span = name.span};
    if (accept("(")) {
        result.parameters = parameters();
        expect(")");
    }
    expect("=");
    if (!peek().isName()) {
        unexpected();
    }
    result.call.span = peek().span;
    result.call.name = take().text;
    arguments(result.call);
    expect(";");
    return result;
}

void Grammar::systemLine(SystemDefinition& into) {
    do {
        if (!peek().isName()) {
            unexpected();
        }
        const Token& name = take();
        into.processes.push_back({.kind = Expression::Kind::Name, .name = std::string(name.text), .span = name.span});
        if (peek().is("<")) {
            into.refusals.push_back({prioritiesRefused, {}, source_.place(peek().span)});
        }
    } while (accept(",") || accept("<"));
    expect(";");
}

SystemDefinition Grammar::system() {
    SystemDefinition result;
    while (!atEnd() && !peek().is("system")) {
        if (atInstantiation()) {
            result.instantiations.push_back(instantiation());
        } else if (atChannelPriorities()) {
            result.refusals.push_back({prioritiesRefused, {}, source_.place(peek(1).span)});
            skipDeclaration(next_);
        } else {
            declaration(result.declarations);
        }
    }
    if (atEnd() && result.instantiations.empty()) {
        return result;
    }
    expect("system");
    systemLine(result);
    if (!peek().is("progress") && !peek().is("gantt") && !peek().is("query") && !peek().is("IO")) {
        expectEnd();
    }
    return result;
}

} // namespace faultscope
