#pragma once

#include "ui/document/document.h"

#include <QMainWindow>

#include <memory>

class QStackedWidget;

namespace faultscope::ui {

class Autosave;
class DocumentFile;
class Editor;
class StatusBar;

/// A window on one document: the welcome page or the editor, under the menus. It starts on the editor.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(std::shared_ptr<Document> document = std::make_shared<Document>());
    ~MainWindow() override;

    /// A window on the welcome page that deletes itself when it is closed.
    static MainWindow* openNew();
    /// Of a window that has no size to remember, on a screen with that much room.
    static QSize firstSize(QSize available);
    /// Replaces every window by one in the present language, with the same document and history.
    static void reopenAll();

    [[nodiscard]] Document& document() const { return *document_; }
    [[nodiscard]] DocumentFile& file() const { return *file_; }
    [[nodiscard]] Editor& editor() const { return *editor_; }

    [[nodiscard]] bool isEditing() const;
    /// Goes back to the welcome page, unless the user objects.
    void closeModel();
    /// Opens the first file here and each other one in a window of its own.
    void openFiles(const QStringList& paths);
    /// Offers each draft that a killed program has left.
    void offerRecovery();
    void askForFaults();

signals:
    void editingChanged(bool editing);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void makeWelcome();
    void followFile();
    void setEditing(bool editing);
    void greet(bool imported, const std::vector<Message>& notes);
    void updateTitle();
    void remember() const;

    std::shared_ptr<Document> document_;
    StatusBar* status_;
    QStackedWidget* pages_;
    Editor* editor_;
    DocumentFile* file_;
    Autosave* autosave_;
};

} // namespace faultscope::ui
