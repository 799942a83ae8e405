#pragma once

#include "core/formats/fscope/key.h"
#include "core/model/log_settings.h"

namespace faultscope::fscope {

inline auto keys(const LogSettings& /*tag*/) {
    using R = LogSettings;
    return std::tuple{Key{"time_unit", &R::timeUnit},
                      Key{"time_columns", &R::timeColumns},
                      Key{"event_column", &R::eventColumn},
                      Key{"time_format", &R::timeFormat},
                      Key{"start", &R::start},
                      Key{"signals", &R::signalRules},
                      Key{"ignore_unknown", &R::ignoreUnknown},
                      Key{"running", &R::running},
                      Key{"resume", &R::resume},
                      Key{"log_unit", &R::logUnit},
                      Key{"tag_column", &R::tagColumn},
                      Key{"value_column", &R::valueColumn},
                      Key{"decimal_mark", &R::decimalMark}};
}

} // namespace faultscope::fscope
