#include "app/cli/wording.h"

#include "core/diagnosis/explain/cause.h"
#include "core/diagnosis/predict.h"
#include "core/formats/common/strings.h"
#include "core/formats/logs/log_writer.h"

#include <algorithm>

namespace faultscope::cli {
namespace {

/// Columns on a terminal, where Chinese, Japanese and Korean characters take two.
std::size_t columnsOf(const std::string& text) {
    std::size_t columns = 0;
    for (const unsigned char byte : text) {
        const bool continuation = (byte & 0xC0U) == 0x80U;
        const bool wide = byte >= 0xE3U && byte <= 0xEDU;
        columns += static_cast<std::size_t>(!continuation) + static_cast<std::size_t>(wide);
    }
    return columns;
}

std::string nameOfEvent(const Network& network, EventId event) {
    return event == idleEvent ? "(idle)" : network.events()[index(event)].name;
}

std::string seenCell(const Network& network, const ConfusingPair::Move& move) {
    if (!move.faulty || !move.normal) {
        return move.missed ? "(missed)" : "";
    }
    const std::string name = nameOfEvent(network, move.faulty->event);
    return move.faulty->event == move.normal->event ? name : name + " ~ " + nameOfEvent(network, move.normal->event);
}

std::string remarkOnMove(const ConfusingPair& pair, std::size_t position) {
    std::vector<std::string> remarks;
    if (position == pair.faultMove) {
        remarks.emplace_back("the fault");
    }
    if (position == pair.indicatorMove) {
        remarks.emplace_back("its indicator");
    }
    if (pair.parting && position == pair.parting->moves) {
        remarks.emplace_back("from here on they may look different");
    }
    if (pair.loop && pair.loop->length > 0 && position >= pair.loop->first &&
        (position - pair.loop->first) % pair.loop->length == 0) {
        remarks.push_back("round " + std::to_string((position - pair.loop->first) / pair.loop->length + 1));
    }
    return remarks.empty() ? "" : "← " + joined(remarks, ", ");
}

std::string pairSentence(const Network& network, const ConfusingPair& pair) {
    const std::string fault = "the fault " + network.faultTypes()[index(pair.fault)];
    if (pair.parting) {
        return "These two runs look the same until " + duration(network, timeToFault(network, pair)) + " before " +
               fault + ", and the normal one can go on for ever without it:";
    }
    const auto& sites = pair.conditions.sites;
    std::string text = (sites.empty() ? "These" : "To the site " + eventSet(network, sites[pair.site]) + ", these") +
                       " two runs still look the same " + duration(network, pair.lasts()) + " after " +
                       (pair.indicatorMove ? "the indicator of " : "") + fault;
    if (pair.loop) {
        text += pair.loop->length == 0 ? ", and both can wait for ever" : ", and their rounds can go on for ever";
    }
    return text + ':';
}

} // namespace

std::string counted(std::int64_t count, const std::string& singular, const std::string& plural) {
    return std::to_string(count) + ' ' + (count == 1 ? singular : plural.empty() ? singular + 's' : plural);
}

std::string duration(const Network& network, const Rational& length) {
    return toDecimal(length) + (network.logicalTime() ? " step" : " time unit") + (length == 1 ? "" : "s");
}

std::string diagnosableWords(const Network& network, std::optional<std::int64_t> delay) {
    return delay ? "diagnosable within " + duration(network, *delay) : "diagnosable";
}

std::vector<std::string> eventNames(const Network& network, const std::vector<EventId>& events) {
    std::vector<std::string> names(events.size());
    std::ranges::transform(events, names.begin(), [&](EventId event) { return nameOfEvent(network, event); });
    return names;
}

std::string eventSet(const Network& network, const std::vector<EventId>& events) {
    return '{' + joined(eventNames(network, events), ", ") + '}';
}

std::string table(const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], columnsOf(row[column]));
        }
    }
    std::vector<std::string> lines;
    for (const auto& row : rows) {
        std::string& line = lines.emplace_back("  ");
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (widths[column] > 0) {
                line += row[column] + std::string(widths[column] - columnsOf(row[column]) + 3, ' ');
            }
        }
        line.erase(line.find_last_not_of(' ') + 1);
    }
    return joined(lines, "\n");
}

std::string stepCell(const Network& network, const RunStep& step, Configuration& at) {
    std::vector<std::string> changes;
    const std::size_t processes = network.processes().size();
    for (const EdgeRef& edge : step.edges) {
        const Process& process = network.processes()[index(edge.process)];
        const std::string& location = process.locations[step.configuration[index(edge.process)]].name;
        changes.push_back(processes == 1 ? location : process.name + '.' + location);
    }
    // Through a branch point, one process takes several edges.
    changes.erase(std::unique(changes.begin(), changes.end()), changes.end());
    for (std::size_t i = processes; i < at.size(); ++i) {
        const Variable& variable = network.variables()[i - processes];
        if (at[i] != step.configuration[i] && !variable.hidden) {
            changes.push_back(variable.name + '=' + valueText(variable, step.configuration[i]));
        }
    }
    at = step.configuration;
    return nameOfEvent(network, step.event) + (changes.empty() ? "" : " → " + joined(changes, ", "));
}

std::vector<std::string> causeSentences(const Network& network, const ConfusingPair& pair) {
    const Cause cause = causeOf(network, pair, [](const Rational& time) { return toDecimal(time); });
    std::vector<std::string> sentences{english(cause.mistaken)};
    for (const Message& sentence : cause.why) {
        sentences.push_back(english(sentence));
    }
    return sentences;
}

std::string pairTable(const Network& network, const View& view, const ConfusingPair& pair) {
    const bool logical = network.logicalTime();
    const bool dynamic = view.states.size() > 1;
    std::vector<std::vector<std::string>> rows{
        {logical ? "step" : "time", "faulty run", "seen", "normal run", dynamic ? "observer" : ""}};
    Configuration faulty = pair.faultyStart;
    Configuration normal = pair.normalStart;
    for (std::size_t position = 0; position < pair.moves.size(); ++position) {
        const ConfusingPair::Move& move = pair.moves[position];
        const bool apart = !logical && move.seen() && move.faulty->time != move.normal->time;
        rows.push_back({logical && !move.faulty
                            ? ""
                            : toDecimal(move.time()) + (apart ? " ~ " + toDecimal(move.normal->time) : ""),
                        move.faulty ? stepCell(network, *move.faulty, faulty) : "", seenCell(network, move),
                        move.normal ? stepCell(network, *move.normal, normal) : "",
                        dynamic && move.seen() ? view.states[move.viewState].name : "", remarkOnMove(pair, position)});
    }
    if (!logical) {
        rows.push_back({toDecimal(pair.end), "(end)", "", "(end)"});
    }
    std::string text = pairSentence(network, pair) + "\n\n" + table(rows);
    for (const ConfusingPair& other : pair.otherSites) {
        text += "\n\n" + pairTable(network, view, other);
    }
    return joined(causeSentences(network, pair), "\n") + "\n\n" + text;
}

std::string runTable(const Network& network, const Run& run) {
    std::vector<std::vector<std::string>> rows{{network.logicalTime() ? "step" : "time", "run"}};
    Configuration at = run.start;
    for (const RunStep& step : run.steps) {
        rows.push_back({toDecimal(step.time), stepCell(network, step, at)});
    }
    rows.push_back({toDecimal(run.end), "(end)"});
    return table(rows);
}

} // namespace faultscope::cli
