#include "tests/support/test.h"
#include "ui/jobs/job.h"
#include "ui/jobs/limits.h"

#include <unistd.h>

#include <atomic>

namespace faultscope::ui {
namespace {

[[noreturn]] void workForEver(Progress& progress) {
    while (true) {
        progress.advance();
    }
}

} // namespace

class JobTest : public QObject {
    Q_OBJECT

    /// How work that does not return ends.
    static JobFailure failureOf(const std::function<void(Progress&)>& work, const Limits& limits = {}) {
        Job job;
        JobFailure failure;
        connect(&job, &Job::failed, [&](const JobFailure& reported) { failure = reported; });
        job.start(
            limits,
            [work](Progress& progress) {
                work(progress);
                return 0;
            },
            [](int) {});
        (void)QTest::qWaitFor([&] { return !job.running(); }, 30'000);
        return failure;
    }

private slots:
    void worksElsewhereAndDeliversHere() {
        Job job;
        std::thread::id worker;
        std::thread::id receiver;
        job.start(
            {}, [](Progress&) { return std::this_thread::get_id(); },
            [&](std::thread::id id) {
                worker = id;
                receiver = std::this_thread::get_id();
            });
        QVERIFY(job.running());
        QTRY_VERIFY(!job.running());
        QVERIFY(receiver == std::this_thread::get_id());
        QVERIFY(worker != receiver);
    }

    void cancelledWorkStillGivesItsBest() {
        Job job;
        std::uint64_t states = 0;
        bool stopped = false;
        connect(&job, &Job::progressed, [&](const Progress::Report& report) { states = report.states; });
        job.start(
            {}, [](Progress& progress) { return runUntilStopped([&] { workForEver(progress); }).has_value(); },
            [&](bool result) { stopped = result; });
        QTRY_VERIFY(states > 0);
        job.cancel();
        QTRY_VERIFY(stopped);
        QCOMPARE(job.liveThreads(), 0U);
    }

    void newWorkEndsAndSilencesTheOld() {
        Job job;
        QList<int> heard;
        const auto hear = [&](int value) { heard << value; };
        job.start(
            {},
            [](Progress& progress) {
                runUntilStopped([&] { workForEver(progress); });
                return 1;
            },
            hear);
        job.start({}, [](Progress&) { return 2; }, hear);
        QTRY_COMPARE(job.liveThreads(), 0U);
        QCOMPARE(heard, QList<int>{2});
    }

    void endsItsWorkWhenDestroyed() {
        std::atomic<bool> ended = false;
        Job().start(
            {}, [&](Progress& progress) { return ended = runUntilStopped([&] { workForEver(progress); }).has_value(); },
            [](bool) { QFAIL("Nobody is left to hear it."); });
        QVERIFY(ended);
        QCoreApplication::processEvents();
    }

    void everyFailureIsReported() {
        QVERIFY(failureOf(workForEver, {.time = std::chrono::milliseconds(5)}).message.is("time-limit"));
        const JobFailure memory = failureOf([](Progress&) { throw std::bad_alloc(); });
        QVERIFY(memory.stopped && memory.message.is("out-of-memory"));
        const JobFailure model = failureOf([](Progress&) { throw ModelError(outOfMemory(), Run{.end = 4}); });
        QVERIFY(!model.stopped && model.run.value_or(Run()).end == 4);
        QVERIFY(failureOf([](Progress&) { throw std::logic_error("odd"); }).message.is("analysis-failed"));
    }

    void memoryIsLimitedByDefault() {
        const auto machine = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
        QVERIFY(savedLimits().memoryBytes.value_or(machine) <= machine / 2);
    }
};

FAULTSCOPE_TEST(JobTest)

} // namespace faultscope::ui

#include "job_test.moc"
