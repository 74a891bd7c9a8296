#include "algorithms/faultprint/digest.h"

#include "support/text_builder.h"

namespace faultprint {
namespace {

// Seven bits a byte, the lowest first; the top bit says that more follow.
void add_length(size_t length, TextBuilder& bytes) {
  constexpr size_t kMore = 0x80;
  for (; length >= kMore; length /= kMore) {
    bytes.add(static_cast<char>(length % kMore | kMore));
  }
  bytes.add(static_cast<char>(length));
}

size_t depth_under(const Component& top, const Component* component) {
  size_t depth = 0;
  for (; component != &top; component = component->parent) {
    ++depth;
  }
  return depth;
}

}  // namespace

Digest128 digest_of(const Component& top, Arena& arena) {
  constexpr size_t kUsualBytes = 512;
  TextBuilder bytes(arena, kUsualBytes);
  for (const Component* at = &top; at != nullptr; at = at->following(top, at->counts)) {
    if (!at->counts) continue;
    add_length(depth_under(top, at), bytes);
    for (const Text part : {at->kind, at->value}) {
      add_length(part.size(), bytes);
      bytes.add(part);
    }
  }
  return murmur3(bytes.text());
}

}  // namespace faultprint
