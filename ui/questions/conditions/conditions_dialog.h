#pragma once

#include "core/model/model.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace faultscope::ui {

class BoundField;
class Document;
class TickTable;

/// Edits the conditions that the document's questions are asked under, as one undo step.
class ConditionsDialog : public QDialog {
    Q_OBJECT

public:
    ConditionsDialog(Document& document, QWidget* parent);

    /// Takes faults and indicators from a libFAUDES failure-type map, or says what is wrong with it.
    void loadFailureTypes(const QString& path);
    void accept() override;

private:
    QLayout* createFields();
    QWidget* createSites();
    QWidget* createIndicators();
    void present(const ConditionChoice& choice);
    void presentIndicators(const ConditionChoice& choice);
    void addSite(const QStringList& members);
    [[nodiscard]] ConditionChoice chosen() const;
    void complain(const QString& text);

    Document& document_;
    Model draft_; ///< The document's, with the faults of a map that was loaded.
    QLineEdit* latency_;
    BoundField* failing_;
    BoundField* faults_;
    QComboBox* specification_;
    TickTable* sites_;
    QPushButton* removeSite_;
    QCheckBox* useIndicators_;
    TickTable* indicators_;
    std::vector<std::string> types_; ///< Per column of indicators; empty for every type.
    QLabel* complaint_;
};

} // namespace faultscope::ui
