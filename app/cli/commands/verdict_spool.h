#pragma once

#include "core/diagnosis/monitor.h"

#include <cstdio>
#include <memory>
#include <string>
#include <vector>

namespace faultscope::cli {

const char* verdictName(Diagnosis diagnosis);

/// The verdicts on a log of any length, kept in a temporary file until they can be printed type by type.
class VerdictSpool {
public:
    explicit VerdictSpool(std::vector<std::string> faultTypes) : faultTypes_(std::move(faultTypes)) {}

    /// Appends the present verdict on each type. Throws Error if the disk is full.
    void add(const Monitor& monitor);
    /// Prints a JSON object with a list per type to standard output.
    void print();

private:
    void spill();

    std::vector<std::string> faultTypes_;
    std::string recent_; ///< A byte per verdict, and whole rows only.
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> earlier_{nullptr, std::fclose};
};

} // namespace faultscope::cli
