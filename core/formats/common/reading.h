#pragma once

// Complaints that every reader makes in the same words.

#include "core/formats/common/strings.h"
#include "core/formats/formats.h"

namespace faultscope {

/// `wanted` is a piece of the format's syntax; `found` is empty at the end of the line or the file.
Error expectedInFile(std::string_view wanted, std::string_view found, Place place);
Error unexpectedInFile(std::string_view found, Place place);
Error notDeclaredInFile(std::string_view name, Place place);
Error declaredTwiceInFile(std::string_view name, Place place);
Error missingNameInFile(Place place);
Error wrongNumberInFile(std::string_view text, std::int64_t lowest, std::int64_t highest, Place place);
/// The note for an attribute, element or section without bearing on the model's behaviour.
Message skippedInFile(std::string_view name, Place place);
Message renamedInFile(std::string_view from, std::string_view to, Place place);

/// Adds a note unless there is one like it about another place. `notes` stays short, whatever the file.
void noteOnce(std::vector<Message>& notes, Message note);

/// In formats where "tau" is an event like any other, an observable one must get another name.
void renameObservableTau(LoadedModel& loaded, const std::string& file);

} // namespace faultscope
