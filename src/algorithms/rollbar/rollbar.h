// rollbar:1 follows the recipe that Rollbar has published. docs/choosing-an-algorithm.md lists what
// that leaves open, and what is done there.
#pragma once

#include <memory>

#include "algorithms/algorithm.h"

namespace faultprint {

constexpr Text kRollbarId = "rollbar:1";

std::unique_ptr<Algorithm> create_rollbar_algorithm();

}  // namespace faultprint
