#include "core/formats/uppaal/rewriter.h"

#include "core/compile/instances.h"
#include "core/formats/common/reading.h"
#include "core/language/grammar.h"
#include "core/language/parser.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace faultscope::uppaal {
namespace {

/// The words that UPPAAL keeps for itself and the modelling language does not, and the names that it declares.
constexpr std::string_view reservedWords =
    "IO abs acos acosh after_update asin asinh assert assign atan atan2 atanh before_update branchpoint cbrt ceil commit "
    "copysign cos cosh default dynamic erf erfc exit exp exp2 expm1 fabs fdim fint floor fma fmax fmin fmod fpclassify "
    "gantt guard hypot ilogb import init isfinite isinf isnan isnormal isunordered ldexp lgamma ln location log log10 "
    "log1p log2 logb nextafter pow priority probability process progress query random random_arcsine random_beta "
    "random_gamma random_normal random_poisson random_tri random_weibull round select signbit sin sinh "
    "spawn sqrt state string sum sync tan tanh tgamma trans trunc "
    "INT8_MIN INT8_MAX UINT8_MAX INT16_MIN INT16_MAX UINT16_MAX INT32_MIN INT32_MAX int8_t uint8_t int16_t uint16_t "
    "int32_t FLT_MIN FLT_MAX DBL_MIN DBL_MAX M_PI M_PI_2 M_PI_4 M_E M_LOG2E M_LOG10E M_LN2 M_LN10 M_1_PI M_2_PI "
    "M_2_SQRTPI M_SQRT2 M_SQRT1_2";
constexpr std::string_view queryWords =
    " Pmax Pr X bounds control control_t deadlock foreach imitate inf loadStrategy maxE maxPr minE minPr numOf sat "
    "saveStrategy simulate simulation strategy sup under";

bool isUnsupported(const Error& error) {
    return std::string_view(error.message().what.code).starts_with("unsupported-");
}

/// In ASCII outside comments, and without the commas and the `void` that UPPAAL has no place for.
std::string respelled(const std::string& text) {
    const std::vector<Token> tokens = tokenize(text);
    std::string result;
    std::size_t copied = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        std::string gap = text.substr(copied, token.span.offset - copied);
        for (const std::string_view blank : {"\u00A0", "\u202F", "\u3000", "\uFEFF", "\f", "\v"}) {
            for (std::size_t at = gap.find(blank); at != std::string::npos; at = gap.find(blank, at)) {
                gap.replace(at, blank.size(), " ");
            }
        }
        const bool trailing = token.is(",") && (tokens[i + 1].is("}") || tokens[i + 1].kind == Token::Kind::End);
        const bool noParameters = token.is("void") && i > 0 && tokens[i - 1].is("(") && tokens[i + 1].is(")");
        const std::string typed = text.substr(token.span.offset, token.span.length);
        result += gap + (trailing || noParameters ? "" : typed == ":=" ? typed : std::string(token.text));
        copied = token.span.end();
    }
    return result;
}

void listOperands(const Expression& expression, Operator op, std::vector<const Expression*>& into) {
    if (expression.kind != Expression::Kind::Binary || expression.op != op) {
        into.push_back(&expression);
        return;
    }
    for (const Expression& part : expression.operands) {
        listOperands(part, op, into);
    }
}

void addAmount(Label& label, const std::string& amount) {
    label.text = tokenize(label.text).size() == 1 ? amount : '(' + label.text + ") + (" + amount + ')';
}

/// UPPAAL wants an expression in any label that is not blank.
void noteComments(std::initializer_list<Label*> labels, std::string& note) {
    for (Label* label : labels) {
        if (!trimmed(label->text).empty() && tokenize(label->text).size() == 1) {
            note += (note.empty() ? "" : "\n") + std::exchange(label->text, {});
        }
    }
}

} // namespace

