// Go's panics and fatal errors, debug.Stack(), and the stacks that loggers and pkg/errors print.
#include "normalize/function_name.h"
#include "stacks/heading.h"
#include "stacks/parsers.h"
#include "stacks/runtime.h"

namespace faultprint {
namespace {

constexpr Text kPanic = "panic";

// "example.com/shop/orders.(*Service).Count(0x10?)", then "/srv/orders/orders.go:51 +0x2f".
bool parse_frame(Text call, Text location, Frame& frame) {
  location = before(before(trim_start(location), " +0x"), " fp=0x");
  frame.line = consume_position(location);
  if (frame.line == 0 || !contains(location, '.')) return false;
  frame.filename = location;
  Text name = trim_start(call);
  if (last_char(name) == ')') name = before_last(name, "(");
  split_go_symbol(name, frame);
  return !name.empty() && !contains(before(name, "["), ' ');
}

bool starts_stack(Lines lines, size_t index) {
  Frame frame;
  if (is_goroutine_heading(trim_start(lines[index]))) return true;
  return index + 1 < lines.size() && parse_frame(lines[index], lines[index + 1], frame) &&
         ends_with(frame.filename, ".go");
}

// The line after the heading of the running goroutine, else of the first; else `start`.
size_t first_frame_line(Lines lines, size_t start) {
  size_t first = kNotFound;
  for (size_t i = start; i < lines.size(); ++i) {
    if (!is_goroutine_heading(trim_start(lines[i]))) continue;
    if (contains(lines[i], "[running")) return i + 1;
    // Goroutine 0 is the scheduler's own stack.
    if (first == kNotFound && !contains(lines[i], "goroutine 0 ")) first = i + 1;
  }
  return first == kNotFound ? start : first;
}

// "created by" ends the stack: it is another goroutine's frame, which no SDK sends.
void read_frames(Lines lines, ExceptionTree& tree) {
  for (size_t i = 0; i + 1 < lines.size(); ++i) {
    if (lines[i].empty() || starts_with(trim_start(lines[i]), "...")) continue;
    Frame frame;
    if (!parse_frame(lines[i], lines[i + 1], frame)) return;
    tree.add_caller(tree.last(), frame);
    ++i;
  }
}

bool parse_heading(Text text, Exception& heading) {
  if (consume_prefix(text, "fatal error: ")) {
    heading = {.type = "fatal error", .value = text};
  } else if (starts_with(text, "SIG") && consists_of(before(text, ": "), is_upper)) {
    heading = parse_class_heading(text);
  } else if (contains(text, "http: panic serving ") || contains(text, "http2: panic serving ")) {
    heading = {.type = kPanic, .value = after(after(text, " panic serving "), ": ")};
  } else if (contains(text, "panic: ")) {
    heading = {.type = kPanic, .value = after(text, "panic: ")};
  } else {
    return false;
  }
  return true;
}

// A panic during another's deferred calls follows it, indented. The stack is the last one's.
void read_headings(Lines lines, ExceptionTree& tree) {
  size_t first = kNotFound;
  Exception heading;
  for (size_t i = 0; i < lines.size(); ++i) {
    if (!parse_heading(trim_start(lines[i]), heading)) continue;
    first = i;
    // The runtime's own line, rather than one that a logger wrote before it.
    if (starts_with(trim_start(lines[i]), heading.type)) break;
  }
  if (first == kNotFound) {
    tree.add({.value = last_text_line(lines)});
    return;
  }
  tree.add(heading);
  for (const Text line : lines.subspan(first + 1)) {
    Text text = trim_start(line);
    if (text.empty() || starts_with_any(text, {"[signal ", "PC="}) || is_log_line(text)) break;
    if (consume_prefix(text, "panic: ")) {
      tree.wrap(tree.last(), {.type = kPanic, .value = text});
    } else {
      extend_value(tree[tree.last()], line);
    }
  }
}

// Before Go 1.25, a value that is recovered and thrown again is printed twice.
void tidy_recovered(ExceptionTree& tree) {
  for (ExceptionTree::Index index = tree.last(); index >= 0; --index) {
    Exception& panic = tree[index];
    if (!consume_suffix(panic.value, " [recovered]"))
      consume_suffix(panic.value, " [recovered, repanicked]");
    const bool is_repeat = index < tree.last() && equals(panic.value, tree[index + 1].value);
    if (is_repeat) panic.parent_id = kNoId;
  }
}

}  // namespace

void parse_go(Lines lines, ExceptionTree& tree, Arena& /*arena*/) {
  size_t start = 0;
  while (start < lines.size() && !starts_stack(lines, start)) {
    ++start;
  }
  read_headings(lines.first(start), tree);
  tidy_recovered(tree);
  read_frames(lines.subspan(first_frame_line(lines, start)), tree);
}

}  // namespace faultprint
