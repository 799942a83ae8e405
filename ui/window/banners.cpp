#include "ui/window/banners.h"

#include "ui/style/controls.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace faultscope::ui {
namespace {

/// A long text would push the drawing out of the window.
QString beginningOf(const QString& text) {
    constexpr int mostCharacters = 600;
    constexpr int mostLines = 5;
    const QString beginning = text.section('\n', 0, mostLines - 1).left(mostCharacters);
    return beginning.size() < text.size() ? beginning + "…" : text;
}

/// A note's first line sums it up, and stands out.
QLayout* wordsOf(const QString& text, bool isNote) {
    auto* lines = new QVBoxLayout;
    lines->setContentsMargins(0, 0, 0, 0);
    lines->setSpacing(2);
    QString shown = beginningOf(text);
    const bool cut = shown != text;
    if (isNote && shown.contains('\n')) {
        QLabel* summary = plainLabel(shown.section('\n', 0, 0));
        summary->setObjectName("noteSummary");
        setLook(summary, Look::Heading);
        lines->addWidget(summary);
        shown = shown.section('\n', 1).trimmed();
    }
    QLabel* rest = plainLabel(shown);
    rest->setToolTip(cut ? plainToolTip(text) : QString());
    lines->addWidget(rest);
    return lines;
}

} // namespace

Banners::Banners(QWidget* parent) : QWidget(parent) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 3, 4, 3);
    column->setSpacing(4);
    hide();
}

void Banners::post(Topic topic, const QString& text, QAction* action) {
    dismiss(topic);
    if (text.isEmpty()) {
        return;
    }
    const bool friendly = topic == Topic::Note || topic == Topic::Import;
    auto* card = new QFrame;
    setLook(card, friendly ? Look::InfoCard : Look::WarningCard);
    card->setAccessibleDescription(text);
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(3, 2, 3, 2);

    auto* sign = new QToolButton;
    sign->setIcon(friendly ? icon("tip", &Theme::accent) : icon("warning", &Theme::warning));
    sign->setAttribute(Qt::WA_TransparentForMouseEvents);
    sign->setFocusPolicy(Qt::NoFocus);
    row->addWidget(sign, 0, Qt::AlignTop);
    row->addLayout(wordsOf(text, topic == Topic::Note), 1);
    if (action != nullptr) {
        action->setParent(card);
        auto* button = new QPushButton(action->text());
        connect(button, &QPushButton::clicked, action, &QAction::trigger, Qt::QueuedConnection);
        row->addWidget(button, 0, Qt::AlignTop);
    }
    row->addWidget(toolButton(command(card, "close", tr("Dismiss"), {}, [this, topic] { dismiss(topic); })), 0,
                   Qt::AlignTop);
    layout()->addWidget(card);
    shown_[topic] = card;
    card->show();
    setBrief(brief_);
    setVisible(!shown_.empty());
}

void Banners::dismiss(Topic topic) {
    if (const auto card = shown_.extract(topic)) {
        card.mapped()->hide();
        card.mapped()->deleteLater();
    }
    setVisible(!shown_.empty());
}

void Banners::setBrief(bool brief) {
    brief_ = brief;
    for (QLabel* summary : findChildren<QLabel*>("noteSummary")) {
        summary->setVisible(!brief);
    }
}

void Banners::dismissAll() {
    while (!shown_.empty()) {
        dismiss(shown_.begin()->first);
    }
}

QString Banners::text(Topic topic) const {
    const auto card = shown_.find(topic);
    return card == shown_.end() ? QString() : card->second->accessibleDescription();
}

} // namespace faultscope::ui
