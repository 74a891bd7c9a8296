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

// Adds a "stack" to `parent`, with a "frame" for each frame, innermost first. A stack that
// overflowed is known by its cycle alone, since where in it the room ran out is chance.
void add_stack(Component& parent, const AnalyzedStack& stack, FrameChoice choice, bool overflowed,
               Arena& arena);

}  // namespace faultprint
