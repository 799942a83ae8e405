#pragma once

#include <QList>
#include <QStringList>

#include <filesystem>

class QWidget;

namespace faultscope::ui {

std::filesystem::path toPath(const QString& path);

struct FileKind {
    QString name;
    QStringList suffixes; ///< In lower case, with the dot. The first is the usual one.
};

/// `path` as it is if it has a suffix of one of `kinds`, and otherwise with that of `chosen` added.
QString withSuffix(const QString& path, const QList<FileKind>& kinds, const FileKind& chosen);

/// Both start in the folder that was last used, and return an empty path on Cancel.
QString askFileToOpen(QWidget* parent, const QString& title, const QList<FileKind>& kinds);
/// The path always has a suffix of one of `kinds`, and the user has agreed to replace any file there.
QString askFileToSave(QWidget* parent, const QString& title, const QList<FileKind>& kinds, const QString& suggestion);

} // namespace faultscope::ui
