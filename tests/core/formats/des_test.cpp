// The formats of the discrete-event tools: libFAUDES and DESUMA.

#include "core/formats/common/atomic_file.h"
#include "core/formats/common/text_file.h"
#include "core/formats/faudes/faudes.h"
#include "core/network/marking.h"
#include "tests/core/formats/probing.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace faultscope;
using namespace faultscope::probing;

namespace {

Model generator(const std::string& sections) {
    return readModel("<Generator>" + sections + "</Generator>", Format::Faudes).model;
}

std::string generatorRefusal(const std::string& sections) {
    return refusal("<Generator>\n" + sections + "</Generator>", Format::Faudes);
}

std::string hiddenEvents(const Model& model) {
    std::string names;
    for (const Event& event : model.events) {
        names += event.kind == EventKind::Hidden ? event.name : "";
    }
    return names;
}

} // namespace

class DesTest : public QObject {
    Q_OBJECT

private slots:
    void aStateMayHaveAFourthField() {
        const LoadedModel loaded = readModel("2\n\nA\t0\t1\t1\na\tB\tc\to\n\nB\t1\t0\t0\n", Format::Desuma);
        QCOMPARE(codes(loaded.notes), "fsm.fourth");
        QCOMPARE(reachable(loaded.model), 2U);
    }

    void timedGenerator() {
        Model model = readModel(sample("press.gen")).model;
        markFault(model, "stick");
        QCOMPARE(model.automata[0].locations[2].name.text, "grippé");
        QCOMPARE(verdicts(model), "stick: 4 attained;");
    }

    void aSmallOMeansUnobservable() {
        QCOMPARE(hiddenEvents(generator("<Alphabet> a +O+ b +o+ c +Co+ d +c+ e 0x1 f 0x2 g</Alphabet>")), "bce");
        QCOMPARE(hiddenEvents(generator(R"(<Alphabet><Event name="a"><Observable value="false"/></Event> )"
                                        R"(<Event name="b"><Controllable/></Event></Alphabet> )")),
                 "a");
    }

    void statesByIndexNameAndRange() {
        const Model model =
            generator(R"("g" <States> "one#7" "3#4" <Consecutive> 1 3 </Consecutive> </States> )"
                      R"(<TransRel> 7 "a&amp;b" 1   1 b+ "3"  4 go! 3 </TransRel> <InitStates> one </InitStates> )");
        QCOMPARE(model.automata[0].locations.size(), 5U);
        QCOMPARE(model.events[0].name, "a&b");
        QCOMPARE(reachable(model), 4U);
        QCOMPARE(reachable(generator("<T> 1 a 2 % comment <b>\n 2 b 30 </T> <I> 1 </I>")), 3U);
    }

    void theOldestForm() {
        const Model model =
            readModel("<cGenerator><Generator><States> 3 </States><T> 1 a 2  2 u 3 </T><I> 1 </I></Generator>"
                      "<EventAttributes><Observable> a </Observable></EventAttributes></cGenerator>",
                      Format::Faudes)
                .model;
        QCOMPARE(reachable(model), 3U);
        QCOMPARE(hiddenEvents(model), "u");
        QCOMPARE(reachable(generator("<S> 2 Err </S><T> 2 a Err </T><I> 2 </I>")), 2U);
    }

    void xmlForm() {
        const Model model =
            readModel(
                R"(<?xml version="1.0"?><!DOCTYPE Generator SYSTEM "generator.dtd"> )"
                R"(<Generator name="g" ftype="System"><Alphabet><Event name="a"/></Alphabet><!-- states --> )"
                R"(<StateSet><State id="1" name="s"><Initial/></State><Consecutive from="2" to="4"/></StateSet> )"
                R"(<TransitionRelation><Transition x1="s" event="a" x2="3"><Timing><Guard>x GT 2</Guard></Timing></Transition> )"
                R"(</TransitionRelation></Generator> )",
                Format::Faudes)
                .model;
        QCOMPARE(model.automata[0].edges[0].guard.text, "x > 2");
        QCOMPARE(reachable(model), 2U);
    }

