#pragma once

#include "ui/questions/question.h"

class QPushButton;
class QVBoxLayout;

namespace faultscope::ui {

class BoundField;

/// A question about the plant under the document's view and conditions, with one optional bound.
class ViewedQuestion : public Question {
    Q_OBJECT

public:
    [[nodiscard]] QJsonObject options() const override;
    void setOptions(const QJsonObject& options) override;

protected:
    /// The bound is kept under `boundKey`.
    ViewedQuestion(const QuestionContext& context, Description description, QString boundKey, BoundField* bound);

    [[nodiscard]] std::optional<std::int64_t> bound() const;
    void addOptions(QLayout* row);
    QPushButton* pairButton(const Finding& finding, const QJsonValue& pair, const QString& text, AnswerSheet& sheet);
    static QJsonArray warningsRecord(const std::vector<Message>& warnings);
    /// The record's warnings and, beside a known answer, why the rest is missing.
    static void presentWarnings(const QJsonObject& record, Answer answer, AnswerSheet& sheet);

private:
    static QString viewText(const Model& model);

    QString boundKey_;
    BoundField* bound_;
    QVBoxLayout* column_;
};

} // namespace faultscope::ui
