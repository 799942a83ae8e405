// Reads each input in the format that FUZZ_FORMAT names, such as ".tck", and compiles it. Any refusal is fine; a crash,
// a hang, an exception other than Error, a document that does not read back the same, or a file written for another
// tool that we cannot compile is a finding.

#include "core/compile/validation.h"
#include "core/formats/formats.h"
#include "core/network/network.h"

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string>

namespace {

using namespace faultscope;

Format fuzzedFormat() {
    const char* suffix = std::getenv("FUZZ_FORMAT");
    return formatOf(std::string("input") + (suffix != nullptr ? suffix : ".tck"));
}

void requireStableDocument(const Model& model) {
    try {
        const std::string text = writeModel(model, Format::Faultscope);
        if (writeModel(readModel(text, Format::Faultscope).model, Format::Faultscope) != text) {
            std::abort();
        }
    } catch (const Error&) {
        std::abort();
    }
}

void requireReadable(const Model& model, Format format) {
    std::string text;
    try {
        text = writeModel(model, format);
    } catch (const Error&) {
        return;
    }
    try {
        Network::compile(readModel(text, format).model);
    } catch (const Error& error) {
        if (!std::string_view(error.message().what.code).starts_with("limit-") &&
            !error.message().is("file.too-deep")) {
            std::cerr << error.what() << '\n' << text;
            std::abort();
        }
    }
}

void exercise(const Model& model) {
    requireStableDocument(model);
    validate(model);
    const Network network = Network::compile(model);
    for (const Configuration& start : network.initial()) {
        static_cast<void>(network.steps(start));
    }
    requireReadable(model, Format::Uppaal);
    requireReadable(model, Format::TChecker);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) { // NOLINT(readability-identifier-naming)
    static const Format format = fuzzedFormat();
    try {
        exercise(readModel({reinterpret_cast<const char*>(data), size}, format).model);
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
