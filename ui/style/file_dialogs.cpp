#include "ui/style/file_dialogs.h"

#include "ui/style/controls.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QSettings>

namespace faultscope::ui {
namespace {

class FileDialog : public QFileDialog {
    Q_DECLARE_TR_FUNCTIONS(FileDialog)

public:
    FileDialog(QWidget* parent, const QString& title, const QList<FileKind>& kinds)
        : QFileDialog(parent, title, QSettings().value("folder", QDir::currentPath()).toString()) {
        QStringList filters;
        for (const FileKind& kind : kinds) {
            filters << QString("%1 (*%2)").arg(kind.name, kind.suffixes.join(" *"));
        }
        setNameFilters(filters);
        resize(760, 480);
    }

    QString choose() {
        if (exec() != Accepted) {
            return {};
        }
        const QString path = selectedFiles().value(0);
        QSettings().setValue("folder", QFileInfo(path).absolutePath());
        return path;
    }

    [[nodiscard]] qsizetype chosenKind() const {
        return std::max<qsizetype>(0, nameFilters().indexOf(selectedNameFilter()));
    }

    void offerAllFiles() { setNameFilters(nameFilters() << tr("All files (*)")); }

    bool mayReplace(const QString& path) {
        return !QFileInfo::exists(path) || confirm(parentWidget(), tr("Replace “%1”?").arg(QFileInfo(path).fileName()),
                                                   tr("A file of that name already exists."), tr("Replace"));
    }
};

} // namespace

std::filesystem::path toPath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

QString withSuffix(const QString& path, const QList<FileKind>& kinds, const FileKind& chosen) {
    const QString suffix = '.' + QFileInfo(path).suffix().toLower();
    const bool known = std::ranges::any_of(kinds, [&](const FileKind& kind) { return kind.suffixes.contains(suffix); });
    return known ? path : path + chosen.suffixes.first();
}

QString askFileToOpen(QWidget* parent, const QString& title, const QList<FileKind>& kinds) {
    FileDialog dialog(parent, title, kinds);
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.offerAllFiles();
    return dialog.choose();
}

QString askFileToSave(QWidget* parent, const QString& title, const QList<FileKind>& kinds, const QString& suggestion) {
    FileDialog dialog(parent, title, kinds);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    // The dialog would ask about the name as typed, which is not yet the one that is written.
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    dialog.selectFile(suggestion);
    for (QString path = dialog.choose(); !path.isEmpty(); path = dialog.choose()) {
        path = withSuffix(path, kinds, kinds[dialog.chosenKind()]);
        if (dialog.mayReplace(path)) {
            return path;
        }
    }
    return {};
}

} // namespace faultscope::ui
