#pragma once

#include "core/base/progress.h"

#include <QJsonValue>
#include <QWidget>

#include <functional>

class QFrame;
class QPushButton;
class QVBoxLayout;

namespace faultscope::ui {

class Document;
class Workspace;

/// "3 time units" or "3 steps".
QString durationText(std::int64_t length, bool logicalTime);
/// A plural phrase for that count, in the user's language.
QString counted(Phrase what, std::int64_t count);

/// An answer as it is written, from the top down. All texts are plain.
class AnswerSheet : public QWidget {
    Q_OBJECT

public:
    AnswerSheet(Document& document, Workspace& workspace, QWidget* parent = nullptr);

    /// The card with the answer in one sentence.
    void verdict(Answer answer, const QString& sentence, const QString& detail = {});
    /// The card for an analysis that was cancelled or reached a limit.
    void unknown(const std::optional<Message>& reason);
    /// The card for a mistake in the model, with a link to it.
    void error(const Message& message);
    /// Adds to the card what the answer assumes.
    void qualify(const QString& text);
    void warning(const Message& message);
    void heading(const QString& text);
    void note(const QString& text);
    /// A line with an optional sign before it and an optional button after it.
    void row(std::optional<Answer> sign, const QString& text, QWidget* button = nullptr);
    /// Widgets that wrap like words.
    void flow(const QList<QWidget*>& widgets);
    void add(QWidget* widget);

    /// A small button to put in a row or a flow. `name` is its object name.
    QPushButton* button(const QString& name, const QString& text, const QString& iconName, std::function<void()> act);
    /// One that makes a recorded view the document's, and says so while it is.
    QPushButton* applyButton(const QJsonValue& view);
    void apply(const QJsonValue& view);
    [[nodiscard]] bool isApplied(const QJsonValue& view) const;

    /// Takes the colour out of the verdict.
    void setOutOfDate(bool outOfDate);

private:
    QVBoxLayout* card(const QString& iconName, const QString& sentence, Answer tone);
    QWidget* link(const Place& place);

    Document& document_;
    Workspace& workspace_;
    QVBoxLayout* column_;
    QFrame* card_ = nullptr;
    QVBoxLayout* cardWords_ = nullptr;
    Answer tone_ = Answer::Unknown;
};

} // namespace faultscope::ui
