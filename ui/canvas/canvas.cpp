// The canvas as a mirror of the document. Its commands are in canvas_commands.cpp and its input in canvas_input.cpp.

#include "ui/canvas/canvas.h"

#include "core/model/label_line.h"
#include "ui/canvas/fix_bar.h"
#include "ui/canvas/inline_editor.h"
#include "ui/canvas/pointing.h"
#include "ui/diagram/diagram_painter.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QPainter>

#include <tuple>
#include <utility>

namespace faultscope::ui {
namespace {

bool looksTheSame(const DrawingContext& a, const DrawingContext& b) {
    return std::tie(a.faults, a.unseen, a.seen, a.observer, a.arguments) ==
           std::tie(b.faults, b.unseen, b.seen, b.observer, b.arguments);
}

} // namespace

Canvas::Canvas(Document& document, DiagramRef shown, QWidget* parent)
    : DiagramView(parent), edited_(document, shown), pointing_(std::make_unique<Pointing>(*this)),
      line_(new InlineEditor(*this)), fixBar_(new FixBar(*this)) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    connect(&document, &Document::wasReset, this, &Canvas::startAfresh);
    connect(&document, &Document::changed, this, &Canvas::followDocument);
    connect(&document, &Document::selectionChanged, this, &Canvas::showMarks);
    connect(&document, &Document::problemsChanged, this, &Canvas::showMarks);
    startAfresh();
    showMarks();
}

Canvas::~Canvas() {
    // Later, losing the focus would make it call back into a canvas that is half gone.
    delete line_;
}

void Canvas::setShown(DiagramRef shown) {
    line_->finish();
    edited_ = {edited_.document(), shown};
    ++arrangeTicket_;
    const bool another = edited_.automaton().name != diagram().automaton().name;
    followDocument();
    showMarks();
    if (another) {
        fit();
    }
}

void Canvas::setTool(Tool tool) {
    if (std::exchange(tool_, tool) != tool) {
        cancelGesture();
        emit toolChanged(tool);
    }
}

void Canvas::setSnapping(bool snapping) {
    snapping_ = snapping;
    showMarks();
}

Point Canvas::snapped(Point point, Qt::KeyboardModifiers modifiers, double step) const {
    return rounded(point, snapping_ && !modifiers.testFlag(Qt::AltModifier) ? step : 1);
}

void Canvas::startAfresh() {
    ++arrangeTicket_;
    followDocument();
    fit();
}

void Canvas::followDocument() {
    DrawingContext context = shown().contextIn(edited_.document().model());
    if (isReshaped() || !looksTheSame(context, diagram().context()) || diagram().automaton() != edited_.automaton()) {
        pointing_->cancel();
        // What is being edited must not slide away under the hand.
        if (isVisible()) {
            stopFitting();
        }
        setDiagram({edited_.automaton(), std::move(context)});
    }
    update();
    setAccessibleName(tr("Drawing of %1").arg(qt(edited_.automaton().name)));
    setAccessibleDescription(description());
}

void Canvas::dropPreview() {
    if (isReshaped()) {
        followDocument();
    }
    update();
}

bool Canvas::cancelGesture() {
    const bool wasBusy = pointing_->cancel();
    dropPreview();
    showPointerState();
    return wasBusy;
}

std::vector<const Problem*> Canvas::problemsOf(ItemId item) const {
    std::vector<const Problem*> found;
    for (const Problem& problem : edited_.document().problems()) {
        const Place& place = problem.message.place;
        if (place.automaton == edited_.automaton().name && place.item != ItemId{} &&
            (item == ItemId{} || place.item == item)) {
            found.push_back(&problem);
        }
    }
    return found;
}

void Canvas::showMarks() {
    EditorMarks marks{.selected = edited_.selected(), .grid = snapping_};
    for (const Problem* problem : problemsOf({})) {
        if (problem->severity == Problem::Severity::Error) {
            marks.mistakes.emplace(problem->message.place.item, problem->message.place.field);
        }
    }
    setMarks(std::move(marks));
    setAccessibleDescription(description());
    fixBar_->refresh();
}

void Canvas::showPointerState() {
    if (!isPanning()) {
        setCursor(spaceHeld_ ? Qt::OpenHandCursor : pointing_->cursor());
    }
    if (const QString hint = pointing_->hint(); std::exchange(hint_, hint) != hint) {
        emit hintChanged(hint);
    }
}

QString Canvas::description() const {
    const Automaton& automaton = edited_.automaton();
    const auto nameOf = [&](ItemId id) {
        return automaton.location(id) != nullptr ? qt(automaton.location(id)->name.text) : QString();
    };
    if (const Location* location = automaton.location(edited_.onlySelected())) {
        return (location->initial ? tr("Initial location %1") : tr("Location %1")).arg(qt(joinLine(*location)));
    }
    if (const Edge* edge = automaton.edge(edited_.onlySelected())) {
        return tr("Edge from %1 to %2: %3").arg(nameOf(edge->source), nameOf(edge->target), qt(joinLine(*edge)));
    }
    return tr("%n item(s) selected", nullptr, static_cast<int>(edited_.selected().size()));
}

QString Canvas::tipFor(ItemId item) const {
    QStringList lines;
    for (const Problem* problem : item != ItemId{} ? problemsOf(item) : std::vector<const Problem*>()) {
        lines.append(translated(problem->message));
    }
    lines.append(DiagramView::tipFor(item));
    return lines.join('\n').trimmed();
}

void Canvas::resizeEvent(QResizeEvent* event) {
    DiagramView::resizeEvent(event);
    fixBar_->keepAtBottom();
}

void Canvas::paintOverlay(QPainter& painter) {
    pointing_->paint(painter);
    painter.resetTransform();
    painter.setPen(Theme::current().muted);
    const QRect area = rect().adjusted(12, 8, -12, -8);
    if (diagram().automaton().locations.empty()) {
        painter.drawText(area, Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Double-click to add a location.\nThen drag from its rim to draw an edge."));
    } else if (!diagram().bounds().intersects(visibleArea())) {
        painter.drawText(area, Qt::AlignCenter | Qt::TextWordWrap,
                         tr("The drawing is out of view. Fit brings it back."));
    }
    const Model& model = edited_.document().model();
    if (shown().isObserver() && shown().in(model) != nullptr && model.observers[shown().index].timescale != 1) {
        painter.drawText(area, Qt::TextWordWrap,
                         tr("Clock constants count steps of 1/%1.").arg(model.observers[shown().index].timescale));
    }
}

} // namespace faultscope::ui
