#include "tests/reference/paper_example.h"

#include <fmt/format.h>

namespace faultscope::reference {

std::string paperFigure(int stretch) {
    return fmt::format(R"(system:figure1
event:a
event:b
event:c
event:f{{fault:}}
clock:1:x
process:Plant
location:Plant:start{{initial:}}
location:Plant:struck{{invariant: x<={1}}}
location:Plant:early{{invariant: x<={1}}}
location:Plant:late{{invariant: x<={1}}}
location:Plant:broken
location:Plant:well
edge:Plant:start:well:a
edge:Plant:start:well:b
edge:Plant:start:well:c
edge:Plant:start:struck:f
edge:Plant:struck:early:a{{provided: x<={0}}}
edge:Plant:struck:late:a{{provided: x>{0}}}
edge:Plant:early:broken:b
edge:Plant:late:broken:c
)",
                       2 * stretch, 3 * stretch);
}

} // namespace faultscope::reference
