#pragma once

// An event often leaves the plant in a set of states that it has been in before, whatever the times were. Then the
// silence that follows need not be explored again: the estimator is determinised lazily, as regular expressions are
// (Thompson, 1968).

#include "core/monitor/silence.h"

#include <memory>
#include <unordered_map>
#include <vector>

namespace faultscope {

/// Hands out silences, and keeps those that recur, up to a fixed number and size.
class SilenceCache {
public:
    explicit SilenceCache(std::size_t mostBytes) : mostBytes_(mostBytes) {}

    /// An unexplored one with an empty kernel, in the memory of one that nobody holds any longer.
    std::shared_ptr<Silence> blank(const View::State& view);
    /// The kept silence with the same kernel and view, or else this one.
    std::shared_ptr<Silence> recall(std::shared_ptr<Silence> silence);
    /// Call it when a kept silence may have grown.
    void trim();
    void clear();

private:
    static constexpr std::size_t mostKept = 512;

    std::size_t mostBytes_;
    std::vector<std::shared_ptr<Silence>> spare_;
    std::unordered_map<std::size_t, std::shared_ptr<Silence>> kept_; ///< By hash.
    /// Hashes of recent kernels. Keeping one costs memory and a longer look ahead, so it must have come twice.
    std::vector<std::size_t> met_ = std::vector<std::size_t>((2 * mostKept) - 3);
};

} // namespace faultscope
