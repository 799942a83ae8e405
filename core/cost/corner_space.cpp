#include "core/cost/corner_space.h"

#include <boost/unordered/unordered_flat_set.hpp>

#include <algorithm>
#include <limits>
#include <numeric>
#include <string_view>

namespace faultscope {
namespace {

// A clock is ticks * oneTick + offset, so that it compares with constants as it is. Offsets are ranks: -1 is
// closest below the corner, 0 on it, 1 closest above.
constexpr std::int64_t oneTick = 1 << 16;
constexpr std::int64_t mostTicks = std::int64_t{1} << 46;
constexpr std::int64_t forgotten = std::numeric_limits<std::int64_t>::max();

std::int64_t offsetOf(std::int64_t clock) {
    return static_cast<std::int16_t>(clock);
}

} // namespace

/// Rows of one width, each stored once: the configuration with the onlooker's state, then the clocks.
class CornerSpace::Rows {
public:
    Rows(std::size_t clocks, Progress& progress)
        : width_(clocks + 1), progress_(progress), known_(0, StoredHash{}, SameRow{this}) {}

    [[nodiscard]] std::size_t size() const { return known_.size(); }
    [[nodiscard]] const std::int64_t* operator[](CornerId id) const { return row(index(id)); }

    CornerId intern(std::int64_t head, const std::vector<std::int64_t>& clocks) {
        makeRoom();
        std::int64_t* fresh = row(size());
        fresh[0] = head;
        std::ranges::copy(clocks, fresh + 1);
        const std::string_view bytes(reinterpret_cast<const char*>(fresh), width_ * sizeof *fresh);
        const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(bytes));
        return CornerId{known_.insert({hash, static_cast<std::uint32_t>(size())}).first->position};
    }

private:
    static constexpr std::size_t rowsPerBlock = 1024;

    struct Key {
        std::uint32_t hash;
        std::uint32_t position;
    };
    struct StoredHash {
        std::size_t operator()(Key key) const { return key.hash; }
    };
    struct SameRow {
        const Rows* rows;
        bool operator()(Key left, Key right) const {
            const std::int64_t* first = rows->row(left.position);
            return left.hash == right.hash && std::equal(first, first + rows->width_, rows->row(right.position));
        }
    };

    [[nodiscard]] std::int64_t* row(std::size_t position) const {
        return blocks_[position / rowsPerBlock].get() + position % rowsPerBlock * width_;
    }

    void makeRoom() {
        if (size() < blocks_.size() * rowsPerBlock) {
            return;
        }
        if (size() > std::numeric_limits<std::int32_t>::max()) {
            throw Stopped(tooLargeForCosts());
        }
        if (size() + rowsPerBlock > known_.max_load()) {
            progress_.reserve(3 * size() * sizeof(Key));
        }
        blocks_.push_back(std::make_unique_for_overwrite<std::int64_t[]>(rowsPerBlock * width_));
    }

    std::size_t width_;
    Progress& progress_;
    std::vector<std::unique_ptr<std::int64_t[]>> blocks_;
    boost::unordered_flat_set<Key, StoredHash, SameRow> known_;
};

CornerSpace::CornerSpace(DiscreteGraph& plant, OnlookerClocks onlooker, Points points, Progress& progress)
    : plant_(plant), onlooker_(std::move(onlooker)), points_(points), plantClocks_(plant.network().clocks().size()),
      clocks_(plantClocks_ + onlooker_.count), rows_(std::make_unique<Rows>(clocks_.size(), progress)) {
    const Network& network = plant.network();
    if (!network.logicalTime()) {
        timescale_ = onlooker_.timescale;
        const std::int64_t plantFactor = network.greatestConstant() > 0 ? network.commonFactor() * timescale_ : 0;
        factor_ = std::gcd(plantFactor, onlooker_.commonFactor);
        factor_ = factor_ == 0 ? timescale_ : factor_;
    }
    if (network.greatestConstant() * timescale_ / factor_ >= mostTicks || clocks_.size() >= oneTick / 4) {
        throw Stopped(tooLargeForCosts());
    }
}

CornerSpace::~CornerSpace() = default;

std::vector<CornerId> CornerSpace::initial(std::uint32_t onlookerState) {
    std::vector<CornerId> corners;
    for (const ConfigurationId start : plant_.initial()) {
        std::ranges::fill(clocks_, 0);
        if (const auto corner = store(start, onlookerState)) {
            corners.push_back(*corner);
        }
    }
    return corners;
}

std::optional<CornerSpace::Delay> CornerSpace::later(CornerId from) {
    if (plant_.network().logicalTime() || plant_.node(configuration(from)).frozen) {
        return std::nullopt;
    }
    load(from);
    const bool tick = advanceClocks();
    const auto target = store(configuration(from), onlookerState(from));
    return target ? std::optional(Delay{*target, tick}) : std::nullopt;
}

bool CornerSpace::enables(CornerId at, const DiscreteGraph::Arc& arc) {
    return holds(arc.guard, (*rows_)[at] + 1, timescale_);
}

