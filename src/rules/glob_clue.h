// Nearly every real pattern is a word or two, or a choice of them, with a wildcard at either end.
// Comparing those words settles a match far sooner than the general matcher would.
#pragma once

#include <cstdint>

#include "support/text.h"

namespace faultprint {

// The first literal of one alternative of a glob, which a value must have in order to match it.
struct GlobClue {
  // Where the literal must stand: at the start, at the start of a path segment, or anywhere.
  enum class Start : uint8_t { value, segment, anywhere };
  // What follows it in the pattern. `unknown` leaves the answer to the general matcher.
  enum class Rest : uint8_t { nothing, star, anything, star_then_folders, unknown };

  // In lower case, if the glob ignores case.
  Text literal;
  Start start = Start::value;
  Rest rest = Rest::nothing;
};

}  // namespace faultprint
