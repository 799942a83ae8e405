#include "core/formats/logs/log_preview.h"
#include "core/formats/logs/log_writer.h"
#include "tests/core/formats/logs/reading_logs.h"
#include "tests/core/monitor/plants.h"
#include "tests/support/test.h"

#include <array>
#include <string>
#include <utility>
#include <vector>

using namespace faultscope;
using namespace faultscope::test;

class MachineLogsTest : public QObject {
    Q_OBJECT

    Network network_ = plantOf(pump);

    /// "time:event+event" per entry, then the warnings; or else the refusal.
    [[nodiscard]] std::string read(const std::string& text, const LogSettings& settings = {}) const {
        std::string words;
        std::string warnings;
        const std::string refused = refusal([&] {
            for (const LogEntry& entry : readLog(network_, text, settings, &warnings)) {
                words += toDecimal(entry.time);
                char mark = ':';
                for (const EventId event : entry.event != idleEvent ? std::vector{entry.event} : entry.changes) {
                    words += std::exchange(mark, '+') + network_.events()[index(event)].name;
                }
                words += ' ';
            }
        });
        return refused == "accepted" ? words + warnings : refused;
    }

    [[nodiscard]] std::string complaint(const std::string& text, const LogSettings& settings) const {
        try {
            readLog(network_, text, settings);
        } catch (const Error& error) {
            return english(error.message());
        }
        return {};
    }

private slots:
    void datesAndTimes() {
        for (const auto& [format, first, second] :
             {std::array{"", "2024-02-28,23:59:50", "2024-03-01,0:00:10.5"},
              {"", "28.02.2024,11:59:50 PM", "1.3.24,12:00:10.5 am"},
              {"", "2/28/2024,23:59:50", "3/1/2024,00:00:10.5"},
              {"", "28/02/2024,23:59:50", "01/03/2024,00:00:10.500"},
              {"", "28 Feb 2024,23:59:50", "1-Mar-2024,00:00:10.5"},
              {"", "Wed,2024-02-28 23:59:50", "Fri,2024-03-01 00:00:10.5"},
              {"%y%m%d %H%M%S", "240228,235950", "240301,000010.5"},
              {"%d-%b-%Y %I:%M:%S.%f %p", "28-Feb-2024,11:59:50.0 PM", "01-mar-2024,12:00:10.50 AM"},
              {"%Y %j %T", "2024 059,23:59:50", "2024 061,00:00:10.5"},
              {"%b %e %T", "Feb 28,23:59:50", "Mar  1,00:00:10.5"}}) {
            const std::string text = std::string("Date,Time,Event\n") + first + ",beat\n" + second + ",Reset\n";
            QCOMPARE(read(text, {.timeFormat = format, .start = "2024-02-28 23:59:40"}), "10:beat 86430.5:Reset ");
        }
        QCOMPARE(read("a;b;c\n8:00;beat;1.3.2024\n8:02;beat;1.3.2024\n",
                      {.timeUnit = "0.5 min", .timeColumns = {"C", "1"}, .eventColumn = "b", .start = "first"}),
                 "0:beat 4:beat ");
    }

    void aDateBesideTheTimeIsNeverDroppedInSilence() {
        const std::string head = "date,time,event\n";
        QCOMPARE(read(head + "2024-03-01,08:00:10,beat\n2024-03-02,08:00:20,beat\n", {.start = "08:00:00"}),
                 "10:beat 86420:beat ");
        QCOMPARE(read(head + "01/02/2024,08:00:10,beat\n", {.start = "08:00:00"}), "10:beat ");
        QCOMPARE(read(head + "01/02/2024,08:00:10,beat\n02/02/2024,08:00:20,beat\n", {.start = "08:00:00"}),
                 "log.date-changes 3:12");
        QCOMPARE(read(head + "01/02/2024,08:00:10,beat\n", {.start = "first"}), "log.ambiguous-date 2:12");
        QCOMPARE(read(head + "2024-03-01,2.5,beat\n2024-03-04,5,beat\n"), "2.5:beat 5:beat log.date-changes");
        QCOMPARE(read("date,T,event\n2024-03-01 08:00,21,beat\n2024-03-01 08:01,22,beat\n", {.start = "first"}),
                 "0:beat 60:beat ");
        QCOMPARE(read(head + "2024-03-01,120010,beat\n"), "log.compact-time 2:12");
        QCOMPARE(read("time,event\n080010,beat\n"), "log.compact-time 2:1");
        QCOMPARE(read("time,event\n20240301080010,beat\n"), "log.compact-time 2:1");
        QCOMPARE(read("time,event\n080010,beat\n120010,beat\n", {.timeFormat = "%s"}), "80010:beat 120010:beat ");
        QCOMPARE(read("time,event\n2023-02-29,beat\n", {.timeFormat = "%F", .start = "first"}), "log.other-format 2:1");
    }

