#include "ui/window/files/examples.h"

#include "core/formats/formats.h"

#include <QCoreApplication>
#include <QDir>

namespace faultscope::ui {

const std::vector<Model>& examples() {
    static const std::vector<Model> models = [] {
        std::vector<Model> found;
        for (const QFileInfo& entry : QDir(":/examples").entryInfoList({"*.fscope"}, QDir::Files, QDir::Name)) {
            if (QFile file(entry.filePath()); file.open(QIODevice::ReadOnly)) {
                found.push_back(readModel(file.readAll().toStdString(), Format::Faultscope).model);
            }
        }
        return found;
    }();
    return models;
}

Model translatedExample(Model example) {
    // scripts/translations puts these texts into the catalogues.
    const auto reword = [](std::string& text) {
        text = QCoreApplication::translate("Examples", text.c_str()).toStdString();
    };
    reword(example.name);
    reword(example.note);
    for (Automaton& automaton : example.automata) {
        reword(automaton.note);
    }
    for (Observer& observer : example.observers) {
        reword(observer.automaton.note);
    }
    return example;
}

} // namespace faultscope::ui
