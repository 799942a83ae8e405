#include "tests/support/test.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

using namespace faultscope;

class ConvertTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// The exit status, a space, and all that was printed.
    QString run(const QString& words) {
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(test::programPath("faultscope-cli"), words.split(' '));
        process.waitForFinished(120'000);
        return QString::number(process.exitCode()) + ' ' + process.readAll();
    }

    QString contents(const QString& name) {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QString();
    }

private slots:
    void initTestCase() {
        QVERIFY(QFile::copy(test::sourcePath("tests/core/formats/samples/press.tck"), folder_.filePath("press.tck")));
    }

    void theFormatCanBeNamed() {
        QVERIFY(QFile::copy(folder_.filePath("press.tck"), folder_.filePath("press.xml")));
        QVERIFY(run("info press.xml").startsWith("2 "));
        QVERIFY(run("info press.xml --format tchecker").startsWith("0 "));
    }

    void controlCharactersDoNotReachTheTerminal() {
        QFile file(folder_.filePath("odd.xml"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("<nta><template><name>P&#27;&#127;&#155;</name></template></nta>");
        file.close();
        for (const QString& said : {run("info odd.xml"), run("info odd.xml --json")}) {
            QVERIFY(said.startsWith("2 ") && said.contains("no initial location"));
            QVERIFY(!said.contains(QChar(27)) && !said.contains(QChar(127)) && !said.contains(QChar(155)));
        }
    }

    void aChainOfFormatsKeepsTheAnswer() {
        QVERIFY(run("convert press.tck a.XML").contains("Events become channels"));
        QVERIFY(run("convert a.XML b.fscope").startsWith("0 "));
        QVERIFY(run("convert b.fscope c.tck").startsWith("0 "));
        QVERIFY(run("check c.tck --delay 4").startsWith("0 "));
        QVERIFY(run("check c.tck --delay 3").startsWith("1 "));
    }

    void theTwinFollowsTheView() {
        QVERIFY(run("convert press.tck twin.tck --twin --delay 3 --observe done").startsWith("0 "));
        const QString twin = contents("twin.tck");
        QVERIFY(twin.contains("sync:L_Press@done:R_Press@done\n"));
        QVERIFY(twin.contains("sync:L_Press@start:L_Operator@start\n"));
        QVERIFY(twin.contains("since>3"));
    }

    void aRefusalWritesNothing() {
        const QString before = contents("press.tck");
        QVERIFY(run("convert press.tck press.tck --twin").startsWith("2 "));
        QCOMPARE(contents("press.tck"), before);
        QVERIFY(run("convert press.tck out.fsm").contains("cannot hold clocks"));
        QVERIFY(run("convert press.tck out.tck --delay 1").contains("only with --twin"));
        QVERIFY(!QFile::exists(folder_.filePath("out.fsm")) && !QFile::exists(folder_.filePath("out.tck")));
    }
};

FAULTSCOPE_TEST(ConvertTest)
#include "convert_test.moc"
