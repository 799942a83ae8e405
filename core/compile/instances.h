#pragma once

// From the system definition to processes, each with the scope that its labels are read in.

#include "core/compile/compiler.h"

namespace faultscope::compiled {

/// What UPPAAL declares for every model.
extern const char* const builtInDeclarations;

struct ProcessScope {
    std::string name;
    std::size_t automaton = 0;
    Scope scope;
    Address firstCell = 0; ///< What it declares is from here to endCell.
    Address endCell = 0;
};

/// Each way to give all these ranges a value, the last one changing fastest.
void forEachCombination(const std::vector<TypePtr>& ranges,
                        const std::function<void(const std::vector<std::int32_t>&)>& visit);

class Instantiator {
public:
    Instantiator(const Model& model, const std::string& file, TermBuilder& terms, Translator& translator,
                 Findings& findings)
        : model_(model), file_(file), terms_(terms), translator_(translator), findings_(findings) {}

    /// Declares everything. The scopes live as long as this does.
    const std::deque<ProcessScope>& run();
    /// The cells that stand for rows of the event table, so that they can be a template's arguments.
    [[nodiscard]] const std::vector<Address>& rowChannels() const { return rowChannels_; }

private:
    /// What a name in the system definition stands for: an automaton, or an instantiation of an earlier one.
    struct Template {
        std::size_t automaton = 0;
        const Instantiation* instantiation = nullptr;
        const Template* base = nullptr;
    };
    struct Arguments {
        std::vector<Operand> values;
        std::uint32_t source = 0;
        Span span;
    };

    void nameAutomata();
    void readSystem();
    void declareRows();
    void define(const Instantiation& instantiation);
    const Template& findTemplate(const Expression& name);
    std::vector<Declaration> openParameters(const Template& from);
    void instantiateAll(const std::string& name, const Template& from);
    void instantiate(const std::string& name, const Template& from, Arguments arguments);
    void bindAll(const std::vector<Declaration>& parameters, const Arguments& arguments, Scope& scope,
                 const std::string& owner);

    const Model& model_;
    const std::string& file_;
    TermBuilder& terms_;
    Translator& translator_;
    Findings& findings_;
    Scope builtIn_;
    Scope global_{&builtIn_};
    Scope rows_{&global_};
    Scope system_{&rows_};
    SystemDefinition definition_;
    std::uint32_t systemSource_ = 0;
    std::deque<Template> templates_;
    std::unordered_map<std::string, const Template*> templatesByName_;
    std::deque<ProcessScope> processes_;
    std::vector<Address> rowChannels_;
};

} // namespace faultscope::compiled
