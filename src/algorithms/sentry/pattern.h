// Tables of text forms and what replaces them. The forms are ours, never a user's, and are written
// in a small part of the usual notation:
//
//   .  \d  \w  \s  \h  [a-z\d]  [^a]    one character: not LF, digit, word, whitespace, hex, a set
//   (a|b)  <term>                       a choice; a term of the table, as if in parentheses
//   ?  *  +  {2}  {2,4}  *?  +?         repeats; the last two take as little as they can
//   \b  (?<=a)  (?<!a)  (?!a)           a word boundary; a test of one neighbouring character
//   \K                                  what came before is kept, not replaced
//
// A choice is made as a backtracking engine would make it, but in time linear in the text.
#pragma once

#include <cstdint>
#include <span>

#include "algorithms/sentry/profile.h"
#include "normalize/masked_span.h"
#include "support/arena.h"
#include "support/list.h"

namespace faultprint::sentry {

struct Form {
  const char* replacement;
  const char* pattern;
  // A character that is in every match, or NUL. A text without it skips the form.
  char needs = '\0';
  Version version = Version::both;
  // A last test of a match. If the form has an endless repeat, it may look only at what follows it.
  bool (*accepts)(Text match) = nullptr;
};

struct Term {
  const char* name;
  const char* pattern;
};

// At each position the first form that fits wins.
struct FormTable {
  std::span<const Form> forms;
  std::span<const Term> terms = {};
};

class CharacterSet {
 public:
  static constexpr uint32_t kAsciiEnd = 128;

  void add(uint32_t ascii) { ascii_[ascii / 32] |= 1U << (ascii % 32); }
  // All that `test` accepts. A set has at most one such class.
  void add(bool (*test)(uint32_t));
  void negate() { is_negated_ = true; }

  bool has(uint32_t character) const {
    if (character >= kAsciiEnd) return (test_ != nullptr && test_(character)) != is_negated_;
    return ((ascii_[character / 32] >> (character % 32) & 1) != 0) != is_negated_;
  }
  bool reaches_past_ascii() const { return is_negated_ || test_ != nullptr; }

 private:
  uint32_t ascii_[kAsciiEnd / 32] = {};
  bool (*test_)(uint32_t) = nullptr;
  bool is_negated_ = false;
};

struct Instruction {
  enum class Op : uint8_t {
    take,
    jump,
    // Each goes one way, and the other if that fails.
    next_else_jump,
    jump_else_next,
    // The head of an endless repeat. It fails where it has been before.
    visit_loop,
    boundary,
    after,
    not_after,
    not_before,
    keep,
    accept,
  };

  Op op;
  // The distance to jump, or the number of a loop.
  int16_t operand = 0;
  const CharacterSet* set = nullptr;
};

// The forms of one table, compiled.
struct Program {
  // A set of entries, as bits.
  using EntrySet = uint64_t;

  struct Entry {
    const Form* form;
    size_t start;
  };

  const FormTable* table = nullptr;
  List<Instruction> code;
  List<Entry> entries;
  int16_t loops = 0;
  // The entries that can start with each ASCII character, and lastly with any other.
  EntrySet starting_with[CharacterSet::kAsciiEnd + 1] = {};
};

const Program& compile_forms(const FormTable& table, const Profile& profile, Arena& arena,
                             Arena& scratch);

// One pass from left to right. `masks`, if given, receives what was replaced.
Text replace_forms(const Program& program, Text text, Arena& arena, List<MaskedSpan>* masks);

}  // namespace faultprint::sentry
