#include "tests/reference/random_models.h"

#include <array>
#include <random>
#include <vector>

namespace faultscope::reference {
namespace {

using std::to_string;

/// The standard distributions differ between libraries; the engine does not.
class Dice {
public:
    explicit Dice(std::uint32_t seed) : engine_(seed) {}
    int below(int count) { return static_cast<int>(engine_() % static_cast<unsigned>(count)); }
    bool chance(int percent) { return below(100) < percent; }
    std::string numberBelow(int count) { return to_string(below(count)); }
    std::string oneOf(const std::vector<std::string>& words) { return words[below(static_cast<int>(words.size()))]; }

private:
    std::mt19937 engine_;
};

std::string braces(const std::vector<std::string>& attributes) {
    std::string text;
    for (const std::string& attribute : attributes) {
        if (!attribute.empty()) {
            text += (text.empty() ? "" : " : ") + attribute;
        }
    }
    return text.empty() ? "\n" : "{" + text + "}\n";
}

void extend(std::string& attribute, const char* key, const char* separator, const std::string& part) {
    attribute += (attribute.empty() ? key : separator) + part;
}

class PlantWriter {
public:
    PlantWriter(std::uint32_t seed, const ModelShape& shape) : dice_(seed), shape_(shape) {}

    std::string write() {
        text_ = "system:random\nevent:tau\n";
        for (const std::string event : {"a", "b", "c"}) {
            const std::string rate = "rate: " + to_string(1 + dice_.below(3));
            const std::string price = "switch: " + dice_.numberBelow(2);
            text_ += "event:" + event + (shape_.costs ? braces({rate, price}) : "\n");
        }
        text_ += shape_.processes > 1 ? "event:h{hidden:}\n" : "";
        for (int type = 0; type < shape_.faultTypes; ++type) {
            text_ += "event:f" + to_string(type) + "{fault:}\n";
        }
        for (int clock = 0; clock < shape_.processes * shape_.clocks; ++clock) {
            text_ += "clock:1:x" + to_string(clock) + "\n";
        }
        text_ += shape_.integers ? "int:1:0:2:0:n\n" : "";
        for (process_ = 0; process_ < shape_.processes; ++process_) {
            writeProcess();
        }
        for (int left = 0; left + 1 < shape_.processes; ++left) {
            if (dice_.chance(70)) {
                const std::string event = dice_.oneOf({"a", "b", "c", "h", "h"});
                const bool weak = shape_.committed && dice_.chance(30);
                text_ += "sync:P" + to_string(left) + "@" + event + ":P" + to_string(left + 1) + "@" + event +
                         (weak ? "?\n" : "\n");
            }
        }
        return text_;
    }

private:
    struct Arrow {
        int source;
        int target;
        std::string event;
        std::string attributes;
    };

    std::string clock() {
        const int owner = shape_.oddClocks && dice_.chance(10) ? dice_.below(shape_.processes) : process_;
        return "x" + to_string((owner * shape_.clocks) + dice_.below(shape_.clocks));
    }

    std::string locationAttributes(bool initial) {
        std::string invariant;
        if (shape_.clocks > 0 && dice_.chance(80)) {
            invariant = "invariant: " + clock();
            invariant += dice_.chance(75) ? "<=" : "<";
            invariant += to_string(1 + dice_.below(shape_.greatestConstant));
            invariant += shape_.oddClocks && !initial && dice_.chance(10) ? " && " + clock() + ">=1" : "";
        }
        const bool urgent = shape_.urgency && dice_.chance(12);
        const bool committed = !urgent && shape_.committed && dice_.chance(12);
        return braces({initial ? "initial:" : "", invariant, urgent ? "urgent:" : "", committed ? "committed:" : "",
                       shape_.costs ? "rate: " + dice_.numberBelow(4) : ""});
    }

    std::string edgeAttributes() {
        std::string guard;
        std::string update;
        for (int i = 0; i < shape_.clocks; ++i) {
            if (dice_.chance(45)) {
                extend(guard, "provided: ", " && ", clock());
                guard += dice_.oneOf({">=", ">=", ">", "==", "<=", "<"});
                guard += dice_.numberBelow(shape_.greatestConstant + 1);
            }
            if (dice_.chance(70)) {
                extend(update, "do: ", "; ", clock());
                update += shape_.oddClocks && dice_.chance(25) ? "=1" : "=0";
            }
        }
        if (shape_.integers && dice_.chance(20)) {
            extend(guard, "provided: ", " && ", "n<=" + dice_.numberBelow(2));
        }
        if (shape_.integers && dice_.chance(30)) {
            extend(update, "do: ", "; ", "n=" + dice_.numberBelow(3));
        }
        return braces({guard, update, shape_.costs && dice_.chance(30) ? "cost: " + dice_.numberBelow(5) : ""});
    }

