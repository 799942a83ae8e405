#include "tests/core/monitor/plants.h"
#include "tests/support/test.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

using namespace faultscope;

class MonitorOptionsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString write(const QString& name, const std::string& text) {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(text.c_str()) >= 0 ? file.fileName() : QString();
    }

    /// Both streams.
    static QString monitor(const QStringList& words) {
        QProcess process;
        process.start(test::programPath("faultscope-cli"), QStringList("monitor") + words);
        process.waitForFinished(120'000);
        const QByteArray out = process.readAllStandardOutput();
        return words.contains("--json") ? out : out + process.readAllStandardError();
    }

    static QJsonValue json(const QStringList& words) {
        return QJsonDocument::fromJson(monitor(words + QStringList("--json")).toUtf8()).object();
    }

private slots:
    void theDocumentsSettingsHoldUnlessOptionsSayOtherwise() {
        const QStringList example{test::sourcePath("resources/examples/7-drilling-station.fscope"),
                                  test::sourcePath("resources/examples/7-drilling-station.csv")};
        const QJsonValue stored = json(example);
        QVERIFY(stored["impossible"].isNull() && stored["events"] == 32 && stored["warnings"].toArray().isEmpty());
        QCOMPARE(stored["verdicts"]["binds"].toArray().size(), 33);
        QVERIFY(monitor(example).contains("time 26"));
        QVERIFY(monitor(example + QStringList{"--latency", "0"}).contains("time 127.9: ALARM"));
        QVERIFY(monitor(example + QStringList("--ignore-settings")).contains("Use --event-column or --signal."));
    }

    void saysWhatWasDueAndResumes() {
        const QStringList words{write("pump.tck", test::pump),
                                write("log.csv", "time,event\n2,beat\n3,beat\n5,beat\n")};
        QVERIFY(monitor(words).contains("What could have come: beat from 4 until 5; Reset after 7 until "));
        const QJsonValue resumed = json(words + QStringList("--resume"));
        QCOMPARE(resumed["verdicts"]["stall"].toArray(),
                 (QJsonArray{"uncertain", "impossible", "uncertain", "uncertain"}));
        QVERIFY(resumed["resumed"] == 1 && resumed["impossible"]["expected"][0]["to"] == "5");
    }

    void normalIsWordedForTheLatencyAndMayBeEmpty() {
        const QString model = write("never.tck", "system:s\nevent:a\nevent:f{fault:}\nclock:1:x\nprocess:P\n"
                                                 "location:P:l{initial: : invariant: x<=3}\nedge:P:l:l:a{do: x=0}\n"
                                                 "edge:P:l:l:f{provided: x>3}\n");
        const QStringList words{model, write("log.csv", "time,event\n3.25,a\n"), "--latency", "1/4"};
        QVERIFY(monitor(words).contains("f: normal, it did not happen before time 3."));
        QCOMPARE(json(words)["warnings"][0]["code"], "fault-unreachable");
        QVERIFY(json(words)["foreseen"]["f"].isNull());
    }
};

FAULTSCOPE_TEST(MonitorOptionsTest)
#include "monitor_options_test.moc"
