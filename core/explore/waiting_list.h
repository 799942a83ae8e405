#pragma once

#include <cstdint>
#include <deque>
#include <map>

namespace faultscope {

/// A queue by least priority and then by arrival. Priorities are few, so this beats a heap.
template <class Item, class Priority = std::int64_t>
class WaitingList {
public:
    void push(Priority priority, const Item& item) {
        queues_[priority].push_back(item);
        ++size_;
    }

    Item pop() {
        const auto first = queues_.begin();
        const Item item = first->second.front();
        first->second.pop_front();
        if (first->second.empty()) {
            queues_.erase(first);
        }
        --size_;
        return item;
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool empty() const { return size_ == 0; }

private:
    std::map<Priority, std::deque<Item>> queues_;
    std::size_t size_ = 0;
};

} // namespace faultscope
