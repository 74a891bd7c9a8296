#include "normalize/wording.h"

#include <iterator>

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
  for (; !pattern.empty() && is_literal(pattern[0]); pattern.remove_prefix(1)) {
    if (to_lower(pattern[0]) != to_lower(char_at(text, 0))) return false;
    text.remove_prefix(1);
  }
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

// Where each pattern lies in its table, worked out at compile time.
struct PatternPlace {
  uint8_t table;
  uint8_t length;
  uint16_t start;
  uint16_t line_start;
};

template <typename Visit>
constexpr void for_each_pattern(Visit visit) {
  for (size_t table = 0; table < std::size(kWordingTables); ++table) {
    const Text lines = kWordingTables[table].lines;
    size_t line_start = 0;
    for (size_t i = 0; i < lines.size(); ++i) {
      if (lines[i] == '\n') line_start = i + 1;
      if (lines[i] != '|') continue;
      const size_t end = skip_while(lines, i + 1, [](char c) { return c != '|' && c != '\n'; });
      visit(PatternPlace{static_cast<uint8_t>(table), static_cast<uint8_t>(end - i - 1),
                         static_cast<uint16_t>(i + 1), static_cast<uint16_t>(line_start)});
    }
  }
}

constexpr size_t count_patterns() {
  size_t count = 0;
  for_each_pattern([&count](PatternPlace) { ++count; });
  return count;
}

struct PatternPlaces {
  constexpr PatternPlaces() {
    size_t count = 0;
    for_each_pattern([&](PatternPlace place) {
      all[count++] = place;
      table_starts[place.table + 1] = static_cast<uint8_t>(count);
    });
  }

  PatternPlace all[count_patterns()] = {};
  uint8_t table_starts[std::size(kWordingTables) + 1] = {};
};

static_assert(count_patterns() <= UINT8_MAX);
constexpr PatternPlaces kPlaces;

// Most patterns fail on their first or last character.
bool fits_ends(Text pattern, Text message) {
  return (is_wildcard(pattern[0]) || to_lower(pattern[0]) == to_lower(char_at(message, 0))) &&
         (is_wildcard(pattern.back()) || to_lower(pattern.back()) == to_lower(last_char(message)));
}

Wording find_in(size_t table, Text message, bool is_located, Arena& arena) {
  const Text lines = kWordingTables[table].lines;
  for (size_t i = kPlaces.table_starts[table]; i < kPlaces.table_starts[table + 1]; ++i) {
    const PatternPlace place = kPlaces.all[i];
    const Text pattern(lines.data() + place.start, place.length);
    const bool is_lossy = lines[place.line_start] == '~';
    if (!fits_ends(pattern, message) || (is_lossy && !is_located)) continue;
    Capture capture;
    if (!matches(pattern, message, capture) || !is_plausible(capture)) continue;
    const Text common = before(drop(lines, place.line_start + (is_lossy ? 1 : 0)), "|");
    if (!contains(common, '$')) return {{}, common, is_lossy, true};
    return {
        {}, concat(arena, {before(common, "$"), name_in(capture), after(common, "$")}), is_lossy};
  }
  return {};
}

}  // namespace

Wording common_wording(Text type, Text message, bool is_located, Arena& arena) {
  constexpr size_t kLongestKnownMessage = 2048;
  message = trim(message);
  consume_suffix(message, ".");
  Wording wording;
  for (size_t table = 0; table < std::size(kWordingTables); ++table) {
    if (!equals(kWordingTables[table].type, type) || message.size() > kLongestKnownMessage)
      continue;
    wording = find_in(table, message, is_located, arena);
    break;
  }
  // Firefox alone has a class of its own for it.
  const bool is_overflow = equals(type, "InternalError") && !wording.message.empty();
  wording.type = is_overflow ? "RangeError" : type;
  return wording;
}

}  // namespace faultprint
