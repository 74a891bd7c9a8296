// The form in which js/runtime/tape.js hands over a JavaScript value without making JSON of it.
//
// A tape is 32-bit words, then UTF-8 text. The first word is the number of words. Each value is a
// word with a TapeTag in its low byte and its key's field id above, followed by:
//   - the key's length, if the id is kSpelledKey;
//   - the length of a string or of a number's text, or the value of an integer;
//   - the values of an array or object, then an `end`.
// Lengths count UTF-16 units, and their texts lie one after another.
#pragma once

#include <cstdint>

#include "read/node.h"
#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

enum class TapeTag : uint8_t {
  end,
  unread,
  null,
  false_value,
  true_value,
  integer,
  number,
  string,
  array,
  object,
};

constexpr uint16_t kSpelledKey = 0xFFFF;

const Node& read_tape(Text tape, Arena& arena);

}  // namespace faultprint
