#include "core/compile/instances.h"

#include "core/language/parser.h"
#include "core/language/suggestion.h"

namespace faultscope::compiled {

const char* const builtInDeclarations =
    "const int INT8_MIN = -128, INT8_MAX = 127, UINT8_MAX = 255, INT16_MIN = -32768, INT16_MAX = 32767,"
    "  UINT16_MAX = 65535, INT32_MIN = -2147483648, INT32_MAX = 2147483647;"
    "typedef int[INT8_MIN, INT8_MAX] int8_t; typedef int[0, UINT8_MAX] uint8_t;"
    "typedef int[INT16_MIN, INT16_MAX] int16_t; typedef int[0, UINT16_MAX] uint16_t;"
    "typedef int[INT32_MIN, INT32_MAX] int32_t;"
    "const double M_PI = 3.141592653589793, M_PI_2 = M_PI / 2, M_PI_4 = M_PI / 4, M_1_PI = 1 / M_PI, M_2_PI = 2 / M_PI,"
    "  M_2_SQRTPI = 2 / sqrt(M_PI), M_E = 2.718281828459045, M_LN2 = ln(2), M_LN10 = ln(10), M_LOG2E = 1 / M_LN2,"
    "  M_LOG10E = 1 / M_LN10, M_SQRT2 = sqrt(2), M_SQRT1_2 = 1 / M_SQRT2, FLT_MIN = 1.17549435e-38,"
    "  FLT_MAX = 3.40282347e38, DBL_MIN = 2.2250738585072014e-308, DBL_MAX = 1.7976931348623157e308;"
    "int32_t abs(int32_t n) { return n >? -n; }";

namespace {

/// False after the last combination.
bool nextCombination(std::vector<std::int32_t>& values, const std::vector<TypePtr>& ranges) {
    for (std::size_t i = values.size(); i-- > 0;) {
        if (values[i] < ranges[i]->highest) {
            ++values[i];
            return true;
        }
        values[i] = ranges[i]->lowest;
    }
    return false;
}

} // namespace

void forEachCombination(const std::vector<TypePtr>& ranges,
                        const std::function<void(const std::vector<std::int32_t>&)>& visit) {
    std::vector<std::int32_t> values;
    values.reserve(ranges.size());
    for (const TypePtr& range : ranges) {
        values.push_back(range->lowest);
    }
    do {
        visit(values);
    } while (nextCombination(values, ranges));
}

const std::deque<ProcessScope>& Instantiator::run() {
    translator_.declareAll({builtInDeclarations, {.file = file_}}, builtIn_, {});
    translator_.declareAll(sourceOf(model_.declarations, file_, {}, {}, Field::Declarations), global_, {});
    nameAutomata();
    if (!findings_.attempt([this] { readSystem(); })) {
        return processes_;
    }
    for (std::size_t i = 0; definition_.processes.empty() && i < model_.automata.size(); ++i) {
        findings_.attempt([&] { instantiateAll(model_.automata[i].name, templates_[i]); });
    }
    std::unordered_set<std::string> listed;
    for (const Expression& name : definition_.processes) {
        findings_.attempt([&] {
            terms_.reopen(systemSource_);
            if (!listed.insert(name.name).second) {
                terms_.fail(declaredTwice, name.span);
            }
            instantiateAll(name.name, findTemplate(name));
        });
    }
    return processes_;
}

void Instantiator::nameAutomata() {
    if (model_.automata.empty()) {
        findings_.error({phrase("no-automaton", "The model has no automaton."), {}, {.file = file_}});
    }
    for (const Automaton& automaton : model_.automata) {
        templates_.push_back({.automaton = templates_.size()});
        if (!templatesByName_.emplace(automaton.name, &templates_.back()).second) {
            findings_.error(
                {declaredTwice, {automaton.name}, {.file = file_, .automaton = automaton.name, .field = Field::Name}});
        }
    }
}

void Instantiator::readSystem() {
    const Source& source = terms_.open(sourceOf(model_.system, file_, {}, {}, Field::System));
    systemSource_ = terms_.current();
    definition_ = parseSystem(source);
    for (const Message& refusal : definition_.refusals) {
        findings_.error(refusal);
    }
    for (const Declaration& declaration : definition_.declarations) {
        if (!findings_.attempt([&] { translator_.declare(declaration, system_, {}); })) {
            system_.doubt(declaration.name);
        }
    }
    if (!definition_.instantiations.empty()) {
        declareRows();
    }
    for (const Instantiation& instantiation : definition_.instantiations) {
        if (!findings_.attempt([&] { define(instantiation); })) {
            system_.doubt(instantiation.name);
        }
    }
}

void Instantiator::declareRows() {
    const TypePtr& channel = plainType(Type::Kind::Channel);
    for (const Event& row : model_.events) {
        if (system_.find(row.name) == nullptr) {
            rowChannels_.push_back(allocate(terms_.program(), *channel, row.name, Cell::Kind::Constant));
            rows_.declare(row.name, {.operand = {terms_.constant(rowChannels_.back()), channel, true}});
        }
    }
}

void Instantiator::define(const Instantiation& instantiation) {
    const Template& base = findTemplate(instantiation.call);
    const Template*& named = templatesByName_[instantiation.name];
    if (named != nullptr && named->instantiation != nullptr) {
        terms_.fail(declaredTwice, instantiation.span);
    }
    named = &templates_.emplace_back(Template{base.automaton, &instantiation, &base});
}

const Instantiator::Template& Instantiator::findTemplate(const Expression& name) {
    if (const auto found = templatesByName_.find(name.name); found != templatesByName_.end()) {
        return *found->second;
    }
    system_.requireUndoubted(name.name);
    std::vector<std::string> names;
    names.reserve(templates_.size());
    for (const Template& known : templates_) {
        names.push_back(known.instantiation != nullptr ? known.instantiation->name
                                                       : model_.automata[known.automaton].name);
    }
    throw unknownName(unknownAutomaton, name.name, names,
                      terms_.place({name.span.offset, static_cast<int>(name.name.size())}));
}

std::vector<Declaration> Instantiator::openParameters(const Template& from) {
    if (from.instantiation != nullptr) {
        terms_.reopen(systemSource_);
        return from.instantiation->parameters;
    }
    const Automaton& automaton = model_.automata[from.automaton];
    return parseParameters(terms_.open(sourceOf(automaton.parameters, file_, automaton.name, {}, Field::Parameters)));
}

void Instantiator::instantiateAll(const std::string& name, const Template& from) {
    std::vector<TypePtr> ranges;
    std::int64_t count = 1;
    for (const Declaration& parameter : openParameters(from)) {
        ranges.push_back(translator_.typeOf(parameter, from.instantiation != nullptr ? system_ : global_));
        if (!ranges.back()->ranged || (parameter.reference && !ranges.back()->constant)) {
            terms_.fail(
                phrase("unbound-parameter",
                       "The parameter “%1” needs an argument in the system definition, or a range such as int[0,3]."),
                parameter.span);
        }
        count *= ranges.back()->count();
        terms_.require(limits::instances, count, parameter.span);
    }
    terms_.require(limits::instances, count + std::ssize(processes_), {});
    const std::uint32_t source = terms_.current();
    forEachCombination(ranges, [&](const std::vector<std::int32_t>& values) {
        Arguments arguments{.source = source};
        std::string listed;
        for (const std::int32_t value : values) {
            arguments.values.push_back(translator_.constantSymbol(value).operand);
            listed += (listed.empty() ? "(" : ",") + std::to_string(value);
        }
        instantiate(listed.empty() ? name : name + listed + ')', from, std::move(arguments));
    });
}

void Instantiator::bindAll(const std::vector<Declaration>& parameters, const Arguments& arguments, Scope& scope,
                           const std::string& owner) {
    if (parameters.size() != arguments.values.size()) {
        terms_.reopen(arguments.source);
        terms_.fail(wrongArgumentCount, arguments.span, {std::to_string(parameters.size())});
    }
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        translator_.bind(parameters[i], arguments.values[i], arguments.source, scope, owner);
    }
}

