#include "ui/questions/observers/cost_text.h"

#include "ui/style/text.h"

#include <QCoreApplication>

namespace faultscope::ui {
namespace {

struct CostWords {
    Q_DECLARE_TR_FUNCTIONS(CostWords)
};

} // namespace

QJsonValue costRecord(const std::optional<Cost>& cost) {
    return cost ? QJsonValue(qt(toString(*cost))) : QJsonValue();
}

std::optional<Cost> costFrom(const QJsonValue& record) {
    if (record == "inf") {
        return Cost{.infinite = true};
    }
    const std::optional<Rational> value = parseRational(record.toString().toStdString());
    return value ? std::optional(Cost{*value}) : std::nullopt;
}

QJsonObject costRecord(const MeanCostResult& result) {
    const auto record = [](const std::optional<ExtremeCost>& extreme) {
        return extreme ? costRecord(extreme->cost) : QJsonValue();
    };
    return {{"least", record(result.least)}, {"greatest", record(result.greatest)}};
}

QString costText(const Cost& cost) {
    return cost.infinite ? QString("∞") : exactText(cost.value);
}

QString rateText(const Cost& cost, bool logicalTime) {
    return (logicalTime ? CostWords::tr("%1 per step") : CostWords::tr("%1 per time unit")).arg(costText(cost));
}

QString costSentence(const QJsonValue& record, bool logicalTime) {
    const std::optional<Cost> least = costFrom(record["least"]);
    const std::optional<Cost> greatest = costFrom(record["greatest"]);
    if (!least || !greatest) {
        return CostWords::tr("There is no mean cost, because time cannot pass for ever.");
    }
    if (greatest->infinite) {
        return CostWords::tr("In the long run it costs at least %1, and there is no upper limit.")
            .arg(rateText(*least, logicalTime));
    }
    return least == greatest ? CostWords::tr("In the long run it costs %1.").arg(rateText(*least, logicalTime))
                             : CostWords::tr("In the long run it costs between %1 and %2.")
                                   .arg(costText(*least), rateText(*greatest, logicalTime));
}

} // namespace faultscope::ui
