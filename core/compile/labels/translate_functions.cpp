#include "core/compile/labels/translator.h"
#include "core/language/grammar.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

/// A loop over a range is unrolled, which folds its indices, as long as that makes no more copies than this.
constexpr std::int64_t mostCopies = 64;

constexpr Phrase onlyData =
    phrase("clock-in-function", "“%1” cannot be a clock or a channel: a function can only take those by reference.");

constexpr std::size_t mostRefusals = 50;

/// Whether the fault is ours, and not a slip of the model's author.
bool isBeyondAnalysis(const Message& message) {
    return std::string_view(message.what.code).starts_with("unsupported-") || message.is(clockMisused.code) ||
           message.is(clockTestedInFunction.code);
}

} // namespace

Function::Parameter Translator::parameter(const Declaration& declaration, Symbol& function, Scope& scope) {
    const TypePtr type = typeOf(declaration, scope);
    function.parameters.push_back({type, declaration.reference});
    if (!declaration.reference && !type->data) {
        terms_.fail(onlyData, declaration.span);
    }
    Operand object = reserve(declaration.reference ? plainType(Type::Kind::Integer) : type, declaration.name,
                             Cell::Kind::Local, declaration.span);
    Function::Parameter result{!type->aggregate() ? Function::Passing::Scalar : Function::Passing::Copy,
                               term(object.term).value, type->size};
    if (declaration.reference) {
        result.passing = Function::Passing::Reference;
        object.term = terms_.add({.op = Op::Reference, .traits = {.usesLocals = true}, .value = result.cell}, {});
        object.type = type;
        object.writable = !type->constant;
    }
    introduce(declaration, {.operand = object}, scope);
    return result;
}

Symbol Translator::function(const Declaration& declaration, const Scope& outer) {
    const TypePtr type = typeOf(declaration, outer);
    if (!type->data) {
        terms_.fail(onlyData, declaration.type->span);
    }
    if (declaration.name == "__ON_CONSTRUCT__" || declaration.name == "__ON_BEGIN__") {
        terms_.fail(hookRefused, declaration.span);
    }
    Symbol symbol{.kind = Symbol::Kind::Function, .operand = {.type = type}};
    Function made{.name = declaration.name, .resultSize = type->size, .scalarResult = type->scalar() || type->real()};
    Scope scope(&outer);
    for (const Declaration& declared : declaration.parameters) {
        made.parameters.push_back(parameter(declared, symbol, scope));
    }
    result_ = reserve(type, declaration.name + "()", Cell::Kind::Local, declaration.span);
    unrolled_ = 1;
    made.result = term(result_.term).value;
    refusals_.clear();
    try {
        made.body = block(declaration.body, scope, declaration.span);
    } catch (const Error&) {
        result_ = {};
        throw;
    }
    result_ = {};
    symbol.refusals = std::move(refusals_);
    if (!symbol.refusals.empty()) {
        findings_.warn({.what = phrase("function-left-out", "“%1” cannot be analysed, so no label may call it."),
                        .arguments = {declaration.name},
                        .place = terms_.place(declaration.span),
                        .details = {symbol.refusals.front()}});
    }
    symbol.function = static_cast<std::uint32_t>(terms_.program().functions.size());
    terms_.program().functions.push_back(std::move(made));
    return symbol;
}

Operand Translator::temporary(const TypePtr& type, Span span) {
    const Operand object =
        reserve(type, terms_.program().sources[terms_.current()].excerpt(span), Cell::Kind::Local, span);
    for (Cell& cell : std::span(terms_.program().cells).last(type->size)) {
        cell.temporary = true;
    }
    return object;
}

