#pragma once

#include "core/synthesis/permissive/observer_game.h"

#include <map>

namespace faultscope {

/// The most permissive observer: the winning region with all its safe choices, equivalent nodes merged.
/// It starts in its first square node. It needs no plant to be shown, stored or asked.
struct PermissiveObserver {
    SynthesisOptions options;
    Alphabet alphabet;
    SensorSet observable;
    std::vector<SquareNode> squares;
    std::vector<RoundNode> rounds;

    bool operator==(const PermissiveObserver&) const = default;
};

struct PermissiveResult {
    Answer exists = Answer::Unknown;
    std::optional<PermissiveObserver> observer;
    std::optional<Message> stopped;
};

/// Explores the whole game, which can be far larger than what `synthesize` needs. Throws Error and ModelError.
PermissiveResult mostPermissive(const Network& network, const SynthesisOptions& options, Progress& progress);

/// The key under which a document keeps it in Model::results.
inline constexpr const char* permissiveResultName = "most-permissive-observer";

std::string toJson(const PermissiveObserver& permissive);
/// Throws Error if the text is not such an observer.
PermissiveObserver permissiveFromJson(std::string_view text, const std::string& file = {});

/// Why the observer is not one of its strategies; nothing if it is. The network gives the observer's labels their
/// meaning. Throws Error if the observer has a mistake, or if the plant's events are no longer the same.
std::optional<Message> whyNotAStrategy(const PermissiveObserver& permissive, const Network& network,
                                       const Observer& observer);

/// Per square node, the position of the choice that the user wants there.
using PinnedChoices = std::map<SquareId, std::size_t>;

/// Prefers few sensors; then a choice that many squares offer, so that neighbouring cells go on alike; then few resets.
class ChoicePreference {
public:
    explicit ChoicePreference(const PermissiveObserver& permissive);

    /// The positions of a square's choices, the best first.
    [[nodiscard]] std::vector<std::size_t> ranked(SquareId square) const;
    /// The pinned one, or else the best.
    [[nodiscard]] std::size_t choiceAt(SquareId square, const PinnedChoices& pinned) const;

private:
    const PermissiveObserver& permissive_;
    std::map<SquareNode::Choice, int> offers_;
};

/// The readable observer that makes the pinned choices, and elsewhere the preferred ones. Throws Stopped.
Observer extractObserver(const PermissiveObserver& permissive, const PinnedChoices& pinned, Progress& progress);

} // namespace faultscope
