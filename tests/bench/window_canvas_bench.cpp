// Opening a drawing of 1,000 locations and 3,000 edges, and the frames of dragging, panning and zooming it.
// A frame is one input event and the repaint that it causes, on a canvas of 1280 by 720.

#include "core/formats/formats.h"
#include "core/layout/arrange.h"
#include "ui/canvas/canvas.h"

#include <QApplication>
#include <QMouseEvent>

#include <algorithm>
#include <clocale>
#include <cstdio>
#include <ctime>
#include <random>

using namespace faultscope;
using namespace faultscope::ui;

namespace {

constexpr std::uint32_t canvasColumns = 40;
constexpr std::uint32_t canvasLocations = 1000;
constexpr int canvasFrames = 60;

/// A lattice with edges to neighbours or, as a generated file would be, edges anywhere and no positions.
std::string largeDocument(bool tangled) {
    std::mt19937 random(1);
    Automaton automaton{.name = "Large"};
    for (std::uint32_t i = 0; i < canvasLocations; ++i) {
        const std::uint32_t row = i / canvasColumns;
        automaton.locations.push_back(
            {.id = ItemId{i + 1},
             .name = {"l" + std::to_string(i)},
             .invariant = {i % 3 == 0 ? "x <= " + std::to_string(i + 1) : ""},
             .initial = i == 0,
             .position = tangled ? std::nullopt : std::optional(Point{i % canvasColumns * 200.0, row * 160.0})});
        for (const std::uint32_t step : {1U, canvasColumns, canvasColumns + 1}) {
            const bool outside = i + step >= canvasLocations || (step != canvasColumns && (i + 1) % canvasColumns == 0);
            const auto target =
                static_cast<std::uint32_t>(tangled ? random() % canvasLocations : (outside ? i : i + step));
            automaton.edges.push_back(
                {.id = ItemId{canvasLocations + 1 + static_cast<std::uint32_t>(automaton.edges.size())},
                 .source = ItemId{i + 1},
                 .target = ItemId{target + 1},
                 .event = {step == 1 ? "a" : "h"},
                 .guard = {step == 1 ? "x > " + std::to_string(i) : ""},
                 .update = {step == canvasColumns ? "x = 0" : ""}});
        }
    }
    return writeModel(
        {.declarations = {"clock x;"}, .events = {{"a"}, {"h", EventKind::Hidden}}, .automata = {automaton}},
        Format::Faultscope);
}

/// Processor time, which other programs on the machine disturb less than they do the clock.
double millisecondsWithRepaint(const std::function<void()>& action) {
    const std::clock_t start = std::clock();
    action();
    QApplication::sendPostedEvents();
    return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

void reportFrames(const char* name, const std::function<void(int)>& frame) {
    std::vector<double> times;
    times.reserve(canvasFrames);
    for (int i = 0; i < canvasFrames; ++i) {
        times.push_back(millisecondsWithRepaint([&] { frame(i); }));
    }
    std::ranges::sort(times);
    std::printf("    %-10s median %5.1f ms, worst %5.1f ms\n", name, times[times.size() / 2], times.back());
}

void sendPointer(Canvas& canvas, QEvent::Type type, QPointF at) {
    QMouseEvent event(type, at, at, Qt::LeftButton, Qt::LeftButton, Qt::AltModifier);
    QApplication::sendEvent(&canvas, &event);
}

void measureDrag(Canvas& canvas, const char* name, QPointF from) {
    const double press = millisecondsWithRepaint([&] { sendPointer(canvas, QEvent::MouseButtonPress, from); });
    QPointF at = from;
    reportFrames(name, [&](int /*frame*/) { sendPointer(canvas, QEvent::MouseMove, at += QPointF(2, 1)); });
    const double release = millisecondsWithRepaint([&] { sendPointer(canvas, QEvent::MouseButtonRelease, at); });
    std::printf("    %-10s press %6.1f ms, release %5.1f ms\n", "", press, release);
    millisecondsWithRepaint([&] { canvas.edited().document().undoStack()->undo(); });
}

void measureAt(Canvas& canvas, double zoom) {
    const Point middle = canvas.diagram().drawing().locations[canvasLocations / 2 + canvasColumns / 2].body.centre();
    const QPointF centre = QRectF(canvas.rect()).center();
    canvas.setZoom(zoom);
    canvas.pan(centre - canvas.toWidget(middle));
    std::printf("  at %.0f%%\n", zoom * 100);
    measureDrag(canvas, "drag one", centre);
    canvas.selectAll();
    measureDrag(canvas, "drag all", centre);
    millisecondsWithRepaint([&] { canvas.edited().select({}); });
    reportFrames("pan", [&](int frame) { canvas.pan(QPointF(9, 5) * (frame < canvasFrames / 2 ? 1 : -1)); });
    reportFrames("zoom",
                 [&](int frame) { canvas.setZoom(canvas.zoom() * (frame < canvasFrames / 2 ? 0.98 : 1 / 0.98)); });
    // While the view moves, a slow picture is scrolled or stretched; this is what painting it anew at rest takes.
    std::printf("    at rest    %.1f ms\n", millisecondsWithRepaint([&] { canvas.setSnapping(!canvas.isSnapping()); }));
    canvas.setSnapping(true);
}

/// Random graphs up to the largest that Graphviz is given.
void measureArranging() {
    for (const auto& [locations, edges] :
         {std::pair{20U, 40U}, {60U, 150U}, {100U, 300U}, {200U, 400U}, {400U, 600U}}) {
        std::mt19937 random(1);
        const auto anyBelow = [&](std::uint32_t bound) {
            return ItemId{static_cast<std::uint32_t>(random() % bound) + 1};
        };
        Automaton automaton;
        for (std::uint32_t i = 1; i <= locations; ++i) {
            automaton.locations.push_back({.id = ItemId{i}});
        }
        for (std::uint32_t i = 1; i <= edges; ++i) {
            automaton.edges.push_back({.id = ItemId{locations + i},
                                       .source = anyBelow(std::min(i, locations)),
                                       .target = i < locations ? ItemId{i + 1} : anyBelow(locations),
                                       .event = {"event"}});
        }
        std::printf("arranging %u locations and %u edges: %.0f ms\n", locations, edges,
                    millisecondsWithRepaint([&] { arrange(automaton); }));
    }
}

} // namespace

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    measureArranging();
    for (const bool tangled : {false, true}) {
        const std::string text = largeDocument(tangled);
        Document document;
        Canvas canvas(document, DiagramRef::automaton(0));
        canvas.resize(1280, 720);
        canvas.show();
        QApplication::processEvents();
        const double opening =
            millisecondsWithRepaint([&] { document.reset(readModel(text, Format::Faultscope).model); });
        std::printf("%s: opens in %.0f ms\n", tangled ? "random edges, no positions" : "lattice", opening);
        for (const double zoom : {canvas.zoom(), 0.5, 1.0}) {
            measureAt(canvas, zoom);
        }
    }
}
