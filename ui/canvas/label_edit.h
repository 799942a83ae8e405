#pragma once

#include "core/compile/validation.h"
#include "ui/document/diagram_ref.h"

#include <QLineEdit>

class QCompleter;

namespace faultscope::ui {

/// The names that make sense in a field of a diagram: events for Event and Watched, else clocks, variables and so on.
/// Field::None gives them all.
QStringList namesInScope(const Model& model, DiagramRef diagram, Field field);

/// A line of the modelling language, with completion of the name at the cursor and wavy lines under mistakes.
class LabelEdit : public QLineEdit {
    Q_OBJECT

public:
    struct Mistake {
        int offset = 0; ///< In UTF-8 bytes, as in a Place.
        int length = 0; ///< 0: the whole text.
        QString text;   ///< Plain text, shown on hovering.
    };

    explicit LabelEdit(QWidget* parent = nullptr);

    void setNames(const QStringList& names);
    void setMistakes(std::vector<Mistake> mistakes);
    /// Underlines those of `problems` that are about one field of one item.
    void showProblems(const std::vector<Problem>& problems, const std::string& automaton, ItemId item, Field field);
    [[nodiscard]] const std::vector<Mistake>& mistakes() const { return mistakes_; }

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QString wordBeforeCursor() const;
    void offerNames(bool evenWithoutWord);
    void complete(const QString& name);

    QCompleter* completer_;
    std::vector<Mistake> mistakes_;
};

} // namespace faultscope::ui
