#include "core/formats/formats.h"
#include "tests/support/test.h"
#include "tests/support/window_dialogs.h"
#include "ui/document/document.h"
#include "ui/document/fingerprint.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

namespace faultscope::ui {

class RevisionTest : public QObject {
    Q_OBJECT

    static void addObserver(Model& model) {
        model.observers.push_back({{.name = "Found", .locations = {{.id = ItemId{1}, .initial = true}}}});
    }

private slots:
    void onlyTheViewInUseCounts() {
        Document document;
        document.reset(test::example("Pump"));
        const quint64 before = document.revision();
        document.edit("synthesize", addObserver);
        document.edit("mask", [](Model& model) { model.view.mask = {{"open"}}; });
        QCOMPARE(document.revision(), before);
        document.edit("apply",
                      [](Model& model) { model.view = {.kind = ViewChoice::Kind::Observer, .observer = "Found"}; });
        const quint64 applied = document.revision();
        QVERIFY(applied != before);
        document.edit("watch", [](Model& model) { model.observers[0].automaton.locations[0].watched = {"open"}; });
        QVERIFY(document.revision() != applied);
    }

    void conditionsCountForEveryQuestion() {
        Document document;
        const quint64 before = document.plantRevision();
        document.edit("latency", [](Model& model) { model.conditions.latency = "1"; });
        QVERIFY(document.plantRevision() != before);
    }

    void itSurvivesSavingAndReopening() {
        for (const char* folder : {"resources/examples", "tests/core/formats/samples"}) {
            for (const QFileInfo& file : QDir(test::sourcePath(folder)).entryInfoList(QDir::Files)) {
                if (file.suffix() == "csv") {
                    continue;
                }
                Document document;
                document.reset(readModel(file.filesystemFilePath()).model);
                document.edit("type", [](Model& model) { model.declarations.text += "\r\n// é\t \n\n"; });
                const quint64 before = document.revision();
                document.reset(readModel(writeModel(document.model(), Format::Faultscope), Format::Faultscope).model);
                QVERIFY2(document.revision() == before, qPrintable(file.fileName()));
            }
        }
    }

    void aResultOfVersion1StaysCurrent() {
        Model model = test::example("Pump");
        addObserver(model);
        const auto result = [](quint64 revision) {
            return QJsonDocument(QJsonObject{{"revision", QString::number(revision, 16)}}).toJson().toStdString();
        };
        model.results["check"] = result(fingerprintsOf(model).whole);
        Document document;
        document.reset(model);
        QCOMPARE(document.model().results.at("check"), result(document.revision()));
    }
};

FAULTSCOPE_TEST(RevisionTest)

} // namespace faultscope::ui

#include "revision_test.moc"
