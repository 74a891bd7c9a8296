// Tells the runtime by the shape of a line. Each test looks at the line's ends first, as most text
// is no trace at all, and is stricter than the runtime's parser, as a log line must never pass.
#include "stacks/runtime.h"

#include "stacks/javascript.h"

namespace faultprint {
namespace {

bool ends_with_position(Text text, Text extension) {
  if (consume_position(text) == 0) return false;
  consume_position(text);
  return ends_with(text, extension);
}

// File "shop/views.py", line 9, in charge
bool is_python_frame(Text text, bool is_indented) {
  if (consume_prefix(text, "| ")) text = trim_start(text);
  if (!consume_prefix(text, "File \"")) return false;
  const Text place = after(text, "\", line ");
  const Text rest = drop(place, skip_while(place, 0, is_digit));
  if (rest.size() == place.size()) return false;
  return starts_with(rest, ", in ") || (is_indented && (rest.empty() || starts_with(rest, " in ")));
}

// What follows "at ": "com.shop.Cart.add(Cart.java:9)" or "Shop.Cart.Add(Int32 count) in ...".
Runtime runtime_of_call(Text call) {
  const Text name = before(call, "(");
  const Text rest = drop(call, name.size() + 1);
  if (!contains(name, '.') || is_digit(name[0]) || !contains(rest, ')')) return Runtime::none;
  const Text inside = before(rest, ")");
  const Text tail = drop(rest, inside.size() + 1);
  if (contains(trim_end(name), ' ')) return Runtime::none;
  // Mono: "Shop.Cart.Add (System.Int32 count) [0x00002] in ...".
  if (last_char(name) == ' ') {
    return starts_with_any(tail, {" [0x", " <0x"}) ? Runtime::dotnet : Runtime::none;
  }
  const bool is_file = contains(inside, '.') && consists_of(after_last(inside, "."), is_lower);
  const bool is_source = is_file || contains(inside, ':') ||
                         is_any_of(inside, {"Native Method", "Unknown Source", "SourceFile"});
  if (is_source) return tail.empty() || last_char(tail) == ']' ? Runtime::jvm : Runtime::none;
  const bool is_method = count_of(name, is_upper) > 0 && (tail.empty() || contains(tail, ':'));
  return is_method ? Runtime::dotnet : Runtime::none;
}

// .NET translates "at", and always indents it by three spaces.
bool is_translated_dotnet_frame(Text line, Text text) {
  if (!starts_with(line, "   ")) return false;
  const Text call = dotnet_call(text);
  return is_upper(char_at(call, 0)) && runtime_of_call(call) == Runtime::dotnet;
}

// What follows "#3": PHP's " /app/cart.php(9): add()" or gdb's "  0x5581 in add (n=1) at ...".
Runtime runtime_of_numbered_frame(Text text) {
  const bool is_padded = starts_with(text, "  ");
  text = trim_start(text);
  if (starts_with_any(text, {"{main}", "[internal function]: "})) return Runtime::php;
  if (ends_with(trim_end_while(before(text, "): "), is_digit), ".php(")) return Runtime::php;
  if (consume_prefix(text, "0x")) {
    return starts_with(drop(text, skip_while(text, 0, is_hex_digit)), " in ") ? Runtime::gdb
                                                                              : Runtime::none;
  }
  const bool has_source = contains(text, ") at ") && consume_position(text) != 0 &&
                          contains(after_last(text, " "), '.');
  return has_source || (is_padded && ends_with(text, " ()")) ? Runtime::gdb : Runtime::none;
}

// cart.rb:9:in `add', alone, after "from", or before the message and its class.
bool is_ruby_frame(Text text) {
  const char last = last_char(text);
  if (last != '\'' && last != ')') return false;
  const Text place = before(text, ":in ");
  const char quote = char_at(text, place.size() + 4);
  if ((quote != '`' && quote != '\'') || !is_digit(last_char(place))) return false;
  return !contains(place, ' ') || starts_with(place, "from ") || contains(place, ": from ");
}

// A function on one line and its file, indented, on the next.
bool is_go_location(Text text, Text previous_line) {
  const Text function = before(trim_start(previous_line), "(");
  return ends_with_position(before(text, " +0x"), ".go") && contains(function, '.') &&
         !contains(function, ' ');
}

bool is_rust_frame(Text text) {
  const size_t digits = skip_while(text, 0, is_digit);
  if (digits > 0) return starts_with_any(drop(text, digits), {": std::", ": core::", ":     0x"});
  return is_any_of(text, {"stack backtrace:", "Stack backtrace:"});
}

Runtime runtime_of_frame(Text line, Text previous_line) {
  const Text text = trim_start(line);
  const bool is_indented = text.size() < line.size();
  if (starts_with(text, "at ")) {
    if (is_javascript_frame(text)) return Runtime::javascript;
    if (is_indented && ends_with_position(text, ".rs")) return Runtime::rust;
    return runtime_of_call(drop(text, 3));
  }
  if (char_at(text, 0) == '#' && is_digit(char_at(text, 1))) {
    return runtime_of_numbered_frame(drop(text, skip_while(text, 1, is_digit)));
  }
  if (is_python_frame(text, is_indented)) return Runtime::python;
  if (is_ruby_frame(text)) return Runtime::ruby;
  if (is_goroutine_heading(text)) return Runtime::go;
  if (is_javascript_frame(text)) return Runtime::javascript;
  if (previous_line.data() == nullptr) return Runtime::none;

  if (is_rust_frame(text)) return Runtime::rust;
  if (is_indented && is_go_location(text, previous_line)) return Runtime::go;
  if (is_translated_dotnet_frame(line, text)) return Runtime::dotnet;
  // Android's log has its tag in front of every line.
  return last_char(text) == ')' ? runtime_of_call(after(text, ": \tat ")) : Runtime::none;
}

// Crashes that are printed without frames.
Runtime runtime_of_heading(Text text) {
  if (consume_prefix(text, "thread '")) {
    const bool is_crash =
        contains(text, " panicked at ") || ends_with(text, "overflowed its stack");
    return is_crash ? Runtime::rust : Runtime::none;
  }
  if (starts_with(text, "panic: runtime error: ")) return Runtime::go;
  const bool is_fatal = starts_with_any(text, {"PHP Fatal error: ", "PHP Parse error: "});
  return is_fatal ? Runtime::php : Runtime::none;
}

}  // namespace

Text dotnet_call(Text text) {
  constexpr size_t kLongestWord = 12;
  const size_t space = find(take(text, kLongestWord + 1), ' ');
  if (space == kNotFound) return {};
  const Text word = take(text, space);
  const bool is_at = !is_ascii(word[0]) || is_any_of(word, {"at", "bei", "en", "in", "em", "bij",
                                                            "w", "v", "vid", "ved", "konum:"});
  return is_at ? drop(text, space + 1) : Text();
}

bool is_goroutine_heading(Text text) {
  return consume_prefix(text, "goroutine ") && is_digit(char_at(text, 0)) && ends_with(text, "]:");
}

Runtime detect_runtime(Lines lines) {
  Text previous_line;
  for (const Text line : lines) {
    const Runtime runtime = runtime_of_frame(line, previous_line);
    if (runtime != Runtime::none) return runtime;
    previous_line = line;
  }
  // Only now, as any runtime's message may quote another's crash.
  for (const Text line : lines) {
    const Runtime runtime = runtime_of_heading(trim_start(line));
    if (runtime != Runtime::none) return runtime;
  }
  return Runtime::none;
}

Text runtime_name(Runtime runtime) {
  constexpr Text kNames[] = {"",     "JavaScript", "Python", "JVM",  "Go",
                             "Ruby", "PHP",        ".NET",   "Rust", "gdb"};
  return kNames[static_cast<size_t>(runtime)];
}

}  // namespace faultprint
