#include "core/formats/formats.h"
#include "tests/support/test.h"
#include "tests/support/window_dialogs.h"
#include "ui/panels/events/faults_dialog.h"
#include "ui/panels/inspector.h"
#include "ui/style/file_dialogs.h"
#include "ui/window/banners.h"
#include "ui/window/editor.h"
#include "ui/window/files/autosave.h"
#include "ui/window/files/document_file.h"
#include "ui/window/files/preferences.h"
#include "ui/window/main_window.h"
#include "ui/window/page_tabs.h"

#include <QApplication>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QStandardPaths>
#include <QTemporaryDir>

using namespace faultscope;
using namespace faultscope::ui;
using test::DialogReplies;
using test::example;

namespace {

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

const QByteArray plantWithoutFaults = "system:s\nevent:go\nevent:valve_fails\nprocess:P\nlocation:P:a{initial:}\n"
                                      "location:P:b\nedge:P:a:b:valve_fails\nedge:P:b:b:go\n";

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> folder_;
    std::unique_ptr<MainWindow> window_;

    QString put(const QString& name, const QByteArray& content) {
        QFile file(folder_->filePath(name));
        file.open(QIODevice::WriteOnly);
        file.write(content);
        return file.fileName();
    }

    QString put(const QString& name, const Model& model) {
        return put(name, QByteArray::fromStdString(writeModel(model, Format::Faultscope)));
    }

    Document& document() { return window_->document(); }

    void scribble() {
        document().edit("scribble", [](Model& model) { model.note += "!"; });
    }

