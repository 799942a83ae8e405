#pragma once

#include "ui/questions/question.h"

namespace faultscope::ui {

/// What the questions that look for a cheaper view share: Problems 4 and 5 of the paper.
class ViewSearch : public Question {
    Q_OBJECT

public:
    using Question::Question;

protected:
    /// Sets the options one below the other.
    void stackOptions(const QList<QWidget*>& fields);

    /// The part of the record that the functions below read.
    template <class Result>
    static QJsonObject searchRecord(const Network& network, const Result& result,
                                    std::optional<std::int64_t> delay = {}, std::optional<std::int64_t> size = {}) {
        QJsonArray warnings;
        for (const Message& warning : result.warnings) {
            warnings << toRecord(warning);
        }
        return {{"warnings", warnings},
                {"exists", toRecord(result.exists)},
                {"bound", toRecord(delay)},
                {"size", toRecord(size)},
                {"logical", network.logicalTime()},
                {"witness", toRecord(network, result.witness, ViewChoice(), delay)},
                {"stopped", toRecord(result.stopped)}};
    }
    static QJsonObject setRecord(const Network& network, const std::vector<EventId>& sensors);

    /// Writes the verdict for a search that found nothing. `none` says so if that is due to the bound on the size.
    void presentNothing(const Finding& finding, const QString& none, AnswerSheet& sheet);
    /// What a view that was found guarantees.
    static QString promise(const QJsonObject& record);
    /// Says why the search ended early, if it did, and where the verdict holds for an empty reason.
    static void presentWarnings(const QJsonObject& record, AnswerSheet& sheet);
    static QString listed(const QJsonValue& names);
    static QString sensorCount(std::int64_t count);

private:
    static void presentEmptyReasons(const QJsonObject& record, AnswerSheet& sheet);
};

} // namespace faultscope::ui
