#include "ui/jobs/limits.h"

#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QSettings>
#include <QSpinBox>

#include <unistd.h>

#include <fstream>

namespace faultscope::ui {
namespace {

constexpr auto secondsKey = "analysis/seconds";
constexpr auto mebibytesKey = "analysis/mebibytes";
constexpr std::size_t mebibyte = std::size_t{1} << 20U;

std::size_t machineBytes() {
    auto bytes = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    for (const char* file : {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
        if (std::size_t allowed = 0; std::ifstream(file) >> allowed) {
            bytes = std::min(bytes, allowed);
        }
    }
    return bytes;
}

class LimitsDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(LimitsDialog)

public:
    explicit LimitsDialog(QWidget* parent) : QDialog(parent) {
        setWindowTitle(tr("Limits"));
        setObjectName("limits");
        seconds_->setObjectName("seconds");
        seconds_->setRange(0, 1'000'000);
        seconds_->setSpecialValueText(tr("No limit"));
        seconds_->setSuffix(tr(" s"));
        seconds_->setValue(QSettings().value(secondsKey).toInt());
        mebibytes_->setObjectName("mebibytes");
        mebibytes_->setRange(1, static_cast<int>(machineBytes() / mebibyte));
        mebibytes_->setSingleStep(256);
        mebibytes_->setSuffix(tr(" MiB"));
        mebibytes_->setValue(static_cast<int>(savedLimits().memoryBytes.value_or(0) / mebibyte));

        QLabel* note =
            plainLabel(tr("An analysis that reaches a limit answers “unknown”. The memory includes the window's own."));
        setLook(note, Look::Muted);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto* form = new QFormLayout(this);
        form->setContentsMargins(16, 16, 16, 16);
        form->setSpacing(10);
        form->addRow(tr("&Time"), seconds_);
        form->addRow(tr("&Memory"), mebibytes_);
        form->addRow(note);
        form->addRow(buttons);
        setMinimumWidth(340);
    }

    void accept() override {
        saveLimits({.time = std::chrono::seconds(seconds_->value()), .memoryBytes = mebibytes_->value() * mebibyte});
        QDialog::accept();
    }

private:
    QSpinBox* seconds_ = new QSpinBox;
    QSpinBox* mebibytes_ = new QSpinBox;
};

} // namespace

Limits savedLimits() {
    const QSettings settings;
    Limits limits;
    if (const int seconds = settings.value(secondsKey).toInt(); seconds > 0) {
        limits.time = std::chrono::seconds(seconds);
    }
    const int mebibytes = settings.value(mebibytesKey).toInt();
    limits.memoryBytes = mebibytes > 0 ? mebibytes * mebibyte : machineBytes() / 2;
    return limits;
}

void saveLimits(const Limits& limits) {
    QSettings settings;
    const auto time = std::chrono::ceil<std::chrono::seconds>(limits.time.value_or(std::chrono::milliseconds()));
    settings.setValue(secondsKey, static_cast<int>(time.count()));
    settings.setValue(mebibytesKey, static_cast<int>(limits.memoryBytes.value_or(0) / mebibyte));
}

void editLimits(QWidget* parent) {
    auto* dialog = new LimitsDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace faultscope::ui
