#pragma once

#include "core/model/model.h"

#include <QScrollArea>

class QVBoxLayout;

namespace faultscope::ui {

/// What a window without a model shows: ways to start, recent files and the examples.
class WelcomePage : public QScrollArea {
    Q_OBJECT

public:
    explicit WelcomePage(QWidget* parent = nullptr);

signals:
    void newRequested();
    void openRequested();
    void manualRequested();
    void fileChosen(const QString& path);
    void exampleChosen(const faultscope::Model& example);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeStart();
    QWidget* makeExamples();
    void listRecentFiles();

    QVBoxLayout* recent_ = nullptr;
};

} // namespace faultscope::ui
