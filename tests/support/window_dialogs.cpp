#include "tests/support/window_dialogs.h"

#include "ui/window/files/examples.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QListView>
#include <QMessageBox>
#include <QTest>
#include <QTextDocumentFragment>

namespace faultscope::test {

DialogReplies::DialogReplies(QStringList replies) : replies_(std::move(replies)) {
    QObject::connect(&timer_, &QTimer::timeout, [this] { reply(); });
    timer_.start(5);
}

void DialogReplies::reply() {
    QWidget* modal = QApplication::activeModalWidget();
    if (auto* box = qobject_cast<QMessageBox*>(modal)) {
        messages_ << QTextDocumentFragment::fromHtml(box->text()).toPlainText();
        const QString wanted = replies_.isEmpty() ? QString() : replies_.takeFirst();
        for (QAbstractButton* button : box->buttons()) {
            if (button->text().remove('&') == wanted) {
                button->click();
                return;
            }
        }
        box->reject();
        QFAIL(qPrintable("No reply to: " + messages_.last()));
    } else if (auto* files = qobject_cast<QFileDialog*>(modal)) {
        if (replies_.isEmpty()) {
            files->reject();
            QFAIL("No reply to a file dialog");
        }
        // The suggested file, if it exists, is selected, and would win over the text.
        files->findChild<QListView*>("listView")->clearSelection();
        files->findChild<QLineEdit*>("fileNameEdit")->setText(replies_.takeFirst());
        static_cast<QDialog*>(files)->accept();
    }
}

Model example(const std::string& name) {
    for (const Model& model : ui::examples()) {
        if (model.name.starts_with(name)) {
            return model;
        }
    }
    throw std::out_of_range("There is no example named " + name);
}

} // namespace faultscope::test
