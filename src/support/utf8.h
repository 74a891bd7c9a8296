#pragma once

#include <cstddef>

#include "support/arena.h"
#include "support/text.h"
#include "support/text_builder.h"

namespace faultprint {

constexpr Text kByteOrderMark = "\xEF\xBB\xBF";
constexpr Text kReplacementCharacter = "\xEF\xBF\xBD";

constexpr bool is_continuation_byte(char c) {
  return (static_cast<unsigned char>(c) & 0xC0) == 0x80;
}

// The length in bytes of the character that `lead` starts, in valid UTF-8.
constexpr size_t sequence_length(char lead) {
  const auto byte = static_cast<unsigned char>(lead);
  if (byte < 0x80) return 1;
  if (byte < 0xE0) return 2;
  return byte < 0xF0 ? 3 : 4;
}

// The same character's length in UTF-16.
constexpr size_t utf16_units(char lead) {
  return sequence_length(lead) == 4 ? 2 : 1;
}

// The number of ASCII bytes that `text` starts with.
size_t ascii_prefix_length(Text text);

// `text` itself if it is valid; otherwise a copy with U+FFFD wherever TextDecoder would put one.
Text repair_utf8(Text text, Arena& arena);

// The length that valid UTF-8 has as a JavaScript string.
size_t utf16_length(Text text);

// Adds a character; U+FFFD in place of a surrogate or a number past Unicode's range.
void add_code_point(uint32_t code_point, TextBuilder& out);

// At most `bytes` of `text`, never ending inside a character.
Text take_whole_characters(Text text, size_t bytes);

}  // namespace faultprint
