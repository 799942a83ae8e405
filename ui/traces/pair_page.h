#pragma once

#include "ui/jobs/job.h"
#include "ui/traces/trace_page.h"

class QComboBox;

namespace faultscope::ui {

class FlowLayout;

/// A confusing pair with all that it takes to show it.
struct PairOnPlant {
    ObservedPlant plant;
    ConfusingPair pair;
    std::optional<std::int64_t> delay; ///< The bound that it exceeds, if the question had one.
    QString name;                      ///< What sets it apart from the others on its page, such as its site.
};

/// The same with its trace, which for a long pair is work for a job.
struct TracedPair {
    explicit TracedPair(PairOnPlant found)
        : shown(std::move(found)), trace(pairTrace(shown.plant, shown.pair, shown.delay)) {}

    PairOnPlant shown;
    Trace trace;
};

/// The pair alone or, with sites, one for each, under its own sensors.
std::vector<TracedPair> tracedPerSite(PairOnPlant found);

/// Changes the model's view to the pair's own, with one more sensor that shows `event` as itself. Under an observer,
/// it is watched in the locations where the pair takes it unseen. With sites, the pair's site gets it.
void addSensor(Model& model, const PairOnPlant& shown, EventId event);

/// The two runs side by side, and the sensors that would tell them apart.
class PairPage : public TracePage {
    Q_OBJECT

public:
    explicit PairPage(QWidget* parent = nullptr);

    /// At least one. It shows the first where its runs part, and a switch if there are several.
    void setPairs(std::vector<TracedPair> pairs);
    /// One must have been set.
    [[nodiscard]] const PairOnPlant& shown() const { return pairs_.at(current_).shown; }

signals:
    void sensorWanted(faultscope::EventId event);

private:
    void turnTo(std::size_t pair);
    void offerSensors();
    void goRoundAgain();

    std::vector<TracedPair> pairs_;
    std::size_t current_ = 0;
    QComboBox* choice_;
    FlowLayout* sensors_;
    Job job_;
};

} // namespace faultscope::ui
