#include "tests/core/formats/probing.h"

#include "core/diagnosis/check.h"
#include "core/explore/reachability.h"
#include "core/formats/common/strings.h"
#include "tests/support/test.h"

namespace faultscope::probing {

std::filesystem::path sample(const std::string& name) {
    return test::sourcePath("tests/core/formats/samples/").toStdString() + name;
}

std::string refusal(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        const Message& message = error.message();
        return std::to_string(message.place.line) + ":" + std::to_string(message.place.column) + " " +
               message.what.code;
    }
    return "accepted";
}

std::string refusal(const std::string& text, Format format) {
    return refusal([&] { Network::compile(readModel(text, format).model); });
}

std::uint64_t reachable(const Model& model) {
    Progress progress;
    return countReachable(Network::compile(model), progress);
}

std::string verdicts(const Model& model) {
    const Network network = Network::compile(model);
    Progress progress(Limits{.threads = 1});
    const CheckResult result = check(network, View::everything(network), {.warnings = false}, progress);
    std::string text;
    for (std::size_t type = 0; type < result.faults.size(); ++type) {
        const Verdict& verdict = result.faults[type];
        text += network.faultTypes()[type] + ": " + (verdict.delay ? std::to_string(*verdict.delay) : "never");
        text += verdict.attained ? " attained;" : ";";
    }
    return text;
}

std::string codes(const std::vector<Message>& messages) {
    std::vector<std::string> found;
    found.reserve(messages.size());
    for (const Message& message : messages) {
        found.emplace_back(message.what.code);
    }
    return joined(found, " ");
}

Model everythingOfVersionOne() {
    const Location first{.id = ItemId{1},
                         .name = {"prêt \"1\"", Point{-10.5, 0.1}},
                         .invariant = {"x <= "},
                         .rate = {"2"},
                         .initial = true,
                         .urgency = Urgency::Committed,
                         .faultType = "jam",
                         .tags = {"goal"},
                         .position = Point{0, 0},
                         .note = "two\nlines"};
    const Edge edge{.id = ItemId{7},
                    .source = ItemId{1},
                    .target = ItemId{3},
                    .select = {"i : int[0,1]"},
                    .event = {"go!", Point{4, 5}},
                    .guard = {"x > 1 &&\n(unfinished"},
                    .update = {"x = 0"},
                    .cost = {"3"},
                    .nails = {{1, 2}, {3.25, -4}},
                    .curved = true,
                    .note = "<b>\\"};
    const Location watching{
        .id = ItemId{1}, .initial = true, .watched = {"go", "c[1]"}, .alarms = {{"jam", {"y>3 | y==1"}}}};
    return {.name = "Everything",
            .note = "A note.\n\n\tIndented.\n",
            .declarations = {"clock x;\nint n;\n"},
            .system = {"system P;"},
            .events = {{"go", EventKind::Fault, "jam", Synchronisation::Handshake, 0, 4}, {"a"}},
            .automata = {{"P", {"const int k"}, {"int m;"}, {first, {.id = ItemId{3}}}, {edge}, "A template."}},
            .vectors = {{{{"P", "a"}, {"Q", "a", true}}}},
            .observers = {{{.name = "O", .declarations = {"clock y;"}, .locations = {watching}}, 2}},
            .view = {ViewChoice::Kind::Mask, {"a"}, {{"a", "b"}, {"c"}}, "O"},
            .denseTime = true,
            .results = {{"game", "{\"nodes\": [1, 2.5,\n null]}"}, {"odd", "not JSON ]"}, {"word", "\"quoted\""}}};
}

Model everything() {
    Model model = everythingOfVersionOne();
    model.automata[0].locations[1].branchPoint = true;
    model.automata[0].edges[0].weight = {"n + 1"};
    model.observers.push_back({.automaton = {.name = "S"}, .specification = true});
    model.conditions = {"1/2", {{"a"}, {"a", "b"}}, 1, 2, {{"a", "jam"}}, true, "S"};
    model.log = {"100ms", {"date", "time"}, "what", "%F %T", "first", {"a=rises(depth > 20)"}, true, true, true, "ms",
                 "tag",   "value",          ","};
    return model;
}

} // namespace faultscope::probing
