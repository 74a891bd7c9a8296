#pragma once

#include "algorithms/component.h"
#include "support/murmur3.h"

namespace faultprint {

// The digest of all that counts in a tree. Each component is written as its depth, its kind and its
// value with their lengths, so no two trees give the same bytes.
Digest128 digest_of(const Component& top, Arena& arena);

}  // namespace faultprint
