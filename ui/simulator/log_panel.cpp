#include "ui/simulator/log_panel.h"

#include "ui/style/text.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace faultscope::ui {

LogPanel::LogPanel(QWidget* parent) : QScrollArea(parent), summary_(plainLabel()), end_(new QLineEdit) {
    summary_->setObjectName("summary");
    summary_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    summary_->setMargin(8);
    end_->setObjectName("logEnd");
    end_->setPlaceholderText(tr("the last row"));
    end_->setToolTip(tr("Until when nothing more was seen, written like the start"));
    connect(end_, &QLineEdit::editingFinished, this, [this] {
        if (end_->isModified()) {
            end_->setModified(false);
            emit endChanged();
        }
    });

    auto* body = new QWidget;
    auto* form = new QFormLayout(body);
    form->setContentsMargins(10, 10, 10, 8);
    const auto addButton = [&](const char* name, const QIcon& picture, const QString& text, void (LogPanel::*wish)()) {
        auto* button = new QPushButton(picture, text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, wish);
        form->addRow(button);
        return button;
    };
    form->addRow(summary_);
    resume_ = addButton("resumeLog", {}, tr("Go on from there"), &LogPanel::resumeWanted);
    resume_->setToolTip(tr("After a row that does not fit, take the plant to be in any state that it can reach"));
    resume_->hide();
    form->addRow(tr("End"), end_);
    addButton("logSettings", {}, tr("Columns, times and rules…"), &LogPanel::settingsWanted);
    addButton("anotherLog", icon("log"), tr("Load a log…"), &LogPanel::anotherWanted);
    addButton("leaveLog", icon("simulate"), tr("Back to the simulation"), &LogPanel::left);

    setAccessibleName(tr("Log"));
    setWidget(body);
    setWidgetResizable(true);
    body->setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);
}

void LogPanel::summarise(const QString& text, Look card, bool stuck) {
    summary_->setText(text);
    setLook(summary_, card);
    resume_->setVisible(stuck);
}

QString LogPanel::end() const {
    return end_->text().trimmed();
}

} // namespace faultscope::ui
