#pragma once

#include <cstdint>

#include "event/event.h"
#include "rules/glob_clue.h"
#include "support/arena.h"
#include "support/list.h"
#include "support/text.h"

namespace faultprint {

struct GlobOptions {
  // `*` and `?` stop at a slash, case is ignored, and a backslash is a slash.
  bool is_path = false;
  bool ignores_case = false;
  bool wildcards_match_newline = false;

  char normalized(char c) const {
    if (is_path && c == '\\') return '/';
    return ignores_case ? to_lower(c) : c;
  }
};

// Sentry's glob dialect, on bytes. Matching takes at most pattern length times value length steps.
class Glob {
 public:
  enum class Kind : uint8_t {
    literal,
    any_byte,
    byte_set,
    star,
    any_directories,
    anything,
    begin_choice,
    next_choice,
    end_choice,
  };

  struct Piece {
    Kind kind;
    bool is_negated;
    // The bytes of a literal, or the inside of a set.
    Text text;
  };

  // The glob points into `pattern` and `arena`.
  static Glob compile(Text pattern, GlobOptions options, Arena& arena);

  // What is wrong with the pattern, or empty. A malformed glob matches nothing.
  Text mistake() const { return mistake_; }

  // A match fits at least one of these.
  const List<GlobClue>& clues() const { return clues_; }

  bool matches(Text value, Arena& scratch) const;

 private:
  friend class GlobCompiler;

  void collect_clues(Arena& arena);
  // Each gives `unset` where only the general matcher can tell.
  Flag judge(const GlobClue& clue, Text value) const;
  Flag judge_at(const GlobClue& clue, Text tail) const;
  bool matches_in_general(Text value, Arena& scratch) const;

  List<Piece> pieces_;
  List<GlobClue> clues_;
  GlobOptions options_;
  Text mistake_;
};

}  // namespace faultprint
