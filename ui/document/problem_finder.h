#pragma once

#include "core/compile/validation.h"

#include <QThreadPool>
#include <QTimer>

#include <functional>

namespace faultscope::ui {

class Document;

/// Validates a document on another thread, once its edits pause.
class ProblemFinder {
public:
    ProblemFinder(const Document& document, std::function<void()> changed);

    [[nodiscard]] const std::vector<Problem>& problems() const { return problems_; }
    /// The problems found so far stay until the next are known, so that marks do not flicker.
    void schedule();
    void forget();
    void findNow();

private:
    void start();
    void accept(std::vector<Problem> problems);

    const Document& document_;
    std::function<void()> changed_;
    std::vector<Problem> problems_;
    std::uint64_t ticket_ = 0;
    bool current_ = false;
    QTimer pause_;
    QThreadPool worker_; ///< Last, so that its work ends before the rest goes.
};

} // namespace faultscope::ui
