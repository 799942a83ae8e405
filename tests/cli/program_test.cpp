#include "tests/reference/families.h"
#include "tests/support/test.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <csignal>

using namespace faultscope;

namespace {

/// A jam shows as `alarm` within 1, or as a `flow` that is missing after 4.
const char* const valveModel = R"(system:valve
event:flow{rate: 1}
event:alarm{rate: 5}
event:jam{fault:}
clock:1:x
process:V
location:V:open{initial: : invariant: x<=4}
location:V:jammed{invariant: x<=1}
location:V:shut
edge:V:open:open:flow{provided: x==4 : do: x=0}
edge:V:open:jammed:jam{do: x=0}
edge:V:jammed:shut:alarm
)";

struct Outcome {
    int status = -1;
    QString out;
    QString err;
    QJsonValue json;
};

QString compact(const QJsonValue& value) {
    return QString(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact))
        .mid(1)
        .chopped(1)
        .replace('"', '\'');
}

} // namespace

class ProgramTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    void write(const QString& name, const std::string& text) {
        QFile file(folder_.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(text.c_str());
    }

    void start(QProcess& process, const QString& words) {
        process.setWorkingDirectory(folder_.path());
        process.setChildProcessModifier([] { std::signal(SIGINT, SIG_DFL); });
        process.start(test::programPath("faultscope-cli"), words.split(' ', Qt::SkipEmptyParts));
    }

    static Outcome finish(QProcess& process) {
        process.waitForFinished(120'000);
        const QByteArray out = process.readAllStandardOutput();
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, out,
                process.readAllStandardError(), QJsonDocument::fromJson(out).object()};
    }

    Outcome run(const QString& words, const QByteArray& input = {}) {
        QProcess process;
        start(process, words);
        process.write(input);
        process.closeWriteChannel();
        return finish(process);
    }

private slots:
    void initTestCase() { write("valve.tck", valveModel); }

    void conditionsAreStatedWithTheAnswerAndItsWitness() {
        const Outcome late = run("check valve.tck --latency 0.5 --max-faults 1");
        QVERIFY(late.out.contains(
            "Conditions: events reach the log up to 0.5 time units late; a run has at most 1 fault."));
        const Outcome sites = run("check valve.tck --site flow --site alarm --delay 0 --json");
        QCOMPARE(sites.status, 1);
        QCOMPARE(sites.json["witness"]["normals"].toArray().size(), 2);
        QVERIFY(run("check valve.tck --failing-sensors 2").out.contains("(missed)"));
        write("once.tck", "system:s\nevent:flow\nprocess:S\nlocation:S:a{initial:}\nlocation:S:b\nedge:S:a:b:flow\n");
        const Outcome specified = run("check valve.tck --specification once.tck --observe alarm --json");
        QCOMPARE(compact(specified.json["faults"]["violation"]["diagnosable"]), "false");
        QCOMPARE(compact(run("margin valve.tck --delay 2 --resolution 1/2 --json").json["latency"]), "'1'");
        QCOMPARE(run("predict valve.tck").status, 1);
        QVERIFY(QFile::copy(test::sourcePath("resources/examples/9-conveyor.fscope"), folder_.filePath("belt.fscope")));
        QVERIFY(run("check belt.fscope").out.contains("conditions are left aside"));
        QCOMPARE(run("check belt.fscope --stored-conditions").status, 1);
        QCOMPARE(run("check belt.fscope --stored-conditions --site enter,leave").status, 0);
    }

    void conditionsThatACommandCannotTakeAreNamed() {
        QVERIFY(run("synthesize valve.tck --latency 1").err.contains("--latency cannot be combined with synthesize"));
        QVERIFY(run("check valve.tck --site flow --observe alarm").err.contains("--site cannot be combined"));
        QCOMPARE(run("check valve.tck --latency -1").status, 2);
        QCOMPARE(run("margin valve.tck --resolution 0").status, 2);
        QVERIFY(run("check valve.tck --indicator flw").err.contains("flow"));
    }

    void helpsAndSuggests() {
        QVERIFY(run("--help").out.contains("monitor"));
        QVERIFY(run("check --help").out.contains("--horizon"));
        for (const auto& [words, hint] : {std::pair{"", "Usage"},
                                          {"chek valve.tck", "Did you mean"},
                                          {"check valve.tck --delay", "needs a value"},
                                          {"check valve.tck --dealy 3", "--delay"},
                                          {"check valve.tck --delay -1", "whole number"},
                                          {"check valve.tck --observe flwo", "flow"},
                                          {"check valve.tck --observe flow --mask flow", "only one"},
                                          {"check valve.tck --mask flow;flow", "flow"},
                                          {"check valve.tck --time-limit soon", "seconds"},
                                          {"check", "MODEL"},
                                          {"monitor valve.tck", "LOG"},
                                          {"monitor valve.tck absent.csv", "absent.csv: "},
                                          {"info absent.tck", "absent.tck: "}}) {
            const Outcome outcome = run(words);
            QVERIFY2(outcome.status == 2 && outcome.out.isEmpty() && outcome.err.contains(hint),
                     qPrintable(words + outcome.err));
        }
    }

