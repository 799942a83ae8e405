#pragma once

// Puts labels and declarations into UPPAAL's own grammar and type rules. What keeps to them already stays as typed.

#include "core/formats/common/strings.h"
#include "core/formats/uppaal/shapes.h"
#include "core/language/lexer.h"
#include "core/language/syntax.h"
#include "core/model/model.h"

#include <map>
#include <set>
#include <span>

namespace faultscope::uppaal {

inline constexpr Phrase againstRules = phrase("xml.rule", "UPPAAL's rules for names and types do not allow “%1” here.");

/// Whether UPPAAL lets a model declare this name. Its queries keep some more from templates and locations.
bool isFreeName(const std::string& name, bool inQueries = false);
/// Hands out only such names.
Identifiers freeNames(bool inQueries = false);

class Rewriter {
public:
    /// `names` must hold every word of the model.
    explicit Rewriter(Identifiers& names) : names_(names) {}

    /// For a model whose events are all channels. Throws Error, with `againstRules` where only expanding the model can
    /// help. The channels of `vectors` count as declared.
    void rewrite(Model& model, const std::vector<SyncVector>& vectors);

private:
    /// How tightly a text holds together.
    enum class Level : std::uint8_t { Loose, Or, And, Comparison, Arithmetic, Prefix, Primary };

    struct Value {
        std::string text;
        Level level = Level::Primary;
        ShapePtr shape = plainShape(Shape::Sort::Integer);
        std::optional<std::int64_t> number;
        bool variable = false; ///< It cannot be computed before the model runs.
        bool open = false;     ///< As in Shape.
        bool timed = false;    ///< It tests a clock.
        bool writes = false;
        bool lasting = false; ///< It outlives a call of the function at hand.

        void dependOn(const Value& part);
        /// In brackets, unless it holds together more tightly than that.
        [[nodiscard]] std::string within(Level outer) const { return level > outer ? text : '(' + text + ')'; }
    };
    struct Parameter {
        ShapePtr shape;
        bool reference = false;
    };
    struct Entry {
        Value value; ///< Its text is the name to write.
        bool type = false;
        std::vector<Parameter> parameters;
    };
    using Names = std::map<std::string, Entry>;
    /// Conditions of which one must hold.
    using Ways = std::vector<Value>;

    void open(Label& label, ItemId item, Field field);
    [[noreturn]] void refuse(Span span) const;
    [[nodiscard]] const Token& tokenBefore(int offset) const;
    [[nodiscard]] const Entry* find(const std::string& name) const;
    const Entry& lookUp(const std::string& name, Span span);
    std::string freeName(const std::string& name);
    std::string declare(const std::string& name, Entry entry, Span span);

    Value value(const Expression& expression);
    Value number(const Expression& expression);
    Value unary(const Expression& expression);
    Value binary(const Expression& expression);
    Value assignment(const Expression& expression);
    Value conditional(const Expression& expression);
    Value access(const Expression& expression);
    Value call(const Expression& expression);
    Value quantifier(const Expression& expression);
    void requireArgument(const Parameter& parameter, const Value& given, Span span) const;

    Ways ways(const Expression& expression, bool negated);
    Ways boundWays(const Expression& comparison, bool negated);
    [[nodiscard]] Ways all(const std::vector<Ways>& parts, Span span) const;
    [[nodiscard]] Ways any(const std::vector<Ways>& parts, Span span) const;

    /// Its text, and its shape.
    Value type(const TypeName& name);
    Value baseType(const TypeName& name);
    /// The same for the range of a select, a quantifier, a loop or an array.
    Value range(const TypeName& name);
    Value dimension(const TypeName& name, const ShapePtr& element);
    Value dimensions(const Declaration& declaration, ShapePtr element);
    std::string binding(const std::string& name, const TypeName& domain, Span span);
    std::string initialiser(const Expression& expression, const ShapePtr& shape, Value& declared);
    std::string declarations(std::span<const Declaration> declared);
    std::string parameters(const std::vector<Declaration>& declared, bool leftOpen, std::vector<Parameter>& into);
    std::string function(const Declaration& declaration, const Value& result);
    std::string block(std::span<const Statement> statements, const std::string& indent);
    std::string statement(const Statement& part, const std::string& indent);
    std::string forLoop(const Statement& loop, const std::string& indent);
    std::string list(const std::vector<Expression>& expressions);

    /// Those of a label of declarations, or of the system definition.
    void rewriteStatements(Label& label, Field field);
    std::string instantiation(const Instantiation& made);
    void rewriteAutomaton(Automaton& automaton, bool listed);
    void rewriteInvariant(Location& location);
    void rewriteExpression(Label& label, ItemId item, Field field);
    void rewriteUpdate(Edge& edge, bool branch);
    std::vector<std::string> rewriteEdge(Edge& edge, bool branch);
    [[nodiscard]] bool isCost(const Expression& expression) const;

    Identifiers& names_;
    std::map<std::string, std::string> renamed_;
    std::vector<Names> scopes_;
    std::map<std::string, std::vector<Parameter>> templates_;
    std::string automaton_;
    Source source_;
    std::vector<Token> tokens_;
    bool changed_ = false;    ///< What has been printed differs from the source in more than layout.
    bool unreadable_ = false; ///< Some declaration was left as it is, so a name may be declared without our knowing.
    bool builtIn_ = false;
    bool inFunction_ = false;
    bool readsState_ = false; ///< The function at hand does.
    bool writesState_ = false;
    std::size_t outerScopes_ = 0; ///< Those around that function.
};

} // namespace faultscope::uppaal
