#include "ui/style/mnemonics.h"

#include <QAction>
#include <QRegularExpression>

namespace faultscope::ui {

QString commandName(const QAction& action) {
    static const QRegularExpression mnemonic(R"(\(&\w\)|&(.))");
    return action.text().replace(mnemonic, R"(\1)");
}

} // namespace faultscope::ui
