#include "core/formats/common/text_file.h"
#include "core/network/marking.h"
#include "tests/core/formats/probing.h"
#include "tests/support/test.h"

using namespace faultscope;
using namespace faultscope::probing;

namespace {

std::string editedPress(const char* from, const char* to) {
    return QString::fromStdString(readBytes(sample("press.xml"))).replace(from, to).toStdString();
}

Model throughUppaal(const Model& model) {
    return readModel(writeModel(model, Format::Uppaal), Format::Uppaal).model;
}

/// What UPPAAL itself sees of the file.
Model withoutRemarks(const Model& model) {
    const QString text = QString::fromStdString(writeModel(model, Format::Uppaal));
    return readModel(QString(text).replace("Faultscope reads", "").toStdString(), Format::Uppaal).model;
}

/// Three automata that take `go` together, each under its own conditions.
Model threeSharing() {
    Model model =
        readModel(
            "system:s\nevent:go\nevent:back\nevent:f{fault:}\nclock:1:x\nclock:1:y\nint:1:0:9:0:round\n"
            "process:A\nlocation:A:a{initial: : invariant: x<=5}\nlocation:A:go{invariant: x<=2}\nlocation:A:dead\n"
            "edge:A:a:go:go{do: x=0; round=1}\nedge:A:go:a:back\nedge:A:a:dead:f\n"
            "process:B\nlocation:B:b{initial:}\nlocation:B:c\n"
            "edge:B:b:c:go{provided: y>1 : do: round=round*2}\nedge:B:c:b:go{provided: y<4 : do: y=0}\n"
            "process:X\nlocation:X:p{initial:}\nlocation:X:q\nlocation:X:r\n"
            "edge:X:p:q:go{do: round=round+1}\nedge:X:q:p:go{provided: round==3}\nedge:X:q:r:go\n",
            Format::TChecker)
            .model;
    for (Event& event : model.events) {
        event.synchronisation = Synchronisation::Shared;
    }
    return model;
}

} // namespace

class UppaalTest : public QObject {
    Q_OBJECT

private slots:
    void readsTemplatesAndLayout() {
        const LoadedModel loaded = readModel(sample("press.xml"));
        const Automaton& press = loaded.model.automata[0];
        QCOMPARE(codes(loaded.notes), "file.skipped");
        QCOMPARE(press.locations[1].position, (Point{180, 0}));
        QCOMPARE(press.locations[1].invariant.offset, (Point{-15, 24}));
        QCOMPARE(press.locations[1].note, "La vanne est ouverte.");
        QCOMPARE(press.edges[1].guard.text, "x >= 2 && id < N");
        QCOMPARE(press.edges[1].nails, (std::vector<Point>{{90, 90}}));
        QCOMPARE(reachable(loaded.model), 9U);
    }

    void mistakesHaveTheirPlace() {
        QVERIFY(refusal(editedPress("x := 0", "x := k"), Format::Uppaal).starts_with("30:47 "));
        QVERIFY(refusal(editedPress("N-1", "M-1"), Format::Uppaal).starts_with("6:15 "));
        QCOMPARE(refusal(editedPress("<init ref=\"id0\"", "<init ref=\"id9\""), Format::Uppaal),
                 "25:3 file.undeclared");
        QCOMPARE(refusal(editedPress("</queries>", ""), Format::Uppaal), "65:3 xml.malformed");
        QCOMPARE(refusal("<html/>", Format::Uppaal), "1:1 file.expected");
    }

    void entitiesAreNeverExpanded() {
        const std::string text =
            "<!DOCTYPE nta [<!ENTITY e SYSTEM 'press.tck'>]><nta><declaration>&e;</declaration></nta>";
        QVERIFY(refusal(text, Format::Uppaal).ends_with("xml.entities"));
    }

    void sequenceChartsAreSkipped() {
        const std::string text = editedPress("<system>", "<lsc><name>Chart</name></lsc><system>S = Chart(1);\n");
        QCOMPARE(reachable(readModel(text, Format::Uppaal).model), 9U);
    }

