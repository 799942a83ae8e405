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

class DenseSearch final : public ConfusionSearch {
public:
    DenseSearch(SearchSpace& space, std::optional<std::int64_t> limit, const Tuning& tuning, Progress& progress)
        : product_(space.product()), limit_(limit), progress_(progress), search_(space, tuning, progress) {}

    Confusion run(std::uint64_t budget, ZoneSearch::Age most) override {
        const ZoneSearch::Age allowed = limit_ ? bound::weak(*limit_) : ZoneSearch::endless;
        const bool bounded = most != ZoneSearch::endless;
        std::uint64_t total = search_.work() + std::min(budget, UINT64_MAX / 2);
        while (const auto finding = search_.exceed(std::min(bounded ? most - 1 : suspicious_, allowed), total)) {
            if (limit_ && finding->age > allowed) {
                return {.lasso = Lasso{cutAfter(product_, finding->path, *limit_, progress_)},
                        .states = search_.zones()};
            }
            if (bounded) {
                break;
            }
            if (auto lasso = lassoIn(*finding)) {
                return {.lasso = std::move(lasso), .states = search_.zones()};
            }
            if (finding->age == ZoneSearch::endless) {
                throw std::logic_error("an endless path has no state that can wait");
            }
            const bool dear = finding->path.hops.size() > longPath;
            suspicious_ = finding->age + (dear ? finding->age : finding->age / 4);
            total -= dear ? std::min<std::uint64_t>(total, finding->path.hops.size() / 4) : 0;
        }
        return soFar();
    }

    [[nodiscard]] Confusion soFar() const override {
        return {.longest = search_.greatestAge(),
                .complete = search_.finished(),
                .states = search_.zones(),
                .shiftsZones = search_.shiftsZones()};
    }

    TwinPlant::Path longestPath() override {
        const ZoneSearch::Finding finding = search_.oldest();
        return inTimeOrder(product_, finding.path, nearlyAll(product_, finding), progress_);
    }

private:
    /// To look for a loop in a longer one costs more than to search on.
    static constexpr std::size_t longPath = 1000;

    std::optional<Lasso> lassoIn(const ZoneSearch::Finding& finding) {
        const Instant least = nearlyAll(product_, finding);
        const TwinPlant::Path path = inTimeOrder(product_, finding.path, least, progress_);
        Schedule schedule(product_, path, true);
        schedule.requireGap(schedule.faultMoment(), schedule.end(), least);
        schedule.solve(progress_);
        return findLasso(product_, path, schedule, progress_);
    }

    const TwinPlant& product_;
    std::optional<std::int64_t> limit_;
    Progress& progress_;
    ZoneSearch search_;
    ZoneSearch::Age suspicious_ = bound::zero<ZoneSearch::Age>;
};

} // namespace

std::unique_ptr<ConfusionSearch> ConfusionSearch::inDenseTime(SearchSpace& space, std::optional<std::int64_t> limit,
                                                              const Tuning& tuning, Progress& progress) {
    return std::make_unique<DenseSearch>(space, limit, tuning, progress);
}

Confusion confusionInDenseTime(const TwinPlant& product, std::optional<std::int64_t> limit, const Tuning& tuning,
                               Progress& progress, std::uint64_t budget) {
    SearchSpace space(product);
    return DenseSearch(space, limit, tuning, progress).run(budget, ZoneSearch::endless);
}

} // namespace faultscope
