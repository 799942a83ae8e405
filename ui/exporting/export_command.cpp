#include "ui/exporting/export_command.h"

#include "core/diagnosis/check.h"
#include "core/formats/formats.h"
#include "ui/exporting/export_formats.h"
#include "ui/exporting/figure_picture.h"
#include "ui/jobs/limits.h"
#include "ui/style/text.h"
#include "ui/traces/trace_page.h"

#include <QCommandLineParser>

#include <algorithm>
#include <array>
#include <iostream>
#include <span>

namespace faultscope::ui {
namespace {

class ExportCommand {
    Q_DECLARE_TR_FUNCTIONS(ExportCommand)

public:
    explicit ExportCommand(const QCommandLineParser& parser) : parser_(parser) {}

    static QList<QCommandLineOption> options() {
        return {{"export", tr("Draw FILE into OUT without a display: .svg, .pdf, .png, .dot or .tex."), "OUT"},
                {"diagram", tr("Export only this automaton or observer."), "NAME"},
                {"game", tr("Export the document's most permissive observer.")},
                {"choices", tr("With --game: the chosen observer, the choices with few sensors, or all."),
                 "chosen|few|all"},
                {"pair", tr("Export a confusing pair, also as .csv or .json.")},
                {"timeline", tr("Export the timeline of a confusing pair.")},
                {"delay", tr("The delay that the pair is to exceed."), "N"},
                {"dark", tr("Export in the dark theme.")},
                {"black-and-white", tr("Export without colours.")}};
    }

    void run() const {
        checkUsage();
        const QString output = parser_.value("export");
        const std::filesystem::path file = toPath(parser_.positionalArguments().first());
        const LoadedModel loaded = readModel(file);
        for (const Message& note : loaded.notes) {
            std::cerr << translatedWithPlace(note).toStdString() << '\n';
        }
        if (!wantsPair()) {
            const FigureChoice choice{
                parser_.isSet("diagram") ? std::optional(parser_.value("diagram").toStdString()) : std::nullopt,
                parser_.isSet("game"),
                gameDetailNamed(parser_.isSet("choices") ? parser_.value("choices").toStdString() : "all")};
            const std::vector<Figure> figures = chooseFigures(loaded.model, file.string(), choice);
            exportToFile(exportableOf(figures), output, style());
            constexpr std::size_t mostReadableNodes = 60;
            if (choice.game && !parser_.isSet("choices") &&
                figures.front().automaton.locations.size() > mostReadableNodes) {
                std::cerr << tr("The whole game is too large to read. Try --choices chosen.").toStdString() << '\n';
            }
            return;
        }
        // A page shows as many automata as it has room for.
        QWidget window;
        window.setAttribute(Qt::WA_DontShowOnScreen);
        TracePage page(2, &window);
        page.resize(8000, 6000);
        window.resize(1, 1);
        window.show();
        page.setTrace(confusingTrace(loaded.model), TracePage::lastFrame);
        exportToFile(page.exportables().at(parser_.isSet("pair") ? 0 : 1), output, style());
    }

private:
    [[nodiscard]] bool wantsPair() const { return parser_.isSet("pair") || parser_.isSet("timeline"); }

    [[nodiscard]] PictureStyle style() const {
        if (parser_.isSet("black-and-white")) {
            return PictureStyle::BlackAndWhite;
        }
        return parser_.isSet("dark") ? PictureStyle::Dark : PictureStyle::Colour;
    }

    void checkUsage() const {
        if (!parser_.isSet("export") || parser_.positionalArguments().size() != 1) {
            throw Error(
                phrase("export.usage", "Exporting takes one output and one model: faultscope --export OUT FILE."));
        }
        const auto given = [&](const char* option) { return parser_.isSet(option); };
        if (std::ranges::count_if(std::array{"diagram", "game", "pair", "timeline"}, given) > 1) {
            throw Error(phrase("export.choices", "Give only one of --diagram, --game, --pair and --timeline."));
        }
        if (given("dark") && given("black-and-white")) {
            throw Error(phrase("export.styles", "Give only one of --dark and --black-and-white."));
        }
        if (given("choices") && !given("game")) {
            throw Error(phrase("export.idle-choices", "--choices has a meaning only with --game."));
        }
        if (given("delay") && !wantsPair()) {
            throw Error(phrase("export.idle-delay", "--delay has a meaning only with --pair or --timeline."));
        }
    }

    [[nodiscard]] std::optional<std::int64_t> delay() const {
        if (!parser_.isSet("delay")) {
            return std::nullopt;
        }
        bool whole = false;
        const int number = parser_.value("delay").toInt(&whole);
        if (!whole || number < 0 || number > greatestClockConstant) {
            throw Error(phrase("export.delay", "--delay needs a whole number from 0 to %1."),
                        {std::to_string(greatestClockConstant)});
        }
        return number;
    }

    [[nodiscard]] Trace confusingTrace(const Model& model) const {
        const std::optional<std::int64_t> bound = delay();
        ObservedPlant plant = ObservedPlant::compile(std::make_shared<const Model>(model));
        Progress progress(savedLimits());
        const CheckResult result =
            check(plant.network, plant.view, {.delay = bound, .warnings = false, .everyType = false}, progress);
        if (result.witness) {
            return pairTrace(std::move(plant), *result.witness, bound);
        }
        if (result.stopped) {
            throw Error(*result.stopped);
        }
        throw Error(phrase("export.no-pair",
                           "There is no confusing pair: every fault is detected within %1. Give a smaller --delay."),
                    {std::to_string(bound.value_or(result.delay.value_or(0)))});
    }

    const QCommandLineParser& parser_;
};

} // namespace

bool needsNoDisplay(int argc, char** argv) {
    return std::ranges::any_of(std::span(argv, argc), [](std::string_view word) {
        return word == "--export" || word.starts_with("--export=") || word == "--help" || word == "-h" ||
               word == "--version" || word == "-v";
    });
}

void addExportOptions(QCommandLineParser& parser) {
    parser.addOptions(ExportCommand::options());
}

bool wantsExport(const QCommandLineParser& parser) {
    return std::ranges::any_of(ExportCommand::options(),
                               [&](const QCommandLineOption& option) { return parser.isSet(option); });
}

int runExport(const QCommandLineParser& parser) {
    try {
        ExportCommand(parser).run();
        return 0;
    } catch (const Error& error) {
        std::cerr << translatedWithPlace(error.message()).toStdString() << '\n';
    } catch (const std::bad_alloc&) {
        std::cerr << translated(outOfMemory()).toStdString() << '\n';
    }
    return 2;
}

} // namespace faultscope::ui
