#pragma once

// Each of these throws Error at the first mistake, and at what we have no syntax for (priorities, strings,
// dynamic templates). For a text with no place of its own, pass `{text}`.

#include "core/language/syntax.h"

namespace faultscope {

/// A rate or a cost; none if the text is blank.
std::optional<Expression> parseExpression(const Source& source);

/// A guard or an invariant; none if the text is blank. A comma means "and", as in old UPPAAL files.
std::optional<Expression> parseCondition(const Source& source);

/// Expressions between commas or semicolons.
std::vector<Expression> parseUpdate(const Source& source);

/// "i : int[0,3], j : id_t"
std::vector<Declaration> parseSelect(const Source& source);

/// "const int id, clock &x"
std::vector<Declaration> parseParameters(const Source& source);

std::vector<Declaration> parseDeclarations(const Source& source);

/// The same for a draft: the declarations that can be read, and what is wrong with the others.
std::vector<Declaration> parseDeclarations(const Source& source, std::vector<Message>& mistakes);

/// Progress measures, Gantt charts, IO lists and queries are skipped.
SystemDefinition parseSystem(const Source& source);

/// A warning for each expression that meant something else up to UPPAAL 4.0, where `not`, `and`, `or` and `imply` bind
/// more loosely than all symbols. The text is declarations if its place says so, and else expressions. Never throws.
std::vector<Message> keywordPrecedenceWarnings(const Source& source);

} // namespace faultscope
