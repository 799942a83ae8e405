#include "ui/questions/diagnosis/viewed_question.h"

#include "ui/document/document.h"
#include "ui/questions/answer_sheet.h"
#include "ui/questions/bound_field.h"
#include "ui/questions/pair_tab.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace faultscope::ui {

ViewedQuestion::ViewedQuestion(const QuestionContext& context, Description description, QString boundKey,
                               BoundField* bound)
    : Question(context, std::move(description)), boundKey_(std::move(boundKey)), bound_(bound),
      column_(new QVBoxLayout(this)) {
    QLabel* view = plainLabel();
    view->setObjectName("view");
    view->setMinimumWidth(1);
    setLook(view, Look::Muted);
    const auto showView = [view, &document = context.document] { view->setText(viewText(document.model())); };
    showView();
    connect(&context.document, &Document::changed, view, showView);
    connect(bound_, &BoundField::changed, this, &Question::optionsChanged);
    column_->setContentsMargins(0, 0, 0, 0);
    column_->addWidget(view);
    column_->addWidget(bound_);
}

QString ViewedQuestion::viewText(const Model& model) {
    constexpr std::size_t mostNames = 5;
    const ViewChoice& view = model.view;
    if (!model.conditions.sites.empty()) {
        return tr("Seen through the sensors of each site");
    }
    if (view.kind == ViewChoice::Kind::Observer) {
        return tr("Seen through the observer %1").arg(qt(view.observer));
    }
    if (view.kind == ViewChoice::Kind::Mask) {
        return tr("Seen through the mask");
    }
    if (view.sensorsOff.size() > mostNames) {
        return tr("Seen through the ticked sensors");
    }
    return view.sensorsOff.empty() ? tr("Seen through all sensors")
                                   : tr("Seen through all sensors but %1").arg(qt(view.sensorsOff).join(", "));
}

QJsonObject ViewedQuestion::options() const {
    return {{boundKey_, toRecord(bound())}};
}

void ViewedQuestion::setOptions(const QJsonObject& options) {
    bound_->setValue(numberFrom(options[boundKey_]));
}

std::optional<std::int64_t> ViewedQuestion::bound() const {
    return bound_->value();
}

void ViewedQuestion::addOptions(QLayout* row) {
    column_->addLayout(row);
}

QPushButton* ViewedQuestion::pairButton(const Finding& finding, const QJsonValue& pair, const QString& text,
                                        AnswerSheet& sheet) {
    if (!pair.isObject()) {
        return nullptr;
    }
    QPushButton* show =
        sheet.button("pair", text, "pair", [this, finding, pair] { context().pairs.open(finding, pair); });
    show->setToolTip(tr("Step through two runs that look alike, one with this fault and one without"));
    return show;
}

QJsonArray ViewedQuestion::warningsRecord(const std::vector<Message>& warnings) {
    QJsonArray records;
    for (const Message& warning : warnings) {
        records << toRecord(warning);
    }
    return records;
}

void ViewedQuestion::presentWarnings(const QJsonObject& record, Answer answer, AnswerSheet& sheet) {
    QJsonArray warnings = record["warnings"].toArray();
    if (answer != Answer::Unknown) {
        warnings << record["stopped"];
    }
    for (const QJsonValue warning : warnings) {
        if (const std::optional<Message> message = messageFrom(warning)) {
            sheet.warning(*message);
        }
    }
}

} // namespace faultscope::ui
