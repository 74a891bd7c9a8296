// What Sentry's two rule languages share: lines, `key:pattern` matchers, and how a mistake is told.
#pragma once

#include <cstdint>

#include "event/event.h"
#include "support/arena.h"
#include "support/status.h"
#include "support/text.h"

namespace faultprint {

constexpr bool is_key_char(char c) {
  return is_alphanumeric(c) || c == '_' || c == '.' || c == '-';
}

class RuleScanner {
 public:
  // `language` names the rules in messages. Failures are allocated in `scratch`.
  RuleScanner(Text text, Text language, Arena& scratch);

  // Moves to the next line that is neither blank nor a comment. False at the end.
  bool next_rule();
  RuleSource source() const { return {trim(line_), line_number_}; }

  Text rest() const { return drop(line_, position_); }
  char peek() const { return char_at(line_, position_); }
  bool at_end() const { return position_ >= line_.size(); }
  void advance(size_t count) { position_ += count; }
  void skip_spaces();
  bool consume(Text expected);
  // The same, passing the spaces on both sides.
  bool consume_token(Text expected);
  Text take_while(CharTest test);
  bool at_matcher() const;

  // A run of non-space, or a quoted string with its escapes resolved.
  Status read_pattern(Text& pattern, Arena& arena);
  Status read_quoted(Text& contents, Arena& arena);
  // The pattern of `app:`.
  Status read_boolean(bool& value, Arena& arena);

  // "line L, column C: expected ..., found ...", about the next word or a part of the line.
  Status expected(Text what) const;
  Status expected(Text what, Text found) const;
  // The same for a misspelt word, naming the nearest of the space-separated `known` ones.
  Status unknown(Text what, Text found, Text known) const;

 private:
  Status mistake_at(Text found, Text description) const;

  Text remaining_lines_;
  Text language_;
  Arena& scratch_;
  Text line_;
  uint32_t line_number_ = 0;
  size_t position_ = 0;
};

// Refuses rule text past the size limit.
Status check_rule_size(Text text, Text language, Arena& scratch);

// The position of `word` among the space-separated `words`, or kNotFound.
size_t word_index(Text words, Text word);

// Of the space-separated `known` words, the one that takes the fewest edits to reach.
Text nearest_word(Text word, Text known);

}  // namespace faultprint
