#include "core/formats/figures/figure.h"
#include "core/formats/figures/latex_text.h"
#include "core/formats/formats.h"
#include "tests/support/test.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace faultscope;

class FigureTest : public QObject {
    Q_OBJECT

    static Model paperModel() {
        return readModel(test::sourcePath("resources/examples/1-figure1.fscope").toStdString()).model;
    }

    /// The pieces of text that Graphviz draws; none if it complains.
    static QStringList drawnByDot(const std::string& graph) {
        QProcess dot;
        dot.start("dot", {"-Tsvg"});
        dot.write(QByteArray::fromStdString(graph));
        dot.closeWriteChannel();
        dot.waitForFinished(120'000);
        QStringList texts;
        for (QXmlStreamReader svg(dot.readAllStandardOutput()); dot.exitCode() == 0 && !svg.atEnd();) {
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text") {
                texts << svg.readElementText().trimmed();
            }
        }
        return texts;
    }

private slots:
    void dotDrawsNamesAsTyped() {
        const QStringList names{R"(say "hi")", R"(a\b\N\)", "<b>&</b>", "&amp;", "&#65;", "5%_#~^$",
                                "{x}|]",       "]]>",       "été",      "水泵",  "node"};
        Figure figure{.title = R"(<i>"\G"&)"};
        for (const QString& name : names) {
            figure.automaton.locations.push_back({.id = figure.automaton.freshId(), .name = {name.toStdString()}});
        }
        const QStringList drawn = drawnByDot(writeDot(std::vector{figure, figure}));
        for (const QString& name : names + QStringList(QString::fromStdString(figure.title))) {
            QVERIFY2(drawn.count(name) == 2, qPrintable(name + " among " + drawn.join(' ')));
        }
    }

    void dotDrawsPlantsAndObservers() {
        const std::string graph = writeDot(chooseFigures(paperModel(), {}, {}));
        const QStringList drawn = drawnByDot(graph);
        for (const char* text : {"A", "Timed", "l5", "[x ≤ 3]", "y > 2", "{b, c}", "τ"}) {
            QVERIFY2(drawn.contains(text), text);
        }
        QCOMPARE(QString::fromStdString(graph).count("style=dashed"), 3);
    }

    void latexEscapesWhatItWouldObey() {
        LatexText latex;
        QCOMPARE(latex("a_b%&#$"), R"(a\_b\%\&\#{\char36})");
        QCOMPARE(latex(R"(\x{~^})"), R"(\textbackslash{}x$\{$$\sim$\textasciicircum{}$\}$)");
        QCOMPARE(latex("é--x ≤ τ"), R"(é{-}{-}x $\leq$ $\tau$)");
        QCOMPARE(latex("🙂\xE4"), "{[U+1F642]}{[U+FFFD]}");
        QVERIFY(latex.preamble().empty());
        QCOMPARE(latex("水泵1閥"), R"(\begin{CJK}{UTF8}{gbsn}水泵\end{CJK}1\begin{CJK}{UTF8}{bsmi}閥\end{CJK})");
        QVERIFY(latex.preamble().find(R"(\usepackage{CJKutf8})") != std::string::npos);
    }

    void labelsBecomeFormulas() {
        LatexText latex;
        QCOMPARE(latex.math("x1 ≤ 3 && !is_on", Field::Guard), R"($x_{1} \leq 3 \wedge \neg \mathit{is\_on}$)");
        QCOMPARE(latex.math("n = n % 2", Field::Update), R"($n := n \ \textit{\%} \ 2$)");
        QCOMPARE(latex.math("go[i]!", Field::Event), R"($\mathit{go}[i]{!}$)");
        QCOMPARE(latex.math(R"(\é$)", Field::Event), R"($\textit{\textbackslash{}é{\char36}}$)");
        QCOMPARE(latex.name("{a, b}"), R"($\{a, b\}$)");
        QCOMPARE(latex.name("idle_2"), R"(idle\_2)");
    }

    void tikzKeepsTheDrawing() {
        const QString text = QString::fromStdString(writeTikz(chooseFigures(paperModel(), {}, {.name = "A"})));
        QCOMPARE(text.count(R"(\draw[transition)"), 10);
        QCOMPARE(text.count("[transition, fault]"), 1);
        QCOMPARE(text.count("[transition, unseen]"), 2);
        QCOMPARE(text.count('{'), text.count('}'));
        QVERIFY(text.contains(QRegularExpression(R"(\(l1\) --\s+node\[.*\{\$x \\leq 2\$\}\} \(l2\);)")));
        const auto place = [&](const QString& name) {
            const auto match = QRegularExpression("\\(" + name + R"(\) at \((.*),(.*)\) \{)").match(text);
            return QPointF(match.captured(1).toDouble(), match.captured(2).toDouble());
        };
        QCOMPARE(place("l4") - place("l0"), QPointF(13.5, 3));
    }

    void anObserversFileIsDrawnAsAnObserver() {
        const QTemporaryDir folder;
        const std::string file = folder.filePath("timed.tck").toStdString();
        Observer observer = paperModel().observers.back();
        observer.timescale = 2;
        saveObserverOrFigure(observer, file);
        const std::vector<Figure> figures = chooseFigures(readModel(file).model, file, {});
        QCOMPARE(figures.size(), 1U);
        QVERIFY(figures.front().context.observer);
        QCOMPARE(figures.front().automaton.edges.front().guard.text, "y<=1");
        observer.automaton.edges.front().guard.text = "1 < y && y <= N + 1";
        QCOMPARE(figureOf(observer).automaton.edges.front().guard.text, "1/2<y&&y<=(N + 1)/2");
    }

    void whatIsNotThereIsRefused() {
        QVERIFY_THROWS_EXCEPTION(Error, chooseFigures(paperModel(), {}, {.name = "B"}));
        QVERIFY_THROWS_EXCEPTION(Error, chooseFigures(paperModel(), {}, {.game = true}));
        QVERIFY_THROWS_EXCEPTION(Error, chooseFigures({}, {}, {}));
    }
};

FAULTSCOPE_TEST(FigureTest)
#include "figure_test.moc"
