#include "tests/support/test.h"
#include "ui/style/file_dialogs.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QDir>
#include <QLabel>
#include <QTextDocumentFragment>

#include <cmath>

using namespace faultscope;
using namespace faultscope::ui;

namespace {

/// As the Web Content Accessibility Guidelines define it.
double contrast(const QColor& one, const QColor& other) {
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double v) { return v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4); };
        return 0.05 + 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF());
    };
    return std::max(luminance(one), luminance(other)) / std::min(luminance(one), luminance(other));
}

} // namespace

class StyleTest : public QObject {
    Q_OBJECT

private slots:
    void labelsAreReadableInBothThemes() {
        for (const Theme& theme : {Theme::lightTheme(), Theme::darkTheme()}) {
            for (const ThemeRole role : {&Theme::text, &Theme::muted, &Theme::guard, &Theme::invariant, &Theme::update,
                                         &Theme::select, &Theme::cost, &Theme::fault, &Theme::sensor}) {
                QVERIFY(contrast(theme.*role, theme.canvas) >= 4.5);
                QVERIFY(contrast(theme.*role, theme.surface) >= 4.5);
            }
            QVERIFY(contrast(theme.onAccent, theme.accent) >= 4.5);
        }
    }

    void iconsAndListenersFollowTheTheme() {
        const QIcon stop = icon("stop");
        int changes = 0;
        QObject listener;
        onThemeChange(&listener, [&] { ++changes; });
        for (const Appearance appearance : {Appearance::Dark, Appearance::Light}) {
            applyAppearance(appearance);
            QCOMPARE(Theme::current().dark, appearance == Appearance::Dark);
            QCOMPARE(stop.pixmap(24).toImage().pixelColor(12, 12), Theme::current().text);
        }
        QCOMPARE(changes, 2);
    }

    void everyIconDrawsAtDoubleScale() {
        const QFileInfoList files = QDir(":/icons").entryInfoList({"*.svg"});
        QVERIFY(!files.isEmpty());
        for (const QFileInfo& file : files) {
            const QImage image = icon(file.baseName()).pixmap({20, 20}, 2).toImage();
            QCOMPARE(image.size(), QSize(40, 40));
            QImage empty = image;
            empty.fill(Qt::transparent);
            QVERIFY2(image != empty, qPrintable(file.baseName()));
        }
    }

    void numbersStayExact() {
        QCOMPARE(exactText(3), "3");
        QCOMPARE(exactText(fraction(13, 4)), "3.25");
        QCOMPARE(exactText(fraction(-1, 20)), "-0.05");
        QCOMPARE(exactText(fraction(7, 3)), "7/3");
    }

    void messagesCarryTheirPlaceAndDetails() {
        const Message message{.what = phrase("test", "No %1 in %2."),
                              .arguments = {"%2", "b"},
                              .place = {.file = "/some/pump.tck", .line = 3, .column = 7},
                              .details = {{phrase("test", "Sorry.")}}};
        QCOMPARE(translatedWithPlace(message), "pump.tck, line 3, column 7: No %2 in b. Sorry.");
    }

    void textStaysText() {
        const QString text = "<b>x</b> & y";
        QCOMPARE(QTextDocumentFragment::fromHtml(plainToolTip(text)).toPlainText(), text);
        QCOMPARE(std::unique_ptr<QLabel>(plainLabel(text))->textFormat(), Qt::PlainText);
        QVERIFY(QKeySequence::mnemonic(withoutMnemonics("a&b")).isEmpty());
    }

    void aSavedFileAlwaysHasASuffix() {
        const QList<FileKind> kinds{{"ours", {".fscope"}}, {"theirs", {".tck"}}};
        QCOMPARE(withSuffix("pump", kinds, kinds[1]), "pump.tck");
        QCOMPARE(withSuffix("pump v1.2", kinds, kinds[0]), "pump v1.2.fscope");
        QCOMPARE(withSuffix("pump.TCK", kinds, kinds[0]), "pump.TCK");
    }
};

FAULTSCOPE_TEST(StyleTest)
#include "style_test.moc"