std::optional<CornerId> CornerSpace::after(CornerId from, const DiscreteGraph::Arc& arc, std::uint32_t onlookerState,
                                           std::span<const ClockId> onlookerResets) {
    load(from);
    for (const ClockReset& reset : arc.resets) {
        clocks_[index(reset.clock)] = reset.value * timescale_ / factor_ * oneTick;
    }
    for (const ClockId clock : onlookerResets) {
        clocks_[plantClocks_ + index(clock)] = 0;
    }
    return store(arc.target, onlookerState);
}

CornerId CornerSpace::afterOnlookerResets(CornerId from, std::span<const ClockId> resets) {
    return after(from, {.target = configuration(from)}, onlookerState(from), resets).value();
}

bool CornerSpace::onlookerMeets(CornerId at, const ClockConstraint& guard) {
    return holds(guard, (*rows_)[at] + 1 + plantClocks_, 1);
}

std::optional<std::int64_t> CornerSpace::onlookerCell(CornerId at, std::size_t clock) const {
    const std::int64_t value = (*rows_)[at][1 + plantClocks_ + clock];
    if (value == forgotten) {
        return std::nullopt;
    }
    const std::int64_t offset = offsetOf(value);
    return 2 * ((value - offset) / oneTick) * factor_ + std::clamp<std::int64_t>(offset, -1, 1);
}

ConfigurationId CornerSpace::configuration(CornerId at) const {
    return ConfigurationId{static_cast<std::uint32_t>((*rows_)[at][0])};
}

std::uint32_t CornerSpace::onlookerState(CornerId at) const {
    return static_cast<std::uint32_t>((*rows_)[at][0] >> 32);
}

std::size_t CornerSpace::size() const {
    return rows_->size();
}

bool CornerSpace::holds(const ClockConstraint& constraint, const std::int64_t* clocks, std::int64_t scale) {
    bool onStrictBound = false;
    for (const ClockBound& bound : constraint) {
        const std::int64_t clock = clocks[index(bound.clock)];
        const std::int64_t constant = bound.value * scale / factor_ * oneTick;
        if (bound.isUpper() ? clock > constant : clock < constant) {
            return false;
        }
        onStrictBound = onStrictBound || (clock == constant && bound.isStrict());
    }
    metStrictBound_ = metStrictBound_ || onStrictBound;
    return !onStrictBound;
}

void CornerSpace::load(CornerId id) {
    std::copy_n((*rows_)[id] + 1, clocks_.size(), clocks_.begin());
}

/// Lets time pass as far as the next region or, where that takes a tick, the next corner. Says which.
bool CornerSpace::advanceClocks() {
    bool someOn = false;
    bool someBelow = false;
    std::int64_t highest = 0;
    for (const std::int64_t clock : clocks_) {
        if (clock != forgotten) {
            someOn = someOn || offsetOf(clock) == 0;
            someBelow = someBelow || offsetOf(clock) < 0;
            highest = std::max(highest, offsetOf(clock));
        }
    }
    const bool tick = points_ == Points::Whole || !(someOn || someBelow);
    for (std::int64_t& clock : clocks_) {
        if (clock == forgotten) {
            continue;
        }
        if (tick) {
            clock += points_ == Points::Whole ? oneTick : oneTick - highest - 1;
        } else if (someOn ? offsetOf(clock) >= 0 : offsetOf(clock) < 0) {
            ++clock;
        }
    }
    return tick;
}

/// Closes the gaps that reset and forgotten clocks leave among the offsets.
void CornerSpace::renumberOffsets() {
    const std::ptrdiff_t most = std::ssize(clocks_) + 1;
    ranks_.assign(2 * most + 1, 0);
    std::int64_t* rank = ranks_.data() + most;
    for (const std::int64_t clock : clocks_) {
        if (clock != forgotten && offsetOf(clock) != 0) {
            rank[offsetOf(clock)] = 1;
        }
    }
    for (std::ptrdiff_t offset = 1; offset <= most; ++offset) {
        rank[offset] = rank[offset - 1] + rank[offset];
        rank[-offset] = rank[1 - offset] - rank[-offset];
    }
    for (std::int64_t& clock : clocks_) {
        if (clock != forgotten) {
            clock += rank[offsetOf(clock)] - offsetOf(clock);
        }
    }
}

std::optional<CornerId> CornerSpace::store(ConfigurationId configuration, std::uint32_t onlookerState) {
    const DiscreteGraph::Node& node = plant_.node(configuration);
    if (!holds(node.invariant, clocks_.data(), timescale_)) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < clocks_.size(); ++i) {
        const std::int64_t ceiling = i < plantClocks_ ? node.ceilings[i].greatest() * timescale_
                                                      : onlooker_.ceilings[onlookerState][i - plantClocks_];
        if (ceiling < 0 || clocks_[i] > ceiling / factor_ * oneTick) {
            clocks_[i] = forgotten;
        }
    }
    if (points_ == Points::Corners) {
        renumberOffsets();
    }
    return rows_->intern((std::int64_t{onlookerState} << 32) | index(configuration), clocks_);
}

Message tooLargeForCosts() {
    return {phrase("cost-too-large", "The model has too many states, or too large numbers, to compute its costs.")};
}

} // namespace faultscope
