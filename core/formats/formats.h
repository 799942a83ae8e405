#pragma once

// Every file format behind one table. Readers and writers throw Error, with the file, line and column where known.

#include "core/model/model.h"

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace faultscope {

enum class Format : std::uint8_t { Faultscope, TChecker, Uppaal, Faudes, Desuma, UppaalText };

struct LoadedModel {
    Model model;
    std::vector<Message> notes; ///< What the file holds that was skipped or renamed.
};

struct FormatInfo {
    Format format{};
    Phrase name;
    std::vector<std::string> suffixes; ///< In lower case, with the dot. The first is the usual one.
    LoadedModel (*read)(std::string_view text, const std::string& file) = nullptr;
    std::string (*write)(const Model& model) = nullptr;
    std::vector<Message> (*dropped)(const Model& model) = nullptr;

    [[nodiscard]] bool canRead() const { return read != nullptr; }
    [[nodiscard]] bool canWrite() const { return write != nullptr; }
};

/// Our own format comes first.
std::span<const FormatInfo> formats();
const FormatInfo& formatInfo(Format format);
/// By the suffix, in any letter case.
std::optional<Format> findFormat(const std::filesystem::path& path);
/// The same, but throws an Error that lists the known suffixes.
Format formatOf(const std::filesystem::path& path);

/// By a suffix without its dot ("tck") or by the tool's name ("tchecker"). Throws an Error that lists the names.
Format formatNamed(std::string_view name);

/// Labels are not compiled: a draft with mistakes opens, and Network::compile finds them.
/// Where the suffix names no format, the content does.
LoadedModel readModel(const std::filesystem::path& path);
/// The same in that format, whatever the suffix. For Format::Uppaal, the content says which of UPPAAL's it is.
LoadedModel readModelAs(const std::filesystem::path& path, Format format);
/// `bytes` may be in any encoding that decodeText knows. `file` goes into the places of messages.
LoadedModel readModel(std::string_view bytes, Format format, const std::string& file = {});

/// The file's text. Throws Error if the format cannot express the model's behaviour.
std::string writeModel(const Model& model, Format format);
/// Atomically, in the format that the suffix names.
void saveModel(const Model& model, const std::filesystem::path& path);
/// One sentence for each kind of thing that a file of this format would not keep.
std::vector<Message> droppedBySaving(const Model& model, Format format);

/// An observer is a TChecker file with one process.
Observer readObserver(const std::filesystem::path& path);
Observer readObserver(std::string_view bytes, const std::string& file);
std::string writeObserver(const Observer& observer);
void saveObserver(const Observer& observer, const std::filesystem::path& path);

} // namespace faultscope
