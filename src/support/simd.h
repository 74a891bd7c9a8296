// Sixteen bytes at a time. The compiler's vector types do the work; only `bits` is per CPU.
#pragma once

#include <cstddef>

namespace faultprint::simd {

constexpr size_t kWidth = 16;
using Bytes = signed char __attribute__((vector_size(kWidth)));

inline Bytes load(const char* memory) {
  Bytes bytes;
  __builtin_memcpy(&bytes, memory, kWidth);
  return bytes;
}

inline Bytes splat(char value) {
  return Bytes{} + static_cast<signed char>(value);
}

// The sixteen bytes from `position` on, with NUL in place of those past `size`.
inline Bytes load_up_to_end(const char* memory, size_t size, size_t position) {
  const size_t available = size - position;
  if (available >= kWidth) return load(memory + position);
#if defined(__wasm__)
  // Memory has no holes and bindings/allocation.cpp leaves slack at its end, so this cannot trap.
  constexpr Bytes kLanes = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  return load(memory + position) & (kLanes < splat(static_cast<char>(available)));
#else
  Bytes bytes{};
  __builtin_memcpy(&bytes, memory + position, available);
  return bytes;
#endif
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
