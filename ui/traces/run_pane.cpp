#include "ui/traces/run_pane.h"

#include "ui/diagram/diagram_view.h"
#include "ui/style/text.h"
#include "ui/timeline/timeline_picture.h"
#include "ui/traces/compact_diagram.h"

#include <QAbstractTextDocumentLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QResizeEvent>
#include <QScrollArea>
#include <QTextDocument>

#include <algorithm>
#include <numeric>

namespace faultscope::ui {
namespace {

constexpr std::size_t mostTiles = 6;
constexpr int captionHeight = 20;

/// "x = 3", never broken between lines, and bold if it has just changed.
QString valueMarkup(const QString& text, bool changed) {
    const QString escaped = text.toHtmlEscaped().replace(' ', "&nbsp;");
    return changed ? "<b>" + escaped + "</b>" : escaped;
}

} // namespace

RunPane::RunPane(std::size_t side, QWidget* parent)
    : QWidget(parent), side_(side), title_(new QLabel), choice_(new QComboBox), stage_(new QWidget),
      grid_(new QGridLayout(stage_)), values_(new QLabel), valuesArea_(new QScrollArea) {
    title_->setTextFormat(Qt::RichText);
    title_->setMinimumHeight(choice_->sizeHint().height());
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    choice_->setAccessibleName(tr("Automata in view"));
    choice_->setToolTip(tr("Automata in view"));
    choice_->hide();
    valuesArea_->hide();
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(choice_, &QComboBox::activated, this, &RunPane::refresh);
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setSpacing(0);
    stage_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    values_->setObjectName("values");
    values_->setTextFormat(Qt::RichText);
    values_->setWordWrap(true);
    values_->setContentsMargins(12, 3, 12, 3);
    valuesArea_->setWidget(values_);
    valuesArea_->setWidgetResizable(true);
    valuesArea_->setFocusPolicy(Qt::NoFocus);
    valuesArea_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* header = new QHBoxLayout;
    header->setContentsMargins(12, 4, 8, 0);
    header->addWidget(title_, 1);
    header->addWidget(choice_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(stage_, 1);
    column->addWidget(valuesArea_);
    onThemeChange(this, [this] { refresh(); });
}

void RunPane::showFrame(const Trace& trace, std::size_t position) {
    trace_ = &trace;
    position_ = position;
    if (model_ != trace.plant.model) {
        adoptPlant();
    }
    refresh();
}

void RunPane::clear() {
    trace_ = nullptr;
    valuesArea_->hide();
    for (Tile& tile : tiles_) {
        tile.frame->hide();
        tile.part.reset();
    }
}

void RunPane::adoptPlant() {
    model_ = trace_->plant.model;
    diagrams_.clear();
    for (Tile& tile : tiles_) {
        tile.part.reset();
    }
    choice_->clear();
    choice_->addItem(tr("Those that move"));
    for (std::size_t part = 0; part < partCount(); ++part) {
        choice_->addItem(partName(part));
    }
    choice_->setVisible(partCount() > 1);
    valuesArea_->setFixedHeight(0);
}

std::size_t RunPane::partCount() const {
    return trace_->plant.network.processes().size() + (trace_->plant.observer() != nullptr ? 1 : 0);
}

QString RunPane::partName(std::size_t part) const {
    const std::vector<Process>& processes = trace_->plant.network.processes();
    return qt(part < processes.size() ? processes[part].name : model_->view.observer);
}

const Diagram& RunPane::diagramOf(std::size_t part) {
    const ObservedPlant& plant = trace_->plant;
    const bool observer = part == plant.network.processes().size();
    const Automaton* automaton = observer ? &plant.observer()->automaton : plant.automatonOf(idAt<ProcessId>(part));
    const auto [entry, isNew] = diagrams_.try_emplace(automaton);
    if (isNew && automaton != nullptr) {
        entry->second = compactDiagram(*automaton, observer ? observerContext() : plantContext(*model_));
    }
    return entry->second;
}

std::vector<std::size_t> RunPane::partsByInterest() const {
    constexpr std::size_t reach = 100;
    std::vector<std::size_t> parts;
    const auto add = [&](std::size_t part) {
        if (parts.size() < mostTiles && std::ranges::find(parts, part) == parts.end()) {
            parts.push_back(part);
        }
    };
    const auto addMovers = [&](std::size_t position) {
        for (const EdgeRef& edge : trace_->frames[position].runs[side_].edges) {
            add(index(edge.process));
        }
    };
    addMovers(position_);
    if (trace_->sides.size() == 1 && trace_->plant.observer() != nullptr) {
        add(partCount() - 1);
    }
    for (std::size_t back = 1; back <= std::min(reach, position_); ++back) {
        addMovers(position_ - back);
    }
    for (std::size_t ahead = position_; ahead < std::min(position_ + reach, trace_->frames.size()); ++ahead) {
        addMovers(ahead);
    }
    for (std::size_t part = 0; part < trace_->plant.network.processes().size(); ++part) {
        add(part);
    }
    return parts;
}

std::vector<std::size_t> RunPane::chooseParts() {
    if (choice_->currentIndex() > 0) {
        return {static_cast<std::size_t>(choice_->currentIndex() - 1)};
    }
    // Those of the last step come first and are always shown; others join while all stay readable.
    constexpr double readable = 0.58;
    std::vector<std::size_t> parts = partsByInterest();
    const std::size_t needed = std::max<std::size_t>(1, frame().runs[side_].edges.size());
    while (parts.size() > needed && bestTiling(parts).zoom < readable) {
        parts.pop_back();
    }
    std::ranges::sort(parts);
    return parts;
}

RunPane::Tiling RunPane::bestTiling(const std::vector<std::size_t>& parts) {
    constexpr double margin = 24;
    Tiling best;
    for (std::size_t columns = 1; columns <= parts.size(); ++columns) {
        const std::size_t rows = (parts.size() + columns - 1) / columns;
        Tiling tiling{std::vector<double>(columns, 1), std::vector<double>(rows, 1)};
        for (std::size_t i = 0; i < parts.size(); ++i) {
            const QSizeF size = diagramOf(parts[i]).bounds().size() + QSizeF(margin, margin);
            tiling.widths[i % columns] = std::max(tiling.widths[i % columns], size.width());
            tiling.heights[i / columns] = std::max(tiling.heights[i / columns], size.height());
        }
        const double height = stage_->height() - static_cast<double>(rows) * captionHeight;
        tiling.zoom = std::min(stage_->width() / std::reduce(tiling.widths.begin(), tiling.widths.end()),
                               height / std::reduce(tiling.heights.begin(), tiling.heights.end()));
        if (columns == 1 || tiling.zoom > best.zoom) {
            best = std::move(tiling);
        }
    }
    return best;
}

void RunPane::addTile() {
    const Tile tile{new QWidget(stage_), plainLabel(), new DiagramView};
    setLook(tile.caption, Look::Muted);
    tile.caption->setWordWrap(false);
    tile.caption->setContentsMargins(12, 0, 0, 0);
    tile.frame->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(tile.frame);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(tile.caption);
    column->addWidget(tile.view, 1);
    tiles_.push_back(tile);
}

void RunPane::layTiles(const std::vector<std::size_t>& parts) {
    constexpr double unreadable = 0.28;
    while (tiles_.size() < parts.size()) {
        addTile();
    }
    const Tiling tiling = bestTiling(parts);
    columns_ = std::max(1, static_cast<int>(tiling.widths.size()));
    for (int i = 0; i < std::ssize(tiles_); ++i) {
        grid_->setColumnStretch(i, i < std::ssize(tiling.widths) ? qRound(tiling.widths[i]) : 0);
        grid_->setRowStretch(i, i < std::ssize(tiling.heights) ? qRound(tiling.heights[i]) + 2 * captionHeight : 0);
        grid_->removeWidget(tiles_[i].frame);
        tiles_[i].frame->setVisible(i < std::ssize(parts));
        if (i < std::ssize(parts)) {
            grid_->addWidget(tiles_[i].frame, i / columns_, i % columns_);
        } else {
            tiles_[i].part.reset();
        }
    }
    grid_->activate();
    for (std::size_t i = 0; i < parts.size(); ++i) {
        fillTile(tiles_[i], parts[i], parts.size() == 1 && tiling.zoom < unreadable);
    }
}

void RunPane::fillTile(Tile& tile, std::size_t part, bool closeUp) {
    constexpr double closeUpZoom = 0.7;
    if (tile.part != part || tile.closeUp != closeUp) {
        tile.part = part;
        tile.closeUp = closeUp;
        tile.caption->setText(partName(part));
        tile.caption->setVisible(partCount() > 1);
        tile.view->setAccessibleName(partName(part));
        tile.view->setDiagram(diagramOf(part));
        tile.view->fit();
        if (closeUp) {
            tile.view->setZoom(closeUpZoom);
        }
    }
    tile.view->setHighlights(highlightsOf(part));
    // A hidden view has not yet fitted itself to its size, and panning would keep it from doing so.
    if (tile.view->isVisible()) {
        tile.view->reveal(locationOf(part));
    }
}

ItemId RunPane::locationOf(std::size_t part) const {
    const std::vector<Process>& processes = trace_->plant.network.processes();
    if (part == processes.size()) {
        return trace_->plant.view.states[frame().view.state].id;
    }
    const Configuration& configuration = frame().runs[side_].configuration;
    return configuration.empty() ? ItemId{} : processes[part].locations[configuration[part]].id;
}

Highlights RunPane::highlightsOf(std::size_t part) const {
    Highlights lit{.items = {locationOf(part)}};
    if (const auto& possible = frame().runs[side_].possible; possible && part < possible->size()) {
        for (const std::uint32_t location : (*possible)[part]) {
            lit.items.insert(trace_->plant.network.processes()[part].locations[location].id);
        }
    }
    for (const EdgeRef& edge : frame().runs[side_].edges) {
        if (index(edge.process) == part) {
            lit.items.insert(edge.edge);
        }
    }
    return lit;
}

QString RunPane::valuesMarkup(std::size_t side) const {
    const Network& network = trace_->plant.network;
    const RunState& run = frame().runs[side];
    if (run.configuration.empty()) {
        return {};
    }
    const Configuration& before = trace_->frames[position_ > 0 ? position_ - 1 : 0].runs[side].configuration;
    const std::size_t processes = network.processes().size();
    QStringList items;
    for (std::size_t i = 0; i < processes; ++i) {
        const Process& process = network.processes()[i];
        const std::string& site = process.locations[run.configuration[i]].name;
        items << valueMarkup(qt(processes > 1 ? process.name + '.' + site : site), before[i] != run.configuration[i]);
    }
    for (std::size_t i = 0; i < run.clocks.size(); ++i) {
        items << valueMarkup(qt(network.clocks()[i]) + " = " + exactText(run.clocks[i]), false);
    }
    for (std::size_t i = 0; i < network.variables().size(); ++i) {
        const std::int32_t value = run.configuration[processes + i];
        items << valueMarkup(qt(network.variables()[i].name) + " = " + QString::number(value),
                             before[processes + i] != value);
    }
    return items.join("&nbsp;&nbsp;&nbsp; ");
}

void RunPane::showValues() {
    // The strip is as high on both sides and only grows, so that the diagrams stay level and do not jump.
    int height = valuesArea_->minimumHeight();
    for (std::size_t next = 1; next <= trace_->sides.size(); ++next) {
        values_->setText(valuesMarkup((side_ + next) % trace_->sides.size()));
        height = std::max(height, values_->heightForWidth(width() - 1));
    }
    valuesArea_->setFixedHeight(std::min(height, 3 * fontMetrics().lineSpacing() + 8));
    valuesArea_->setVisible(!values_->text().isEmpty());
}

void RunPane::refresh() {
    if (trace_ == nullptr) {
        return;
    }
    const Trace::Side& side = trace_->sides[side_];
    title_->setText(QString("<span style='color:%1; font-weight:600'>%2</span>")
                        .arg((Theme::current().*side.colour).name(), side.title.toHtmlEscaped()));
    showValues();
    layout()->activate();
    layTiles(chooseParts());
}

void RunPane::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width()) {
        valuesArea_->setFixedHeight(0);
    }
    refresh();
}

