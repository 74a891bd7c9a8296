#pragma once

#include <cstdint>

#include "rules/pair_filter.h"
#include "support/arena.h"
#include "support/list.h"
#include "support/text.h"

namespace faultprint {

struct GlobOptions {
  // `*` and `?` stop at a slash, case is ignored, and a backslash is a slash.
  bool is_path = false;
  bool ignores_case = false;
  bool wildcards_match_newline = false;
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

  // False if no text with these pairs can match.
  bool could_match(const PairFilter& pairs) const {
    for (const PairFilter& needed : needs_) {
      if (pairs.covers(needed)) return true;
    }
    return false;
  }

  bool matches(Text value, Arena& scratch) const;

 private:
  friend class GlobCompiler;

  List<Piece> pieces_;
  // A match has all the pairs of at least one of these.
  List<PairFilter> needs_;
  GlobOptions options_;
  Text mistake_;
};

}  // namespace faultprint