    void severalGeneratorsRunInParallel() {
        const Model model = readModel("<Generator><T> 1 a 2  2 b 3 </T><I> 1 </I></Generator>"
                                      "<Generator><A> a b </A><T> 1 a 2 </T><I> 1 </I></Generator>",
                                      Format::Faudes)
                                .model;
        QCOMPARE(reachable(model), 2U);
    }

    void anObservableTauStaysObservable() {
        const LoadedModel loaded = readModel("1\n\ns\t0\t1\ntau\ts\tc\to\n", Format::Desuma);
        QCOMPARE(loaded.model.automata[0].edges[0].event.text, "tau_");
        QCOMPARE(codes(loaded.notes), "file.renamed");
    }

    void failureTypeMaps() {
        const std::string map = R"(<FailureTypes> "F1" <FailureEvents> "stick" </FailureEvents> )"
                                R"(<IndicatorEvents> "done" </IndicatorEvents> </FailureTypes> )";
        const LoadedModel together = readModel(readBytes(sample("press.gen")) + map, Format::Faudes);
        QCOMPARE(verdicts(together.model), "F1: 4 attained;");
        const QTemporaryDir folder;
        const std::filesystem::path file = folder.filePath("map.txt").toStdString();
        writeFileAtomically(file, map);
        Model model = readModel(sample("press.gen")).model;
        QCOMPARE(codes(applyFailureTypes(model, file)), "faudes.indicators");
        QCOMPARE(model.events, together.model.events);
        Model other = generator("<A> a </A>");
        QCOMPARE(refusal([&] { applyFailureTypes(other, file); }), "1:37 file.undeclared");
    }

    void generatorMistakes() {
        QCOMPARE(generatorRefusal("<A> a </A><T> 1 b 2 </T>"), "2:17 file.undeclared");
        QCOMPARE(generatorRefusal("<S> 1 </S><T> 1 a 2 </T>"), "2:19 file.undeclared");
        QCOMPARE(generatorRefusal("<T> 1 a </T>"), "2:5 file.expected");
        QCOMPARE(generatorRefusal("<T> 1 a 2 </S>"), "2:11 file.expected");
        QCOMPARE(generatorRefusal("<S> 1 <Invariant> x LT 2.5 </Invariant></S>"), "2:24 file.number");
        QCOMPARE(generatorRefusal("<S> 1 <Rate><AMatrix/></Rate></S>"), "2:13 faudes.hybrid");
        QCOMPARE(generatorRefusal("<S><Consecutive> 1 4000000000 </Consecutive></S>"), "2:4 faudes.states");
        QVERIFY(generatorRefusal(QByteArray("<a>").repeated(100'000).toStdString()).ends_with("file.too-deep"));
    }

    void desumaReadAndWritten() {
        Model model = readModel(sample("press.fsm")).model;
        QCOMPARE(hiddenEvents(model), "stick");
        QCOMPARE(writeModel(model, Format::Desuma), readBytes(sample("press.fsm")));
        markFault(model, "stick");
        QCOMPARE(verdicts(model), "stick: 0 attained;");
        QCOMPARE(codes(droppedBySaving(model, Format::Desuma)), "dropped.faults");
        QCOMPARE(refusal([] { writeModel(readModel(sample("press.tck")).model, Format::Desuma); }), "0:0 fsm.timed");
    }

    void desumaOddities() {
        const LoadedModel loaded =
            readModel("1\n(1, 2) 0 2\na (1, 2) c o 0.5\na (1, 2) c uo 0.5\nEVENTS\nb c o", Format::Desuma);
        QCOMPARE(loaded.model.automata[0].locations[0].name.text, "(1, 2)");
        QCOMPARE(codes(loaded.notes), "fsm.probability fsm.mixed");
        QCOMPARE(loaded.model.events.size(), 2U);
        QCOMPARE(refusal("2\n\ns\t0\t0\n", Format::Desuma), "1:1 fsm.states");
        QCOMPARE(refusal("1\n\ns\t0\t1\na\tt\tc\to\n", Format::Desuma), "4:3 file.undeclared");
        QCOMPARE(refusal("1\n\ns\t0\t1\na\ts\to\tc\n", Format::Desuma), "4:5 file.expected");
    }
};

FAULTSCOPE_TEST(DesTest)
#include "des_test.moc"
