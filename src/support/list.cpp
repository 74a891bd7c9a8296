#include "support/list.h"

#include <cstring>

namespace faultprint {

[[gnu::noinline]] void ListStorage::reallocate(Arena& arena, size_t capacity,
                                               size_t element_bytes) {
  void* data = arena.allocate(capacity * element_bytes);
  if (size_ > 0) std::memcpy(data, data_, size_ * element_bytes);
  data_ = data;
  capacity_ = capacity;
}

[[gnu::noinline]] void ListStorage::grow(Arena& arena, size_t element_bytes) {
  constexpr size_t kFirstCapacity = 4;
  reallocate(arena, capacity_ == 0 ? kFirstCapacity : capacity_ * 2, element_bytes);
}

}  // namespace faultprint
