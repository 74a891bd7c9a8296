#include "algorithms/faultprint/digest.h"

#include "support/bytes.h"

namespace faultprint {
namespace {

struct Header {
  uint16_t depth;
  uint16_t kind_size;
  uint32_t value_size;
};

void write(const Component& component, uint16_t depth, char* to) {
  const Header header{depth, static_cast<uint16_t>(component.kind.size()),
                      static_cast<uint32_t>(component.value.size())};
  __builtin_memcpy(to, &header, sizeof(header));
  copy_bytes(to + sizeof(header), component.kind.data(), header.kind_size);
  copy_bytes(to + sizeof(header) + header.kind_size, component.value.data(), header.value_size);
}

}  // namespace

Digest128 digest_of(const Component& top, Arena& arena) {
  constexpr size_t kUsualBytes = 1024;
  size_t capacity = kUsualBytes;
  char* bytes = arena.array<char>(capacity);
  size_t size = 0;
  uint16_t depth = 0;
  for (const Component* at = &top;;) {
    if (at->counts) {
      const size_t needed = size + sizeof(Header) + at->kind.size() + at->value.size();
      if (needed > capacity) {
        capacity = needed * 2;
        char* larger = arena.array<char>(capacity);
        copy_bytes(larger, bytes, size);
        bytes = larger;
      }
      write(*at, depth, bytes + size);
      size = needed;
    }
    if (at->counts && at->first_child != nullptr) {
      at = at->first_child;
      ++depth;
      continue;
    }
    for (; at != &top && at->next == nullptr; at = at->parent) {
      --depth;
    }
    if (at == &top) return murmur3({bytes, size});
    at = at->next;
  }
}

}  // namespace faultprint
