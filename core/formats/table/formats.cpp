#include "core/formats/formats.h"

#include "core/formats/common/atomic_file.h"
#include "core/formats/common/strings.h"
#include "core/formats/common/text_file.h"
#include "core/formats/desuma/desuma.h"
#include "core/formats/faudes/faudes.h"
#include "core/formats/fscope/fscope.h"
#include "core/formats/table/recognition.h"
#include "core/formats/tchecker/tchecker.h"
#include "core/formats/uppaal/uppaal.h"

#include <algorithm>
#include <map>

namespace faultscope {

std::span<const FormatInfo> formats() {
    static const std::vector<FormatInfo> table{
        {Format::Faultscope, phrase("format.faultscope", "Faultscope document"), {".fscope"}, readFscope, writeFscope},
        {Format::TChecker, phrase("format.tchecker", "TChecker model"), {".tck"}, readTck, writeTck, droppedByTck},
        {Format::Uppaal, phrase("format.uppaal", "UPPAAL model"), {".xml"}, readUppaal, writeUppaal, droppedByUppaal},
        {Format::Faudes, phrase("format.faudes", "libFAUDES generator"), {".gen"}, readFaudes},
        {Format::Desuma,
         phrase("format.desuma", "DESUMA automaton"),
         {".fsm"},
         readDesuma,
         writeDesuma,
         droppedByDesuma},
        {Format::UppaalText, phrase("format.uppaal-text", "UPPAAL model as text"), {".xta", ".ta"}, readUppaalText},
    };
    return table;
}

const FormatInfo& formatInfo(Format format) {
    return *std::ranges::find(formats(), format, &FormatInfo::format);
}

std::optional<Format> findFormat(const std::filesystem::path& path) {
    const std::string suffix = lowerCase(path.extension().string());
    for (const FormatInfo& info : formats()) {
        if (std::ranges::find(info.suffixes, suffix) != info.suffixes.end()) {
            return info.format;
        }
    }
    return std::nullopt;
}

Format formatOf(const std::filesystem::path& path) {
    if (const auto format = findFormat(path)) {
        return *format;
    }
    std::vector<std::string> known;
    for (const FormatInfo& info : formats()) {
        known.push_back(info.suffixes.front());
    }
    throw Error(phrase("format.unknown", "The file's name must end in one of %1."), {joined(known, ", ")},
                {.file = path.string()});
}

Format formatNamed(std::string_view name) {
    static const std::map<std::string, Format> tools{{"faultscope", Format::Faultscope}, {"tchecker", Format::TChecker},
                                                     {"uppaal", Format::Uppaal},         {"faudes", Format::Faudes},
                                                     {"libfaudes", Format::Faudes},      {"desuma", Format::Desuma}};
    const std::string word = lowerCase(name.substr(name.starts_with('.') ? 1 : 0));
    if (const auto tool = tools.find(word); tool != tools.end()) {
        return tool->second;
    }
    std::vector<std::string> known;
    for (const FormatInfo& info : formats()) {
        if (std::ranges::count(info.suffixes, '.' + word) > 0) {
            return info.format;
        }
        known.push_back(info.suffixes.front().substr(1));
    }
    throw Error(phrase("format.name", "“%1” is not a format. The formats are %2."),
                {std::string(name), joined(known, ", ")});
}

LoadedModel readModel(const std::filesystem::path& path) {
    const std::string bytes = readBytes(path);
    std::optional<Format> format = findFormat(path);
    if (!format) {
        format = recogniseFormat(decodeText(bytes, path.string()));
    }
    if (!format) {
        throw Error(phrase("format.unknown", "Neither the file's suffix nor its content is that of a model of "
                                             "Faultscope, TChecker, UPPAAL, libFAUDES or DESUMA."),
                    {}, {.file = path.string()});
    }
    return readModel(bytes, *format, path.string());
}

LoadedModel readModelAs(const std::filesystem::path& path, Format format) {
    const std::string bytes = readBytes(path);
    const bool textual =
        format == Format::Uppaal && recogniseFormat(decodeText(bytes, path.string())) == Format::UppaalText;
    return readModel(bytes, textual ? Format::UppaalText : format, path.string());
}

LoadedModel readModel(std::string_view bytes, Format format, const std::string& file) {
    const FormatInfo& info = formatInfo(format);
    if (!info.canRead()) {
        throw Error(phrase("format.write-only", "%1 files can be written but not read."), {info.suffixes.front()},
                    {.file = file});
    }
    const std::string text = decodeText(bytes, file);
    if (trimmed(text).empty()) {
        throw Error(phrase("file.empty", "The file is empty."), {}, {.file = file, .line = 1, .column = 1});
    }
    return info.read(text, file);
}

std::string writeModel(const Model& model, Format format) {
    const FormatInfo& info = formatInfo(format);
    if (!info.canWrite()) {
        throw Error(phrase("format.read-only", "%1 files can be read but not written."), {info.suffixes.front()});
    }
    return info.write(model);
}

void saveModel(const Model& model, const std::filesystem::path& path) {
    writeFileAtomically(path, writeModel(model, formatOf(path)));
}

std::vector<Message> droppedBySaving(const Model& model, Format format) {
    const FormatInfo& info = formatInfo(format);
    return info.dropped != nullptr ? info.dropped(model) : std::vector<Message>{};
}

Observer readObserver(const std::filesystem::path& path) {
    return readObserver(readBytes(path), path.string());
}

Observer readObserver(std::string_view bytes, const std::string& file) {
    return readTckObserver(decodeText(bytes, file), file);
}

void saveObserver(const Observer& observer, const std::filesystem::path& path) {
    writeFileAtomically(path, writeObserver(observer));
}

} // namespace faultscope
