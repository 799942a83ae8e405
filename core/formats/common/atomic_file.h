#pragma once

#include <filesystem>
#include <string_view>

namespace faultscope {

/// Replaces a file's contents, or throws Error and leaves the old file whole. It follows symbolic links, keeps the
/// file's permissions, and refuses a file that is read-only.
void writeFileAtomically(const std::filesystem::path& path, std::string_view contents);

} // namespace faultscope
