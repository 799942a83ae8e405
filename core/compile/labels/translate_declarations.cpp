#include "core/compile/labels/translator.h"
#include "core/language/lexer.h"
#include "core/language/parser.h"

#include <algorithm>

namespace faultscope::compiled {
namespace {

constexpr std::int32_t defaultLowest = -32768;
constexpr std::int32_t defaultHighest = 32767;
constexpr Phrase prefixMisused = phrase("prefix-misused", "“%1” is not a type that a variable can have.");

} // namespace

void Translator::requireConstant(const Operand& operand) const {
    const Traits traits = term(operand.term).traits;
    if (traits.readsState || traits.usesLocals || traits.writesState) {
        terms_.fail(phrase("not-constant", "“%1” must be a constant."), operand.span);
    }
}

std::int32_t Translator::constant(const Expression& expression, const Scope& scope) {
    const TermId value = integer(expression, scope);
    requireConstant({.term = value, .span = expression.span});
    return terms_.evaluate(value).front();
}

Symbol Translator::constantSymbol(std::int32_t value) {
    return {.operand = number(terms_.constant(value))};
}

Type Translator::rangeType(std::int64_t lowest, std::int64_t highest, Span span) const {
    if (lowest > highest) {
        terms_.fail(phrase("empty-range", "“%1” is empty: it goes from %2 to %3."), span,
                    {std::to_string(lowest), std::to_string(highest)});
    }
    return {.kind = Type::Kind::Integer,
            .ranged = true,
            .lowest = static_cast<std::int32_t>(lowest),
            .highest = static_cast<std::int32_t>(highest)};
}

Type Translator::recordType(const TypeName& name, const Scope& scope) {
    Type record{.kind = Type::Kind::Record, .size = 0};
    std::unordered_set<std::string> names;
    for (const Declaration& field : name.fields) {
        if (!names.insert(field.name).second) {
            terms_.fail(declaredTwice, field.span);
        }
        const TypePtr type = typeOf(field, scope);
        record.members.push_back({field.name, type, record.size});
        record.size += type->size;
        record.depth = std::max(record.depth, type->depth + 1);
        record.longestPath = std::max(record.longestPath, type->longestPath + std::ssize(field.name) + 1);
        record.data = record.data && type->data;
        record.reals = std::max(record.reals, type->reals);
        terms_.require(limits::elements, record.size, field.span);
        terms_.require(limits::nesting, record.depth, field.span);
    }
    return record;
}

TypePtr Translator::resolve(const TypeName& name, const Scope& scope) {
    terms_.spend(1, name.span);
    Type type;
    if (name.kind == TypeName::Kind::Named) {
        type = *lookUp(name.name,
                       {name.span.end() - static_cast<int>(name.name.size()), static_cast<int>(name.name.size())},
                       scope, Symbol::Kind::Type)
                    .operand.type;
        terms_.spend(std::ssize(type.members), name.span);
    } else if (name.kind == TypeName::Kind::Struct) {
        type = recordType(name, scope);
    } else if (name.kind == TypeName::Kind::Size) {
        type = rangeType(0, std::int64_t{constant(name.bounds[0], scope)} - 1, name.span);
    } else if (name.kind == TypeName::Kind::Real || name.kind == TypeName::Kind::Hybrid) {
        type = *realType(name.kind == TypeName::Kind::Real ? Type::Reals::Double : Type::Reals::HybridClock);
    } else if (!name.bounds.empty()) {
        const std::int32_t lowest = constant(name.bounds[0], scope);
        type = rangeType(lowest, constant(name.bounds[1], scope), name.span);
    } else {
        type = *plainType(static_cast<Type::Kind>(name.kind));
        if (name.kind == TypeName::Kind::Integer && !name.constant) {
            type.lowest = defaultLowest;
            type.highest = defaultHighest;
        }
    }
    if (((name.urgent || name.broadcast) && type.kind != Type::Kind::Channel) || (name.constant && !type.data)) {
        terms_.fail(prefixMisused, name.span);
    }
    type.constant = type.constant || name.constant;
    type.meta = type.meta || name.meta;
    type.urgent = type.urgent || name.urgent;
    type.broadcast = type.broadcast || name.broadcast;
    return std::make_shared<Type>(std::move(type));
}

TypePtr Translator::domain(const TypeName& name, const Scope& scope) {
    TypePtr type = resolve(name, scope);
    if (!type->ranged) {
        terms_.fail(phrase("not-a-range", "“%1” must be a range of integers, such as int[0,3]."), name.span);
    }
    return type;
}

TypePtr Translator::arrayType(const TypePtr& element, const TypeName& dimension, const Scope& scope) {
    const Symbol* named = dimension.kind == TypeName::Kind::Named ? scope.find(dimension.name) : nullptr;
    Type array;
    if (dimension.kind == TypeName::Kind::Named && (named == nullptr || named->kind != Symbol::Kind::Type)) {
        const Expression size{.kind = Expression::Kind::Name, .name = dimension.name, .span = dimension.span};
        array = rangeType(0, std::int64_t{constant(size, scope)} - 1, dimension.span);
    } else {
        array = *domain(dimension, scope);
    }
    terms_.require(limits::elements, array.count() * element->size, dimension.span);
    terms_.require(limits::nesting, element->depth + 1, dimension.span);
    return std::make_shared<Type>(Type{.kind = Type::Kind::Array,
                                       .constant = element->constant,
                                       .data = element->data,
                                       .lowest = array.lowest,
                                       .highest = array.highest,
                                       .size = static_cast<std::int32_t>(array.count()) * element->size,
                                       .depth = element->depth + 1,
                                       .longestPath = element->longestPath + 4,
                                       .element = element,
                                       .reals = element->reals});
}

TypePtr Translator::typeOf(const Declaration& declaration, const Scope& scope) {
    TypePtr type = resolve(*declaration.type, scope);
    const bool result = declaration.kind == Declaration::Kind::Function && declaration.dimensions.empty();
    if (type->kind == Type::Kind::Void && !result) {
        terms_.fail(prefixMisused, declaration.type->span);
    }
    for (std::size_t i = declaration.dimensions.size(); i-- > 0;) {
        type = arrayType(type, *declaration.dimensions[i], scope);
    }
    return type;
}

/// A value without a name is for the field after the one before.
std::vector<const Expression*> Translator::inOrderOfFields(const Expression& list, const Type& type) const {
    std::vector<const Expression*> values(list.operands.size());
    std::size_t next = 0;
    for (const Expression& given : list.operands) {
        const bool named = given.kind == Expression::Kind::Field;
        if (named) {
            next = std::ranges::find(type.members, given.name, &Type::Member::name) - type.members.begin();
            terms_.spend(std::ssize(type.members) / 64, given.span);
            if (next == type.members.size()) {
                terms_.fail(unknownField, {given.span.offset, static_cast<int>(given.name.size())});
            }
        }
        if (next == values.size() || values[next] != nullptr) {
            terms_.fail(phrase("field-filled", "There is no field left for “%1” to fill."), given.span);
        }
        values[next++] = named ? given.operands.data() : &given;
    }
    return values;
}

void Translator::pieces(const Expression& initialiser, const TypePtr& type, std::int32_t offset, const Scope& scope,
                        std::vector<Piece>& into) {
    if (initialiser.kind != Expression::Kind::List || !type->aggregate()) {
        into.push_back({offset, type, operand(initialiser, scope)});
        return;
    }
    const bool array = type->kind == Type::Kind::Array;
    const std::int64_t wanted = array ? type->count() : std::ssize(type->members);
    if (std::ssize(initialiser.operands) != wanted) {
        throw Error(phrase("list-length", "This list has %1 values, but %2 are needed."),
                    {std::to_string(initialiser.operands.size()), std::to_string(wanted)},
                    terms_.place(initialiser.span));
    }
    const std::vector<const Expression*> values = inOrderOfFields(initialiser, *type);
    for (std::int32_t i = 0; i < wanted; ++i) {
        pieces(*values[i], array ? type->element : type->members[i].type,
               offset + (array ? i * type->element->size : type->members[i].offset), scope, into);
    }
}

Operand Translator::reserve(const TypePtr& type, const std::string& name, Cell::Kind integers, Span span) {
    Program& program = terms_.program();
    terms_.require(limits::elements, std::ssize(program.cells) + type->size, span);
    // Each cell has a name, which is as long as the path to it.
    terms_.spend(std::int64_t{type->size} * (1 + ((std::ssize(name) + type->longestPath) / 64)), span);
    const std::size_t variables = program.variables.size();
    const std::size_t clocks = program.clocks.size();
    const Address first = allocate(program, *type, name, integers);
    if (program.variables.size() > variables) {
        terms_.require(limits::variables, std::ssize(program.variables), span);
    }
    if (program.clocks.size() > clocks) {
        terms_.require(limits::clocks, std::ssize(program.clocks), span);
    }
    return {terms_.constant(first), type, true, !type->constant && type->kind != Type::Kind::Channel, {}, span};
}

void Translator::fill(Address first, const Piece& piece) {
    Program& program = terms_.program();
    if (!piece.type->data) {
        if (piece.type->kind != Type::Kind::Clock || realValue(piece.value) != 0.0) {
            terms_.fail(
                phrase("clock-initialiser", "Clocks start at 0 and channels have no value, so “%1” cannot be used."),
                piece.value.span);
        }
        return;
    }
    if (piece.type->real()) {
        requireShape(*piece.type, piece.value);
        requirePure(piece.value);
        if (const auto known = realValue(piece.value); known && program.cells[first].kind == Cell::Kind::Constant) {
            realConstants_[first + piece.offset] = *known;
        }
        return;
    }
    Operand value = piece.value;
    if (piece.type->scalar()) {
        value.term = integerFor(*piece.type, value);
    } else {
        requireShape(*piece.type, value);
    }
    requirePure(value);
    if (program.cells[first].kind == Cell::Kind::Constant) {
        requireConstant(
            piece.type->scalar() ? value : Operand{.term = terms_.load(value.term, value.span), .span = value.span});
    }
    Address address = first + piece.offset;
    for (const std::int32_t initial : terms_.evaluate(value.term, piece.type->scalar() ? 0 : piece.type->size)) {
        Cell& cell = program.cells[address++];
        if (initial < cell.lowest || initial > cell.highest) {
            terms_.fail(
                outOfRange, value.span,
                {cell.name, std::to_string(initial), std::to_string(cell.lowest), std::to_string(cell.highest)});
        }
        cell.initial = initial;
        if (cell.kind == Cell::Kind::Variable) {
            program.initialValues[cell.slot] = initial;
        }
    }
}

Operand Translator::create(const TypePtr& type, const std::string& name, Span span) {
    return reserve(type, name, type->constant ? Cell::Kind::Constant : Cell::Kind::Variable, span);
}

void Translator::introduce(const Declaration& declaration, Symbol symbol, Scope& scope) const {
    if (!scope.declare(declaration.name, std::move(symbol))) {
        terms_.fail(declaredTwice, declaration.span);
    }
}

void Translator::declare(const Declaration& declaration, Scope& scope, const std::string& owner) {
    if (declaration.kind == Declaration::Kind::Function) {
        introduce(declaration, function(declaration, scope), scope);
        return;
    }
    const TypePtr type = typeOf(declaration, scope);
    if (declaration.kind == Declaration::Kind::Type) {
        introduce(declaration, {.kind = Symbol::Kind::Type, .operand = {.type = type}}, scope);
        return;
    }
    std::vector<Piece> initialiser;
    if (declaration.initialiser) {
        pieces(*declaration.initialiser, type, 0, scope, initialiser);
    } else if (type->constant) {
        terms_.fail(phrase("constant-without-value", "The constant “%1” needs a value."), declaration.span);
    }
    const Operand object = create(type, owner + declaration.name, declaration.span);
    for (const Piece& piece : initialiser) {
        fill(term(object.term).value, piece);
    }
    introduce(declaration, {.operand = object}, scope);
}

void Translator::declareAll(Source text, Scope& scope, const std::string& owner) {
    const Source& source = terms_.open(std::move(text));
    std::vector<Message> mistakes;
    const std::vector<Declaration> declarations = parseDeclarations(source, mistakes);
    for (const Message& mistake : mistakes) {
        findings_.error(mistake);
    }
    if (!mistakes.empty()) {
        for (const Token& token : tokenize(source.text)) {
            scope.doubt(std::string(token.text));
        }
    }
    for (const Declaration& declaration : declarations) {
        if (!findings_.attempt([&] { declare(declaration, scope, owner); })) {
            scope.doubt(declaration.name);
        }
    }
}

void Translator::bind(const Declaration& parameter, const Operand& argument, std::uint32_t argumentSource, Scope& scope,
                      const std::string& owner) {
    const TypePtr type = typeOf(parameter, scope);
    const bool refers = !type->data || (parameter.reference && (argument.addressed || !type->constant)) ||
                        (parameter.oldStyle && argument.writable && !type->constant);
    Operand object = refers ? argument : create(type, owner + parameter.name, parameter.span);
    const std::uint32_t parameterSource = terms_.current();
    terms_.reopen(argumentSource);
    requireShape(*type, argument);
    if (refers) {
        if (!type->constant && (type->data || type->kind == Type::Kind::Clock)) {
            requireWritable(argument);
        }
        requireConstant(argument);
        object.term = terms_.constant(terms_.evaluate(argument.term).front());
        object.type = type;
        object.writable = argument.writable && !type->constant;
    } else {
        fill(term(object.term).value, {0, type, argument});
    }
    terms_.reopen(parameterSource);
    introduce(parameter, {.operand = object}, scope);
}

} // namespace faultscope::compiled