    void errorsHaveAPlaceInBothForms() {
        write("wrong.tck", std::string(valveModel) + "edge:V:shut:open:flow{provided: y>1}\n");
        const Outcome outcome = run("check wrong.tck --json");
        QVERIFY(outcome.status == 2 && outcome.err.startsWith("wrong.tck:13:33: "));
        QCOMPARE(outcome.json["error"]["line"], 13);
        QCOMPARE(run("check --json --nonsense valve.tck").json["error"]["code"], "unknown-option");
    }

    void aFailingStepComesWithItsRun() {
        write("count.tck",
              "system:s\nevent:up\nint:1:0:2:0:n\nprocess:P\nlocation:P:l{initial:}\nedge:P:l:l:up{do: n=n+1}\n");
        const Outcome outcome = run("info count.tck --explore --json");
        QVERIFY(outcome.status == 2 && outcome.err.contains("n=2"));
        QCOMPARE(outcome.json["error"]["run"]["steps"].toArray().size(), 2);
    }

    void infoCounts() {
        const QJsonValue json = run("info valve.tck --explore --hide alarm --json").json;
        QCOMPARE(compact(QJsonArray{json["automata"], json["clocks"], json["locations"], json["edges"],
                                    json["reachable"], json["observable"]}),
                 "[1,1,3,3,3,['flow']]");
    }

    void optionsNameFaults() {
        write("map.txt", R"(<FailureTypes> "F" <FailureEvents> "flow" </FailureEvents> </FailureTypes>)");
        QCOMPARE(compact(run("info valve.tck --failure-types map.txt --fault alarm=G --json").json["fault_types"]),
                 "['F','G','jam']");
    }

    void checkAnswersWithItsStatus() {
        const Outcome yes = run("check valve.tck --observe flow --json");
        QCOMPARE(yes.status, 0);
        QCOMPARE(compact(yes.json["faults"]), "{'jam':{'attained':true,'delay':4,'diagnosable':true}}");
        const Outcome no = run("check valve.tck --observe flow --delay 3");
        QVERIFY(no.status == 1 && no.out.startsWith("The plant is not diagnosable within 3 time units."));
        QVERIFY(no.out.contains("faulty run") && no.out.contains("on alarm would tell"));
        QCOMPARE(run("check valve.tck --hide flow,alarm --json").json["witness"]["fault"], "jam");
        const Outcome unknown = run("check valve.tck --time-limit 0 --json");
        QVERIFY(unknown.status == 3 && unknown.json["diagnosable"].isNull());
        QCOMPARE(unknown.json["stopped"]["code"], "time-limit");
    }

    void costsComeWithTheirCycles() {
        write("on.tck", "system:o\nevent:alarm\nprocess:O\nlocation:O:on{initial: : observe: alarm}\n"
                        "location:O:off\nedge:O:on:off:alarm\n");
        const QJsonValue json = run("cost valve.tck --observer on.tck --json").json;
        QCOMPARE(compact(QJsonArray{json["min"], json["max"], json["max_cycle"]["cycle"]["cost"],
                                    json["max_cycle"]["start"]["observer"]["watched"]}),
                 "['0','5','20',['alarm']]");
        QVERIFY(run("cost valve.tck --observer on.tck").out.contains("between 0 and 5 per time unit"));
    }

    void theCheapestObserverIsWrittenAndBudgetsAreAnswered() {
        const QJsonValue json = run("optimize valve.tck --delay 4 --output best.tck --time-limit 100 --json").json;
        QCOMPARE(compact(QJsonArray{json["lower"], json["upper"], json["optimal"], json["fixed"]["sensors"]}),
                 "['1','1',true,['flow']]");
        QCOMPARE(run("cost valve.tck --observer best.tck --json").json["max"], "1");
        QCOMPARE(run("optimize valve.tck --budget 5").status, 0);
        QCOMPARE(run("optimize valve.tck --budget 9/2").status, 1);
        QCOMPARE(run("optimize valve.tck --budget cheap").status, 2);
    }

