#include "ui/document/layout_thread.h"

#include "core/layout/arrange.h"
#include "ui/document/diagram_ref.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPointer>
#include <QThreadPool>

#include <array>
#include <chrono>
#include <cmath>
#include <future>
#include <memory>

namespace faultscope::ui {
namespace {

using Deadline = std::chrono::steady_clock::time_point;

constexpr std::chrono::milliseconds patience{2500};

QThreadPool& layoutThread() {
    static QThreadPool* const pool = [] {
        auto* made = new QThreadPool(QCoreApplication::instance());
        made->setMaxThreadCount(1);
        made->setExpiryTimeout(-1);
        return made;
    }();
    return *pool;
}

template <class Work, class Done>
void runLater(Work work, QObject* receiver, Done done) {
    layoutThread().start(
        [work = std::move(work), alive = QPointer(receiver), done = std::move(done), pool = &layoutThread()]() mutable {
            // The pool lives on the window's thread, the only one that may ask whether the receiver is still there.
            QMetaObject::invokeMethod(pool, [alive, done = std::move(done), result = work()]() mutable {
                if (alive) {
                    done(std::move(result));
                }
            });
        });
}

/// Adds up the widths of the usual characters, since shaping thousands of labels would take most of a second.
Extent measureInDiagramFont(const std::string& text) {
    static const QString usual = [] {
        QString characters;
        for (char16_t code = ' '; code <= '~'; ++code) {
            characters += QChar(code);
        }
        return characters + "≤≥≠τ∅";
    }();
    static const std::vector<double> widths = [] {
        const QFontMetricsF metrics(diagramFont());
        std::vector<double> measured;
        for (const QChar character : usual) {
            measured.push_back(metrics.horizontalAdvance(character));
        }
        return measured;
    }();
    const QString characters = QString::fromStdString(text);
    double width = 0;
    for (const QChar character : characters) {
        const qsizetype index = usual.indexOf(character);
        if (index < 0) {
            width = QFontMetricsF(diagramFont()).horizontalAdvance(characters);
            break;
        }
        width += widths[index];
    }
    return {std::ceil(width), diagramLineHeight};
}

void placeBy(Automaton& automaton, const DrawingContext& context, Deadline deadline) {
    if (isPlaced(automaton)) {
        return;
    }
    if (std::chrono::steady_clock::now() < deadline) {
        auto task = std::make_shared<std::packaged_task<Automaton()>>([automaton, context]() mutable {
            placeMissing(automaton, context);
            return std::move(automaton);
        });
        std::future<Automaton> placed = task->get_future();
        layoutThread().start([task] { (*task)(); });
        if (placed.wait_until(deadline) == std::future_status::ready) {
            automaton = placed.get();
            return;
        }
    }
    placeMissing(automaton, context, arrangeQuickly);
}

} // namespace

QFont diagramFont() {
    QFont font;
    font.setPixelSize(13);
    // Without hinting and kerning, a label takes the same room at every zoom and on every device.
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setKerning(false);
    return font;
}

DrawingContext withDiagramFont(DrawingContext context) {
    context.measure = measureInDiagramFont;
    return context;
}

void arrangeLater(Automaton automaton, DrawingContext context, QObject* receiver, std::function<void(Automaton)> done) {
    runLater(
        [automaton = std::move(automaton), context = withDiagramFont(std::move(context))]() mutable {
            arrange(automaton, context);
            return std::move(automaton);
        },
        receiver, std::move(done));
}

void placeNow(Automaton& automaton, const DrawingContext& context) {
    placeBy(automaton, withDiagramFont(context), std::chrono::steady_clock::now() + patience);
}

void placeNow(Model& model) {
    const Deadline deadline = std::chrono::steady_clock::now() + patience;
    for (const DiagramRef ref : DiagramRef::all(model)) {
        if (!isPlaced(*ref.in(model))) {
            placeBy(*ref.in(model), withDiagramFont(ref.contextIn(model)), deadline);
        }
    }
}

} // namespace faultscope::ui
