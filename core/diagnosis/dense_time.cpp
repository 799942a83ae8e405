// The zone search ends by itself if confusion is bounded, and then knows the bound. Otherwise it meets ever greater
// ages, and a concrete run that is long enough contains a loop. So each time the age has grown by a quarter, the
// oldest path is given times and searched for one. That needs no ticking clock, no second pass, and nothing of
// the zone graph's cycles, which subsumption does not preserve.

#include "core/diagnosis/confusion.h"
#include "core/zones/zone.h"

#include <algorithm>

namespace faultscope {
namespace {

/// A time past the fault that the finding's path can last, and close to the most that it can.
Instant nearlyAll(const TwinPlant& product, const ZoneSearch::Finding& finding) {
    if (finding.age == ZoneSearch::endless) {
        // Some delay must then exceed every constant.
        const WideInt longest = WideInt(finding.path.hops.size() + 1) * (product.greatestConstant() + 1);
        return {static_cast<std::int64_t>(std::min<WideInt>(longest, ZoneSearch::endless / 2))};
    }
    const std::int64_t value = bound::value(finding.age);
    return bound::isStrict(finding.age) ? Instant{value - 1, 1} : Instant{value};
}

/// The shortest beginning of the path that lasts more than `limit` past its fault.
TwinPlant::Path cutAfter(const TwinPlant& product, TwinPlant::Path path, std::int64_t limit, Progress& progress) {
    const Instant beyond{limit, 1};
    path = inTimeOrder(product, path, beyond, progress);
    Schedule schedule(product, path, true);
    schedule.requireGap(schedule.faultMoment(), schedule.end(), beyond);
    schedule.solve(progress);
    std::size_t hops = schedule.faultMoment();
    while (hops < path.hops.size() &&
           schedule.instants()[hops + 1] - schedule.instants()[schedule.faultMoment()] < beyond) {
        ++hops;
    }
    path.hops.resize(hops);
    return path;
}

} // namespace

Confusion confusionInDenseTime(const TwinPlant& product, std::optional<std::int64_t> limit, const Tuning& tuning,
                               Progress& progress, std::uint64_t budget) {
    const ZoneSearch::Age allowed = limit ? bound::weak(*limit) : ZoneSearch::endless;
    ZoneSearch search(product, tuning, progress);
    ZoneSearch::Age suspicious = bound::zero<ZoneSearch::Age>;
    while (const auto finding = search.exceed(std::min(suspicious, allowed), budget)) {
        if (limit && finding->age > allowed) {
            return {.lasso = Lasso{cutAfter(product, finding->path, *limit, progress)}, .states = search.zones()};
        }
        const Instant least = nearlyAll(product, *finding);
        const TwinPlant::Path path = inTimeOrder(product, finding->path, least, progress);
        Schedule schedule(product, path, true);
        schedule.requireGap(schedule.faultMoment(), schedule.end(), least);
        schedule.solve(progress);
        if (auto lasso = findLasso(product, path, schedule, progress)) {
            return {.lasso = std::move(lasso), .states = search.zones()};
        }
        if (finding->age == ZoneSearch::endless) {
            throw std::logic_error("an endless path has no state that can wait");
        }
        suspicious = finding->age + (finding->age / 4);
    }
    return {.longest = search.greatestAge(), .complete = search.finished(), .states = search.zones()};
}

} // namespace faultscope
