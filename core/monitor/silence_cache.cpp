#include "core/monitor/silence_cache.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace faultscope {

std::shared_ptr<Silence> SilenceCache::blank(const View::State& view) {
    const auto unused = std::ranges::find(spare_, 1, &std::shared_ptr<Silence>::use_count);
    std::shared_ptr<Silence> silence =
        unused != spare_.end() ? *unused : spare_.emplace_back(std::make_shared<Silence>());
    silence->view = &view;
    silence->changes.clear();
    silence->kernel.clear();
    silence->length = -1;
    silence->longest = false;
    return silence;
}

std::shared_ptr<Silence> SilenceCache::recall(std::shared_ptr<Silence> silence) {
    const std::size_t hash = silence->kernel.hash() + std::hash<const View::State*>()(silence->view);
    if (const auto known = kept_.find(hash); known != kept_.end()) {
        const bool same = known->second->view == silence->view && known->second->kernel.sameAs(silence->kernel);
        return same ? known->second : silence;
    }
    if (std::exchange(met_[hash % met_.size()], hash) == hash) {
        if (kept_.size() == mostKept) {
            clear();
        }
        silence->recurring = true;
        silence->kernel.shrink();
        std::erase(spare_, silence);
        kept_.emplace(hash, silence);
    }
    return silence;
}

/// Small silences are quickly explored again, so they get little room.
void SilenceCache::trim() {
    constexpr std::size_t leastBytes = std::size_t{1} << 20U;
    constexpr std::size_t largestThatFit = 64;
    std::size_t total = 0;
    std::size_t largest = 0;
    for (const auto& [hash, silence] : kept_) {
        total += silence->kernel.bytes() + silence->states.bytes();
        for (const auto& [symbol, exits] : silence->exits) {
            total += exits.bytes();
        }
        largest = std::max(largest, silence->states.bytes());
    }
    if (total > std::min(mostBytes_, std::max(leastBytes, largestThatFit * largest))) {
        clear();
    }
}

void SilenceCache::clear() {
    kept_.clear();
    std::ranges::fill(met_, 0);
}

} // namespace faultscope
