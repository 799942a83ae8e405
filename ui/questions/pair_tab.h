#pragma once

#include "ui/questions/finding.h"
#include "ui/traces/pair_page.h"

#include <QPointer>

namespace faultscope::ui {

/// The workspace's one page for confusing pairs: opens pairs in it, and says when the model has moved on.
class PairTab : public QObject {
    Q_OBJECT

public:
    using Search = std::function<PairOnPlant(Progress&)>;

    PairTab(Document& document, Workspace& workspace, QObject* parent = nullptr);

    /// Opens a pair that was recorded in a finding, once it has been replayed on the finding's model.
    void open(const Finding& finding, const QJsonValue& record);
    /// Opens the pair that `search` finds on a worker thread. If it throws, the status bar says why.
    void open(const Finding& finding, Search search);
    /// If the page is open, puts the pair in it without raising it, or closes it if the record is null.
    void follow(const Finding& finding, const QJsonValue& record);
    void close();

    [[nodiscard]] Job& job() { return job_; }

signals:
    /// The user added a sensor that tells a pair apart, which exceeded that bound.
    void sensorAdded(std::optional<std::int64_t> delay);

private:
    void load(const Finding& finding, Search search, bool raise);
    void createPage();
    void markOutOfDate();

    Document& document_;
    Workspace& workspace_;
    QPointer<PairPage> page_;
    Basis basis_ = Basis::Plant;
    quint64 revision_ = 0;
    Job job_;
};

} // namespace faultscope::ui
