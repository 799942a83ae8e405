#include "core/formats/figure.h"

#include "core/formats/atomic_file.h"
#include "core/formats/formats.h"
#include "core/formats/words.h"
#include "core/layout/game_diagram.h"

#include <algorithm>

namespace faultscope {
namespace {

bool isObserverFile(const Model& model, const std::string& file) {
    const auto observes = [](const Location& place) { return !place.watched.empty() || !place.alarms.empty(); };
    return findFormat(file) == Format::TChecker && model.automata.size() == 1 &&
           std::ranges::any_of(model.automata.front().locations, observes);
}

std::vector<Figure> everyFigure(const Model& model, const std::string& file) {
    if (isObserverFile(model, file)) {
        return {figureOf(readObserver(std::filesystem::path(file)))};
    }
    std::vector<Figure> figures;
    figures.reserve(model.automata.size() + model.observers.size());
    const DrawingContext context = plantContext(model);
    for (const Automaton& automaton : model.automata) {
        figures.push_back({automaton.name, automaton, context});
    }
    for (const Observer& observer : model.observers) {
        figures.push_back(figureOf(observer));
    }
    return figures;
}

Figure storedGame(const Model& model, const std::string& file) {
    const auto stored = model.results.find(permissiveResultName);
    if (stored == model.results.end()) {
        throw Error(
            phrase("figure.no-game", "The document keeps no most permissive observer. Compute one and save it first."),
            {}, {.file = file});
    }
    return figureOf(permissiveFromJson(stored->second, file));
}

} // namespace

Figure figureOf(const Observer& observer) {
    const std::string unit = observer.timescale > 1 ? " (× 1/" + std::to_string(observer.timescale) + ')' : "";
    return {observer.automaton.name + unit, observer.automaton, observerContext()};
}

Figure figureOf(const PermissiveObserver& game) {
    const GameDiagram diagram = gameDiagram(game);
    return {diagram.automaton.name, diagram.automaton, diagram.context};
}

std::vector<Figure> chooseFigures(const Model& model, const std::string& file, const FigureChoice& choice) {
    if (choice.game) {
        return {storedGame(model, file)};
    }
    std::vector<Figure> figures = everyFigure(model, file);
    if (figures.empty()) {
        throw Error(phrase("figure.none", "The model has no automaton to draw."), {}, {.file = file});
    }
    if (!choice.name) {
        return figures;
    }
    std::vector<std::string> names;
    for (const Figure& figure : figures) {
        if (names.emplace_back(figure.automaton.name) == *choice.name) {
            return {figure};
        }
    }
    throw Error(phrase("figure.unknown", "No automaton or observer is named “%1”. The names are: %2."),
                {*choice.name, joined(names, ", ")}, {.file = file});
}

FigureWriter figureWriter(const std::filesystem::path& path) {
    const std::string suffix = lowerCase(path.extension().string());
    if (suffix == ".dot") {
        return writeDot;
    }
    return suffix == ".tex" ? writeTikz : nullptr;
}

void saveObserverOrFigure(const Observer& observer, const std::filesystem::path& path) {
    if (const FigureWriter write = figureWriter(path)) {
        writeFileAtomically(path, write(std::vector{figureOf(observer)}));
    } else {
        saveObserver(observer, path);
    }
}

} // namespace faultscope
