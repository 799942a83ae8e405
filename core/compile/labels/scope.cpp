#include "core/compile/labels/scope.h"

#include "core/compile/labels/findings.h"

#include <algorithm>

namespace faultscope::compiled {

const Symbol* Scope::find(const std::string& name) const {
    for (const Scope* scope = this; scope != nullptr; scope = scope->outer_) {
        if (const auto found = scope->symbols_.find(name); found != scope->symbols_.end()) {
            return &found->second;
        }
    }
    return nullptr;
}

std::vector<std::string> Scope::names(const std::function<bool(const Symbol&)>& wanted) const {
    std::vector<std::string> result;
    for (const Scope* scope = this; scope != nullptr; scope = scope->outer_) {
        for (const auto& [name, symbol] : scope->symbols_) {
            if (wanted(symbol)) {
                result.push_back(name);
            }
        }
    }
    std::ranges::sort(result);
    return result;
}

void Scope::requireUndoubted(const std::string& name) const {
    for (const Scope* scope = this; scope != nullptr; scope = scope->outer_) {
        if (scope->doubtful_.contains(name)) {
            throw Error(Findings::consequence);
        }
    }
}

} // namespace faultscope::compiled
