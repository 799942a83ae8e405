#include "ui/panels/text_pages.h"

#include "ui/panels/code_edit.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QComboBox>

namespace faultscope::ui {
namespace {

/// A problem names a vector by its rank from 1, as its item. This finds that vector's line.
Place lineOfVector(const QString& text, const Place& place) {
    Place line;
    std::uint32_t rank = 0;
    for (const QString& part : text.split('\n')) {
        line.length = static_cast<int>(part.toUtf8().size());
        if (!parseVectors(part).empty() && ItemId{++rank} == place.item) {
            break;
        }
        line.offset += line.length + 1;
    }
    return line;
}

} // namespace

QString titleOf(TextPart part) {
    return QStringList{TextPage::tr("Declarations"), TextPage::tr("System"), TextPage::tr("Note")}.at(
        static_cast<int>(part));
}

QIcon iconOf(TextPart part) {
    return icon(QStringList{"declarations", "system", "note"}.at(static_cast<int>(part)), &Theme::muted);
}

std::optional<TextPart> textPartAt(const Place& place) {
    if (place.field == Field::Declarations) {
        return TextPart::Declarations;
    }
    return place.field == Field::System ? std::optional(TextPart::System) : std::nullopt;
}

std::vector<SyncVector> parseVectors(const QString& text) {
    std::vector<SyncVector> vectors;
    for (const QString& line : text.split('\n')) {
        SyncVector vector;
        for (const QString& part : line.split(':')) {
            QString event = part.section('@', 1).trimmed();
            const bool weak = event.endsWith('?');
            event.chop(weak ? 1 : 0);
            if (!part.trimmed().isEmpty()) {
                vector.parts.push_back({part.section('@', 0, 0).trimmed().toStdString(), event.toStdString(), weak});
            }
        }
        if (!vector.parts.empty()) {
            vectors.push_back(vector);
        }
    }
    return vectors;
}

QString vectorsText(const std::vector<SyncVector>& vectors) {
    QStringList lines;
    for (const SyncVector& vector : vectors) {
        QStringList parts;
        for (const SyncVector::Part& part : vector.parts) {
            parts << qt(part.automaton + '@' + part.event + (part.weak ? "?" : ""));
        }
        lines << parts.join(" : ");
    }
    return lines.join('\n');
}

TextPage::TextPage(Document& document, TextPart part, QWidget* parent)
    : Form(document, parent), document_(document), part_(part) {
    const auto model = Subject<Model>::at(document, tr("Change Text"), [](auto& all) { return &all; });
    if (part == TextPart::Declarations) {
        fillDeclarations();
    } else if (part == TextPart::System) {
        fillSystem(model);
    } else {
        addLabel({"name", tr("Name of the model")}, Field::None, model.text(&Model::name));
        addProse({"note", tr("Shown whenever the model is opened")}, 0, model.text(&Model::note));
    }
}

void TextPage::goTo(const Place& place) {
    if (part_ == TextPart::Declarations) {
        setScope(DiagramRef::named(document_.model(), place.automaton));
    }
    if (part_ == TextPart::System && place.item != ItemId{}) {
        auto* vectors = findChild<CodeEdit*>("vectors");
        vectors->goTo(lineOfVector(vectors->toPlainText(), place));
    } else if (code_ != nullptr) {
        code_->goTo(place);
    }
}

void TextPage::fillDeclarations() {
    scopes_ = new QComboBox;
    scopes_->setObjectName("scope");
    scopes_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    scopes_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    addWidget(tr("Declared in"), scopes_);
    const auto label = Subject<Label>::at(document_, tr("Change Text"), [this](auto& model) {
        auto* automaton = scope_.in(model);
        return automaton == nullptr ? &model.declarations : &automaton->declarations;
    });
    code_ = addCode({"declarations", tr("Clocks, integers, constants, channels, types and functions, as in UPPAAL"),
                     tr("For example: %1").arg("clock x;  int[0,3] n;  const int N = 4;")},
                    Field::Declarations, 0, label.text(&Label::text));
    listScopes();
    connect(&document_, &Document::diagramsChanged, this, &TextPage::listScopes);
    connect(scopes_, &QComboBox::activated, this,
            [this](int rank) { setScope(rank == 0 ? DiagramRef{} : DiagramRef::all(document_.model()).at(rank - 1)); });
}

void TextPage::fillSystem(const Subject<Model>& model) {
    code_ = addCode({"system", tr("Instances and the system line. Leave it empty to run each automaton once."),
                     tr("For example: %1").arg("Left = Pump(1);  system Left, Valve;")},
                    Field::System, 0, model.text(&Model::system));
    CodeEdit* vectors =
        addCode({"vectors",
                 tr("Synchronisation vectors for independent events, one a line. A ? marks a part that may stay out."),
                 tr("For example: %1").arg("Pump@start : Valve@open?")},
                Field::None, 0,
                model.bind<std::string>(
                    [](const Model& all) { return vectorsText(all.vectors).toStdString(); },
                    [](Model& all, const std::string& text) { all.vectors = parseVectors(qt(text)); }, "field"));
    const auto underline = [this, vectors] {
        std::vector<Message> mistakes;
        for (const Problem& problem : document_.problems()) {
            if (const Place& place = problem.message.place; place.field == Field::System && place.item != ItemId{}) {
                mistakes.emplace_back(problem.message).place = lineOfVector(vectors->toPlainText(), place);
            }
        }
        vectors->setMistakes(mistakes);
    };
    connect(&document_, &Document::problemsChanged, this, underline);
    underline();
    addTick({"denseTime", tr("Use dense time even if there is no clock")}, model.as<bool>(&Model::denseTime));
}

void TextPage::listScopes() {
    scopes_->clear();
    scopes_->addItem(tr("the whole model"));
    for (const DiagramRef diagram : DiagramRef::all(document_.model())) {
        scopes_->addItem(qt(diagram.in(document_.model())->name));
    }
    setScope(scope_.in(document_.model()) == nullptr ? DiagramRef{} : scope_);
}

void TextPage::setScope(DiagramRef scope) {
    const std::vector<DiagramRef> all = DiagramRef::all(document_.model());
    scope_ = scope;
    scopes_->setCurrentIndex(scope.index < 0 ? 0 : static_cast<int>(std::ranges::find(all, scope) - all.begin()) + 1);
    setOwner(scope);
    document_.endMerging();
    refresh();
}

} // namespace faultscope::ui
