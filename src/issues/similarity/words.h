// Cuts a masked message into words, and judges which of them could be data.
#pragma once

#include "issues/similarity/sketch.h"

namespace faultprint {

struct MaskedMessage {
  Text masked;
  Text original;
  // It is a logger's format string, so every word is the program's own.
  bool is_format = false;
};

// `sketch` must have its frames and traits, and room for `most` words. The last stands for all that
// do not fit.
void add_words(const MaskedMessage& message, size_t most, Sketch& sketch);

}  // namespace faultprint
