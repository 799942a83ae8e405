#pragma once

#include "core/model/model.h"

#include <QDateTime>
#include <QLockFile>
#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <memory>
#include <vector>

namespace faultscope::ui {

class Document;

/// Keeps a draft of a modified document on disk, and removes it once the changes are saved or given up.
/// A lock file tells the drafts of running programs from those of killed ones.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Document& document, QObject* parent = nullptr);
    ~Autosave() override;

    /// Brings the draft on disk up to date before it returns, and says whether that worked.
    bool flush();

signals:
    void failed(const QString& reason);

private:
    void write();

    Document& document_;
    QString stem_;
    QLockFile lock_;
    QTimer timer_;
    std::atomic<bool> failing_ = false;
    QThreadPool writer_;
};

/// A draft whose program has died. Holding it keeps other programs from offering it too.
class Draft {
public:
    static std::vector<Draft> abandoned();

    /// The file that was being edited, if any.
    [[nodiscard]] QString origin() const;
    [[nodiscard]] QDateTime time() const;
    /// Throws Error.
    [[nodiscard]] Model read() const;
    void discard() const;

private:
    explicit Draft(QString stem);

    QString stem_;
    std::unique_ptr<QLockFile> lock_;
};

} // namespace faultscope::ui
