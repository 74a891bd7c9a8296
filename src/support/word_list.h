#pragma once

#include <cstddef>
#include <cstdint>

#include "support/text.h"

namespace faultprint {

// The part of WordList that does not depend on its size, so that it is compiled once.
struct WordTable {
  // The same for any mix of case. Words are few and short, so their ends tell them apart.
  static constexpr uint32_t hash(Text word) {
    const auto folded = [word](size_t index) { return static_cast<uint32_t>(word[index] & 31); };
    const uint32_t ends = folded(0) | folded(word.size() / 2) << 5 | folded(word.size() - 1) << 10;
    return (ends | static_cast<uint32_t>(word.size()) << 15) * 0x9E3779B1U >> 20;
  }

  uint16_t find(Text word, bool ignore_case) const;

  Text words;
  const uint16_t* slots;
  size_t slot_count;
};

// A set of words, written with a space between them and indexed at compile time.
template <size_t Bytes>
class WordList {
 public:
  constexpr explicit WordList(const char (&words)[Bytes]) : words_(words) {
    for (size_t start = 0; start < Bytes - 1;) {
      const size_t end = skip_while(text(), start, [](char c) { return c != ' '; });
      size_t slot = WordTable::hash(slice(text(), start, end));
      while (slots_[slot % kSlots] != 0) {
        ++slot;
      }
      slots_[slot % kSlots] = static_cast<uint16_t>(start + 1);
      start = end + 1;
    }
  }

  // Ignores the case of `word`; the list must be in lower case.
  bool has(Text word) const { return WordTable{text(), slots_, kSlots}.find(word, true) != 0; }

  // One more than the word's position in `text()`, or 0 if it is not listed in that very case.
  uint16_t id_of(Text word) const { return WordTable{text(), slots_, kSlots}.find(word, false); }

  constexpr Text text() const { return {words_, Bytes - 1}; }

 private:
  // A power of two. Too many words for it fail to compile.
  static constexpr size_t kSlots = size_t{2} << (31 - __builtin_clz(Bytes / 4 + 2));

  const char* words_;
  uint16_t slots_[kSlots] = {};
};

}  // namespace faultprint
