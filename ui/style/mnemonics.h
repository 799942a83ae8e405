#pragma once

#include <QString>

class QAction;

namespace faultscope::ui {

/// The action's text as it reads outside a menu. Qt's iconText() would leave a "(F)" of the Chinese "(&F)".
QString commandName(const QAction& action);

} // namespace faultscope::ui
