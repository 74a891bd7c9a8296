#include "support/utf8.h"

#include "support/simd.h"

namespace faultprint {
namespace {

// How many bytes at the start of `text` could begin a well-formed character (Unicode, table 3-7).
size_t well_formed_bytes(Text text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const auto second = static_cast<unsigned char>(char_at(text, 1));
  const bool overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
  const bool surrogate = lead == 0xED && second > 0x9F;
  const bool past_unicode = lead == 0xF4 && second > 0x8F;
  if (overlong || surrogate || past_unicode) return 1;
  return skip_while(take(text, sequence_length(text[0])), 1, is_continuation_byte);
}

size_t valid_prefix_length(Text text) {
  size_t position = ascii_prefix_length(text);
  while (position < text.size()) {
    const size_t length = sequence_length(text[position]);
    if (well_formed_bytes(drop(text, position)) != length) break;
    position += length;
    position += ascii_prefix_length(drop(text, position));
  }
  return position;
}

}  // namespace

size_t ascii_prefix_length(Text text) {
  for (size_t position = 0; position < text.size(); position += simd::kWidth) {
    const unsigned others = simd::bits(simd::load_up_to_end(text.data(), text.size(), position));
    if (others != 0) return position + __builtin_ctz(others);
  }
  return text.size();
}

Text repair_utf8(Text text, Arena& arena) {
  size_t valid = valid_prefix_length(text);
  if (valid == text.size()) return text;
  TextBuilder repaired(arena, text.size());
  while (valid < text.size()) {
    repaired.add(take(text, valid)).add(kReplacementCharacter);
    const size_t broken = well_formed_bytes(drop(text, valid));
    text = drop(text, valid + (broken == 0 ? 1 : broken));
    valid = valid_prefix_length(text);
  }
  return repaired.add(text).text();
}

size_t utf16_length(Text text) {
  size_t units = ascii_prefix_length(text);
  for (size_t i = units; i < text.size(); i += sequence_length(text[i])) {
    units += utf16_units(text[i]);
  }
  return units;
}

void add_code_point(uint32_t code_point, TextBuilder& out) {
  if (code_point > 0x10FFFF || (code_point >= 0xD800 && code_point <= 0xDFFF)) code_point = 0xFFFD;
  constexpr uint32_t kLargestOfLength[] = {0x7F, 0x7FF, 0xFFFF, 0x10FFFF};
  constexpr uint32_t kLeadOfLength[] = {0x00, 0xC0, 0xE0, 0xF0};
  size_t following = 0;
  while (code_point > kLargestOfLength[following]) {
    ++following;
  }
  out.add(static_cast<char>(kLeadOfLength[following] | code_point >> (6 * following)));
  while (following-- > 0) {
    out.add(static_cast<char>(0x80 | (code_point >> (6 * following) & 0x3F)));
  }
}

Text take_whole_characters(Text text, size_t bytes) {
  while (bytes > 0 && is_continuation_byte(char_at(text, bytes))) {
    --bytes;
  }
  return take(text, bytes);
}

}  // namespace faultprint
