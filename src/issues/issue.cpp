#include "issues/issue.h"

#include <algorithm>

#include "support/murmur3.h"

namespace faultprint {

Caption Tally::caption() const {
  const char* text = tail_of<const char>(*this);
  return {{text, title_size},
          {text + title_size, culprit_size},
          {text + title_size + culprit_size, cause_size}};
}

// Without a branch on each digit, which a hash would make unpredictable.
PackedHash::PackedHash(Text hash, Arena& arena) : bytes(hash) {
  const size_t size = hash.size() / 2;
  char* packed = arena.array<char>(size);
  unsigned all_hex = hash.size() % 2 == 0 ? 1 : 0;
  const auto value_of = [&all_hex](unsigned char digit) {
    all_hex &= static_cast<unsigned>(digit - unsigned{'0'} < 10) |
               static_cast<unsigned>(digit - unsigned{'a'} < 6);
    return (digit & 15) + 9 * (digit >> 6);
  };
  for (size_t i = 0; i < size; ++i) {
    packed[i] = static_cast<char>(value_of(hash[2 * i]) << 4 | value_of(hash[2 * i + 1]));
  }
  is_hex = all_hex != 0;
  if (is_hex) bytes = {packed, size};
}

Text HashEntry::text(Arena& arena) const {
  return is_hex ? to_hex(bytes(), arena) : bytes();
}

Occurrences Issue::totals() const {
  Occurrences sum{0, first->tally->seen.first, first->tally->seen.last};
  for (const HashEntry* entry = first; entry != nullptr; entry = entry->next) {
    if (entry->tally == nullptr) continue;
    const Occurrences& seen = entry->tally->seen;
    sum.count += seen.count;
    sum.first = std::min(sum.first, seen.first);
    sum.last = std::max(sum.last, seen.last);
  }
  return sum;
}

}  // namespace faultprint
