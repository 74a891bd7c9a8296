// Matching without backtracking: each piece maps the positions reached so far to the next ones.
#include "rules/glob.h"

#include "support/text_builder.h"

namespace faultprint {
namespace {

// Positions in the value, ascending and without repeats.
struct Positions {
  uint32_t* items;
  size_t size = 0;

  void add(size_t position) { items[size++] = static_cast<uint32_t>(position); }
  const uint32_t* begin() const { return items; }
  const uint32_t* end() const { return items + size; }
};

class Matcher {
 public:
  Matcher(Text value, GlobOptions options, Arena& scratch)
      : value_(value), options_(options), scratch_(scratch) {}

  bool run(const List<Glob::Piece>& pieces) {
    // Most values are short enough for the stack, and rules match thousands of them.
    constexpr size_t kSets = 4;
    constexpr size_t kShortValue = 256;
    uint32_t local[kSets * kShortValue];
    const size_t room = value_.size() + 1;
    uint32_t* memory = room <= kShortValue ? local : scratch_.array<uint32_t>(kSets * room);
    reached_ = {memory};
    spare_ = {memory + room};
    before_choice_ = {memory + 2 * room};
    after_choice_ = {memory + 3 * room};
    reached_.add(0);
    for (const Glob::Piece& piece : pieces) {
      if (reached_.size == 0 && !in_choice_) return false;
      apply(piece);
    }
    return reached_.size > 0 && reached_.items[reached_.size - 1] == value_.size();
  }

 private:
  using Kind = Glob::Kind;

  char normalized(char c) const { return options_.normalized(c); }

  bool has_literal_at(size_t position, Text literal) const {
    if (literal.size() > value_.size() - position) return false;
    for (size_t i = 0; i < literal.size(); ++i) {
      if (normalized(value_[position + i]) != normalized(literal[i])) return false;
    }
    return true;
  }

  static bool is_in_set(Text set, char c) {
    const auto byte = [](char value) { return static_cast<unsigned char>(value); };
    for (size_t i = 0; i < set.size(); ++i) {
      const char low = set[i];
      if (char_at(set, i + 1) == '-' && i + 2 < set.size()) i += 2;
      if (byte(c) >= byte(low) && byte(c) <= byte(set[i])) return true;
    }
    return false;
  }

  bool stops_at_newline(char c) const { return c == '\n' && !options_.wildcards_match_newline; }

  bool wildcard_takes(char c) const {
    return options_.is_path ? !is_slash(c) : !stops_at_newline(c);
  }

  bool takes_byte(const Glob::Piece& piece, char c) const {
    if (piece.kind == Kind::any_byte) return wildcard_takes(c);
    const char lower = normalized(c);
    const char upper =
        options_.ignores_case && is_lower(lower) ? static_cast<char>(lower - 'a' + 'A') : lower;
    return (is_in_set(piece.text, lower) || is_in_set(piece.text, upper)) != piece.is_negated;
  }

  void advance(const Glob::Piece& piece) {
    const Positions from = reached_;
    reached_.size = 0;
    for (const size_t position : from) {
      if (piece.kind == Kind::literal) {
        if (has_literal_at(position, piece.text)) reached_.add(position + piece.text.size());
      } else if (position < value_.size() && takes_byte(piece, value_[position])) {
        reached_.add(position + 1);
      }
    }
  }

  // For the three kinds of run: one sweep from the first position reached.
  void spread(Kind kind) {
    spare_.size = 0;
    const uint32_t* next_start = reached_.begin();
    bool is_running = false;
    for (size_t position = reached_.size > 0 ? *next_start : kNotFound; position <= value_.size();
         ++position) {
      const bool starts = next_start != reached_.end() && *next_start == position;
      if (starts) ++next_start;
      if (is_running) {
        const char passed = value_[position - 1];
        is_running = kind == Kind::star ? wildcard_takes(passed) : !stops_at_newline(passed);
      }
      const bool may_stop =
          is_running && (kind != Kind::any_directories || normalized(value_[position - 1]) == '/');
      if (starts || may_stop) spare_.add(position);
      is_running = is_running || starts;
    }
    std::swap(reached_, spare_);
  }

  static void copy(const Positions& from, Positions& to) {
    to.size = 0;
    for (const size_t position : from) {
      to.add(position);
    }
  }

  void keep_alternative() {
    spare_.size = 0;
    const uint32_t* kept = after_choice_.begin();
    for (const size_t position : reached_) {
      for (; kept != after_choice_.end() && *kept <= position; ++kept) {
        if (*kept < position) spare_.add(*kept);
      }
      spare_.add(position);
    }
    for (; kept != after_choice_.end(); ++kept) {
      spare_.add(*kept);
    }
    std::swap(after_choice_, spare_);
  }

  void apply_choice(Kind kind) {
    if (kind == Kind::begin_choice) {
      copy(reached_, before_choice_);
      after_choice_.size = 0;
      has_alternative_ = false;
    } else {
      // Empty alternatives are dropped, and a choice of nothing but those matches nothing extra.
      if (!alternative_is_empty_) keep_alternative();
      has_alternative_ = has_alternative_ || !alternative_is_empty_;
      const bool is_over = kind == Kind::end_choice && has_alternative_;
      copy(is_over ? after_choice_ : before_choice_, reached_);
    }
    in_choice_ = kind != Kind::end_choice;
    alternative_is_empty_ = true;
  }

  void apply(const Glob::Piece& piece) {
    if (piece.kind >= Kind::begin_choice) return apply_choice(piece.kind);
    alternative_is_empty_ = false;
    if (piece.kind >= Kind::star) return spread(piece.kind);
    advance(piece);
  }

  Text value_;
  GlobOptions options_;
  Arena& scratch_;
  Positions reached_{};
  Positions spare_{};
  Positions before_choice_{};
  Positions after_choice_{};
  bool in_choice_ = false;
  bool alternative_is_empty_ = true;
  bool has_alternative_ = false;
};

}  // namespace

bool Glob::matches_in_general(Text value, Arena& scratch) const {
  if (Matcher(value, options_, scratch).run(pieces_)) return true;
  const bool is_relative_path = options_.is_path && !is_slash(char_at(value, 0));
  return is_relative_path && Matcher(concat(scratch, {"/", value}), options_, scratch).run(pieces_);
}

}  // namespace faultprint
