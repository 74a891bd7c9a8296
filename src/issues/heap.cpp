#include "issues/heap.h"

#include <cstdlib>

namespace faultprint {

// `new` pads each allocation for vector loads, which would add a fifth to the size of an issue. The
// allocator's own marker at the end of the heap is padding enough.
void* allocate(size_t bytes) {
  void* memory = std::malloc(bytes);
  while (memory == nullptr) {
    // It reports that memory has run out.
    void* volatile attempt = ::operator new(bytes);
    ::operator delete(attempt);
    memory = std::malloc(bytes);
  }
  return memory;
}

void destroy(void* memory) {
  std::free(memory);
}

char* put_text(char* target, Text text) {
  if (!text.empty()) std::memcpy(target, text.data(), text.size());
  return target + text.size();
}

void ensure_headroom(size_t extra_bytes) {
  // A block of the arena for the reply, and the records of one event.
  constexpr size_t kHeadroomBytes = 320 * 1024;
  // Volatile, or the compiler would drop an allocation that nothing uses.
  void* volatile block = allocate(kHeadroomBytes + extra_bytes);
  destroy(block);
}

void ArrayStorage::make_room(size_t extra, size_t element_bytes) {
  if (size_ + extra <= capacity_) return;
  const size_t capacity = size_ + size_ / 2 + extra;
  void* data = allocate(capacity * element_bytes);
  if (size_ > 0) std::memcpy(data, data_, size_ * element_bytes);
  destroy(data_);
  data_ = data;
  capacity_ = capacity;
}

}  // namespace faultprint
