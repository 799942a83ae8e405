#include "ui/exporting/export_command.h"
#include "ui/window/files/preferences.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

#include <iostream>

int main(int argc, char** argv) {
    using namespace faultscope::ui;
    if (needsNoDisplay(argc, argv)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME"); // GTK's would open the display.
    }
    const QApplication application(argc, argv);
    setUpApplication();

    QCommandLineParser parser;
    parser.setApplicationDescription(QCoreApplication::translate("main", "Fault diagnosis of timed systems."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("file", QCoreApplication::translate("main", "A model to open."), "[FILE...]");
    addExportOptions(parser);
    if (!parser.parse(QApplication::arguments())) {
        std::cerr << parser.errorText().toStdString() << '\n';
        return 2;
    }
    parser.process(application);
    if (wantsExport(parser)) {
        return runExport(parser);
    }

    MainWindow* window = MainWindow::openNew();
    QTimer::singleShot(0, window, [window, files = parser.positionalArguments()] {
        window->offerRecovery();
        if (!files.isEmpty()) {
            (window->isEditing() ? MainWindow::openNew() : window)->openFiles(files);
        }
    });
    return QApplication::exec();
}
