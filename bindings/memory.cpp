// The compiler calls these to copy and clear every frame and component. The C library's are made
// for long runs and move a word at a time; these move a vector at a time and start at once.
#include <cstddef>

#include "support/bytes.h"
#include "support/simd.h"

using faultprint::simd::Bytes;
using faultprint::simd::kWidth;

extern "C" void* memcpy(void* __restrict to, const void* __restrict from, size_t size) {
  faultprint::copy_bytes(static_cast<char*>(to), static_cast<const char*>(from), size);
  return to;
}

extern "C" void* memset(void* to, int value, size_t size) {
  char* bytes = static_cast<char*>(to);
  const Bytes filler = faultprint::simd::splat(static_cast<char>(value));
  size_t done = 0;
  for (; done + kWidth <= size; done += kWidth) {
    __builtin_memcpy(bytes + done, &filler, kWidth);
  }
  if (done > 0) {
    __builtin_memcpy(bytes + size - kWidth, &filler, kWidth);
    return to;
  }
  for (; done < size; ++done) {
    bytes[done] = static_cast<char>(value);
  }
  return to;
}
