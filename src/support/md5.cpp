#include "support/md5.h"

#include <cstring>

#include "support/murmur3.h"

namespace faultprint {
namespace {

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "words are read as they lie in memory");

constexpr size_t kStepsPerRound = 16;

// The first 32 bits of the fraction of |sin(step + 1)|.
constexpr uint32_t kSines[] = {
    0xD76AA478, 0xE8C7B756, 0x242070DB, 0xC1BDCEEE, 0xF57C0FAF, 0x4787C62A, 0xA8304613, 0xFD469501,
    0x698098D8, 0x8B44F7AF, 0xFFFF5BB1, 0x895CD7BE, 0x6B901122, 0xFD987193, 0xA679438E, 0x49B40821,
    0xF61E2562, 0xC040B340, 0x265E5A51, 0xE9B6C7AA, 0xD62F105D, 0x02441453, 0xD8A1E681, 0xE7D3FBC8,
    0x21E1CDE6, 0xC33707D6, 0xF4D50D87, 0x455A14ED, 0xA9E3E905, 0xFCEFA3F8, 0x676F02D9, 0x8D2A4C8A,
    0xFFFA3942, 0x8771F681, 0x6D9D6122, 0xFDE5380C, 0xA4BEEA44, 0x4BDECFA9, 0xF6BB4B60, 0xBEBFBC70,
    0x289B7EC6, 0xEAA127FA, 0xD4EF3085, 0x04881D05, 0xD9D4D039, 0xE6DB99E5, 0x1FA27CF8, 0xC4AC5665,
    0xF4292244, 0x432AFF97, 0xAB9423A7, 0xFC93A039, 0x655B59C3, 0x8F0CCC92, 0xFFEFF47D, 0x85845DD1,
    0x6FA87E4F, 0xFE2CE6E0, 0xA3014314, 0x4E0811A1, 0xF7537E82, 0xBD3AF235, 0x2AD7D2BB, 0xEB86D391};

struct Round {
  uint8_t first_word;
  uint8_t word_stride;
  uint8_t rotations[4];
};

constexpr Round kRounds[] = {
    {0, 1, {7, 12, 17, 22}},
    {1, 5, {5, 9, 14, 20}},
    {5, 3, {4, 11, 16, 23}},
    {0, 7, {6, 10, 15, 21}},
};

constexpr uint32_t mix(size_t round, uint32_t b, uint32_t c, uint32_t d) {
  if (round == 0) return (b & c) | (~b & d);
  if (round == 1) return (d & b) | (~d & c);
  return round == 2 ? b ^ c ^ d : c ^ (b | ~d);
}

}  // namespace

void Md5::compress_block() {
  auto [a, b, c, d] = state_;
  for (size_t step = 0; step < std::size(kSines); ++step) {
    const Round& round = kRounds[step / kStepsPerRound];
    const uint32_t word = block_[(round.first_word + round.word_stride * step) % kStepsPerRound];
    const uint32_t sum = a + mix(step / kStepsPerRound, b, c, d) + kSines[step] + word;
    a = d;
    d = c;
    c = b;
    const unsigned rotation = round.rotations[step % 4];
    b += sum << rotation | sum >> (32 - rotation);
  }
  state_[0] += a;
  state_[1] += b;
  state_[2] += c;
  state_[3] += d;
}

void Md5::add(Text bytes) {
  while (!bytes.empty()) {
    const size_t filled = length_ % kBlockBytes;
    const Text piece = take(bytes, kBlockBytes - filled);
    std::memcpy(reinterpret_cast<char*>(block_) + filled, piece.data(), piece.size());
    bytes.remove_prefix(piece.size());
    length_ += piece.size();
    if (length_ % kBlockBytes == 0) compress_block();
  }
}

Text Md5::finish(Arena& arena) {
  const uint64_t bits = length_ * 8;
  const char padding[kBlockBytes] = {'\x80'};
  add({padding, kBlockBytes - static_cast<size_t>((length_ + sizeof(bits)) % kBlockBytes)});
  add({reinterpret_cast<const char*>(&bits), sizeof(bits)});
  return to_hex(Text(reinterpret_cast<const char*>(state_), sizeof(state_)), arena);
}

}  // namespace faultprint
