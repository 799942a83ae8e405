#pragma once

#include "app/cli/commands/verdict_spool.h"
#include "app/cli/invocation.h"
#include "core/diagnosis/monitor.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace faultscope::cli {

/// Follows a monitor through a log. In words it tells only what is new, as soon as it is known.
class Commentary {
public:
    /// `view` is the monitor's.
    Commentary(Invocation& call, const Monitor& monitor, const View& view, Rational latency, std::string file);

    /// `ignored` counts the rows so far whose events the model does not have.
    void afterEntry(const LogEntry& entry, bool seen, std::int64_t ignored);
    void afterResuming();
    void afterEnd();
    void fillJson() const;

private:
    struct Told {
        std::optional<Diagnosis> diagnosis;
        bool alarm = false;
        bool viewAlarm = false;
        bool foreseen = false;
    };

    [[nodiscard]] const std::string& nameOf(EventId event) const { return network_.events()[index(event)].name; }
    /// Its event, or its changes.
    [[nodiscard]] std::string namesIn(const LogEntry& entry) const;
    [[nodiscard]] std::string moment(const Rational& time) const;
    void count(EventId event, bool seen, int line);
    /// `entry` is null at the end.
    void tellNews(const LogEntry* entry);
    void tellOfType(FaultTypeId fault, const LogEntry* entry);
    void tellMisfit(const Rational& since, const LogEntry* entry);
    Json tellExpected();
    [[nodiscard]] std::string conclusion(FaultTypeId fault) const;

    Invocation& call_;
    const Network& network_;
    const Monitor& monitor_;
    const View& view_;
    Rational latency_;
    std::string file_;
    std::vector<Told> told_;
    std::shared_ptr<VerdictSpool> spool_;
    std::int64_t rows_ = 0;
    std::int64_t events_ = 0;
    std::int64_t unseen_ = 0;
    std::int64_t ignored_ = 0;
    std::int64_t resumed_ = 0;
    bool warnedOfEmpty_ = false;
    bool toldMisfit_ = false; ///< The present one.
    Json misfits_ = Json::array();
};

} // namespace faultscope::cli
