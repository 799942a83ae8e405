#include "ui/traces/trace_picture.h"

#include "ui/style/theme.h"
#include "ui/timeline/timeline_picture.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextDocument>

#include <algorithm>
#include <memory>

namespace faultscope::ui {
namespace {

std::shared_ptr<QTextDocument> textBlock(const QString& markup, double width) {
    auto text = std::make_shared<QTextDocument>();
    text->setDefaultFont(chartFont());
    text->setDocumentMargin(10);
    text->setHtml(markup);
    text->setTextWidth(width);
    return text;
}

void paintTextBlock(QPainter& painter, const Theme& theme, const QTextDocument& text) {
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, theme.text);
    text.documentLayout()->draw(&painter, context);
}

} // namespace

Exportable withWordsAndState(const Exportable& drawings, const QStringList& words, std::vector<QStringList> state) {
    constexpr std::size_t mostRows = 25;
    state.resize(state.size() > 1 ? std::min(state.size(), mostRows) : 0);
    QString table;
    for (const QStringList& row : state) {
        const QString cell =
            table.isEmpty() ? "<th align='left'>%1&nbsp;&nbsp;&nbsp;</th>" : "<td>%1&nbsp;&nbsp;&nbsp;</td>";
        table += "<tr>";
        for (const QString& text : row) {
            table += cell.arg(text.toHtmlEscaped());
        }
        table += "</tr>";
    }
    const double width = drawings.size.width();
    const auto above =
        textBlock("<b>" + words.first().toHtmlEscaped() + "</b> " + words.mid(1).join(' ').toHtmlEscaped(), width);
    const auto below = textBlock("<table>" + table + "</table>", width);
    return {.size = {std::max({width, above->size().width(), below->size().width()}),
                     above->size().height() + drawings.size.height() + below->size().height()},
            .paint = [above, below, drawings](QPainter& painter, const Theme& theme) {
                painter.save();
                paintTextBlock(painter, theme, *above);
                painter.translate(0, above->size().height());
                drawings.paint(painter, theme);
                painter.translate(0, drawings.size.height());
                paintTextBlock(painter, theme, *below);
                painter.restore();
            }};
}

} // namespace faultscope::ui
