#pragma once

#include "support/arena.h"
#include "support/text.h"

namespace faultprint {

// SHA-1 (FIPS 180-4), as 40 lower-case hex digits.
Text sha1_hex(Text bytes, Arena& arena);

}  // namespace faultprint
