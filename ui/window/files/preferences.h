#pragma once

// What is remembered between starts, for all windows.

#include "ui/style/theme.h"

#include <QStringList>

namespace faultscope::ui {

/// Names the application and applies the remembered appearance and language. Call it once QApplication exists.
void setUpApplication();

Appearance chosenAppearance();
void chooseAppearance(Appearance appearance);

/// "fr", "zh_CN", "en", or empty for the system's.
QString chosenLanguage();
/// Widgets that exist keep their words.
void chooseLanguage(const QString& language);

/// The latest first; only those that still exist.
QStringList recentFiles();
void addRecentFile(const QString& path);
void clearRecentFiles();

} // namespace faultscope::ui
