#pragma once

#include "core/base/message.h"

#include <set>
#include <tuple>

namespace faultscope::compiled {

/// Where the compiler's complaints go. It either stops at the first error or goes on to list them all.
class Findings {
public:
    enum class Mode : std::uint8_t { FirstError, All };
    /// Follows from an error that is listed already.
    static constexpr Phrase consequence{"consequence", ""};

    explicit Findings(Mode mode) : mode_(mode) {}

    [[nodiscard]] bool listsAll() const { return mode_ == Mode::All; }
    [[nodiscard]] const std::vector<Message>& errors() const { return errors_; }
    [[nodiscard]] const std::vector<Message>& warnings() const { return warnings_; }

    void error(Message message);
    void warn(Message message);

    /// False if the work threw an Error.
    template <class Work>
    bool attempt(Work&& work) {
        try {
            std::forward<Work>(work)();
            return true;
        } catch (const Error& thrown) {
            error(thrown.message());
            return false;
        }
    }

    /// Runs the whole of a listing, until it ends or there is no sense in going on.
    template <class Work>
    void gather(Work&& work) {
        try {
            attempt(std::forward<Work>(work));
        } catch (const Enough&) {
            return;
        }
    }

private:
    struct Enough : std::exception {};

    /// Each instance of a template and each value of a select meets the same mistake.
    bool isNew(const Message& message);

    Mode mode_;
    std::vector<Message> errors_;
    std::vector<Message> warnings_;
    std::size_t reports_ = 0;
    std::set<std::tuple<std::string, ItemId, Field, int, std::string>> seen_;
};

} // namespace faultscope::compiled
