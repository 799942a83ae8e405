#include "core/diagnosis/strategy/shortcuts.h"

#include "core/reduce/abstraction.h"

#include <algorithm>
#include <list>

namespace faultscope {
namespace {

bool hasFixedView(const Inquiry& inquiry) {
    const View& view = inquiry.twin.view().view();
    return view.states.size() == 1 && view.clocks.empty();
}

/// Most witnesses, and most pairs that last the longest, are found among the runs that agree up to the fault.
class LockStep final : public Shortcut {
public:
    explicit LockStep(Inquiry& inquiry)
        : inquiry_(inquiry), twin_(inquiry.twin.unmirrored()),
          attempt_(inquiry, std::make_unique<LockStepSpace>(twin_), Attempt::Proves::Lower) {}

    bool advance(std::uint64_t budget) override {
        if (!attempt_.run(budget)) {
            return true;
        }
        if (!attempt_.found().lasso && attempt_.found().longest == ZoneSearch::faultFree) {
            inquiry_.known.upper = ZoneSearch::faultFree;
        }
        return false;
    }

private:
    Inquiry& inquiry_;
    TwinPlant twin_;
    Attempt attempt_;
};

/// Asks whether the fault can happen, and then how long a faulty run can show only what fault-free runs can.
class OneCopy final : public Shortcut {
public:
    explicit OneCopy(Inquiry& inquiry)
        : inquiry_(inquiry),
          alone_(inquiry.plant.timed(), inquiry.twin.view(), false, inquiry.twin.fault(), inquiry.plant.tuning()) {
        if (hasFixedView(inquiry)) {
            left_ = {ImitatedSpace::Precision::Sequences, ImitatedSpace::Precision::Symbols};
        }
    }

    bool advance(std::uint64_t budget) override {
        budget *= 2; // Its zones have half the clocks.
        FaultFreeRuns& normal = inquiry_.plant.faultFree(alone_.fault());
        const std::uint64_t before = normal.zones();
        const bool explored = normal.explore(budget);
        inquiry_.known.states += normal.zones() - before;
        if (normal.faultImpossible()) {
            inquiry_.known.upper = ZoneSearch::faultFree;
        }
        for (; explored && !left_.empty() && !inquiry_.answered(); left_.pop_back()) {
            if (!attempt_) {
                attempt_.emplace(
                    inquiry_, std::make_unique<ImitatedSpace>(alone_, normal, left_.back(), inquiry_.plant.progress()),
                    Attempt::Proves::Upper);
            }
            if (!attempt_->run(budget)) {
                return true;
            }
            conclude(*attempt_);
            attempt_.reset();
        }
        return !explored;
    }

private:
    void conclude(Attempt& attempt) {
        if (left_.back() == ImitatedSpace::Precision::Sequences && inquiry_.plant.network().logicalTime()) {
            inquiry_.known.lower =
                std::max(inquiry_.known.lower, attempt.found().lasso ? ZoneSearch::faultFree : attempt.found().longest);
        }
        Inquiry* const follower = inquiry_.answered() ? inquiry_.served : &inquiry_;
        if (const auto path = follower != nullptr ? attempt.worstPath() : std::nullopt) {
            follower->leads.push_back({Route(alone_, *path, 0), std::nullopt});
        }
    }

    Inquiry& inquiry_;
    TwinPlant alone_;
    std::vector<ImitatedSpace::Precision> left_; ///< The next is the last.
    std::optional<Attempt> attempt_;
};

/// Where nothing is seen the copies are independent, so the longest fault-free run is the best partner for every
/// faulty one. Where little is seen, it is often good enough. And no pair outlasts it.
class NormalRun final : public Shortcut {
public:
    explicit NormalRun(Inquiry& inquiry)
        : inquiry_(inquiry), twin_(inquiry.twin.unmirrored()),
          blind_(std::ranges::all_of(twin_.view().view().states, [](const View::State& state) {
              return std::ranges::count(state.symbols, View::unseen) == std::ssize(state.symbols);
          })) {}

    bool advance(std::uint64_t budget) override {
        budget *= blind_ ? 4 : 1;
        if (!attempt_) {
            FaultFreeRuns& normal = inquiry_.plant.faultFree(twin_.fault());
            const std::optional<Route>& route = normal.longest(budget);
            inquiry_.known.upper = std::min(inquiry_.known.upper, normal.duration());
            if (!route || inquiry_.answered()) {
                return true;
            }
            attempt_.emplace(inquiry_, std::make_unique<RoutedSpace>(twin_, Routes{std::nullopt, route}),
                             blind_ ? Attempt::Proves::Both : Attempt::Proves::Lower);
        }
        return !attempt_->run(budget);
    }

private:
    Inquiry& inquiry_;
    TwinPlant twin_;
    bool blind_;
    std::optional<Attempt> attempt_;
};

/// A cycle with an exact period makes a zone for each offset between the copies' timers. One that may also go faster
/// does not, and it seldom hides a fault for longer.
class ShortCycles final : public Shortcut {
public:
    explicit ShortCycles(Inquiry& inquiry) : inquiry_(inquiry) {}