bool isFreeName(const std::string& name, bool inQueries) {
    static const std::vector<std::string> reserved = splitAt(reservedWords, " ");
    static const std::vector<std::string> ofQueries = splitAt(queryWords, " ");
    return isIdentifier(name) && std::ranges::all_of(name, isAsciiWordCharacter) &&
           std::ranges::count(reserved, name) == 0 && !(inQueries && std::ranges::count(ofQueries, name) > 0);
}

Identifiers freeNames(bool inQueries) {
    return Identifiers(std::string(reservedWords).append(inQueries ? queryWords : ""));
}

void Rewriter::open(Label& label, ItemId item, Field field) {
    label.text = respelled(label.text);
    source_ = compiled::sourceOf(label, {}, automaton_, item, field);
    tokens_ = tokenize(source_.text);
    changed_ = false;
}

void Rewriter::refuse(Span span) const {
    throw Error(againstRules, {excerpt(source_.excerpt(span))}, source_.place(span));
}

const Token& Rewriter::tokenBefore(int offset) const {
    return std::ranges::lower_bound(tokens_, offset, {}, [](const Token& token) { return token.span.offset; })[-1];
}

const Rewriter::Entry* Rewriter::find(const std::string& name) const {
    for (std::size_t i = scopes_.size(); i-- > 0;) {
        if (const auto found = scopes_[i].find(name); found != scopes_[i].end()) {
            return &found->second;
        }
    }
    return nullptr;
}

const Rewriter::Entry& Rewriter::lookUp(const std::string& name, Span span) {
    if (find(name) == nullptr) {
        if (!unreadable_) {
            refuse(span);
        }
        scopes_.front()[name] = {{.text = name, .shape = plainShape(Shape::Sort::Unknown)}};
    }
    const Entry& entry = *find(name);
    const bool local = inFunction_ && std::ranges::any_of(std::span(scopes_).subspan(outerScopes_),
                                                          [&](const Names& names) { return names.contains(name); });
    readsState_ = readsState_ || (entry.value.variable && !local);
    changed_ = changed_ || entry.value.text != name;
    return entry;
}

std::string Rewriter::freeName(const std::string& name) {
    if (builtIn_ || isFreeName(name)) {
        return name;
    }
    changed_ = true;
    std::string& made = renamed_[name];
    return made.empty() ? made = names_.fresh(name) : made;
}

std::string Rewriter::declare(const std::string& name, Entry entry, Span span) {
    entry.value.text = freeName(name);
    // Rows of the event table go by the names of global channels.
    const bool global = scopes_.size() == 1;
    if ((global && (entry.value.text != name || templates_.contains(name))) || scopes_.back().contains(name)) {
        refuse(span);
    }
    return scopes_.back().emplace(name, std::move(entry)).first->second.value.text;
}

std::string Rewriter::instantiation(const Instantiation& made) {
    const auto base = templates_.find(made.call.name);
    if (!isFreeName(made.name) || find(made.name) != nullptr || templates_.contains(made.name) ||
        base == templates_.end()) {
        refuse(made.span);
    }
    scopes_.emplace_back();
    const std::string head = parameters(made.parameters, false, templates_[made.name]);
    for (std::size_t i = 0; i < std::min(made.call.operands.size(), base->second.size()); ++i) {
        const Parameter& parameter = base->second[i];
        const Value given = value(made.call.operands[i]);
        requireArgument(parameter, given, made.call.operands[i].span);
        if (given.variable && (!parameter.reference || parameter.shape->constant)) {
            refuse(made.call.operands[i].span);
        }
    }
    const std::string arguments = list(made.call.operands);
    scopes_.pop_back();
    return made.name + (head.empty() ? "" : '(' + head + ')') + " = " + made.call.name + '(' + arguments + ");";
}

