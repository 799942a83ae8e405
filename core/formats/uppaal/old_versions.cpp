#include "core/formats/uppaal/old_versions.h"

#include "core/compile/lint.h"
#include "core/formats/common/reading.h"
#include "core/language/parser.h"
#include "core/model/names.h"

#include <algorithm>
#include <map>
#include <set>

namespace faultscope {
namespace {

/// Per template, the positions of its parameters that some instantiation gives a variable.
std::map<std::string, std::set<std::size_t>> variableArguments(const Model& model) {
    std::set<std::string> variables;
    for (const NameInScope& declared : namesInScope(model, {.field = Field::System})) {
        if (declared.kind == NameInScope::Kind::Variable) {
            variables.insert(declared.name);
        }
    }
    std::map<std::string, std::set<std::size_t>> positions;
    for (const Instantiation& made : parseSystem({model.system.text}).instantiations) {
        for (std::size_t i = 0; i < made.call.operands.size(); ++i) {
            const Expression* root = &made.call.operands[i];
            while (root->kind == Expression::Kind::Index || root->kind == Expression::Kind::Member) {
                root = root->operands.data();
            }
            if (root->kind == Expression::Kind::Name && variables.contains(root->name) &&
                std::ranges::count(made.parameters, root->name, &Declaration::name) == 0) {
                positions[made.call.name].insert(i);
            }
        }
    }
    return positions;
}

} // namespace

void markReferences(Model& model, bool onlyOldLists) {
    try {
        auto positions = variableArguments(model);
        for (Automaton& automaton : model.automata) {
            const std::set<std::size_t>& given = positions[automaton.name];
            const auto parameters =
                given.empty() ? std::vector<Declaration>() : parseParameters({automaton.parameters.text});
            for (std::size_t i = parameters.size(); i-- > 0;) {
                const Declaration& parameter = parameters[i];
                if (given.contains(i) && !parameter.reference && !parameter.type->constant &&
                    (parameter.oldStyle || !onlyOldLists)) {
                    automaton.parameters.text.insert(parameter.span.offset, "&");
                }
            }
        }
    } catch (const Error&) {
        return; // The compiler will report it.
    }
}

void allowForOldVersions(LoadedModel& loaded, const std::string& file) {
    markReferences(loaded.model, false);
    for (Message& warning : compiled::keywordPrecedenceWarnings(loaded.model, file)) {
        noteOnce(loaded.notes, std::move(warning));
    }
}

} // namespace faultscope
