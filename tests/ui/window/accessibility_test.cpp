#include "tests/support/test.h"
#include "tests/support/window_asking.h"
#include "tests/support/window_dialogs.h"
#include "ui/questions/observers/game_page.h"
#include "ui/traces/trace_page.h"

#include <QAbstractButton>
#include <QAccessible>

using namespace faultscope;
using namespace faultscope::test;
using namespace faultscope::ui;

namespace {

/// The controls that a screen reader could not name, and the buttons that show neither words nor a tool tip.
QString namelessIn(const QWidget& window) {
    QStringList found;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        const bool control = widget->focusPolicy() & Qt::TabFocus && widget->focusProxy() == nullptr;
        if (!widget->isVisible() || !control) {
            continue;
        }
        const bool mute = button != nullptr && button->text().isEmpty() && button->toolTip().isEmpty();
        if (mute || QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty()) {
            found << QString("%1 %2 in %3")
                         .arg(widget->metaObject()->className(), widget->objectName(),
                              widget->parent()->metaObject()->className());
        }
    }
    return found.join("; ");
}

} // namespace

class AccessibilityTest : public QObject {
    Q_OBJECT

private slots:
    void everyControlHasAName() {
        AskingWindow window;
        window.document().reset(example("Figure 1"));
        QStringList nameless;
        for (const char* question :
             {"check", "sensors", "trade-off", "mask", "synthesize", "cheapest", "cost", "permissive"}) {
            window.ask(question);
            QVERIFY2(window.findChild<QWidget*>(question) != nullptr, question);
            nameless << namelessIn(window);
        }
        QTRY_VERIFY(window.visible<GamePage>() != nullptr);
        nameless << namelessIn(window);
        window.toggleSensor("a");
        window.toggleSensor("b");
        window.ask("check");
        QVERIFY(window.visible<TracePage>() != nullptr);
        nameless << namelessIn(window);
        window.press(Qt::Key_F6);
        nameless << namelessIn(window);
        const Automaton plant = window.document().model().automata.front();
        for (const ItemId item : {plant.locations.front().id, plant.edges.front().id}) {
            window.document().select({DiagramRef::automaton(0), {item}});
            QCoreApplication::processEvents();
            nameless << namelessIn(window);
        }
        nameless.removeAll({});
        nameless.removeDuplicates();
        QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join('\n')));
    }
};

FAULTSCOPE_TEST(AccessibilityTest)
#include "accessibility_test.moc"
