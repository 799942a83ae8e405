#include "ui/window/help/welcome_page.h"

#include "ui/diagram/diagram.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/window/files/examples.h"
#include "ui/window/files/preferences.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QPainterPath>
#include <QPushButton>

namespace faultscope::ui {
namespace {

constexpr int startWidth = 250;

/// A picture of the example's first automaton above its name and summary.
class ExampleCard : public QAbstractButton {
public:
    explicit ExampleCard(const Model& example) : diagram_(example.automata.front(), plantContext(example)) {
        setText(withoutMnemonics(qt(example.name)));
        setAccessibleName(qt(example.name));
        setAccessibleDescription(qt(example.note).section('\n', 0, 0));
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
        setFocusPolicy(Qt::TabFocus);
        setMinimumWidth(200);
        setFixedHeight(pictureHeight + 5 * fontMetrics().lineSpacing() + padding);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        event->key() == Qt::Key_Return ? click() : QAbstractButton::keyPressEvent(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::current();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        QPainterPath outline;
        outline.addRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 10, 10);
        painter.fillPath(outline, theme.surface);
        paintPicture(painter, theme);
        painter.setPen(theme.raised);
        painter.drawLine(QLineF(1, pictureHeight + 0.5, width() - 1, pictureHeight + 0.5));
        const bool lit = underMouse() || hasFocus();
        painter.strokePath(outline, QPen(lit ? theme.accent : theme.border, lit ? 2 : 1));

        const QRect words = rect().adjusted(padding, pictureHeight + padding - 3, -padding, -4);
        painter.setPen(theme.muted);
        painter.drawText(words.adjusted(0, fontMetrics().lineSpacing() + 4, 0, 0), Qt::TextWordWrap,
                         accessibleDescription());
        QFont bold = font();
        bold.setWeight(QFont::DemiBold);
        painter.setFont(bold);
        painter.setPen(theme.text);
        painter.drawText(words, Qt::TextSingleLine, accessibleName());
    }

private:
    static constexpr int pictureHeight = 160;
    static constexpr int padding = 14;

    void paintPicture(QPainter& painter, const Theme& theme) const {
        const QRectF frame = QRectF(0, 0, width(), pictureHeight).adjusted(8, 8, -8, -8);
        const QRectF bounds = diagram_.bounds();
        const double scale = std::min({frame.width() / bounds.width(), frame.height() / bounds.height(), 0.7});
        painter.save();
        painter.translate(frame.center());
        painter.scale(scale, scale);
        painter.translate(-bounds.center());
        diagram_.paint(painter, theme);
        painter.restore();
    }

    Diagram diagram_;
};

QLabel* styledLabel(const QString& text, Look look) {
    QLabel* label = plainLabel(text);
    setLook(label, look);
    return label;
}

QPushButton* rowButton(const QString& iconName, const QString& text) {
    auto* button = new QPushButton(icon(iconName, &Theme::accent), ' ' + withoutMnemonics(text));
    button->setProperty("look", "row");
    button->setIconSize({18, 18});
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    return button;
}

} // namespace

WelcomePage::WelcomePage(QWidget* parent) : QScrollArea(parent) {
    auto* sheet = new QWidget;
    sheet->setMaximumWidth(1260);
    auto* row = new QHBoxLayout(sheet);
    row->setContentsMargins(40, 32, 40, 24);
    row->setSpacing(40);
    row->addWidget(makeStart());
    row->addWidget(makeExamples(), 1);
    setWidget(sheet);
    setWidgetResizable(true);
    setAlignment(Qt::AlignHCenter);
    setAccessibleName(tr("Welcome"));
}

QWidget* WelcomePage::makeStart() {
    auto* start = new QWidget;
    start->setFixedWidth(startWidth);
    auto* column = new QVBoxLayout(start);
    column->setContentsMargins({});
    column->setSpacing(2);
    auto* logo = new QLabel;
    logo->setPixmap(icon("faultscope").pixmap({56, 56}, devicePixelRatioF()));
    column->addWidget(logo);
    column->addSpacing(8);
    auto* name = new QLabel("Faultscope");
    name->setObjectName("productName");
    column->addWidget(name);
    column->addWidget(styledLabel(
        tr("Draw a timed system, and find out whether its faults can be detected, how soon, and with which sensors."),
        Look::Muted));
    column->addSpacing(18);
    const auto add = [&](const QString& iconName, const QString& text, void (WelcomePage::*signal)()) {
        QPushButton* button = rowButton(iconName, text);
        button->setObjectName(iconName);
        connect(button, &QPushButton::clicked, this, signal);
        column->addWidget(button);
    };
    add("new", tr("New model"), &WelcomePage::newRequested);
    add("open", tr("Open or import…"), &WelcomePage::openRequested);
    add("manual", tr("Read the manual"), &WelcomePage::manualRequested);
    column->addSpacing(18);
    column->addWidget(styledLabel(tr("Recent files"), Look::Heading));
    column->addSpacing(4);
    recent_ = new QVBoxLayout;
    column->addLayout(recent_);
    column->addStretch();
    return start;
}

QWidget* WelcomePage::makeExamples() {
    constexpr int columns = 3;
    auto* gallery = new QWidget;
    auto* grid = new QGridLayout(gallery);
    grid->setContentsMargins({});
    grid->setSpacing(14);
    grid->addWidget(styledLabel(tr("Examples"), Look::Title), 0, 0, 1, columns);
    int rank = 0;
    for (const Model& original : examples()) {
        const Model example = translatedExample(original);
        auto* card = new ExampleCard(example);
        connect(card, &QAbstractButton::clicked, this, [this, example] { emit exampleChosen(example); });
        grid->addWidget(card, 1 + rank / columns, rank % columns);
        ++rank;
    }
    grid->setRowStretch(grid->rowCount(), 1);
    return gallery;
}

void WelcomePage::showEvent(QShowEvent* event) {
    listRecentFiles();
    QScrollArea::showEvent(event);
}

void WelcomePage::listRecentFiles() {
    constexpr int mostShown = 6;
    while (const QLayoutItem* item = recent_->takeAt(0)) {
        delete item->widget();
        delete item;
    }
    const QStringList paths = recentFiles().mid(0, mostShown);
    for (const QString& path : paths) {
        QPushButton* button =
            rowButton("file", fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, startWidth - 50));
        button->setToolTip(plainToolTip(path));
        connect(button, &QPushButton::clicked, this, [this, path] { emit fileChosen(path); }, Qt::QueuedConnection);
        recent_->addWidget(button);
    }
    if (paths.isEmpty()) {
        recent_->addWidget(
            styledLabel(tr("None yet. Drop a UPPAAL, TChecker, libFAUDES or DESUMA file here."), Look::Muted));
    }
}

} // namespace faultscope::ui
