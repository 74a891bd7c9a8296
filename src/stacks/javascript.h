#pragma once

#include "event/event.h"
#include "stacks/lines.h"
#include "support/arena.h"

namespace faultprint {

// One line of a V8, SpiderMonkey or JavaScriptCore stack. False if it is none.
bool parse_javascript_frame(Text line, Frame& frame);

// Whether the line is a frame that only a JavaScript engine would print.
bool is_javascript_frame(Text line);

// "TypeError [CODE]: message" as type and value. Text without a type is all value.
Exception parse_javascript_heading(Text text);

// Where "SomeError: ..." starts in a line that a logger may have put something in front of.
size_t javascript_heading_start(Text line);

// Of the lines before the first frame, the part that is the error's own heading.
Text javascript_heading_among(Lines lines);

// A bare `error.stack`, or all that Node or a browser's console prints around one.
void parse_javascript(Lines lines, Event& event, Arena& arena);

}  // namespace faultprint
