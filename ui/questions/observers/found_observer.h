#pragma once

// An observer that an analysis found, on its way from the answer into the document.

#include "ui/questions/question.h"

namespace faultscope::ui {

QJsonValue observerRecord(const Observer& observer);
/// None if the record is damaged.
std::optional<Observer> observerFrom(const QJsonValue& record);

/// Shows the observer on the canvas, as an ordinary one. Unless the document has it already, it is arranged and added
/// first, as one undo step. With `apply`, it becomes the view.
void openObserver(const QuestionContext& context, const QJsonValue& record, bool apply);

} // namespace faultscope::ui
