#include "ui/window/files/autosave.h"

#include "core/formats/formats.h"
#include "ui/document/document.h"
#include "ui/style/file_dialogs.h"
#include "ui/style/text.h"

#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>
#include <QUuid>

namespace faultscope::ui {
namespace {

QDir draftFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/drafts"};
}

void removeDraft(const QString& stem) {
    QFile::remove(stem + ".fscope");
    QFile::remove(stem + ".origin");
}

void writeDraft(const QString& stem, const Model& model, const QString& origin) {
    QSaveFile note(stem + ".origin");
    if (note.open(QIODevice::WriteOnly)) {
        note.write(origin.toUtf8());
        note.commit();
    }
    saveModel(model, toPath(stem + ".fscope"));
}

} // namespace

Autosave::Autosave(Document& document, QObject* parent)
    : QObject(parent), document_(document), stem_(draftFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(stem_ + ".lock") {
    writer_.setMaxThreadCount(1);
    timer_.setSingleShot(true);
    timer_.setInterval(std::chrono::seconds(1));
    // A running timer is left alone, so that a user who never pauses is covered too.
    const auto schedule = [this] {
        if (!timer_.isActive()) {
            timer_.start();
        }
    };
    connect(&timer_, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::modifiedChanged, this, &Autosave::write);
    write();
}

Autosave::~Autosave() {
    writer_.waitForDone();
    removeDraft(stem_);
}

bool Autosave::flush() {
    write();
    writer_.waitForDone();
    return !failing_;
}

void Autosave::write() {
    if (!document_.isModified()) {
        writer_.start([stem = stem_] { removeDraft(stem); });
        return;
    }
    if (!lock_.isLocked()) {
        draftFolder().mkpath(".");
        lock_.tryLock();
    }
    writer_.start([this, model = document_.snapshot(), origin = document_.filePath()] {
        try {
            writeDraft(stem_, *model, origin);
            failing_ = false;
        } catch (const Error& error) {
            if (!failing_.exchange(true)) {
                emit failed(translated(error.message()));
            }
        }
    });
}

Draft::Draft(QString stem) : stem_(std::move(stem)), lock_(std::make_unique<QLockFile>(stem_ + ".lock")) {
    lock_->setStaleLockTime(0); // Only its owner's death frees a lock, never its age.
}

std::vector<Draft> Draft::abandoned() {
    std::vector<Draft> drafts;
    for (const QFileInfo& file : draftFolder().entryInfoList({"*.fscope"}, QDir::Files, QDir::Time)) {
        if (Draft draft(file.dir().filePath(file.completeBaseName())); draft.lock_->tryLock()) {
            drafts.push_back(std::move(draft));
        }
    }
    return drafts;
}

QString Draft::origin() const {
    QFile note(stem_ + ".origin");
    return note.open(QIODevice::ReadOnly) ? QString::fromUtf8(note.readAll()) : QString();
}

QDateTime Draft::time() const {
    return QFileInfo(stem_ + ".fscope").lastModified();
}

Model Draft::read() const {
    return readModel(toPath(stem_ + ".fscope")).model;
}

void Draft::discard() const {
    removeDraft(stem_);
}

} // namespace faultscope::ui
