#include "ui/style/theme.h"

#include <QAction>
#include <QApplication>
#include <QFile>
#include <QProxyStyle>
#include <QStyleFactory>
#include <QToolTip>
#include <QWidget>

namespace faultscope::ui {
namespace {

class FlatStyle : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle(QStyleFactory::create("Fusion")) {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_ComboBox_Popup || hint == SH_EtchDisabledText) {
            return 0;
        }
        return QProxyStyle::styleHint(hint, option, widget, data);
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override {
        switch (which) {
        case SP_MessageBoxInformation:
            return icon("info", &Theme::accent);
        case SP_MessageBoxQuestion:
            return icon("help", &Theme::accent);
        case SP_MessageBoxWarning:
            return icon("warning", &Theme::warning);
        case SP_MessageBoxCritical:
            return icon("error", &Theme::bad);
        case SP_ArrowBack:
            return icon("previous");
        case SP_ArrowForward:
            return icon("next");
        case SP_FileDialogToParent:
            return icon("chevron-up");
        case SP_FileDialogNewFolder:
            return icon("add");
        case SP_FileDialogListView:
            return icon("grid");
        case SP_FileDialogDetailedView:
            return icon("note");
        case SP_LineEditClearButton:
            return icon("close", &Theme::muted);
        case SP_ToolBarHorizontalExtensionButton:
            return icon("chevron-right");
        default:
            return QProxyStyle::standardIcon(which, option, widget);
        }
    }
};

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.raised, theme.window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.dark ? theme.muted.darker(135) : theme.muted.lighter(140));
    }
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::AlternateBase, theme.window);
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Mid, theme.border);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::LinkVisited, theme.accent);
    return palette;
}

QString styleSheetOf(const Theme& theme) {
    // Longer names first, since each is replaced wherever it occurs.
    const std::initializer_list<std::pair<const char*, QColor>> colours{
        {"@accentFill", theme.accentFill},
        {"@accentStrong", theme.dark ? theme.accentFill.lighter(125) : theme.accentFill.darker(106)},
        {"@accentHover", theme.accent.lighter(112)},
        {"@goodFill", theme.goodFill},
        {"@badFill", theme.badFill},
        {"@warningFill", theme.warningFill},
        {"@window", theme.window},
        {"@surface", theme.surface},
        {"@raised", theme.raised},
        {"@border", theme.border},
        {"@text", theme.text},
        {"@muted", theme.muted},
        {"@accent", theme.accent},
        {"@onAccent", theme.onAccent},
        {"@bad", theme.bad},
        {"@disabled", paletteOf(theme).color(QPalette::Disabled, QPalette::Text)}};
    QFile file(":/style/window.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    for (const auto& [name, colour] : colours) {
        sheet.replace(name, colour.name());
    }
    const double points = QApplication::font().pointSizeF();
    return sheet.replace("@titleSize", QString::number(qRound(points * 1.35)) + "pt")
        .replace("@mode", theme.dark ? "dark" : "light");
}

/// An action, because that is an object with a signal and needs no class of its own.
QAction* themeChange() {
    const QString name = "themeChange";
    auto* action = qApp->findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
    if (action == nullptr) {
        action = new QAction(qApp);
        action->setObjectName(name);
    }
    return action;
}

} // namespace

void applyAppearance(Appearance appearance) {
    // Qt 6.4 shows the desktop's choice only through the palette that it starts with.
    static const bool systemIsDark = [] {
        const bool dark = Theme::current().dark;
        QApplication::setStyle(new FlatStyle);
        return dark;
    }();
    const bool dark = appearance == Appearance::Dark || (appearance == Appearance::System && systemIsDark);
    const Theme& theme = dark ? Theme::darkTheme() : Theme::lightTheme();
    QApplication::setPalette(paletteOf(theme));
    QToolTip::setPalette(paletteOf(theme));
    qApp->setStyleSheet(styleSheetOf(theme));
    themeChange()->trigger();
}

void onThemeChange(QObject* context, std::function<void()> changed) {
    QObject::connect(themeChange(), &QAction::triggered, context, std::move(changed));
}

void setLook(QWidget* widget, Look look) {
    static constexpr std::array names{"primary", "chip",     "title",   "heading",     "muted",
                                      "card",    "goodCard", "badCard", "warningCard", "infoCard"};
    widget->setProperty("look", names.at(static_cast<std::size_t>(look)));
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
    widget->update();
}

} // namespace faultscope::ui
