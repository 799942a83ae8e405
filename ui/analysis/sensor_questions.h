#pragma once

// The questions that look for a cheaper view: Problems 4 and 5 of the paper.

#include "ui/analysis/question.h"

class QComboBox;

namespace faultscope::ui {

class BoundField;

/// What they share: when no view works, all sensors together are confused by some pair.
class ViewSearch : public Question {
    Q_OBJECT

public:
    using Question::Question;

protected:
    /// Writes the verdict for a search that found nothing. `none` says so if that is due to the bound on the size.
    void presentNothing(const Finding& finding, const QString& none, AnswerSheet& sheet);
    /// What a view that was found guarantees.
    static QString promise(const QJsonObject& record);
    /// Says why the search ended early, if it did.
    static void presentStop(const QJsonObject& record, AnswerSheet& sheet);
    static QString listed(const QJsonValue& names);
};

class SensorsQuestion : public ViewSearch {
    Q_OBJECT

public:
    explicit SensorsQuestion(const Desk& desk);

    [[nodiscard]] QJsonObject options() const override;
    void setOptions(const QJsonObject& options) override;
    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;

private:
    static void presentVerdict(const QJsonObject& record, AnswerSheet& sheet);
    void presentReasons(const Finding& finding, AnswerSheet& sheet);

    QComboBox* goal_;
    BoundField* delay_;
    BoundField* size_;
};

/// The least delay that each number of sensors can give.
class TradeOffQuestion : public ViewSearch {
    Q_OBJECT

public:
    explicit TradeOffQuestion(const Desk& desk);

    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;

private:
    void presentChart(const QJsonArray& points, AnswerSheet& sheet);
};

class MaskQuestion : public ViewSearch {
    Q_OBJECT

public:
    explicit MaskQuestion(const Desk& desk);

    [[nodiscard]] QJsonObject options() const override;
    void setOptions(const QJsonObject& options) override;
    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;

private:
    BoundField* delay_;
    BoundField* size_;
};

} // namespace faultscope::ui
