#include "ui/window/main_window.h"

#include "ui/panels/events/faults_dialog.h"
#include "ui/style/controls.h"
#include "ui/style/text.h"
#include "ui/window/banners.h"
#include "ui/window/editor.h"
#include "ui/window/files/autosave.h"
#include "ui/window/files/document_file.h"
#include "ui/window/help/manual.h"
#include "ui/window/help/welcome_page.h"
#include "ui/window/menus.h"
#include "ui/window/page_tabs.h"
#include "ui/window/status_bar.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QLayout>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>

namespace faultscope::ui {
namespace {

constexpr QSize comfortableSize(1440, 900);

QStringList localFiles(const QMimeData& dropped) {
    QStringList paths;
    for (const QUrl& url : dropped.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

QString titleOf(const Draft& draft) {
    try {
        const QString title = draft.origin().isEmpty() ? qt(draft.read().name) : QFileInfo(draft.origin()).fileName();
        return title.isEmpty() ? DocumentFile::tr("Untitled") : title;
    } catch (const Error&) {
        return DocumentFile::tr("Untitled"); // Recovering it will say what is wrong.
    }
}

auto askToRecover(QWidget* parent, const Draft& draft, const QString& title) {
    QMessageBox box(parent);
    box.setIcon(QMessageBox::Question);
    setWording(box, MainWindow::tr("Recover the unsaved changes to “%1”?").arg(title),
               MainWindow::tr("Faultscope did not close properly. It kept your work as of %1.")
                   .arg(QLocale().toString(draft.time(), QLocale::ShortFormat)));
    box.setDefaultButton(box.addButton(MainWindow::tr("Recover"), QMessageBox::AcceptRole));
    box.addButton(QMessageBox::Discard);
    box.setEscapeButton(box.addButton(MainWindow::tr("Not Now"), QMessageBox::RejectRole));
    box.exec();
    return box.buttonRole(box.clickedButton());
}

} // namespace

MainWindow::MainWindow(std::shared_ptr<Document> document)
    : document_(std::move(document)), status_(new StatusBar(this)), pages_(new QStackedWidget(this)),
      editor_(new Editor(*document_, *status_)), file_(new DocumentFile(*document_, this)),
      autosave_(new Autosave(*document_, this)) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    setStatusBar(status_);
    pages_->addWidget(editor_);
    setCentralWidget(pages_);
    addMenus(*this);
    followFile();
    setEditing(true);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        resize(firstSize(screen()->availableSize()));
    }
}

MainWindow::~MainWindow() {
    // Children would outlive the document, which is a member.
    document_->disconnect(this);
    delete autosave_;
    delete file_;
    delete pages_;
}

QSize MainWindow::firstSize(QSize available) {
    // The frame is not known until the window is shown.
    constexpr QSize frame(16, 56);
    return comfortableSize.boundedTo(available - frame);
}

MainWindow* MainWindow::openNew() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setEditing(false);
    if (const QWidget* other = QApplication::activeWindow(); other != nullptr && !other->isMaximized()) {
        window->move(other->pos() + QPoint(32, 32));
    }
    const bool firstStart = !QSettings().contains("geometry");
    firstStart && window->size() != comfortableSize ? window->showMaximized() : window->show();
    return window;
}

void MainWindow::reopenAll() {
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        auto* old = qobject_cast<MainWindow*>(widget);
        if (old == nullptr || !old->isVisible()) {
            continue;
        }
        old->remember();
        auto* window = new MainWindow(old->document_);
        window->setAttribute(Qt::WA_DeleteOnClose);
        window->setEditing(old->isEditing());
        window->show();
        old->hide();
        old->deleteLater();
    }
}

bool MainWindow::isEditing() const {
    return pages_->currentWidget() == editor_;
}

void MainWindow::closeModel() {
    if (file_->start(Document::blankModel())) {
        setEditing(false);
    }
}

void MainWindow::openFiles(const QStringList& paths) {
    for (qsizetype rank = 0; rank < paths.size(); ++rank) {
        (rank == 0 ? this : openNew())->file().open(paths[rank]);
    }
}

void MainWindow::offerRecovery() {
    for (const Draft& draft : Draft::abandoned()) {
        const QString title = titleOf(draft);
        const QMessageBox::ButtonRole answer = askToRecover(this, draft, title);
        try {
            if (answer == QMessageBox::AcceptRole) {
                Model model = draft.read();
                MainWindow* window = isEditing() ? openNew() : this;
                window->document_->reset(std::move(model), draft.origin());
                window->document_->markModified();
                window->setEditing(true);
                if (window->autosave_->flush()) {
                    draft.discard();
                }
            } else if (answer == QMessageBox::DestructiveRole) {
                draft.discard();
            }
        } catch (const Error& error) {
            showFailure(this, tr("“%1” could not be opened.").arg(title), translatedWithPlace(error.message()));
        }
    }
}

