#include "core/formats/logs/log_writer.h"

#include <algorithm>

namespace faultscope {
namespace {

/// A user's text as one cell that no spreadsheet runs as a formula.
std::string csvText(std::string text) {
    if (text.find_first_of("=+-@\t\r'") == 0) {
        text.insert(0, 1, '\'');
    }
    if (text.find_first_of(",;\"\t\r\n") == std::string::npos && !text.starts_with(' ') && !text.ends_with(' ')) {
        return text;
    }
    std::string quoted = "\"";
    for (const char c : text) {
        quoted.append(c == '"' ? 2 : 1, c);
    }
    return quoted + '"';
}

std::string csvEvent(const Network& network, EventId event) {
    return event == idleEvent ? "" : csvText(network.events()[index(event)].name);
}

/// Each cell follows a comma. The prefix tells the two runs of a pair apart.
std::string csvStateHeading(const Network& network, const std::string& prefix) {
    std::string cells;
    for (const Process& process : network.processes()) {
        cells += ',' + csvText(prefix + "location " + process.name);
    }
    for (const Variable& variable : network.variables()) {
        cells += variable.hidden ? "" : ',' + csvText(prefix + "variable " + variable.name);
    }
    for (const std::string& clock : network.clocks()) {
        cells += ',' + csvText(prefix + "clock " + clock);
    }
    return cells;
}

/// The state of a run at a time not before its last step.
std::string csvState(const Network& network, const RunStep& last, const Rational& time) {
    std::string cells;
    auto value = last.configuration.begin();
    for (const Process& process : network.processes()) {
        cells += ',' + csvText(process.locations[*value++].name);
    }
    for (const Variable& variable : network.variables()) {
        cells += variable.hidden ? "" : ',' + std::to_string(*value);
        ++value;
    }
    for (const Rational& clock : last.clocks) {
        cells += ',' + toDecimal(clock + time - last.time);
    }
    return cells;
}

RunStep beforeFirstStep(const Network& network, const Configuration& start) {
    return {.configuration = start, .clocks = std::vector<Rational>(network.clocks().size())};
}

} // namespace

std::string toDecimal(const Rational& value) {
    mpz_class rest = value.get_den();
    const std::size_t twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(2).get_mpz_t());
    const std::size_t fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
    const std::size_t places = std::max(twos, fives);
    if (rest != 1 || places == 0) {
        return toString(value);
    }
    mpz_class power;
    mpz_ui_pow_ui(power.get_mpz_t(), 10, places);
    std::string digits = mpz_class(abs(value.get_num()) * power / value.get_den()).get_str();
    digits.insert(0, places + 1 - std::min(digits.size(), places + 1), '0');
    digits.insert(digits.size() - places, 1, '.');
    return value < 0 ? '-' + digits : digits;
}

std::string writeLog(const Network& network, const std::vector<LogEntry>& log) {
    std::string text = "time,event\n";
    for (const LogEntry& entry : log) {
        text += toDecimal(entry.time) + ',' + csvEvent(network, entry.event) + '\n';
    }
    return text;
}

std::string runToCsv(const Network& network, const Run& run) {
    std::string text = "time,event" + csvStateHeading(network, "") + '\n';
    for (const RunStep& step : run.steps) {
        text += toDecimal(step.time) + ',' + csvEvent(network, step.event) + csvState(network, step, step.time) + '\n';
    }
    const RunStep last = run.steps.empty() ? beforeFirstStep(network, run.start) : run.steps.back();
    return text + toDecimal(run.end) + ',' + csvState(network, last, run.end) + '\n';
}

std::string pairToCsv(const Network& network, const ConfusingPair& pair) {
    std::string text = "time,faulty event,normal event,seen" + csvStateHeading(network, "faulty ") +
                       csvStateHeading(network, "normal ") + '\n';
    RunStep faulty = beforeFirstStep(network, pair.faultyStart);
    RunStep normal = beforeFirstStep(network, pair.normalStart);
    const auto addRow = [&](const Rational& time, const std::string& events) {
        text += toDecimal(time) + ',' + events + csvState(network, faulty, time) + csvState(network, normal, time);
        text += '\n';
    };
    const auto eventCell = [&](const std::optional<RunStep>& step) {
        return csvEvent(network, step ? step->event : idleEvent) + ',';
    };
    for (const ConfusingPair::Move& move : pair.moves) {
        faulty = move.faulty.value_or(faulty);
        normal = move.normal.value_or(normal);
        addRow(network.logicalTime() ? faulty.time : move.time(),
               eventCell(move.faulty) + eventCell(move.normal) + (move.seen() ? "yes" : "no"));
    }
    addRow(pair.end, ",,");
    return text;
}

} // namespace faultscope
