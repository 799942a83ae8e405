#include "ui/exporting/export_dialog.h"

#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLocale>
#include <QPushButton>
#include <QRadioButton>

#include <algorithm>

namespace faultscope::ui {
namespace {

constexpr QSize previewSize(680, 420);

/// Pictures are drawn at once, since their page may change while the dialog is open.
QPixmap previewOf(const Exportable& picture, PictureStyle style, double pixelRatio) {
    const QSizeF page = pageSizeOf(picture);
    const double zoom = std::min({1.25, previewSize.width() / page.width(), previewSize.height() / page.height()});
    QPixmap preview = QPixmap::fromImage(toImage(picture, themeOf(style), zoom * pixelRatio));
    preview.setDevicePixelRatio(pixelRatio);
    return preview;
}

} // namespace

ExportDialog::ExportDialog(const Exportable& picture, PictureStyle chosen, QWidget* parent)
    : QDialog(parent), styles_(new QButtonGroup(this)) {
    setWindowTitle(tr("Export %1").arg(picture.title));
    auto* preview = new QLabel;
    preview->setObjectName("preview");
    preview->setAccessibleName(tr("Preview"));
    preview->setAlignment(Qt::AlignCenter);
    preview->setMinimumSize(previewSize);

    auto* choices = new QHBoxLayout;
    const QStringList names{tr("C&olour"), tr("&Black and white"), tr("&Dark")};
    for (int id = 0; id < names.size(); ++id) {
        auto* button = new QRadioButton(names[id]);
        styles_->addButton(button, id);
        choices->addWidget(button);
        connect(button, &QRadioButton::toggled, preview,
                [preview, drawn = previewOf(picture, static_cast<PictureStyle>(id), devicePixelRatioF())](bool on) {
                    if (on) {
                        preview->setPixmap(drawn);
                    }
                });
    }
    styles_->button(static_cast<int>(chosen))->setChecked(true);

    constexpr double unitsPerCentimetre = 96 / 2.54;
    const QSizeF page = QSizeF(pageSizeOf(picture)) / unitsPerCentimetre;
    QStringList kinds;
    for (const FileKind& kind : exportKinds(picture)) {
        kinds << kind.name;
    }
    QLabel* facts = plainLabel(tr("%1 × %2 cm, as %3")
                                   .arg(QLocale().toString(page.width(), 'f', 1),
                                        QLocale().toString(page.height(), 'f', 1), kinds.join(", ")));
    facts->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setLook(facts, Look::Muted);
    choices->addWidget(facts, 1);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* copy = buttons->addButton(tr("&Copy"), QDialogButtonBox::ActionRole);
    QPushButton* save = buttons->addButton(tr("&Save As…"), QDialogButtonBox::AcceptRole);
    copy->setObjectName("copy");
    save->setDefault(true);
    setLook(save, Look::Primary);
    connect(copy, &QPushButton::clicked, this, [this] { done(toClipboard); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->addWidget(preview, 1);
    column->addLayout(choices);
    column->addWidget(buttons);
}

PictureStyle ExportDialog::pictureStyle() const {
    return static_cast<PictureStyle>(styles_->checkedId());
}

} // namespace faultscope::ui
