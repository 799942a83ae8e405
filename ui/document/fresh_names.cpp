#include "ui/document/fresh_names.h"

#include "core/model/names.h"

#include <set>

namespace faultscope::ui {

std::string unusedName(const Model& model, const std::string& stem) {
    std::set<std::string> taken;
    for (const NameInScope& name : namesInScope(model, {})) {
        taken.insert(name.name);
    }
    std::string name = stem;
    for (int number = 2; taken.contains(name) || findAutomaton(model, name) != nullptr; ++number) {
        name = stem + std::to_string(number);
    }
    return name;
}

} // namespace faultscope::ui
