#pragma once

#include <cstdint>

#include "algorithms/component.h"
#include "algorithms/faultprint/stack_analysis.h"

namespace faultprint {

enum class FrameChoice : uint8_t {
  // The innermost few frames of the application.
  application,
  // The innermost few frames, for an event that has none in the application.
  innermost,
  all,
};

// What an exception's message means for its stack.
enum class StackRole : uint8_t {
  beside_message,
  // There is no message, so more of the stack has to tell bugs apart.
  alone,
  // It is known by its cycle alone, since where in it the room ran out is chance.
  overflowed,
};

// Adds a "stack" to `parent`, with a "frame" for each frame, innermost first.
void add_stack(Component& parent, const AnalyzedStack& stack, FrameChoice choice, StackRole role,
               Arena& arena);

}  // namespace faultprint
