#include "tests/support/test.h"

#include <QApplication>
#include <QTemporaryDir>

#include <clocale>

int main(int argc, char** argv) {
    // Tests never touch the user's settings or recovery files.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
        qputenv(variable, home.filePath(variable).toLocal8Bit());
    }
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    return faultscope::test::runTests(argc, argv);
}
