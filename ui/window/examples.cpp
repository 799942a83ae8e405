#include "ui/window/examples.h"

#include "core/formats/formats.h"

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

} // namespace faultscope::ui
