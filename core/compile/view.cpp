#include "core/network/view.h"

#include "core/compile/observer_compiler.h"
#include "core/language/suggestion.h"

#include <algorithm>

namespace faultscope {
namespace {

View blindView(const Network& network) {
    View::State state;
    state.symbols.assign(network.events().size(), View::unseen);
    state.moves.resize(network.events().size());
    state.alarms.resize(network.faultTypes().size());
    return {.states = {std::move(state)}};
}

void show(View& view, const Network& network, EventId event, View::Symbol symbol) {
    View::State& state = view.states.front();
    if (state.symbol(event) == View::unseen) {
        state.symbols[index(event)] = symbol;
        state.moves[index(event)].emplace_back();
        state.rate += network.events()[index(event)].rate;
    } else if (state.symbol(event) != symbol) {
        throw Error(phrase("mask-repeats", "“%1” is in two classes of the mask."),
                    {network.events()[index(event)].name});
    }
}

/// A row "P.c" of the event table speaks for the channel c of every instance of P.
std::vector<std::string> withInstances(const Network& network, const std::vector<std::string>& names) {
    std::vector<std::string> all = names;
    for (const std::string& name : names) {
        for (const Process& process : network.processes()) {
            if (process.name != process.automaton && name.starts_with(process.automaton + '.')) {
                all.push_back(process.name + name.substr(process.automaton.size()));
            }
        }
    }
    return all;
}

/// A document's choice outlives its events: a name that is gone, or no longer observable, is passed over.
std::vector<EventId> stillObservable(const compiled::Alphabet& alphabet, const std::vector<std::string>& names) {
    std::vector<EventId> events;
    for (const std::string& name : names) {
        std::ranges::copy_if(alphabet.named(name), std::back_inserter(events), [&](EventId event) {
            return alphabet.events()[index(event)].kind == EventKind::Observable;
        });
    }
    std::ranges::sort(events);
    return events;
}

const Observer& chosenObserver(const Model& model) {
    std::vector<std::string> names;
    for (const Observer& observer : model.observers) {
        if (observer.automaton.name == model.view.observer && !observer.specification) {
            return observer;
        }
        names.push_back(observer.automaton.name);
    }
    throw unknownName(phrase("unknown-observer", "There is no observer “%1”."), model.view.observer, names);
}

} // namespace

View View::everything(const Network& network) {
    return sensors(network, network.observableEvents());
}

View View::sensors(const Network& network, const std::vector<EventId>& watched) {
    View view = blindView(network);
    for (const EventId event : watched) {
        show(view, network, event, static_cast<Symbol>(index(event)));
    }
    return view;
}

View View::mask(const Network& network, const std::vector<std::vector<EventId>>& classes) {
    View view = blindView(network);
    for (std::size_t symbol = 0; symbol < classes.size(); ++symbol) {
        for (const EventId event : classes[symbol]) {
            show(view, network, event, static_cast<Symbol>(symbol));
        }
    }
    return view;
}

View View::observer(const Network& network, const Observer& observer, const std::string& file) {
    compiled::Findings findings(compiled::Findings::Mode::FirstError);
    return compileObserver(observer, compiled::Alphabet(network.events()), network.faultTypes(), file, findings);
}

View View::chosen(const Network& network, const Model& model) {
    if (model.view.kind == ViewChoice::Kind::Observer) {
        return observer(network, chosenObserver(model));
    }
    const compiled::Alphabet alphabet(network.events());
    if (model.view.kind == ViewChoice::Kind::Mask) {
        std::vector<std::vector<EventId>> classes;
        classes.reserve(model.view.mask.size());
        for (const std::vector<std::string>& names : model.view.mask) {
            classes.push_back(stillObservable(alphabet, withInstances(network, names)));
        }
        return mask(network, classes);
    }
    std::vector<EventId> watched;
    std::ranges::set_difference(network.observableEvents(),
                                stillObservable(alphabet, withInstances(network, model.view.sensorsOff)),
                                std::back_inserter(watched));
    return sensors(network, watched);
}

std::vector<EventId> findSensors(const Network& network, const std::vector<std::string>& names) {
    const compiled::Alphabet alphabet(network.events());
    std::vector<EventId> events;
    for (const std::string& name : names) {
        std::ranges::copy(alphabet.sensors(name, {}), std::back_inserter(events));
    }
    std::ranges::sort(events);
    events.erase(std::unique(events.begin(), events.end()), events.end());
    return events;
}

} // namespace faultscope
