#pragma once

#include <QWidget>

#include <optional>

class QCheckBox;
class QSpinBox;

namespace faultscope::ui {

/// An optional number: a tick box and its field.
class BoundField : public QWidget {
    Q_OBJECT

public:
    /// `name` names the field, and with "Given" after it the tick box.
    BoundField(const QString& name, const QString& label, const QString& tip, int initial, QWidget* parent = nullptr);
    /// The bound on the delay that most questions have.
    static BoundField* forDelay();

    [[nodiscard]] std::optional<std::int64_t> value() const;
    void setValue(std::optional<std::int64_t> value);

signals:
    void changed();

private:
    QCheckBox* given_;
    QSpinBox* number_;
};

} // namespace faultscope::ui
