#include "tests/reference/families.h"

#include <fmt/format.h>

#include <array>
#include <utility>

namespace faultscope::families {
namespace {

class TckText {
public:
    TckText(std::string_view family, int size) { add("system:{}{}", family, size); }

    template <class... Arguments>
    void add(fmt::format_string<Arguments...> pattern, Arguments&&... arguments) {
        text_ += fmt::format(pattern, std::forward<Arguments>(arguments)...) + '\n';
    }

    void event(std::string_view name, std::string_view attributes = {}) { add("event:{}{}", name, braced(attributes)); }

    /// Declares a process with one clock. Locations and edges then belong to it.
    void process(std::string name, std::string_view clock) {
        add("clock:1:{}", clock);
        add("process:{}", name);
        resume(std::move(name));
    }

    void resume(std::string process) { process_ = std::move(process); }

    void location(std::string_view name, std::string_view invariant = {}, bool initial = false) {
        add("location:{}:{}{}", process_, name, braced(both(initial ? "initial:" : "", keyed("invariant", invariant))));
    }

    void edge(std::string_view source, std::string_view target, std::string_view event, std::string_view guard = {},
              std::string_view update = {}) {
        add("edge:{}:{}:{}:{}{}", process_, source, target, event,
            braced(both(keyed("provided", guard), keyed("do", update))));
    }

    [[nodiscard]] const std::string& text() const { return text_; }

private:
    static std::string braced(std::string_view inside) { return inside.empty() ? "" : fmt::format("{{{}}}", inside); }
    static std::string keyed(std::string_view key, std::string_view value) {
        return value.empty() ? "" : fmt::format("{}: {}", key, value);
    }
    static std::string both(const std::string& first, const std::string& second) {
        return first.empty() || second.empty() ? first + second : first + " : " + second;
    }

    std::string text_;
    std::string process_;
};

std::string numbered(std::string_view stem, int number) {
    return std::string(stem) + std::to_string(number);
}

struct MycielskiGraph {
    int vertices = 2;
    std::vector<std::pair<int, int>> edges = {{0, 1}};

