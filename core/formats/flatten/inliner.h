#pragma once

#include "core/formats/flatten/memory.h"

#include <functional>
#include <map>

namespace faultscope::compiled {

/// What labels are flattened with.
struct FlatContext {
    const Program& program;
    Ranges& ranges;
    FlatMemory& memory;
};

/// Walks terms into formulas, through calls. A guard must become one expression and an update may become statements:
/// the two kinds of inliner differ in how they branch, loop and store.
class Inliner {
public:
    explicit Inliner(FlatContext context) : context_(context) {}
    virtual ~Inliner() = default;
    Inliner(const Inliner&) = delete;
    Inliner& operator=(const Inliner&) = delete;

    struct Pointer {
        Formula address = nullptr;
        std::vector<Address> cells; ///< Those it can be, sorted.
    };

    Formula value(TermId id);
    Pointer pointer(TermId id);
    void execute(TermId id);
    /// The clock or variable, if one name will do for all cells that the pointer can be.
    Formula named(const Pointer& at);
    Formulas& formulas() { return formulas_; }

protected:
    using Branch = std::function<Formula()>;

    virtual Formula branch(Formula condition, const Branch& then, const Branch& otherwise) = 0;
    virtual void loop(const Term& term) = 0;
    /// Negative addresses are flags that say whether a function has returned.
    virtual Formula readLocal(Address cell) = 0;
    virtual void writeLocal(Address cell, Formula value) = 0;
    /// Notes what a local holds here anyway or, with null, that it no longer matters.
    virtual void learn(Address cell, Formula value) = 0;
    virtual void writeState(Formula target, Formula value) = 0;
    /// The same value, safe from later writes.
    virtual Formula keep(Formula value) = 0;
    /// Getting here is an error in the model.
    virtual void fail() = 0;

    [[nodiscard]] const FlatContext& context() const { return context_; }
    Formula choose(Formula condition, const Branch& then, const Branch& otherwise);
    Formula nothing() { return formulas_.number(0); }
    /// Whether a loop goes round once more.
    Formula continues(const Term& loop);
    /// Notes that the function has not returned yet.
    void learnRunning() { learn(returned_, nothing()); }

private:
    [[nodiscard]] TermId operand(const Term& term, std::size_t i) const { return context_.program.operand(term, i); }
    [[nodiscard]] bool hasEffects(TermId id) const;
    Formula keepBefore(Formula value, std::span<const TermId> later);
    Formula forEachCell(const Pointer& at, std::span<const Address> cells,
                        const std::function<Formula(Address)>& visit);
    Pointer shifted(Pointer at, std::int32_t offset);
    Pointer element(const Term& term);
    Pointer cellPointer(Address cell) { return {formulas_.number(cell), {cell}}; }
    Formula read(const Pointer& at);
    void write(const Pointer& at, Formula value);
    Formula junction(const Term& term);
    Formula assign(const Term& term, bool used);
    Formula same(const Term& term);
    Pointer copy(const Term& term);
    void call(const Term& term);
    void sequence(std::span<const TermId> statements);

    FlatContext context_;
    Formulas formulas_;
    std::map<Address, Pointer> references_;
    Address returned_ = -1; ///< The flag of the function being inlined.
    int depth_ = 0;
};

/// Either may be empty.
void appendStatement(std::string& statements, const std::string& more);

/// The statements of an update.
std::string flattenUpdate(FlatContext context, TermId update);

} // namespace faultscope::compiled
