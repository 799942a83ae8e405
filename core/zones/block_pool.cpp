#include "core/zones/block_pool.h"

#include <sys/mman.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <new>
#include <utility>

namespace faultscope {

BlockPool::SizeClass BlockPool::classOf(std::size_t bytes) {
    // Steps of 16 bytes up to 128, then four classes to each power of two.
    const auto shift = static_cast<std::size_t>(std::bit_width((bytes - 1) | 64)) - 3;
    const std::size_t steps = ((bytes - 1) >> shift) + 1;
    return {(4 * (shift - 4)) + steps, steps << shift};
}

void BlockPool::addChunk(std::size_t least) {
    constexpr std::size_t hugePage = std::size_t{2} << 20U;
    const std::size_t wanted = std::max({least, std::size_t{1} << 16U, std::min(total_, hugePage)});
    const std::size_t alignment = wanted >= hugePage ? hugePage : 64;
    const std::size_t bytes = (wanted + alignment - 1) / alignment * alignment;
    std::unique_ptr<void, Release> chunk(std::aligned_alloc(alignment, bytes));
    if (!chunk) {
        throw std::bad_alloc();
    }
#ifdef MADV_HUGEPAGE
    if (alignment == hugePage) {
        madvise(chunk.get(), bytes, MADV_HUGEPAGE);
    }
#endif
    next_ = static_cast<std::byte*>(chunks_.emplace_back(std::move(chunk)).get());
    left_ = bytes;
    total_ += bytes;
}

void* BlockPool::take(std::size_t bytes) {
    const SizeClass size = classOf(bytes);
    if (void* block = free_[size.number]) {
        std::memcpy(static_cast<void*>(&free_[size.number]), block, sizeof block);
        __builtin_prefetch(free_[size.number], 1);
        return block;
    }
    if (left_ < size.bytes) {
        addChunk(size.bytes);
    }
    left_ -= size.bytes;
    return std::exchange(next_, next_ + size.bytes);
}

void BlockPool::giveBack(void* block, std::size_t bytes) {
    void*& first = free_[classOf(bytes).number];
    std::memcpy(block, static_cast<const void*>(&first), sizeof first);
    first = block;
}

} // namespace faultscope
