#include "ui/questions/answer_sheet.h"

#include "ui/document/document.h"
#include "ui/questions/finding.h"
#include "ui/style/flow_layout.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace faultscope::ui {
namespace {

struct AnswerStyle {
    const char* icon;
    ThemeRole colour;
    Look card;
};

AnswerStyle styleOf(Answer answer) {
    if (answer == Answer::Unknown) {
        return {"help", &Theme::warning, Look::WarningCard};
    }
    return answer == Answer::Yes ? AnswerStyle{"good", &Theme::good, Look::GoodCard}
                                 : AnswerStyle{"bad", &Theme::bad, Look::BadCard};
}

/// An icon that, unlike a label's pixmap, follows the theme and the screen's scale.
class AnswerSign : public QWidget {
public:
    AnswerSign(QIcon picture, int side) : picture_(std::move(picture)) { setFixedSize(side, side); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        picture_.paint(&painter, rect());
    }

private:
    QIcon picture_;
};

/// Wraps to the panel's width, however long its words are.
QLabel* sheetLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setMinimumWidth(1);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

} // namespace

QString counted(Phrase what, std::int64_t count) {
    // Qt chooses the plural form by an int, which a delay can outgrow; so the number itself is an argument.
    const auto form = static_cast<int>(std::clamp<std::int64_t>(count, 0, std::numeric_limits<int>::max()));
    return translated(Message{.what = what, .arguments = {std::to_string(count)}, .count = form});
}

QString durationText(std::int64_t length, bool logicalTime) {
    return counted(logicalTime ? pluralPhrase("answer-steps", "%1 step(s)")
                               : pluralPhrase("answer-time-units", "%1 time unit(s)"),
                   length);
}

AnswerSheet::AnswerSheet(Document& document, Workspace& workspace, QWidget* parent)
    : QWidget(parent), document_(document), workspace_(workspace), column_(new QVBoxLayout(this)) {
    column_->setContentsMargins(0, 0, 0, 0);
    column_->setSpacing(7);
}

QVBoxLayout* AnswerSheet::card(const QString& iconName, const QString& sentence, Answer tone) {
    card_ = new QFrame;
    tone_ = tone;
    setOutOfDate(false);
    QLabel* headline = sheetLabel(sentence);
    headline->setObjectName("verdict");
    setLook(headline, Look::Heading);
    auto* words = new QVBoxLayout;
    words->setSpacing(3);
    words->addWidget(headline);
    auto* line = new QHBoxLayout(card_);
    line->setContentsMargins(10, 9, 10, 9);
    line->setSpacing(8);
    line->addWidget(new AnswerSign(icon(iconName, styleOf(tone).colour), 20), 0, Qt::AlignTop);
    line->addLayout(words, 1);
    add(card_);
    return cardWords_ = words;
}

void AnswerSheet::verdict(Answer answer, const QString& sentence, const QString& detail) {
    QVBoxLayout* words = card(styleOf(answer).icon, sentence, answer);
    if (!detail.isEmpty()) {
        QLabel* label = sheetLabel(detail);
        label->setObjectName("detail");
        words->addWidget(label);
    }
}

void AnswerSheet::qualify(const QString& text) {
    QLabel* label = sheetLabel(text);
    label->setObjectName("conditions");
    setLook(label, Look::Muted);
    (cardWords_ != nullptr ? cardWords_ : column_)->addWidget(label);
}

void AnswerSheet::unknown(const std::optional<Message>& reason) {
    verdict(Answer::Unknown, tr("The answer is unknown."), reason ? translated(*reason) : QString());
}

void AnswerSheet::error(const Message& message) {
    QVBoxLayout* words = card("error", tr("The model needs a correction."), Answer::No);
    // Core's own advice is partly about the command line.
    QLabel* label =
        sheetLabel(message.is("no-fault") ? tr("It has no fault. Set an event's kind to “fault” in the Events panel.")
                                          : translated(message));
    label->setObjectName("detail");
    words->addWidget(label);
    if (!translated(message.place).isEmpty()) {
        words->addWidget(link(message.place));
    }
}

