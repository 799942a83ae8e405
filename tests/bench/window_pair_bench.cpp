// Stepping through a confusing pair of 2,000 steps on 50 automata, in a window of 1280 by 720.
// A step is the Next command and the repaint that it causes.

#include "core/diagnosis/check.h"
#include "core/formats/formats.h"
#include "ui/traces/pair_page.h"
#include "ui/window/editor.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QApplication>

#include <algorithm>
#include <clocale>
#include <cstdio>
#include <ctime>
#include <numeric>

using namespace faultscope;
using namespace faultscope::ui;

namespace {

constexpr int ringStations = 50;

/// A token that each station holds for one time unit. A worn first station passes it on just the same.
std::string tokenRing() {
    QString text = "system:ring\nevent:wear{fault:}\n";
    for (int i = 0; i < ringStations; ++i) {
        text += QString("event:pass%1\nclock:1:x%1\nint:1:0:1:0:busy%1\n").arg(i);
    }
    for (int i = 0; i < ringStations; ++i) {
        text += QString("process:S%1\n").arg(i);
        for (const QString mode : {"", "worn_"}) {
            const QString start = mode.isEmpty() ? "initial: : " : "";
            text += QString("location:S%1:%3idle{%4labels: idle}\nlocation:S%1:%3holding{%5invariant: x%1<=1}\n"
                            "edge:S%1:%3idle:%3holding:pass%1{do: x%1=0; busy%1=1}\n"
                            "edge:S%1:%3holding:%3idle:pass%2{provided: x%1>=1 : do: busy%1=0}\n")
                        .arg(i)
                        .arg((i + 1) % ringStations)
                        .arg(mode, i == 0 ? "" : start, i == 0 ? start : "");
        }
    }
    text += "edge:S0:holding:worn_holding:wear\n";
    for (int i = 0; i < ringStations; ++i) {
        text += QString("sync:S%1@pass%2:S%2@pass%2\n").arg(i).arg((i + 1) % ringStations);
    }
    return text.toStdString();
}

void measureSteps(const char* title, PairPage& page) {
    page.findChild<QAction*>("first")->trigger();
    QApplication::processEvents();
    std::vector<double> times;
    while (page.position() + 1 < page.trace()->frames.size()) {
        const std::clock_t start = std::clock();
        page.findChild<QAction*>("next")->trigger();
        QApplication::sendPostedEvents();
        QApplication::processEvents();
        times.push_back(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    std::ranges::sort(times);
    std::printf("%s: %zu steps, mean %.1f ms, 99th percentile %.1f ms, slowest %.1f ms\n", title, times.size(),
                std::reduce(times.begin(), times.end()) / static_cast<double>(times.size()),
                times[times.size() * 99 / 100], times.back());
}

} // namespace

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    applyAppearance(Appearance::Light);
    MainWindow window;
    window.document().reset(readModel(tokenRing(), Format::TChecker).model);
    window.resize(1280, 720);
    window.show();
    const ObservedPlant plant = ObservedPlant::compile(window.document().snapshot());
    Progress progress;
    const CheckResult result = check(plant.network, plant.view, {.horizon = 1998, .warnings = false}, progress);
    if (!result.witness) {
        return 1;
    }
    auto* page = new PairPage;
    page->open(window.editor(), "pair", "Pair", {});
    page->setPairs(tracedPerSite({plant, *result.witness}));
    QApplication::processEvents();
    measureSteps("drawings", *page);
    window.editor().wholeWindow()->setChecked(true);
    QApplication::processEvents();
    page->findChild<QAction*>("show:sequence")->trigger();
    measureSteps("whole window, with the sequence chart", *page);
}
