#pragma once

#include "core/model/model.h"

#include <QWidget>

#include <string>
#include <vector>

class QComboBox;
class QLabel;
class QLineEdit;
class QTreeView;

namespace faultscope::ui {

class Document;
class EventsTable;

/// The event table under the choice of view: sensors, a mask or an observer.
class EventsPanel : public QWidget {
    Q_OBJECT

public:
    explicit EventsPanel(Document& document, QWidget* parent = nullptr);

    /// For the dock's title bar.
    [[nodiscard]] QList<QAction*> tools() const { return {add_, remove_}; }
    void goTo(const std::string& event);

signals:
    void eventChosen(const std::string& name);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void makeActions();
    void makeList();
    [[nodiscard]] std::vector<std::string> chosenEvents(bool onlyObservable) const;
    void announceCurrent();
    void addEvent();
    void chooseView(int rank);
    void changeChosen(const QString& text, bool onlyObservable, void (*change)(Model&, const std::string&));
    void refresh();
    void applyFilter();
    void fitColumns();

    Document& document_;
    EventsTable* table_;
    QComboBox* view_;
    QLineEdit* filter_;
    QTreeView* list_;
    QLabel* hint_;
    QWidget* maskTools_;
    QAction* add_ = nullptr;
    QAction* remove_ = nullptr;
    QAction* group_ = nullptr;
    QAction* separate_ = nullptr;
    QAction* elements_ = nullptr;
};

} // namespace faultscope::ui
