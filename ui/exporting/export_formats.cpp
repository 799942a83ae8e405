#include "ui/exporting/export_formats.h"

#include "core/formats/common/atomic_file.h"
#include "ui/style/theme.h"

#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QFontInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QtMath>

#include <algorithm>
#include <cmath>

namespace faultscope::ui {
namespace {

constexpr int pictureMargin = 8;
constexpr int unitsPerInch = 96;

void paintPage(QPaintDevice& device, const Exportable& picture, const Theme& theme, double scale = 1) {
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.fillRect(QRect({0, 0}, pageSizeOf(picture)), theme.canvas);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.translate(pictureMargin, pictureMargin);
    picture.paint(painter, theme);
}

QByteArray toPng(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

std::string exportedContents(const Exportable& exportable, const QString& path, PictureStyle style) {
    const Theme& theme = themeOf(style);
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (const auto text = std::ranges::find(exportable.texts, suffix, &Exportable::Text::suffix);
        text != exportable.texts.end()) {
        return style == PictureStyle::BlackAndWhite && text->writeBlackAndWhite ? text->writeBlackAndWhite()
                                                                                : text->write();
    }
    if (!exportable.size.isEmpty()) {
        if (suffix == "svg") {
            return toSvg(exportable, theme).toStdString();
        }
        if (suffix == "pdf") {
            return toPdf(exportable, theme).toStdString();
        }
        if (suffix == "png") {
            return toPng(toImage(exportable, theme)).toStdString();
        }
    }
    QStringList known;
    for (const FileKind& kind : exportKinds(exportable)) {
        known << kind.suffixes;
    }
    throw Error(phrase("format.unknown", "The file's name must end in one of %1."), {known.join(", ").toStdString()},
                {.file = path.toStdString()});
}

} // namespace

/// Multiples of four units are whole numbers of points, which is all that a PDF page can measure in Qt.
QSize pageSizeOf(const Exportable& picture) {
    const auto side = [](double length) { return 4 * qCeil((length + 2 * pictureMargin) / 4); };
    return {side(picture.size.width()), side(picture.size.height())};
}

QByteArray toSvg(const Exportable& picture, const Theme& theme) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(unitsPerInch);
    svg.setSize(pageSizeOf(picture));
    svg.setViewBox(QRect({0, 0}, pageSizeOf(picture)));
    // Some versions of Qt escape the title and others do not, so it cannot be the user's text.
    svg.setTitle("Faultscope");
    svg.setDescription("");
    paintPage(svg, picture, theme);
    QByteArray text = buffer.data();
    // XML has no way to write control characters.
    std::replace_if(
        text.begin(), text.end(), [](char byte) { return static_cast<unsigned char>(byte) < ' ' && byte != '\n'; },
        ' ');
    // The reader may not have this machine's font.
    const QByteArray family = "font-family=\"" + QFont().family().toUtf8();
    return text.replace(family + '"', "font-family=\"'" + QFontInfo(QFont()).family().toUtf8() + "', sans-serif\"");
}

QByteArray toPdf(const Exportable& picture, const Theme& theme) {
    constexpr double pointsPerUnit = 72.0 / unitsPerInch;
    constexpr double greatestSide = 14400; // In points: PDF readers refuse more.
    const QSizeF points = QSizeF(pageSizeOf(picture)) * pointsPerUnit;
    const double scale = greatestSide / std::max({greatestSide, points.width(), points.height()});
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(picture.title);
    pdf.setCreator("Faultscope");
    pdf.setResolution(unitsPerInch);
    pdf.setPageSize(
        QPageSize(QSize(qCeil(points.width() * scale), qCeil(points.height() * scale)), {}, QPageSize::ExactMatch));
    pdf.setPageMargins({0, 0, 0, 0});
    paintPage(pdf, picture, theme, scale);
    return buffer.data();
}

QImage toImage(const Exportable& picture, const Theme& theme, double pixelsPerUnit) {
    constexpr double mostPixels = 48e6;
    constexpr double greatestSide = 32000; // The raster engine's limit.
    const QSizeF page = pageSizeOf(picture);
    const double scale = std::min({pixelsPerUnit, std::sqrt(mostPixels / (page.width() * page.height())),
                                   greatestSide / std::max(page.width(), page.height())});
    // With an alpha channel, text is never smoothed for the subpixels of one screen.
    QImage image(qCeil(page.width() * scale), qCeil(page.height() * scale), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull()) {
        throw Error(phrase("export.memory", "There is not enough memory for this picture."));
    }
    image.fill(theme.canvas);
    paintPage(image, picture, theme, scale);
    constexpr double inchesPerMetre = 1 / 0.0254;
    image.setDotsPerMeterX(qRound(scale * unitsPerInch * inchesPerMetre));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return std::move(image).convertToFormat(QImage::Format_RGB32);
}

QList<FileKind> exportKinds(const Exportable& exportable) {
    QList<FileKind> kinds;
    if (!exportable.size.isEmpty()) {
        kinds = {{"SVG", {".svg"}}, {"PDF", {".pdf"}}, {"PNG", {".png"}}};
    }
    for (const Exportable::Text& text : exportable.texts) {
        kinds.append({text.suffix == "tex" ? QString("TikZ") : text.suffix.toUpper(), {'.' + text.suffix}});
    }
    return kinds;
}

void exportToFile(const Exportable& exportable, const QString& path, PictureStyle style) {
    writeFileAtomically(toPath(path), exportedContents(exportable, path, style));
}

void copyPicture(const Exportable& picture, const Theme& theme) {
    const QImage image = toImage(picture, theme);
    auto* data = new QMimeData;
    data->setImageData(image);
    data->setData("image/png", toPng(image));
    data->setData("image/svg+xml", toSvg(picture, theme));
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace faultscope::ui
