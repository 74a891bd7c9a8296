// PHP's uncaught exceptions and fatal errors, Throwable::__toString(), getTraceAsString(), and
// Monolog's lines as Laravel writes them.
#include "stacks/heading.h"
#include "stacks/parsers.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

constexpr Text kMonologObject = "[object] (";

// A line of the trace: the function that was called, and the place that it was called from.
struct Call {
  Text function;
  Frame place;
};

// A heading, and the place of the throw.
struct Throw {
  Exception exception;
  Frame place;
};

// Monolog writes the trace as JSON text, with real line breaks.
Text without_escapes(Text text, Arena& arena) {
  TextBuilder plain(arena, text.size());
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\\' && contains("\\\"/", char_at(text, i + 1))) ++i;
    plain.add(text[i]);
  }
  return plain.text();
}

// Since PHP 8.4 a closure's name has parentheses: "{closure:Cart::add():9}".
Text function_of(Text call, Arena& arena) {
  Text name = before(call, "(");
  if (contains(name, "{closure:")) name = take(call, before(call, "}(").size() + 1);
  const size_t arrow = find(name, "->");
  return arrow == kNotFound ? name
                            : concat(arena, {take(name, arrow), "::", drop(name, arrow + 2)});
}

// #0 /app/cart.php(9): Shop\Cart->add(1)
bool parse_call(Text text, Call& call, Arena& arena) {
  if (!consume_prefix(text, "#") || !is_digit(char_at(text, 0))) return false;
  text = trim_start(drop(text, skip_while(text, 0, is_digit)));
  if (starts_with(text, "{main}")) return true;
  if (consume_prefix(text, "[internal function]: ")) {
    call.place.filename = "[internal]";
  } else {
    const Text place = before(text, "): ");
    if (place.size() == text.size()) return false;
    call.place.filename = before_last(place, "(");
    call.place.line = line_number(after_last(place, "("));
    text = drop(text, place.size() + 3);
  }
  call.function = function_of(text, arena);
  return true;
}

// Removes " in /app/cart.php:9" or " in /app/cart.php on line 9" from the end of `text`.
Frame consume_place(Text& text, Text preposition) {
  Frame place;
  Text path = after_last(text, preposition);
  if (path.size() == text.size()) return place;
  place.line = consume_position(path);
  if (place.line == 0) place.line = line_number(after(path, " on line "));
  if (place.line == 0) return place;
  place.filename = before(path, " on line ");
  text = before_last(text, preposition);
  return place;
}

// "Shop\Error(code: 0): message at /app/cart.php:9)"
Throw parse_monolog_heading(Text text) {
  text = before_last(text, ")");
  const Frame place = consume_place(text, " at ");
  return {{.type = before(text, "(code: "), .value = after(after(text, "(code: "), "): ")}, place};
}

// Where the class starts in a line that a logger may have put something in front of.
size_t class_start(Text line) {
  for (const Text marker : {"Uncaught ", "Next "}) {
    const size_t start = find(line, marker);
    if (start == kNotFound) continue;
    const Text rest = drop(line, start + marker.size());
    const Text after_class = drop(rest, class_name_length(rest));
    if (starts_with_any(after_class, {":", " in ", "@"})) return start + marker.size();
  }
  for (Text rest = line; !rest.empty();) {
    Text word = next_piece(rest, ' ');
    const bool ends_class = consume_suffix(word, ":") || starts_with(rest, "in ");
    if (ends_class && (is_error_class(word) || (contains(word, '\\') && !contains(word, ':'))))
      return static_cast<size_t>(word.data() - line.data());
  }
  return kNotFound;
}

Throw parse_heading(Text text) {
  const Frame place = consume_place(text, " in ");
  // Printing adds this to a TypeError's message.
  consume_suffix(text, " and defined");
  if (!starts_with(text, "Fatal error: ") && !starts_with(text, "Parse error: "))
    return {parse_class_heading(text), place};
  return {{.type = before(text, ":"), .value = trim_start(after(text, ":"))}, place};
}

// `lines` come before the frames, or are all that there is.
Throw heading_among(Lines lines) {
  while (!lines.empty() &&
         is_any_of(trim_start(lines.back()), {"", "Stack trace:", "[stacktrace]"})) {
    lines = lines.first(lines.size() - 1);
  }
  for (const Text line : lines) {
    const size_t start = find(line, kMonologObject);
    if (start == kNotFound) continue;
    return parse_monolog_heading(spanning(drop(line, start + kMonologObject.size()), lines.back()));
  }
  // The last heading is the trace's, unless it is the rest of an uncaught exception's message.
  Text heading;
  for (const Text line : lines) {
    const size_t start = class_start(line);
    if (start != kNotFound) heading = spanning(drop(line, start), lines.back());
    if (ends_with_any(take(line, start), {"Uncaught ", "Next "})) break;
    for (const Text level : {"Fatal error: ", "Parse error: "}) {
      if (contains(line, level)) return parse_heading(drop(line, find(line, level)));
    }
  }
  return parse_heading(first_non_empty(heading, last_text_line(lines)));
}

Lines without_monolog_escapes(Lines lines, Arena& arena) {
  for (const Text line : lines) {
    if (!contains(line, "\"[object] (")) continue;
    return split_lines(without_escapes(spanning(line, lines.back()), arena), arena);
  }
  return lines;
}

// Each line gives a function and its caller's place, so a function's own place is a line above.
// Returns the number of lines that it has read.
size_t read_frames(Lines lines, Frame place, ExceptionTree& tree, Arena& arena) {
  size_t count = 0;
  for (Call call; count < lines.size(); call = {}) {
    const Text text = trim_start(lines[count]);
    if (!text.empty() && !parse_call(text, call, arena)) break;
    ++count;
    if (text.empty()) continue;
    if (call.function.empty()) break;
    place.function = call.function;
    tree.add_caller(tree.last(), place);
    place = call.place;
  }
  if (!place.filename.empty()) tree.add_caller(tree.last(), place);
  return count;
}

}  // namespace

void parse_php(Lines lines, ExceptionTree& tree, Arena& arena) {
  lines = without_monolog_escapes(lines, arena);
  for (bool is_previous = false;;) {
    size_t first = 0;
    for (Call call; first < lines.size() && !parse_call(trim_start(lines[first]), call, arena);) {
      ++first;
    }
    const Throw thrown = heading_among(lines.first(first));
    if (is_previous) {
      tree.add(thrown.exception, tree.last());
    } else {
      tree.wrap(tree.last(), thrown.exception);
    }
    lines = lines.subspan(first + read_frames(lines.subspan(first), thrown.place, tree, arena));
    while (!lines.empty() && lines[0].empty()) {
      lines = lines.subspan(1);
    }
    // PHP prints the root cause first, and Monolog last.
    const Text next = lines.empty() ? Text() : trim_start(lines[0]);
    is_previous = starts_with(next, "[previous exception] ");
    if (first == 0 || (!is_previous && !starts_with(next, "Next "))) return;
  }
}

}  // namespace faultprint
