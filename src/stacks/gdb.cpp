// gdb's `bt`, `bt full` and `thread apply all bt`, with what gdb and the dying program print first.
#include "stacks/heading.h"
#include "stacks/parsers.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

// The 3 of "#3  0x5581 in ..."; negative if the line is no frame.
int64_t frame_number(Text text) {
  consume_prefix(text, "(gdb) ");
  if (!consume_prefix(text, "#") || char_at(text, skip_while(text, 0, is_digit)) != ' ') return -1;
  return parse_integer(text, -1);
}

// The " (" before "name=value" or the closing "()". Other parentheses are part of the name.
size_t arguments_start(Text text) {
  for (size_t at = find(text, " ("); at != kNotFound; at = find(text, " (", at + 1)) {
    const Text rest = trim_start(drop(text, at + 2));
    const size_t name =
        skip_while(rest, 0, [](char c) { return is_name_char(c) || c == '@' || c == '#'; });
    if (name > 0 && char_at(rest, name) == '=') return at;
    if (equals(rest, ")") || starts_with_any(rest, {") at ", ") from ", "...)"})) return at;
  }
  return kNotFound;
}

// A sanitizer's frames look like gdb's, but end with "cart.c:9:5" or "(/lib/libc.so.6+0x2724)".
void read_sanitizer_frame(Text text, Frame& frame) {
  text = before(text, " (BuildId: ");
  Text place = after_last(text, " ");
  consume_line_and_column(place, frame);
  if (frame.line != 0) {
    frame.filename = place;
  } else if (contains(place, "+0x")) {
    frame.package = before(drop(place, 1), "+0x");
  } else {
    frame.function = text;
    return;
  }
  frame.function = take(text, static_cast<size_t>(place.data() - text.data()));
}

// #1  0x5581 in shop::add (count=1) at cart.cpp:9, or "from /lib/libshop.so".
Frame parse_frame(Text text) {
  Frame frame;
  text = trim_start(after(after(text, "#"), " "));
  if (starts_with(text, "0x")) {
    frame.instruction_address = next_piece(text, ' ');
    consume_prefix(text, "in ");
  }
  const size_t arguments = arguments_start(text);
  if (arguments == kNotFound) {
    read_sanitizer_frame(text, frame);
  } else {
    frame.function = take(text, arguments);
    Text place = after_last(text, ") at ");
    frame.line = consume_position(place);
    if (frame.line != 0) {
      frame.filename = place;
    } else if (last_char(text) != ')' && contains(text, ") from ")) {
      frame.package = after_last(text, ") from ");
    }
  }
  frame.function = equals(frame.function, "??") ? Text() : trim(frame.function);
  return frame;
}

// gdb indents the rest of a wrapped frame by four spaces, and the variables of `bt full` by eight.
Text unwrapped(Lines lines, Arena& arena) {
  constexpr size_t kVariableIndent = 8;
  const size_t margin = indentation(lines[0]);
  const auto continues = [&](size_t index) {
    const size_t indent = index < lines.size() ? indentation(lines[index]) : 0;
    return indent > margin && indent < margin + kVariableIndent && lines[index][indent] != '#' &&
           lines[index][0] != '\t';
  };
  if (!continues(1)) return drop(lines[0], margin);
  TextBuilder text(arena);
  text.add(drop(lines[0], margin));
  for (size_t i = 1; continues(i); ++i) {
    text.add(' ').add(trim_start(lines[i]));
  }
  return text.text();
}

// gdb numbers the thread that crashed 1 in a core file, and otherwise says which it is.
int64_t crashed_thread_number(Lines lines) {
  for (const Text line : lines) {
    Text text = trim_start(line);
    const bool has_signal = consume_prefix(text, "Thread ") && contains(text, " received signal ");
    if (has_signal || consume_prefix(text, "[Current thread is ")) return parse_integer(text);
  }
  return 1;
}

// The first frame of the crashed thread's backtrace, else of the first backtrace.
size_t first_frame_line(Lines lines) {
  const int64_t crashed = crashed_thread_number(lines);
  bool is_crashed = true;
  size_t first = kNotFound;
  size_t candidate = kNotFound;
  for (size_t i = 0; i < lines.size(); ++i) {
    Text text = trim_start(lines[i]);
    const int64_t number = frame_number(text);
    if (consume_prefix(text, "Thread ") && ends_with(text, "):"))
      is_crashed = parse_integer(text) == crashed;
    if (number < 0) continue;
    if (first == kNotFound) first = i;
    if (!is_crashed) continue;
    // On opening a core file, gdb prints frame 0 by itself.
    if (number > 0 && candidate != kNotFound) break;
    candidate = i;
  }
  return candidate == kNotFound ? first : candidate;
}

void read_frames(Lines lines, ExceptionTree& tree, Arena& arena) {
  int64_t previous = -1;
  for (size_t i = 0; i < lines.size(); ++i) {
    const int64_t number = frame_number(trim_start(lines[i]));
    if (number < 0) continue;
    if (number <= previous) return;
    previous = number;
    tree.add_caller(tree.last(), parse_frame(unwrapped(lines.subspan(i), arena)));
  }
}

// What libstdc++, libc++, glibc's assert() and the sanitizers write before they abort.
void read_last_words(Text text, Exception& heading, Arena& arena) {
  if (consume_prefix(text, "terminate called after throwing an instance of '")) {
    heading = {.type = before_last(text, "'")};
  } else if (consume_prefix(text, "what():")) {
    heading.value = trim_start(text);
  } else if (const Text thrown = after(text, " uncaught exception of type "); !thrown.empty()) {
    heading = {.type = before(thrown, ": "), .value = after(thrown, ": ")};
  } else if (contains(text, "Assertion `") && ends_with(text, "' failed.")) {
    const Text expression = before_last(after(text, "Assertion `"), "'");
    heading = {.value = concat(arena, {"assertion failed: ", expression})};
  } else if (contains(text, "ERROR: ") && contains(text, "Sanitizer: ")) {
    heading = {.type = before(after(text, "Sanitizer: "), " ")};
  }
}

// Old versions of gdb give the number. These are the same on every Unix.
Text signal_name(Text signal) {
  if (equals(signal, "6")) return "SIGABRT";
  if (equals(signal, "8")) return "SIGFPE";
  return equals(signal, "11") ? "SIGSEGV" : signal;
}

// "Program received signal SIGSEGV, Segmentation fault." adds what the last words have not said.
Exception heading_among(Lines lines, Arena& arena) {
  Exception heading;
  for (const Text line : lines) {
    read_last_words(trim_start(line), heading, arena);
    Text signal =
        first_non_empty(after(line, " received signal "), after(line, " terminated with signal "));
    if (!contains(signal, ", ") || !heading.type.empty()) continue;
    consume_suffix(signal, ".");
    heading.type = signal_name(before(signal, ", "));
    heading.value = first_non_empty(heading.value, after(signal, ", "));
  }
  return heading;
}

}  // namespace

void parse_gdb(Lines lines, ExceptionTree& tree, Arena& arena) {
  const size_t first = first_frame_line(lines);
  if (first == kNotFound) return;
  tree.add(heading_among(lines.first(first), arena));
  read_frames(lines.subspan(first), tree, arena);
}

}  // namespace faultprint
