// What simdjson's SSE4.2 kernel needs from <x86intrin.h> and Emscripten's SSE headers lack.
#pragma once

#include <nmmintrin.h>

#include <cstdint>

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming): Intel's names.

inline long long _popcnt64(long long bits) {
  return __builtin_popcountll(bits);
}

inline uint64_t _umul128(uint64_t left, uint64_t right, uint64_t* high) {
  const __uint128_t product = static_cast<__uint128_t>(left) * right;
  *high = static_cast<uint64_t>(product >> 64);
  return static_cast<uint64_t>(product);
}

// simdjson multiplies only by all ones and reads only the low half, which is a prefix XOR.
inline __m128i _mm_clmulepi64_si128(__m128i value, __m128i /*all_ones*/, int /*selector*/) {
  auto bits = static_cast<uint64_t>(_mm_cvtsi128_si64(value));
  bits ^= bits << 1;
  bits ^= bits << 2;
  bits ^= bits << 4;
  bits ^= bits << 8;
  bits ^= bits << 16;
  bits ^= bits << 32;
  return _mm_set_epi64x(0, static_cast<long long>(bits));
}

// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