    void unitsAreConvertedOrWarnedOf() {
        for (const char* head : {"time [ms],event\n", "Time_ms,event\n", "t/ms,event\n", "time,event\n(ms),-\n"}) {
            QCOMPARE(read(std::string(head) + "2500,beat\n", {.timeUnit = "100ms", .start = "500"}), "20:beat ");
            QCOMPARE(read(std::string(head) + "2500,beat\n"), "2500:beat log-unit");
        }
        QCOMPARE(read("time,event\n3,beat\n", {.timeUnit = "1min"}), "3:beat log-without-unit");
        QCOMPARE(read("time,event\n3,beat\n", {.timeUnit = "1min", .logUnit = "h"}), "180:beat ");
        QCOMPARE(read("time [s],event\n3,beat\ntime [ms],event\n4000,beat\n", {.timeUnit = "s"}), "log.other-unit 3:1");
        QCOMPARE(read("", {.timeUnit = "0s"}), "log.not-a-unit 0:0");
    }

    void layouts() {
        QCOMPARE(read("time,event\n9,Reset\n9,beat\n4,beat\n", {.start = "first"}),
                 "0:beat 5:beat 5:Reset log-newest-first");
        QCOMPARE(read("time,event\n9,beat\n4,beat\n5,beat\n"), "log.backwards 3:1");
        QCOMPARE(read("time,event\n1,beat\nevent,time\nReset,2\n"), "1:beat 2:Reset ");
        QCOMPARE(read("time,event\n1,door\n2,beat\n", {.ignoreUnknown = true}), "1 2:beat ");
        QCOMPARE(read("Press 4\nx;1,5;beat\ny;2;Reset\n", {.timeColumns = {"2"}, .eventColumn = "3"}),
                 "1.5:beat 2:Reset ");
        QCOMPARE(read("{\"time\": 0.1}\n\n{\"event\": \"beat\", \"x\": [1], \"time\": 1e1}\n"), "0.1 10:beat ");
        QCOMPARE(read("[\n{\"at\": {\"s\": \"2\"}, \"what\": \"beat\"},\n]\n",
                      {.timeColumns = {"at.s"}, .eventColumn = "what"}),
                 "2:beat ");
        QCOMPARE(read("{\"time\": 1, \"event\": \"beat\"}\n{\"time\": 2, \"event\": \"bet\"}\n"),
                 "log.unknown-event 2:22");
        QCOMPARE(read("{\"time\": 1, \"event\": \"beat\"}\n{\"time\": 2, oops}\n"), "file.unexpected 2:13");
        QCOMPARE(read("[\n {\n  \"time\": 1,\n"), "log.json-lines 2:0");
        QCOMPARE(read("\"time\",\"event\"\n\"7\",2,\"beat\"\n"), "2:beat ");
        QCOMPARE(read("\"time\",\"event\"\n\"7\",\"beat\",\n"), "7:beat ");
        QVERIFY(complaint("Export of a day\nStamp;Text\n1;beat\n", {}).ends_with("The columns are: Stamp, Text."));
    }

