#include "tests/support/test.h"
#include "ui/document/document.h"
#include "ui/panels/diagram_commands.h"
#include "ui/panels/events/events_panel.h"
#include "ui/panels/events/events_table.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTreeView>

namespace faultscope::ui {

class EventListTest : public QObject {
    Q_OBJECT

private slots:
    void channelsOfTheSystemSectionAreListed() {
        Model model = Document::blankModel();
        model.system.text = "chan pushed, closed[2];\nsystem " + model.automata[0].name + ';';
        QCOMPARE(observableEvents(model), (std::vector<std::string>{"closed", "pushed"}));
    }

    void longNamesAreWholeAndCanBeFiltered() {
        Model model = Document::blankModel();
        model.events = {{"fault_of_the_battery_number_1_burn", EventKind::Fault},
                        {"fault_of_the_battery_number_2_burn"},
                        {"scan", EventKind::Hidden}};
        Document document;
        document.reset(model);
        EventsPanel panel(document);
        panel.resize(250, 300);
        panel.show();
        const auto* list = panel.findChild<QTreeView*>();
        QVERIFY(list->columnWidth(EventsTable::Name) >=
                static_cast<const QAbstractItemView*>(list)->sizeHintForColumn(EventsTable::Name));
        const auto shownBy = [&](const QString& filter) {
            panel.findChild<QLineEdit*>("eventFilter")->setText(filter);
            QString rows;
            for (int row = 0; row < 3; ++row) {
                rows += list->isRowHidden(row, {}) ? '-' : '+';
            }
            return rows;
        };
        QCOMPARE(shownBy("BATTERY"), "++-");
        QCOMPARE(shownBy("burn _2"), "-+-");
        QCOMPARE(shownBy("hidden"), "--+");
        panel.goTo(model.events[0].name);
        QVERIFY(!list->isRowHidden(0, {}));
    }

    void aSpecificationIsNoView() {
        Document document;
        const EventsPanel panel(document);
        DiagramCommands commands(document, nullptr);
        const DiagramRef added = commands.addSpecification();
        QVERIFY(added.isSpecificationIn(document.model()));
        QCOMPARE(document.model().conditions.specification, "Specification");
        QCOMPARE(panel.findChild<QComboBox*>("viewChoice")->count(), 2);
        commands.remove(added);
        QVERIFY(document.model().conditions.specification.empty());
    }
};

FAULTSCOPE_TEST(EventListTest)

} // namespace faultscope::ui

#include "event_list_test.moc"