    void anUppaalModelKeepsItsDrawing() {
        Model model = readModel(sample("press.xml")).model;
        markFault(model, "stick=valve");
        markHidden(model, "start[1]");
        model.automata[0].locations[1].rate.text = "3";
        model.automata[0].locations[2].faultType = "worn out";
        model.automata[0].edges[0].cost.text = "N";
        model.automata[0].note = "Two of them.";
        const Model again = throughUppaal(model);
        QCOMPARE(codes(droppedBySaving(model, Format::Uppaal)), "");
        QCOMPARE(codes(droppedBySaving(threeSharing(), Format::Uppaal)), "dropped.events");
        QCOMPARE(again.events, model.events);
        QVERIFY(again.automata[0].locations == model.automata[0].locations);
        QCOMPARE(again.automata[0].edges[0].cost.text, "N");
        QCOMPARE(again.automata[0].edges[1].nails, model.automata[0].edges[1].nails);
        QCOMPARE(again.automata[0].note, "Two of them.");
        QCOMPARE(writeModel(throughUppaal(again), Format::Uppaal), writeModel(again, Format::Uppaal));
    }

    void aCommentLikeOursStaysAComment() {
        Model model = readModel(sample("press.xml")).model;
        model.declarations.text += "\n//@author\nint n; //@\n";
        QVERIFY(throughUppaal(model).declarations.text.ends_with("\n//@author\nint n; //@\n"));
    }

    void twoSharersShakeHands() {
        Model model = threeSharing();
        model.automata.pop_back();
        model.automata[0].edges[0].update.text = "x := 0; round = 1;";
        model.automata[1].edges[0].guard.text = "y ≥ 1, round < 2 || round > 1";
        const Model again = throughUppaal(model);
        QCOMPARE(again.automata[0].edges[0].event.text, "go!");
        QCOMPARE(again.automata[0].edges[0].update.text, "x = 0, round_2 = 1");
        QCOMPARE(again.automata[0].locations[1].name.text, "go_2");
        QCOMPARE(again.automata[1].edges[0].event.text, "go?");
        QCOMPARE(again.automata[1].edges[0].guard.text, "y >= 1 && (round_2 < 2 || round_2 > 1)");
        QCOMPARE(verdicts(again), verdicts(model));
    }

    void moreSharersBroadcastWhenAllAreReady() {
        const Model model = threeSharing();
        QCOMPARE(reachable(withoutRemarks(model)), reachable(model));
        QCOMPARE(verdicts(throughUppaal(model)), verdicts(model));
    }

    void oneEventOnSeveralChannelsStaysOneEvent() {
        // Only by telling the two ways to `a` apart could one see the fault.
        const Model model =
            readModel(
                "system:s\nevent:a\nevent:f{fault:}\nevent:b\nevent:c\n"
                "process:P\nlocation:P:p{initial:}\nedge:P:p:p:a\nprocess:Q\nlocation:Q:ok{initial:}\nlocation:Q:ko\n"
                "edge:Q:ok:ok:b\nedge:Q:ok:ko:f\nedge:Q:ko:ko:c\nsync:P@a:Q@b\nsync:P@a:Q@c\n",
                Format::TChecker)
                .model;
        QCOMPARE(verdicts(throughUppaal(model)), "f: never;");
        QCOMPARE(reachable(withoutRemarks(model)), 2U);
    }

    void aFaultNamedTauStaysAFault() {
        Model model = threeSharing();
        model.automata.pop_back();
        model.events.back().name = model.automata[0].edges.back().event.text = "tau";
        QVERIFY(verdicts(model).starts_with("tau: "));
        QCOMPARE(verdicts(throughUppaal(model)), verdicts(model));
    }

    void whatHasNoEquivalentIsRefused() {
        Model model = threeSharing();
        model.automata[1].locations[1].initial = true;
        QCOMPARE(refusal([&] { writeModel(model, Format::Uppaal); }), "0:0 xml.initial");
        model = readModel(sample("press.tck")).model;
        model.vectors[0].parts[0].weak = model.vectors[0].parts[1].weak = true;
        QCOMPARE(refusal([&] { writeModel(model, Format::Uppaal); }), "0:0 xml.vector");
    }
};

FAULTSCOPE_TEST(UppaalTest)
#include "uppaal_test.moc"