TermId Translator::argument(const Symbol::Parameter& parameter, const Operand& given) {
    const Type& type = *parameter.type;
    if (type.scalar() && !parameter.reference) {
        return integerFor(type, given);
    }
    if (type.real() && !parameter.reference) {
        return unknownReal({&given, 1}, given.span).term;
    }
    requireShape(type, given);
    if (parameter.reference && !type.constant && type.kind != Type::Kind::Channel) {
        requireWritable(given);
    }
    if (given.addressed) {
        return given.term;
    }
    // A constant reference to a bare value needs a cell to refer to.
    const Operand cell = temporary(parameter.type, given.span);
    return terms_.add({.op = Op::Hold, .span = given.span}, {cell.term, store(cell, given, given.span)});
}

void Translator::refuseCall(const Symbol& callee) {
    for (const Message& refusal : callee.refusals) {
        if (!result_.type) {
            findings_.error(refusal);
        } else if (refusals_.size() < mostRefusals) {
            refusals_.push_back(refusal);
        }
    }
    throw Error(Findings::consequence);
}

Operand Translator::call(const Expression& expression, const Scope& scope) {
    if (scope.find(expression.name) == nullptr) {
        if (expression.name == "assert" && expression.operands.size() == 1) {
            return {terms_.add({.op = Op::Assert, .span = expression.span}, {integer(expression.operands[0], scope)}),
                    plainType(Type::Kind::Void)};
        }
        if (std::optional<Operand> real = realCall(expression, scope)) {
            return std::move(*real);
        }
    }
    const Span name{expression.span.offset, static_cast<int>(expression.name.size())};
    const Symbol& callee = lookUp(expression.name, name, scope, Symbol::Kind::Function);
    if (!callee.refusals.empty()) {
        refuseCall(callee);
    }
    if (expression.operands.size() != callee.parameters.size()) {
        terms_.fail(wrongArgumentCount, expression.span, {std::to_string(callee.parameters.size())});
    }
    std::vector<TermId> arguments;
    for (std::size_t i = 0; i < callee.parameters.size(); ++i) {
        arguments.push_back(argument(callee.parameters[i], operand(expression.operands[i], scope)));
    }
    const TypePtr& type = callee.operand.type;
    Operand result{terms_.call(callee.function, arguments, expression.span), type, type->aggregate()};
    if (type->aggregate()) {
        // The next call would overwrite the function's own cells.
        result.term = store(temporary(type, expression.span), result, expression.span);
    }
    return result;
}

TermId Translator::block(std::span<const Statement> statements, const Scope& outer, Span span) {
    Scope scope(&outer);
    std::vector<TermId> parts;
    for (const Statement& part : statements) {
        try {
            parts.push_back(statement(part, scope));
        } catch (const Error& error) {
            const bool follows = error.message().is(Findings::consequence.code) && !refusals_.empty();
            if (!follows && !isBeyondAnalysis(error.message())) {
                throw;
            }
            if (!follows && refusals_.size() < mostRefusals) {
                refusals_.push_back(error.message());
            }
            for (const Declaration& declared : part.declarations) {
                scope.doubt(declared.name);
            }
        }
    }
    return terms_.sequence(std::move(parts), span);
}

TermId Translator::statement(const Statement& statement, Scope& scope) {
    const Span span = statement.span;
    terms_.spend(1, span);
    const std::span body = statement.body;
    switch (statement.kind) {
    case Statement::Kind::Block:
        return block(body, scope, span);
    case Statement::Kind::Declare: {
        std::vector<TermId> parts;
        for (const Declaration& declaration : statement.declarations) {
            parts.push_back(declareLocal(declaration, scope));
        }
        return terms_.sequence(std::move(parts), span);
    }
    case Statement::Kind::Evaluate:
        return update(statement.expressions, scope);
    case Statement::Kind::If: {
        const TermId test = integer(statement.expressions[0], scope);
        const TermId then = block(body.first(1), scope, span);
        return terms_.choice(test, then, block(body.subspan(1), scope, span), span);
    }
    case Statement::Kind::While:
    case Statement::Kind::DoWhile: {
        const Op op = statement.kind == Statement::Kind::While ? Op::While : Op::DoWhile;
        return terms_.add({.op = op, .span = span},
                          {integer(statement.expressions[0], scope), block(body, scope, span)});
    }
    case Statement::Kind::ForEach:
        return forEach(statement, scope);
    case Statement::Kind::Return:
        break;
    }
    return leave(statement, scope);
}

