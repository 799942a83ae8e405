#include "core/formats/figures/figure.h"

#include "core/base/rational.h"
#include "core/formats/common/atomic_file.h"
#include "core/formats/common/strings.h"
#include "core/formats/formats.h"
#include "core/synthesis/estimator/estimator_diagram.h"
#include "core/synthesis/permissive/game_diagram.h"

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

Figure storedGame(const Model& model, const std::string& file, std::optional<GameDetail> detail) {
    const auto stored = model.results.find(permissiveResultName);
    if (stored == model.results.end()) {
        throw Error(
            phrase("figure.no-game", "The document keeps no most permissive observer. Compute one and save it first."),
            {}, {.file = file});
    }
    return figureOf(permissiveFromJson(stored->second, file), detail);
}

/// "y<=3 && y>N" at a timescale of 2 as "y<=3/2 && y>(N)/2".
void toTimeUnits(Label& condition, int timescale) {
    std::string result;
    for (std::string_view rest = condition.text; !rest.empty();) {
        const std::string_view atom = rest.substr(0, rest.find_first_of("&|"));
        const std::size_t first = atom.find_first_of("<=>");
        if (first == std::string_view::npos) {
            result += atom;
        } else {
            const std::size_t last = atom.find_last_of("<=>") + 1;
            std::string left(trimmed(atom.substr(0, first)));
            std::string right(trimmed(atom.substr(last)));
            std::string& limit = parseRational(left) ? left : right;
            const std::optional<Rational> value = parseRational(limit);
            limit = value ? toString(Rational(*value / timescale)) : '(' + limit + ")/" + std::to_string(timescale);
            result += left.append(atom.substr(first, last - first)).append(right);
        }
        result += rest.substr(atom.size(), 1);
        rest.remove_prefix(std::min(atom.size() + 1, rest.size()));
    }
    condition.text = result;
}

} // namespace

Figure figureOf(const Observer& observer) {
    Figure figure{observer.automaton.name, observer.automaton, observerContext()};
    // A reader of the picture does not know the timescale.
    if (observer.timescale > 1) {
        for (Edge& edge : figure.automaton.edges) {
            toTimeUnits(edge.guard, observer.timescale);
        }
        for (Location& location : figure.automaton.locations) {
            for (auto& [type, alarm] : location.alarms) {
                toTimeUnits(alarm, observer.timescale);
            }
        }
    }
    return figure;
}

Figure figureOf(const PermissiveObserver& game, std::optional<GameDetail> detail) {
    Progress unlimited;
    const GameDiagram diagram = gameDiagram(game, {.detail = detail.value_or(GameDetail::AllChoices)}, unlimited);
    return {diagram.automaton.name, diagram.automaton, diagram.context};
}

Figure figureOf(const Estimator& estimator) {
    const EstimatorDiagram diagram = estimatorDiagram(estimator, {});
    return {diagram.automaton.name, diagram.automaton, diagram.context, diagram.uncertain};
}

GameDetail gameDetailNamed(const std::string& word) {
    if (word == "chosen") {
        return GameDetail::Strategy;
    }
    if (word != "few" && word != "all") {
        throw Error(phrase("figure.choices", "--choices needs chosen, few or all, not “%1”."), {word});
    }
    return word == "few" ? GameDetail::MinimalChoices : GameDetail::AllChoices;
}

std::vector<Figure> chooseFigures(const Model& model, const std::string& file, const FigureChoice& choice) {
    if (choice.game) {
        return {storedGame(model, file, choice.detail)};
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

void saveFigure(const Figure& figure, const std::filesystem::path& path, FigureColours colours) {
    writeFileAtomically(path, figureWriter(path)({&figure, 1}, colours));
}

void saveObserverOrFigure(const Observer& observer, const std::filesystem::path& path, FigureColours colours) {
    if (figureWriter(path) != nullptr) {
        saveFigure(figureOf(observer), path, colours);
    } else {
        saveObserver(observer, path);
    }
}

} // namespace faultscope
