#pragma once

#include "ui/panels/subject.h"

#include <QWidget>

class QFormLayout;
class QLineEdit;
class QPlainTextEdit;

namespace faultscope::ui {

class CodeEdit;

/// Fields that write to the document as they are typed, follow it, and underline the problems that are about them.
/// Each field's object name is its `key`.
class Form : public QWidget {
    Q_OBJECT

public:
    struct Caption {
        QString key;
        QString title;
        QString example; ///< Shown while the field is empty.
    };

    explicit Form(Document& document, QWidget* parent = nullptr);

    /// Says which diagram and item the labels and code belong to.
    void setOwner(DiagramRef diagram, ItemId item = {});

    void addHeading(const QString& iconName, const std::function<QString()>& text);
    void addRemark(const QString& text);
    void addWidget(const QString& title, QWidget* field);
    /// It is written when the user has finished; `name.set` may throw Error, which is shown beneath.
    void addName(const Caption& caption, const Binding<std::string>& name);
    QLineEdit* addLabel(const Caption& caption, Field field, const Binding<std::string>& text);
    /// With `lines` 0 these two take all the room that there is, beneath their title.
    CodeEdit* addCode(const Caption& caption, Field field, int lines, const Binding<std::string>& text);
    void addProse(const Caption& caption, int lines, const Binding<std::string>& text);
    void addTick(const Caption& caption, const Binding<bool>& ticked);
    void addChoice(const Caption& caption, const QStringList& words, const Binding<int>& rank);
    void addNumber(const Caption& caption, int least, const Binding<int>& number);
    void addTicks(const Caption& caption, const std::vector<std::string>& names,
                  const Binding<std::vector<std::string>>& ticked);

    void refresh();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addField(const Caption& caption, QWidget* field, std::function<void()> refresher);
    void addText(const Caption& caption, QPlainTextEdit* edit, int lines, const Binding<std::string>& text);
    [[nodiscard]] Place placeOf(Field field) const;
    [[nodiscard]] std::vector<Message> mistakesIn(Field field) const;

    Document& document_;
    QFormLayout* rows_;
    DiagramRef diagram_;
    ItemId item_{};
    std::vector<std::function<void()>> refreshers_;
    bool refreshing_ = false;
};

} // namespace faultscope::ui
