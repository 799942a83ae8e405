#include "ui/document/diagram_ref.h"

#include <iterator>

namespace faultscope::ui {
namespace {

template <class AnyModel>
auto* diagramIn(AnyModel& model, DiagramRef ref) {
    const auto count = ref.isObserver() ? std::ssize(model.observers) : std::ssize(model.automata);
    if (ref.index < 0 || ref.index >= count) {
        return static_cast<decltype(model.automata.data())>(nullptr);
    }
    return ref.isObserver() ? &model.observers[ref.index].automaton : &model.automata[ref.index];
}

} // namespace

DiagramRef DiagramRef::named(const Model& model, std::string_view name) {
    for (const DiagramRef ref : all(model)) {
        if (ref.in(model)->name == name) {
            return ref;
        }
    }
    return {};
}

std::vector<DiagramRef> DiagramRef::all(const Model& model) {
    std::vector<DiagramRef> refs;
    refs.reserve(model.automata.size() + model.observers.size());
    for (int i = 0; i < std::ssize(model.automata); ++i) {
        refs.push_back(automaton(i));
    }
    for (int i = 0; i < std::ssize(model.observers); ++i) {
        refs.push_back(observer(i));
    }
    return refs;
}

const Automaton* DiagramRef::in(const Model& model) const {
    return diagramIn(model, *this);
}

Automaton* DiagramRef::in(Model& model) const {
    return diagramIn(model, *this);
}

bool DiagramRef::isSpecificationIn(const Model& model) const {
    return isObserver() && in(model) != nullptr && model.observers[index].specification;
}

DrawingContext DiagramRef::contextIn(const Model& model) const {
    return switchesSensorsIn(model) ? observerContext() : plantContext(model);
}

} // namespace faultscope::ui
