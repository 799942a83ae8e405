#include "app/cli/commands/log_input.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace faultscope::cli {
namespace {

constexpr std::size_t bytesPerRead = 32768;
constexpr int millisecondsPerWait = 50;

} // namespace

// Without O_NONBLOCK, opening a named pipe would wait for its writer, deaf to Ctrl-C and the time limit.
LogInput::LogInput(const std::string& path, Progress& progress)
    : name_(path == "-" ? "<stdin>" : path), progress_(progress), buffer_(bytesPerRead, '\0'),
      descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
    if (descriptor_ < 0) {
        throw unreadable();
    }
}

LogInput::~LogInput() {
    close(descriptor_);
}

bool LogInput::isFile() const {
    struct stat status{};
    return fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode);
}

std::string_view LogInput::read() {
    std::fflush(stdout);
    for (;;) {
        progress_.poll();
        pollfd waiting{.fd = descriptor_, .events = POLLIN};
        if (poll(&waiting, 1, millisecondsPerWait) <= 0) {
            continue;
        }
        const ssize_t count = ::read(descriptor_, buffer_.data(), buffer_.size());
        if (count >= 0) {
            return {buffer_.data(), static_cast<std::size_t>(count)};
        }
        if (errno != EINTR && errno != EAGAIN) {
            throw unreadable();
        }
    }
}

Error LogInput::unreadable() const {
    return Error({"file.unreadable", "The file cannot be read: %1."}, {std::generic_category().message(errno)},
                 {.file = name_});
}

} // namespace faultscope::cli
