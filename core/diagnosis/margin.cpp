// More latency never helps, so the margin is found by bisection. It doubles from below first, because a check takes
// the longer the more events can be on their way.

#include "core/diagnosis/margin.h"

#include <algorithm>

namespace faultscope {
namespace {

class MarginSearch {
public:
    MarginSearch(const Network& network, const View& view, const MarginOptions& options, Progress& progress,
                 MarginResult& result)
        : network_(network), view_(view), options_(options), progress_(progress), result_(result) {}

    void run() {
        result_.exists = works(0) ? Answer::Yes : Answer::No;
        if (result_.exists == Answer::No) {
            return;
        }
        result_.atLeast = true;
        // A fault that can happen is not detected before the latency is over.
        const std::int64_t last =
            options_.delay ? multiplesIn(*options_.delay) + 1 : multiplesIn(network_.greatestConstant());
        std::int64_t good = 0;
        std::optional<std::int64_t> bad;
        while (bad ? good + 1 < *bad : good < last) {
            const std::int64_t next = bad ? (good + *bad) / 2 : std::clamp<std::int64_t>(2 * good, 1, last);
            if (works(next)) {
                good = next;
                result_.latency = options_.resolution * good;
            } else {
                bad = next;
            }
        }
        result_.atLeast = !bad;
        const std::int64_t points = std::min(good + 1, static_cast<std::int64_t>(options_.curvePoints));
        for (std::int64_t k = 0; k < points; ++k) {
            const std::int64_t multiple = k == 0 ? 0 : good * k / (points - 1);
            result_.curve.push_back(
                {options_.resolution * multiple, checkAt(multiple, std::nullopt, false).delay.value_or(0)});
        }
    }

private:
    [[nodiscard]] std::int64_t multiplesIn(std::int64_t time) const {
        const Rational greatest = greatestClockConstant - options_.resolution;
        return mpz_class(std::min(Rational(time), greatest) / options_.resolution).get_si();
    }

    CheckResult checkAt(std::int64_t multiple, std::optional<std::int64_t> delay, bool warnings) {
        CheckOptions options{
            .delay = delay, .warnings = warnings, .everyType = false, .conditions = options_.conditions};
        options.conditions.latency = options_.resolution * multiple;
        progress_.setStage({phrase("stage-margin", "Trying the latency %1"), {toString(options.conditions.latency)}});
        Progress part(progress_, {.threads = progress_.threads()});
        CheckResult result = check(network_, view_, options, part);
        if (result.diagnosable == Answer::Unknown) {
            throw Stopped(result.stopped.value_or(outOfMemory()));
        }
        return result;
    }

    bool works(std::int64_t multiple) {
        CheckResult found = checkAt(multiple, options_.delay, multiple == 0);
        std::ranges::move(found.warnings, std::back_inserter(result_.warnings));
        if (found.witness) {
            result_.witness = std::move(found.witness);
        }
        return found.diagnosable == Answer::Yes;
    }

    const Network& network_;
    const View& view_;
    const MarginOptions& options_;
    Progress& progress_;
    MarginResult& result_;
};

} // namespace

MarginResult findMargin(const Network& network, const View& view, const MarginOptions& options, Progress& progress) {
    if (options.resolution <= 0) {
        throw Error(phrase("bad-resolution", "The resolution must be above 0."));
    }
    // What cannot be combined with a latency is refused before any work is done.
    Conditions late = options.conditions;
    late.latency = options.resolution;
    viewUnder(network, view, late);
    MarginResult result;
    result.stopped = runUntilStopped([&] { MarginSearch(network, view, options, progress, result).run(); });
    return result;
}

} // namespace faultscope