void Rewriter::rewriteStatements(Label& label, Field field) {
    open(label, {}, field);
    Grammar grammar(source_);
    std::string text;
    std::size_t copied = 0;
    while (!grammar.atEnd() && !grammar.peek().is("system")) {
        const std::size_t first = grammar.position();
        std::string printed;
        changed_ = grammar.peek().is(";");
        try {
            std::vector<Declaration> declared;
            if (field == Field::System && grammar.atInstantiation()) {
                printed = instantiation(grammar.instantiation());
            } else if (grammar.declaration(declared); !declared.empty()) {
                printed = declarations(declared);
            }
        } catch (const Error& error) {
            if (!isUnsupported(error)) {
                throw;
            }
            grammar.skipDeclaration(first);
            grammar.accept(";");
            unreadable_ = true;
        }
        if (changed_) {
            text += source_.text.substr(copied, tokens_[first].span.offset - copied) + printed;
            copied = tokens_[grammar.position() - 1].span.end();
        }
    }
    label.text = text + source_.text.substr(copied);
}

bool Rewriter::isCost(const Expression& expression) const {
    return expression.kind == Expression::Kind::Name && expression.name == "cost" && find("cost") == nullptr;
}

void Rewriter::rewriteInvariant(Location& location) {
    open(location.invariant, location.id, Field::Invariant);
    const std::optional<Expression> whole = parseCondition(source_);
    if (!whole) {
        return;
    }
    changed_ = splitOutsideBrackets(source_.text, {","}).size() > 1;
    std::vector<const Expression*> conjuncts;
    listOperands(*whole, Operator::And, conjuncts);
    std::vector<Ways> parts;
    for (const Expression* conjunct : conjuncts) {
        const std::vector<Expression>& sides = conjunct->operands;
        const auto rate = std::ranges::find_if(sides, [this](const Expression& side) {
            return side.kind == Expression::Kind::Rate && isCost(side.operands[0]);
        });
        if (conjunct->op == Operator::Equal && rate != sides.end()) {
            addAmount(location.rate, value(rate == sides.begin() ? sides[1] : sides[0]).text);
            changed_ = true;
        } else if (parts.emplace_back(ways(*conjunct, false)).size() > 1) {
            refuse(conjunct->span);
        }
    }
    if (changed_) {
        location.invariant.text = parts.empty() ? "" : all(parts, whole->span).front().text;
    }
}

void Rewriter::rewriteExpression(Label& label, ItemId item, Field field) {
    open(label, item, field);
    std::string sign;
    if (field == Field::Event && tokens_.size() > 2) {
        const Token last = tokens_[tokens_.size() - 2];
        sign = last.text;
        source_.text.resize(last.span.offset);
    }
    if (const std::optional<Expression> expression = parseExpression(source_)) {
        const Value whole = value(*expression);
        if (field == Field::Event && whole.shape->sort != Shape::Sort::Channel &&
            whole.shape->sort != Shape::Sort::Unknown) {
            refuse(expression->span);
        }
        label.text = changed_ ? whole.within(sign.empty() ? Level::Loose : Level::Prefix) + sign : label.text;
    }
}

void Rewriter::rewriteUpdate(Edge& edge, bool branch) {
    open(edge.update, edge.id, Field::Update);
    changed_ = splitOutsideBrackets(source_.text, {";"}).size() > 1;
    // Our cost is read before any update.
    bool first = !branch && edge.event.text.find('?') == std::string::npos;
    std::vector<std::string> kept;
    for (const Expression& part : parseUpdate(source_)) {
        const bool sets = part.kind == Expression::Kind::Assignment || part.kind == Expression::Kind::Postfix;
        if (!sets || part.op != Operator::Add || !isCost(part.operands[0])) {
            const Value done = value(part);
            kept.push_back(done.text);
            first = first && sets && done.shape->timed() && part.operands.back().operands.empty();
            continue;
        }
        const Value amount = part.operands.size() > 1 ? value(part.operands[1]) : Value{"1"};
        if (amount.variable && !first) {
            refuse(part.span);
        }
        addAmount(edge.cost, amount.text);
        changed_ = true;
    }
    edge.update.text = changed_ ? joined(kept, ", ") : edge.update.text;
}

