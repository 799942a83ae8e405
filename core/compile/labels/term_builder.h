#pragma once

#include "core/language/limits.h"
#include "core/network/evaluator.h"

namespace faultscope::compiled {

/// Adds terms to a program, folding what is constant. What would fail is left unfolded, since it may never run.
class TermBuilder {
public:
    explicit TermBuilder(Program& program) : program_(program), evaluator_(program) {}

    [[nodiscard]] Program& program() const { return program_; }

    /// Keeps a text for the messages about its terms, and makes it the one that spans refer to.
    const Source& open(Source source);
    [[nodiscard]] std::uint32_t current() const { return source_; }
    void reopen(std::uint32_t source) { source_ = source; }
    [[nodiscard]] Place place(Span span) const { return program_.sources[source_].place(span); }
    /// Throws an Error whose first argument is the text of the span.
    [[noreturn]] void fail(Phrase what, Span span, std::vector<std::string> more = {}) const;
    void require(const LanguageLimit& limit, std::int64_t amount, Span span) const;
    void spend(std::int64_t parts, Span span) { require(limits::expansion, program_.parts += parts, span); }

    TermId constant(std::int32_t value);
    /// Any term, as it is.
    TermId add(Term term, std::span<const TermId> operands);
    TermId add(Term term, std::initializer_list<TermId> operands) { return add(term, std::span(operands)); }
    TermId load(TermId address, Span span);
    TermId offset(TermId address, std::int32_t cells, Span span);
    TermId element(Term shape, TermId address, TermId subscript);
    TermId binary(Operator operation, TermId a, TermId b, Span span);
    /// 1 for anything but 0.
    TermId truth(TermId term, Span span);
    TermId negation(TermId id, Span span);
    /// And or Or.
    TermId junction(Op op, std::vector<TermId> parts, Span span);
    TermId sum(std::span<const TermId> parts, Span span);
    TermId choice(TermId condition, TermId then, TermId otherwise, Span span);
    TermId sequence(std::vector<TermId> statements, Span span);
    TermId clockTest(TermId clock, Operator comparison, TermId bound, Span span);
    TermId differenceTest(TermId clock, TermId subtracted, Operator comparison, TermId bound, Span span);
    /// Conjunctions of clock bounds, once the integers are known, of which one holds exactly when the term does.
    std::vector<TermId> alternatives(TermId id);
    TermId call(std::uint32_t function, std::span<const TermId> arguments, Span span);

    /// Evaluates now, with the variables as they start: the term's value or, if `cells` is not 0, those at it.
    std::vector<std::int32_t> evaluate(TermId term, std::int32_t cells = 0);

private:
    std::vector<TermId> alternativesOfAll(const std::vector<TermId>& parts, Span span);
    std::vector<TermId> alternativesOfAny(const std::vector<TermId>& parts, Span span);
    void noteAccess(TermId address, bool writes, Traits& traits);
    void noteAccesses(Term& term, std::span<const TermId> operands);

    Program& program_;
    Evaluator evaluator_;
    std::uint32_t source_ = 0;
};

} // namespace faultscope::compiled
