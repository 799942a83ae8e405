#pragma once

#include "ui/panels/form.h"

#include <QIcon>

class QComboBox;

namespace faultscope::ui {

enum class TextPart : std::uint8_t { Declarations, System, Note };

QString titleOf(TextPart part);
QIcon iconOf(TextPart part);
/// The page that holds the text at a place, if one does.
std::optional<TextPart> textPartAt(const Place& place);

/// "Pump@start : Valve@open?", a vector a line. Any text gives vectors; validation says what is wrong with them.
std::vector<SyncVector> parseVectors(const QString& text);
QString vectorsText(const std::vector<SyncVector>& vectors);

/// A central page for what is written rather than drawn.
class TextPage : public Form {
    Q_OBJECT

public:
    TextPage(Document& document, TextPart part, QWidget* parent = nullptr);

    [[nodiscard]] TextPart part() const { return part_; }
    void goTo(const Place& place);

private:
    void fillDeclarations();
    void fillSystem(const Subject<Model>& model);
    void listScopes();
    void setScope(DiagramRef scope);

    Document& document_;
    TextPart part_;
    DiagramRef scope_; ///< None: the global declarations.
    QComboBox* scopes_ = nullptr;
    CodeEdit* code_ = nullptr;
};

} // namespace faultscope::ui
