#include "core/explore/site_copies.h"

#include <algorithm>

namespace faultscope {
namespace {

void appendShifted(std::vector<Anchored>& to, const std::vector<Anchored>& from, Anchor offset) {
    for (const Anchored& item : from) {
        to.push_back({item.anchor + offset, item.number});
    }
}

void appendShifted(Timing& to, const Timing& from, Anchor offset) {
    for (const auto list : {&Timing::latest, &Timing::earliest, &Timing::stamps}) {
        appendShifted(to.*list, from.*list, offset);
    }
}

} // namespace

SiteCopies::SiteCopies(std::unique_ptr<TimedGraph> normal, std::vector<std::vector<EventId>> sites,
                       std::vector<Anchor> offsets)
    : normal_(std::move(normal)), sites_(std::move(sites)), offsets_(std::move(offsets)) {
    std::vector<Tuple> starts(1);
    for (std::vector<EventId>& site : sites_) {
        std::ranges::sort(site);
        std::vector<Tuple> longer;
        for (const Tuple& start : starts) {
            for (const ConfigurationId next : normal_->initial()) {
                longer.emplace_back(start).push_back(next);
            }
        }
        starts = std::move(longer);
    }
    for (const Tuple& start : starts) {
        initial_.push_back(intern(start));
    }
}

ConfigurationId SiteCopies::intern(const Tuple& tuple) {
    if (const auto known = ids_.find(tuple); known != ids_.end()) {
        return known->second;
    }
    StateBounds bounds;
    for (std::size_t site = 0; site < tuple.size(); ++site) {
        const StateBounds& own = normal_->stateBounds(tuple[site]);
        appendShifted(bounds.present, own.present, offsets_[site]);
        appendShifted(bounds.lowerCeilings, own.lowerCeilings, offsets_[site]);
        appendShifted(bounds.upperCeilings, own.upperCeilings, offsets_[site]);
        for (const Anchor anchor : own.live) {
            bounds.live.push_back(anchor + offsets_[site]);
        }
    }
    tuples_.push_back(tuple);
    return ids_[tuple] = addState(std::move(bounds));
}

bool SiteCopies::sees(std::size_t site, EventId event) const {
    return std::ranges::binary_search(sites_[site], event);
}

void SiteCopies::addMove(ConfigurationId id, const Parts& parts, EventId event, Entry& entry) {
    const auto [place, added] = jointIds_.try_emplace(parts, static_cast<std::uint32_t>(joints_.size()));
    JointMove& joint = added ? joints_.emplace_back(JointMove{parts}) : joints_[place->second];
    Tuple target = tuples_[index(id)];
    for (std::size_t site = 0; site < parts.size(); ++site) {
        if (parts[site] != nullptr) {
            target[site] = parts[site]->target;
            if (added) {
                appendShifted(joint.timing, *parts[site]->timing, offsets_[site]);
                joint.shifts += parts[site]->shifts;
            }
        }
    }
    entry.moves.push_back({.source = id,
                           .target = intern(target),
                           .event = event,
                           .choice = place->second,
                           .shifts = joint.shifts,
                           .timing = &joint.timing});
}

void SiteCopies::addJoint(ConfigurationId id, Parts& parts, std::size_t site, EventId event, Entry& entry) {
    if (site == sites_.size()) {
        addMove(id, parts, event, entry);
    } else if (!sees(site, event)) {
        addJoint(id, parts, site + 1, event, entry);
    } else {
        for (const Move& move : normal_->moves(tuples_[index(id)][site])) {
            if (move.event == event) {
                parts[site] = &move;
                addJoint(id, parts, site + 1, event, entry);
            }
        }
        parts[site] = nullptr;
    }
}

void SiteCopies::compileMoves(ConfigurationId id, Entry& entry) {
    const Tuple& tuple = tuples_[index(id)];
    for (const ConfigurationId own : tuple) {
        normal_->prepare(own);
    }
    Parts parts(tuple.size());
    for (std::size_t site = 0; site < tuple.size(); ++site) {
        for (const Move& move : normal_->moves(tuple[site])) {
            parts[site] = &move;
            std::size_t leader = 0;
            while (leader < site && !sees(leader, move.event)) {
                ++leader;
            }
            if (sees(site, move.event)) {
                if (leader == site) {
                    addJoint(id, parts, site + 1, move.event, entry);
                }
            } else if (move.event == move.arc->event || sees(site, move.arc->event)) {
                // The test leaves out the misses of sensors that this site does not have.
                addMove(id, parts, idleEvent, entry);
            }
        }
        parts[site] = nullptr;
    }
    entry.moves.shrink_to_fit();
}

auto SiteCopies::counterpart(ConfigurationId source, const Move& move) -> const Move& {
    Parts parts = joints_[move.choice].parts;
    for (std::size_t site = 0; site < parts.size(); ++site) {
        if (parts[site] != nullptr) {
            parts[site] = &normal_->counterpart(tuples_[index(source)][site], *parts[site]);
        }
    }
    const std::vector<Move>& candidates = prepare(source);
    return *std::ranges::find(candidates, jointIds_.at(parts), &Move::choice);
}

ConfigurationId SiteCopies::plantState(ConfigurationId id, std::size_t run) const {
    return normal_->plantState(tuples_[index(id)][run], 0);
}

auto SiteCopies::plantMove(const Move& move, std::size_t run) const -> const Move* {
    const Move* part = joints_[move.choice].parts[run];
    return part != nullptr ? normal_->plantMove(*part, 0) : nullptr;
}

} // namespace faultscope
