#include "support/word_list.h"

namespace faultprint {
namespace {

bool is_listed_at(const char* listed, Text word, bool ignore_case) {
  // Setting this bit turns a capital into a small letter, and no other character into a letter.
  const char case_bit = ignore_case ? 0x20 : 0;
  for (const char c : word) {
    const char expected = *listed++;
    if (expected <= ' ' || (expected != c && (expected != (c | case_bit) || !is_lower(expected))))
      return false;
  }
  return *listed <= ' ';
}

}  // namespace

[[gnu::noinline]] uint16_t WordTable::find(Text word, bool ignore_case) const {
  if (word.empty()) return 0;
  const uint32_t first = hash(word);
  for (size_t probe = 0; probe < slot_count; ++probe) {
    const uint16_t id = slots[(first + probe) & (slot_count - 1)];
    if (id == 0 || is_listed_at(words + id - 1, word, ignore_case)) return id;
  }
  return 0;
}

}  // namespace faultprint
