#include "ui/canvas/fix_bar.h"

#include "ui/canvas/canvas.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include <algorithm>
#include <utility>

namespace faultscope::ui {
namespace {

constexpr std::size_t mostRows = 2;

/// The name that a problem would have declared; empty if it is another kind of problem.
std::string unknownNameOf(const Problem& problem) {
    const auto fix =
        std::ranges::find_if(problem.fixes, [](const QuickFix& f) { return f.kind != QuickFix::Kind::Replace; });
    return fix != problem.fixes.end() ? fix->name : std::string();
}

QString iconOf(const Repair& repair) {
    static const QMap<QString, QString> icons{{"observable", "sensor"}, {"integer", "declarations"}};
    return icons.value(repair.role, repair.role);
}

} // namespace

std::vector<Repair> repairsOf(const Problem& problem, bool observer) {
    std::vector<Repair> repairs;
    for (const QuickFix& fix : problem.fixes) {
        switch (fix.kind) {
        case QuickFix::Kind::DeclareEvent:
            repairs.push_back({fix, EventKind::Observable, FixBar::tr("Observable event"), "observable"});
            if (!observer) {
                repairs.push_back({fix, EventKind::Hidden, FixBar::tr("Hidden event"), "hidden"});
                repairs.push_back({fix, EventKind::Fault, FixBar::tr("Fault"), "fault"});
            }
            break;
        case QuickFix::Kind::DeclareClock:
            repairs.push_back({.fix = fix, .text = FixBar::tr("Clock"), .role = "clock"});
            break;
        case QuickFix::Kind::DeclareInteger:
            repairs.push_back({.fix = fix, .text = FixBar::tr("Integer"), .role = "integer"});
            break;
        case QuickFix::Kind::Replace:
            repairs.push_back({.fix = fix, .text = translated(fix.title()), .role = "replace"});
            break;
        }
    }
    return repairs;
}

FixBar::FixBar(Canvas& canvas) : QFrame(&canvas), canvas_(canvas) {
    setAccessibleName(tr("Unknown names"));
    setLook(this, Look::Card);
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);
    auto* dismiss = new QToolButton(this);
    dismiss->setIcon(icon("close", &Theme::muted));
    dismiss->setToolTip(tr("Not now"));
    dismiss->setAccessibleName(dismiss->toolTip());
    dismiss->setFocusPolicy(Qt::NoFocus);
    connect(dismiss, &QToolButton::clicked, this, [this] {
        for (const Problem* problem : canvas_.problemsOf({})) {
            dismissed_.insert(unknownNameOf(*problem));
        }
        refresh();
    });
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 6, 6);
    layout->addWidget(dismiss, 0, Qt::AlignTop);
    hide();
    connect(&canvas.edited().document(), &Document::wasReset, this, [this] { dismissed_.clear(); });
}

void FixBar::refresh() {
    std::vector<const Problem*> problems = canvas_.problemsOf({});
    std::ranges::stable_partition(
        problems, [this](const Problem* p) { return canvas_.edited().selected().contains(p->message.place.item); });
    if (rows_ != nullptr) {
        // One of its buttons may be in the middle of a click.
        layout()->removeWidget(rows_);
        rows_->hide();
        std::exchange(rows_, nullptr)->deleteLater();
    }
    offered_.clear();
    std::set<std::string> names;
    for (const Problem* problem : problems) {
        const std::string name = unknownNameOf(*problem);
        if (!name.empty() && !dismissed_.contains(name) && names.size() < mostRows && names.insert(name).second) {
            addRow(name, repairsOf(*problem, canvas_.shown().isObserver()));
        }
    }
    setVisible(rows_ != nullptr);
    if (rows_ != nullptr) {
        qobject_cast<QBoxLayout*>(layout())->insertWidget(0, rows_);
        rows_->show();
        keepAtBottom();
    }
}

void FixBar::addRow(const std::string& name, const std::vector<Repair>& repairs) {
    if (rows_ == nullptr) {
        rows_ = new QWidget(this);
        (new QVBoxLayout(rows_))->setContentsMargins({});
        rows_->layout()->setSpacing(4);
    }
    auto* row = new QHBoxLayout;
    row->setSpacing(5);
    qobject_cast<QBoxLayout*>(rows_->layout())->addLayout(row);
    QLabel* label = plainLabel(tr("Declare “%1” as").arg(fontMetrics().elidedText(qt(name), Qt::ElideRight, 140)));
    label->setWordWrap(false);
    row->addWidget(label);
    for (const Repair& repair : repairs) {
        if (repair.fix.kind == QuickFix::Kind::Replace) {
            continue;
        }
        auto* button = new QPushButton;
        button->setObjectName(qt(name) + ' ' + repair.role);
        button->setText(repair.text);
        button->setIcon(icon(iconOf(repair), repair.kind == EventKind::Fault ? &Theme::fault : &Theme::text));
        button->setAccessibleName(label->text() + ' ' + repair.text);
        button->setToolTip(offered_.empty() ? QKeySequence(Qt::ALT | Qt::Key_Return).toString(QKeySequence::NativeText)
                                            : QString());
        // The line that is being typed keeps the focus.
        button->setFocusPolicy(Qt::NoFocus);
        setLook(button, Look::Chip);
        connect(button, &QToolButton::clicked, this,
                [this, repair] { canvas_.edited().document().applyFix(repair.fix, repair.kind); });
        row->addWidget(button);
        offered_.push_back(repair);
    }
    row->addStretch();
}

void FixBar::keepAtBottom() {
    layout()->activate();
    resize(sizeHint().boundedTo(canvas_.size()));
    move((canvas_.width() - width()) / 2, canvas_.height() - height() - 10);
}

void FixBar::applyFirst() {
    canvas_.edited().document().findProblemsNow();
    if (!offered_.empty()) {
        const Repair first = offered_.front();
        canvas_.edited().document().applyFix(first.fix, first.kind);
    }
}

} // namespace faultscope::ui
