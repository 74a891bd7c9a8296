// "some.Class: message", as most runtimes head a trace, and the log lines around it.
#pragma once

#include "event/event.h"
#include "stacks/lines.h"

namespace faultprint {

// The length of the class name at the start of `text`, with its package or namespace.
size_t class_name_length(Text text);

// Type and value of "some.Class: message" or "some.Class". Other text is all value.
Exception parse_class_heading(Text text);

// Of the lines before the first frame, the text from the exception's class on. Without one, the
// last line that says anything.
Text class_heading_among(Lines lines);

// Moves the package from the type to the module, where Sentry's Python and Java SDKs put it.
Exception with_module_apart(Exception exception);

// Adds a further line of the same text to the exception's message.
void extend_value(Exception& exception, Text line);

// Whether the line starts with a time or a level, and so is not the rest of a message.
bool is_log_line(Text line);

// The last line that is not blank, trimmed; empty if there is none.
Text last_text_line(Lines lines);

}  // namespace faultprint
