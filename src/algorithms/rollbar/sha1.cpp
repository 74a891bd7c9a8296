#include "algorithms/rollbar/sha1.h"

#include <cstdint>

#include "support/murmur3.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

constexpr size_t kBlockBytes = 64;
constexpr size_t kLengthBytes = 8;
constexpr size_t kRounds = 80;
constexpr size_t kRoundsPerStage = 20;
constexpr uint32_t kStageConstants[] = {0x5A827999, 0x6ED9EBA1, 0x8F1BBCDC, 0xCA62C1D6};

struct State {
  uint32_t words[5] = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0};
};

constexpr uint32_t rotate_left(uint32_t value, int bits) {
  return value << bits | value >> (32 - bits);
}

constexpr uint32_t mix(size_t stage, uint32_t b, uint32_t c, uint32_t d) {
  if (stage == 0) return (b & c) | (~b & d);
  return stage == 2 ? (b & c) | (b & d) | (c & d) : b ^ c ^ d;
}

void compress(Text block, State& state) {
  uint32_t schedule[kRounds] = {};
  for (size_t i = 0; i < kBlockBytes; ++i) {
    schedule[i / 4] = schedule[i / 4] << 8 | static_cast<unsigned char>(block[i]);
  }
  for (size_t i = kBlockBytes / 4; i < kRounds; ++i) {
    schedule[i] =
        rotate_left(schedule[i - 3] ^ schedule[i - 8] ^ schedule[i - 14] ^ schedule[i - 16], 1);
  }
  State working = state;
  for (size_t i = 0; i < kRounds; ++i) {
    const auto [a, b, c, d, e] = working.words;
    const size_t stage = i / kRoundsPerStage;
    const uint32_t sum =
        rotate_left(a, 5) + mix(stage, b, c, d) + e + kStageConstants[stage] + schedule[i];
    working = {{sum, a, rotate_left(b, 30), c, d}};
  }
  for (size_t i = 0; i < std::size(state.words); ++i) {
    state.words[i] += working.words[i];
  }
}

// Compresses whole blocks, and gives what is left.
Text absorb(Text bytes, State& state) {
  for (; bytes.size() >= kBlockBytes; bytes.remove_prefix(kBlockBytes)) {
    compress(bytes, state);
  }
  return bytes;
}

void add_big_endian(uint64_t value, size_t bytes, TextBuilder& out) {
  while (bytes-- > 0) {
    out.add(static_cast<char>(value >> (8 * bytes)));
  }
}

}  // namespace

Text sha1_hex(Text bytes, Arena& arena) {
  State state;
  TextBuilder tail(arena, 2 * kBlockBytes);
  tail.add(absorb(bytes, state)).add('\x80');
  while ((tail.size() + kLengthBytes) % kBlockBytes != 0) {
    tail.add('\0');
  }
  add_big_endian(uint64_t{bytes.size()} * 8, kLengthBytes, tail);
  absorb(tail.text(), state);
  TextBuilder digest(arena, sizeof(state));
  for (const uint32_t word : state.words) {
    add_big_endian(word, sizeof(word), digest);
  }
  return to_hex(digest.text(), arena);
}

}  // namespace faultprint