    void rulesTurnSamplesIntoEvents() {
        const std::string wide =
            "time,on,depth [mm],word,mode x\n0,TRUE,20,4,idle\n1,0,20.5,6,idle\n2,,NaN,2,run\n3,on,-3,2.0,run\n";
        for (const auto& [rule, expected] : {std::pair{"rises(on)", "0 1 2 3:beat "},
                                             {"falls(on)", "0 1:beat 2 3 "},
                                             {"rises(depth > 20)", "0 1:beat 2 3 "},
                                             {"changes(word)", "0 1:beat 2:beat 3 "},
                                             {"falls(word & 0x4 == 4)", "0 1 2:beat 3 "},
                                             {"rises(`mode x` == 'run' and not on)", "0 1 2:beat 3 "},
                                             {"rises(\"mode x\" != \"idle\" || !word)", "0 1 2:beat 3 "},
                                             {"rises(abs(depth + 1) * 2 - 1 <= word % 3 + 1)", "0 1 2 3:beat "},
                                             {"rises(`mode x`)", "rule.not-a-number 2:13"},
                                             {"rises(1 / (word - 6))", "rule.zero 3:0"},
                                             {"rises(depth & 1)", "rule.not-whole 3:0"},
                                             {"rises(1 < depth < 3)", "rule.chain 0:0"},
                                             {"rises(3)", "rule.constant 0:0"},
                                             {"rises(on", "file.missing 0:0"},
                                             {"rise(on)", "rule.trigger 0:0"}}) {
            QCOMPARE(read(wide, {.signalRules = {std::string("beat = ") + rule}}), expected);
        }
        QCOMPARE(read(wide, {.signalRules = {"beat=falls(on)", "Reset=changes(depth)"}}), "0 1:beat+Reset 2 3:Reset ");
        QCOMPARE(read(wide + "4,1", {.signalRules = {"beat=changes(word)"}}), "log.short-row 6:4");
        QCOMPARE(read(wide, {.signalRules = {"bet=rises(on)"}}), "log.unknown-event 0:0");
        QVERIFY(complaint(wide, {.signalRules = {"beat=rises(dept > 1)"}}).find("“depth”?") != std::string::npos);
    }

    void rowsOfTagAndValue() {
        const std::string tags = "time;tag;value\n0;a;0\n0;other;x\n1;b;0,5\n2;a;1\n2;b;1,5\n2;a;0\n3;b;0\n";
        QCOMPARE(read(tags, {.signalRules = {"beat=changes(a)", "Reset=rises(b > 1)"}}), "0 1 2:beat+Reset 2:beat 3 ");
        QCOMPARE(
            read(
                "VarName;TimeString;VarValue;Time_ms\na;1.4.98 11:02:52;0;35886460322\na;1.4.98 11:02:55;1;35886460358\n",
                {.start = "first", .signalRules = {"beat=rises(a)"}}),
            "0 3:beat ");
        QCOMPARE(read("time,tag,value\n,a,0\n1,a,1\n", {.signalRules = {"beat=rises(a)"}}), "log.no-time 2:1");
        QCOMPARE(read("time,a1\n0,0\ntime,a1\n1,1\n", {.signalRules = {"beat=rises(a1)"}}), "0 1:beat ");
        QCOMPARE(read("time,a\n,V\n1,0\n", {.signalRules = {"beat=rises(a)"}}), "1 log-units-row");
        QCOMPARE(read("time,a\n0,\n1,\n", {.signalRules = {"beat=rises(a)"}}), "log.no-value 0:0");
        QVERIFY(complaint(tags, {.signalRules = {"beat=changes(othr)"}}).ends_with("“other”?"));
    }

    void eventsWithoutARuleAreUnseen() {
        const LogReader reader(network_, [] { return std::string_view(); },
                               {.settings = {.signalRules = {"beat=rises(a)"}}});
        const View::State seen = reader.narrowed(View::everything(network_)).states[0];
        QVERIFY(seen.symbol(network_.observableEvents()[0]) != View::unseen);
        QCOMPARE(seen.symbol(network_.observableEvents()[1]), View::unseen);
    }

    void aPreviewHasRowsEvenIfTheSettingsDoNotFit() {
        Progress progress;
        const std::string text = "Stamp;Text\n3;beat\n2;beat\n1;Reset\n";
        const LogPreview unfit = previewLog(network_, text, {.whole = true}, 2, progress);
        QVERIFY(unfit.error && unfit.rows.size() == 2 && unfit.rows[1].cells[0] == "2" && !unfit.rows[0].entry);
        const LogPreview fit =
            previewLog(network_, text,
                       {.settings = {.timeColumns = {"Stamp"}, .eventColumn = "Text", .start = "first"}, .whole = true},
                       2, progress);
        QVERIFY(!fit.error && fit.rows[0].entry.value_or(LogEntry()).time == 2);
    }
};

FAULTSCOPE_TEST(MachineLogsTest)
#include "machine_logs_test.moc"
