// "TypeError: message", and finding it among what Node or a logger printed before it.
#include "stacks/javascript.h"

namespace faultprint {
namespace {

// "[AbortError]" in "DOMException [AbortError]: ..." is the name; in Node's own errors it is a
// code.
Text type_from(Text name, Text bracketed) {
  return count_of(bracketed, is_lower) == 0 ? name : bracketed;
}

// Node starts with the place of the throw, the source line, a caret under it and an empty line.
Lines without_source_excerpt(Lines lines) {
  if (javascript_heading_start(lines[0]) != kNotFound) return lines;
  for (size_t i = 1; i < lines.size(); ++i) {
    const bool follows_caret =
        consists_of(trim_start(lines[i - 1]), [](char c) { return c == '^'; });
    if (follows_caret && lines[i].empty()) return lines.subspan(i);
  }
  return lines;
}

}  // namespace

size_t javascript_heading_start(Text line) {
  for (size_t start = indentation(line); start < line.size();) {
    const size_t end = skip_while(line, start, is_name_char);
    const Text rest = drop(line, end);
    const bool ends_type = rest.empty() || rest[0] == ':' || starts_with(rest, " [");
    if (ends_type && is_error_class(slice(line, start, end))) return start;
    start = end + 1;
  }
  return kNotFound;
}

Text javascript_heading_among(Lines lines) {
  if (lines.empty()) return {};
  lines = without_source_excerpt(lines);
  const Text all = trim(spanning(lines[0], lines.back()));
  const Text own_type = parse_javascript_heading(all).type;
  // "TypeError" and "RateLimited" are classes, while "ERROR" and "Warning" are a logger's.
  const bool is_class = count_of(own_type, is_upper) > 1 && count_of(own_type, is_lower) > 0;
  if (is_class) return all;
  // A heading that starts its line is the surest; then one that follows a logger's words.
  for (const Text line : lines) {
    if (javascript_heading_start(line) == indentation(line))
      return spanning(trim_start(line), lines.back());
  }
  const size_t start = javascript_heading_start(lines.back());
  return start == kNotFound ? all : drop(lines.back(), start);
}

Exception parse_javascript_heading(Text text) {
  if (consume_prefix(text, "Uncaught ")) consume_prefix(text, "(in promise) ");
  const Text name =
      take(text, skip_while(text, 0, [](char c) { return is_name_char(c) || c == '.'; }));
  Text rest = drop(text, name.size());
  Text bracketed;
  if (consume_prefix(rest, " [")) {
    bracketed = take(rest, skip_while(rest, 0, is_name_char));
    rest = char_at(rest, bracketed.size()) == ']' ? drop(rest, bracketed.size() + 1) : text;
  }
  const bool has_colon = char_at(rest, 0) == ':' && (rest.size() == 1 || is_space(rest[1]));
  if (name.empty() || !(rest.empty() || has_colon)) return {.value = text};
  return {.type = type_from(name, bracketed), .value = trim_start(drop(rest, 1))};
}

}  // namespace faultprint
