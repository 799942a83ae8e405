#include "app/cli/commands/verdict_spool.h"

#include "app/cli/invocation.h"

#include <array>
#include <cerrno>
#include <system_error>

namespace faultscope::cli {
namespace {

constexpr std::size_t rowsInMemory = 8192;

} // namespace

const char* verdictName(Diagnosis diagnosis) {
    static constexpr std::array names{"normal", "faulty", "uncertain", "impossible"};
    return names[index(diagnosis)];
}

void VerdictSpool::add(const Monitor& monitor) {
    for (std::size_t type = 0; type < faultTypes_.size(); ++type) {
        recent_ += static_cast<char>(monitor.diagnosis(idAt<FaultTypeId>(type)));
    }
    if (recent_.size() == rowsInMemory * faultTypes_.size()) {
        spill();
    }
}

void VerdictSpool::spill() {
    if (!earlier_) {
        earlier_.reset(std::tmpfile());
    }
    if (!earlier_ || std::fwrite(recent_.data(), recent_.size(), 1, earlier_.get()) != 1 ||
        std::fflush(earlier_.get()) != 0) {
        throw Error({"cannot-spool", "The verdicts cannot be kept in a temporary file: %1."},
                    {std::generic_category().message(errno)});
    }
    recent_.clear();
}

void VerdictSpool::print() {
    std::string block(rowsInMemory * faultTypes_.size(), '\0');
    for (std::size_t type = 0; type < faultTypes_.size(); ++type) {
        const std::string name = Json(faultTypes_[type]).dump(-1, ' ', false, Json::error_handler_t::replace);
        std::string text = (type == 0 ? "{\n    " : ",\n    ") + name + ": [";
        const char* opening = "\"";
        const auto printRows = [&](const std::string& rows) {
            for (std::size_t position = type; position < rows.size(); position += faultTypes_.size()) {
                text.append(opening).append(verdictName(static_cast<Diagnosis>(rows[position]))).push_back('"');
                opening = ", \"";
            }
            std::fputs(text.c_str(), stdout);
            text.clear();
        };
        if (earlier_ && std::fseek(earlier_.get(), 0, SEEK_SET) == 0) {
            while (std::fread(block.data(), block.size(), 1, earlier_.get()) == 1) {
                printRows(block);
            }
        }
        printRows(recent_);
        std::fputs("]", stdout);
    }
    std::fputs("\n  }", stdout);
}

} // namespace faultscope::cli
