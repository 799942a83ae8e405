#include "ui/exporting/export_menu.h"

#include "ui/exporting/export_dialog.h"
#include "ui/style/controls.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSettings>

#include <algorithm>
#include <utility>

namespace faultscope::ui {
namespace {

PictureStyle savedStyle() {
    return static_cast<PictureStyle>(
        std::clamp(QSettings().value("exportStyle").toInt(), 0, static_cast<int>(PictureStyle::Dark)));
}

} // namespace

ExportMenu::ExportMenu(Workspace& workspace, std::function<Page*()> front, QWidget* parent)
    : QMenu(tr("&Export"), parent), workspace_(workspace), front_(std::move(front)),
      saveMain_(command(this, "export", tr("Export…"), Qt::CTRL | Qt::Key_E, [this] { preview(0); })),
      copyMain_(command(this, "image", tr("Copy as Picture"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, [this] { copy(0); })) {
    addAction(saveMain_);
    copyHeading_ = addSeparator();
    addAction(copyMain_);
    connect(this, &QMenu::aboutToShow, this, &ExportMenu::list);
    // The shortcuts must keep working after the page has changed.
    connect(this, &QMenu::aboutToHide, this, [this] {
        saveMain_->setEnabled(true);
        copyMain_->setEnabled(true);
    });
}

std::vector<Exportable> ExportMenu::offered() const {
    Page* page = front_();
    return page != nullptr ? page->exportables() : std::vector<Exportable>();
}

std::optional<Exportable> ExportMenu::offer(std::size_t rank) const {
    std::vector<Exportable> all = offered();
    if (rank >= all.size()) {
        workspace_.showStatus(tr("This page has nothing to export."));
        return std::nullopt;
    }
    return std::move(all[rank]);
}

void ExportMenu::list() {
    qDeleteAll(std::exchange(others_, {}));
    const std::vector<Exportable> all = offered();
    saveMain_->setEnabled(!all.empty());
    copyMain_->setEnabled(!all.empty());
    for (std::size_t rank = 1; rank < all.size(); ++rank) {
        const QString title = withoutMnemonics(all[rank].title);
        others_ << command(this, "exportOther", tr("Export %1…").arg(title), {}, [this, rank] { preview(rank); });
        insertAction(copyHeading_, others_.last());
        others_ << command(this, "copyOther", tr("Copy %1 as Picture").arg(title), {}, [this, rank] { copy(rank); });
        addAction(others_.last());
    }
}

void ExportMenu::preview(std::size_t rank) {
    const std::optional<Exportable> exportable = offer(rank);
    if (!exportable) {
        return;
    }
    int destination = ExportDialog::toFile;
    if (!exportable->size.isEmpty()) {
        ExportDialog dialog(*exportable, savedStyle(), parentWidget());
        destination = dialog.exec();
        if (destination != QDialog::Rejected) {
            QSettings().setValue("exportStyle", static_cast<int>(dialog.pictureStyle()));
        }
    }
    if (destination == ExportDialog::toFile) {
        save(rank);
    } else if (destination == ExportDialog::toClipboard) {
        copy(rank);
    }
}

void ExportMenu::save(std::size_t rank) {
    std::optional<Exportable> exportable = offer(rank);
    if (!exportable) {
        return;
    }
    QList<FileKind> kinds = exportKinds(*exportable);
    const QString usual = QSettings().value("exportSuffix").toString();
    std::ranges::stable_partition(kinds, [&](const FileKind& kind) { return kind.suffixes.contains(usual); });
    const QString name = QString(exportable->title).replace(QRegularExpression(R"([/\\:*?"<>|\s]+)"), " ").trimmed();
    const QString path = askFileToSave(parentWidget(), tr("Export"), kinds, name);
    if (path.isEmpty()) {
        return;
    }
    QSettings().setValue("exportSuffix", QString('.' + QFileInfo(path).suffix().toLower()));
    // The page may have changed while the dialog was open.
    exportable = offer(rank);
    if (exportable) {
        attempt([&] { exportToFile(*exportable, path, savedStyle()); },
                tr("Exported %1.").arg(QFileInfo(path).fileName()));
    }
}

void ExportMenu::copy(std::size_t rank) {
    if (const std::optional<Exportable> picture = offer(rank)) {
        attempt([&] { copyPicture(*picture, themeOf(savedStyle())); }, tr("The picture is on the clipboard."));
    }
}

void ExportMenu::attempt(const std::function<void()>& work, const QString& success) {
    try {
        work();
        workspace_.showStatus(success);
    } catch (const Error& error) {
        showFailure(parentWidget(), tr("Nothing was exported."), translatedWithPlace(error.message()));
    }
}

} // namespace faultscope::ui