void RunPane::showEvent(QShowEvent* /*event*/) {
    refresh();
}

std::vector<DiagramView*> RunPane::views() const {
    std::vector<DiagramView*> shown;
    for (const Tile& tile : tiles_) {
        if (tile.part) {
            shown.push_back(tile.view);
        }
    }
    return shown;
}

Exportable RunPane::exportable() const {
    constexpr double margin = 12;
    constexpr double titleHeight = 30;
    const std::vector<DiagramView*> shown = views();
    QSizeF cell(240, 0);
    for (const DiagramView* view : shown) {
        cell = cell.expandedTo(view->diagram().bounds().size() + QSizeF(2 * margin, captionHeight + margin));
    }
    const int rows = (static_cast<int>(shown.size()) + columns_ - 1) / columns_;
    const double valuesTop = titleHeight + rows * cell.height();
    const auto values = std::make_shared<QTextDocument>();
    values->setDefaultFont(chartFont());
    values->setDocumentMargin(margin);
    values->setHtml(values_->text());
    values->setTextWidth(columns_ * cell.width());

    const auto paint = [=, this](QPainter& painter, const Theme& theme) {
        painter.setFont(chartFont(true));
        painter.setPen(theme.*trace_->sides[side_].colour);
        painter.drawText(QPointF(margin, titleHeight - 8), trace_->sides[side_].title);
        for (int i = 0; i < std::ssize(shown); ++i) {
            const int row = i / columns_;
            const QPointF corner(i % columns_ * cell.width() + margin, titleHeight + row * cell.height());
            painter.save();
            painter.setFont(chartFont());
            painter.setPen(theme.muted);
            painter.drawText(corner + QPointF(0, margin), partCount() > 1 ? tiles_[i].caption->text() : QString());
            painter.translate(corner + QPointF(0, captionHeight) - shown[i]->diagram().bounds().topLeft());
            shown[i]->diagram().paint(painter, theme, shown[i]->highlights());
            painter.restore();
        }
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, theme.text);
        painter.save();
        painter.translate(0, valuesTop);
        values->documentLayout()->draw(&painter, context);
        painter.restore();
    };
    return {.size = {values->textWidth(), valuesTop + values->size().height()}, .paint = paint};
}

} // namespace faultscope::ui
