#include "core/diagnosis/confusing_pair.h"

#include <algorithm>

namespace faultscope {
namespace {

Run oneSide(const ConfusingPair& pair, const Configuration& start, std::optional<RunStep> ConfusingPair::Move::* side) {
    Run run{.start = start, .end = pair.end};
    for (const ConfusingPair::Move& move : pair.moves) {
        if (const std::optional<RunStep>& step = move.*side) {
            run.steps.push_back(*step);
        }
    }
    const Rational last = run.steps.empty() ? Rational(0) : run.steps.back().time;
    if (pair.parting && side == &ConfusingPair::Move::faulty) {
        run.end = last;
    } else if (pair.conditions.latency > 0) {
        run.end = std::max<Rational>(std::min(last, pair.end), pair.end - pair.conditions.latency);
    }
    return run;
}

} // namespace

Run ConfusingPair::faultyRun() const {
    return oneSide(*this, faultyStart, &Move::faulty);
}

Run ConfusingPair::normalRun() const {
    return oneSide(*this, normalStart, &Move::normal);
}

} // namespace faultscope
