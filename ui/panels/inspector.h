#pragma once

#include "ui/document/diagram_ref.h"

#include <QScrollArea>

namespace faultscope::ui {

class Document;
class Form;

/// The fields of what was chosen last: a location, an edge, a whole diagram, or a row of the event table.
class Inspector : public QScrollArea {
    Q_OBJECT

public:
    explicit Inspector(Document& document, QWidget* parent = nullptr);

    void inspectEvent(const std::string& name);
    /// Goes back from an event to the document's selection.
    void inspectSelection();

private:
    /// All that decides which fields there are.
    struct Shape {
        Selection selection;
        std::optional<std::pair<std::string, EventKind>> event;
        std::vector<std::string> sensors;
        std::vector<std::string> faultTypes;
        bool branch = false; ///< The item is a branch point, or an edge that leaves one or has a weight.

        bool operator==(const Shape&) const = default;
    };

    [[nodiscard]] Shape shapeNow() const;
    void refresh();
    void fillLocation(Form& form, DiagramRef diagram, ItemId id);
    void fillEdge(Form& form, DiagramRef diagram, ItemId id);
    void fillDiagram(Form& form, DiagramRef diagram);
    void fillEvent(Form& form, const std::string& name, EventKind kind);

    Document& document_;
    std::optional<std::string> event_;
    std::optional<Shape> shape_;
};

} // namespace faultscope::ui
