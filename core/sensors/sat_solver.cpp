#include "core/sensors/sat_solver.h"

#include <cadical.hpp>

#include <algorithm>

namespace faultscope {

struct SatSolver::Engine : CaDiCaL::Terminator {
    explicit Engine(Progress& watched) : progress(watched) {}

    /// No exception may pass through the solver.
    bool terminate() override {
        stopped = stopped ? stopped : runUntilStopped([&] { progress.poll(); });
        return stopped.has_value();
    }

    Progress& progress;
    std::optional<Message> stopped;
    CaDiCaL::Solver solver;
};

SatSolver::SatSolver(Progress& progress) : engine_(std::make_unique<Engine>(progress)) {
    engine_->solver.set("quiet", 1);
    engine_->solver.set("lucky", 0); // Its first guesses ignore the preferred literals.
    engine_->solver.connect_terminator(engine_.get());
}

SatSolver::~SatSolver() = default;

int SatSolver::newVariable() {
    engine_->solver.reserve(++variables_);
    return variables_;
}

void SatSolver::add(const std::vector<int>& clause) {
    for (const int literal : clause) {
        engine_->solver.add(literal);
    }
    engine_->solver.add(0);
}

void SatSolver::prefer(int literal) {
    engine_->solver.phase(literal);
}

std::vector<int> SatSolver::count(std::span<const int> inputs, std::size_t most) {
    if (inputs.size() <= 1) {
        return {inputs.begin(), inputs.end()};
    }
    const std::vector<int> left = count(inputs.first(inputs.size() / 2), most);
    const std::vector<int> right = count(inputs.subspan(inputs.size() / 2), most);
    std::vector<int> outputs(std::min(most, inputs.size()));
    std::ranges::generate(outputs, [&] { return newVariable(); });
    for (std::size_t i = 0; i <= left.size(); ++i) {
        engine_->progress.poll();
        for (std::size_t j = i == 0 ? 1 : 0; j <= right.size() && i + j <= outputs.size(); ++j) {
            std::vector<int> clause{outputs[i + j - 1], i > 0 ? -left[i - 1] : 0, j > 0 ? -right[j - 1] : 0};
            std::erase(clause, 0);
            add(clause);
        }
    }
    return outputs;
}

bool SatSolver::solve(const std::vector<int>& assumptions) {
    constexpr int satisfiable = 10;
    engine_->progress.poll();
    for (const int literal : assumptions) {
        engine_->solver.assume(literal);
    }
    const int status = engine_->solver.solve();
    if (const std::optional<Message>& reason = engine_->stopped) {
        throw Stopped(*reason);
    }
    return status == satisfiable;
}

bool SatSolver::holds(int literal) const {
    return engine_->solver.val(literal) > 0;
}

bool SatSolver::blames(int literal) const {
    return engine_->solver.failed(literal);
}

} // namespace faultscope
