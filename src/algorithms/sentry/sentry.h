// sentry:2024 and sentry:2026: the hashes that Sentry's server gives, quirks and all.
// profile.h has the differences between the two. preparation.h lists what is done to an event
// first. variants.cpp then decides what it is grouped by, and the *_component files build the
// trees.
#pragma once

#include <memory>

#include "algorithms/algorithm.h"

namespace faultprint {

// Null if `id` is neither of the two.
std::unique_ptr<Algorithm> create_sentry_algorithm(Text id);

}  // namespace faultprint
