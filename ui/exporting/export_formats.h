#pragma once

// An exportable as the contents of a file. Pictures have a narrow margin and the canvas's background.

#include "ui/exporting/picture_style.h"
#include "ui/style/file_dialogs.h"
#include "ui/workspace/workspace.h"

#include <QByteArray>
#include <QImage>

namespace faultscope::ui {

/// With its margin, in units of 1/96 inch.
QSize pageSizeOf(const Exportable& picture);

QByteArray toSvg(const Exportable& picture, const Theme& theme);
/// One page of the picture's size.
QByteArray toPdf(const Exportable& picture, const Theme& theme);
/// That many pixels to the unit, or fewer if the picture is huge. Throws Error if memory is short.
QImage toImage(const Exportable& picture, const Theme& theme, double pixelsPerUnit = 3);

QList<FileKind> exportKinds(const Exportable& exportable);

/// Atomically, in the format that the suffix names. Throws Error.
void exportToFile(const Exportable& exportable, const QString& path, PictureStyle style);

/// As an image and as SVG. Throws Error.
void copyPicture(const Exportable& picture, const Theme& theme);

} // namespace faultscope::ui
