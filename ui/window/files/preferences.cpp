#include "ui/window/files/preferences.h"

#include <QApplication>
#include <QFileInfo>
#include <QFontInfo>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

#include <clocale>

namespace faultscope::ui {
namespace {

void installTranslator(const QLocale& locale, const QString& name, const QString& folder) {
    auto translator = std::make_unique<QTranslator>(qApp);
    if (translator->load(locale, name, "_", folder) && QCoreApplication::installTranslator(translator.get())) {
        translator.release()->setObjectName("language");
    }
}

void applyLanguage(const QString& language) {
    qDeleteAll(qApp->findChildren<QTranslator*>("language", Qt::FindDirectChildrenOnly));
    const QLocale locale = language.isEmpty() ? QLocale::system() : QLocale(language);
    QLocale::setDefault(locale); // A French reader would take "5,741 states" for a fraction.
    if (locale.language() == QLocale::Chinese) {
        // On a desktop in another language the fallback font would have the Japanese forms of the characters.
        QFont font = QApplication::font();
        font.setFamilies({QFontInfo(font).family(), "Noto Sans CJK SC"});
        QApplication::setFont(font);
    }
    // Later ones are asked first. English has a file of its own for its plurals.
    installTranslator(QLocale(QLocale::English), "faultscope", ":/translations");
    installTranslator(locale, "qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installTranslator(locale, "faultscope", ":/translations");
}

} // namespace

void setUpApplication() {
    // QApplication has just taken the user's locale, in which Graphviz may read "1.5" as 1.
    std::setlocale(LC_NUMERIC, "C");
    QCoreApplication::setOrganizationName("Faultscope");
    QCoreApplication::setApplicationName("Faultscope");
    QCoreApplication::setApplicationVersion(FAULTSCOPE_VERSION);
    QGuiApplication::setDesktopFileName("faultscope");
    QGuiApplication::setWindowIcon(icon("faultscope"));
    applyAppearance(chosenAppearance());
    applyLanguage(chosenLanguage());
}

Appearance chosenAppearance() {
    const int stored = QSettings().value("appearance").toInt();
    return static_cast<Appearance>(std::clamp(stored, 0, static_cast<int>(Appearance::Dark)));
}

void chooseAppearance(Appearance appearance) {
    QSettings().setValue("appearance", static_cast<int>(appearance));
    applyAppearance(appearance);
}

QString chosenLanguage() {
    return QSettings().value("language").toString();
}

void chooseLanguage(const QString& language) {
    QSettings().setValue("language", language);
    applyLanguage(language);
}

QStringList recentFiles() {
    QStringList paths = QSettings().value("recentFiles").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void addRecentFile(const QString& path) {
    constexpr int mostRecentFiles = 10;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", paths.mid(0, mostRecentFiles));
}

void clearRecentFiles() {
    QSettings().remove("recentFiles");
}

} // namespace faultscope::ui
