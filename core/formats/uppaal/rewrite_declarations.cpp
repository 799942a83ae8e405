#include "core/formats/uppaal/rewriter.h"

#include <algorithm>
#include <utility>

namespace faultscope::uppaal {
namespace {

constexpr const char* indentation = "    ";

bool surelyReturns(std::span<const Statement> statements) {
    if (statements.empty()) {
        return false;
    }
    const Statement& last = statements.back();
    if (last.kind == Statement::Kind::If) {
        return last.body.size() == 2 && surelyReturns({last.body.data(), 1}) && surelyReturns(last.body);
    }
    const bool runsItsBody = last.kind == Statement::Kind::Block || last.kind == Statement::Kind::DoWhile;
    return last.kind == Statement::Kind::Return || (runsItsBody && surelyReturns(last.body));
}

bool canBeReturned(const Shape& shape) {
    return shape.sort != Shape::Sort::Array &&
           std::ranges::all_of(shape.parts, [](const ShapePtr& part) { return canBeReturned(*part); });
}

const Shape& elementOf(const Shape& shape) {
    return shape.sort == Shape::Sort::Array ? elementOf(*shape.parts.front()) : shape;
}

} // namespace

Rewriter::Value Rewriter::baseType(const TypeName& name) {
    using Sort = Shape::Sort;
    static const std::map<TypeName::Kind, std::pair<const char*, Sort>> plain{
        {TypeName::Kind::Void, {"void", Sort::Void}},       {TypeName::Kind::Boolean, {"bool", Sort::Boolean}},
        {TypeName::Kind::Clock, {"clock", Sort::Clock}},    {TypeName::Kind::Real, {"double", Sort::Real}},
        {TypeName::Kind::Channel, {"chan", Sort::Channel}}, {TypeName::Kind::Hybrid, {"hybrid clock", Sort::Clock}}};
    if (const auto found = plain.find(name.kind); found != plain.end()) {
        return {.text = found->second.first, .shape = plainShape(found->second.second)};
    }
    if (name.kind == TypeName::Kind::Named) {
        return lookUp(name.name, name.span).value;
    }
    Shape shape{Sort::Integer};
    std::string text = "int";
    if (name.kind == TypeName::Kind::Struct) {
        shape.sort = Sort::Record;
        text = "struct {";
        for (const Declaration& field : name.fields) {
            const Value base = type(*field.type);
            const Value whole = dimensions(field, base.shape);
            if (base.shape->constant || elementOf(*base.shape).sort == Sort::Channel) {
                refuse(field.span);
            }
            text += ' ' + base.text + ' ' + freeName(field.name) + whole.text + ';';
            shape.parts.push_back(whole.shape);
            shape.names.push_back(field.name);
            shape.startsAtZero = shape.startsAtZero && whole.shape->startsAtZero;
        }
        text += " }";
    } else if (name.kind == TypeName::Kind::Size) {
        const Value size = value(name.bounds[0]);
        shape = {
            Sort::Scalar, {"0", 0}, {size.text + " - 1", size.number ? std::optional(*size.number - 1) : std::nullopt}};
        text = "scalar[" + size.text + ']';
    } else if (!name.bounds.empty()) {
        const Value low = value(name.bounds[0]);
        const Value high = value(name.bounds[1]);
        if (low.shape->sort == Sort::Boolean || high.shape->sort == Sort::Boolean) {
            refuse(name.span);
        }
        shape = {.sort = Sort::Integer,
                 .lowest = {low.text, low.number},
                 .highest = {high.text, high.number},
                 .open = low.open || high.open,
                 .startsAtZero = low.number == 0 || (low.number && *low.number < 0 && high.number >= 0)};
        text += '[' + low.text + ',' + high.text + ']';
    } else if (!name.constant) {
        shape = {Sort::Integer, {"-32768"}, {"32767"}};
    }
    return {.text = text, .shape = std::make_shared<Shape>(std::move(shape))};
}

Rewriter::Value Rewriter::type(const TypeName& name) {
    Value result = baseType(name);
    std::string prefix = name.constant ? "const " : "";
    prefix += name.meta && !name.constant && !name.urgent && !name.broadcast && !result.shape->timed() &&
                      result.shape->sort != Shape::Sort::Channel
                  ? "meta "
                  : "";
    prefix.append(name.urgent ? "urgent " : "").append(name.broadcast ? "broadcast " : "");
    std::string typed;
    for (auto token =
             std::ranges::lower_bound(tokens_, name.span.offset, {}, [](const Token& t) { return t.span.offset; });
         token->is("const") || token->is("meta") || token->is("urgent") || token->is("broadcast"); ++token) {
        typed.append(token->text).append(" ");
    }
    changed_ = changed_ || name.implied || typed != prefix;
    result.text.insert(0, prefix);
    if (name.constant || name.urgent || name.broadcast) {
        Shape shape = *result.shape;
        shape.constant = shape.constant || name.constant;
        shape.capability = std::min(shape.capability, name.urgent ? 0 : 2 - static_cast<int>(name.broadcast));
        result.shape = std::make_shared<Shape>(std::move(shape));
    }
    return result;
}

Rewriter::Value Rewriter::range(const TypeName& name) {
    Value result = type(name);
    if (result.shape->sort == Shape::Sort::Boolean) {
        changed_ = true;
        result.text = name.constant ? "const int[0,1]" : "int[0,1]";
        result.shape = std::make_shared<Shape>(Shape{Shape::Sort::Integer, {"0", 0}, {"1", 1}, name.constant});
    }
    return result;
}

Rewriter::Value Rewriter::dimension(const TypeName& name, const ShapePtr& element) {
    Shape array{.sort = Shape::Sort::Array,
                .constant = element->constant,
                .startsAtZero = element->startsAtZero,
                .parts = {element}};
    const Entry* named = name.kind == TypeName::Kind::Named ? &lookUp(name.name, name.span) : nullptr;
    Value result;
    if (name.kind == TypeName::Kind::Size || (named != nullptr && !named->type)) {
        result = named != nullptr ? named->value : value(name.bounds[0]);
        array.lowest = {"0", 0};
        array.highest = {result.within(Level::Arithmetic) + " - 1",
                         result.number ? std::optional(*result.number - 1) : std::nullopt};
    } else {
        result = range(name);
        array.lowest = result.shape->lowest;
        array.highest = result.shape->highest;
        array.parts.push_back(result.shape);
    }
    if (result.open || result.shape->open) {
        refuse(name.span);
    }
    return {.text = '[' + result.text + ']', .shape = std::make_shared<Shape>(std::move(array))};
}

Rewriter::Value Rewriter::dimensions(const Declaration& declaration, ShapePtr element) {
    Value result{.shape = std::move(element)};
    for (std::size_t i = declaration.dimensions.size(); i-- > 0;) {
        const Value outer = dimension(*declaration.dimensions[i], result.shape);
        result = {.text = outer.text + result.text, .shape = outer.shape};
    }
    return result;
}

std::string Rewriter::binding(const std::string& name, const TypeName& domain, Span span) {
    const Value values = range(domain);
    return declare(name, {{.shape = values.shape}}, span) + " : " + values.text;
}

std::string Rewriter::initialiser(const Expression& expression, const ShapePtr& shape, Value& declared) {
    if (expression.kind != Expression::Kind::List) {
        const Value given = value(expression);
        if (!assignable(*shape, *given.shape) || given.writes || (given.variable && !inFunction_)) {
            refuse(expression.span);
        }
        declared.dependOn(given);
        declared.number = given.number;
        return given.text;
    }
    std::vector<std::string> texts;
    std::size_t field = 0;
    for (const Expression& part : expression.operands) {
        const bool named = part.kind == Expression::Kind::Field;
        field = named ? std::ranges::find(shape->names, part.name) - shape->names.begin() : field;
        const std::size_t position = shape->sort == Shape::Sort::Array ? 0 : field++;
        const ShapePtr& inner =
            position < shape->parts.size() ? shape->parts[position] : plainShape(Shape::Sort::Unknown);
        texts.push_back((named ? freeName(part.name) + ": " : "") +
                        initialiser(named ? part.operands[0] : part, inner, declared));
    }
    declared.number.reset();
    return '{' + joined(texts, ", ") + '}';
}

std::string Rewriter::declarations(std::span<const Declaration> declared) {
    const Value base = type(*declared.front().type);
    if (declared.front().kind == Declaration::Kind::Function) {
        return function(declared.front(), base);
    }
    const bool types = declared.front().kind == Declaration::Kind::Type;
    std::vector<std::string> texts;
    for (const Declaration& one : declared) {
        const Value whole = dimensions(one, base.shape);
        Value made{.shape = whole.shape, .variable = !types && !whole.shape->constant, .lasting = !inFunction_};
        std::string start;
        if (one.initialiser) {
            changed_ = changed_ || !tokenBefore(one.initialiser->span.offset).is("=");
            start = " = " + initialiser(*one.initialiser, whole.shape, made);
        } else if (!types && !whole.shape->startsAtZero) {
            const std::optional<std::string> values = startOf(*whole.shape);
            if (!values) {
                refuse(one.span);
            }
            changed_ = true;
            start = " = " + *values;
        }
        made.number = made.variable ? std::nullopt : made.number;
        texts.push_back(declare(one.name, {made, types}, one.span) + whole.text + start);
    }
    return (types ? "typedef " : "") + base.text + ' ' + joined(texts, ", ") + ';';
}

std::string Rewriter::parameters(const std::vector<Declaration>& declared, bool leftOpen,
                                 std::vector<Parameter>& into) {
    std::vector<std::string> texts;
    for (const Declaration& one : declared) {
        const Value base = leftOpen ? range(*one.type) : type(*one.type);
        const Value whole = dimensions(one, base.shape);
        const Shape& element = elementOf(*whole.shape);
        const bool reference = !leftOpen && (one.reference || element.timed() || element.sort == Shape::Sort::Channel);
        if (const Entry* other = find(one.name); other != nullptr && other->type) {
            refuse(one.span);
        }
        changed_ = changed_ || one.oldStyle || reference != one.reference;
        into.push_back({whole.shape, reference});
        const Value made{.shape = whole.shape,
                         .variable = inFunction_ || reference || !whole.shape->constant,
                         .open = leftOpen,
                         .lasting = reference || !inFunction_};
        texts.push_back(base.text + (reference ? " &" : " ") + declare(one.name, {made}, one.span) + whole.text);
    }
    return joined(texts, ", ");
}

std::string Rewriter::function(const Declaration& declaration, const Value& result) {
    if (!declaration.dimensions.empty() || !canBeReturned(*result.shape)) {
        refuse(declaration.span);
    }
    Entry entry{{.shape = result.shape}};
    outerScopes_ = scopes_.size();
    inFunction_ = true;
    readsState_ = writesState_ = false;
    scopes_.emplace_back();
    const std::string head = parameters(declaration.parameters, false, entry.parameters);
    std::string body = block(declaration.body, "");
    // To UPPAAL the parameters are declared in the body's block.
    const bool hides = std::ranges::any_of(declaration.body, [this](const Statement& part) {
        return std::ranges::any_of(part.declarations, [&](const Declaration& local) {
            return part.kind == Statement::Kind::Declare && scopes_.back().contains(local.name);
        });
    });
    scopes_.pop_back();
    inFunction_ = false;
    if (hides) {
        changed_ = true;
        body = '{' + body + '}';
    }
    if (result.shape->sort != Shape::Sort::Void && !surelyReturns(declaration.body)) {
        if (!assignable(*result.shape, *plainShape(Shape::Sort::Integer))) {
            refuse(declaration.span);
        }
        changed_ = true;
        body.insert(body.size() - 1, std::string(indentation) + "assert(false);\n" + indentation + "return 0;\n");
    }
    entry.value.variable = readsState_;
    entry.value.writes = writesState_;
    // A result cannot be const.
    const bool prefixed = declaration.type->constant || declaration.type->meta;
    changed_ = changed_ || prefixed;
    return (prefixed ? result.text.substr(result.text.find(' ') + 1) : result.text) + ' ' +
           declare(declaration.name, std::move(entry), declaration.span) + '(' + head + ") " + body;
}

/// Declarations come first in a block, so a later one opens another.
std::string Rewriter::block(std::span<const Statement> statements, const std::string& indent) {
    scopes_.emplace_back();
    std::string inner = indent + indentation;
    std::string text = "{\n";
    std::string closing;
    bool atStart = true;
    for (const Statement& part : statements) {
        const bool declares = part.kind == Statement::Kind::Declare;
        if (declares && !atStart) {
            changed_ = true;
            text += inner + "{\n";
            closing.insert(0, inner + "}\n");
            inner += indentation;
        }
        atStart = declares;
        text += inner + statement(part, inner) + '\n';
    }
    scopes_.pop_back();
    return text + closing + indent + '}';
}

std::string Rewriter::list(const std::vector<Expression>& expressions) {
    std::vector<std::string> texts;
    texts.reserve(expressions.size());
    for (const Expression& expression : expressions) {
        texts.push_back(value(expression).text);
    }
    return joined(texts, ", ");
}

/// The parser has made it a block of the start and a while loop, whose body ends in the advance.
std::string Rewriter::forLoop(const Statement& loop, const std::string& indent) {
    const Statement& start = loop.body[0];
    const Expression& test = loop.body[1].expressions[0];
    const std::vector<Statement>& round = loop.body[1].body[0].body;
    changed_ = changed_ || start.expressions.empty() || round[1].expressions.empty() ||
               test.span.offset == loop.span.offset || round[0].kind == Statement::Kind::Declare;
    const auto part = [this](const Statement& one) { return one.expressions.empty() ? "1" : list(one.expressions); };
    scopes_.emplace_back();
    const std::string declared = start.declarations.empty() ? "" : declarations(start.declarations);
    std::string text = "for (" + part(start) + "; " + value(test).text + "; " + part(round[1]) + ") ";
    text += round[0].kind == Statement::Kind::Block ? statement(round[0], indent) : block({round.data(), 1}, indent);
    scopes_.pop_back();
    return declared.empty() ? text : "{ " + declared + ' ' + text + " }";
}

std::string Rewriter::statement(const Statement& part, const std::string& indent) {
    const auto body = [&](std::size_t i) {
        changed_ = changed_ || part.body[i].kind == Statement::Kind::Declare;
        return part.body[i].kind == Statement::Kind::Block ? statement(part.body[i], indent)
                                                           : block({&part.body[i], 1}, indent);
    };
    switch (part.kind) {
    case Statement::Kind::Block:
        return source_.excerpt(part.span) == "for" ? forLoop(part, indent) : block(part.body, indent);
    case Statement::Kind::Declare:
        return declarations(part.declarations);
    case Statement::Kind::If:
        return "if (" + list(part.expressions) + ") " + body(0) + (part.body.size() > 1 ? " else " + body(1) : "");
    case Statement::Kind::While:
        return "while (" + list(part.expressions) + ") " + body(0);
    case Statement::Kind::DoWhile:
        return "do " + body(0) + " while (" + list(part.expressions) + ");";
    case Statement::Kind::ForEach: {
        scopes_.emplace_back();
        const Declaration& bound = part.declarations[0];
        std::string text = "for (" + binding(bound.name, *bound.type, bound.span) + ") ";
        text += body(0);
        scopes_.pop_back();
        return text;
    }
    case Statement::Kind::Return:
        return part.expressions.empty() ? "return;" : "return " + list(part.expressions) + ';';
    case Statement::Kind::Evaluate:
        break;
    }
    changed_ = changed_ || part.expressions.size() > 1;
    std::vector<std::string> texts;
    for (const Expression& one : part.expressions) {
        const bool named = one.kind == Expression::Kind::Call && one.name == "assert";
        const bool asserts = named && find(one.name) == nullptr;
        texts.push_back(asserts ? "assert(" + list(one.operands) + ')' : value(one).text);
    }
    return joined(texts, "; ") + ';';
}

} // namespace faultscope::uppaal