    std::string event() { return dice_.oneOf({"a", "b", "c", "a", "b", "tau", shape_.processes > 1 ? "h" : "c"}); }

    void writeCopy(const std::string& prefix, const std::vector<std::string>& locations,
                   const std::vector<Arrow>& arrows) {
        const std::string name = "P" + to_string(process_) + ":";
        for (std::size_t i = 0; i < locations.size(); ++i) {
            text_ += "location:" + name + prefix + to_string(i) + locations[i];
        }
        for (const Arrow& arrow : arrows) {
            text_ += "edge:" + name + prefix + to_string(arrow.source) + ":" + prefix + to_string(arrow.target) + ":" +
                     arrow.event + arrow.attributes;
        }
    }

    void writeProcess() {
        const int count = shape_.locations;
        text_ += "process:P" + to_string(process_) + "\n";
        std::vector<std::string> locations;
        std::vector<Arrow> arrows;
        for (int i = 0; i < count; ++i) {
            locations.push_back(locationAttributes(i == 0));
            arrows.push_back({i, (i + 1) % count, event(), edgeAttributes()});
        }
        for (int extra = dice_.below(count); extra > 0; --extra) {
            arrows.push_back({dice_.below(count), dice_.below(count), event(), edgeAttributes()});
        }
        writeCopy("n", locations, arrows);
        for (int type = process_; type < shape_.faultTypes; type += shape_.processes) {
            writeFaultyCopy("f" + to_string(type), locations, arrows);
        }
    }

    void writeFaultyCopy(const std::string& fault, std::vector<std::string> locations, std::vector<Arrow> arrows) {
        locations[0] = locationAttributes(false);
        for (int changes = 1 + dice_.below(2); changes > 0; --changes) {
            Arrow& arrow = arrows[dice_.below(static_cast<int>(arrows.size()))];
            if (dice_.chance(60)) {
                arrow.event = event();
            } else {
                arrow.attributes = edgeAttributes();
            }
        }
        writeCopy(fault + "_", locations, arrows);
        const std::string at = dice_.numberBelow(shape_.locations);
        text_ += "edge:P" + to_string(process_) + ":n" + at + ":" + fault + "_" + at + ":" + fault +
                 (dice_.chance(50) ? edgeAttributes() : "\n");
    }

    Dice dice_;
    ModelShape shape_;
    std::string text_;
    int process_ = 0;
};

} // namespace

std::string randomModel(std::uint32_t seed, const ModelShape& shape) {
    return PlantWriter(seed, shape).write();
}

std::string randomModel(std::uint32_t seed) {
    static constexpr std::array shapes{
        ModelShape{},
        ModelShape{.greatestConstant = 3, .urgency = true},
        ModelShape{.clocks = 0, .locations = 4, .faultTypes = 2},
        ModelShape{.clocks = 2, .locations = 2},
        ModelShape{.processes = 2, .locations = 2},
        ModelShape{.processes = 2, .locations = 2, .integers = true, .urgency = true, .committed = true},
        ModelShape{.faultTypes = 2, .costs = true},
    };
    return randomModel(seed, shapes[seed % shapes.size()]);
}

std::string randomObserver(std::uint32_t seed, bool timed) {
    Dice dice(seed);
    std::string text = timed && dice.chance(25) ? "system:watcher{timescale: 2}\n" : "system:watcher\n";
    text += std::string("event:a\nevent:b\nevent:c\n") + (timed ? "clock:1:y\n" : "") + "process:O\n";
    std::string edges;
    for (const std::string source : {"o0", "o1"}) {
        std::string watched;
        for (const std::string event : {"a", "b", "c"}) {
            if (dice.chance(20)) {
                continue;
            }
            extend(watched, "observe: ", ",", event);
            const std::string limit = dice.numberBelow(3);
            const std::vector<std::string> halves{"provided: y<=" + limit, "provided: y>" + limit};
            for (const std::string& guard : timed&& dice.chance(50) ? halves : std::vector<std::string>{""}) {
                if (dice.chance(75)) {
                    edges += "edge:O:" + source + ":o" + dice.numberBelow(2) + ":" + event;
                    edges += braces({guard, timed && dice.chance(50) ? "do: y=0" : ""});
                }
            }
        }
        text += "location:O:" + source + braces({source == "o0" ? "initial:" : "", watched});
    }
    return text + edges;
}

} // namespace faultscope::reference
