#include "core/network/conditions.h"

#include <algorithm>
#include <numeric>

namespace faultscope {
namespace {

constexpr long finestLatency = 1'000'000;

void requireSoundLatency(const std::optional<Rational>& latency, const std::string& text) {
    if (!latency || *latency < 0 || *latency > greatestClockConstant || latency->get_den() > finestLatency) {
        throw Error(phrase("bad-latency", "A latency is a decimal or a fraction from 0 to %1, with a denominator of at "
                                          "most %2; “%3” is not."),
                    {std::to_string(greatestClockConstant), std::to_string(finestLatency), text});
    }
}

} // namespace

bool Conditions::isFault(const Network& network, std::optional<FaultTypeId> type, EventId event,
                         const std::vector<EdgeRef>& edges) const {
    const FaultTypeId own = network.faultTypeOf(event);
    if (own != noFault && type.value_or(own) == own) {
        return true;
    }
    return violation && type.value_or(violation->type) == violation->type &&
           std::ranges::find(edges, EdgeRef{violation->process, {}}) != edges.end();
}

bool Conditions::hasIndicators(FaultTypeId type) const {
    return std::ranges::any_of(indicators,
                               [&](const Indicator& one) { return one.fault == noFault || one.fault == type; });
}

bool Conditions::indicates(FaultTypeId type, EventId event) const {
    return std::ranges::any_of(indicators, [&](const Indicator& one) {
        return one.event == event && (one.fault == noFault || one.fault == type);
    });
}

std::int64_t Conditions::timescale(const View& view) const {
    return std::lcm<std::int64_t>(view.timescale, latency.get_den().get_si());
}

Rational parseLatency(const std::string& text) {
    const std::optional<Rational> latency = parseRational(text);
    requireSoundLatency(latency, text);
    return latency.value_or(0);
}

View viewUnder(const Network& network, const View& view, const Conditions& conditions) {
    requireSoundLatency(conditions.latency, toString(conditions.latency));
    if (conditions.failingSensors < 0 || conditions.maxFaults.value_or(0) < 0) {
        throw Error(phrase("negative-condition", "A number of failing sensors or of faults cannot be negative."));
    }
    if (conditions.latency > 0) {
        if (network.logicalTime()) {
            throw Error(phrase("latency-logical", "Latency needs dense time, and this plant has no clocks. Ask for "
                                                  "dense time (--time dense), or leave the latency out."));
        }
        if (!conditions.sites.empty()) {
            throw Error(phrase("latency-sites", "Latency cannot be combined with sites."));
        }
        if (view.states.size() > 1 || !view.clocks.empty() || view.states.front().id != ItemId{}) {
            throw Error(
                phrase("latency-observer", "Latency cannot be combined with an observer. Use a sensor set or a mask."));
        }
    }
    if (conditions.sites.empty()) {
        return view;
    }
    std::vector<EventId> all;
    for (const std::vector<EventId>& site : conditions.sites) {
        all.insert(all.end(), site.begin(), site.end());
    }
    return View::sensors(network, all);
}

} // namespace faultscope
