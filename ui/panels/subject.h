#pragma once

#include "ui/document/document.h"

#include <functional>

namespace faultscope::ui {

/// How a field reads and writes its value.
template <class Value>
struct Binding {
    std::function<Value()> get;
    std::function<void(const Value&)> set;
};

/// A part of the model that a form is about. It is looked up anew each time, since edits move things.
template <class Part>
struct Subject {
    Document* document = nullptr;
    QString undoText;
    std::function<const Part*(const Model&)> find;
    std::function<void(Model&, const std::function<void(Part&)>&)> change;

    /// `locate` takes the model, constant or not, and gives a pointer to the part or null.
    template <class Locate>
    static Subject at(Document& document, const QString& undoText, Locate locate) {
        return {&document, undoText, locate, [locate](Model& model, const std::function<void(Part&)>& edit) {
                    if (Part* part = locate(model)) {
                        edit(*part);
                    }
                }};
    }

    /// Keystrokes in one field, which have one `mergeKey`, are one undo step.
    template <class Value>
    [[nodiscard]] Binding<Value> bind(const std::function<Value(const Part&)>& get,
                                      const std::function<void(Part&, const Value&)>& set,
                                      const QString& mergeKey = {}) const {
        return {[self = *this, get] {
                    const Part* part = self.find(self.document->model());
                    return part == nullptr ? Value{} : get(*part);
                },
                [self = *this, set, mergeKey](const Value& value) {
                    self.document->edit(
                        self.undoText, [&](Model& model) { self.change(model, [&](Part& part) { set(part, value); }); },
                        mergeKey);
                }};
    }

    /// For a member that `Value` converts to and from, such as an enumeration as its rank.
    template <class Value, class Member>
    [[nodiscard]] Binding<Value> as(Member Part::* member, const QString& mergeKey = {}) const {
        return bind<Value>([member](const Part& part) { return static_cast<Value>(part.*member); },
                           [member](Part& part, const Value& value) { part.*member = static_cast<Member>(value); },
                           mergeKey);
    }

    [[nodiscard]] Binding<std::string> text(std::string Part::* member) const {
        return as<std::string>(member, "field");
    }

    [[nodiscard]] Binding<std::string> text(Label Part::* member) const {
        return bind<std::string>([member](const Part& part) { return (part.*member).text; },
                                 [member](Part& part, const std::string& text) { (part.*member).text = text; },
                                 "field");
    }
};

} // namespace faultscope::ui
