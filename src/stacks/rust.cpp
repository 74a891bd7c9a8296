// Rust's panics, with a short or full backtrace or none, and anyhow's report of an error.
#include "stacks/heading.h"
#include "stacks/parsers.h"

namespace faultprint {
namespace {

constexpr Text kPanickedAt = "panicked at ";
constexpr ExceptionTree::Index kCaptured = 0;

bool is_backtrace_heading(Text text) {
  return equals_ignoring_case(text, "stack backtrace:");
}

// src/cart.rs:9:5
void read_place(Text text, Frame& frame) {
  consume_line_and_column(text, frame);
  if (frame.line != 0) frame.filename = text;
}

// Removes the "12: " that numbers a frame or a cause.
bool consume_number(Text& text) {
  Text rest = drop(text, skip_while(text, 0, is_digit));
  if (rest.size() == text.size() || !consume_prefix(rest, ": ")) return false;
  text = trim_start(rest);
  return true;
}

// "0x55d5 - shop::add::h7819dc357df9d618" in a full backtrace, "shop::add" in a short one.
Frame parse_symbol(Text text) {
  Frame frame;
  if (starts_with(text, "0x")) {
    frame.instruction_address = before(text, " ");
    text = after(text, " - ");
  }
  if (!equals(text, "<unknown>")) frame.function = text;
  return frame;
}

// Says whether any frame has a name.
bool read_frames(Lines lines, ExceptionTree& tree) {
  bool has_symbols = false;
  for (size_t i = 0; i < lines.size(); ++i) {
    Text text = trim_start(lines[i]);
    if (text.empty() || starts_with_any(text, {"at ", "[... omitted "})) continue;
    // A function that was inlined may have no number of its own.
    const bool is_inlined = indentation(lines[i]) > 0 && contains(before(text, " "), "::");
    if (!consume_number(text) && !is_inlined) break;
    Frame frame = parse_symbol(text);
    Text next = i + 1 < lines.size() ? trim_start(lines[i + 1]) : Text();
    if (consume_prefix(next, "at ")) read_place(next, frame);
    has_symbols = has_symbols || contains(frame.function, "::");
    tree.add_caller(kCaptured, frame);
  }
  return has_symbols;
}

// The lines up to the runtime's own next words, as one text.
Text message_in(Lines lines) {
  size_t count = 0;
  while (count < lines.size()) {
    const Text text = trim_start(lines[count]);
    const bool is_next_part = starts_with_any(text, {"note: ", "thread '"}) || is_log_line(text);
    if (is_backtrace_heading(text) || (count > 0 && (text.empty() || is_next_part))) break;
    ++count;
  }
  return count == 0 ? Text() : trim(spanning(lines[0], lines[count - 1]));
}

// Since Rust 1.73: "panicked at src/cart.rs:9:5:" and the message on the next lines.
// Before: "panicked at 'message', src/cart.rs:9:5".
Text read_panic(Lines lines, Frame& place) {
  Text text = after(lines[0], kPanickedAt);
  if (!starts_with(text, "'")) {
    consume_suffix(text, ":");
    read_place(text, place);
    return message_in(lines.subspan(1));
  }
  for (const Text line : lines) {
    read_place(after_last(line, "', "), place);
    if (place.line != 0) return before_last(drop(spanning(text, line), 1), "', ");
  }
  return drop(text, 1);
}

// "Error: message", then "Caused by:" and a line for each cause.
void read_error_report(Lines lines, ExceptionTree& tree) {
  size_t causes = 0;
  while (causes < lines.size() && !equals(trim_start(lines[causes]), "Caused by:")) {
    ++causes;
  }
  tree.add(parse_class_heading(last_text_line(lines.first(causes))));
  for (size_t i = causes + 1; i < lines.size() && !lines[i].empty(); ++i) {
    Text text = trim_start(lines[i]);
    consume_number(text);
    tree.add({.type = tree[kCaptured].type, .value = text}, tree.last());
  }
}

// The line of the first frame, or the number of lines. A later panic's backtrace is not this one's.
size_t first_frame_line(Lines lines, bool has_heading) {
  for (size_t i = 0; i < lines.size(); ++i) {
    if (is_backtrace_heading(trim_start(lines[i]))) return i + 1;
    if (i > 0 && contains(lines[i], kPanickedAt)) return lines.size();
  }
  size_t first = 0;
  while (first < lines.size() && (has_heading || !starts_with(trim_start(lines[first]), "0: "))) {
    ++first;
  }
  return first;
}

}  // namespace

void parse_rust(Lines lines, ExceptionTree& tree, Arena& /*arena*/) {
  size_t start = 0;
  while (start < lines.size() && !contains(lines[start], kPanickedAt)) {
    if (ends_with(lines[start++], " has overflowed its stack")) {
      tree.add({.type = "fatal runtime error", .value = "stack overflow"});
      return;
    }
  }
  const bool is_panic = start < lines.size();
  if (is_panic) lines = lines.subspan(start);
  const size_t first = first_frame_line(lines, is_panic);
  Frame place;
  if (is_panic) {
    tree.add({.type = "panic", .value = read_panic(lines, place)});
  } else {
    const bool is_headed = first > 0 && is_backtrace_heading(trim_start(lines[first - 1]));
    read_error_report(lines.first(is_headed ? first - 1 : first), tree);
  }
  if (read_frames(lines.subspan(first), tree) || place.line == 0) return;
  // Without symbols, the place in the heading says more than addresses do.
  tree[kCaptured].frames.keep_first(0);
  tree.add_caller(kCaptured, place);
}

}  // namespace faultprint
