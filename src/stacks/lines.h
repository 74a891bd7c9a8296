// What the parsers of all runtimes share.
#pragma once

#include <span>

#include "event/event.h"
#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// Views into one text, with their indentation and without trailing white space.
using Lines = std::span<const Text>;

Lines split_lines(Text text, Arena& arena);

// The text from the start of `first` to the end of `last`, which are views into the same text.
constexpr Text spanning(Text first, Text last) {
  return {first.data(), static_cast<size_t>(last.data() - first.data()) + last.size()};
}

constexpr size_t indentation(Text line) {
  return skip_while(line, 0, is_space);
}

// Removes a final ":123" from `location` and returns the number; 0 if there is none.
int32_t consume_position(Text& location);

// Moves a final ":12:3" or ":12" from `location` to the frame.
void consume_line_and_column(Text& location, Frame& frame);

// The number that `text` starts with; 0 if there is none, or it is too large for a line's.
int32_t line_number(Text text);

// Whether `name` reads like the class of an error, such as TypeError or java.io.IOException.
bool is_error_class(Text name);

}  // namespace faultprint