    bool advance(std::uint64_t budget) override {
        if (!inquiry_.plant.shiftsZones && inquiry_.plant.tuning().headStart > 0) {
            return true;
        }
        if (!abstractions_) {
            const std::optional<Network> relaxed = withShortCyclesRelaxed(inquiry_.plant.network());
            abstractions_ = relaxed ? growingAbstractions(inquiry_, *relaxed, true) : nullptr;
        }
        return abstractions_ && abstractions_->advance(2 * budget);
    }

private:
    Inquiry& inquiry_;
    std::unique_ptr<Shortcut> abstractions_;
};

/// Looks for real pairs along the worst paths that the upper bounds have found.
class Confirmation final : public Shortcut {
public:
    explicit Confirmation(Inquiry& inquiry) : inquiry_(inquiry), twin_(inquiry.twin.unmirrored()) {}

    bool advance(std::uint64_t budget) override {
        constexpr std::size_t mostAtOnce = 3;
        for (; !inquiry_.leads.empty(); inquiry_.leads.pop_front()) {
            attempts_.emplace_front(inquiry_, std::make_unique<RoutedSpace>(twin_, std::move(inquiry_.leads.front())),
                                    Attempt::Proves::Lower);
        }
        while (attempts_.size() > mostAtOnce) {
            attempts_.pop_back();
        }
        attempts_.remove_if([&](Attempt& attempt) {
            std::uint64_t share = budget / attempts_.size();
            return !inquiry_.answered() && attempt.run(share);
        });
        return true;
    }

private:
    Inquiry& inquiry_;
    TwinPlant twin_;
    std::list<Attempt> attempts_; ///< The latest first.
};

std::vector<std::unique_ptr<Shortcut>> shortcutsUnderConditions(Inquiry& inquiry) {
    const Tuning& tuning = inquiry.plant.tuning();
    std::vector<std::unique_ptr<Shortcut>> shortcuts;
    if (inquiry.twin.conditions().violation) {
        return shortcuts;
    }
    if (tuning.withoutConditions) {
        shortcuts = withoutConditions(inquiry);
    }
    const Conditions adding = addingPairs(inquiry.twin.conditions());
    if (!adding.plain() && !inquiry.plant.network().logicalTime()) {
        if (tuning.fewAutomata) {
            shortcuts.push_back(growingAbstractions(inquiry, inquiry.plant.network(), false));
        }
        if (tuning.shortCycles) {
            shortcuts.push_back(std::make_unique<ShortCycles>(inquiry));
        }
        // It looks at the order of events and not at their times.
        if (tuning.oneCopy && adding == Conditions{.latency = adding.latency}) {
            shortcuts.push_back(std::make_unique<OneCopy>(inquiry));
        }
    }
    shortcuts.push_back(std::make_unique<Confirmation>(inquiry));
    return shortcuts;
}

} // namespace

void giveTurns(std::vector<std::unique_ptr<Shortcut>>& shortcuts, const Inquiry& inquiry, std::uint64_t budget) {
    std::erase_if(shortcuts, [&](const auto& shortcut) { return !inquiry.answered() && !shortcut->advance(budget); });
}

std::vector<std::unique_ptr<Shortcut>> shortcutsFor(Inquiry& inquiry) {
    if (!inquiry.twin.conditions().plain()) {
        return shortcutsUnderConditions(inquiry);
    }
    const Tuning& tuning = inquiry.plant.tuning();
    const Network& network = inquiry.plant.network();
    std::vector<std::unique_ptr<Shortcut>> shortcuts;
    if (tuning.fewAutomata && !network.logicalTime()) {
        shortcuts.push_back(growingAbstractions(inquiry, network, false));
    }
    if (tuning.lockStep) {
        shortcuts.push_back(std::make_unique<LockStep>(inquiry));
    }
    if (tuning.oneCopy) {
        shortcuts.push_back(std::make_unique<OneCopy>(inquiry));
    }
    if (tuning.oneCopy && !network.logicalTime() && hasFixedView(inquiry)) {
        shortcuts.push_back(precursors(inquiry));
    }
    if (tuning.shortCycles) {
        shortcuts.push_back(std::make_unique<ShortCycles>(inquiry));
    }
    shortcuts.push_back(std::make_unique<Confirmation>(inquiry));
    if (tuning.normalRun && !network.logicalTime()) {
        shortcuts.push_back(std::make_unique<NormalRun>(inquiry));
    }
    return shortcuts;
}

} // namespace faultscope
