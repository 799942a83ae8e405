#pragma once

#include "ui/diagram/diagram.h"
#include "ui/traces/trace.h"

#include <QObject>

#include <map>
#include <set>

namespace faultscope::ui {

/// The pictures of a plant's parts, in the user's layout or Graphviz's. A "part" is a process or, numbered after them,
/// the observer. Each instance of a template shows its own faults and unseen edges.
class RunDrawings : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Says whether it is another plant than the last.
    bool setPlant(const ObservedPlant& plant);
    /// Graphviz's layouts come in one by one, each with `changed`.
    void setArranged(bool arranged);

    [[nodiscard]] std::size_t count() const { return parts_.size(); }
    [[nodiscard]] const QString& name(std::size_t part) const { return parts_[part].name; }
    const Diagram& diagram(std::size_t part);
    /// Where the part is or may be, and the edges of the run's last step.
    [[nodiscard]] Highlights lit(std::size_t part, const Frame& frame, std::size_t side) const;

signals:
    void changed();

private:
    using Looks = std::map<ItemId, EdgeLook>;
    struct Part {
        QString name;
        const Automaton* automaton = nullptr;
        Looks looks;
        const Diagram* diagram = nullptr;
    };

    [[nodiscard]] Looks looksOf(ProcessId process) const;
    void requestLayout(const Automaton* automaton, const DrawingContext& context);
    void forgetDiagrams();

    std::optional<ObservedPlant> plant_;
    DrawingContext context_;
    std::vector<Part> parts_;
    std::map<std::pair<const Automaton*, Looks>, Diagram> diagrams_;
    std::map<const Automaton*, std::optional<Automaton>> layouts_; ///< Graphviz's; none while it is at work.
    bool arranged_ = false;
};

} // namespace faultscope::ui
