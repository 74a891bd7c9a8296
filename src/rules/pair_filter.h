#pragma once

#include <cstdint>

#include "support/text.h"

namespace faultprint {

// Which pairs of adjacent bytes a text has, folded into 128 bits and blind to case. A text that
// lacks a pair of a pattern's literal part cannot match, which spares nearly all glob matching.
class PairFilter {
 public:
  static PairFilter of(Text text) {
    PairFilter filter;
    for (size_t i = 1; i < text.size(); ++i) {
      filter.add(text[i - 1], text[i]);
    }
    return filter;
  }

  void add(char first, char second) {
    const unsigned bit = (first & 31) * 11 + (second & 31);
    words_[bit >> 6 & 1] |= uint64_t{1} << (bit & 63);
  }

  void add(const PairFilter& other) {
    words_[0] |= other.words_[0];
    words_[1] |= other.words_[1];
  }

  bool covers(const PairFilter& needed) const {
    return ((needed.words_[0] & ~words_[0]) | (needed.words_[1] & ~words_[1])) == 0;
  }

 private:
  uint64_t words_[2] = {};
};

}  // namespace faultprint
