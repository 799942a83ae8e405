#pragma once

// Automata, observers and games as figures for papers, in DOT and TikZ. These formats are never read back.

#include "core/layout/drawing.h"

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace faultscope {

struct Estimator;
struct PermissiveObserver;
enum class GameDetail : std::uint8_t;

enum class FigureColours : std::uint8_t { Full, BlackAndWhite };

struct Figure {
    std::string title;
    Automaton automaton; ///< It needs no positions.
    DrawingContext context;
    std::set<ItemId> lit; ///< Items that stand out, such as one strategy of a game.
};

Figure figureOf(const Observer& observer);
/// The whole game; by default with every safe choice.
Figure figureOf(const PermissiveObserver& game, std::optional<GameDetail> detail = {});
/// The uncertain locations are lit.
Figure figureOf(const Estimator& estimator);

/// What --choices names: "chosen", "few" or "all". Throws Error.
GameDetail gameDetailNamed(const std::string& word);

struct FigureChoice {
    std::optional<std::string> name; ///< Of an automaton or an observer. None: every automaton, then every observer.
    bool game = false;               ///< The most permissive observer that the document keeps.
    std::optional<GameDetail> detail;
};

/// `file` is where the model came from, since a TChecker file may hold an observer. Throws Error rather than give none.
std::vector<Figure> chooseFigures(const Model& model, const std::string& file, const FigureChoice& choice);

/// One graph, for `dot` to lay out. Several figures are its clusters.
std::string writeDot(std::span<const Figure> figures, FigureColours colours = FigureColours::Full);
/// A LaTeX document with a page for each figure, which is laid out as on the canvas.
std::string writeTikz(std::span<const Figure> figures, FigureColours colours = FigureColours::Full);

using FigureWriter = std::string (*)(std::span<const Figure>, FigureColours);

/// For .dot and .tex, in any letter case; null for any other suffix.
FigureWriter figureWriter(const std::filesystem::path& path);

/// Atomically, to a path that has a writer.
void saveFigure(const Figure& figure, const std::filesystem::path& path, FigureColours colours);

/// Atomically: as a figure if the suffix names one, and otherwise as an observer's file.
void saveObserverOrFigure(const Observer& observer, const std::filesystem::path& path,
                          FigureColours colours = FigureColours::Full);

} // namespace faultscope
