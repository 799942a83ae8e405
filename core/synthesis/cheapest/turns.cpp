#include "core/synthesis/cheapest/turns.h"

#include <algorithm>
#include <chrono>

namespace faultscope::cheapest {

std::optional<Message> takeTurns(std::vector<Method> methods, std::chrono::milliseconds firstTurn,
                                 const std::function<bool()>& satisfied, Progress& progress) {
    constexpr int growth = 3;
    const auto ready = [](const Method& method) { return method.run && (!method.ready || method.ready()); };
    std::optional<Message> gaveUp;
    for (auto turn = firstTurn; std::ranges::any_of(methods, ready) && !satisfied(); turn *= growth) {
        for (Method& method : methods) {
            if (!ready(method) || satisfied()) {
                continue;
            }
            const bool alone = std::ranges::count_if(methods, ready) == 1;
            Progress share(progress, {.time = alone ? progress.limits().time : turn});
            const std::optional<Message> stopped = runUntilStopped([&] { method.run(share); });
            progress.poll();
            if (!stopped || !stopped->is("time-limit")) {
                gaveUp = stopped ? stopped : gaveUp;
                method.run = nullptr;
            }
        }
    }
    return gaveUp;
}

} // namespace faultscope::cheapest
