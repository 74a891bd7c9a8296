#pragma once

#include <cstdint>

#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// MD5 (RFC 1321), because Sentry's hashes are MD5. It is not for anything that must be secure.
class Md5 {
 public:
  void add(Text bytes);
  // The digest as 32 lower-case hex digits. Nothing may be added afterwards.
  Text finish(Arena& arena);

 private:
  static constexpr size_t kBlockBytes = 64;

  void compress_block();

  uint32_t state_[4] = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476};
  uint32_t block_[kBlockBytes / sizeof(uint32_t)] = {};
  uint64_t length_ = 0;
};

}  // namespace faultprint
