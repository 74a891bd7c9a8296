// Unicode's classes of characters and its lower case, as Python's strings and patterns have them.
#pragma once

#include <cstdint>

#include "support/arena.h"
#include "support/text.h"

namespace faultprint::unicode {

using CharacterTest = bool (*)(uint32_t);

// The character that starts at `position`, or NUL past the end.
uint32_t character_at(Text text, size_t position);
// The character that ends at `position`, or NUL at the start.
uint32_t character_before(Text text, size_t position);

size_t count_characters(Text text);
Text take_characters(Text text, size_t count);

bool is_whitespace(uint32_t character);
bool is_decimal_digit(uint32_t character);
// A letter, a number or an underscore.
bool is_word_character(uint32_t character);

// The first position from `from` on whose character fails `test`, or the size.
size_t skip_characters(Text text, size_t from, CharacterTest test);
// `text` without the characters at its end that pass `test`.
Text trim_characters(Text text, CharacterTest test);

Text trim_whitespace(Text text);
// Trimmed, and with one space for each run of whitespace.
Text collapse_whitespace(Text text, Arena& arena);

// The full mapping, which depends on context for a final sigma.
Text lower_case(Text text, Arena& arena);

}  // namespace faultprint::unicode
