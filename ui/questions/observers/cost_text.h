#pragma once

#include "core/cost/mean_cost.h"

#include <QJsonObject>
#include <QString>

namespace faultscope::ui {

/// Null for none.
QJsonValue costRecord(const std::optional<Cost>& cost);
std::optional<Cost> costFrom(const QJsonValue& record);
/// "least" and "greatest".
QJsonObject costRecord(const MeanCostResult& result);

/// "3.7", "7/3" or "∞".
QString costText(const Cost& cost);
/// "3.7 per time unit" or "3.7 per step".
QString rateText(const Cost& cost, bool logicalTime);
/// The range of a record with "least" and "greatest", as a sentence.
QString costSentence(const QJsonValue& record, bool logicalTime);

} // namespace faultscope::ui
