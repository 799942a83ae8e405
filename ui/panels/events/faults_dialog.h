#pragma once

#include "core/formats/common/fault_suggestions.h"

#include <QDialog>

class QTreeWidget;

namespace faultscope::ui {

class Document;

/// Asks which events or locations are faults and which events can be seen, as after an import.
/// If the model names no fault yet, the likely ones are ticked. The answer is one undo step.
class FaultsDialog : public QDialog {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Fault, Seen };

    FaultsDialog(Document& document, QWidget* parent);

    void accept() override;

private:
    void listEvents(const FaultSuggestions& suggested);
    void listLocations(const FaultSuggestions& suggested);
    void filter(const QString& text);
    void apply(Model& model) const;

    Document& document_;
    QTreeWidget* events_;
    QTreeWidget* locations_;
    std::vector<FaultSuggestions::Site> sites_;
};

} // namespace faultscope::ui
