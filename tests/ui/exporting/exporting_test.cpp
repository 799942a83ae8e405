#include "core/formats/figures/colours.h"
#include "tests/support/test.h"
#include "tests/support/window_dialogs.h"
#include "ui/document/document.h"
#include "ui/exporting/export_dialog.h"
#include "ui/exporting/export_menu.h"
#include "ui/exporting/figure_picture.h"
#include "ui/style/theme.h"
#include "ui/window/editor.h"
#include "ui/window/files/document_file.h"
#include "ui/window/files/examples.h"
#include "ui/window/main_window.h"
#include "ui/window/page_tabs.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QMimeData>
#include <QPainter>
#include <QProcess>
#include <QRadioButton>
#include <QTemporaryDir>
#include <QTimer>
#include <QXmlStreamReader>

using namespace faultscope;
using namespace faultscope::ui;

class ExportingTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// The exit status, a space, and all that was printed.
    QString run(const QString& program, const QString& words) {
        QProcessEnvironment bare = QProcessEnvironment::systemEnvironment();
        for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            bare.remove(variable);
        }
        bare.insert("LC_ALL", "C.UTF-8");
        bare.insert("LANGUAGE", "en");
        QProcess process;
        process.setProcessEnvironment(bare);
        process.setWorkingDirectory(folder_.path());
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(test::programPath(program), words.split(' '));
        process.waitForFinished(120'000);
        return QString::number(process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1) + ' ' +
               process.readAll();
    }

    QByteArray contents(const QString& name) {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    /// All its text; empty if it is not well formed.
    static QString wordsIn(const QByteArray& svg) {
        QString words;
        QXmlStreamReader reader(svg);
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text") {
                words += reader.readElementText();
            }
        }
        return reader.hasError() ? QString() : words;
    }

    static QRect inkOf(const QImage& image) {
        QRect ink;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                ink |= image.pixel(x, y) != image.pixel(0, 0) ? QRect(x, y, 1, 1) : QRect();
            }
        }
        return ink;
    }

    /// Paints it with room to spare, to see whether it keeps to its size and fills it.
    static void verifyWhole(const Exportable& picture) {
        constexpr int room = 100;
        QImage image(picture.size.toSize() + QSize(2 * room, 2 * room), QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.translate(room, room);
        picture.paint(painter, Theme::lightTheme());
        const QRect claimed(QPoint(room, room), picture.size.toSize());
        const QRect ink = inkOf(image);
        QVERIFY2(claimed.adjusted(-2, -2, 2, 2).contains(ink), qPrintable(picture.title));
        QVERIFY2(ink.adjusted(-30, -30, 30, 30).contains(claimed), qPrintable(picture.title));
    }

    static bool isGrey(const QImage& image) { return image.allGray() && !inkOf(image).isEmpty(); }

    /// Exports through the preview, in that style. Gives what it showed.
    static QImage exportAs(const ExportMenu& menu, PictureStyle style) {
        QImage shown;
        QTimer::singleShot(0, [&] {
            auto* dialog = qobject_cast<ExportDialog*>(QApplication::activeModalWidget());
            dialog->findChildren<QRadioButton*>().at(static_cast<int>(style))->click();
            shown = dialog->findChild<QLabel*>("preview")->pixmap().toImage();
            dialog->accept();
        });
        menu.findChild<QAction*>("export")->trigger();
        return shown;
    }

private slots:
    void initTestCase() {
        QVERIFY(QFile::copy(test::sourcePath("resources/examples/1-figure1.fscope"), folder_.filePath("one.fscope")));
    }

    void figuresHaveTheCanvasColours() {
        const Theme& light = Theme::lightTheme();
        const std::initializer_list<std::pair<Colour, QColor>> colours{
            {colour::fill, light.locationFill},   {colour::edge, light.edge},     {colour::guard, light.guard},
            {colour::invariant, light.invariant}, {colour::update, light.update}, {colour::fault, light.fault},
            {colour::sensor, light.sensor},       {colour::cost, light.cost},     {colour::lit, light.highlight}};
        for (const auto& [used, wanted] : colours) {
            QCOMPARE(QColor(QString('#') + used.hex), wanted);
        }
    }

    void noExampleIsCropped() {
        for (const Model& model : examples()) {
            for (const Figure& figure : chooseFigures(model, {}, {})) {
                verifyWhole(exportableOf({figure}));
            }
        }
        verifyWhole(exportableOf(chooseFigures(test::example("Figure 1"), {}, {})));
    }

    void farLabelsAndNailsAreNotCropped() {
        Figure figure = chooseFigures(test::example("Figure 1"), {}, {}).front();
        figure.automaton.locations[1].invariant.offset = Point{-400, -300};
        figure.automaton.locations[4].urgency = Urgency::Committed;
        figure.automaton.edges[0].nails = {{900, 500}, {-100, 600}};
        figure.automaton.edges[0].curved = true;
        verifyWhole(exportableOf({figure}));
    }

    void svgHoldsNamesAsTyped() {
        for (const QString name :
             {R"("a\b" 'c')", "<b>&amp;", "%_#~^${}", "été水泵x", "a_long_name<with,signs>=that_stands_outside"}) {
            Figure figure{.title = name.toStdString()};
            figure.automaton.locations.push_back({.id = ItemId{1}, .name = {name.toStdString()}});
            QCOMPARE(wordsIn(toSvg(exportableOf({figure}), Theme::lightTheme())), name);
        }
    }

    void theWindowExportsInLightAndWithoutSelection() {
        applyAppearance(Appearance::Dark);
        MainWindow window;
        window.show();
        window.file().start(test::example("Figure 1"));
        const auto* menu = window.findChild<ExportMenu*>();
        const QByteArray plain = toSvg(window.editor().tabs().currentPage()->exportables().at(0), Theme::lightTheme());
        window.document().select({DiagramRef::automaton(0), {ItemId{1}, ItemId{7}}});
        {
            const test::DialogReplies replies({folder_.filePath("a figure é")});
            QVERIFY(!isGrey(exportAs(*menu, PictureStyle::Colour)));
        }
        QCOMPARE(contents("a figure é.svg"), plain);

        menu->findChild<QAction*>("image")->trigger();
        QCOMPARE(QApplication::clipboard()->mimeData()->data("image/svg+xml"), plain);
        QCOMPARE(QApplication::clipboard()->image().pixelColor(0, 0), QColor(Qt::white));

        for (const char* name : {"grey.png", "grey.tex"}) {
            const test::DialogReplies replies({folder_.filePath(name)});
            QVERIFY(isGrey(exportAs(*menu, PictureStyle::BlackAndWhite)));
        }
        QVERIFY(isGrey(QImage::fromData(contents("grey.png"))));
        QVERIFY(contents("grey.tex").contains("{fsFault}{HTML}{000000}") &&
                !contents("grey.tex").contains("textcolor"));

        QVERIFY(QFile::link(folder_.filePath("absent/x.pdf"), folder_.filePath("link.pdf")));
        const test::DialogReplies replies({folder_.filePath("link.pdf"), "OK"});
        exportAs(*menu, PictureStyle::Colour);
        QVERIFY(replies.messages().join(' ').contains("Nothing was exported"));
        applyAppearance(Appearance::Light);
    }

    void theProgramExportsWithoutADisplay() {
        QVERIFY(run("faultscope", "--export o.SVG one.fscope --diagram Timed").startsWith("0 "));
        QVERIFY(wordsIn(contents("o.SVG")).contains("y ≤ 2") && !wordsIn(contents("o.SVG")).contains("l0"));
        QVERIFY(run("faultscope", "--export all.pdf one.fscope").startsWith("0 "));
        QVERIFY(contents("all.pdf").contains("/FontFile2") && !contents("all.pdf").contains("/Subtype /Image"));
        for (const QString part : {"pair", "timeline"}) {
            QVERIFY(
                run("faultscope", "--export p.png one.fscope --delay 2 --black-and-white --" + part).startsWith("0 "));
            const QImage image = QImage::fromData(contents("p.png"));
            QVERIFY(image.width() > 2000 && image.allGray());
            QVERIFY(image.rect().adjusted(6, 6, -6, -6).contains(inkOf(image)));
        }
    }

    void theCommandLineDrawsObserversAndGames() {
        const QString question = "synthesize one.fscope --delay 3 --clocks 1 --max 2 --max-sensors 1 ";
        QVERIFY(run("faultscope-cli", question + "--output o.tex --permissive g.fscope").startsWith("0 "));
        QVERIFY(contents("o.tex").contains(R"({$y \leq 2$})"));
        QVERIFY(run("faultscope-cli", "convert g.fscope g.dot --game").startsWith("0 "));
        QVERIFY(contents("g.dot").contains("shape=box"));
        QVERIFY(run("faultscope", "--export same.dot g.fscope --game").startsWith("0 "));
        QCOMPARE(contents("same.dot"), contents("g.dot"));
    }

    void aRefusalSaysWhyAndWritesNothing() {
        const std::initializer_list<std::pair<QString, QString>> refusals{
            {"no.jpg one.fscope", ".svg, .pdf, .png, .dot, .tex"},
            {"no.svg", "one model"},
            {"no.svg absent.tck", "absent.tck"},
            {"no.svg one.fscope --diagram B", "A, Untimed, Timed"},
            {"no.svg one.fscope --game", "no most permissive"},
            {"no.svg one.fscope --pair", "within 3"},
            {"no.svg one.fscope --game --choices some", "chosen, few or all"},
            {"no.svg one.fscope --dark --black-and-white", "only one"},
            {"no.svg one.fscope --wrong", "wrong"},
            {"no/no.svg one.fscope", "cannot be written"}};
        for (const auto& [words, reason] : refusals) {
            const QString printed = run("faultscope", "--export " + words);
            QVERIFY2(printed.startsWith("2 ") && printed.contains(reason), qPrintable(printed));
        }
        QVERIFY(QDir(folder_.path()).entryList({"no*"}).isEmpty());
    }
};

FAULTSCOPE_TEST(ExportingTest)
#include "exporting_test.moc"
