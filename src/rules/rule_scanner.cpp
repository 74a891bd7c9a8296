#include "rules/rule_scanner.h"

#include "support/limits.h"
#include "support/text_builder.h"
#include "support/unicode.h"
#include "support/utf8.h"

namespace faultprint {
namespace {

constexpr size_t kLongestQuote = 40;
constexpr size_t kShortestAbbreviation = 3;

constexpr bool is_not_space(char c) {
  return !is_space(c);
}

size_t edit_distance(Text from, Text to) {
  from = take(from, kLongestQuote);
  size_t row[kLongestQuote + 1];
  for (size_t i = 0; i <= from.size(); ++i) {
    row[i] = i;
  }
  for (const char wanted : to) {
    size_t diagonal = row[0]++;
    for (size_t i = 1; i <= from.size(); ++i) {
      const size_t replaced = diagonal + (to_lower(from[i - 1]) == wanted ? 0 : 1);
      const size_t gapped = (row[i] < row[i - 1] ? row[i] : row[i - 1]) + 1;
      diagonal = row[i];
      row[i] = replaced < gapped ? replaced : gapped;
    }
  }
  return row[from.size()];
}

// Reads up to `most` digits of `base` from the start of `text`.
uint32_t consume_digits(Text& text, size_t most, uint32_t base) {
  uint32_t value = 0;
  for (; most > 0 && is_hex_digit(char_at(text, 0)); --most) {
    const uint32_t digit = is_digit(text[0]) ? text[0] - '0' : to_lower(text[0]) - 'a' + 10;
    if (digit >= base) break;
    value = value * base + digit;
    text.remove_prefix(1);
  }
  return value;
}

// `text` starts after a backslash. An unknown escape keeps it, so that `\*` reaches the glob.
void add_escape(Text& text, TextBuilder& out) {
  constexpr Text kLetters = "\\\"'abfnrtv";
  constexpr Text kMeanings = "\\\"'\a\b\f\n\r\t\v";
  const char letter = char_at(text, 0);
  const size_t hex_digits = size_t{2} << (find("xuU", letter) & 3);
  if (const size_t index = find(kLetters, letter); index != kNotFound) {
    out.add(kMeanings[index]);
    text.remove_prefix(1);
  } else if (letter >= '0' && letter <= '7') {
    add_code_point(consume_digits(text, 3, 8), out);
  } else if (contains("xuU", letter) && skip_while(text, 1, is_hex_digit) > hex_digits) {
    text.remove_prefix(1);
    add_code_point(consume_digits(text, hex_digits, 16), out);
  } else {
    out.add('\\');
  }
}

}  // namespace

RuleScanner::RuleScanner(Text text, Text language, Arena& scratch)
    : remaining_lines_(text), language_(language), scratch_(scratch) {
  consume_prefix(remaining_lines_, kByteOrderMark);
}

bool RuleScanner::next_rule() {
  while (!remaining_lines_.empty()) {
    line_ = trim_end(next_piece(remaining_lines_, '\n'));
    ++line_number_;
    position_ = 0;
    skip_spaces();
    if (!at_end() && peek() != '#') return true;
  }
  return false;
}

void RuleScanner::skip_spaces() {
  take_while(is_space);
}

bool RuleScanner::consume(Text expected) {
  if (!starts_with(rest(), expected)) return false;
  advance(expected.size());
  return true;
}

bool RuleScanner::consume_token(Text expected) {
  skip_spaces();
  const bool found = consume(expected);
  skip_spaces();
  return found;
}

bool RuleScanner::at_matcher() const {
  return peek() == '!' || char_at(line_, skip_while(line_, position_, is_key_char)) == ':';
}

Text RuleScanner::take_while(CharTest test) {
  const size_t start = position_;
  position_ = skip_while(line_, start, test);
  return slice(line_, start, position_);
}

Status RuleScanner::read_pattern(Text& pattern, Arena& arena) {
  if (peek() == '"') return read_quoted(pattern, arena);
  pattern = take_while(is_not_space);
  return pattern.empty() ? expected("a pattern after the colon", rest()) : Status();
}

Status RuleScanner::read_quoted(Text& contents, Arena& arena) {
  const Text opening = rest();
  TextBuilder unescaped(arena);
  for (Text text = drop(opening, 1); !text.empty();) {
    const char c = text[0];
    text.remove_prefix(1);
    if (c == '"') {
      advance(opening.size() - text.size());
      contents = unescaped.text();
      return {};
    }
    if (c == '\\') {
      add_escape(text, unescaped);
    } else {
      unescaped.add(c);
    }
  }
  return expected("a closing quote for this string", opening);
}

Status RuleScanner::read_boolean(bool& value, Arena& arena) {
  const Text start = rest();
  Text word;
  if (const Status status = read_pattern(word, arena); status.failed()) return status;
  const auto is = [word](Text option) { return equals_ignoring_case(word, option); };
  value = is("1") || is("yes") || is("true");
  if (value || is("0") || is("no") || is("false")) return {};
  return expected("yes or no", drop_last(start, rest().size()));
}

Status RuleScanner::mistake_at(Text found, Text description) const {
  const Text preceding(line_.data(), static_cast<size_t>(found.data() - line_.data()));
  const auto column = static_cast<uint32_t>(unicode::count_characters(preceding) + 1);
  const Text message =
      concat(scratch_, {language_, ", line ", integer_text(scratch_, line_number_), ", column ",
                        integer_text(scratch_, column), ": ", description});
  return Status(scratch_.make(Failure{codes::kInvalidRules, message, line_number_, column}));
}

Status RuleScanner::expected(Text what) const {
  return expected(what, take(rest(), skip_while(rest(), 0, is_not_space)));
}

Status RuleScanner::expected(Text what, Text found) const {
  const Text quoted = concat(scratch_, {"\"", take_whole_characters(found, kLongestQuote), "\""});
  const Text description = found.empty() ? "the end of the line" : quoted;
  return mistake_at(found, concat(scratch_, {"expected ", what, ", found ", description}));
}

Status RuleScanner::unknown(Text what, Text found, Text known) const {
  return mistake_at(
      found, concat(scratch_, {"unknown ", what, " \"", take_whole_characters(found, kLongestQuote),
                               "\"; did you mean \"", nearest_word(found, known), "\"?"}));
}

Status check_rule_size(Text text, Text language, Arena& scratch) {
  if (text.size() <= limits::kRuleTextBytes) return {};
  return fail(scratch, codes::kTooLarge, {language, " are larger than the limit of 256 KiB"});
}

size_t word_index(Text words, Text word) {
  for (size_t index = 0; !words.empty(); ++index) {
    if (equals(next_piece(words, ' '), word)) return index;
  }
  return kNotFound;
}

Text nearest_word(Text word, Text known) {
  Text nearest;
  size_t fewest_edits = kNotFound;
  while (!known.empty()) {
    const Text candidate = next_piece(known, ' ');
    const bool is_abbreviated =
        word.size() >= kShortestAbbreviation && starts_with(candidate, word);
    const size_t edits = is_abbreviated ? 1 : edit_distance(word, candidate);
    if (edits >= fewest_edits) continue;
    fewest_edits = edits;
    nearest = candidate;
  }
  return nearest;
}

}  // namespace faultprint
