// A single frame, as V8 writes it ("at fn (url:1:2)") or SpiderMonkey and JavaScriptCore do
// ("fn@url:1:2").
#include "stacks/javascript.h"

namespace faultprint {
namespace {

// Firefox: "app.js line 3 > eval:1:7". V8: "eval at run (app.js:3:5), <anonymous>:1:7".
Text script_that_evaluated(Text location) {
  if (starts_with(location, "eval at ")) return after_last(before(location, ")"), "(");
  return last_char(location) == ')' ? location : before(location, " line ");
}

void read_location(Text location, Frame& frame) {
  if (contains(location, ' ')) location = script_that_evaluated(location);
  consume_line_and_column(location, frame);
  frame.filename = location;
}

bool is_builtin_location(Text location) {
  return is_any_of(location, {"<anonymous>", "native", "[native code]", "[wasm code]"}) ||
         starts_with(location, "index ") || contains(location, "wasm-function[");
}

bool parse_v8_frame(Text text, Frame& frame) {
  // Node puts an error's properties, or the next member of a list, after the last frame.
  if (!consume_suffix(text, " {")) consume_suffix(text, ",");
  frame.is_async = consume_prefix(text, "async ");
  const size_t parenthesis = last_char(text) == ')' ? find(text, " (") : kNotFound;
  if (parenthesis != kNotFound) {
    frame.function = take(text, parenthesis);
    text = slice(text, parenthesis + 2, text.size() - 1);
  }
  read_location(text, frame);
  return frame.line != 0 || is_builtin_location(frame.filename);
}

bool parse_at_sign_frame(Text text, Frame& frame) {
  // A function name has no "://" or "(", while a URL may well have an "@".
  const size_t at_sign = find(text, '@');
  const bool is_named = at_sign != kNotFound && !contains(take(text, at_sign), "://");
  if (is_named) frame.function = take(text, at_sign);
  // Chrome's console has "fn @ file.js:12".
  read_location(trim_start(is_named ? drop(text, at_sign + 1) : text), frame);
  frame.function = trim_end(frame.function);
  if (is_builtin_location(frame.filename)) return is_named || frame.filename[0] == '[';
  if (frame.line == 0 || contains(frame.function, ": ")) return false;
  if (!is_named) return frame.column != 0 && starts_with(frame.filename, "http");
  return !contains(frame.filename, ' ') || starts_with(frame.filename, "debugger eval");
}

}  // namespace

bool parse_javascript_frame(Text line, Frame& frame) {
  line = trim_start(line);
  if (consume_prefix(line, "at ")) return parse_v8_frame(line, frame);
  const char last = last_char(line);
  return (is_digit(last) || last == ']') && parse_at_sign_frame(line, frame);
}

bool is_javascript_frame(Text line) {
  Frame frame;
  if (!parse_javascript_frame(line, frame)) return false;
  // Without a column it could be "sent to ann@mail.test:25", or a frame of another runtime.
  const bool is_script =
      ends_with_any(frame.filename, {".js", ".mjs", ".cjs", ".jsx", ".ts", ".tsx"});
  if (frame.column == 0) return frame.line == 0 || is_script;
  // "at 10:15:30" is a time.
  return !consists_of(frame.filename, is_digit) && !ends_with(frame.filename, ".rs") &&
         (is_script || !is_digit(last_char(frame.filename)) || contains(frame.filename, '/'));
}

}  // namespace faultprint
