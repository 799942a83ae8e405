#pragma once

#include "core/network/program.h"

#include <utility>

namespace faultscope::compiled {

struct Failure {
    Message message;
    /// False if an integer only left its range: evaluation then went on, and its results mean something.
    bool halted = false;
};

inline constexpr Phrase outOfRange = phrase("out-of-range", "“%1” gives %2 the value %3, outside its range %4 to %5.");
inline constexpr Phrase negativeAmount = phrase("negative-amount", "“%1” is %2, but must not be negative.");
inline constexpr Phrase indexOutside = phrase("index-outside", "In “%1” the index is %2, outside the range %3 to %4.");
inline constexpr Phrase differenceOutsidePlant =
    phrase("unsupported-clock-difference", "Only the plant's automata can test a difference of clocks (“%1”).");

/// Runs terms. It never throws: what goes wrong waits in takeFailure.
class Evaluator {
public:
    explicit Evaluator(const Program& program) : program_(program) {}

    /// For a term that sets nothing. The clock bounds that it meets go to `bounds`.
    std::int32_t read(TermId term, std::span<const std::int32_t> values, ClockConstraint* bounds = nullptr);
    void run(TermId term, std::span<std::int32_t> values, std::vector<ClockReset>& resets);
    /// What is in a cell, with the values of the last read.
    [[nodiscard]] std::int32_t load(Address address) const;

    /// The first failure since the last call.
    std::optional<Failure> takeFailure();
    /// What updates have charged since the last call.
    std::int64_t takeCharge() { return std::exchange(charge_, 0); }
    /// Of the last read or run.
    [[nodiscard]] std::int64_t operations() const { return operations_; }

private:
    std::int32_t evaluate(TermId id);
    std::int32_t compute(const Term& term);
    std::int32_t operand(const Term& term, std::size_t position) { return evaluate(program_.operand(term, position)); }
    std::int32_t element(const Term& term);
    std::int32_t arithmetic(const Term& term, std::int64_t a, std::int64_t b);
    std::int32_t junction(const Term& term);
    std::int32_t assign(const Term& term);
    std::int32_t cellwise(const Term& term);
    std::int32_t call(const Term& term);
    void loop(const Term& term);
    std::int32_t clockTerm(const Term& term);
    std::int32_t differenceTest(const Term& term);
    std::int32_t natural(const Term& term, std::int32_t value);
    void store(const Term& term, Address address, std::int32_t value);
    bool mayGoOn(const Term& term);
    std::int32_t halt(Message message);

    const Program& program_;
    std::span<const std::int32_t> values_;
    std::span<std::int32_t> writable_;
    ClockConstraint* bounds_ = nullptr;
    std::vector<ClockReset>* resets_ = nullptr;
    std::vector<std::int32_t> locals_;
    std::vector<std::int32_t> arguments_;
    std::optional<Message> failure_;
    bool halted_ = false;
    bool returning_ = false;
    std::int64_t operations_ = 0;
    std::int64_t charge_ = 0;
};

} // namespace faultscope::compiled
