#include "ui/questions/observers/found_observer.h"

#include "core/formats/formats.h"
#include "core/layout/label_text.h"
#include "ui/document/document.h"
#include "ui/document/fresh_names.h"
#include "ui/document/layout_thread.h"
#include "ui/workspace/workspace.h"

#include <QCoreApplication>
#include <QJsonDocument>

#include <algorithm>

namespace faultscope::ui {
namespace {

Observer behaviourOf(Observer observer) {
    observer.automaton.name.clear();
    observer.automaton.note.clear();
    for (Location& location : observer.automaton.locations) {
        location.position.reset();
        clearOffsets(location);
    }
    for (Edge& edge : observer.automaton.edges) {
        edge.nails.clear();
        edge.curved = false;
        clearOffsets(edge);
    }
    return observer;
}

void adoptObserver(Document& document, Workspace& workspace, Observer observer, bool apply) {
    const std::vector<Observer>& present = document.model().observers;
    const auto same = std::ranges::find(present, behaviourOf(observer), behaviourOf);
    const bool fresh = same == present.end();
    const std::string name = fresh ? unusedName(document.model(), observer.automaton.name) : same->automaton.name;
    observer.automaton.name = name;
    const QString step = fresh ? QCoreApplication::translate("ObserverQuestion", "Add Observer")
                               : QCoreApplication::translate("ObserverQuestion", "Apply Observer");
    document.edit(step, [&](Model& model) {
        if (fresh) {
            model.observers.push_back(observer);
        }
        if (apply) {
            model.view.kind = ViewChoice::Kind::Observer;
            model.view.observer = name;
        }
    });
    workspace.reveal({.automaton = name});
}

} // namespace

QJsonValue observerRecord(const Observer& observer) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(writeModel({.observers = {observer}}, Format::Faultscope)))
        .object();
}

std::optional<Observer> observerFrom(const QJsonValue& record) {
    try {
        const Model holder =
            readModel(QJsonDocument(record.toObject()).toJson().toStdString(), Format::Faultscope).model;
        return holder.observers.empty() ? std::nullopt : std::optional(holder.observers.front());
    } catch (const Error&) {
        return std::nullopt;
    }
}

void openObserver(const QuestionContext& context, const QJsonValue& record, bool apply) {
    const std::optional<Observer> observer = observerFrom(record);
    if (!observer) {
        return;
    }
    // Another document may be opened while Graphviz works.
    auto* receiver = new QObject(&context.document);
    QObject::connect(&context.document, &Document::wasReset, receiver, [receiver] { delete receiver; });
    arrangeLater(observer->automaton, withDiagramFont(observerContext()), receiver,
                 [context, receiver, apply, timescale = observer->timescale](Automaton arranged) {
                     receiver->deleteLater();
                     adoptObserver(context.document, context.workspace, {std::move(arranged), timescale}, apply);
                 });
}

} // namespace faultscope::ui
