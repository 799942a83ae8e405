#pragma once

#include "ui/document/diagram_ref.h"

#include <QCoreApplication>

class QWidget;

namespace faultscope::ui {

class Document;

/// Adds, copies, removes, imports and exports whole automata and observers, each as one undo step.
class DiagramCommands {
    Q_DECLARE_TR_FUNCTIONS(DiagramCommands)

public:
    /// `parent` is that of the dialogs.
    DiagramCommands(Document& document, QWidget* parent) : document_(document), parent_(parent) {}

    DiagramRef addAutomaton();
    /// It starts with one location that watches what the view sees now.
    DiagramRef addObserver();
    /// It becomes the one that questions are asked about.
    DiagramRef addSpecification();
    DiagramRef duplicate(DiagramRef diagram);
    void remove(DiagramRef diagram);
    void rename(DiagramRef diagram, const QString& name);
    /// None if the user cancels or the file is wrong.
    DiagramRef importObserver();
    DiagramRef importSpecification();
    void exportObserver(DiagramRef diagram);

private:
    DiagramRef add(const QString& text, Automaton automaton);
    DiagramRef add(const QString& text, Observer observer);

    DiagramRef specify(const QString& text, const Observer& specification);

    Document& document_;
    QWidget* parent_;
};

} // namespace faultscope::ui
