#pragma once

#include <string_view>
#include <tuple>

namespace faultscope::fscope {

/// A key of the document, and the member that it holds.
template <class Record, class Value>
struct Key {
    std::string_view name;
    Value Record::* member;
};

template <class Record, class Value>
Key(const char*, Value Record::*) -> Key<Record, Value>;

} // namespace faultscope::fscope
