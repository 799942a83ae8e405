#pragma once

// What the pages of a game and of an estimator share.

#include "ui/diagram/diagram_view.h"
#include "ui/workspace/workspace.h"

#include <cstdint>
#include <functional>
#include <set>

namespace faultscope::ui {

/// A picture in which one node is selected.
class GraphView : public DiagramView {
    Q_OBJECT

public:
    /// Shows all of it if that can be read, and otherwise what lies around the selected node.
    void display(Diagram diagram, ItemId selected);
    void select(ItemId node);
    [[nodiscard]] const std::set<ItemId>& selected() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void frame();

    double framedZoom_ = 0; ///< While the zoom is still this, the user has not chosen one.
};

class GraphPage : public QWidget, public Page {
    Q_OBJECT

public:
    /// The subclass lays out the view.
    GraphPage(const QString& title, QWidget* parent);

    [[nodiscard]] std::optional<double> zoom() const override { return view_->zoom(); }
    void zoomBy(double factor) override { view_->setZoom(view_->zoom() * factor); }
    void fit() override { view_->fit(); }
    [[nodiscard]] std::vector<Exportable> exportables() override;

protected:
    [[nodiscard]] GraphView& view() const { return *view_; }
    static QString foldedHint();
    /// Lays it out in the background, shows it and calls `shown`, unless a later call has come by then.
    void arrange(const Automaton& automaton, const DrawingContext& context, const std::set<ItemId>& lit,
                 ItemId selected, const std::function<void()>& shown);

private:
    GraphView* view_;
    std::uint64_t drawings_ = 0;
};

} // namespace faultscope::ui