TermId Translator::declareLocal(const Declaration& declaration, Scope& scope) {
    const TypePtr type = typeOf(declaration, scope);
    if (!type->data) {
        terms_.fail(onlyData, declaration.span);
    }
    std::vector<Piece> initialiser;
    if (declaration.initialiser) {
        pieces(*declaration.initialiser, type, 0, scope, initialiser);
    }
    const bool fixed =
        type->constant && std::ranges::all_of(initialiser, [this](const Piece& piece) {
            const Term& value = term(piece.value.term);
            return value.op == Op::Constant &&
                   (!piece.value.addressed || terms_.program().cells[value.value].kind == Cell::Kind::Constant);
        });
    if (fixed || declaration.kind == Declaration::Kind::Type) {
        declare(declaration, scope, {});
        return TermId::Zero;
    }
    const Span span = declaration.span;
    const Operand object = reserve(type, declaration.name, Cell::Kind::Local, span);
    introduce(declaration, {.operand = object}, scope);
    std::vector<TermId> parts;
    for (const Piece& piece : initialiser) {
        parts.push_back(
            store({terms_.offset(object.term, piece.offset, span), piece.type}, piece.value, piece.value.span));
    }
    return parts.empty() ? terms_.add({.op = Op::Clear, .count = type->size, .span = span}, {object.term})
                         : terms_.sequence(std::move(parts), span);
}

TermId Translator::forEach(const Statement& loop, const Scope& outer) {
    const Declaration& bound = loop.declarations[0];
    const TypePtr range = domain(*bound.type, outer);
    const Span span = loop.span;
    if (range->count() * unrolled_ <= mostCopies) {
        unrolled_ *= range->count();
        std::vector<TermId> rounds;
        for (std::int64_t value = range->lowest; value <= range->highest; ++value) {
            Scope scope(&outer);
            scope.declare(bound.name, constantSymbol(static_cast<std::int32_t>(value)));
            rounds.push_back(block(loop.body, scope, span));
        }
        unrolled_ /= range->count();
        return terms_.sequence(std::move(rounds), span);
    }
    // The counter runs one ahead of the bound name, which thus never leaves its range.
    const TermId counter = reserve(plainType(Type::Kind::Integer), bound.name, Cell::Kind::Local, span).term;
    Operand current = reserve(range, bound.name, Cell::Kind::Local, span);
    current.writable = false;
    Scope scope(&outer);
    scope.declare(bound.name, {.operand = current});
    const TermId start = terms_.add({.op = Op::Assign, .span = span}, {counter, terms_.constant(range->lowest)});
    const TermId next =
        terms_.add({.op = Op::Postfix, .operation = Operator::Add, .span = span}, {counter, TermId::One});
    const TermId more =
        terms_.binary(Operator::LessEqual, terms_.load(counter, span), terms_.constant(range->highest), span);
    const TermId round = terms_.sequence({store(current, number(next), span), block(loop.body, scope, span)}, span);
    return terms_.sequence({start, terms_.add({.op = Op::While, .span = span}, {more, round})}, span);
}

TermId Translator::leave(const Statement& statement, const Scope& scope) {
    if (statement.expressions.empty() != (result_.type->kind == Type::Kind::Void)) {
        terms_.fail(phrase("wrong-return", "A return has a value if, and only if, its function is not void."),
                    statement.span);
    }
    std::vector<TermId> parts;
    for (const Expression& value : statement.expressions) {
        parts.push_back(store(result_, operand(value, scope), value.span));
    }
    parts.push_back(terms_.add({.op = Op::Return, .traits = {.returns = true}}, {}));
    return terms_.sequence(std::move(parts), statement.span);
}

} // namespace faultscope::compiled
