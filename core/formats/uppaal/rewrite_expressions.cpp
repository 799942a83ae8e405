#include "core/formats/uppaal/rewriter.h"

#include "core/language/limits.h"
#include "core/network/program.h"

#include <algorithm>
#include <utility>

namespace faultscope::uppaal {
namespace {

std::string spelling(Operator op) {
    using enum Operator;
    static const std::map<Operator, std::string> texts{
        {None, ""},      {Power, "**"},    {Multiply, "*"},   {Divide, "/"},      {Remainder, "%"},
        {Add, "+"},      {Subtract, "-"},  {ShiftLeft, "<<"}, {ShiftRight, ">>"}, {Minimum, "<?"},
        {Maximum, ">?"}, {Less, "<"},      {LessEqual, "<="}, {Greater, ">"},     {GreaterEqual, ">="},
        {Equal, "=="},   {NotEqual, "!="}, {BitAnd, "&"},     {BitXor, "^"},      {BitOr, "|"},
        {And, "&&"},     {Or, "||"},       {Xor, "xor"},      {Imply, "imply"}};
    return texts.at(op);
}

Shape::Sort sortOfArithmetic(Operator op, Shape::Sort left, Shape::Sort right) {
    using enum Shape::Sort;
    const bool sums = op == Operator::Add || op == Operator::Subtract;
    if (op == Operator::Subtract && left == Clock && right == Clock) {
        return Difference;
    }
    if (sums && right == Integer && (left == Clock || left == Difference)) {
        return left;
    }
    if (sums && left == Integer && (right == Difference || (right == Clock && op == Operator::Add))) {
        return right;
    }
    if (left == Unknown || right == Unknown) {
        return Unknown;
    }
    return std::max(left, right) >= Real ? Real : Integer;
}

} // namespace

void Rewriter::Value::dependOn(const Value& part) {
    variable = variable || part.variable;
    open = open || part.open;
    timed = timed || part.timed;
    writes = writes || part.writes;
}

Rewriter::Value Rewriter::value(const Expression& expression) {
    switch (expression.kind) {
    case Expression::Kind::Number:
        return number(expression);
    case Expression::Kind::Real:
        return {.text = expression.name, .shape = plainShape(Shape::Sort::Real)};
    case Expression::Kind::Name:
        return lookUp(expression.name, expression.span).value;
    case Expression::Kind::Unary:
        return unary(expression);
    case Expression::Kind::Binary:
        return binary(expression);
    case Expression::Kind::Assignment:
    case Expression::Kind::Postfix:
        return assignment(expression);
    case Expression::Kind::Conditional:
        return conditional(expression);
    case Expression::Kind::Index:
    case Expression::Kind::Member:
        return access(expression);
    case Expression::Kind::Call:
        return call(expression);
    case Expression::Kind::Quantifier:
        return quantifier(expression);
    case Expression::Kind::Rate:
        return {.text = value(expression.operands[0]).within(Level::Prefix) + '\'',
                .shape = plainShape(Shape::Sort::Real)};
    case Expression::Kind::List:
    case Expression::Kind::Field:
        break;
    }
    refuse(expression.span);
}

Rewriter::Value Rewriter::number(const Expression& expression) {
    const std::string typed = source_.excerpt(expression.span);
    if (typed == "true" || typed == "false") {
        return {.text = typed, .shape = plainShape(Shape::Sort::Boolean), .number = expression.number};
    }
    return {.text = std::to_string(expression.number),
            .level = expression.number < 0 ? Level::Prefix : Level::Primary,
            .number = expression.number};
}

Rewriter::Value Rewriter::unary(const Expression& expression) {
    const Value inner = value(expression.operands[0]);
    if (inner.shape->sort == Shape::Sort::Scalar || inner.shape->sort == Shape::Sort::Difference) {
        refuse(expression.span);
    }
    Value result{.level = Level::Prefix};
    result.dependOn(inner);
    if (expression.op == Operator::Not) {
        result.text = '!' + inner.within(Level::Prefix);
        result.shape = plainShape(Shape::Sort::Boolean);
        return result;
    }
    const bool complements = expression.op == Operator::Complement;
    changed_ = changed_ || complements;
    result.text = (complements ? "-1 - " : "-") + inner.within(Level::Prefix);
    result.level = complements ? Level::Arithmetic : Level::Prefix;
    result.shape = plainShape(sortOfArithmetic(Operator::Negate, inner.shape->sort, Shape::Sort::Integer));
    result.number = inner.number ? std::optional(-*inner.number - (complements ? 1 : 0)) : std::nullopt;
    return result;
}

Rewriter::Value Rewriter::binary(const Expression& expression) {
    const Operator op = expression.op;
    const bool compares = compiled::isComparison(op);
    Value result{.level = compares ? Level::Comparison : Level::Arithmetic, .shape = plainShape(Shape::Sort::Boolean)};
    if (op >= Operator::BitAnd) {
        result.level = op == Operator::And ? Level::And : op > Operator::And ? Level::Or : Level::Loose;
    }
    std::vector<Value> parts;
    for (const Expression& operand : expression.operands) {
        const Value& part = parts.emplace_back(value(operand));
        result.text += (parts.size() > 1 ? ' ' + spelling(op) + ' ' : "") +
                       part.within(result.level == Level::Loose ? Level::Arithmetic : result.level);
        result.dependOn(part);
    }
    const Shape& left = *parts[0].shape;
    const Shape& right = *parts[1].shape;
    const bool particular = std::ranges::any_of(
        parts, [](const Value& part) { return part.shape->aggregate() || part.shape->sort == Shape::Sort::Scalar; });
    const bool boundsByTruth =
        (left.timed() || right.timed()) && (left.sort == Shape::Sort::Boolean || right.sort == Shape::Sort::Boolean);
    if (boundsByTruth ||
        (particular && ((op != Operator::Equal && op != Operator::NotEqual) || !equivalent(left, right)))) {
        refuse(expression.span);
    }
    const bool rate = std::ranges::count(expression.operands, Expression::Kind::Rate, &Expression::kind) > 0;
    result.timed = result.timed || (compares && !rate && (left.timed() || right.timed()));
    if (!compares && op < Operator::And) {
        result.shape = plainShape(sortOfArithmetic(op, left.sort, right.sort));
    }
    if (op < Operator::And && parts[0].number && parts[1].number) {
        const auto number = compiled::calculate(op, *parts[0].number, *parts[1].number);
        result.number = number && std::in_range<std::int32_t>(*number) ? number : std::nullopt;
    }
    return result;
}

Rewriter::Value Rewriter::assignment(const Expression& expression) {
    const Value target = value(expression.operands[0]);
    const bool postfix = expression.kind == Expression::Kind::Postfix;
    const Value given = postfix ? Value{} : value(expression.operands[1]);
    const Shape::Sort sort = target.shape->sort;
    const bool counts =
        postfix || expression.op == Operator::Add || (expression.op == Operator::Subtract && given.number == 1);
    const bool computes =
        sort == Shape::Sort::Integer || sort == Shape::Sort::Unknown || (sort == Shape::Sort::Boolean && !counts);
    if (!assignable(*target.shape, *given.shape) || (expression.op != Operator::None && !computes)) {
        refuse(expression.span);
    }
    Value result{.level = Level::Loose, .shape = target.shape, .writes = true};
    writesState_ = writesState_ || target.lasting;
    result.dependOn(target);
    result.dependOn(given);
    if (postfix) {
        result.text = target.within(Level::Prefix) + spelling(expression.op) + spelling(expression.op);
        result.level = Level::Prefix;
    } else {
        result.text = target.within(Level::Loose) + ' ' + spelling(expression.op) + "= " + given.text;
    }
    return result;
}

Rewriter::Value Rewriter::conditional(const Expression& expression) {
    const Value test = value(expression.operands[0]);
    const Value then = value(expression.operands[1]);
    const Value otherwise = value(expression.operands[2]);
    const bool real = otherwise.shape->sort == Shape::Sort::Real;
    if (then.shape->sort == Shape::Sort::Void ||
        (!assignable(*then.shape, *otherwise.shape) && !assignable(*otherwise.shape, *then.shape))) {
        refuse(expression.span);
    }
    Value result{test.within(Level::Loose) + " ? " + then.within(Level::Loose) + " : " + otherwise.within(Level::Loose),
                 Level::Loose, real ? otherwise.shape : then.shape};
    for (const Value* part : {&test, &then, &otherwise}) {
        result.dependOn(*part);
    }
    result.number = test.number ? (*test.number != 0 ? then : otherwise).number : std::nullopt;
    return result;
}

Rewriter::Value Rewriter::access(const Expression& expression) {
    Value result = value(expression.operands[0]);
    const ShapePtr whole = std::exchange(result.shape, plainShape(Shape::Sort::Unknown));
    result.text = result.within(Level::Prefix);
    result.level = Level::Primary;
    if (expression.kind == Expression::Kind::Member) {
        const auto field = std::ranges::find(whole->names, expression.name);
        if (const Entry* other = find(expression.name); other != nullptr && other->type) {
            refuse(expression.span);
        }
        result.text += '.' + (field == whole->names.end() ? expression.name : freeName(expression.name));
        result.shape = field == whole->names.end() ? result.shape : whole->parts[field - whole->names.begin()];
        return result;
    }
    const Value subscript = value(expression.operands[1]);
    result.dependOn(subscript);
    result.text += '[' + subscript.text + ']';
    if (whole->sort == Shape::Sort::Array) {
        result.shape = whole->parts.front();
        if (!assignable(whole->parts.size() > 1 ? *whole->parts[1] : *plainShape(Shape::Sort::Integer),
                        *subscript.shape)) {
            refuse(expression.span);
        }
    }
    return result;
}

void Rewriter::requireArgument(const Parameter& parameter, const Value& given, Span span) const {
    const Shape& wanted = *parameter.shape;
    const bool channels = wanted.sort == Shape::Sort::Channel && given.shape->sort == Shape::Sort::Channel;
    const bool refers = parameter.reference && given.variable && given.level == Level::Primary;
    if (channels ? given.shape->capability < wanted.capability
                 : !(refers ? equivalent(wanted, *given.shape) : assignable(wanted, *given.shape))) {
        refuse(span);
    }
}

Rewriter::Value Rewriter::call(const Expression& expression) {
    // UPPAAL's functions on real numbers are among its keywords; `assert` is a statement there.
    const bool ownFunction = find(expression.name) == nullptr && !isFreeName(expression.name);
    if (ownFunction && expression.name == "assert") {
        refuse(expression.span);
    }
    const Entry callee = ownFunction ? Entry{{.text = expression.name, .shape = plainShape(Shape::Sort::Unknown)}}
                                     : lookUp(expression.name, expression.span);
    Value result = callee.value;
    writesState_ = writesState_ || result.writes;
    std::vector<std::string> arguments;
    for (const Expression& operand : expression.operands) {
        const Value given = value(operand);
        if (arguments.size() < callee.parameters.size()) {
            requireArgument(callee.parameters[arguments.size()], given, operand.span);
        }
        result.dependOn(given);
        arguments.push_back(given.text);
    }
    result.text += '(' + joined(arguments, ", ") + ')';
    return result;
}

Rewriter::Value Rewriter::quantifier(const Expression& expression) {
    scopes_.emplace_back();
    const std::string bound = binding(expression.name, *expression.domain, expression.span);
    const Value body = value(expression.operands[0]);
    scopes_.pop_back();
    const bool sums = expression.op == Operator::Add;
    const std::string word = expression.op == Operator::And ? "forall" : "exists";
    Value result{(sums ? "sum" : word) + " (" + bound + ") " + body.text, Level::Loose,
                 sums ? plainShape(sortOfArithmetic(Operator::Multiply, body.shape->sort, Shape::Sort::Integer))
                      : plainShape(Shape::Sort::Boolean)};
    result.dependOn(body);
    return result;
}

Rewriter::Ways Rewriter::all(const std::vector<Ways>& parts, Span span) const {
    Ways result = parts.front();
    for (const Ways& part : std::span(parts).subspan(1)) {
        if (std::ssize(result) * std::ssize(part) > limits::alternatives.most) {
            refuse(span);
        }
        Ways longer;
        for (const Value& left : result) {
            for (const Value& right : part) {
                longer.push_back({.text = left.within(Level::Or) + " && " + right.within(Level::Or),
                                  .level = Level::And,
                                  .timed = left.timed || right.timed});
            }
        }
        result = std::move(longer);
    }
    return result;
}

/// UPPAAL allows one alternative that tests clocks. The others get edges of their own, where the integers leave it
/// open.
Rewriter::Ways Rewriter::any(const std::vector<Ways>& parts, Span span) const {
    std::vector<std::string> plain;
    Ways result;
    for (const Ways& part : parts) {
        for (const Value& way : part) {
            if (way.timed) {
                result.push_back(way);
            } else {
                plain.push_back(way.within(Level::Or));
            }
        }
    }
    if (std::ssize(result) > limits::alternatives.most) {
        refuse(span);
    }
    const std::string settled = joined(plain, " || ");
    for (std::size_t i = 0; i < result.size() && !plain.empty(); ++i) {
        result[i].text = (i == 0 ? settled + " || " : "!(" + settled + ") && ") + result[i].within(Level::Or);
        result[i].level = i == 0 ? Level::Or : Level::And;
    }
    return result.empty() ? Ways{{settled, Level::Or}} : result;
}

Rewriter::Ways Rewriter::boundWays(const Expression& comparison, bool negated) {
    const Value left = value(comparison.operands[0]);
    const Value right = value(comparison.operands[1]);
    const auto bound = [&](Operator op) {
        return Value{.text =
                         left.within(Level::Comparison) + ' ' + spelling(op) + ' ' + right.within(Level::Comparison),
                     .level = Level::Comparison,
                     .timed = true};
    };
    const Operator op = negated ? compiled::opposite(comparison.op) : comparison.op;
    if (op == Operator::NotEqual) {
        return {bound(Operator::Less), bound(Operator::Greater)};
    }
    if (op == Operator::Equal && source_.origin.field == Field::Invariant) {
        changed_ = true;
        return all({{bound(Operator::LessEqual)}, {bound(Operator::GreaterEqual)}}, comparison.span);
    }
    return {bound(op)};
}

Rewriter::Ways Rewriter::ways(const Expression& expression, bool negated) {
    Value whole = value(expression);
    if (!whole.timed) {
        return {negated ? Value{'!' + whole.within(Level::Prefix), Level::Prefix} : std::move(whole)};
    }
    const std::vector<Expression>& operands = expression.operands;
    const Operator op = expression.op;
    const Span span = expression.span;
    changed_ = changed_ || negated;
    if (expression.kind == Expression::Kind::Unary && op == Operator::Not) {
        return ways(operands[0], !negated);
    }
    if (expression.kind == Expression::Kind::Quantifier && op == (negated ? Operator::Or : Operator::And)) {
        scopes_.emplace_back();
        const std::string bound = binding(expression.name, *expression.domain, span);
        const Ways body = ways(operands[0], negated);
        scopes_.pop_back();
        if (body.size() == 1) {
            return {{.text = "forall (" + bound + ") " + body[0].text, .level = Level::Loose, .timed = true}};
        }
    }
    const bool binary = expression.kind == Expression::Kind::Binary;
    if (binary && (op == Operator::And || op == Operator::Or || op == Operator::Imply)) {
        std::vector<Ways> parts;
        parts.reserve(operands.size());
        for (const Expression& operand : operands) {
            parts.push_back(ways(operand, negated != (op == Operator::Imply && parts.empty())));
        }
        return (op == Operator::And) != negated ? all(parts, span) : any(parts, span);
    }
    const bool compares = binary && compiled::isComparison(op);
    if (compares && !value(operands[0]).timed && !value(operands[1]).timed) {
        return boundWays(expression, negated);
    }
    if (!compares && op != Operator::Xor && expression.kind != Expression::Kind::Conditional) {
        refuse(span);
    }
    // "a ? b : c" is "(!a || b) && (a || c)", and "a xor b" is "a ? !b : b".
    changed_ = true;
    const bool differs = binary && op != Operator::Equal;
    const Ways then = ways(operands[1], negated != differs);
    const Ways otherwise = binary ? ways(operands[1], negated == differs) : ways(operands[2], negated);
    return all({any({ways(operands[0], true), then}, span), any({ways(operands[0], false), otherwise}, span)}, span);
}

} // namespace faultscope::uppaal
