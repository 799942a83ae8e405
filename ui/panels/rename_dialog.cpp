#include "ui/panels/rename_dialog.h"

#include "core/model/rename.h"
#include "ui/document/document.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace faultscope::ui {
namespace {

QIcon iconOf(NameInScope::Kind kind) {
    switch (kind) {
    case NameInScope::Kind::Event:
    case NameInScope::Kind::Channel:
        return icon("sensor", &Theme::muted);
    case NameInScope::Kind::Clock:
        return icon("clock", &Theme::muted);
    case NameInScope::Kind::Automaton:
        return icon("automaton", &Theme::muted);
    default:
        return icon("declarations", &Theme::muted);
    }
}

} // namespace

RenameDialog::RenameDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), from_(new QComboBox), to_(new QLineEdit), refusal_(plainLabel()) {
    setWindowTitle(tr("Rename Everywhere"));
    setMinimumWidth(360);
    const Model& model = document.model();
    const Automaton* selected = document.selection().diagram.in(model);
    scope_ = selected == nullptr ? "" : selected->name;
    names_ = namesInScope(model, {.automaton = scope_});
    std::erase_if(names_, [](const NameInScope& name) { return name.kind == NameInScope::Kind::Automaton; });
    for (const DiagramRef diagram : DiagramRef::all(model)) {
        names_.push_back({diagram.in(model)->name, NameInScope::Kind::Automaton});
    }
    connect(from_, &QComboBox::currentTextChanged, to_, &QLineEdit::setText);
    for (const NameInScope& name : names_) {
        from_->addItem(iconOf(name.kind), qt(name.name));
    }
    if (const std::set<ItemId>& items = document.selection().items; selected != nullptr && items.size() == 1) {
        if (const Edge* edge = selected->edge(*items.begin())) {
            from_->setCurrentText(qt(edge->event.text.substr(0, edge->event.text.find_first_of("[!?"))));
        }
    }
    refusal_->setProperty("look", "refusal");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Rename"));
    buttons->button(QDialogButtonBox::Ok)->setEnabled(!names_.empty());
    connect(buttons, &QDialogButtonBox::accepted, this, &RenameDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* rows = new QFormLayout(this);
    rows->addRow(tr("&Old name"), from_);
    rows->addRow(tr("&New name"), to_);
    rows->addRow(refusal_);
    rows->addRow(buttons);
}

void RenameDialog::accept() {
    try {
        if (to_->text().trimmed() != from_->currentText()) {
            document_.edit(tr("Rename"), [this](Model& model) { rename(model); });
        }
        QDialog::accept();
    } catch (const Error& error) {
        refusal_->setText(translated(error.message()));
    }
}

void RenameDialog::rename(Model& model) const {
    const NameInScope& old = names_.at(from_->currentIndex());
    const std::string to = to_->text().trimmed().toStdString();
    if (old.kind == NameInScope::Kind::Event) {
        renameEvent(model, old.name, to);
    } else if (old.kind == NameInScope::Kind::Automaton) {
        renameAutomaton(model, old.name, to);
    } else {
        renameDeclared(model, scope_, old.name, to);
    }
}

} // namespace faultscope::ui
