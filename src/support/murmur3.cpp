#include "support/murmur3.h"

#include <cstring>

#include "support/bytes.h"

namespace faultprint {
namespace {

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "words are read as they lie in memory");

constexpr uint64_t kFirstMultiplier = 0x87C37B91114253D5;
constexpr uint64_t kSecondMultiplier = 0x4CF5AD432745937F;
constexpr size_t kBlockBytes = 16;

constexpr uint64_t rotate_left(uint64_t bits, int count) {
  return bits << count | bits >> (64 - count);
}

constexpr uint64_t scramble_low(uint64_t word) {
  return rotate_left(word * kFirstMultiplier, 31) * kSecondMultiplier;
}

constexpr uint64_t scramble_high(uint64_t word) {
  return rotate_left(word * kSecondMultiplier, 33) * kFirstMultiplier;
}

constexpr uint64_t avalanche(uint64_t bits) {
  bits = (bits ^ bits >> 33) * 0xFF51AFD7ED558CCD;
  bits = (bits ^ bits >> 33) * 0xC4CEB9FE1A85EC53;
  return bits ^ bits >> 33;
}

}  // namespace

Digest128 murmur3(Text bytes) {
  uint64_t low = 0;
  uint64_t high = 0;
  Text rest = bytes;
  for (; rest.size() >= kBlockBytes; rest.remove_prefix(kBlockBytes)) {
    uint64_t block[2];
    std::memcpy(block, rest.data(), kBlockBytes);
    low = (rotate_left(low ^ scramble_low(block[0]), 27) + high) * 5 + 0x52DCE729;
    high = (rotate_left(high ^ scramble_high(block[1]), 31) + low) * 5 + 0x38495AB5;
  }
  uint64_t tail[2] = {};
  copy_bytes(reinterpret_cast<char*>(tail), rest.data(), rest.size());
  low ^= scramble_low(tail[0]) ^ bytes.size();
  high ^= scramble_high(tail[1]) ^ bytes.size();
  low += high;
  high = avalanche(high + low);
  low = avalanche(low) + high;
  return {low, high + low};
}

Text to_hex(Text bytes, Arena& arena) {
  constexpr Text kDigits = "0123456789abcdef";
  char* hex = arena.array<char>(bytes.size() * 2);
  for (size_t i = 0; i < bytes.size(); ++i) {
    const auto byte = static_cast<unsigned char>(bytes[i]);
    hex[i * 2] = kDigits[byte >> 4];
    hex[i * 2 + 1] = kDigits[byte & 15];
  }
  return {hex, bytes.size() * 2};
}

Text to_hex(const Digest128& digest, Arena& arena) {
  return to_hex(Text(reinterpret_cast<const char*>(&digest), sizeof(digest)), arena);
}

}  // namespace faultprint
