#include "tests/support/window_asking.h"

#include "core/formats/formats.h"
#include "ui/analysis/analysis_panel.h"
#include "ui/panels/events/events_panel.h"
#include "ui/panels/events/events_table.h"
#include "ui/style/theme.h"
#include "ui/window/editor.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QTest>
#include <QTreeView>

namespace faultscope::test {

const char* const figure1Text = R"(system:figure1
event:a
event:b
event:c
event:tau
event:f{fault:}
clock:1:x
process:A
location:A:l0{initial:}
location:A:l1{invariant: x<=3}
location:A:l2{invariant: x<=3}
location:A:l3{invariant: x<=3}
location:A:l4
location:A:l5
edge:A:l0:l1:f
edge:A:l1:l2:a{provided: x<=2}
edge:A:l1:l3:a{provided: x>2}
edge:A:l2:l4:b
edge:A:l3:l4:c
edge:A:l4:l4:tau
edge:A:l0:l5:a
edge:A:l0:l5:b
edge:A:l0:l5:c
edge:A:l5:l5:tau
)";

AskingWindow::AskingWindow(const std::string& text) {
    if (qApp->styleSheet().isEmpty()) {
        ui::applyAppearance(ui::Appearance::Light);
    }
    if (!text.empty()) {
        document().reset(readModel(text, Format::TChecker).model);
    }
    resize(1280, 720);
    show();
    activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(this));
}

QStringList AskingWindow::texts(const QString& name) const {
    QStringList found;
    for (const QLabel* label : findChildren<QLabel*>(name)) {
        if (label->isVisible()) {
            found << label->text();
        }
    }
    return found;
}

void AskingWindow::click(const QString& name) {
    auto* button = visible<QAbstractButton>(name);
    QVERIFY2(button != nullptr && button->isEnabled(), qPrintable(name));
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    settle();
}

void AskingWindow::type(const QString& name, const QString& text) {
    auto* field = visible<QWidget>(name);
    QVERIFY2(field != nullptr, qPrintable(name));
    if (!field->isEnabled()) {
        click(name + "Given");
    }
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
    press(Qt::Key_Return);
}

void AskingWindow::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QWidget* focus = QApplication::focusWidget();
    QTest::keyClick(focus != nullptr ? focus : this, key, modifiers);
    settle();
}

void AskingWindow::ask(const QString& key) {
    editor().analysis().choose(key);
    press(Qt::Key_F5);
}

void AskingWindow::toggleSensor(const std::string& event) {
    auto* list = findChild<ui::EventsPanel*>()->findChild<QTreeView*>();
    const int row = findChild<ui::EventsTable*>()->rowOf(event);
    QVERIFY(row >= 0);
    list->setCurrentIndex(list->model()->index(row, ui::EventsTable::Name));
    QTest::keyClick(list, Qt::Key_Space);
}

void AskingWindow::settle() {
    QVERIFY(QTest::qWaitFor([this] { return !editor().analysis().running(); }, 120'000));
    QCoreApplication::processEvents();
}

} // namespace faultscope::test
