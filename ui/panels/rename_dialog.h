#pragma once

#include "core/model/names.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace faultscope::ui {

class Document;

/// Renames an event, an automaton or anything declared, wherever it is used.
class RenameDialog : public QDialog {
    Q_OBJECT

public:
    RenameDialog(Document& document, QWidget* parent);

    void accept() override;

private:
    void rename(Model& model) const;

    Document& document_;
    std::string scope_; ///< The selected automaton, whose own names are offered too.
    std::vector<NameInScope> names_;
    QComboBox* from_;
    QLineEdit* to_;
    QLabel* refusal_;
};

} // namespace faultscope::ui
