#pragma once

#include "core/compile/labels/types.h"

#include <functional>
#include <unordered_map>
#include <unordered_set>

namespace faultscope::compiled {

/// A compiled expression.
struct Operand {
    TermId term{};
    TypePtr type;
    bool addressed = false; ///< The term gives its address, and not its value. Always so but for integers.
    bool writable = false;
    TermId shift{}; ///< For a clock: the 3 of `x + 3`.
    Span span;
    std::optional<TermId> subtracted; ///< For a clock: the address of the y of `x - y`.
    std::optional<double> real;       ///< For a real number that is a constant.
};

struct Symbol {
    enum class Kind : std::uint8_t { Value, Type, Function };
    struct Parameter {
        TypePtr type;
        bool reference = false;
    };

    Kind kind = Kind::Value;
    Operand operand; ///< Of a type or a function, only the type counts.
    std::uint32_t function = 0;
    std::vector<Parameter> parameters;
    std::vector<Message> refusals; ///< What a function holds that cannot be analysed. They count once it is called.
};

class Scope {
public:
    explicit Scope(const Scope* outer = nullptr) : outer_(outer) {}

    /// False if this very scope has the name already.
    bool declare(const std::string& name, Symbol symbol) { return symbols_.emplace(name, std::move(symbol)).second; }
    [[nodiscard]] const Symbol* find(const std::string& name) const;
    [[nodiscard]] std::vector<std::string> names(const std::function<bool(const Symbol&)>& wanted) const;

    /// Notes that a declaration with a mistake may have been about this name, so its uses are not reported too.
    void doubt(std::string name) { doubtful_.insert(std::move(name)); }
    /// Throws an Error that Findings drops, if the name is in doubt.
    void requireUndoubted(const std::string& name) const;

private:
    const Scope* outer_;
    std::unordered_map<std::string, Symbol> symbols_;
    std::unordered_set<std::string> doubtful_;
};

} // namespace faultscope::compiled
