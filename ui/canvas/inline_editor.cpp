#include "ui/canvas/inline_editor.h"

#include "core/formats/common/strings.h"
#include "core/layout/label_text.h"
#include "core/model/label_line.h"
#include "ui/canvas/canvas.h"
#include "ui/diagram/hit.h"
#include "ui/style/text.h"

#include <QKeyEvent>
#include <QRegularExpression>
#include <QScopedValueRollback>

#include <algorithm>
#include <utility>

namespace faultscope::ui {
namespace {

const char* const typingKey = "canvas line";

Automaton itemAlone(const Automaton& automaton, ItemId item) {
    if (const Location* location = automaton.location(item)) {
        return {.locations = {*location}};
    }
    const Edge* edge = automaton.edge(item);
    return edge != nullptr ? Automaton{.edges = {*edge}} : Automaton{};
}

/// Where a label's text is in the line, not counting where it is only the end or the start of a longer name.
qsizetype findPart(const QString& line, const QString& part) {
    const QRegularExpression whole("(?<!\\w)" + QRegularExpression::escape(part) + "(?=\\s*([;}]|$))");
    return part.isEmpty() ? -1 : line.indexOf(whole);
}

/// A label that was not touched keeps its line breaks, and one that is emptied forgets its place.
void retype(Label& label, const Label& original, const std::string& text) {
    if (qt(original.text).simplified() == qt(text).simplified()) {
        label = original;
    } else {
        label = {text, text.empty() ? std::nullopt : original.offset};
    }
}

void retype(Edge& edge, const Edge& original, const EdgeLine& line) {
    retype(edge.select, original.select, line.select);
    retype(edge.event, original.event, line.event);
    retype(edge.guard, original.guard, line.guard);
    retype(edge.update, original.update, line.update);
    retype(edge.cost, original.cost, line.cost);
    retype(edge.weight, original.weight, line.weight);
}

/// An observer's location lists what it watches in braces.
void retype(Location& location, const Location& original, std::string text, bool observer) {
    if (observer) {
        const std::size_t open = std::min(text.find('{'), text.size());
        const std::string braces = text.substr(open, text.find('}', open) - open);
        location.watched = splitAt(braces, "{, ");
        text.replace(open, braces.size() + 1, ";");
    }
    const LocationLine line = splitLocationLine(text);
    retype(location.name, original.name, line.name.empty() ? original.name.text : line.name);
    retype(location.invariant, original.invariant, line.invariant);
    retype(location.rate, original.rate, line.rate);
}

} // namespace

InlineEditor::InlineEditor(Canvas& canvas) : LabelEdit(&canvas), canvas_(canvas) {
    setObjectName("inlineEditor");
    setAccessibleName(tr("Labels"));
    hide();
    const Document* document = &canvas.edited().document();
    connect(this, &QLineEdit::textEdited, this, &InlineEditor::store);
    connect(document, &Document::changed, this, &InlineEditor::followDocument);
    connect(document, &Document::selectionChanged, this, &InlineEditor::followDocument);
    connect(document, &Document::wasReset, this, &InlineEditor::finish);
    connect(document, &Document::problemsChanged, this, &InlineEditor::underlineMistakes);
    connect(&canvas, &Canvas::viewMoved, this, &InlineEditor::keepBesideItem);
}

void InlineEditor::open(ItemId item, Field field) {
    const EditedDiagram& edited = canvas_.edited();
    item_ = item;
    original_ = itemAlone(edited.automaton(), item);
    edited.document().endMerging();
    const LocationShape* location = canvas_.diagram().drawing().location(item);
    if (const Edge* edge = edited.automaton().edge(item)) {
        const Location* source = edited.automaton().location(edge->source);
        setPlaceholderText(source != nullptr && source->branchPoint ? "weight 1; " + tr("update")
                                                                    : tr("event; guard; update"));
    } else {
        setPlaceholderText(edited.ref().switchesSensorsIn(edited.document().model()) ? tr("name; {watched events}")
                                                                                     : tr("name; invariant"));
    }
    setToolTip(
        plainToolTip(location != nullptr ? placeholderText() : placeholderText() + "\na; x <= 2; x = 0; cost 3"));
    // The line leaves room for the label that is about to appear under the item.
    anchor_ =
        centreOfItem(canvas_.diagram().drawing(), item) + Point{0, location != nullptr ? locationRadius + 26 : 26};
    stored_ = storedLine();
    setText(stored_);
    const QString part = storedText(field != Field::None ? field : (location != nullptr ? Field::Name : Field::Event));
    if (const qsizetype start = findPart(stored_, part); start >= 0) {
        setSelection(static_cast<int>(start), static_cast<int>(part.size()));
    }
    setNames(namesInScope(edited.document().model(), edited.ref(), Field::None));
    underlineMistakes();
    keepBesideItem();
    show();
    raise();
    setFocus();
}

void InlineEditor::openWith(ItemId item, const QString& typed) {
    open(item, Field::None);
    if (text() != storedText(Field::Name)) {
        end(false);
        insert("; ");
    }
    QKeyEvent key(QEvent::KeyPress, Qt::Key_unknown, {}, typed);
    keyPressEvent(&key);
}

void InlineEditor::finish() {
    if (std::exchange(item_, ItemId{}) == ItemId{}) {
        return;
    }
    if (hasFocus()) {
        canvas_.setFocus();
    }
    hide();
}

QString InlineEditor::storedLine() const {
    const Automaton& automaton = canvas_.edited().automaton();
    if (const Location* location = automaton.location(item_)) {
        const QString line = qt(joinLine(*location)).simplified();
        return location->watched.empty() ? line : line + "; {" + storedText(Field::Watched) + '}';
    }
    const Edge* edge = automaton.edge(item_);
    return edge != nullptr ? qt(joinLine(*edge)).simplified() : QString();
}

QString InlineEditor::storedText(Field field) const {
    Automaton alone = itemAlone(canvas_.edited().automaton(), item_);
    if (field == Field::Watched && !alone.locations.empty()) {
        return qt(alone.locations.front().watched).join(", ");
    }
    const Label* label = findLabel(alone, item_, field);
    return label != nullptr ? qt(label->text) : QString();
}

void InlineEditor::store(const QString& line) {
    const QScopedValueRollback guard(storing_, true);
    const EditedDiagram& edited = canvas_.edited();
    edited.edit(
        tr("Edit labels"),
        [&](Automaton& automaton) {
            if (Location* location = automaton.location(item_)) {
                retype(*location, original_.locations.front(), line.toStdString(),
                       edited.ref().switchesSensorsIn(edited.document().model()));
            } else if (Edge* edge = automaton.edge(item_)) {
                retype(*edge, original_.edges.front(),
                       splitEdgeLine(edited.document().model(), automaton.name, line.toStdString()));
            }
        },
        typingKey);
    stored_ = storedLine();
    underlineMistakes();
    keepBesideItem();
}

void InlineEditor::revert() {
    canvas_.edited().edit(
        tr("Edit labels"),
        [this](Automaton& automaton) {
            if (Location* location = automaton.location(item_)) {
                *location = original_.locations.front();
            } else if (Edge* edge = automaton.edge(item_)) {
                *edge = original_.edges.front();
            }
        },
        typingKey);
}

void InlineEditor::followDocument() {
    if (item_ == ItemId{} || storing_) {
        return;
    }
    const EditedDiagram& edited = canvas_.edited();
    if (edited.onlySelected() != item_) {
        finish();
        return;
    }
    original_ = itemAlone(edited.automaton(), item_);
    setNames(namesInScope(edited.document().model(), edited.ref(), Field::None));
    if (const QString line = storedLine(); line != stored_) {
        stored_ = line;
        setText(stored_);
    }
}

void InlineEditor::underlineMistakes() {
    std::vector<Mistake> mistakes;
    for (const Problem* problem : canvas_.problemsOf(item_)) {
        const Place& place = problem->message.place;
        const QString label = storedText(place.field);
        if (problem->severity != Problem::Severity::Error || label.isEmpty()) {
            continue;
        }
        Mistake mistake{.text = translated(problem->message)};
        if (const qsizetype start = findPart(text(), label); start >= 0) {
            mistake.offset = static_cast<int>(text().left(start).toUtf8().size()) + place.offset;
            mistake.length = place.length > 0 ? place.length : static_cast<int>(label.toUtf8().size()) - place.offset;
        }
        mistakes.push_back(std::move(mistake));
    }
    setMistakes(std::move(mistakes));
}

void InlineEditor::keepBesideItem() {
    const int wanted = fontMetrics().horizontalAdvance(text()) + 36;
    const QSize size(std::min(std::max(wanted, 220), canvas_.width() - 8), sizeHint().height());
    const QPoint corner = canvas_.toWidget(anchor_).toPoint() - QPoint(size.width() / 2, 0);
    setGeometry({{std::max(4, std::min(corner.x(), canvas_.width() - size.width() - 4)),
                  std::max(4, std::min(corner.y(), canvas_.height() - size.height() - 4))},
                 size});
}

bool InlineEditor::event(QEvent* event) {
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        key != nullptr && event->type() == QEvent::ShortcutOverride) {
        // Until something is typed, Undo takes back the item itself.
        if (key->matches(QKeySequence::Undo) && !isUndoAvailable()) {
            return false;
        }
        if (key->key() == Qt::Key_Escape) {
            event->accept();
            return true;
        }
    }
    return LabelEdit::event(event);
}

void InlineEditor::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && event->modifiers().testFlag(Qt::AltModifier)) {
        canvas_.applyFirstFix();
    } else if (enter) {
        finish();
    } else if (event->key() == Qt::Key_Escape) {
        revert();
        finish();
    } else {
        LabelEdit::keyPressEvent(event);
    }
    // What the line has no use for must not move things on the canvas behind it.
    event->accept();
}

void InlineEditor::focusOutEvent(QFocusEvent* event) {
    LabelEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
        finish();
    }
}

} // namespace faultscope::ui