QWidget* AnswerSheet::link(const Place& place) {
    QLabel* label = sheetLabel({});
    label->setObjectName("place");
    label->setTextFormat(Qt::RichText);
    label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    const auto write = [label, place] {
        label->setText(QString("<a href='place' style='color:%1'>%2</a>")
                           .arg(Theme::current().accent.name(), tr("Go to %1").arg(translated(place)).toHtmlEscaped()));
    };
    write();
    onThemeChange(label, write);
    connect(label, &QLabel::linkActivated, this, [this, place] { workspace_.reveal(place); });
    return label;
}

void AnswerSheet::warning(const Message& message) {
    auto* frame = new QFrame;
    setLook(frame, Look::WarningCard);
    QLabel* label = sheetLabel(translated(message));
    label->setObjectName("warning");
    auto* words = new QVBoxLayout;
    words->addWidget(label);
    if (!translated(message.place).isEmpty()) {
        words->addWidget(link(message.place));
    }
    auto* line = new QHBoxLayout(frame);
    line->setContentsMargins(12, 7, 10, 7);
    line->setSpacing(10);
    line->addWidget(new AnswerSign(icon("warning", &Theme::warning), 16), 0, Qt::AlignTop);
    line->addLayout(words, 1);
    add(frame);
}

void AnswerSheet::heading(const QString& text) {
    QLabel* label = sheetLabel(text);
    setLook(label, Look::Heading);
    add(label);
}

void AnswerSheet::note(const QString& text) {
    QLabel* label = sheetLabel(text);
    setLook(label, Look::Muted);
    add(label);
}

void AnswerSheet::row(std::optional<Answer> sign, const QString& text, QWidget* button) {
    auto* line = new QHBoxLayout;
    line->setContentsMargins(sign ? 12 : 2, 0, 0, 0);
    line->setSpacing(10);
    if (sign) {
        line->addWidget(new AnswerSign(icon(styleOf(*sign).icon, styleOf(*sign).colour), 16));
    }
    QLabel* label = sheetLabel(text);
    label->setObjectName("row");
    line->addWidget(label, 1);
    column_->addLayout(line);
    // A name is not broken between lines, so a long one would be cut short beside the button.
    constexpr int widestWordBesideButton = 120;
    const auto isLong = [this](const QString& word) {
        return fontMetrics().horizontalAdvance(word) > widestWordBesideButton;
    };
    if (button != nullptr && std::ranges::any_of(text.split(' '), isLong)) {
        column_->addWidget(button, 0, Qt::AlignRight);
    } else if (button != nullptr) {
        line->addWidget(button);
    }
}

void AnswerSheet::flow(const QList<QWidget*>& widgets) {
    auto* holder = new QWidget;
    auto* words = new FlowLayout(holder);
    for (QWidget* widget : widgets) {
        words->addWidget(widget);
    }
    add(holder);
}

void AnswerSheet::add(QWidget* widget) {
    column_->addWidget(widget);
}

QPushButton* AnswerSheet::button(const QString& name, const QString& text, const QString& iconName,
                                 std::function<void()> act) {
    auto* made = new QPushButton(icon(iconName, &Theme::accent), withoutMnemonics(text));
    made->setObjectName(name);
    made->setIconSize({14, 14});
    setLook(made, Look::Chip);
    connect(made, &QPushButton::clicked, this, std::move(act));
    return made;
}

QPushButton* AnswerSheet::applyButton(const QJsonValue& view) {
    QPushButton* made = button("apply", {}, "sensor", [this, view] { apply(view); });
    made->setToolTip(tr("Look at the plant through these sensors"));
    made->setCheckable(true);
    const auto follow = [this, made, view] {
        made->setChecked(isApplied(view));
        made->setText(isApplied(view) ? tr("In use") : tr("Apply"));
    };
    follow();
    connect(made, &QPushButton::clicked, made, follow);
    connect(&document_, &Document::meaningChanged, made, follow);
    return made;
}

void AnswerSheet::apply(const QJsonValue& view) {
    if (!isApplied(view)) {
        document_.edit(tr("Apply Sensors"), [&](Model& model) { model.view = viewFrom(view, model.view); });
    }
}

bool AnswerSheet::isApplied(const QJsonValue& view) const {
    return toRecord(document_.model().view) == view.toObject();
}

void AnswerSheet::setOutOfDate(bool outOfDate) {
    if (card_ != nullptr) {
        setLook(card_, outOfDate ? Look::Card : styleOf(tone_).card);
    }
}

} // namespace faultscope::ui
