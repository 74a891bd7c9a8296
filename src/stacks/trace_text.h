// Stack trace text to Event. Enter here; runtime.h tells the runtime, and each has its own parser.
#pragma once

#include "event/event.h"
#include "support/arena.h"
#include "support/status.h"
#include "support/text.h"

namespace faultprint {

// Adds the exceptions of the trace in `text` and sets the platform; does nothing if there is none.
// `known_message` is the error's message where it came apart from the text, as in an Error.
Status read_trace(Text text, Text known_message, Event& event, Arena& arena);

// A trace, a lone "SomeError: message" or else a plain message.
Status read_text(Text text, Event& event, Arena& arena);

// The type and value of "SomeError: message"; both empty if `text` starts otherwise.
Exception read_heading(Text text);

}  // namespace faultprint
