#pragma once

#include <cstddef>

namespace faultprint::limits {

// Past these, input is refused.
constexpr size_t kEventBytes = 2 * 1024 * 1024;
constexpr size_t kJsonDepth = 256;
constexpr size_t kRuleTextBytes = 256 * 1024;

// Past these, input is cut.
constexpr size_t kFramesPerStack = 1000;
constexpr size_t kExceptionsPerEvent = 128;

}  // namespace faultprint::limits
