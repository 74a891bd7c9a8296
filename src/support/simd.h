// Sixteen bytes at a time. The compiler's vector types do the work; only `bits` is per CPU.
#pragma once

#include <cstddef>
#include <cstring>

namespace faultprint::simd {

constexpr size_t kWidth = 16;
using Bytes = signed char __attribute__((vector_size(kWidth)));

inline Bytes load(const char* memory) {
  Bytes bytes;
  std::memcpy(&bytes, memory, kWidth);
  return bytes;
}

inline Bytes splat(char value) {
  return Bytes{} + static_cast<signed char>(value);
}

// The top bit of each byte, the first byte lowest.
inline unsigned bits(Bytes bytes) {
#if defined(__wasm_simd128__)
  return __builtin_wasm_bitmask_i8x16(bytes);
#elif defined(__SSE2__)
  using Chars = char __attribute__((vector_size(kWidth)));
  return __builtin_ia32_pmovmskb128(reinterpret_cast<Chars>(bytes));
#else
  unsigned mask = 0;
  for (size_t i = 0; i < kWidth; ++i) {
    mask |= (bytes[i] < 0 ? 1U : 0U) << i;
  }
  return mask;
#endif
}

}  // namespace faultprint::simd
