#pragma once

#include <QTextBrowser>

namespace faultscope::ui {

/// Shows the Markdown pages that are compiled in, and follows their links.
class ManualBrowser : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualBrowser(QWidget* parent = nullptr);

protected:
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override;
    QVariant loadResource(int type, const QUrl& url) override;

private:
    void typeset();
};

/// Opens the manual in a window of its own, or raises the one that `owner` has.
void showManual(QWidget* owner);

} // namespace faultscope::ui
