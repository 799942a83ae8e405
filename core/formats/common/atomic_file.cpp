#include "core/formats/common/atomic_file.h"

#include "core/base/message.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <string>
#include <system_error>
#include <utility>

namespace faultscope {
namespace {

namespace fs = std::filesystem;

void requireSuccess(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category());
    }
}

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) { requireSuccess(number >= 0); }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (number_ >= 0) {
            ::close(number_);
        }
    }

    [[nodiscard]] int number() const { return number_; }

    void write(std::string_view contents) const {
        while (!contents.empty()) {
            const ssize_t count = ::write(number_, contents.data(), contents.size());
            requireSuccess(count >= 0 || errno == EINTR);
            contents.remove_prefix(count > 0 ? count : 0);
        }
    }

    /// Network file systems report a full disk only here.
    void close() { requireSuccess(::close(std::exchange(number_, -1)) == 0); }

private:
    int number_;
};

/// Unlike fs::canonical, this also follows a link to a file that does not exist yet.
fs::path behindLinks(fs::path path) {
    for (int hops = 0; fs::is_symlink(path); ++hops) {
        errno = ELOOP;
        requireSuccess(hops < 40);
        path = path.parent_path() / fs::read_symlink(path);
    }
    return path;
}

int createBeside(const fs::path& target, mode_t mode, fs::path& created) {
    static std::atomic<unsigned> serial;
    int number = -1;
    do {
        created = target.parent_path() / (".faultscope-" + std::to_string(getpid()) + "-" + std::to_string(++serial));
        number = ::open(created.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    } while (number < 0 && errno == EEXIST);
    return number;
}

/// Makes the rename survive a power cut. The file is whole either way, so a failure is not reported.
void flushFolder(const fs::path& folder) {
    const int number = ::open(folder.empty() ? "." : folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (number >= 0) {
        ::fsync(number);
        ::close(number);
    }
}

void replaceFile(const fs::path& target, std::string_view contents, const struct stat* old) {
    fs::path temporary;
    Descriptor file(createBeside(target, old != nullptr ? 0600 : 0666, temporary));
    try {
        file.write(contents);
        if (old != nullptr) {
            // Only root may give a file away, and some file systems have no permissions.
            [[maybe_unused]] const bool sameGroup = ::fchown(file.number(), old->st_uid, old->st_gid) == 0 ||
                                                    ::fchown(file.number(), getuid(), old->st_gid) == 0;
            ::fchmod(file.number(), old->st_mode & 07777);
        }
        requireSuccess(::fsync(file.number()) == 0 || errno == EINVAL);
        file.close();
        fs::rename(temporary, target);
    } catch (const std::system_error&) {
        ::unlink(temporary.c_str());
        throw;
    }
    flushFolder(target.parent_path());
}

} // namespace

void writeFileAtomically(const fs::path& path, std::string_view contents) {
    try {
        struct stat old{};
        const bool exists = ::stat(path.c_str(), &old) == 0;
        if (exists && !S_ISREG(old.st_mode)) { // A pipe or a device must not be replaced.
            Descriptor(::open(path.c_str(), O_WRONLY | O_CLOEXEC)).write(contents);
            return;
        }
        requireSuccess(!exists || ::access(path.c_str(), W_OK) == 0);
        replaceFile(behindLinks(path), contents, exists ? &old : nullptr);
    } catch (const std::system_error& error) {
        throw Error(phrase("file.unwritable", "The file cannot be written: %1."), {error.code().message()},
                    {.file = path.string()});
    }
}

} // namespace faultscope
