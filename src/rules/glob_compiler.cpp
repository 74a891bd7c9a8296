// A glob's text to its pieces.
#include "rules/glob.h"
#include "support/text_builder.h"

namespace faultprint {

class GlobCompiler {
 public:
  GlobCompiler(Text pattern, GlobOptions options, Arena& arena) : arena_(arena) {
    options.ignores_case = options.ignores_case || options.is_path;
    glob_.options_ = options;
    pattern_ = options.is_path ? with_forward_slashes(pattern) : pattern;
  }

  Glob compile() {
    while (position_ < pattern_.size() && glob_.mistake_.empty()) {
      read_piece();
    }
    if (in_choice_ && glob_.mistake_.empty()) glob_.mistake_ = "a closing }";
    if (glob_.mistake_.empty()) glob_.collect_clues(arena_);
    return glob_;
  }

 private:
  using Kind = Glob::Kind;

  Text with_forward_slashes(Text pattern) {
    if (!contains(pattern, '\\')) return pattern;
    TextBuilder converted(arena_, pattern.size());
    for (const char c : pattern) {
      converted.add(is_slash(c) ? '/' : c);
    }
    return converted.text();
  }

  void add(Kind kind, size_t length, Text text = {}) {
    glob_.pieces_.push(arena_, {kind, false, text});
    position_ += length;
  }

  void read_piece() {
    switch (pattern_[position_]) {
      case '?':
        return add(Kind::any_byte, 1);
      case '*':
        return read_stars();
      case '[':
        return read_set();
      case '\\':
        if (position_ + 1 == pattern_.size()) glob_.mistake_ = "a character after the backslash";
        return add(Kind::literal, 2, slice(pattern_, position_ + 1, position_ + 2));
      case '{':
        if (in_choice_) glob_.mistake_ = "no { inside another";
        in_choice_ = true;
        return add(Kind::begin_choice, 1);
      default:
        return read_literal();
    }
  }

  void read_literal() {
    const char first = pattern_[position_];
    if (in_choice_ && (first == ',' || first == '}')) {
      in_choice_ = first == ',';
      return add(in_choice_ ? Kind::next_choice : Kind::end_choice, 1);
    }
    const size_t end = skip_while(pattern_, position_ + 1, [](char c) {
      return c != '?' && c != '*' && c != '[' && c != '\\' && c != '{' && c != '}' && c != ',';
    });
    add(Kind::literal, end - position_, slice(pattern_, position_, end));
  }

  // "**" crosses slashes only as a whole path segment.
  void read_stars() {
    if (char_at(pattern_, position_ + 1) != '*') return add(Kind::star, 1);
    const char previous = position_ == 0 ? '/' : pattern_[position_ - 1];
    const char next = char_at(pattern_, position_ + 2);
    const bool starts_segment =
        previous == '/' || (in_choice_ && (previous == '{' || previous == ','));
    const bool is_last =
        position_ + 2 == pattern_.size() || (in_choice_ && (next == '}' || next == ','));
    if (starts_segment && next == '/' && pattern_.size() > 3) return add(Kind::any_directories, 3);
    if (starts_segment && next == '/') return add(Kind::anything, 3);
    add(starts_segment && is_last ? Kind::anything : Kind::star, 2);
  }

  void read_set() {
    const char marker = char_at(pattern_, position_ + 1);
    const bool is_negated = marker == '!' || marker == '^';
    const size_t start = position_ + (is_negated ? 2 : 1);
    const size_t end = find(pattern_, ']', start + 1);
    if (end == kNotFound) {
      glob_.mistake_ = "a closing ]";
      return;
    }
    for (size_t dash = start + 1; dash + 1 < end; ++dash) {
      if (pattern_[dash] != '-') continue;
      if (slice(pattern_, dash + 1, dash + 2) < slice(pattern_, dash - 1, dash))
        glob_.mistake_ = "a range that runs upwards";
      dash += 2;
    }
    // In a path, where a backslash is a slash, "[[]" is how to write a bracket.
    const bool is_one_byte = !is_negated && end == start + 1;
    add(is_one_byte ? Kind::literal : Kind::byte_set, end + 1 - position_,
        slice(pattern_, start, end));
    glob_.pieces_.back().is_negated = is_negated;
  }

  Arena& arena_;
  Text pattern_;
  size_t position_ = 0;
  bool in_choice_ = false;
  Glob glob_;
};

Glob Glob::compile(Text pattern, GlobOptions options, Arena& arena) {
  return GlobCompiler(pattern, options, arena).compile();
}

}  // namespace faultprint
