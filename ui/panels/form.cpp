#include "ui/panels/form.h"

#include "core/model/names.h"
#include "ui/canvas/label_edit.h"
#include "ui/panels/code_edit.h"
#include "ui/panels/events/events_table.h"
#include "ui/style/controls.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QScopedValueRollback>
#include <QSpinBox>

namespace faultscope::ui {
namespace {

/// Keeps the cursor about where it was, as after Undo.
void replaceText(QPlainTextEdit& edit, const QString& text) {
    if (edit.toPlainText() != text) {
        const int position = edit.textCursor().position();
        edit.setPlainText(text);
        QTextCursor cursor = edit.textCursor();
        cursor.setPosition(std::min(position, edit.document()->characterCount() - 1));
        edit.setTextCursor(cursor);
    }
}

} // namespace

Form::Form(Document& document, QWidget* parent) : QWidget(parent), document_(document), rows_(new QFormLayout(this)) {
    rows_->setContentsMargins(10, 6, 10, 6);
    rows_->setHorizontalSpacing(8);
    rows_->setVerticalSpacing(4);
    rows_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    connect(&document, &Document::changed, this, &Form::refresh);
    connect(&document, &Document::problemsChanged, this, &Form::refresh);
}

void Form::setOwner(DiagramRef diagram, ItemId item) {
    diagram_ = diagram;
    item_ = item;
}

void Form::addHeading(const QString& iconName, const std::function<QString()>& text) {
    auto* sign = new QLabel;
    QLabel* label = plainLabel();
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setLook(label, Look::Heading);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 0, 0, 2);
    row->setSpacing(6);
    row->addWidget(sign);
    row->addWidget(label, 1);
    rows_->addRow(row);
    sign->setPixmap(icon(iconName, &Theme::muted).pixmap({16, 16}, devicePixelRatioF()));
    refreshers_.emplace_back([label, text] { label->setText(text()); })();
}

void Form::addRemark(const QString& text) {
    QLabel* remark = plainLabel(text);
    setLook(remark, Look::Muted);
    rows_->addRow(remark);
}

void Form::addWidget(const QString& title, QWidget* field) {
    QLabel* label = plainLabel(title);
    label->setWordWrap(false);
    setLook(label, Look::Muted);
    field->setAccessibleName(title);
    rows_->addRow(label, field);
}

void Form::addName(const Caption& caption, const Binding<std::string>& name) {
    auto* edit = new QLineEdit;
    QLabel* refusal = plainLabel();
    refusal->setProperty("look", "refusal");
    addField(caption, edit, [edit, name] {
        if (!edit->isModified()) {
            edit->setText(qt(name.get()));
        }
    });
    rows_->addRow(refusal);
    refusal->hide();
    connect(edit, &QLineEdit::editingFinished, this, [edit, refusal, name] {
        const std::string wanted = edit->text().trimmed().toStdString();
        edit->setModified(false);
        try {
            refusal->hide();
            if (wanted != name.get()) {
                name.set(wanted);
            }
        } catch (const Error& error) {
            refusal->setText(translated(error.message()));
            refusal->show();
            edit->setText(qt(name.get()));
        }
    });
}

QLineEdit* Form::addLabel(const Caption& caption, Field field, const Binding<std::string>& text) {
    auto* edit = new LabelEdit;
    edit->setPlaceholderText(caption.example);
    shareUndo(edit);
    addField(caption, edit, [this, edit, field, text] {
        if (const QString now = qt(text.get()); now != edit->text()) {
            edit->setText(now);
            edit->setCursorPosition(edit->hasFocus() ? static_cast<int>(now.size()) : 0);
        }
        if (field != Field::None) {
            edit->setNames(field == Field::Name ? QStringList() : namesInScope(document_.model(), diagram_, field));
            edit->showProblems(document_.problems(), placeOf(field).automaton, item_, field);
        }
    });
    connect(edit, &QLineEdit::textChanged, this, [this, text](const QString& typed) {
        if (!refreshing_) {
            text.set(typed.toStdString());
        }
    });
    return edit;
}

CodeEdit* Form::addCode(const Caption& caption, Field field, int lines, const Binding<std::string>& text) {
    auto* edit = new CodeEdit;
    edit->setNames([this, field] {
        QStringList names;
        for (const NameInScope& name : faultscope::namesInScope(document_.model(), placeOf(field))) {
            names << qt(name.name);
        }
        return names;
    });
    addText(caption, edit, lines, text);
    edit->setLineWrapMode(lines == 0 ? QPlainTextEdit::NoWrap : QPlainTextEdit::WidgetWidth);
    if (lines == 0) {
        edit->showLineNumbers();
    }
    if (field != Field::None) {
        refreshers_.emplace_back([this, edit, field] { edit->setMistakes(mistakesIn(field)); })();
    }
    return edit;
}

void Form::addProse(const Caption& caption, int lines, const Binding<std::string>& text) {
    auto* edit = new QPlainTextEdit;
    edit->setTabChangesFocus(true);
    edit->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addText(caption, edit, lines, text);
}

