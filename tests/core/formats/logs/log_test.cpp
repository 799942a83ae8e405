#include "core/formats/logs/log_reader.h"
#include "core/formats/logs/log_writer.h"
#include "tests/core/formats/logs/reading_logs.h"
#include "tests/core/monitor/plants.h"
#include "tests/support/test.h"

#include <QStringEncoder>

using namespace faultscope;
using namespace faultscope::test;

namespace {

const std::string cleanLog = "time,event\n2.5,beat\n1234.75,Reset\n";

std::string encodedAs(const QString& text, QStringConverter::Encoding encoding, bool mark) {
    QStringEncoder encoder(encoding, mark ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);
    return QByteArray(encoder(text)).toStdString();
}

std::vector<LogEntry> readByteByByte(const Network& network, std::string_view bytes) {
    std::size_t position = 0;
    LogReader reader(network, [&] { return bytes.substr(std::min(position++, bytes.size()), 1); }, {});
    std::vector<LogEntry> log;
    while (const LogEntry* entry = reader.next()) {
        log.push_back(*entry);
    }
    return log;
}

} // namespace

class LogTest : public QObject {
    Q_OBJECT

    Network network_ = plantOf(pump);

private slots:
    void layoutsGiveTheCleanLog() {
        for (const char* text : {"time,event\r\n2.5,beat\r\n1234.75,Reset",
                                 "time,event\r5/2,beat\r1.23475E+3,Reset\r\r", "2.5,beat\n1234.75,Reset\n",
                                 // NOLINTNEXTLINE(bugprone-suspicious-missing-comma): one long log
                                 "# time event\n"
                                 "time event\n  2.5  beat\n1234.75\treset \n",
                                 "sep=;\nTime of each event\n\n\"Time (s)\";EVENT;\n2,5;BEAT;\n;;\n1.234,75;reset;\n",
                                 "note\tEvent\tTime\n\"two\nlines\"\tbeat\t2,5\n\tReset\t1 234,75\n",
                                 "time, event\n\"2,5\", \"beat\"\ntime,event\n# restarted\n1234.750, 'Reset\n",
                                 "time,event,caf\xE9\n2.5,beat,\xE9t\xE9\n1234.75,Reset\n"}) {
            QCOMPARE(writeLog(network_, readLog(network_, text)), cleanLog);
            QCOMPARE(writeLog(network_, readByteByByte(network_, text)), cleanLog);
        }
    }

    void encodingsCanBeStreamed() {
        // U+010A and U+0A0D hold the bytes of line ends.
        const QString text = "time,event,note\r\n2.5,beat,\u010A\u0A0D\U0001F600\r\n1234.75,Reset,\r\n";
        for (const auto& [encoding, mark] : {std::pair{QStringConverter::Utf8, true},
                                             {QStringConverter::Utf16LE, true},
                                             {QStringConverter::Utf16BE, true},
                                             {QStringConverter::Utf16LE, false},
                                             {QStringConverter::Utf16BE, false},
                                             {QStringConverter::Utf32LE, true}}) {
            const std::vector<LogEntry> log = readByteByByte(network_, encodedAs(text, encoding, mark));
            QCOMPARE(writeLog(network_, log), cleanLog);
            QCOMPARE(log[1].line, 3);
        }
    }

    void timesCountFromTheStart() {
        for (const auto& [start, first, second] :
             {std::array{"1700000000.000001", "1700000002.500001", "1700001234.750001"},
              {"2024-02-29T23:59:00Z", "2024-03-01T00:59:02.5+01:00", "2024-02-29 18:49:34.75-0530"},
              {"2024-12-31", "2024-12-31 00:00:02.5", "2024/12/31 00:20:34.75"},
              {"08:00:00", "8:00:02.5", "08:20:34.75"}}) {
            const std::string text = std::string("time,event\n") + first + ",beat\n" + second + ",Reset\n";
            QCOMPARE(writeLog(network_, readLog(network_, text, {.start = start})), cleanLog);
        }
        QCOMPARE(
            refusal([&] { readLog(network_, "time,event\n2024-01-01T10:00:00,beat", {.start = "2024-01-01T09:00Z"}); }),
            "log.other-kind 2:1");
    }

    void mistakesHaveTheirPlace() {
        for (const auto& [text, expected] : {std::pair{"time,event\n1,beat\n\n2,baet\n", "log.unknown-event 4:3"},
                                             {"event,time\nbeat,1\nbeat,2\nbeat,1.5\n", "log.backwards 4:6"},
                                             {"event,time\nbeat,2,5\n", "log.extra-cell 2:8"},
                                             {"time;event\n1.234;beat\n", "log.ambiguous-number 2:1"},
                                             {"time,event\n\"1,234\",beat\n", "log.ambiguous-number 2:1"},
                                             {"time,event\n01/02/2024,beat\n", "log.ambiguous-date 2:1"},
                                             {"time,event\n2023-02-29,beat\n", "log.not-a-time 2:1"},
                                             {"time,event\n1e999999999,beat\n", "log.not-a-time 2:1"},
                                             {"time,event\n2024-02-01,beat\n", "log.needs-start 2:1"},
                                             {"time,event\n-1,beat\n", "log.before-start 2:1"},
                                             {"time,event\n,beat\n", "log.no-time 2:1"},
                                             {"time,event\n1,\"beat\n2,beat\n", "file.missing 2:3"},
                                             {"time,Time,event\n", "log.two-columns 1:6"},
                                             {"1,baet\n2,beat\n", "log.no-time-column 1:0"},
                                             {"event\nbeat\n", "log.no-time-column 1:0"}}) {
            QCOMPARE(refusal([&, bytes = text] { readLog(network_, bytes); }), expected);
        }
        QVERIFY(readLog(network_, "time;event\n1.234;beat\n", {.decimalMark = "."})[0].time == fraction(1234, 1000));
        QVERIFY(readLog(network_, "time;event\n0,5;beat\n1.234;beat\n")[1].time == 1234);
        const std::string block(4096, 'x');
        LogReader endless(network_, [&] { return std::string_view(block); }, {});
        QCOMPARE(refusal([&] { endless.next(); }), "log.long-row 1:0");
    }

    void logicalTimeNeedsNoTimes() {
        const Network network =
            plantOf("system:s\nevent:a\nevent:A\nprocess:P\nlocation:P:l{initial:}\nedge:P:l:l:a\nedge:P:l:l:A\n");
        for (const char* text : {"event\na\nA\n", "a\nA\n", "time,event\n,a\n2024-01-01,A\n"}) {
            const std::vector<LogEntry> log = readLog(network, text);
            QVERIFY(log.size() == 2 && log[0].event == network.findEvent("a") &&
                    log[1].event == network.findEvent("A"));
        }
    }

    void decimalsAreExact() {
        QCOMPARE(toDecimal(fraction(-1, 40)), "-0.025");
        QCOMPARE(toDecimal(fraction(10, 3)), "10/3");
        QCOMPARE(toDecimal(100), "100");
    }
};

FAULTSCOPE_TEST(LogTest)
#include "log_test.moc"
