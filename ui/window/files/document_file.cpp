#include "ui/window/files/document_file.h"

#include "ui/document/document.h"
#include "ui/style/controls.h"
#include "ui/style/file_dialogs.h"
#include "ui/style/text.h"
#include "ui/window/files/preferences.h"

#include <QApplication>
#include <QDir>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>

namespace faultscope::ui {
namespace {

constexpr qint64 largeFileBytes = 200'000;

QList<FileKind> modelKinds(bool (FormatInfo::*can)() const) {
    QList<FileKind> kinds;
    for (const FormatInfo& format : formats()) {
        if ((format.*can)()) {
            kinds.append({translated(Message{format.name}), qt(format.suffixes)});
        }
    }
    return kinds;
}

/// Some fields write to the document only when they lose the focus.
void finishTyping() {
    if (const QPointer<QWidget> field = QApplication::focusWidget()) {
        field->clearFocus();
        if (field != nullptr && field->isVisible()) {
            field->setFocus();
        }
    }
}

enum class SaveChoice : std::uint8_t { Cancel, SaveAs, Replace };

SaveChoice offerSaveAs(QWidget* parent, const QString& headline, const QString& detail, bool mayReplace) {
    QMessageBox box(parent);
    box.setIcon(mayReplace ? QMessageBox::Warning : QMessageBox::Critical);
    setWording(box, headline, detail);
    QPushButton* elsewhere = box.addButton(DocumentFile::tr("Save As…"), QMessageBox::AcceptRole);
    const QPushButton* replace =
        mayReplace ? box.addButton(DocumentFile::tr("Replace"), QMessageBox::DestructiveRole) : nullptr;
    box.addButton(QMessageBox::Cancel);
    box.setDefaultButton(elsewhere);
    box.exec();
    if (box.clickedButton() == elsewhere) {
        return SaveChoice::SaveAs;
    }
    return mayReplace && box.clickedButton() == replace ? SaveChoice::Replace : SaveChoice::Cancel;
}

bool isOurFormat(const QString& path) {
    return findFormat(toPath(path)) == Format::Faultscope;
}

} // namespace

DocumentFile::Stamp DocumentFile::Stamp::of(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? Stamp{file.lastModified(), file.size()} : Stamp{};
}

DocumentFile::DocumentFile(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window) {
    connect(&reader_, &Job::runningChanged, this, &DocumentFile::loadingChanged);
    connect(&reader_, &Job::failed, this, [this](const JobFailure& failure) { failToOpen(failure.message); });
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &DocumentFile::lookAtDisk);
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, &DocumentFile::lookAtDisk);
    connect(&document, &Document::filePathChanged, this, [this] { watch(Stamp::of(document_.filePath())); });
    watch(Stamp::of(document.filePath()));
}

QString DocumentFile::title() const {
    if (!document_.filePath().isEmpty()) {
        return QFileInfo(document_.filePath()).fileName();
    }
    return document_.model().name.empty() ? tr("Untitled") : qt(document_.model().name);
}

bool DocumentFile::start(Model model) {
    if (!mayDiscard()) {
        return false;
    }
    reader_.abandon();
    document_.reset(std::move(model));
    emit opened(false, {});
    return true;
}

void DocumentFile::askToOpen() {
    QList<FileKind> kinds = modelKinds(&FormatInfo::canRead);
    FileKind all{tr("All models"), {}};
    for (const FileKind& kind : kinds) {
        all.suffixes << kind.suffixes;
    }
    kinds.prepend(all);
    if (const QString path = askFileToOpen(window_, tr("Open Model"), kinds); !path.isEmpty()) {
        open(path);
    }
}

void DocumentFile::open(const QString& path) {
    load(QFileInfo(path).absoluteFilePath(), true);
}

void DocumentFile::reload() {
    if (!document_.isModified() ||
        confirm(window_, tr("Reload “%1”?").arg(title()), tr("Your unsaved changes will be lost."), tr("Reload"))) {
        load(document_.filePath(), false);
    }
}

void DocumentFile::load(const QString& path, bool mayAsk) {
    reader_.abandon();
    opening_ = path;
    const Stamp stamp = Stamp::of(path);
    if (stamp.size > largeFileBytes) {
        // The user can go on editing while it is read, so then the question is always put.
        reader_.start(
            {}, [path](Progress&) { return readModel(toPath(path)); },
            [this, path, stamp, mayAsk, before = document_.snapshot()](LoadedModel loaded) {
                adopt(std::move(loaded), path, stamp, mayAsk || *before != document_.model());
            });
        return;
    }
    try {
        adopt(readModel(toPath(path)), path, stamp, mayAsk);
    } catch (const Error& error) {
        failToOpen(error.message());
    }
}

