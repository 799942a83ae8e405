#include "ui/panels/diagram_commands.h"

#include "core/formats/formats.h"
#include "core/model/rename.h"
#include "core/model/specification.h"
#include "ui/document/document.h"
#include "ui/document/fresh_names.h"
#include "ui/panels/events/event_rows.h"
#include "ui/style/controls.h"
#include "ui/style/file_dialogs.h"
#include "ui/style/text.h"

#include <QFileInfo>

namespace faultscope::ui {
namespace {

QList<FileKind> observerKinds() {
    return {{DiagramCommands::tr("Observer in TChecker's format"), {".tck"}}};
}

} // namespace

DiagramRef DiagramCommands::addAutomaton() {
    return add(tr("Add Automaton"), Automaton{.name = "Automaton"});
}

DiagramRef DiagramCommands::addObserver() {
    Location start{.id = ItemId{1}, .name = {"start"}, .initial = true, .position = Point{}};
    start.watched = observableEvents(document_.model());
    std::erase_if(start.watched, [this](const std::string& name) { return !isSeen(document_.model(), name); });
    return add(tr("Add Observer"), Observer{{.name = "Observer", .locations = {start}}});
}

DiagramRef DiagramCommands::addSpecification() {
    const Location start{.id = ItemId{1}, .name = {"start"}, .initial = true, .position = Point{}};
    return specify(tr("Add Specification"),
                   {.automaton = {.name = "Specification", .locations = {start}}, .specification = true});
}

DiagramRef DiagramCommands::importSpecification() {
    FileKind models{tr("All models"), {}};
    for (const FormatInfo& format : formats()) {
        models.suffixes << (format.canRead() ? qt(format.suffixes) : QStringList());
    }
    const QString path = askFileToOpen(parent_, tr("Import Specification"), {models});
    try {
        return path.isEmpty() ? DiagramRef{}
                              : specify(tr("Import Specification"),
                                        specificationFrom(readModel(toPath(path)).model, path.toStdString()));
    } catch (const Error& error) {
        showFailure(parent_, tr("“%1” could not be opened.").arg(QFileInfo(path).fileName()),
                    translatedWithPlace(error.message()));
        return {};
    }
}

DiagramRef DiagramCommands::specify(const QString& text, const Observer& specification) {
    document_.edit(text, [&](Model& model) { faultscope::addSpecification(model, specification); });
    return DiagramRef::named(document_.model(), document_.model().conditions.specification);
}

DiagramRef DiagramCommands::duplicate(DiagramRef diagram) {
    const Model& model = document_.model();
    return diagram.isObserver() ? add(tr("Duplicate"), model.observers.at(diagram.index))
                                : add(tr("Duplicate"), model.automata.at(diagram.index));
}

void DiagramCommands::remove(DiagramRef diagram) {
    const std::string name = diagram.in(document_.model())->name;
    document_.edit(tr("Delete"), [&](Model& model) {
        if (!diagram.isObserver()) {
            model.automata.erase(model.automata.begin() + diagram.index);
            return;
        }
        model.observers.erase(model.observers.begin() + diagram.index);
        if (model.conditions.specification == name) {
            model.conditions.specification.clear();
        }
        if (model.view.observer == name) {
            model.view.observer.clear();
            model.view.kind = model.view.kind == ViewChoice::Kind::Mask ? model.view.kind : ViewChoice::Kind::Sensors;
        }
    });
}

void DiagramCommands::rename(DiagramRef diagram, const QString& name) {
    const Automaton* automaton = diagram.in(document_.model());
    if (automaton == nullptr || qt(automaton->name) == name) {
        return;
    }
    const std::string old = automaton->name;
    try {
        document_.edit(tr("Rename"), [&](Model& model) { renameAutomaton(model, old, name.toStdString()); });
    } catch (const Error& error) {
        showFailure(parent_, tr("“%1” could not be renamed.").arg(qt(old)), translated(error.message()));
    }
}

DiagramRef DiagramCommands::importObserver() {
    const QString path = askFileToOpen(parent_, tr("Import Observer"), observerKinds());
    try {
        return path.isEmpty() ? DiagramRef{} : add(tr("Import Observer"), readObserver(toPath(path)));
    } catch (const Error& error) {
        showFailure(parent_, tr("“%1” could not be opened.").arg(QFileInfo(path).fileName()),
                    translatedWithPlace(error.message()));
        return {};
    }
}

void DiagramCommands::exportObserver(DiagramRef diagram) {
    const Observer observer = document_.model().observers.at(diagram.index);
    const QString path =
        askFileToSave(parent_, tr("Export Observer"), observerKinds(), qt(observer.automaton.name) + ".tck");
    try {
        if (!path.isEmpty()) {
            saveObserver(observer, toPath(path));
        }
    } catch (const Error& error) {
        showFailure(parent_, tr("“%1” could not be saved.").arg(QFileInfo(path).fileName()),
                    translatedWithPlace(error.message()));
    }
}

DiagramRef DiagramCommands::add(const QString& text, Automaton automaton) {
    automaton.name = unusedName(document_.model(), automaton.name);
    document_.edit(text, [&](Model& model) { model.automata.push_back(automaton); });
    return DiagramRef::automaton(static_cast<int>(document_.model().automata.size()) - 1);
}

DiagramRef DiagramCommands::add(const QString& text, Observer observer) {
    observer.automaton.name = unusedName(document_.model(), observer.automaton.name);
    document_.edit(text, [&](Model& model) { model.observers.push_back(observer); });
    return DiagramRef::observer(static_cast<int>(document_.model().observers.size()) - 1);
}

} // namespace faultscope::ui
