#include "core/formats/common/text_file.h"
#include "tests/core/formats/probing.h"
#include "tests/support/test.h"

#include <QJsonDocument>

using namespace faultscope;
using namespace faultscope::probing;

namespace {

std::string documentRefusal(const std::string& members) {
    return refusal("{\"format\": \"faultscope\", \"version\": 1,\n" + members + "}", Format::Faultscope);
}

} // namespace

class FscopeTest : public QObject {
    Q_OBJECT

private slots:
    void holdsEveryField() {
        const std::string text = writeModel(everything(), Format::Faultscope);
        QVERIFY(QJsonDocument::fromJson(QByteArray::fromStdString(text)).isObject());
        QVERIFY(readModel(text, Format::Faultscope).model == everything());
        QVERIFY(readModel(writeModel({}, Format::Faultscope), Format::Faultscope).model == Model{});
        QVERIFY(droppedBySaving(everything(), Format::Faultscope).empty());
    }

    void everyVersionStillOpens() {
        QVERIFY(readModel(sample("version1.fscope")).model == everythingOfVersionOne());
        QVERIFY(readModel(sample("version2.fscope")).model == everything());
    }

    void otherFormatsSayWhatTheyLose() {
        for (const Format format : {Format::TChecker, Format::Uppaal, Format::Desuma}) {
            QVERIFY(
                codes(droppedBySaving(everything(), format))
                    .find("dropped.observers dropped.specifications dropped.results dropped.conditions dropped.log") !=
                std::string::npos);
        }
    }

    void movingALocationChangesOneLine() {
        Model moved = everything();
        moved.automata[0].locations[0].position = Point{7, 8};
        const auto lines = [](const Model& model) {
            return QString::fromStdString(writeModel(model, Format::Faultscope)).split('\n');
        };
        QStringList changed = lines(moved);
        changed.removeIf([before = lines(everything())](const QString& line) { return before.contains(line); });
        QCOMPARE(changed.size(), 1);
    }

    void newerVersionsAreRefused() {
        QCOMPARE(refusal(R"({"shapes": 1, "format": "faultscope", "version": 9})", Format::Faultscope),
                 "1:50 fscope.newer");
        QCOMPARE(refusal(R"({"version": 1})", Format::Faultscope), "1:1 fscope.foreign");
    }

    void mistakesHaveTheirPlace() {
        QCOMPARE(documentRefusal(R"("name": "a" "note": "b")"), "2:13 file.unexpected");
        QCOMPARE(documentRefusal("<<<<<<< HEAD\n"), "2:1 file.unexpected");
        QCOMPARE(documentRefusal(R"("name": 3)"), "2:9 file.expected");
        QCOMPARE(documentRefusal(R"("name": "a", "name": "b")"), "2:22 file.declared-twice");
        QCOMPARE(documentRefusal(R"("evnets": [])"), "2:11 fscope.key");
        QCOMPARE(documentRefusal(R"("events": [{"kind": "fualt"}])"), "2:21 file.expected");
        QCOMPARE(documentRefusal(R"("automata": [{"locations": [{"id": 1}, {"id": 1}]}])"), "2:40 file.declared-twice");
        QCOMPARE(documentRefusal(R"("automata": [{"edges": [{"id": 1, "source": 2, "target": 2}]}])"),
                 "2:25 file.undeclared");
        QCOMPARE(documentRefusal("\"note\": " + std::string(100'000, '[')), "2:107 file.too-deep");
    }

    void labelsKnowTheirPlace() {
        const std::string automata =
            R"("automata": [{"name": "P", "locations": [{"id": 1, "initial": true, "invariant": "1 < y"}]}])";
        QVERIFY(documentRefusal(automata).starts_with("2:87 "));
    }
};

FAULTSCOPE_TEST(FscopeTest)
#include "fscope_test.moc"