void DocumentFile::adopt(LoadedModel loaded, const QString& path, const Stamp& stamp, bool mayAsk) {
    if (mayAsk && !mayDiscard()) {
        return;
    }
    if (Stamp::of(path) != stamp) { // Saving has just replaced the file that was read.
        load(path, false);
        return;
    }
    exportedTo_.clear();
    document_.reset(std::move(loaded.model), path);
    watch(stamp);
    addRecentFile(path);
    emit opened(!isOurFormat(path), loaded.notes);
}

void DocumentFile::failToOpen(const Message& reason) {
    showFailure(window_, tr("“%1” could not be opened.").arg(QFileInfo(opening_).fileName()),
                translatedWithPlace(reason));
}

bool DocumentFile::save() {
    // An imported file is not written over by a mere Ctrl+S: it holds things that we skipped.
    const QString path = document_.filePath();
    if (path.isEmpty() || (!isOurFormat(path) && path != exportedTo_)) {
        return askToSaveAs();
    }
    const Stamp now = Stamp::of(path);
    if (now != known_ && now.size >= 0) {
        const SaveChoice choice = offerSaveAs(window_, tr("“%1” was changed by another program.").arg(title()),
                                              tr("Saving will replace those changes by yours."), true);
        if (choice != SaveChoice::Replace) {
            return choice == SaveChoice::SaveAs && askToSaveAs();
        }
    }
    return saveAs(path);
}

bool DocumentFile::askToSaveAs() {
    const QFileInfo file(document_.filePath());
    const QString stem =
        document_.filePath().isEmpty() ? title().replace('/', '-') : file.dir().filePath(file.completeBaseName());
    const QList<FileKind> kinds = modelKinds(&FormatInfo::canWrite);
    const QString path = askFileToSave(window_, tr("Save Model As"), kinds, stem + kinds.first().suffixes.first());
    return !path.isEmpty() && saveAs(path);
}

bool DocumentFile::saveAs(const QString& path) {
    finishTyping();
    try {
        if (!mayDrop(path)) {
            return false;
        }
        saveModel(document_.model(), toPath(path));
    } catch (const Error& error) {
        return offerSaveAs(window_, tr("“%1” could not be saved.").arg(QFileInfo(path).fileName()),
                           translatedWithPlace(error.message()), false) == SaveChoice::SaveAs &&
               askToSaveAs();
    }
    exportedTo_ = path;
    document_.markSaved(path);
    watch(Stamp::of(path));
    addRecentFile(path);
    emit saved();
    return true;
}

bool DocumentFile::mayDrop(const QString& path) {
    QStringList losses;
    for (const Message& loss : droppedBySaving(document_.model(), formatOf(toPath(path)))) {
        losses << "• " + translated(loss);
    }
    return losses.isEmpty() ||
           confirm(window_, tr("This format cannot keep everything."), losses.join('\n'), tr("Save Anyway"));
}

bool DocumentFile::mayDiscard() {
    finishTyping();
    if (!document_.isModified()) {
        return true;
    }
    QMessageBox box(window_);
    box.setIcon(QMessageBox::Warning);
    setWording(box, tr("Save the changes to “%1”?").arg(title()), tr("They will be lost if you do not."));
    box.setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void DocumentFile::watch(const Stamp& stamp) {
    known_ = announced_ = stamp;
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    if (stamp.size >= 0) {
        // The folder too, since a file that is replaced by renaming drops out of the watch.
        watcher_.addPaths({document_.filePath(), QFileInfo(document_.filePath()).absolutePath()});
    }
}

void DocumentFile::lookAtDisk() {
    const QString path = document_.filePath();
    const Stamp now = Stamp::of(path);
    if (now.size >= 0 && !watcher_.files().contains(path)) {
        watcher_.addPath(path);
    }
    if (std::exchange(announced_, now) == now) {
        return;
    }
    if (now.size < 0) {
        document_.markModified(); // It is now the only copy.
    }
    emit changedOnDisk(now.size < 0);
}

} // namespace faultscope::ui
