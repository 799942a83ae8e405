#include "core/compile/validation.h"
#include "core/diagnosis/check.h"
#include "core/formats/formats.h"
#include "core/model/names.h"
#include "tests/support/test.h"
#include "tests/support/window_dialogs.h"
#include "ui/diagram/diagram.h"
#include "ui/document/diagram_ref.h"
#include "ui/window/files/examples.h"

#include <QDir>

using namespace faultscope;
using namespace faultscope::ui;
using test::example;

namespace {

/// "within N", or "never" if some fault can stay undetected.
std::string detection(const Model& model) {
    const Network network = Network::compile(model);
    Progress progress;
    const CheckResult result = check(network, View::chosen(network, model), {}, progress);
    if (!result.warnings.empty() || result.diagnosable == Answer::Unknown) {
        return "in doubt";
    }
    return result.diagnosable == Answer::Yes ? "within " + std::to_string(result.delay.value()) : "never";
}

bool noteTellsTheDelay(const Model& model) {
    return model.note.find(detection(model) + ' ') != std::string::npos;
}

std::vector<QRectF> inkOf(const Drawing& drawing) {
    std::vector<QRectF> boxes;
    const auto addLabels = [&](const auto& shape) {
        for (const LabelShape& label : shape.labels) {
            boxes.push_back(toQt(label.box).adjusted(0.5, 0.5, -0.5, -0.5));
        }
    };
    std::ranges::for_each(drawing.locations, addLabels);
    std::ranges::for_each(drawing.edges, addLabels);
    for (const LocationShape& location : drawing.locations) {
        boxes.push_back(toQt(location.body));
    }
    return boxes;
}

} // namespace

class ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    void allAreCleanAndExplained() {
        QVERIFY(examples().size() >= 5);
        for (const Model& model : examples()) {
            const std::vector<Problem> problems = validate(model);
            QVERIFY2(problems.empty(), problems.empty() ? "" : describe(problems.front().message).c_str());
            QVERIFY2(model.note.find('\n') < 110, model.name.c_str());
        }
    }

    void savingOneChangesNothing() {
        for (const QFileInfo& entry : QDir(":/examples").entryInfoList({"*.fscope"})) {
            QFile file(entry.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const std::string text = file.readAll().toStdString();
            QVERIFY2(writeModel(readModel(text, Format::Faultscope).model, Format::Faultscope) == text,
                     qPrintable(entry.fileName()));
        }
    }

    void allFitASmallScreenLegibly() {
        for (const Model& model : examples()) {
            for (const Automaton& automaton : model.automata) {
                const QRectF bounds = Diagram(automaton, plantContext(model)).bounds();
                QVERIFY2(bounds.width() < 860 && bounds.height() < 520, automaton.name.c_str());
            }
        }
    }

    void noLabelsOverlap() {
        for (const Model& model : examples()) {
            for (const DiagramRef ref : DiagramRef::all(model)) {
                const Diagram diagram(*ref.in(model), ref.isObserver() ? observerContext() : plantContext(model));
                const std::vector<QRectF> boxes = inkOf(diagram.drawing());
                for (const QRectF& box : boxes) {
                    const auto touched =
                        std::ranges::count_if(boxes, [&](const QRectF& other) { return box.intersects(other); });
                    QVERIFY2(touched == 1, ref.in(model)->name.c_str());
                }
            }
        }
    }

    void figure1() {
        Model model = example("Figure 1");
        QCOMPARE(detection(model), "within 3");
        QVERIFY(noteTellsTheDelay(model));
        model.view.sensorsOff = {"a", "c"};
        QCOMPARE(detection(model), "never");
        for (const char* observer : {"Untimed", "Timed"}) {
            model.view = {.kind = ViewChoice::Kind::Observer, .observer = observer};
            QCOMPARE(detection(model), "within 3");
        }
    }

    void pumpAndValve() {
        Model model = example("Pump");
        QVERIFY2(noteTellsTheDelay(model), detection(model).c_str());
        model.view.sensorsOff = {"pressure"};
        QCOMPARE(detection(model), "never");
    }

    void levelCrossing() {
        Model model = example("Level crossing");
        QCOMPARE(detection(model), "never");
        findAutomaton(model, "Train")->locations.front().invariant.text = "x <= 30";
        QVERIFY2(noteTellsTheDelay(model), detection(model).c_str());
    }

    void heartbeat() {
        Model model = example("Heartbeat");
        QVERIFY2(noteTellsTheDelay(model), detection(model).c_str());
        std::string& declarations = model.declarations.text;
        declarations.replace(declarations.find("MAX_LOST = 2"), 12, "MAX_LOST = 3");
        QCOMPARE(detection(model), "never");
    }

    void bottlingLine() {
        Model model = example("Bottling");
        QVERIFY(Network::compile(model).logicalTime());
        QVERIFY2(noteTellsTheDelay(model), detection(model).c_str());
        model.view.sensorsOff = {"accept", "reject"};
        QCOMPARE(detection(model), "never");
        model.view = {.kind = ViewChoice::Kind::Mask, .mask = {{"arrive"}, {"cap"}, {"accept", "reject"}}};
        QCOMPARE(detection(model), "never");
    }
};

FAULTSCOPE_TEST(ExamplesTest)
#include "examples_test.moc"
