#pragma once

#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// `text` without ANSI colours and cursor movements; a copy only if it has any.
Text strip_terminal_codes(Text text, Arena& arena);

}  // namespace faultprint
