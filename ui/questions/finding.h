#pragma once

// Answers are records in JSON, by names rather than ids, so that one just found and one read back with the document
// are presented by the same code.

#include "core/diagnosis/confusing_pair.h"
#include "ui/jobs/job.h"

#include <QJsonArray>
#include <QJsonObject>

#include <any>

namespace faultscope::ui {

class Document;

/// What a question's answer depends on.
enum class Basis : std::uint8_t { Plant, PlantAndView };

quint64 revisionOf(const Document& document, Basis basis);

/// What came of asking a question.
struct Finding {
    QJsonObject record; ///< Kept with the document.
    std::any extra;     ///< What is too large for that, and is gone on reopening.

    // The panel fills in the rest.
    std::optional<JobFailure> failure;
    std::shared_ptr<const Model> model; ///< The one asked about or, if read back, the one that was opened.
    Basis basis = Basis::Plant;
    quint64 revision = 0;
    std::uint64_t states = 0;

    [[nodiscard]] bool isCurrent(const Document& document) const { return revision == revisionOf(document, basis); }
};

QJsonValue toRecord(Answer answer);
Answer answerFrom(const QJsonValue& record);

/// Null for none.
QJsonValue toRecord(const std::optional<std::int64_t>& number);
std::optional<std::int64_t> numberFrom(const QJsonValue& record);

/// In parts, so that it is shown in the language of whoever opens the document. Null for none.
QJsonValue toRecord(const std::optional<Message>& message);
std::optional<Message> messageFrom(const QJsonValue& record);

QJsonArray toRecord(const Network& network, const std::vector<EventId>& events);
QStringList namesFrom(const QJsonValue& record);

/// Only the part that the view's kind uses.
QJsonObject toRecord(const ViewChoice& view);
/// `view` with that part replaced.
ViewChoice viewFrom(const QJsonValue& record, ViewChoice view = {});

/// A pair with the view that it is confusing under and the bound that it exceeds. Null for none.
QJsonValue toRecord(const Network& network, const std::optional<ConfusingPair>& pair, const ViewChoice& view,
                    std::optional<std::int64_t> delay);

/// The record with its very long pairs left empty: they would weigh on every edit and every save.
QJsonValue withoutLongPairs(const QJsonValue& record);

} // namespace faultscope::ui
