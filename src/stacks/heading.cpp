#include "stacks/heading.h"

#include "support/utf8.h"

namespace faultprint {
namespace {

// .NET has "Outer+Inner" and "Fault`1[Detail]", PHP "Shop\Error", Python "f.<locals>.Error".
bool is_class_char(char c) {
  return is_name_char(c) || contains(".\\+`<>", c);
}

// What follows the class and .NET's error code, as in "SqlException (0x80131904): ...".
Text after_class(Text text) {
  text = drop(text, class_name_length(text));
  const bool has_code = starts_with(text, " (") && is_digit(char_at(text, 2));
  if (!has_code) return text;
  const size_t end = skip_while(text, 2, is_alphanumeric);
  return starts_with(drop(text, end), "):") ? drop(text, end + 1) : text;
}

bool starts_with_class(Text text) {
  const Text rest = after_class(text);
  if (rest.size() == text.size() || is_digit(text[0])) return false;
  if (rest.empty() || rest[0] == '\n' || rest[0] == '\r') return true;
  return rest[0] == ':' && (rest.size() == 1 || is_space(rest[1]));
}

// Where an error's class starts, after whatever a logger has put in front of it.
size_t error_class_start(Text line) {
  for (size_t start = 0; start < line.size();) {
    const Text name = slice(line, start, skip_while(line, start, is_class_char));
    const bool is_error = is_error_class(before(name, "`")) || ends_with(name, ".Throwable");
    const bool is_qualified = contains(name, '.') || contains(name, '\\');
    if (is_error && is_qualified && starts_with_class(drop(line, start))) return start;
    start += name.size() + 1;
  }
  return kNotFound;
}

bool starts_with_qualified_class(Text text) {
  const Text name = take(text, class_name_length(text));
  return contains(name, '.') && is_upper(char_at(after_last(name, "."), 0)) &&
         starts_with_class(text);
}

// Without the words with which the JVM and .NET announce a crash.
Text without_announcement(Text line) {
  Text text = trim_start(line);
  if (consume_prefix(text, "Exception in thread \"")) return after(text, "\" ");
  if (consume_prefix(text, "Unhandled exception. ")) return text;
  consume_prefix(text, "Unhandled Exception: ");
  return text;
}

// The first such line, as the others are its message; unless it is a logger's name, or an earlier
// entry of the log.
Text line_headed_by_class(Lines lines) {
  Text found;
  bool is_settled = false;
  for (const Text line : lines) {
    const Text text = without_announcement(line);
    if (is_log_line(text)) is_settled = false;
    if (is_settled || !starts_with_qualified_class(text)) continue;
    found = text;
    is_settled = is_error_class(take(text, class_name_length(text)));
  }
  return found;
}

}  // namespace

size_t class_name_length(Text text) {
  constexpr size_t kLongestClassName = 512;
  text = take_whole_characters(text, kLongestClassName);
  const size_t end = skip_while(text, 0, is_class_char);
  const bool is_generic = char_at(text, end) == '[' && is_digit(char_at(text, end - 1));
  if (!is_generic) return end;
  return skip_while(text, end, [](char c) { return is_class_char(c) || contains("[,]", c); });
}

Exception parse_class_heading(Text text) {
  if (!starts_with_class(text)) return {.value = text};
  Text value = after_class(text);
  consume_prefix(value, ":");
  return {.type = take(text, class_name_length(text)), .value = trim(value)};
}

Text class_heading_among(Lines lines) {
  // A class that starts its line is the surest; then one that follows a logger's words.
  if (const Text line = line_headed_by_class(lines); !line.empty())
    return trim_end(spanning(line, lines.back()));
  for (size_t i = lines.size(); i-- > 0;) {
    const Text line = lines[i];
    const size_t start = error_class_start(line);
    if (start == kNotFound || starts_with(trim_start(line), "--->")) continue;
    return trim_end(spanning(drop(line, start), lines.back()));
  }
  return without_announcement(last_text_line(lines));
}

Exception with_module_apart(Exception exception) {
  if (!contains(exception.type, '.')) return exception;
  exception.module = before_last(exception.type, ".");
  exception.type = after_last(exception.type, ".");
  return exception;
}

void extend_value(Exception& exception, Text line) {
  if (line.empty()) return;
  exception.value = exception.value.empty() ? trim_start(line) : spanning(exception.value, line);
}

bool is_log_line(Text line) {
  consume_prefix(line, "[");
  const size_t digits = skip_while(line, 0, is_digit);
  if (digits > 1)
    return contains("-/:.", char_at(line, digits)) && is_alphanumeric(char_at(line, digits + 1));
  const Text word = take(line, skip_while(line, 0, is_letter));
  return is_any_of(word, {"TRACE", "DEBUG", "INFO", "WARN", "WARNING", "ERROR", "CRITICAL"});
}

Text last_text_line(Lines lines) {
  for (size_t i = lines.size(); i-- > 0;) {
    if (!lines[i].empty()) return trim_start(lines[i]);
  }
  return {};
}

}  // namespace faultprint
