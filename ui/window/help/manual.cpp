#include "ui/window/help/manual.h"

#include "ui/style/controls.h"
#include "ui/style/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QDialog>
#include <QDir>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>
#include <QToolButton>

namespace faultscope::ui {
namespace {

constexpr int widestPicture = 730;

/// The anchor that links use for a heading.
QString slugOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

QString titleOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readLine()).remove('#').remove('`').trimmed() : path;
}

QListWidget* makeContents(ManualBrowser* browser) {
    QStringList names = QDir(":/docs").entryList({"*.md"}, QDir::Files, QDir::Name);
    for (const char* early : {"asking.md", "modelling.md", "editing.md", "window.md", "tutorial.md"}) {
        if (names.removeOne(early)) {
            names.prepend(early);
        }
    }
    auto* contents = new QListWidget;
    contents->setAccessibleName(ManualBrowser::tr("Contents"));
    contents->setWordWrap(true);
    contents->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    contents->setFixedWidth(200);
    for (const QString& name : names) {
        contents->addItem(titleOf(":/docs/" + name));
    }
    QObject::connect(contents, &QListWidget::currentRowChanged, browser,
                     [browser, names](int row) { browser->setSource(QUrl("qrc:/docs/" + names.value(row))); });
    QObject::connect(browser, &QTextBrowser::sourceChanged, contents, [contents, names](const QUrl& url) {
        const QSignalBlocker quiet(contents);
        contents->setCurrentRow(static_cast<int>(names.indexOf(url.fileName())));
    });
    contents->setCurrentRow(0);
    return contents;
}

void typesetTable(QTextTable& table) {
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderBrush(Theme::current().border);
    format.setCellPadding(5);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table.setFormat(format);
}

} // namespace

ManualBrowser::ManualBrowser(QWidget* parent) : QTextBrowser(parent) {
    setOpenExternalLinks(true);
    setAccessibleName(tr("Manual"));
    connect(this, &QTextBrowser::sourceChanged, this, &ManualBrowser::typeset);
    onThemeChange(this, [this] { reload(); });
}

void ManualBrowser::doSetSource(const QUrl& url, QTextDocument::ResourceType /*type*/) {
    const QUrl target = source().resolved(url);
    if (!QFile::exists(':' + target.path())) {
        return; // A link into the source tree.
    }
    QTextBrowser::doSetSource(target, QTextDocument::MarkdownResource);
    if (target.hasFragment()) {
        scrollToAnchor(target.fragment());
    }
}

QVariant ManualBrowser::loadResource(int type, const QUrl& url) {
    if (type != QTextDocument::ImageResource) {
        return QTextBrowser::loadResource(type, url);
    }
    QImage picture(':' + source().resolved(url).path());
    if (picture.width() > widestPicture) {
        picture = picture.scaledToWidth(qRound(widestPicture * devicePixelRatioF()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
    }
    return picture;
}

void ManualBrowser::typeset() {
    // Qt's Markdown gives headings no anchors, and leaves them and tables no room.
    QTextCursor batch(document());
    batch.beginEditBlock();
    document()->setDocumentMargin(20);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        QTextCursor cursor(block);
        if (format.headingLevel() > 0) {
            format.setTopMargin(block == document()->begin() ? 0 : 18);
            format.setBottomMargin(6);
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({slugOf(block.text())});
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(anchor);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(Theme::current().window);
        }
        cursor.setBlockFormat(format);
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            typesetTable(*table);
        }
    }
    batch.endEditBlock();
}

void showManual(QWidget* owner) {
    auto* window = owner->findChild<QDialog*>("manualWindow");
    if (window == nullptr) {
        window = new QDialog(owner);
        window->setObjectName("manualWindow");
        window->setWindowTitle(ManualBrowser::tr("Manual"));
        window->resize(1020, 640);
        auto* browser = new ManualBrowser;
        QAction* back = command(window, "previous", ManualBrowser::tr("Back"), QKeySequence::Back,
                                [browser] { browser->backward(); });
        back->setEnabled(false);
        QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
        auto* side = new QVBoxLayout;
        side->addWidget(toolButton(back));
        side->addWidget(makeContents(browser));
        auto* row = new QHBoxLayout(window);
        row->addLayout(side);
        row->addWidget(browser, 1);
    }
    window->show();
    window->raise();
    window->activateWindow();
}

} // namespace faultscope::ui
