// Paths are most of a stack's bytes, so their slashes are found sixteen bytes at a time.
#pragma once

#include "support/simd.h"
#include "support/text.h"

namespace faultprint {

// A bit for each slash or backslash among the sixteen bytes from `position` on.
inline unsigned slash_bits(Text text, size_t position) {
  const simd::Bytes bytes = simd::load_up_to_end(text.data(), text.size(), position);
  return simd::bits((bytes == simd::splat('/')) | (bytes == simd::splat('\\')));
}

template <typename Visit>
void for_each_slash(Text text, Visit visit) {
  for (size_t block = 0; block < text.size(); block += simd::kWidth) {
    for (unsigned bits = slash_bits(text, block); bits != 0; bits &= bits - 1) {
      visit(block + __builtin_ctz(bits));
    }
  }
}

inline size_t find_slash(Text text, size_t from) {
  for (; from < text.size(); from += simd::kWidth) {
    if (const unsigned bits = slash_bits(text, from); bits != 0) return from + __builtin_ctz(bits);
  }
  return kNotFound;
}

}  // namespace faultprint
