// Reads each input in the format that FUZZ_FORMAT names, such as ".tck", and compiles it. Any refusal is fine; a crash,
// a hang, an exception other than Error, or a document that does not read back the same is a finding.

#include "core/formats/formats.h"
#include "core/network/network.h"

#include <cstdint>
#include <cstdlib>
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

void exercise(const Model& model) {
    requireStableDocument(model);
    const Network network = Network::compile(model);
    for (const Configuration& start : network.initial()) {
        static_cast<void>(network.steps(start));
    }
    writeModel(model, Format::TChecker);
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
