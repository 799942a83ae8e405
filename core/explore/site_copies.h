#pragma once

#include "core/explore/timed_graph.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <deque>

namespace faultscope {

/// The normal side of the twin plant for codiagnosability (Cassez, IEEE TAC 2012): a fault-free copy per site. Those
/// whose sites see an event take it together, and then so must the faulty copy; any other step a copy takes alone.
class SiteCopies final : public TimedGraph {
public:
    /// `offsets` says where each copy's anchors start, counted from this side's base.
    SiteCopies(std::unique_ptr<TimedGraph> normal, std::vector<std::vector<EventId>> sites,
               std::vector<Anchor> offsets);

    [[nodiscard]] const std::vector<ConfigurationId>& initial() const override { return initial_; }
    const Move& counterpart(ConfigurationId source, const Move& move) override;
    [[nodiscard]] ConfigurationId plantState(ConfigurationId id, std::size_t run) const override;
    [[nodiscard]] const Move* plantMove(const Move& move, std::size_t run) const override;

private:
    using Tuple = std::vector<ConfigurationId>;
    using Parts = std::vector<const Move*>; ///< Per copy; null for one that stays.

    /// Many tuples have the same, so it is kept once.
    struct JointMove {
        Parts parts;
        Timing timing;
        std::uint32_t shifts = 0;
    };

    void compileMoves(ConfigurationId id, Entry& entry) override;
    ConfigurationId intern(const Tuple& tuple);
    [[nodiscard]] bool sees(std::size_t site, EventId event) const;
    void addMove(ConfigurationId id, const Parts& parts, EventId event, Entry& entry);
    /// Adds each way for the copies from `site` on to join in the event.
    void addJoint(ConfigurationId id, Parts& parts, std::size_t site, EventId event, Entry& entry);

    std::unique_ptr<TimedGraph> normal_;
    std::vector<std::vector<EventId>> sites_;
    std::vector<Anchor> offsets_;
    std::deque<Tuple> tuples_;
    boost::unordered_flat_map<Tuple, ConfigurationId> ids_;
    std::deque<JointMove> joints_;
    boost::unordered_flat_map<Parts, std::uint32_t> jointIds_;
    std::vector<ConfigurationId> initial_;
};

} // namespace faultscope
