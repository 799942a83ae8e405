#include "app/cli/commands.h"
#include "app/cli/commands/synthesize.h"
#include "app/cli/invocation.h"
#include "core/formats/common/atomic_file.h"
#include "core/formats/figures/figure.h"
#include "core/formats/formats.h"
#include "core/formats/tchecker/twin.h"

#include <filesystem>
#include <string>

namespace faultscope::cli {
namespace {

std::string twinText(Invocation& call, const std::filesystem::path& output) {
    if (findFormat(output) != Format::TChecker) {
        throw Error(Phrase{"twin-format", "The twin is a TChecker file: give OUTPUT the suffix .tck."});
    }
    const TwinQuestion question{.faultType = call.arguments().text("--fault-type").value_or(""),
                                .delay = call.arguments().number("--delay", 0, greatestClockConstant)};
    return writeTwin(call.model(), call.network(), call.view(), question);
}

void checkConvertOptions(const Arguments& arguments, const std::filesystem::path& output) {
    if (!findFormat(output) && figureWriter(output) == nullptr) {
        std::string known;
        for (const FormatInfo& info : formats()) {
            known += info.canWrite() ? info.suffixes.front() + ", " : "";
        }
        throw Error({"format.unknown", "The file's name must end in one of %1."}, {known + ".dot, .tex"},
                    {.file = output.string()});
    }
    for (const char* option : {"--delay", "--fault-type", "--observe", "--mask", "--observer"}) {
        if (arguments.has(option) && !arguments.has("--twin")) {
            throw Error({"twin-only", "%1 has a meaning only with --twin."}, {option});
        }
    }
    for (const char* option : {"--diagram", "--game", "--choices", "--black-and-white"}) {
        if (arguments.has(option) && figureWriter(output) == nullptr) {
            throw Error({"figure-only", "%1 has a meaning only for .dot and .tex."}, {option});
        }
    }
    if (arguments.has("--diagram") && arguments.has("--game")) {
        throw Error(Phrase{"two-figures", "Give only one of --diagram and --game."});
    }
}

std::string convertedText(Invocation& call, const std::filesystem::path& output) {
    if (const FigureWriter write = figureWriter(output)) {
        const FigureChoice choice{call.arguments().text("--diagram"), call.arguments().has("--game"),
                                  gameDetailNamed(call.arguments().text("--choices").value_or("all"))};
        return write(chooseFigures(call.model(), call.modelFile(), choice), figureColours(call.arguments()));
    }
    const Format format = formatOf(output);
    const Model& model = call.model();
    std::string text;
    try {
        text = writeModel(model, format);
    } catch (const Error& error) {
        Message placed = error.message(); // A writer does not know which file the model came from.
        placed.place.file = formatInfo(format).canWrite() ? call.modelFile() : "";
        throw Error(std::move(placed));
    }
    for (const Message& loss : droppedBySaving(model, format)) {
        call.warn(loss);
    }
    return text;
}

ExitStatus runConvert(Invocation& call) {
    const std::filesystem::path output = call.arguments().text("OUTPUT").value_or("");
    checkConvertOptions(call.arguments(), output);
    const bool twin = call.arguments().has("--twin");
    if (std::error_code absent; twin && std::filesystem::equivalent(output, call.modelFile(), absent)) {
        throw Error(Phrase{"twin-overwrites", "The twin would overwrite its own model: give OUTPUT another name."});
    }
    writeFileAtomically(output, twin ? twinText(call, output) : convertedText(call, output));
    call.json()["output"] = output.string();
    call.say("Wrote " + output.string() + (twin ? ". Its first lines say how to put the question to TChecker." : "."));
    return ExitStatus::Yes;
}

} // namespace

Command convertCommand() {
    return {.name = "convert",
            .summary = "Write the model in another format",
            .options = {{"OUTPUT", "", "The file to write; its suffix names the format", true},
                        {"--diagram", "NAME", "For .dot and .tex: draw only this automaton or observer"},
                        {"--game", "", "For .dot and .tex: draw the document's most permissive observer"},
                        {"--choices", "WHICH",
                         "With --game: the chosen observer, those with few sensors, or all (chosen, few, all)"},
                        blackAndWhiteOption(),
                        {"--twin", "", "Write the twin plant, for TChecker to confirm a verdict"},
                        {"--delay", "N", "With --twin: ask about this delay, not about any delay"},
                        {"--fault-type", "TYPE", "With --twin: the fault type, if there are several"}},
            .takesView = true,
            .run = runConvert};
}

} // namespace faultscope::cli