void MainWindow::askForFaults() {
    auto* dialog = new FaultsDialog(*document_, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(file_->mayDiscard());
    if (event->isAccepted()) {
        remember();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFiles(*event->mimeData()).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that the file manager does not wait for our questions.
    QMetaObject::invokeMethod(
        this, [this, paths = localFiles(*event->mimeData())] { openFiles(paths); }, Qt::QueuedConnection);
    event->acceptProposedAction();
}

void MainWindow::makeWelcome() {
    auto* welcome = new WelcomePage;
    pages_->addWidget(welcome);
    connect(welcome, &WelcomePage::newRequested, this, [this] { file_->start(Document::blankModel()); });
    connect(welcome, &WelcomePage::openRequested, file_, &DocumentFile::askToOpen);
    connect(welcome, &WelcomePage::manualRequested, this, [this] { showManual(this); });
    connect(welcome, &WelcomePage::fileChosen, file_, &DocumentFile::open);
    connect(welcome, &WelcomePage::exampleChosen, file_, &DocumentFile::start);
}

void MainWindow::followFile() {
    Banners* banners = &editor_->banners();
    connect(document_.get(), &Document::changed, this, &MainWindow::updateTitle);
    connect(document_.get(), &Document::filePathChanged, this, &MainWindow::updateTitle);
    connect(document_.get(), &Document::modifiedChanged, this, &MainWindow::updateTitle);
    connect(file_, &DocumentFile::opened, this, &MainWindow::greet);
    connect(file_, &DocumentFile::loadingChanged, this, [this](bool loading) {
        status_->setProgress(loading ? tr("Opening…") : QString());
        status_->setVisible(loading || isEditing());
    });
    connect(file_, &DocumentFile::saved, this, [this, banners] {
        banners->dismiss(Banners::Topic::Disk);
        status_->say(tr("Saved “%1”.").arg(file_->title()));
    });
    connect(file_, &DocumentFile::changedOnDisk, this, [this, banners](bool removed) {
        if (removed) {
            banners->post(Banners::Topic::Disk, tr("“%1” is no longer on the disk.").arg(file_->title()),
                          command(this, "saveAgain", tr("Save"), {}, [this] { file_->save(); }));
        } else {
            banners->post(Banners::Topic::Disk, tr("“%1” was changed by another program.").arg(file_->title()),
                          command(this, "reload", tr("Reload"), {}, [this] { file_->reload(); }));
        }
    });
    connect(autosave_, &Autosave::failed, banners, [banners](const QString& reason) {
        banners->post(Banners::Topic::Autosave, tr("Your changes cannot be kept for recovery: %1").arg(reason));
    });
}

void MainWindow::setEditing(bool editing) {
    if (!editing && pages_->count() == 1) {
        makeWelcome();
    }
    // The editor must never be in front without the bars around it: its docks do not shrink as they grew.
    if (!editing) {
        pages_->setCurrentIndex(1);
    }
    status_->setVisible(editing);
    emit editingChanged(editing);
    if (editing) {
        layout()->activate();
        pages_->setCurrentIndex(0);
    }
    if (QWidget* front = editing ? editor_->tabs().currentWidget() : pages_->currentWidget()) {
        front->setFocus();
    }
    updateTitle();
}

void MainWindow::greet(bool imported, const std::vector<Message>& notes) {
    setEditing(true);
    QStringList skipped;
    for (const Message& note : notes) {
        skipped << translatedWithPlace(note);
    }
    editor_->banners().dismissAll();
    editor_->banners().post(Banners::Topic::Note, qt(document_->model().note).trimmed());
    editor_->banners().post(Banners::Topic::Import, skipped.join('\n'));
    if (imported && !namesFault(document_->model())) {
        askForFaults();
    }
}

void MainWindow::updateTitle() {
    // A doubled placeholder stands for itself.
    setWindowTitle(isEditing() ? file_->title().replace("[*]", "[*][*]") + "[*] – Faultscope" : "Faultscope");
    setWindowModified(isEditing() && document_->isModified());
}

void MainWindow::remember() const {
    QSettings().setValue("geometry", saveGeometry());
    editor_->rememberLayout();
}

} // namespace faultscope::ui
