#pragma once

// The events as the window lists them, and the edits that keep the chosen view in step with them.

#include "core/model/model.h"

#include <QStringList>

namespace faultscope::ui {

struct EventRow {
    Event event;
    bool channel = false; ///< Declared in text. It gets a row in the model only once it is edited.

    bool operator==(const EventRow&) const = default;
};

/// The model's rows, then its channels and the elements of them that the view names.
std::vector<EventRow> eventRows(const Model& model);
std::vector<std::string> observableEvents(const Model& model);
std::vector<std::string> faultTypes(const Model& model);

/// In the order of the enumerators.
QStringList eventKindWords();
QStringList synchronisationWords();

/// An event that stops being observable leaves the view.
void editEvent(Model& model, const std::string& name, const std::function<void(Event&)>& change);
void removeEvent(Model& model, const std::string& name);
/// Gives each element of a channel array a row of its own. Throws Error if the model has mistakes.
void listElements(Model& model, const std::string& array);

/// Whether the chosen view can ever see it.
bool isSeen(const Model& model, const std::string& name);
/// Under a mask, an event that is turned on forms a class of its own.
void setSeen(Model& model, const std::string& name, bool seen);

std::optional<std::size_t> maskClassOf(const Model& model, const std::string& name);
/// Makes one class of exactly these events.
void groupEvents(Model& model, const std::vector<std::string>& names);

} // namespace faultscope::ui
