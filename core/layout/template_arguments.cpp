#include "core/layout/template_arguments.h"

#include "core/language/parser.h"

#include <algorithm>

namespace faultscope {
namespace {

using Arguments = decltype(DrawingContext::arguments);

/// "c" and "[2]" for `c[2]`, with "[i]" for any index that is not a number. No name for what is not a reference.
std::pair<std::string, std::string> referenceIn(const Expression& argument) {
    if (argument.kind != Expression::Kind::Index) {
        return {argument.kind == Expression::Kind::Name ? argument.name : "", ""};
    }
    const auto [name, indices] = referenceIn(argument.operands.front());
    const Expression& last = argument.operands.back();
    return {name, indices + '[' + (last.kind == Expression::Kind::Number ? std::to_string(last.number) : "i") + ']'};
}

void bindArguments(const Instantiation& caller, const std::vector<Declaration>& parameters, Arguments& arguments) {
    for (std::size_t k = 0; k < std::min(parameters.size(), caller.call.operands.size()); ++k) {
        const auto [name, indices] = referenceIn(caller.call.operands[k]);
        if (name.empty()) {
            continue;
        }
        // A partial instantiation passes on what it is given.
        const auto given = arguments.find({caller.name, name});
        for (const std::string& passed : given != arguments.end() ? given->second : std::set{name}) {
            arguments[{caller.call.name, parameters[k].name}].insert(passed + indices);
        }
    }
}

} // namespace

Arguments templateArguments(const Model& model) {
    Arguments arguments;
    if (std::ranges::all_of(model.automata, [](const Automaton& one) { return one.parameters.text.empty(); })) {
        return arguments;
    }
    try {
        const std::vector<Instantiation> all = parseSystem({model.system.text}).instantiations;
        std::map<std::string, std::vector<Declaration>> parameters;
        for (const Automaton& automaton : model.automata) {
            parameters[automaton.name] = parseParameters({automaton.parameters.text});
        }
        for (const Instantiation& partial : all) {
            parameters.emplace(partial.name, partial.parameters);
        }
        // Each is written after those that it instantiates.
        std::for_each(all.rbegin(), all.rend(), [&](const Instantiation& caller) {
            bindArguments(caller, parameters[caller.call.name], arguments);
        });
    } catch (const Error&) {
        return {}; // Validation reports the mistake.
    }
    return arguments;
}

} // namespace faultscope
