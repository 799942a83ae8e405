#include "core/diagnosis/confusing_pair.h"

namespace faultscope {
namespace {

Run oneSide(const ConfusingPair& pair, const Configuration& start, std::optional<RunStep> ConfusingPair::Move::* side) {
    Run run{.start = start, .end = pair.end};
    for (const ConfusingPair::Move& move : pair.moves) {
        if (const std::optional<RunStep>& step = move.*side) {
            run.steps.push_back(*step);
        }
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