void Form::addText(const Caption& caption, QPlainTextEdit* edit, int lines, const Binding<std::string>& text) {
    edit->setPlaceholderText(caption.example);
    edit->setUndoRedoEnabled(false);
    edit->document()->setDocumentMargin(2);
    shareUndo(edit);
    // The editor changes line ends and odd spaces, and signals recolouring too; neither must count as an edit.
    const auto shown = std::make_shared<std::pair<std::string, QString>>();
    addField(caption, edit, [edit, text, shown] {
        if (const std::string now = text.get(); now != shown->first) {
            replaceText(*edit, qt(now));
            *shown = {now, edit->toPlainText()};
        }
    });
    connect(edit, &QPlainTextEdit::textChanged, this, [this, edit, text, shown] {
        if (const QString typed = edit->toPlainText(); !refreshing_ && typed != shown->second) {
            shown->second = typed;
            {
                const QScopedValueRollback typing(refreshing_, true);
                text.set(typed.toStdString());
            }
            shown->first = text.get();
        }
    });
    if (lines > 0) {
        edit->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        edit->setFixedHeight(lines * edit->fontMetrics().lineSpacing() + 14);
        return;
    }
    const QFormLayout::TakeRowResult row = rows_->takeRow(edit);
    rows_->addRow(row.labelItem->widget());
    rows_->addRow(edit);
    delete row.labelItem;
    delete row.fieldItem;
    QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    policy.setVerticalStretch(1);
    edit->setSizePolicy(policy);
}

void Form::addTick(const Caption& caption, const Binding<bool>& ticked) {
    auto* tick = new QCheckBox(caption.title);
    addField({caption.key, {}, {}}, tick, [tick, ticked] { tick->setChecked(ticked.get()); });
    connect(tick, &QCheckBox::clicked, this, ticked.set);
}

void Form::addChoice(const Caption& caption, const QStringList& words, const Binding<int>& rank) {
    auto* list = new QComboBox;
    list->addItems(words);
    list->setToolTip(caption.example);
    addField(caption, list, [list, rank] { list->setCurrentIndex(rank.get()); });
    connect(list, &QComboBox::activated, this, rank.set);
}

void Form::addNumber(const Caption& caption, int least, const Binding<int>& number) {
    auto* field = new QSpinBox;
    field->setRange(least, greatestPrice);
    field->setToolTip(caption.example);
    shareUndo(field);
    addField(caption, field, [field, number] {
        if (field->value() != number.get()) {
            field->setValue(number.get());
        }
    });
    connect(field, &QSpinBox::valueChanged, this, [this, number](int value) {
        if (!refreshing_) {
            number.set(value);
        }
    });
}

void Form::addTicks(const Caption& caption, const std::vector<std::string>& names,
                    const Binding<std::vector<std::string>>& ticked) {
    constexpr int mostRows = 5;
    auto* list = new QListWidget;
    list->addItems(qt(names));
    addField(caption, list, [list, names, ticked] {
        const std::vector<std::string> on = ticked.get();
        for (int row = 0; row < list->count(); ++row) {
            list->item(row)->setCheckState(std::ranges::count(on, names[row]) > 0 ? Qt::Checked : Qt::Unchecked);
        }
    });
    list->ensurePolished();
    list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    list->setFixedHeight(std::max(0, list->sizeHintForRow(0)) * std::min(list->count(), mostRows) + 2);
    connect(list, &QListWidget::itemChanged, this, [this, list, names, ticked] {
        std::vector<std::string> on;
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() == Qt::Checked) {
                on.push_back(names[row]);
            }
        }
        if (!refreshing_) {
            ticked.set(on);
        }
    });
}

void Form::refresh() {
    if (!refreshing_) {
        const QScopedValueRollback quiet(refreshing_, true);
        for (const auto& refresher : refreshers_) {
            refresher();
        }
    }
}

bool Form::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusIn && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        document_.endMerging();
    }
    return false;
}

void Form::addField(const Caption& caption, QWidget* field, std::function<void()> refresher) {
    field->setObjectName(caption.key);
    field->installEventFilter(this);
    addWidget(caption.title, field);
    if (focusProxy() == nullptr) {
        setFocusProxy(field);
    }
    refreshers_.emplace_back(std::move(refresher))();
}

Place Form::placeOf(Field field) const {
    const Automaton* automaton = diagram_.in(document_.model());
    return {.automaton = automaton == nullptr ? "" : automaton->name, .item = item_, .field = field};
}

std::vector<Message> Form::mistakesIn(Field field) const {
    const Place here = placeOf(field);
    std::vector<Message> mistakes;
    for (const Problem& problem : document_.problems()) {
        const Place& place = problem.message.place;
        if (place.automaton == here.automaton && place.item == here.item && place.field == field) {
            mistakes.push_back(problem.message);
        }
    }
    return mistakes;
}

} // namespace faultscope::ui
