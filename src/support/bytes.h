// Short runs of bytes, a word at a time. WebAssembly's memory.copy and a call to memcmp both cost
// more to start than a name or a path takes to handle.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/simd.h"

namespace faultprint {

template <typename Word>
inline Word load_word(const char* memory) {
  Word word;
  __builtin_memcpy(&word, memory, sizeof(Word));
  return word;
}

// For `size` of at least one word. The last word may overlap the one before.
template <typename Word>
inline void copy_words(char* to, const char* from, size_t size) {
  const size_t last = size - sizeof(Word);
  for (size_t i = 0; i < last; i += sizeof(Word)) {
    __builtin_memcpy(to + i, from + i, sizeof(Word));
  }
  __builtin_memcpy(to + last, from + last, sizeof(Word));
}

inline void copy_bytes(char* to, const char* from, size_t size) {
  if (size >= simd::kWidth) {
    copy_words<simd::Bytes>(to, from, size);
  } else if (size >= sizeof(uint32_t)) {
    copy_words<uint32_t>(to, from, size);
  } else if (size > 0) {
    to[0] = from[0];
    to[size / 2] = from[size / 2];
    to[size - 1] = from[size - 1];
  }
}

}  // namespace faultprint