    explicit MycielskiGraph(int order) {
        for (int round = 2; round < order; ++round) {
            for (const auto& [u, v] : std::vector(edges)) {
                edges.emplace_back(u, vertices + v);
                edges.emplace_back(v, vertices + u);
            }
            for (int v = 0; v < vertices; ++v) {
                edges.emplace_back(vertices + v, 2 * vertices);
            }
            vertices = 2 * vertices + 1;
        }
    }
};

/// One observable event per vertex, and the locations where every branch starts and ends.
TckText plantOnVertices(std::string_view family, int order, const MycielskiGraph& graph) {
    TckText tck(family, order);
    tck.event("tau");
    tck.event("f", "fault:");
    for (int v = 0; v < graph.vertices; ++v) {
        tck.event(numbered("e", v));
    }
    tck.process("A", "x");
    tck.location("start", {}, true);
    tck.location("done");
    return tck;
}

void addCsmaStation(TckText& tck, int i, int frame, int slot) {
    const std::string x = numbered("x", i);
    const std::string restart = x + "=0";
    tck.process(numbered("S", i), x);
    tck.location("wait", {}, true);
    tck.location("send", numbered(x + "<=", frame));
    tck.location("retry", numbered(x + "<", 2 * slot));
    tck.edge("wait", "send", "begin", {}, restart);
    tck.edge("wait", "retry", "busy", {}, restart);
    tck.edge("wait", "wait", "collision");
    tck.edge("send", "wait", "end", numbered(x + "==", frame));
    tck.edge("send", "retry", "collision", {}, restart);
    tck.edge("retry", "send", "begin", {}, restart);
    tck.edge("retry", "retry", "busy", {}, restart);
    tck.edge("retry", "retry", "collision", {}, restart);
    for (const char* event : {"begin", "end", "busy"}) {
        tck.add("sync:Bus@{0}:S{1}@{0}", event, i);
    }
}

using Generator = std::string (*)(int, int);
constexpr std::array<std::pair<std::string_view, Generator>, 9> generators = {{
    {"fischer", fischer},
    {"line", line},
    {"csma", csma},
    {"ring", ring},
    {"heartbeat", heartbeat},
    {"cover", cover},
    {"colour", colour},
    {"scan", scan},
    {"drift", drift},
}};

} // namespace

std::string fischer(int processes, int stretch) {
    TckText tck("fischer", processes);
    tck.event("tau");
    tck.event("hang", "fault:");
    tck.add("int:1:0:{}:0:id", processes);
    for (int i = 1; i <= processes; ++i) {
        const std::string x = numbered("x", i);
        const std::string restart = x + "=0";
        tck.event(numbered("enter", i));
        tck.event(numbered("leave", i));
        tck.process(numbered("P", i), x);
        tck.location("idle", {}, true);
        tck.location("request", numbered(x + "<=", 10 * stretch));
        tck.location("wait");
        tck.location("critical", numbered(x + "<=", 7 * stretch + 1));
        tck.edge("idle", "request", "tau", "id==0", restart);
        tck.edge("request", "wait", "tau", {}, numbered(restart + "; id=", i));
        tck.edge("wait", "request", "tau", "id==0", restart);
        tck.edge("wait", "critical", numbered("enter", i), fmt::format("{}>{} && id=={}", x, 10 * stretch, i), restart);
        tck.edge("critical", "idle", numbered("leave", i), {}, "id=0");
    }
    tck.resume("P1");
    tck.location("hung");
    tck.edge("critical", "hung", "hang");
    return tck.text();
}

std::string line(int stations, int stretch) {
    TckText tck("line", stations);
    tck.event("tau");
    tck.event("wear", "fault:");
    for (int i = 0; i <= stations; ++i) {
        tck.event(numbered("pass", i), i % 2 == 1 && i < stations ? "hidden:" : "");
    }
    tck.process("Feed", "w");
    tck.location("ready", numbered("w<=", 9 * stretch), true);
    tck.edge("ready", "ready", "pass0", numbered("w>=", 8 * stretch), "w=0");
    tck.location("blocked");
    tck.edge("ready", "blocked", "tau", numbered("w>=", 9 * stretch));
    tck.edge("blocked", "ready", "pass0", {}, "w=0");
    for (int i = 1; i <= stations; ++i) {
        const std::string x = numbered("x", i);
        tck.process(numbered("S", i), x);
        tck.location("empty", {}, true);
        tck.location("busy", numbered(x + "<=", (5 + i % 2) * stretch + 1));
        tck.edge("empty", "busy", numbered("pass", i - 1), {}, x + "=0");
        tck.edge("busy", "empty", numbered("pass", i), numbered(x + ">=", (3 + i % 2) * stretch));
    }
    tck.resume("S1");
    tck.location("slow", numbered("x1<=", 40 * stretch));
    tck.edge("busy", "slow", "wear");
    tck.edge("slow", "empty", "pass1", numbered("x1>=", 30 * stretch));
    tck.add("sync:Feed@pass0:S1@pass0");
    for (int i = 1; i < stations; ++i) {
        tck.add("sync:S{0}@pass{0}:S{1}@pass{0}", i, i + 1);
    }
    return tck.text();
}

std::string csma(int stations, int stretch) {
    const int slot = 3 * stretch;
    TckText tck("csma", stations);
    for (const char* event : {"begin", "end", "collision"}) {
        tck.event(event);
    }
    tck.event("busy", "hidden:");
    tck.event("jabber", "fault:");
    tck.process("Bus", "w");
    tck.location("idle", {}, true);
    tck.location("active");
    tck.location("clash", numbered("w<", slot));
    tck.edge("idle", "active", "begin", {}, "w=0");
    tck.edge("active", "idle", "end");
    tck.edge("active", "active", "busy", numbered("w>=", slot));
    tck.edge("active", "clash", "begin", numbered("w<", slot), "w=0");
    tck.edge("clash", "idle", "collision");
    std::string everyone = "sync:Bus@collision";
    for (int i = 1; i <= stations; ++i) {
        addCsmaStation(tck, i, 80 * stretch + 1, slot);
        everyone += numbered(":S", i) + "@collision";
    }
    tck.resume("S1");
    tck.location("stuck");
    tck.edge("send", "stuck", "jabber");
    tck.add("{}", everyone);
    return tck.text();
}

std::string ring(int stations, int stretch) {
    const int rotation = 3 * stations * stretch;
    TckText tck("ring", stations);
    tck.event("tau");
    tck.event("lose", "fault:");
    for (int i = 1; i <= stations; ++i) {
        tck.event(numbered("token", i), i == 1 ? "" : "hidden:");
    }
    for (int i = 1; i <= stations; ++i) {
        const std::string h = numbered("h", i);
        const std::string r = numbered("r", i);
        const std::string onward = numbered("token", i % stations + 1);
        tck.add("clock:1:{}", h);
        tck.process(numbered("N", i), r);
        tck.location("idle", {}, i != 1);
        tck.location("urgent_data", numbered(h + "<=", 2 * stretch), i == 1);
        tck.location("spare_data", numbered(h + "<=", 5 * stretch + 1));
        tck.edge("idle", "urgent_data", numbered("token", i), {}, h + "=0");
        tck.edge("urgent_data", "idle", onward, fmt::format("{}>={} && {}>={}", h, stretch, r, rotation), r + "=0");
        tck.edge("urgent_data", "spare_data", "tau", fmt::format("{}>={} && {}<{}", h, stretch, r, rotation), r + "=0");
        tck.edge("spare_data", "idle", onward);
    }
    tck.resume(numbered("N", stations / 2 + 1));
    tck.location("lost");
    tck.edge("urgent_data", "lost", "lose");
    for (int i = 1; i <= stations; ++i) {
        tck.add("sync:N{0}@token{1}:N{1}@token{1}", i, i % stations + 1);
    }
    return tck.text();
}

std::string heartbeat(int detectors, int stretch) {
    TckText tck("heartbeat", detectors);
    tck.event("tau");
    tck.event("die", "fault:");
    for (int i = 1; i <= detectors; ++i) {
        const std::string x = numbered("x", i);
        const std::string beat = numbered("beat", i);
        const std::string due = numbered(x + ">=", (8 + i) * stretch);
        const std::string deadline = numbered(x + "<=", (10 + i) * stretch + 1);
        tck.event(beat);
        tck.process(numbered("D", i), x);
        tck.location("well", deadline, true);
        tck.location("skipped", deadline);
        tck.edge("well", "well", beat, due, x + "=0");
        tck.edge("well", "skipped", "tau", due, x + "=0");
        tck.edge("skipped", "well", beat, due, x + "=0");
    }
    tck.resume("D1");
    tck.location("dead");
    tck.edge("well", "dead", "die");
    return tck.text();
}

std::string cover(int order, int stretch) {
    const MycielskiGraph graph(order);
    TckText tck = plantOnVertices("cover", order, graph);
    for (int i = 0; const auto& [u, v] : graph.edges) {
        const std::string first = numbered("first", i);
        const std::string second = numbered("second", i++);
        tck.location(first, numbered("x<=", stretch));
        tck.location(second, numbered("x<=", 2 * stretch));
        tck.edge("start", first, "f", {}, "x=0");
        tck.edge(first, second, numbered("e", u));
        tck.edge(second, "done", numbered("e", v));
    }
    return tck.text();
}

std::string colour(int order, int stretch) {
    const MycielskiGraph graph(order);
    TckText tck = plantOnVertices("colour", order, graph);
    int branch = 0;
    for (const bool reversed : {false, true}) {
        for (const auto& [u, v] : graph.edges) {
            const int time = ++branch * stretch;
            const std::string well = numbered("well", branch);
            const std::string ill = numbered("ill", branch);
            tck.location(well, numbered("x<=", time));
            tck.location(ill, numbered("x<=", time));
            tck.edge("start", well, "tau");
            tck.edge(well, ill, "f");
            tck.edge(well, "done", numbered("e", reversed ? v : u), numbered("x==", time));
            tck.edge(ill, "done", numbered("e", reversed ? u : v), numbered("x==", time));
        }
    }
    return tck.text();
}

std::string scan(int timer, int stretch) {
    TckText tck("scan", timer);
    tck.event("scan");
    tck.event("start");
    tck.event("done");
    tck.event("tau");
    tck.event("f", "fault:");
    tck.process("Controller", "t");
    tck.location("wait", numbered("t<=", stretch), true);
    tck.edge("wait", "wait", "scan", numbered("t>=", stretch), "t=0");
    tck.process("Job", "x");
    tck.location("idle", {}, true);
    tck.location("delayed", numbered("x<=", timer * stretch));
    tck.location("running", numbered("x<=", 3 * timer * stretch));
    tck.location("ended");
    tck.location("hung");
    tck.location("reporting", "x<=0");
    for (const char* location : {"idle", "delayed", "running", "hung"}) {
        tck.edge(location, location, "scan");
    }
    tck.edge("idle", "delayed", "scan", {}, "x=0");
    tck.edge("delayed", "running", "start", numbered("x>=", timer * stretch), "x=0");
    tck.edge("running", "ended", "tau", numbered("x>=", 3 * timer * stretch));
    tck.edge("running", "hung", "f", numbered("x>=", 3 * timer * stretch));
    tck.edge("ended", "reporting", "scan", {}, "x=0");
    tck.edge("reporting", "idle", "done");
    tck.add("sync:Controller@scan:Job@scan");
    return tck.text();
}

std::string drift(int automata, int stretch) {
    TckText tck("drift", automata);
    tck.event("alarm");
    tck.event("tau");
    tck.event("f", "fault:");
    for (int i = 0; i < automata; ++i) {
        tck.add("int:1:0:1:0:n{}", i);
    }
    for (int i = 0; i < automata; ++i) {
        const std::string x = numbered("x", i);
        tck.process(numbered("P", i), x);
        tck.location("low", numbered(x + "<=", (4 + i) * stretch), true);
        tck.location("high", numbered(x + "<", (9 - (i % 3)) * stretch));
        tck.edge("low", "high", "tau", numbered(x + ">=", (3 + i) * stretch), fmt::format("{}=0; n{}=1", x, i));
        tck.edge("high", "low", "tau", numbered(x + ">", (6 - (i % 3)) * stretch), fmt::format("{}=0; n{}=0", x, i));
        tck.edge("high", "low", "tau", fmt::format("{}>={} && n{}==1", x, 2 * stretch, (i + 1) % automata), x + "=0");
    }
    tck.resume("P0");
    tck.location("broken", numbered("x0<=", 7 * stretch));
    tck.location("stopped");
    tck.edge("high", "broken", "f", {}, "x0=0");
    tck.edge("broken", "stopped", "alarm");
    return tck.text();
}

std::vector<std::string_view> names() {
    std::vector<std::string_view> all;
    all.reserve(generators.size());
    for (const auto& [name, generator] : generators) {
        all.push_back(name);
    }
    return all;
}

std::optional<std::string> model(std::string_view family, int size, int stretch) {
    for (const auto& [name, generator] : generators) {
        if (name == family) {
            return generator(size, stretch);
        }
    }
    return std::nullopt;
}

} // namespace faultscope::families
