#pragma once

#include "ui/jobs/job.h"
#include "ui/traces/trace_page.h"

namespace faultscope::ui {

class FlowLayout;

/// A confusing pair with all that it takes to show it.
struct PairOnPlant {
    ObservedPlant plant;
    ConfusingPair pair;
    std::optional<std::int64_t> delay; ///< The bound that it exceeds, if the question had one.
};

/// The same with its trace, which for a long pair is work for a job.
struct TracedPair {
    explicit TracedPair(PairOnPlant found)
        : shown(std::move(found)), trace(pairTrace(shown.plant, shown.pair, shown.delay)) {}

    PairOnPlant shown;
    Trace trace;
};

/// Changes the model's view to the pair's own, with one more sensor that shows `event` as itself. Under an observer,
/// it is watched in the locations where the pair takes it unseen.
void addSensor(Model& model, const PairOnPlant& shown, EventId event);

/// The two runs side by side, and the sensors that would tell them apart.
class PairPage : public TracePage {
    Q_OBJECT

public:
    explicit PairPage(QWidget* parent = nullptr);

    void setPair(TracedPair traced);
    /// One must have been set.
    [[nodiscard]] const PairOnPlant& shown() const { return *shown_; }

signals:
    void sensorWanted(faultscope::EventId event);

private:
    void offerSensors();
    void goRoundAgain();

    std::optional<PairOnPlant> shown_;
    FlowLayout* sensors_;
    Job job_;
};

} // namespace faultscope::ui
