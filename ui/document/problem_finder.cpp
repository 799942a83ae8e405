#include "ui/document/problem_finder.h"

#include "ui/document/document.h"

#include <new>

namespace faultscope::ui {
namespace {

constexpr int pauseMilliseconds = 180;

std::vector<Problem> problemsOf(const Model& model) {
    try {
        return validate(model);
    } catch (const Error& error) {
        return {{.message = error.message()}};
    } catch (const std::bad_alloc&) {
        return {{.message = {phrase("document", "There is not enough memory to look for mistakes in this model.")}}};
    }
}

} // namespace

ProblemFinder::ProblemFinder(const Document& document, std::function<void()> changed)
    : document_(document), changed_(std::move(changed)) {
    worker_.setMaxThreadCount(1);
    pause_.setSingleShot(true);
    pause_.setInterval(pauseMilliseconds);
    QObject::connect(&pause_, &QTimer::timeout, &pause_, [this] { start(); });
}

void ProblemFinder::schedule() {
    ++ticket_;
    current_ = false;
    pause_.start();
}

void ProblemFinder::forget() {
    problems_.clear();
    changed_();
}

void ProblemFinder::findNow() {
    if (!current_) {
        ++ticket_;
        pause_.stop();
        accept(problemsOf(document_.model()));
    }
}

void ProblemFinder::start() {
    worker_.clear();
    worker_.start([this, ticket = ticket_, model = document_.snapshot()] {
        QMetaObject::invokeMethod(&pause_, [this, ticket, problems = problemsOf(*model)]() mutable {
            if (ticket == ticket_) {
                accept(std::move(problems));
            }
        });
    });
}

void ProblemFinder::accept(std::vector<Problem> problems) {
    current_ = true;
    if (!problems.empty() || !problems_.empty()) {
        problems_ = std::move(problems);
        changed_();
    }
}

} // namespace faultscope::ui