void Instantiator::instantiate(const std::string& name, const Template& from, Arguments arguments) {
    const Template* step = &from;
    for (; step->instantiation != nullptr; step = step->base) {
        std::vector<Declaration> parameters = openParameters(*step);
        // On the way to the automaton a value is only handed on: it must not become a variable.
        for (Declaration& parameter : parameters) {
            auto type = std::make_shared<TypeName>(*parameter.type);
            type->constant = type->constant || (!parameter.reference && translator_.typeOf(parameter, system_)->data);
            parameter.type = std::move(type);
        }
        Scope scope(&system_);
        bindAll(parameters, arguments, scope, {});
        arguments = {.source = systemSource_, .span = step->instantiation->call.span};
        terms_.spend(1, arguments.span);
        for (const Expression& argument : step->instantiation->call.operands) {
            arguments.values.push_back(translator_.operand(argument, scope));
        }
    }
    const Automaton& automaton = model_.automata[step->automaton];
    ProcessScope process{name, step->automaton, Scope(&global_), static_cast<Address>(terms_.program().cells.size())};
    bindAll(openParameters(*step), arguments, process.scope, name + '.');
    translator_.declareAll(sourceOf(automaton.declarations, file_, automaton.name, {}, Field::Declarations),
                           process.scope, name + '.');
    process.endCell = static_cast<Address>(terms_.program().cells.size());
    processes_.push_back(std::move(process));
}

} // namespace faultscope::compiled
