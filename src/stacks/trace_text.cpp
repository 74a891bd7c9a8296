#include "stacks/trace_text.h"

#include "stacks/javascript.h"
#include "stacks/lines.h"
#include "stacks/runtime.h"
#include "support/edition.h"
#include "support/limits.h"
#include "support/terminal_codes.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

// A message may quote another trace, whose lines are not this error's frames.
Text without_message(Text stack, Text message, Arena& arena) {
  constexpr size_t kLongestTypeName = 256;
  if (!contains(message, '\n')) return stack;
  const size_t start = find(take(stack, kLongestTypeName + message.size()), message);
  if (start == kNotFound) return stack;
  return concat(arena,
                {take(stack, start), before(message, "\n"), drop(stack, start + message.size())});
}

Status read_plain_trace(Text text, Event& event, Arena& arena) {
  const Lines lines = split_lines(text, arena);
  const Runtime runtime = detect_runtime(lines);
  if (runtime == Runtime::none) return {};
  if (runtime == Runtime::javascript) {
    parse_javascript(lines, event, arena);
  } else if (kIsLite) {
    return refuse_in_lite(arena, concat(arena, {runtime_name(runtime), " stack traces"}));
  } else {
    parse_other_runtime(runtime, lines, event, arena);
  }
  event.exceptions.keep_last(limits::kExceptionsPerEvent);
  for_each_stack(event,
                 [](Frames& frames, Exception*) { frames.keep_last(limits::kFramesPerStack); });
  return {};
}

}  // namespace

Status read_trace(Text text, Text known_message, Event& event, Arena& arena) {
  return read_plain_trace(strip_terminal_codes(without_message(text, known_message, arena), arena),
                          event, arena);
}

Status read_text(Text text, Event& event, Arena& arena) {
  event.format = "text";
  text = strip_terminal_codes(text, arena);
  if (const Status status = read_plain_trace(text, event, arena); status.failed()) return status;
  if (!event.exceptions.empty()) return {};
  const Exception heading = read_heading(text);
  if (heading.type.empty()) {
    event.message.formatted = text;
  } else {
    event.exceptions.push(arena, heading);
  }
  return {};
}

Exception read_heading(Text text) {
  const Exception heading = parse_javascript_heading(trim(text));
  return is_error_class(heading.type) ? heading : Exception();
}

}  // namespace faultprint
