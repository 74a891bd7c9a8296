#include "support/word_list.h"

#include "support/simd.h"

namespace faultprint {
namespace {

simd::Bytes to_lower(simd::Bytes bytes) {
  const simd::Bytes is_capital = (bytes >= simd::splat('A')) & (bytes <= simd::splat('Z'));
  return bytes | (is_capital & simd::splat('a' - 'A'));
}

// `listed` runs from a word to the end of the list.
bool is_listed_at(Text listed, Text word, bool ignore_case) {
  if (listed.size() < word.size() || char_at(listed, word.size()) > ' ') return false;
  for (size_t i = 0; i < word.size(); i += simd::kWidth) {
    const simd::Bytes given = simd::load_up_to_end(word.data(), word.size(), i);
    const simd::Bytes expected = simd::load_up_to_end(listed.data(), word.size(), i);
    // Text with a space in it could match two words in a row.
    const simd::Bytes differs =
        (expected != (ignore_case ? to_lower(given) : given)) | (given == simd::splat(' '));
    if (simd::bits(differs) != 0) return false;
  }
  return true;
}

}  // namespace

[[gnu::noinline]] uint16_t WordTable::find(Text word, bool ignore_case) const {
  if (word.empty()) return 0;
  const uint32_t first = hash(word);
  for (size_t probe = 0; probe < slot_count; ++probe) {
    const uint16_t id = slots[(first + probe) & (slot_count - 1)];
    if (id == 0 || is_listed_at(drop(words, id - 1), word, ignore_case)) return id;
  }
  return 0;
}

}  // namespace faultprint
