#include "tests/support/test.h"

#include <QFileInfo>

#include <map>

namespace faultscope::test {
namespace {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& registry() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, std::function<std::unique_ptr<QObject>()> make) {
    return registry().emplace(QFileInfo(file).baseName(), std::move(make)).second;
}

int runTests(int argc, char** argv) {
    QStringList arguments(argv, argv + argc);
    if (arguments.size() > 1) {
        const auto found = registry().find(arguments.takeAt(1));
        if (found == registry().end()) {
            qCritical("There is no test file named %s", argv[1]);
            return 2;
        }
        return QTest::qExec(found->second().get(), arguments);
    }
    int failures = 0;
    for (const auto& [name, make] : registry()) {
        failures += QTest::qExec(make().get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

QString sourcePath(const QString& relative) {
    return QStringLiteral(SOURCE_DIR "/") + relative;
}

QString programPath(const QString& name) {
    return QStringLiteral(BIN_DIR "/") + name;
}

} // namespace faultscope::test
