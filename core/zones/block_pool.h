#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <vector>

namespace faultscope {

/// Memory for the millions of small blocks of a search. Blocks are reused by size and need not be given back:
/// all go at once with the pool, so that a cancelled search ends at once. The standard pools are slow to take back.
class BlockPool {
public:
    void* take(std::size_t bytes);
    void giveBack(void* block, std::size_t bytes);

private:
    struct SizeClass {
        std::size_t number;
        std::size_t bytes;
    };
    struct Release {
        void operator()(void* chunk) const { std::free(chunk); }
    };

    static SizeClass classOf(std::size_t bytes);
    void addChunk(std::size_t least);

    std::vector<std::unique_ptr<void, Release>> chunks_;
    std::vector<void*> free_ = std::vector<void*>(256); ///< Per class, a list linked through the blocks.
    std::byte* next_ = nullptr;
    std::size_t left_ = 0;
    std::size_t total_ = 0;
};

} // namespace faultscope