/// Gives a guard for each edge that it becomes.
std::vector<std::string> Rewriter::rewriteEdge(Edge& edge, bool branch) {
    noteComments({&edge.select, &edge.event, &edge.guard, &edge.update, &edge.weight}, edge.note);
    open(edge.select, edge.id, Field::Select);
    std::vector<std::string> bindings;
    for (const Declaration& bound : parseSelect(source_)) {
        bindings.push_back(binding(bound.name, *bound.type, bound.span));
    }
    edge.select.text = changed_ ? joined(bindings, ", ") : edge.select.text;
    rewriteExpression(edge.event, edge.id, Field::Event);
    rewriteExpression(edge.weight, edge.id, Field::Weight);
    rewriteExpression(edge.cost, edge.id, Field::Cost);
    rewriteUpdate(edge, branch);
    open(edge.guard, edge.id, Field::Guard);
    const std::optional<Expression> guard = parseCondition(source_);
    const Ways alternatives = guard ? ways(*guard, false) : Ways();
    if (!changed_ && alternatives.size() <= 1 && splitOutsideBrackets(source_.text, {","}).size() == 1) {
        return {edge.guard.text};
    }
    std::vector<std::string> guards;
    std::ranges::transform(alternatives, std::back_inserter(guards), &Value::text);
    return guards;
}

void Rewriter::rewriteAutomaton(Automaton& automaton, bool listed) {
    automaton_ = automaton.name;
    scopes_.emplace_back();
    noteComments({&automaton.parameters}, automaton.note);
    open(automaton.parameters, {}, Field::Parameters);
    if (const std::string printed = parameters(parseParameters(source_), listed, templates_[automaton.name]);
        changed_) {
        automaton.parameters.text = printed;
    }
    rewriteStatements(automaton.declarations, Field::Declarations);
    std::set<ItemId> branchPoints;
    for (Location& location : automaton.locations) {
        noteComments({&location.invariant}, location.note);
        rewriteExpression(location.rate, location.id, Field::Rate);
        rewriteInvariant(location);
        branchPoints.insert(location.branchPoint ? location.id : ItemId{});
    }
    auto id = static_cast<std::uint32_t>(automaton.freshId());
    for (Edge& edge : std::exchange(automaton.edges, {})) {
        edge.weight = branchPoints.contains(edge.source) ? edge.weight : Label{};
        std::vector<std::string> guards{edge.guard.text};
        scopes_.resize(3);
        try {
            guards = rewriteEdge(edge, branchPoints.contains(edge.source));
        } catch (const Error& error) {
            if (!isUnsupported(error)) {
                throw;
            }
        }
        scopes_.resize(2);
        for (std::string& guard : guards) {
            automaton.edges.emplace_back(edge).guard.text = std::move(guard);
            edge.id = ItemId{id++};
        }
    }
    scopes_.pop_back();
    automaton_.clear();
}

void Rewriter::rewrite(Model& model, const std::vector<SyncVector>& vectors) {
    scopes_.resize(1);
    builtIn_ = true;
    Label known{compiled::builtInDeclarations};
    rewriteStatements(known, Field::Declarations);
    builtIn_ = false;
    for (const SyncVector& vector : vectors) {
        const std::string& channel = vector.parts.back().event;
        scopes_.front()[channel] = {{.text = channel, .shape = plainShape(Shape::Sort::Channel)}};
    }
    for (const Automaton& automaton : model.automata) {
        templates_[automaton.name];
    }
    rewriteStatements(model.declarations, Field::Declarations);
    const std::vector<Expression> listed = parseSystem({model.system.text}).processes;
    for (Automaton& automaton : model.automata) {
        rewriteAutomaton(automaton, std::ranges::count(listed, automaton.name, &Expression::name) > 0);
    }
    rewriteStatements(model.system, Field::System);
}

} // namespace faultscope::uppaal
