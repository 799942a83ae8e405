#pragma once

#include "core/base/message.h"

#include <QWidget>

class QLineEdit;

namespace faultscope::ui {

class Document;
class PlaceList;

/// Searches every name, label and declaration as the user types. Enter goes from one match to the next.
class FindPanel : public QWidget {
    Q_OBJECT

public:
    explicit FindPanel(Document& document, QWidget* parent = nullptr);

    void startTyping();

signals:
    void placeChosen(const faultscope::Place& place);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void search();
    void searchIn(const std::string& text, Place place);
    void goToNext();

    Document& document_;
    QLineEdit* wanted_;
    PlaceList* matches_;
};

} // namespace faultscope::ui
