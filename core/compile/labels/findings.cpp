#include "core/compile/labels/findings.h"

#include "core/language/limits.h"

namespace faultscope::compiled {
namespace {

constexpr std::size_t mostListed = 200;
constexpr std::size_t mostReports = 5000;

} // namespace

bool Findings::isNew(const Message& message) {
    const Place& place = message.place;
    const bool inText = place.length > 0 && place.field != Field::Alarm;
    std::string what = message.what.code + (inText || message.arguments.empty() ? "" : ' ' + message.arguments[0]);
    return seen_.emplace(place.automaton, place.item, place.field, place.offset, std::move(what)).second;
}

void Findings::error(Message message) {
    if (!listsAll()) {
        throw Error(std::move(message));
    }
    const bool exhausted = message.is(limits::expansion.refusal.code) || message.is(limits::instances.refusal.code);
    if (!message.is(consequence.code) && isNew(message)) {
        errors_.push_back(std::move(message));
    }
    if (exhausted || errors_.size() >= mostListed || ++reports_ >= mostReports) {
        throw Enough();
    }
}

void Findings::warn(Message message) {
    if (listsAll() && warnings_.size() < mostListed && isNew(message)) {
        warnings_.push_back(std::move(message));
    }
}

} // namespace faultscope::compiled
