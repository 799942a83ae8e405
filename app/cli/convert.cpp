#include "app/cli/commands.h"
#include "app/cli/invocation.h"
#include "core/formats/atomic_file.h"
#include "core/formats/formats.h"
#include "core/formats/tck_twin.h"

#include <filesystem>
#include <string>

namespace faultscope::cli {
namespace {

std::string twinText(Invocation& call, Format format) {
    if (format != Format::TChecker) {
        throw Error(Phrase{"twin-format", "The twin is a TChecker file: give OUTPUT the suffix .tck."});
    }
    const TwinQuestion question{.faultType = call.arguments().text("--fault-type").value_or(""),
                                .delay = call.arguments().number("--delay", 0, greatestClockConstant)};
    return writeTwin(call.model(), call.network(), call.view(), question);
}

std::string convertedText(Invocation& call, Format format) {
    for (const char* option : {"--delay", "--fault-type", "--observe", "--mask", "--observer"}) {
        if (call.arguments().has(option)) {
            throw Error({"twin-only", "%1 has a meaning only with --twin."}, {option});
        }
    }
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
    const Format format = formatOf(output);
    const bool twin = call.arguments().has("--twin");
    if (std::error_code absent; twin && std::filesystem::equivalent(output, call.modelFile(), absent)) {
        throw Error(Phrase{"twin-overwrites", "The twin would overwrite its own model: give OUTPUT another name."});
    }
    writeFileAtomically(output, twin ? twinText(call, format) : convertedText(call, format));
    call.json()["output"] = output.string();
    call.say("Wrote " + output.string() + (twin ? ". Its first lines say how to put the question to TChecker." : "."));
    return ExitStatus::Yes;
}

} // namespace

Command convertCommand() {
    return {.name = "convert",
            .summary = "Write the model in another format",
            .options = {{"OUTPUT", "", "The file to write; its suffix names the format", true},
                        {"--twin", "", "Write the twin plant, for TChecker to confirm a verdict"},
                        {"--delay", "N", "With --twin: ask about this delay, not about any delay"},
                        {"--fault-type", "TYPE", "With --twin: the fault type, if there are several"}},
            .takesView = true,
            .run = runConvert};
}

} // namespace faultscope::cli
