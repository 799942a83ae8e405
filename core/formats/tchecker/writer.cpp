#include "core/formats/tchecker/tchecker.h"

#include "core/formats/common/writing.h"
#include "core/formats/flatten/flatten.h"
#include "core/formats/tchecker/lines.h"

namespace faultscope {
namespace {

std::string tckEvent(const Event& event, const TckNames& names) {
    TckLine line = names.declaration("event", {event.name});
    const bool fault = event.kind == EventKind::Fault;
    const bool typed = !event.faultType.empty() && event.faultType != event.name;
    return line.flag("fault", fault && !typed)
        .attribute("fault", fault && typed ? event.faultType : "")
        .flag("hidden", event.kind == EventKind::Hidden && event.name != "tau")
        .attribute("rate", event.rate != 1 ? std::to_string(event.rate) : "")
        .attribute("switch", event.switchCost != 0 ? std::to_string(event.switchCost) : "")
        .text();
}

} // namespace

std::string writeTck(const Model& model) {
    const FlatModel flat = flatten(model);
    const TckNames events(namesOf(flat.model.events));
    const TckNames processes(namesOf(flat.model.automata));
    const std::string name = model.name.empty() ? "model" : model.name;
    std::string text = tckComment(model.note);
    text += TckNames({name}).declaration("system", {name}).attribute("time", model.denseTime ? "dense" : "").text();
    text += "\n";
    for (const Event& event : flat.model.events) {
        text += tckEvent(event, events);
    }
    text += tckVariables(flat);
    for (const Automaton& automaton : flat.model.automata) {
        text += tckProcess(automaton, processes, events);
    }
    text += flat.model.vectors.empty() ? "" : "\n";
    for (const SyncVector& vector : flat.model.vectors) {
        text += tckSync(vector, processes, events);
    }
    return text;
}

std::vector<Message> droppedByTck(const Model& model) {
    return droppedAmong(model, {Keepsake::Structure, Keepsake::LabelPlaces, Keepsake::Notes});
}

} // namespace faultscope