    void sensorsAndMasks() {
        QCOMPARE(compact(run("sensors valve.tck --all --json").json["minimal_sets"]), "[['flow'],['alarm']]");
        QCOMPARE(run("sensors valve.tck --cheapest --json").json["rate"], 1);
        QCOMPARE(run("sensors valve.tck --cheapest --delay 1 --json").json["rate"], 5);
        QCOMPARE(run("sensors valve.tck --delay 1 --why --json").json["reasons"]["alarm"]["fault"], "jam");
        QCOMPARE(compact(run("sensors valve.tck --trade-off --json").json["trade_off"]),
                 "[{'delay':1,'sensors':['alarm'],'size':1}]");
        QCOMPARE(run("sensors valve.tck --size 0").status, 1);
        QCOMPARE(run("mask valve.tck --json").json["size"], 1);
        const Outcome hopeless = run("mask valve.tck --delay 0 --json");
        QVERIFY(hopeless.status == 1 && hopeless.json["witness"].isObject());
    }

    void monitorReadsFilesAndStreams() {
        write("log.csv", "Zeit\r\nTime;Event\r\n104,5;flow\r\n");
        const QJsonValue json = run("monitor valve.tck log.csv --observe flow --start 100.5 --until 110 --json").json;
        QCOMPARE(compact(json["verdicts"]), "{'jam':['uncertain','faulty']}");
        QCOMPARE(json["alarms"]["jam"], "8");

        const Outcome misfit = run("monitor valve.tck - --json", "time,event\n4,flow\n7,flow\n11,flow\n");
        QVERIFY(misfit.status == 0 && misfit.json["impossible"]["line"] == 3);
        QVERIFY(run("monitor valve.tck -").err.contains("no events"));
        QVERIFY(!run("monitor valve.tck -", "time,event\n1,\033[2J\n").err.contains('\033'));
        const Outcome backwards = run("monitor valve.tck -", "time,event\n4,flow\n3,flow\n");
        QVERIFY(backwards.status == 2 && backwards.err.startsWith("<stdin>:3:1: "));
    }

    void longLogsKeepEveryVerdict() {
        QByteArray log;
        for (int event = 1; event <= 20'000; ++event) {
            log += QByteArray::number(4 * event) + ",flow\n";
        }
        const QJsonArray verdicts =
            run("monitor valve.tck - --json", log + "80001,alarm\n").json["verdicts"]["jam"].toArray();
        QVERIFY(verdicts.size() == 20'002 && verdicts[19'999] == "uncertain" && verdicts[20'000] == "faulty");
    }

    void alarmsComeAtOnceAndCtrlCEndsWell() {
        QProcess process;
        start(process, "monitor valve.tck -");
        process.write("time,event\n1,alarm\n");
        QVERIFY(process.waitForReadyRead(60'000));
        QVERIFY(process.readAllStandardOutput().startsWith("time 1: ALARM"));
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        const Outcome outcome = finish(process);
        QVERIFY(outcome.status == 3 && outcome.out.contains("cancelled"));
    }

    void aSynthesizedDiagnoserIsCheckedAndAllowed() {
        const QString question = "synthesize valve.tck --diagnoser --clocks 1 --max 4 --json ";
        const Outcome found = run(question + "--output found.tck --permissive all.json");
        QVERIFY(found.status == 0 && QFile::exists(folder_.filePath("all.json")));
        QCOMPARE(found.json["delay"], 1);
        QCOMPARE(compact(found.json["initial_choices"]), "[['alarm']]");
        QCOMPARE(run("check valve.tck --delay 1 --observer found.tck").status, 0);
        QCOMPARE(run(question + "--allows found.tck").json["allows"], true);
    }

    void synthesisSaysWhatWouldWork() {
        const Outcome none = run("synthesize valve.tck --max-sensors 0 --search --json");
        QVERIFY(none.status == 1 && none.json["obstacle"] == "sensor-bound");
        QCOMPARE(none.json["least_max_sensors"], 1);
        QVERIFY(run("synthesize valve.tck --delay 0 --json").json["witness"].isObject());
        QCOMPARE(run("synthesize valve.tck --granularity 0").status, 2);
    }

    void aTimeLimitKeepsTheBestSet() {
        write("cover.tck", families::cover(7));
        const Outcome outcome = run("sensors cover.tck --all --time-limit 1 --json");
        QCOMPARE(outcome.status, 3);
        QVERIFY(outcome.json["lower_bound"].toInt(99) <= outcome.json["size"].toInt(95));
    }
};

FAULTSCOPE_TEST(ProgramTest)
#include "program_test.moc"
