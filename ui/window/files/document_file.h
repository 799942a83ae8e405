#pragma once

#include "core/formats/formats.h"
#include "ui/jobs/job.h"

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QObject>

namespace faultscope::ui {

class Document;

/// Opens and saves a document, and asks whatever has to be asked so that no work is lost.
/// What fails is reported, and leaves both the document and the disk as they were.
class DocumentFile : public QObject {
    Q_OBJECT

public:
    DocumentFile(Document& document, QWidget* window);

    /// The file's name, or else the model's.
    [[nodiscard]] QString title() const;

    /// Replaces the document by a model that no file holds, unless the user objects.
    bool start(Model model);
    void askToOpen();
    /// A large file is read on another thread, and the call returns before it is open.
    void open(const QString& path);
    void reload();
    bool save();
    bool askToSaveAs();
    bool saveAs(const QString& path);
    /// Offers to save what is modified, and says whether the document may now go.
    bool mayDiscard();

signals:
    void loadingChanged(bool loading);
    /// `imported`: from another program's format. `notes` say what was skipped.
    void opened(bool imported, const std::vector<faultscope::Message>& notes);
    void saved();
    void changedOnDisk(bool removed);

private:
    /// Enough to tell that someone else wrote the file.
    struct Stamp {
        QDateTime time;
        qint64 size = -1; ///< Negative: there is no file.

        static Stamp of(const QString& path);
        bool operator==(const Stamp&) const = default;
    };

    void load(const QString& path, bool mayAsk);
    void adopt(LoadedModel loaded, const QString& path, const Stamp& stamp, bool mayAsk);
    void failToOpen(const Message& reason);
    bool mayDrop(const QString& path);
    void watch(const Stamp& stamp);
    void lookAtDisk();

    Document& document_;
    QWidget* window_;
    QString opening_;
    QString exportedTo_; ///< The file in another format that the user has chosen to save to.
    Stamp known_;
    Stamp announced_;
    QFileSystemWatcher watcher_;
    Job reader_;
};

} // namespace faultscope::ui
