#include "ui/questions/bound_field.h"

#include "core/network/step.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QSpinBox>

namespace faultscope::ui {

BoundField::BoundField(const QString& name, const QString& label, const QString& tip, int initial, QWidget* parent)
    : QWidget(parent), given_(new QCheckBox(label)), number_(new QSpinBox) {
    setToolTip(tip);
    given_->setObjectName(name + "Given");
    number_->setObjectName(name);
    number_->setAccessibleName(label);
    number_->setRange(0, greatestClockConstant);
    number_->setValue(initial);
    number_->setFixedWidth(fontMetrics().horizontalAdvance("0000000") + 30);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(given_, 1);
    row->addWidget(number_);
    connect(given_, &QCheckBox::toggled, this, &BoundField::changed);
    connect(number_, &QSpinBox::valueChanged, this, &BoundField::changed);
    number_->setEnabled(false);
    connect(given_, &QCheckBox::toggled, number_, &QWidget::setEnabled);
    connect(given_, &QCheckBox::clicked, this, [this](bool given) {
        if (given) {
            number_->setFocus(Qt::TabFocusReason);
        }
    });
}

BoundField* BoundField::forDelay() {
    return new BoundField("delay", tr("Detect within Δ ="),
                          tr("Every fault must be detected within this time, or this many steps if there is no clock"),
                          3);
}

std::optional<std::int64_t> BoundField::value() const {
    return given_->isChecked() ? std::optional<std::int64_t>(number_->value()) : std::nullopt;
}

void BoundField::setValue(std::optional<std::int64_t> value) {
    const QSignalBlocker quiet(this);
    if (value) {
        number_->setValue(static_cast<int>(std::clamp<std::int64_t>(*value, 0, number_->maximum())));
    }
    given_->setChecked(value.has_value());
}

} // namespace faultscope::ui