    /// The part of the process that `aKilledWindowsDrawingIsRecovered` kills.
    void drawUntilKilled() {
        qputenv("XDG_DATA_HOME", qgetenv("DOOMED_DATA_HOME"));
        window_ = std::make_unique<MainWindow>();
        window_->show();
        window_->file().open(qEnvironmentVariable("DOOMED_FILE"));
        CanvasPage* canvas = window_->editor().tabs().currentCanvas();
        QTest::mouseDClick(canvas, Qt::LeftButton, {}, {30, 30});
        QTest::qWait(60'000);
    }

private slots:
    void init() {
        folder_ = std::make_unique<QTemporaryDir>();
        window_ = std::make_unique<MainWindow>();
        window_->show();
    }

    void cleanup() { window_.reset(); }

    void saveAsAddsTheSuffixAndTakesAnyName() {
        window_->file().start(example("Pump"));
        scribble();
        const DialogReplies replies({folder_->filePath("pompe à eau 水 v1.2")});
        QVERIFY(window_->file().save());
        const QString path = folder_->filePath("pompe à eau 水 v1.2.fscope");
        QCOMPARE(document().filePath(), path);
        QVERIFY(!window_->isWindowModified());
        QCOMPARE(recentFiles().value(0), path);
        MainWindow other;
        other.file().open(path);
        QVERIFY(other.document().model() == document().model());
    }

    void saveAsAsksBeforeReplacingUnderTheAddedSuffix() {
        const QString old = put("old.fscope", "precious");
        const DialogReplies replies({folder_->filePath("old"), "Cancel", folder_->filePath("new")});
        QVERIFY(window_->file().askToSaveAs());
        QCOMPARE(contentOf(old), "precious");
        QVERIFY(QFile::exists(folder_->filePath("new.fscope")));
    }

    void aFailedOpenChangesNothing() {
        window_->file().start(example("Pump"));
        scribble();
        const Model before = document().model();
        const QByteArray newer = R"({"format": "faultscope", "version": 999})";
        const DialogReplies replies({"OK", "OK", "OK"});
        window_->file().open(put("broken.tck", "system:s\nnonsense <b>\n"));
        window_->file().open(folder_->filePath("absent.fscope"));
        window_->file().open(put("newer.fscope", newer));
        QVERIFY(replies.allUsed());
        QVERIFY2(replies.messages().first().contains("line 2"), qPrintable(replies.messages().first()));
        QVERIFY(document().model() == before && document().undoStack()->canUndo());
        QCOMPARE(contentOf(folder_->filePath("newer.fscope")), newer);
    }

    void aFailedSaveChangesNothing() {
        const QString path = put("a.fscope", example("Pump"));
        window_->file().open(path);
        scribble();
        const DialogReplies replies({"Cancel", "Save As…", folder_->filePath("b.fscope")});
        QVERIFY(!window_->file().saveAs(folder_->filePath("no/such/folder.fscope")));
        QVERIFY(document().isModified());
        QCOMPARE(document().filePath(), path);
        QVERIFY(window_->file().saveAs(folder_->filePath("no/such/folder.fscope")));
        QCOMPARE(document().filePath(), folder_->filePath("b.fscope"));
    }

    void aFileChangedOnDiskCanBeKeptBesideOurs() {
        const QString path = put("a.fscope", example("Pump"));
        window_->file().open(path);
        scribble();
        saveModel(example("Heartbeat"), toPath(path));
        const DialogReplies replies({"Save As…", folder_->filePath("b.fscope")});
        QVERIFY(window_->file().save());
        QCOMPARE(readModel(toPath(path)).model.name, "Heartbeat protocol");
        QVERIFY(readModel(toPath(folder_->filePath("b.fscope"))).model == document().model());
    }

    void aLossyFormatSaysWhatItDrops() {
        window_->file().start(example("Figure 1"));
        const QString path = folder_->filePath("a.tck");
        const DialogReplies replies({"Cancel", "Save Anyway"});
        QVERIFY(!window_->file().saveAs(path));
        QVERIFY(!QFile::exists(path));
        QVERIFY(replies.messages().first().contains("observer", Qt::CaseInsensitive));
        QVERIFY(window_->file().saveAs(path));
        QCOMPARE(readModel(toPath(path)).model.automata.at(0).edges.size(), 10U);
    }

    void savingTakesWhatIsBeingTyped() {
        const QString path = put("a.fscope", example("Pump"));
        window_->file().open(path);
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
        auto* name = window_->findChild<Inspector*>()->widget()->findChild<QLineEdit*>("name");
        name->setFocus();
        QTest::keyClicks(name, "2");
        QVERIFY(window_->file().save());
        QCOMPARE(readModel(toPath(path)).model.automata.at(0).name, "Pump2");
    }

    void closingAsks() {
        const QString path = put("a.fscope", example("Pump"));
        window_->file().open(path);
        scribble();
        const DialogReplies replies({"Cancel", "Save"});
        QVERIFY(!window_->close());
        QVERIFY(window_->close());
        QVERIFY(readModel(toPath(path)).model.note.ends_with('!'));
    }

    void anImportAsksOnceAndIsNotOverwritten() {
        const QString path = put("plant.tck", plantWithoutFaults);
        window_->file().open(path);
        auto* dialog = window_->findChild<FaultsDialog*>();
        QVERIFY(dialog != nullptr && dialog->isVisible());
        dialog->accept();
        QCOMPARE(document().model().events.at(0).kind, EventKind::Observable);
        QCOMPARE(document().model().events.at(1).kind, EventKind::Fault);

        const DialogReplies replies({folder_->filePath("plant")});
        QVERIFY(window_->file().save());
        QCOMPARE(contentOf(path), plantWithoutFaults);
        MainWindow other;
        other.file().open(folder_->filePath("plant.fscope"));
        QVERIFY(namesFault(other.document().model()) && other.findChild<FaultsDialog*>() == nullptr);
    }

    void aDroppedFileOpens() {
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(put("é a.fscope", example("Heartbeat")))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QApplication::sendEvent(window_.get(), &enter);
        QApplication::sendEvent(window_.get(), &drop);
        QTRY_COMPARE(document().model().name, "Heartbeat protocol");
    }

    void aLargeFileIsReadOnAnotherThread() {
        Model large = example("Pump");
        large.declarations.text += "\n//" + std::string(300'000, 'x');
        window_->file().open(put("large.fscope", large));
        QVERIFY(document().filePath().isEmpty());
        QTRY_VERIFY(document().model() == large);
    }

    void aChangeOnDiskIsNoticed() {
        const Banners& banners = window_->editor().banners();
        window_->file().open(put("a.fscope", example("Pump")));
        scribble();
        QVERIFY(window_->file().save());
        QTest::qWait(50);
        QVERIFY(banners.text(Banners::Topic::Disk).isEmpty());

        saveModel(example("Heartbeat"), toPath(document().filePath()));
        QTRY_VERIFY(banners.text(Banners::Topic::Disk).contains("changed"));
        const DialogReplies replies({"Cancel"});
        QVERIFY(!window_->file().save());
        banners.findChild<QPushButton*>()->click();
        QTRY_COMPARE(document().model().name, "Heartbeat protocol");
        QVERIFY(banners.text(Banners::Topic::Disk).isEmpty());

        QFile::remove(document().filePath());
        QTRY_VERIFY(document().isModified());
    }

    void aLivingWindowsDraftIsNotOffered() {
        const QDir drafts(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/drafts");
        const auto count = [&] { return drafts.entryList({"*.fscope"}).size(); };
        scribble();
        QTRY_COMPARE(count(), 1);
        QVERIFY(Draft::abandoned().empty());
        QVERIFY(window_->file().saveAs(folder_->filePath("a.fscope")));
        QTRY_COMPARE(count(), 0);
    }

    void aKilledWindowsDrawingIsRecovered() {
        if (qEnvironmentVariableIsSet("DOOMED_FILE")) {
            drawUntilKilled();
            return;
        }
        const QString path = put("a.fscope", example("Figure 1"));
        const QDir drafts(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/drafts");
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("DOOMED_FILE", path);
        environment.insert("DOOMED_DATA_HOME", qEnvironmentVariable("XDG_DATA_HOME"));
        environment.insert("TMPDIR", folder_->path());
        QProcess doomed;
        doomed.setProcessEnvironment(environment);
        doomed.start(QCoreApplication::applicationFilePath(), {"files_test", QTest::currentTestFunction()});
        QTRY_VERIFY_WITH_TIMEOUT(!drafts.entryList({"*.fscope"}).isEmpty(), 50'000);
        doomed.kill();
        QVERIFY(doomed.waitForFinished() && doomed.exitStatus() == QProcess::CrashExit);

        window_->closeModel();
        const DialogReplies replies({"Not Now", "Recover"});
        window_->offerRecovery();
        QVERIFY(!window_->isEditing());
        window_->offerRecovery();
        QVERIFY(replies.allUsed());
        QCOMPARE(document().model().automata.at(0).locations.size(), 7U);
        QCOMPARE(document().filePath(), path);
        QVERIFY(document().isModified() && Draft::abandoned().empty());
        QCOMPARE(readModel(toPath(path)).model.automata.at(0).locations.size(), 6U);
    }
};

FAULTSCOPE_TEST(FilesTest)
#include "files_test.moc"
