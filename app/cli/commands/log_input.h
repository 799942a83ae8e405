#pragma once

#include "core/base/progress.h"

#include <string>
#include <string_view>

namespace faultscope::cli {

/// A file, a pipe or, for "-", standard input, read as it comes.
class LogInput {
public:
    /// Throws Error.
    LogInput(const std::string& path, Progress& progress);
    ~LogInput();
    LogInput(const LogInput&) = delete;
    LogInput& operator=(const LogInput&) = delete;

    /// As messages call it.
    [[nodiscard]] const std::string& name() const { return name_; }
    /// A regular file, all of which is there.
    [[nodiscard]] bool isFile() const;
    /// Flushes standard output, then waits for more bytes. Empty at the end. Throws Error and Stopped.
    std::string_view read();

private:
    [[nodiscard]] Error unreadable() const;

    std::string name_;
    Progress& progress_;
    std::string buffer_;
    int descriptor_;
};

} // namespace faultscope::cli
