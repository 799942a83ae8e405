#pragma once

#include "core/cost/mean_cost.h"
#include "ui/questions/question.h"
#include "ui/traces/trace.h"

namespace faultscope::ui {

/// Opens the cycle behind a mean cost as a page to step through, with a chart of which sensors are on.
class CycleTab : public QObject {
    Q_OBJECT

public:
    struct Request {
        std::shared_ptr<const Model> model; ///< Its view is the one that is priced.
        bool plantsOwn = false;             ///< The plant's costs instead.
        bool greatest = true;
        std::optional<ExtremeCost> known; ///< Without it, it is computed again.
    };

    CycleTab(const QuestionContext& context, QObject* parent);

    void open(Request request);

private:
    struct Cycle {
        Trace trace;
        std::size_t start = 0; ///< The frame in which the whole cycle is lit.
        bool limit = false;
    };

    static Cycle prepare(const Request& request, Progress& progress);
    static void chart(Trace& trace, const PricedRun& run, bool sensors);

    QuestionContext context_;
    Job job_;
};

} // namespace faultscope::ui
