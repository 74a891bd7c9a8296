#include "normalize/wording.h"

#include "normalize/composite_token.h"
#include "normalize/token_shape.h"
#include "normalize/wording_table.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

constexpr Text kAnyName = "<*>";

constexpr bool is_wildcard(char c) {
  return c == '*' || c == '$' || c == '%';
}

constexpr bool is_literal(char c) {
  return !is_wildcard(c);
}

struct Capture {
  char wildcard = '\0';
  Text text;
};

// Each wildcard takes as little as it can, but the last takes all that the ending leaves.
bool matches(Text pattern, Text text, Capture& capture) {
  const Text opening = take(pattern, skip_while(pattern, 0, is_literal));
  if (!equals_ignoring_case(take(text, opening.size()), opening)) return false;
  pattern = drop(pattern, opening.size());
  text = drop(text, opening.size());
  while (!pattern.empty()) {
    const Text literal = slice(pattern, 1, skip_while(pattern, 1, is_literal));
    const bool is_last = literal.size() + 1 == pattern.size();
    const size_t start = is_last ? drop_last(text, literal.size()).size() : find(text, literal);
    if (start == kNotFound || (is_last && !ends_with(text, literal))) return false;
    if (pattern[0] != '*') capture = {pattern[0], take(text, start)};
    pattern = drop(pattern, literal.size() + 1);
    text = drop(text, start + literal.size());
  }
  return text.empty();
}

// JavaScriptCore quotes a whole assignment; the others name only what was assigned to.
Text without_assignment(Text expression) {
  int depth = 0;
  for (size_t i = 0; i < expression.size(); ++i) {
    const char c = expression[i];
    depth += (c == '(' || c == '[' ? 1 : 0) - (c == ')' || c == ']' ? 1 : 0);
    if (c == '=' && depth == 0)
      return trim_end_while(take(expression, i),
                            [](char end) { return contains(" +-*/|&?", end); });
  }
  return expression;
}

// Minifiers rename variables but not properties, and engines abbreviate calls in their own ways.
Text last_member(Text expression) {
  constexpr size_t kLongestMinifiedName = 2;
  expression = without_assignment(expression);
  if (starts_with(expression, "(0")) consume_suffix(expression, ")");
  if (consume_suffix(expression, "]")) {
    const Text key = after_last(expression, "[");
    return is_quote(char_at(key, 0)) ? key : kAnyName;
  }
  const Text owner = trim_end_while(expression, is_name_char);
  const Text name = drop(expression, owner.size());
  const bool is_variable = last_char(owner) != '.';
  return name.empty() || (is_variable && name.size() <= kLongestMinifiedName) ? kAnyName : name;
}

Text name_in(const Capture& capture) {
  Text name = capture.wildcard == '%' ? last_member(capture.text) : capture.text;
  name = trim_end_while(drop(name, skip_while(name, 0, is_quote)), is_quote);
  // An index or a computed key: "0", "sku42".
  return name.empty() || !data_shape(name).empty() ? kAnyName : name;
}

// "price is undefined" may be an application's own sentence; an engine's expression has no words.
bool is_plausible(const Capture& capture) {
  const Text outside_brackets = before(before(without_assignment(capture.text), "("), "[");
  return capture.wildcard != '%' || starts_with(capture.text, "new ") ||
         !contains(outside_brackets, ' ');
}

Wording find_in(Text lines, Text message, bool is_located, Arena& arena) {
  while (!lines.empty()) {
    Text patterns = next_piece(lines, '\n');
    const bool is_lossy = consume_prefix(patterns, "~");
    if (is_lossy && !is_located) continue;
    const Text common = next_piece(patterns, '|');
    while (!patterns.empty()) {
      Capture capture;
      if (!matches(next_piece(patterns, '|'), message, capture) || !is_plausible(capture)) continue;
      if (!contains(common, '$')) return {{}, common, is_lossy, true};
      return {
          {}, concat(arena, {before(common, "$"), name_in(capture), after(common, "$")}), is_lossy};
    }
  }
  return {};
}

}  // namespace

Wording common_wording(Text type, Text message, bool is_located, Arena& arena) {
  constexpr size_t kLongestKnownMessage = 2048;
  message = trim(message);
  consume_suffix(message, ".");
  Wording wording;
  for (const WordingTable& table : kWordingTables) {
    if (!equals(table.type, type) || message.size() > kLongestKnownMessage) continue;
    wording = find_in(table.lines, message, is_located, arena);
  }
  // Firefox alone has a class of its own for it.
  const bool is_overflow = equals(type, "InternalError") && !wording.message.empty();
  wording.type = is_overflow ? "RangeError" : type;
  return wording;
}

}  // namespace faultprint
