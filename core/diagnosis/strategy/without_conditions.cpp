// A question under conditions borrows from plain ones, which have more shortcuts. Their worst pairs show where to look,
// and their delays are upper bounds if they see no more than the conditions let through.

#include "core/diagnosis/strategy/shortcuts.h"

#include <utility>

namespace faultscope {
namespace {

class WithoutConditions final : public Shortcut {
public:
    WithoutConditions(Inquiry& inquiry, View view, bool boundsAbove)
        : outer_(inquiry), view_(std::move(view)), boundsAbove_(boundsAbove),
          timed_(view_, inquiry.plant.timed(), inquiry.plant.tuning()),
          twin_(inquiry.plant.timed(), timed_, true, inquiry.twin.fault(), inquiry.plant.tuning()),
          plain_{inquiry.plant, twin_, inquiry.limit, inquiry.leastDelay, known_, {}, &inquiry},
          allPairs_(plain_, std::make_unique<SearchSpace>(twin_), Attempt::Proves::Both),
          shortcuts_(shortcutsFor(plain_)) {}

    bool advance(std::uint64_t budget) override {
        const std::uint64_t before = known_.states;
        giveTurns(shortcuts_, plain_, budget);
        if (!plain_.answered()) {
            allPairs_.run(budget);
        }
        outer_.known.states += known_.states - before;
        if (boundsAbove_ || known_.upper == ZoneSearch::faultFree) {
            outer_.boundWithoutLatency(known_.upper);
        }
        return !plain_.answered();
    }

private:
    Inquiry& outer_;
    View view_;
    bool boundsAbove_;
    TimedView timed_;
    TwinPlant twin_;
    ConfusionBounds known_;
    Inquiry plain_;
    Attempt allPairs_;
    std::vector<std::unique_ptr<Shortcut>> shortcuts_;
};

} // namespace

Conditions addingPairs(const Conditions& conditions) {
    return {.latency = conditions.latency, .sites = conditions.sites, .failingSensors = conditions.failingSensors};
}

std::vector<std::unique_ptr<Shortcut>> withoutConditions(Inquiry& inquiry) {
    const Conditions adding = addingPairs(inquiry.twin.conditions());
    const Network& network = inquiry.plant.network();
    std::vector<std::unique_ptr<Shortcut>> shortcuts;
    shortcuts.push_back(std::make_unique<WithoutConditions>(inquiry, inquiry.twin.view().view(), adding.plain()));
    if (adding.latency > 0 || adding.failingSensors > 0) {
        shortcuts.push_back(std::make_unique<WithoutConditions>(inquiry, View::sensors(network, {}), true));
    } else {
        for (const std::vector<EventId>& site : adding.sites) {
            shortcuts.push_back(std::make_unique<WithoutConditions>(inquiry, View::sensors(network, site), true));
        }
    }
    return shortcuts;
}

} // namespace faultscope
