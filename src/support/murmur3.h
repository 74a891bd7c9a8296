#pragma once

#include <cstdint>

#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

struct Digest128 {
  uint64_t low = 0;
  uint64_t high = 0;

  bool operator==(const Digest128&) const = default;
};

// Austin Appleby's MurmurHash3, the x64 128-bit form, with seed 0. It is fast, not cryptographic.
Digest128 murmur3(Text bytes);

// Lower-case hex digits, two for each byte.
Text to_hex(Text bytes, Arena& arena);
Text to_hex(const Digest128& digest, Arena& arena);

}  // namespace faultprint
