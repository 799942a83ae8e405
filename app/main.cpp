#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

int main(int argc, char** argv) {
    using namespace faultscope::ui;
    const QApplication application(argc, argv);
    setUpApplication();

    QCommandLineParser parser;
    parser.setApplicationDescription(QCoreApplication::translate("main", "Fault diagnosis of timed systems."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("file", QCoreApplication::translate("main", "A model to open."), "[FILE...]");
    parser.process(application);

    MainWindow* window = MainWindow::openNew();
    QTimer::singleShot(0, window, [window, files = parser.positionalArguments()] {
        window->offerRecovery();
        if (!files.isEmpty()) {
            (window->isEditing() ? MainWindow::openNew() : window)->openFiles(files);
        }
    });
    return QApplication::exec();
}
