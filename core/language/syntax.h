#pragma once

// The syntax tree of the modelling language, which is UPPAAL's. No tree is deeper than limits::nesting.

#include "core/language/source.h"

#include <memory>

namespace faultscope {

enum class Operator : std::uint8_t {
    None,
    Negate,
    Not,
    Complement,
    Power,
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    Minimum,
    Maximum,
    Less,
    LessEqual,
    GreaterEqual,
    Greater,
    Equal,
    NotEqual,
    BitAnd,
    BitXor,
    BitOr,
    And,
    Or,
    Xor,
    Imply,
};

struct TypeName;
using TypeNamePtr = std::shared_ptr<const TypeName>;

struct Expression {
    enum class Kind : std::uint8_t {
        Number,      ///< `number`; true and false are 1 and 0.
        Name,        ///< `name`
        Unary,       ///< `op` a
        Binary,      ///< a `op` b. And and Or have two operands or more.
        Assignment,  ///< a = b, or a `op`= b. ++a is a += 1.
        Postfix,     ///< a++ (`op` is Add) or a-- (Subtract)
        Conditional, ///< a ? b : c
        Index,       ///< a[b]
        Member,      ///< a.`name`
        Call,        ///< `name`(operands)
        Quantifier,  ///< forall (`op` is And), exists (Or) or sum (Add) (`name` : `domain`) a
        List,        ///< { operands }, in initialisers
        Field,       ///< `name` : a, in a list
        Real,        ///< `name` holds the digits.
        Rate,        ///< a'
    };

    Kind kind = Kind::Number;
    Operator op = Operator::None;
    std::int32_t number = 0;
    std::string name;
    std::vector<Expression> operands;
    TypeNamePtr domain;
    Span span;
    int depth = 1;
};

struct Statement;

/// One declared name: `int a, b;` is two. Also a parameter, a field, or a name that a select binds.
struct Declaration {
    enum class Kind : std::uint8_t { Variable, Type, Function };

    Kind kind = Kind::Variable;
    TypeNamePtr type; ///< For an array, of its elements; for a function, of its result.
    std::string name;
    Span span; ///< Of the name.
    bool reference = false;
    bool oldStyle = false; ///< In a parameter list of UPPAAL 3, where a variable is passed by reference unasked.
    std::vector<TypeNamePtr> dimensions; ///< `[N]` is Named, whether N is a type or a constant; `[N + 1]` is a Size.
    std::optional<Expression> initialiser;
    std::vector<Declaration> parameters;
    std::vector<Statement> body;
};

struct TypeName {
    enum class Kind : std::uint8_t { Void, Integer, Boolean, Clock, Channel, Size, Struct, Named, Real, Hybrid };

    Kind kind = Kind::Integer;
    bool constant = false;
    bool urgent = false;
    bool broadcast = false;
    bool meta = false;
    bool implied = false; ///< The integer of UPPAAL 3's `const N 5`.
    std::string name;
    std::vector<Expression> bounds; ///< Two for int[a,b]; one for a Size, which is 0 to n - 1, as is scalar[n].
    std::vector<Declaration> fields;
    Span span;
};

struct Statement {
    enum class Kind : std::uint8_t {
        Block,    ///< { body }
        Declare,  ///< declarations
        Evaluate, ///< expressions
        If,       ///< if (expressions[0]) body[0], perhaps with else body[1]
        While,    ///< while (expressions[0]) body[0]. A C-like `for` is a block that ends in one of these.
        DoWhile,  ///< do body[0] while (expressions[0])
        ForEach,  ///< for (declarations[0]) body[0]
        Return,   ///< With no expression or one.
    };

    Kind kind = Kind::Block;
    std::vector<Expression> expressions;
    std::vector<Declaration> declarations;
    std::vector<Statement> body;
    Span span;   ///< Of its first word.
    int end = 0; ///< For a Block or a ForEach: where its names go out of scope.
};

/// `name(parameters) = automaton(arguments);`
struct Instantiation {
    std::string name;
    Span span;
    std::vector<Declaration> parameters;
    Expression call;
};

struct SystemDefinition {
    std::vector<Declaration> declarations;
    std::vector<Instantiation> instantiations;
    std::vector<Expression> processes; ///< The names in the system line; none if there is no such line.
    std::vector<Message> refusals;     ///< Priorities, without which the rest still makes sense.
};

} // namespace faultscope
