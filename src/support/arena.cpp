#include "support/arena.h"

namespace faultprint {
namespace {

constexpr size_t kFirstBlockBytes = 4 * 1024;
constexpr size_t kLargestBlockBytes = 256 * 1024;

// AddressSanitizer sees an overflow only if each allocation has a block of its own.
#if defined(FAULTPRINT_SANITIZED)
constexpr bool kSharesBlocks = false;
#else
constexpr bool kSharesBlocks = true;
#endif

}  // namespace

struct alignas(8) Arena::Block {
  Block* previous;
  size_t bytes;

  char* memory() { return reinterpret_cast<char*>(this + 1); }
};

Arena::~Arena() {
  reset();
  ::operator delete(blocks_);
}

[[gnu::noinline]] void* Arena::allocate_in_new_block(size_t bytes) {
  size_t block_bytes = blocks_ == nullptr ? kFirstBlockBytes : blocks_->bytes * 2;
  if (block_bytes > kLargestBlockBytes) block_bytes = kLargestBlockBytes;
  if (block_bytes < bytes || !kSharesBlocks) block_bytes = bytes;
  blocks_ = new (::operator new(sizeof(Block) + block_bytes)) Block{blocks_, block_bytes};
  next_ = blocks_->memory() + bytes;
  end_ = blocks_->memory() + block_bytes;
  return blocks_->memory();
}

void Arena::reset() {
  Block* kept = nullptr;
  while (blocks_ != nullptr) {
    Block* block = blocks_;
    blocks_ = block->previous;
    if (kSharesBlocks && kept == nullptr && block->bytes <= kLargestBlockBytes) {
      kept = block;
    } else {
      ::operator delete(block);
    }
  }
  blocks_ = kept;
  next_ = nullptr;
  end_ = nullptr;
  if (kept == nullptr) return;
  kept->previous = nullptr;
  next_ = kept->memory();
  end_ = next_ + kept->bytes;
}

}  // namespace faultprint
