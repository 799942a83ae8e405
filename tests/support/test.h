#pragma once

#include <QString>
#include <QTest>

#include <functional>
#include <memory>

namespace faultscope::test {

/// Adds a QtTest class to the program of its layer, under the name of its file.
bool registerTest(const char* file, std::function<std::unique_ptr<QObject>()> make);

/// `PROGRAM [FILE_STEM [QtTest arguments]]`: runs one file's class, or all of them.
int runTests(int argc, char** argv);

/// A path below the checkout, such as "resources/examples".
QString sourcePath(const QString& relative);

/// The path of a program of this build, such as "faultscope-cli".
QString programPath(const QString& name);

} // namespace faultscope::test

#define FAULTSCOPE_TEST(Class)                                                                                         \
    [[maybe_unused]] static const bool registered##Class =                                                             \
        faultscope::test::registerTest(__FILE__, [] { return std::make_unique<Class>(); });
